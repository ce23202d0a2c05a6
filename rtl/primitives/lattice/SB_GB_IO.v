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
    PACKAGE_PIN, GLOBAL_BUFFER_OUTPUT, INPUT_CLK, OUTPUT_CLK, D_OUT_0, D_IN_0, D_IN_1,
    LATCH_INPUT_VALUE, OUTPUT_ENABLE, D_OUT_1, CLOCK_ENABLE
);
    inout  wire PACKAGE_PIN;
    output wire GLOBAL_BUFFER_OUTPUT;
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

    SB_IO #(
        .PIN_TYPE(PIN_TYPE), .NEG_TRIGGER(NEG_TRIGGER)
    ) model (
        .PACKAGE_PIN(PACKAGE_PIN), .LATCH_INPUT_VALUE(LATCH_INPUT_VALUE != 1'b0), .INPUT_CLK(INPUT_CLK),
        .OUTPUT_CLK(OUTPUT_CLK), .OUTPUT_ENABLE(OUTPUT_ENABLE != 1'b0), .D_OUT_0(D_OUT_0),
        .D_OUT_1(D_OUT_1 != 1'b0), .D_IN_0(D_IN_0), .D_IN_1(D_IN_1), .CLOCK_ENABLE(CLOCK_ENABLE != 1'b0)
    );
    assign GLOBAL_BUFFER_OUTPUT = PACKAGE_PIN;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
