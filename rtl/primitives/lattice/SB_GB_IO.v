// SPDX-License-Identifier: MIT
// The iCE40's pin that feeds a global buffer.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module SB_GB_IO #(
    parameter [5:0] PIN_TYPE = 6'b000000,
    parameter [0:0] PULLUP = 1'b0, NEG_TRIGGER = 1'b0,
    parameter IO_STANDARD = "SB_LVCMOS"
) (
    inout  wire PACKAGE_PIN,
    output wire GLOBAL_BUFFER_OUTPUT,
    input  wire LATCH_INPUT_VALUE,
`ifdef TVRAM_STRUCTURE
    input  wire CLOCK_ENABLE,
`else
    input  tri1 CLOCK_ENABLE,  // high if left open
`endif
    input  wire INPUT_CLK, OUTPUT_CLK, OUTPUT_ENABLE, D_OUT_0, D_OUT_1,
    output wire D_IN_0, D_IN_1
);
`ifndef TVRAM_STRUCTURE
    SB_IO #(
        .PIN_TYPE(PIN_TYPE), .NEG_TRIGGER(NEG_TRIGGER)
    ) model (
        .PACKAGE_PIN(PACKAGE_PIN), .LATCH_INPUT_VALUE(LATCH_INPUT_VALUE), .INPUT_CLK(INPUT_CLK),
        .OUTPUT_CLK(OUTPUT_CLK), .OUTPUT_ENABLE(OUTPUT_ENABLE), .D_OUT_0(D_OUT_0),
        .D_OUT_1(D_OUT_1), .D_IN_0(D_IN_0), .D_IN_1(D_IN_1), .CLOCK_ENABLE(CLOCK_ENABLE != 1'b0)
    );
    assign GLOBAL_BUFFER_OUTPUT = PACKAGE_PIN;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
