// SPDX-License-Identifier: MIT
// The 7 series' serialiser; D1 leaves first. A slave hands its D3 and D4 to the master, as the
// ninth and tenth bits.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off WIDTHCONCAT
// verilator lint_off PINMISSING

module OSERDESE2 #(
    parameter [8*24-1:0] DATA_RATE_OQ = "DDR", DATA_RATE_TQ = "DDR",
    parameter DATA_WIDTH = 4,
    parameter [0:0] INIT_OQ = 1'b0, INIT_TQ = 1'b0,
    parameter [8*24-1:0] SERDES_MODE = "MASTER",
    parameter [0:0] SRVAL_OQ = 1'b0, SRVAL_TQ = 1'b0,
    parameter TBYTE_CTL = "FALSE", TBYTE_SRC = "FALSE", TRISTATE_WIDTH = 4,
    parameter [0:0] IS_CLK_INVERTED = 1'b0, IS_CLKDIV_INVERTED = 1'b0, IS_D1_INVERTED = 1'b0,
        IS_D2_INVERTED = 1'b0, IS_D3_INVERTED = 1'b0, IS_D4_INVERTED = 1'b0,
        IS_D5_INVERTED = 1'b0, IS_D6_INVERTED = 1'b0, IS_D7_INVERTED = 1'b0,
        IS_D8_INVERTED = 1'b0, IS_T1_INVERTED = 1'b0, IS_T2_INVERTED = 1'b0,
        IS_T3_INVERTED = 1'b0, IS_T4_INVERTED = 1'b0
) (
    OFB, OQ, SHIFTOUT1, SHIFTOUT2, TBYTEOUT, TFB, TQ, CLK, CLKDIV, D1, D2, D3, D4, D5, D6, D7, D8,
    OCE, RST, SHIFTIN1, SHIFTIN2, T1, T2, T3, T4, TBYTEIN, TCE
);
    output wire OFB, OQ, SHIFTOUT1, SHIFTOUT2, TBYTEOUT, TFB, TQ;
    input  wire CLK, CLKDIV;
    input  D1, D2, D3, D4, D5, D6, D7, D8;
    input  OCE;
    input  wire T2, T3, T4, TBYTEIN, TCE;
    input  RST, SHIFTIN1, SHIFTIN2, T1;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] D1 = 0, D2 = 0, D3 = 0, D4 = 0, D5 = 0, D6 = 0, D7 = 0, D8 = 0, RST = 0;
    reg [100:100] SHIFTIN1 = 0, SHIFTIN2 = 0, T1 = 0, OCE = 1;
`else
    tri0 D1, D2, D3, D4, D5, D6, D7, D8, RST, SHIFTIN1, SHIFTIN2, T1;
    tri1 OCE;
`endif

    localparam IS_DDR = (DATA_RATE_OQ & {24{8'hDF}}) == "DDR";
    localparam IS_SLAVE = (SERDES_MODE & {24{8'hDF}}) == "SLAVE";
    tvram_require #(DATA_WIDTH != 14, "a DATA_WIDTH of 14 is not modelled") modelled_rule ();
    tvram_require #(
        DATA_WIDTH == 14 || DATA_WIDTH >= 2 && (IS_DDR ? DATA_WIDTH <= 10 && DATA_WIDTH % 2 == 0 : DATA_WIDTH <= 8),
        "DATA_WIDTH must be 2 to 8 for SDR, and 2, 4, 6, 8, 10 or 14 for DDR"
    ) width_rule ();

    wire [7:0] d = {D8, D7, D6, D5, D4, D3, D2, D1} ^ {
        IS_D8_INVERTED, IS_D7_INVERTED, IS_D6_INVERTED, IS_D5_INVERTED,
        IS_D4_INVERTED, IS_D3_INVERTED, IS_D2_INVERTED, IS_D1_INVERTED
    };
    assign {SHIFTOUT2, SHIFTOUT1} = IS_SLAVE ? d[3:2] : 2'b00;
    assign {OFB, TQ, TFB, TBYTEOUT} = {OQ, {2{T1 ^ IS_T1_INVERTED}}, 1'b0};

    generate
        if (IS_SLAVE) begin : slave
            assign OQ = INIT_OQ;
        end else begin : master
            wire fast = CLK ^ IS_CLK_INVERTED, slow = CLKDIV ^ IS_CLKDIV_INVERTED;
            reg [9:0] word = {10{INIT_OQ}}, bits = {10{INIT_OQ}};
            reg offered = 1'b0, taken = 1'b0;
            always @(posedge slow) begin
                word <= RST ? {10{SRVAL_OQ}} : {SHIFTIN2, SHIFTIN1, d};
                offered <= !offered;
            end
            always @(posedge fast) begin
                taken <= offered;
                if (OCE) bits <= taken != offered ? word : bits >> (IS_DDR ? 2 : 1);
            end
            assign OQ = RST ? SRVAL_OQ : bits[IS_DDR && !fast];
        end
    endgenerate
`endif
endmodule

// verilator lint_restore
`default_nettype wire
