// SPDX-License-Identifier: MIT
// A block memory of Spartan-3 and Virtex-II.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module RAMB16_S36_S36 #(
    parameter [35:0] INIT_A = 36'h0, SRVAL_A = 36'h0,
    parameter [8*24-1:0] WRITE_MODE_A = "WRITE_FIRST",
    parameter [35:0] INIT_B = 36'h0, SRVAL_B = 36'h0,
    parameter [8*24-1:0] WRITE_MODE_B = "WRITE_FIRST",
    parameter SIM_COLLISION_CHECK = "ALL",
    parameter [255:0] INIT_00 = 256'h0, INIT_01 = 256'h0, INIT_02 = 256'h0,
        INIT_03 = 256'h0, INIT_04 = 256'h0, INIT_05 = 256'h0, INIT_06 = 256'h0,
        INIT_07 = 256'h0, INIT_08 = 256'h0, INIT_09 = 256'h0, INIT_0A = 256'h0,
        INIT_0B = 256'h0, INIT_0C = 256'h0, INIT_0D = 256'h0, INIT_0E = 256'h0,
        INIT_0F = 256'h0, INIT_10 = 256'h0, INIT_11 = 256'h0, INIT_12 = 256'h0,
        INIT_13 = 256'h0, INIT_14 = 256'h0, INIT_15 = 256'h0, INIT_16 = 256'h0,
        INIT_17 = 256'h0, INIT_18 = 256'h0, INIT_19 = 256'h0, INIT_1A = 256'h0,
        INIT_1B = 256'h0, INIT_1C = 256'h0, INIT_1D = 256'h0, INIT_1E = 256'h0,
        INIT_1F = 256'h0, INIT_20 = 256'h0, INIT_21 = 256'h0, INIT_22 = 256'h0,
        INIT_23 = 256'h0, INIT_24 = 256'h0, INIT_25 = 256'h0, INIT_26 = 256'h0,
        INIT_27 = 256'h0, INIT_28 = 256'h0, INIT_29 = 256'h0, INIT_2A = 256'h0,
        INIT_2B = 256'h0, INIT_2C = 256'h0, INIT_2D = 256'h0, INIT_2E = 256'h0,
        INIT_2F = 256'h0, INIT_30 = 256'h0, INIT_31 = 256'h0, INIT_32 = 256'h0,
        INIT_33 = 256'h0, INIT_34 = 256'h0, INIT_35 = 256'h0, INIT_36 = 256'h0,
        INIT_37 = 256'h0, INIT_38 = 256'h0, INIT_39 = 256'h0, INIT_3A = 256'h0,
        INIT_3B = 256'h0, INIT_3C = 256'h0, INIT_3D = 256'h0, INIT_3E = 256'h0,
        INIT_3F = 256'h0,
    parameter [255:0] INITP_00 = 256'h0, INITP_01 = 256'h0, INITP_02 = 256'h0,
        INITP_03 = 256'h0, INITP_04 = 256'h0, INITP_05 = 256'h0, INITP_06 = 256'h0,
        INITP_07 = 256'h0
) (
    DOA, ADDRA, DIA, CLKA, ENA, SSRA, WEA, DOPA, DIPA, DOB, ADDRB, DIB, CLKB, ENB, SSRB, WEB, DOPB,
    DIPB
);
    output wire [31:0] DOA;
    input  wire [8:0] ADDRA;
    input  [31:0] DIA;
    input  wire CLKA;
    input  ENA, SSRA, WEA;
    output wire [3:0] DOPA;
    input  [3:0] DIPA;
    output wire [31:0] DOB;
    input  wire [8:0] ADDRB;
    input  [31:0] DIB;
    input  wire CLKB;
    input  ENB, SSRB, WEB;
    output wire [3:0] DOPB;
    input  [3:0] DIPB;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [131:100] DIA = 0, DIB = 0;
    reg [100:100] ENA = 0, SSRA = 0, WEA = 0, ENB = 0, SSRB = 0, WEB = 0;
    reg [103:100] DIPA = 0, DIPB = 0;
`else
    tri0 [31:0] DIA, DIB;
    tri0 ENA, SSRA, WEA, ENB, SSRB, WEB;
    tri0 [3:0] DIPA, DIPB;
`endif
`endif

    tvram_amd_ramb16 #(
        .BITS(16384), .WIDTH_A(32), .WIDTH_B(32), .INIT_A(INIT_A[31:0]), .SRVAL_A(SRVAL_A[31:0]),
        .MODE_A(WRITE_MODE_A), .INIT_B(INIT_B[31:0]), .SRVAL_B(SRVAL_B[31:0]),
        .MODE_B(WRITE_MODE_B), .INIT({INIT_3F, INIT_3E, INIT_3D, INIT_3C, INIT_3B, INIT_3A,
        INIT_39, INIT_38, INIT_37, INIT_36, INIT_35, INIT_34, INIT_33, INIT_32, INIT_31, INIT_30,
        INIT_2F, INIT_2E, INIT_2D, INIT_2C, INIT_2B, INIT_2A, INIT_29, INIT_28, INIT_27, INIT_26,
        INIT_25, INIT_24, INIT_23, INIT_22, INIT_21, INIT_20, INIT_1F, INIT_1E, INIT_1D, INIT_1C,
        INIT_1B, INIT_1A, INIT_19, INIT_18, INIT_17, INIT_16, INIT_15, INIT_14, INIT_13, INIT_12,
        INIT_11, INIT_10, INIT_0F, INIT_0E, INIT_0D, INIT_0C, INIT_0B, INIT_0A, INIT_09, INIT_08,
        INIT_07, INIT_06, INIT_05, INIT_04, INIT_03, INIT_02, INIT_01, INIT_00})
    ) data (
        .clock_a(CLKA), .enable_a(ENA), .write_a(WEA), .reset_a(SSRA), .address_a(ADDRA),
        .d_a(DIA), .q_a(DOA), .clock_b(CLKB), .enable_b(ENB), .write_b(WEB), .reset_b(SSRB),
        .address_b(ADDRB), .d_b(DIB), .q_b(DOB)
    );
    tvram_amd_ramb16 #(
        .BITS(2048), .WIDTH_A(4), .WIDTH_B(4), .INIT_A(INIT_A[35:32]), .SRVAL_A(SRVAL_A[35:32]),
        .MODE_A(WRITE_MODE_A), .INIT_B(INIT_B[35:32]), .SRVAL_B(SRVAL_B[35:32]),
        .MODE_B(WRITE_MODE_B), .INIT({INITP_07, INITP_06, INITP_05, INITP_04, INITP_03, INITP_02,
        INITP_01, INITP_00})
    ) parity (
        .clock_a(CLKA), .enable_a(ENA), .write_a(WEA), .reset_a(SSRA), .address_a(ADDRA),
        .d_a(DIPA), .q_a(DOPA), .clock_b(CLKB), .enable_b(ENB), .write_b(WEB), .reset_b(SSRB),
        .address_b(ADDRB), .d_b(DIPB), .q_b(DOPB)
    );
endmodule

// verilator lint_restore
`default_nettype wire
