// SPDX-License-Identifier: MIT
// Gowin's older block ROM, with bytes of nine bits. It has a block select, and reads while WRE is 0.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module ROMX9 #(
    parameter READ_MODE = 1'b0, BIT_WIDTH = 36, BLK_SEL = 3'b000,
    parameter [127:0] RESET_MODE = "SYNC",
    parameter [287:0] INIT_RAM_00 = 288'h0, INIT_RAM_01 = 288'h0, INIT_RAM_02 = 288'h0,
        INIT_RAM_03 = 288'h0, INIT_RAM_04 = 288'h0, INIT_RAM_05 = 288'h0, INIT_RAM_06 = 288'h0,
        INIT_RAM_07 = 288'h0, INIT_RAM_08 = 288'h0, INIT_RAM_09 = 288'h0, INIT_RAM_0A = 288'h0,
        INIT_RAM_0B = 288'h0, INIT_RAM_0C = 288'h0, INIT_RAM_0D = 288'h0, INIT_RAM_0E = 288'h0,
        INIT_RAM_0F = 288'h0, INIT_RAM_10 = 288'h0, INIT_RAM_11 = 288'h0, INIT_RAM_12 = 288'h0,
        INIT_RAM_13 = 288'h0, INIT_RAM_14 = 288'h0, INIT_RAM_15 = 288'h0, INIT_RAM_16 = 288'h0,
        INIT_RAM_17 = 288'h0, INIT_RAM_18 = 288'h0, INIT_RAM_19 = 288'h0, INIT_RAM_1A = 288'h0,
        INIT_RAM_1B = 288'h0, INIT_RAM_1C = 288'h0, INIT_RAM_1D = 288'h0, INIT_RAM_1E = 288'h0,
        INIT_RAM_1F = 288'h0, INIT_RAM_20 = 288'h0, INIT_RAM_21 = 288'h0, INIT_RAM_22 = 288'h0,
        INIT_RAM_23 = 288'h0, INIT_RAM_24 = 288'h0, INIT_RAM_25 = 288'h0, INIT_RAM_26 = 288'h0,
        INIT_RAM_27 = 288'h0, INIT_RAM_28 = 288'h0, INIT_RAM_29 = 288'h0, INIT_RAM_2A = 288'h0,
        INIT_RAM_2B = 288'h0, INIT_RAM_2C = 288'h0, INIT_RAM_2D = 288'h0, INIT_RAM_2E = 288'h0,
        INIT_RAM_2F = 288'h0, INIT_RAM_30 = 288'h0, INIT_RAM_31 = 288'h0, INIT_RAM_32 = 288'h0,
        INIT_RAM_33 = 288'h0, INIT_RAM_34 = 288'h0, INIT_RAM_35 = 288'h0, INIT_RAM_36 = 288'h0,
        INIT_RAM_37 = 288'h0, INIT_RAM_38 = 288'h0, INIT_RAM_39 = 288'h0, INIT_RAM_3A = 288'h0,
        INIT_RAM_3B = 288'h0, INIT_RAM_3C = 288'h0, INIT_RAM_3D = 288'h0, INIT_RAM_3E = 288'h0,
        INIT_RAM_3F = 288'h0
) (
    DO, CLK, CE, OCE, RESET, WRE, AD, BLKSEL
);
    output wire [35:0] DO;
    input  wire CLK, CE;
    input  OCE, RESET, WRE;
    input  wire [13:0] AD;
    input  [2:0] BLKSEL;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] OCE = 0, RESET = 0, WRE = 0;
    reg [102:100] BLKSEL = 0;
`else
    tri0 OCE, RESET, WRE;
    tri0 [2:0] BLKSEL;
`endif

    localparam [18431:0] CONTENTS = {
        INIT_RAM_3F, INIT_RAM_3E, INIT_RAM_3D, INIT_RAM_3C, INIT_RAM_3B, INIT_RAM_3A, INIT_RAM_39,
        INIT_RAM_38, INIT_RAM_37, INIT_RAM_36, INIT_RAM_35, INIT_RAM_34, INIT_RAM_33, INIT_RAM_32,
        INIT_RAM_31, INIT_RAM_30, INIT_RAM_2F, INIT_RAM_2E, INIT_RAM_2D, INIT_RAM_2C, INIT_RAM_2B,
        INIT_RAM_2A, INIT_RAM_29, INIT_RAM_28, INIT_RAM_27, INIT_RAM_26, INIT_RAM_25, INIT_RAM_24,
        INIT_RAM_23, INIT_RAM_22, INIT_RAM_21, INIT_RAM_20, INIT_RAM_1F, INIT_RAM_1E, INIT_RAM_1D,
        INIT_RAM_1C, INIT_RAM_1B, INIT_RAM_1A, INIT_RAM_19, INIT_RAM_18, INIT_RAM_17, INIT_RAM_16,
        INIT_RAM_15, INIT_RAM_14, INIT_RAM_13, INIT_RAM_12, INIT_RAM_11, INIT_RAM_10, INIT_RAM_0F,
        INIT_RAM_0E, INIT_RAM_0D, INIT_RAM_0C, INIT_RAM_0B, INIT_RAM_0A, INIT_RAM_09, INIT_RAM_08,
        INIT_RAM_07, INIT_RAM_06, INIT_RAM_05, INIT_RAM_04, INIT_RAM_03, INIT_RAM_02, INIT_RAM_01,
        INIT_RAM_00
    };
    wire [71:0] q;
    tvram_gowin_ram #(
        .BYTE(9), .CONTENTS(CONTENTS), .RESET_MODE(RESET_MODE), .WIDTH_0(BIT_WIDTH), .WIDTH_1(9),
        .PIPELINED(READ_MODE)
    ) model (
        .clock_0(CLK), .clock_1(1'b0), .enable({1'b0, CE && !WRE && BLKSEL == BLK_SEL}),
        .output_enable({1'b0, OCE}),
        .reset({1'b0, RESET}), .write(2'b00), .address({14'd0, AD}), .data(72'd0), .q(q)
    );
    assign DO = q[35:0];
`endif
endmodule

// verilator lint_restore
`default_nettype wire
