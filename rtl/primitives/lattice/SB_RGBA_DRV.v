// SPDX-License-Identifier: MIT
// The iCE40 UltraPlus's LED driver. A pin is low while its LED is lit.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED

module SB_RGBA_DRV #(
    parameter CURRENT_MODE = "0b0",
    parameter RGB0_CURRENT = "0b000000", RGB1_CURRENT = "0b000000", RGB2_CURRENT = "0b000000"
) (
    input  wire CURREN, RGBLEDEN, RGB0PWM, RGB1PWM, RGB2PWM,
    output wire RGB0, RGB1, RGB2
);
    assign {RGB0, RGB1, RGB2} = CURREN && RGBLEDEN ? ~{RGB0PWM, RGB1PWM, RGB2PWM} : 3'b111;
endmodule

// verilator lint_restore
`default_nettype wire
