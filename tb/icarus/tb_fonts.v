// SPDX-License-Identifier: MIT
// Prints every word of one of the shared fonts, as `tvram font` would.
`timescale 1ns / 1ps
`default_nettype none

module tb_fonts #(
    parameter SHAPE     = 0,    // 0: 8x16. 1: 16x16 by rows. 2: 16x16 by glyphs
    parameter FONT_FILE = ""
);
    localparam integer ADDR_BITS = SHAPE == 0 ? 12 : SHAPE == 1 ? 11 : 8;
    localparam integer WIDTH     = SHAPE == 0 ? 8 : SHAPE == 1 ? 16 : 256;

    reg                  clk = 1'b0;
    reg  [ADDR_BITS-1:0] addr = 0;
    wire [WIDTH-1:0]     data;

    generate
        if (SHAPE == 0) begin : narrow
            wire [31:0] rows;
            wire [7:0]  row;

            font_8x16 #(.FONT_FILE(FONT_FILE)) font (
                .a_clk(clk), .a_we(4'd0), .a_addr(addr[11:2]), .a_wdata(32'd0), .a_rdata(rows),
                .b_clk(clk), .b_addr(addr), .b_rdata(row)
            );
            assign data = row === rows[8*addr[1:0] +: 8] ? row : 8'hxx;     // the ports must agree
        end else begin : wide
            font_16x16 #(.FONT_FILE(FONT_FILE), .WHOLE_GLYPHS(SHAPE - 1)) font (
                .clk(clk), .en(1'b1), .we(2'b00), .wdata(16'd0), .addr(addr), .rdata(data)
            );
        end
    endgenerate

    initial
        repeat (1 << ADDR_BITS) begin
            #1 clk = 1'b1;
            #1 clk = 1'b0;
            $display("%h", data);
            addr = addr + 1'b1;
        end
endmodule

`default_nettype wire
