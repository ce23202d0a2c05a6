// SPDX-License-Identifier: MIT
// 128 glyphs of 16x16 behind a block RAM's ports. A row's top bit is its leftmost pixel.
`default_nettype none

module char_rom #(
    parameter FONT_FILE = "",   // for $readmemh. "": the built-in font
    parameter DO_REG    = 0     // 1: DO has a second register, which loads while REGCE is high
) (
    input  wire        CLK,
    input  wire        EN,      // low: nothing is read or written
    input  wire        RST,     // synchronous: clears DO, and no glyph
    input  wire        REGCE,
    input  wire [10:0] ADDR,    // 16 x character + row
    input  wire [15:0] DI,
    input  wire [1:0]  WE,      // a bit for each byte
    output wire [15:0] DO
);
    generate
        if (DO_REG != 0 && DO_REG != 1) begin : bad_register
            ERROR_DO_REG_must_be_0_or_1 stop ();
        end
    endgenerate

    wire [15:0] stored;
    reg         cleared = 1'b1;
    wire [15:0] row = cleared ? 16'h0000 : stored;
    reg  [15:0] registered_row = 16'h0000;

    font_16x16 #(.FONT_FILE(FONT_FILE)) font (
        .clk(CLK), .en(EN), .we(WE), .addr(ADDR), .wdata(DI), .rdata(stored)
    );

    always @(posedge CLK) begin
        if (EN)    cleared        <= RST;
        if (REGCE) registered_row <= RST ? 16'h0000 : row;
    end

    assign DO = DO_REG != 0 ? registered_row : row;
endmodule

`default_nettype wire
