// SPDX-License-Identifier: MIT
// A multiplier of the Library of Parameterized Modules. A narrow result has the highest bits.
// verilator lint_off UNUSED
// verilator lint_off WIDTH
`default_nettype none

module lpm_mult (
    dataa, datab, sum, aclr, sclr, clock, clken, result
);
    parameter lpm_widtha = 1, lpm_widthb = 1, lpm_widthp = 1, lpm_widths = 1;
    parameter lpm_pipeline = 0;
    parameter [8*32-1:0]
        lpm_representation = "UNSIGNED";
    parameter lpm_type = 0, lpm_hint = 0, intended_device_family = 0;

    input wire [lpm_widtha-1:0] dataa;
    input wire [lpm_widthb-1:0] datab;
    input wire clock;
    output wire [lpm_widthp-1:0] result;
    input [lpm_widths-1:0] sum;
    input aclr, sclr, clken;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [lpm_widths+99:100] sum = 0;
    reg [100:100] aclr = 0, sclr = 0, clken = 1;
`else
    tri0 [lpm_widths-1:0] sum;
    tri0 aclr, sclr;
    tri1 clken;
`endif

    function is(input [8*32-1:0] text, input [8*32-1:0] word);  // in either letter case
        is = (text | {32{8'h20}}) == (word | {32{8'h20}});
    endfunction

    localparam IS_SIGNED = is(lpm_representation, "SIGNED");
    localparam integer FULL = lpm_widtha + lpm_widthb > lpm_widths ? lpm_widtha + lpm_widthb : lpm_widths;
    localparam integer WIDE = FULL > lpm_widthp ? FULL : lpm_widthp;
    wire signed [lpm_widtha:0] a = {IS_SIGNED && dataa[lpm_widtha-1], dataa};
    wire signed [lpm_widthb:0] b = {IS_SIGNED && datab[lpm_widthb-1], datab};
    wire [lpm_widths-1:0] addend = sum;
    wire signed [lpm_widths:0] c = {IS_SIGNED && addend[lpm_widths-1], sum};
    wire signed [WIDE-1:0] product = a * b + c;
    tvram_intel_pipeline #(lpm_widthp, lpm_pipeline)
        pipeline (clock, clken, aclr, sclr, product[WIDE-1-:lpm_widthp], result);
`endif
endmodule

`default_nettype wire
