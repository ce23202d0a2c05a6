// SPDX-License-Identifier: MIT
// A block memory of Spartan-3 and Virtex-II.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module RAMB16_S9 #(
    parameter [8:0] INIT = 0, SRVAL = 0,
    parameter [8*24-1:0] WRITE_MODE = "WRITE_FIRST",
    parameter SIM_COLLISION_CHECK = "ALL",
    parameter [255:0] INIT_00 = 0, INIT_01 = 0, INIT_02 = 0, INIT_03 = 0, INIT_04 = 0,
        INIT_05 = 0, INIT_06 = 0, INIT_07 = 0, INIT_08 = 0, INIT_09 = 0, INIT_0A = 0,
        INIT_0B = 0, INIT_0C = 0, INIT_0D = 0, INIT_0E = 0, INIT_0F = 0, INIT_10 = 0,
        INIT_11 = 0, INIT_12 = 0, INIT_13 = 0, INIT_14 = 0, INIT_15 = 0, INIT_16 = 0,
        INIT_17 = 0, INIT_18 = 0, INIT_19 = 0, INIT_1A = 0, INIT_1B = 0, INIT_1C = 0,
        INIT_1D = 0, INIT_1E = 0, INIT_1F = 0, INIT_20 = 0, INIT_21 = 0, INIT_22 = 0,
        INIT_23 = 0, INIT_24 = 0, INIT_25 = 0, INIT_26 = 0, INIT_27 = 0, INIT_28 = 0,
        INIT_29 = 0, INIT_2A = 0, INIT_2B = 0, INIT_2C = 0, INIT_2D = 0, INIT_2E = 0,
        INIT_2F = 0, INIT_30 = 0, INIT_31 = 0, INIT_32 = 0, INIT_33 = 0, INIT_34 = 0,
        INIT_35 = 0, INIT_36 = 0, INIT_37 = 0, INIT_38 = 0, INIT_39 = 0, INIT_3A = 0,
        INIT_3B = 0, INIT_3C = 0, INIT_3D = 0, INIT_3E = 0, INIT_3F = 0,
    parameter [255:0] INITP_00 = 0, INITP_01 = 0, INITP_02 = 0, INITP_03 = 0, INITP_04 = 0,
        INITP_05 = 0, INITP_06 = 0, INITP_07 = 0
) (
    output wire [7:0] DO,
    input  wire [10:0] ADDR,
    input  wire [7:0] DI,
    input  wire CLK, EN, SSR, WE,
    output wire [0:0] DOP,
    input  wire [0:0] DIP
);
    tvram_amd_ramb16 #(
        .BITS(16384), .WIDTH_A(8), .WIDTH_B(8), .INIT_A(INIT[7:0]), .SRVAL_A(SRVAL[7:0]),
        .MODE_A(WRITE_MODE), .INIT({INIT_3F, INIT_3E, INIT_3D, INIT_3C, INIT_3B, INIT_3A, INIT_39,
        INIT_38, INIT_37, INIT_36, INIT_35, INIT_34, INIT_33, INIT_32, INIT_31, INIT_30, INIT_2F,
        INIT_2E, INIT_2D, INIT_2C, INIT_2B, INIT_2A, INIT_29, INIT_28, INIT_27, INIT_26, INIT_25,
        INIT_24, INIT_23, INIT_22, INIT_21, INIT_20, INIT_1F, INIT_1E, INIT_1D, INIT_1C, INIT_1B,
        INIT_1A, INIT_19, INIT_18, INIT_17, INIT_16, INIT_15, INIT_14, INIT_13, INIT_12, INIT_11,
        INIT_10, INIT_0F, INIT_0E, INIT_0D, INIT_0C, INIT_0B, INIT_0A, INIT_09, INIT_08, INIT_07,
        INIT_06, INIT_05, INIT_04, INIT_03, INIT_02, INIT_01, INIT_00})
    ) data (
        .clock_a(CLK), .enable_a(EN), .write_a(WE), .reset_a(SSR), .address_a(ADDR), .d_a(DI),
        .q_a(DO), .clock_b(1'b0), .enable_b(1'b0), .write_b(1'b0), .reset_b(1'b0),
        .address_b(11'd0), .d_b(8'd0)
    );
    tvram_amd_ramb16 #(
        .BITS(2048), .WIDTH_A(1), .WIDTH_B(1), .INIT_A(INIT[8:8]), .SRVAL_A(SRVAL[8:8]),
        .MODE_A(WRITE_MODE), .INIT({INITP_07, INITP_06, INITP_05, INITP_04, INITP_03, INITP_02,
        INITP_01, INITP_00})
    ) parity (
        .clock_a(CLK), .enable_a(EN), .write_a(WE), .reset_a(SSR), .address_a(ADDR), .d_a(DIP),
        .q_a(DOP), .clock_b(1'b0), .enable_b(1'b0), .write_b(1'b0), .reset_b(1'b0),
        .address_b(11'd0), .d_b(1'd0)
    );
endmodule

// verilator lint_restore
`default_nettype wire
