// SPDX-License-Identifier: MIT
// Shows 12:30 in a 3x5 font, twice as large. The last digit counts frames while `run` is high.
module sign (
    input wire clk,
    input wire run,
    output wire hsync,
    output wire vsync,
    output wire de,
    output wire red,
    output wire green,
    output wire blue
);
    reg [6:0] x = 0;
    reg [5:0] y = 0;
    reg [3:0] count = 0;
    always @(posedge clk) begin
        x <= x == 99 ? 0 : x + 1;
        if (x == 99) y <= y == 39 ? 0 : y + 1;
        if (x == 0 && y == 30 && run) count <= count == 9 ? 0 : count + 1;
    end

    wire [6:0] across = (x - 7'd6) >> 1;
    wire [5:0] down = (y - 6'd4) >> 1;
    wire [19:0] codes = {16'h12A3, count};
    reg [14:0] glyph;
    always @*
        case (codes[19-4*across[4:2]-:4])
            0: glyph = 15'o75557;
            1: glyph = 15'o62227;
            2: glyph = 15'o61247;
            3: glyph = 15'o71317;
            4: glyph = 15'o55711;
            5: glyph = 15'o74616;
            6: glyph = 15'o34757;
            7: glyph = 15'o71244;
            8: glyph = 15'o75757;
            9: glyph = 15'o75716;
            10: glyph = 15'o02020;
            default: glyph = 0;
        endcase

    wire in_text = across < 20 && down < 5 && across[1:0] != 3;
    wire [3:0] place = 4'd14 - 4'd3 * down[3:0] - {2'b0, across[1:0]};
    assign de = x < 64 && y < 24;
    assign hsync = !(x >= 72 && x < 84);
    assign vsync = !(y >= 28 && y < 30);
    assign {red, green, blue} = {3{de && in_text && glyph[place]}};
endmodule
