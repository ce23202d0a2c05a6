// SPDX-License-Identifier: MIT
// Gowin's older block ROM. It has a block select.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module rROM #(
    parameter READ_MODE = 1'b0, BIT_WIDTH = 32, BLK_SEL = 3'b000,
    parameter [127:0] RESET_MODE = "SYNC",
    parameter [255:0] INIT_RAM_00 = 256'h0, INIT_RAM_01 = 256'h0, INIT_RAM_02 = 256'h0,
        INIT_RAM_03 = 256'h0, INIT_RAM_04 = 256'h0, INIT_RAM_05 = 256'h0, INIT_RAM_06 = 256'h0,
        INIT_RAM_07 = 256'h0, INIT_RAM_08 = 256'h0, INIT_RAM_09 = 256'h0, INIT_RAM_0A = 256'h0,
        INIT_RAM_0B = 256'h0, INIT_RAM_0C = 256'h0, INIT_RAM_0D = 256'h0, INIT_RAM_0E = 256'h0,
        INIT_RAM_0F = 256'h0, INIT_RAM_10 = 256'h0, INIT_RAM_11 = 256'h0, INIT_RAM_12 = 256'h0,
        INIT_RAM_13 = 256'h0, INIT_RAM_14 = 256'h0, INIT_RAM_15 = 256'h0, INIT_RAM_16 = 256'h0,
        INIT_RAM_17 = 256'h0, INIT_RAM_18 = 256'h0, INIT_RAM_19 = 256'h0, INIT_RAM_1A = 256'h0,
        INIT_RAM_1B = 256'h0, INIT_RAM_1C = 256'h0, INIT_RAM_1D = 256'h0, INIT_RAM_1E = 256'h0,
        INIT_RAM_1F = 256'h0, INIT_RAM_20 = 256'h0, INIT_RAM_21 = 256'h0, INIT_RAM_22 = 256'h0,
        INIT_RAM_23 = 256'h0, INIT_RAM_24 = 256'h0, INIT_RAM_25 = 256'h0, INIT_RAM_26 = 256'h0,
        INIT_RAM_27 = 256'h0, INIT_RAM_28 = 256'h0, INIT_RAM_29 = 256'h0, INIT_RAM_2A = 256'h0,
        INIT_RAM_2B = 256'h0, INIT_RAM_2C = 256'h0, INIT_RAM_2D = 256'h0, INIT_RAM_2E = 256'h0,
        INIT_RAM_2F = 256'h0, INIT_RAM_30 = 256'h0, INIT_RAM_31 = 256'h0, INIT_RAM_32 = 256'h0,
        INIT_RAM_33 = 256'h0, INIT_RAM_34 = 256'h0, INIT_RAM_35 = 256'h0, INIT_RAM_36 = 256'h0,
        INIT_RAM_37 = 256'h0, INIT_RAM_38 = 256'h0, INIT_RAM_39 = 256'h0, INIT_RAM_3A = 256'h0,
        INIT_RAM_3B = 256'h0, INIT_RAM_3C = 256'h0, INIT_RAM_3D = 256'h0, INIT_RAM_3E = 256'h0,
        INIT_RAM_3F = 256'h0
) (
    DO, CLK, CE, OCE, RESET, AD, BLKSEL
);
    output wire [31:0] DO;
    input  wire CLK, CE;
    input  OCE, RESET;
    input  wire [13:0] AD;
    input  [2:0] BLKSEL;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] OCE = 0, RESET = 0;
    reg [102:100] BLKSEL = 0;
`else
    tri0 OCE, RESET;
    tri0 [2:0] BLKSEL;
`endif

    localparam [16383:0] CONTENTS = {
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
    wire [63:0] q;
    tvram_gowin_ram #(
        .BYTE(8), .CONTENTS(CONTENTS), .RESET_MODE(RESET_MODE), .WIDTH_0(BIT_WIDTH), .WIDTH_1(8),
        .PIPELINED(READ_MODE)
    ) model (
        .clock_0(CLK), .clock_1(1'b0), .enable({1'b0, CE && BLKSEL == BLK_SEL}),
        .output_enable({1'b0, OCE}),
        .reset({1'b0, RESET}), .write(2'b00), .address({14'd0, AD}), .data(64'd0), .q(q)
    );
    assign DO = q[31:0];
`endif
endmodule

// verilator lint_restore
`default_nettype wire
