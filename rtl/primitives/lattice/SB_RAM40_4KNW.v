// SPDX-License-Identifier: MIT
// SB_RAM40_4K that writes at the falling edge.
`default_nettype none

module SB_RAM40_4KNW #(
    parameter WRITE_MODE = 0, READ_MODE = 0, INIT_FILE = "",
    parameter [255:0] INIT_0 = 256'h0, INIT_1 = 256'h0, INIT_2 = 256'h0, INIT_3 = 256'h0,
        INIT_4 = 256'h0, INIT_5 = 256'h0, INIT_6 = 256'h0, INIT_7 = 256'h0, INIT_8 = 256'h0,
        INIT_9 = 256'h0, INIT_A = 256'h0, INIT_B = 256'h0, INIT_C = 256'h0, INIT_D = 256'h0,
        INIT_E = 256'h0, INIT_F = 256'h0
) (
    RDATA, RCLK, RE, RADDR, WCLKN, WADDR, WDATA, WE, MASK, RCLKE, WCLKE
);
    output wire [15:0] RDATA;
    input  wire RCLK, RE;
    input  wire [10:0] RADDR;
    input  wire WCLKN;
    input  wire [10:0] WADDR;
    input  wire [15:0] WDATA;
    input  WE;
    input  [15:0] MASK;
    input  RCLKE, WCLKE;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] WE = 0;
    reg [115:100] MASK = 0;
    reg [100:100] RCLKE = 1, WCLKE = 1;
`else
    tri0 WE;
    tri0 [15:0] MASK;
    tri1 RCLKE, WCLKE;
`endif

    SB_RAM40_4K #(
        .WRITE_MODE(WRITE_MODE), .READ_MODE(READ_MODE), .INIT_FILE(INIT_FILE), .INIT_0(INIT_0),
        .INIT_1(INIT_1), .INIT_2(INIT_2), .INIT_3(INIT_3), .INIT_4(INIT_4), .INIT_5(INIT_5),
        .INIT_6(INIT_6), .INIT_7(INIT_7), .INIT_8(INIT_8), .INIT_9(INIT_9), .INIT_A(INIT_A),
        .INIT_B(INIT_B), .INIT_C(INIT_C), .INIT_D(INIT_D), .INIT_E(INIT_E), .INIT_F(INIT_F)
    ) model (
        .RCLK(RCLK), .WCLK(!WCLKN), .RCLKE(RCLKE != 1'b0), .WCLKE(WCLKE != 1'b0), .RDATA(RDATA),
        .RE(RE), .RADDR(RADDR), .WE(WE != 1'b0), .WADDR(WADDR), .MASK(MASK | 16'd0), .WDATA(WDATA)
    );
`endif
endmodule

`default_nettype wire
