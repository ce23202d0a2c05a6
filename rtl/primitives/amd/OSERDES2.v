// SPDX-License-Identifier: MIT
// Spartan-6's serialiser. In a cascade the slave's D1 leaves first: the master's bits shift into
// the slave, whose own come back to the master's pad.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module OSERDES2 #(
    parameter BYPASS_GCLK_FF = "FALSE",
    parameter [8*24-1:0] DATA_RATE_OQ = "DDR", DATA_RATE_OT = "DDR",
    parameter DATA_WIDTH = 2, OUTPUT_MODE = "SINGLE_ENDED",
    parameter [8*24-1:0] SERDES_MODE = "NONE",
    parameter [3:0] TRAIN_PATTERN = 4'd0
) (
    OQ, SHIFTOUT1, SHIFTOUT2, SHIFTOUT3, SHIFTOUT4, TQ, CLK0, CLK1, CLKDIV, D1, D2, D3, D4, IOCE,
    OCE, RST, SHIFTIN1, SHIFTIN2, SHIFTIN3, SHIFTIN4, T1, T2, T3, T4, TCE, TRAIN
);
    output wire OQ, SHIFTOUT1, SHIFTOUT2, SHIFTOUT3, SHIFTOUT4, TQ;
    input  wire CLK0, CLK1, CLKDIV;
    input  D1, D2, D3, D4, IOCE;
    input  OCE;
    input  wire SHIFTIN2, SHIFTIN4, T2, T3, T4, TCE;
    input  RST, SHIFTIN1, SHIFTIN3, T1, TRAIN;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] D1 = 0, D2 = 0, D3 = 0, D4 = 0, IOCE = 0, RST = 0, SHIFTIN1 = 0, SHIFTIN3 = 0;
    reg [100:100] T1 = 0, TRAIN = 0, OCE = 1;
`else
    tri0 D1, D2, D3, D4, IOCE, RST, SHIFTIN1, SHIFTIN3, T1, TRAIN;
    tri1 OCE;
`endif

    localparam IS_SLAVE = (SERDES_MODE & {24{8'hDF}}) == "SLAVE";
    tvram_require #((DATA_RATE_OQ & {24{8'hDF}}) == "SDR",
                    "only a DATA_RATE_OQ of SDR is modelled") rate_rule ();
    tvram_require #(DATA_WIDTH >= 1 && DATA_WIDTH <= 8, "DATA_WIDTH must be 1 to 8") width_rule ();

    reg [3:0] word = 4'd0, bits = 4'd0;
    always @(posedge CLKDIV) word <= RST ? 4'd0 : TRAIN ? TRAIN_PATTERN : {D4, D3, D2, D1};
    always @(posedge CLK0) if (OCE) bits <= IOCE ? word : {IS_SLAVE && SHIFTIN1, bits[3:1]};
    assign OQ = !RST && (DATA_WIDTH > 4 && !IS_SLAVE ? SHIFTIN3 : bits[0]);
    assign {SHIFTOUT1, SHIFTOUT3} = {2{bits[0]}};
    assign {TQ, SHIFTOUT2, SHIFTOUT4} = {3{T1}};
`endif
endmodule

// verilator lint_restore
`default_nettype wire
