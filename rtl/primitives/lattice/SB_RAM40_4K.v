// SPDX-License-Identifier: MIT
// The iCE40's block memory: 256 by 16 in mode 0, and twice as deep and half as wide in each mode up
// to 3.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module SB_RAM40_4K #(
    parameter WRITE_MODE = 0, READ_MODE = 0, INIT_FILE = "",
    parameter [255:0] INIT_0 = 256'h0, INIT_1 = 256'h0, INIT_2 = 256'h0, INIT_3 = 256'h0,
        INIT_4 = 256'h0, INIT_5 = 256'h0, INIT_6 = 256'h0, INIT_7 = 256'h0, INIT_8 = 256'h0,
        INIT_9 = 256'h0, INIT_A = 256'h0, INIT_B = 256'h0, INIT_C = 256'h0, INIT_D = 256'h0,
        INIT_E = 256'h0, INIT_F = 256'h0
) (
    RDATA, RCLK, RE, RADDR, WCLK, WADDR, WDATA, WE, MASK, RCLKE, WCLKE
);
    output wire [15:0] RDATA;
    input  wire RCLK, RE;
    input  wire [10:0] RADDR;
    input  wire WCLK;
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

    localparam [4095:0] CONTENTS = {
        INIT_F, INIT_E, INIT_D, INIT_C, INIT_B, INIT_A, INIT_9, INIT_8,
        INIT_7, INIT_6, INIT_5, INIT_4, INIT_3, INIT_2, INIT_1, INIT_0
    };
    reg [15:0] words[0:255];
    integer i;
    initial begin
        for (i = 0; i < 256; i = i + 1) words[i] = CONTENTS[16*i+:16];
        if (INIT_FILE != "") $readmemh(INIT_FILE, words);
    end

    // A narrow word has a bit in each group of 2, 4 or 8, and the address's top bits say which.
    // On the data pins it is always bit 0, 1 or 3 of the group.
    function [15:0] groups(input [1:0] mode);
        groups = mode == 0 ? 16'hFFFF : mode == 1 ? 16'h5555 : mode == 2 ? 16'h1111 : 16'h0101;
    endfunction
    function [1:0] pin(input [1:0] mode);
        pin = mode == 3 ? 3 : mode == 2;
    endfunction
    wire [2:0] write_bit = WADDR[10:8] & ~(3'b111 << WRITE_MODE);
    wire [2:0] read_bit = RADDR[10:8] & ~(3'b111 << READ_MODE);
    wire [15:0] written = WRITE_MODE == 0 ? ~MASK : groups(WRITE_MODE) << write_bit;
    wire [15:0] data = WDATA >> pin(WRITE_MODE) << write_bit;

    always @(posedge WCLK)
        if (WE && WCLKE) words[WADDR[7:0]] <= words[WADDR[7:0]] & ~written | data & written;

    reg [15:0] read = 16'd0;
    always @(posedge RCLK)
        if (RE && RCLKE) read <= (words[RADDR[7:0]] >> read_bit & groups(READ_MODE)) << pin(READ_MODE);
    assign RDATA = read;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
