// SPDX-License-Identifier: MIT
// The iCE40's pin. PIN_TYPE's pairs of bits choose the enable, the output and the input.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module SB_IO #(
    parameter [5:0] PIN_TYPE = 6'b000000,
    parameter [0:0] PULLUP = 1'b0, NEG_TRIGGER = 1'b0,
    parameter IO_STANDARD = "SB_LVCMOS"
) (
    PACKAGE_PIN, INPUT_CLK, OUTPUT_CLK, D_OUT_0, D_IN_0, D_IN_1, LATCH_INPUT_VALUE, OUTPUT_ENABLE,
    D_OUT_1, CLOCK_ENABLE
);
    inout  wire PACKAGE_PIN;
    input  wire INPUT_CLK, OUTPUT_CLK, D_OUT_0;
    output wire D_IN_0, D_IN_1;
    input  LATCH_INPUT_VALUE, OUTPUT_ENABLE, D_OUT_1;
    input  CLOCK_ENABLE;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] LATCH_INPUT_VALUE = 0, OUTPUT_ENABLE = 0, D_OUT_1 = 0, CLOCK_ENABLE = 1;
`else
    tri0 LATCH_INPUT_VALUE, OUTPUT_ENABLE, D_OUT_1;
    tri1 CLOCK_ENABLE;
`endif

    wire in_clock = INPUT_CLK ^ NEG_TRIGGER, out_clock = OUTPUT_CLK ^ NEG_TRIGGER;

    reg out_0 = 1'b0, out_1 = 1'b0, enabled = 1'b0, in_0 = 1'b0, in_1 = 1'b0;
    always @(posedge out_clock) if (CLOCK_ENABLE) {enabled, out_0} <= {OUTPUT_ENABLE, D_OUT_0};
    always @(negedge out_clock) if (CLOCK_ENABLE) out_1 <= D_OUT_1;
    always @(posedge in_clock) if (CLOCK_ENABLE) in_0 <= PACKAGE_PIN;
    always @(negedge in_clock) if (CLOCK_ENABLE) in_1 <= PACKAGE_PIN;

    wire out = PIN_TYPE[3:2] == 2'b00 ? (out_clock ? out_0 : out_1) :
               PIN_TYPE[3:2] == 2'b01 ? out_0 :
               PIN_TYPE[3:2] == 2'b10 ? D_OUT_0 : !out_0;
    wire in = PIN_TYPE[0] ? PACKAGE_PIN : in_0;

    generate
        if (PIN_TYPE[5]) begin : three_states
            assign PACKAGE_PIN = (PIN_TYPE[4] ? enabled : OUTPUT_ENABLE) ? out : 1'bz;
        end else if (PIN_TYPE[4]) begin : driven
            assign PACKAGE_PIN = out;
        end
        if (PIN_TYPE[1]) begin : latched
            reg held = 1'b0;
            always @(posedge LATCH_INPUT_VALUE) held <= in;
            assign D_IN_0 = LATCH_INPUT_VALUE ? held : in;
        end else begin : direct
            assign D_IN_0 = in;
        end
    endgenerate
    assign D_IN_1 = in_1;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
