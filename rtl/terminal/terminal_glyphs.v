// SPDX-License-Identifier: MIT
// A character's CP437 glyph, one clock later from a block RAM, and how many cells it takes.
`default_nettype none

module terminal_glyphs (
    input  wire        clk,
    input  wire [20:0] code,
    input  wire        draws_lines,     // ASCII stands for the DEC line-drawing set
    output wire [7:0]  glyph,
    output reg  [1:0]  width
);
    localparam [7:0] REPLACEMENT = 8'hFE;

    // The characters of the glyphs below 0x20, and from 0x7F.
    localparam [32*16-1:0] PICTURES = {
        16'h0000, 16'h263A, 16'h263B, 16'h2665, 16'h2666, 16'h2663, 16'h2660, 16'h2022,  // 0x00
        16'h25D8, 16'h25CB, 16'h25D9, 16'h2642, 16'h2640, 16'h266A, 16'h266B, 16'h263C,  // 0x08
        16'h25BA, 16'h25C4, 16'h2195, 16'h203C, 16'h00B6, 16'h00A7, 16'h25AC, 16'h21A8,  // 0x10
        16'h2191, 16'h2193, 16'h2192, 16'h2190, 16'h221F, 16'h2194, 16'h25B2, 16'h25BC   // 0x18
    };
    localparam [129*16-1:0] UPPER_HALF = {
        16'h2302,                                                                        // 0x7F
        16'h00C7, 16'h00FC, 16'h00E9, 16'h00E2, 16'h00E4, 16'h00E0, 16'h00E5, 16'h00E7,  // 0x80
        16'h00EA, 16'h00EB, 16'h00E8, 16'h00EF, 16'h00EE, 16'h00EC, 16'h00C4, 16'h00C5,  // 0x88
        16'h00C9, 16'h00E6, 16'h00C6, 16'h00F4, 16'h00F6, 16'h00F2, 16'h00FB, 16'h00F9,  // 0x90
        16'h00FF, 16'h00D6, 16'h00DC, 16'h00A2, 16'h00A3, 16'h00A5, 16'h20A7, 16'h0192,  // 0x98
        16'h00E1, 16'h00ED, 16'h00F3, 16'h00FA, 16'h00F1, 16'h00D1, 16'h00AA, 16'h00BA,  // 0xA0
        16'h00BF, 16'h2310, 16'h00AC, 16'h00BD, 16'h00BC, 16'h00A1, 16'h00AB, 16'h00BB,  // 0xA8
        16'h2591, 16'h2592, 16'h2593, 16'h2502, 16'h2524, 16'h2561, 16'h2562, 16'h2556,  // 0xB0
        16'h2555, 16'h2563, 16'h2551, 16'h2557, 16'h255D, 16'h255C, 16'h255B, 16'h2510,  // 0xB8
        16'h2514, 16'h2534, 16'h252C, 16'h251C, 16'h2500, 16'h253C, 16'h255E, 16'h255F,  // 0xC0
        16'h255A, 16'h2554, 16'h2569, 16'h2566, 16'h2560, 16'h2550, 16'h256C, 16'h2567,  // 0xC8
        16'h2568, 16'h2564, 16'h2565, 16'h2559, 16'h2558, 16'h2552, 16'h2553, 16'h256B,  // 0xD0
        16'h256A, 16'h2518, 16'h250C, 16'h2588, 16'h2584, 16'h258C, 16'h2590, 16'h2580,  // 0xD8
        16'h03B1, 16'h00DF, 16'h0393, 16'h03C0, 16'h03A3, 16'h03C3, 16'h00B5, 16'h03C4,  // 0xE0
        16'h03A6, 16'h0398, 16'h03A9, 16'h03B4, 16'h221E, 16'h03C6, 16'h03B5, 16'h2229,  // 0xE8
        16'h2261, 16'h00B1, 16'h2265, 16'h2264, 16'h2320, 16'h2321, 16'h00F7, 16'h2248,  // 0xF0
        16'h00B0, 16'h2219, 16'h00B7, 16'h221A, 16'h207F, 16'h00B2, 16'h25A0, 16'h00A0   // 0xF8
    };

    // Characters that CP437 lacks, each with a glyph that will do.
    localparam integer ALIASES = 18;
    localparam [ALIASES*24-1:0] ALIAS = {
        24'h03B2_E1, 24'h03BC_E6,                                       // beta, mu
        24'h2010_2D, 24'h2011_2D, 24'h2013_2D, 24'h2014_2D, 24'h2212_2D,    // dashes
        24'h2018_27, 24'h2019_27, 24'h201C_22, 24'h201D_22,             // quotes
        24'h256D_DA, 24'h256E_BF, 24'h256F_D9, 24'h2570_C0,             // round corners
        24'h25B6_10, 24'h25C0_11, 24'h25C6_04                           // triangles, diamond
    };

    // The glyphs for ` to ~ in the line-drawing set.
    localparam [31*8-1:0] LINES = {
        64'h04_B1_FE_FE_FE_FE_F8_F1, 64'hFE_FE_D9_BF_DA_C0_C5_C4,
        64'hC4_C4_C4_C4_C3_B4_C1_C2, 56'hB3_F3_F2_E3_FE_9C_FA
    };

    // All those characters lie in a few blocks of 128, and the ROM has a page for each.
    localparam [3:0] ASCII = 4'd0, DRAWING = 4'd1, UNKNOWN = 4'd15;

    function [10:0] address_of(input [20:0] character);
        reg [3:0] page;
        begin
            case ({character[20:7], 7'd0})
                21'h0000: page = ASCII;
                21'h0080: page = 4'd2;
                21'h0180: page = 4'd3;
                21'h0380: page = 4'd4;
                21'h2000: page = 4'd5;
                21'h2080: page = 4'd6;
                21'h2180: page = 4'd7;
                21'h2200: page = 4'd8;
                21'h2300: page = 4'd9;
                21'h2500: page = 4'd10;
                21'h2580: page = 4'd11;
                21'h2600: page = 4'd12;
                default:  page = UNKNOWN;
            endcase
            address_of = {page, character[6:0]};
        end
    endfunction

    // The ROM's contents, with address 0 lowest.
    function [2048*8-1:0] contents(input [7:0] elsewhere);
        integer i;
        begin
            contents = {2048{elsewhere}};
            for (i = 0; i < 127; i = i + 1) begin
                contents[8 * (128 * ASCII + i) +: 8]   = i[7:0];
                contents[8 * (128 * DRAWING + i) +: 8] = i[7:0];
            end
            for (i = 0; i < 31; i = i + 1) begin
                contents[8 * (128 * DRAWING + "~" - i) +: 8]               = LINES[8 * i +: 8];
                contents[8 * address_of({5'd0, PICTURES[16 * i +: 16]}) +: 8] = 8'h1F - i[7:0];
            end
            for (i = 0; i < 129; i = i + 1)
                contents[8 * address_of({5'd0, UPPER_HALF[16 * i +: 16]}) +: 8] = 8'hFF - i[7:0];
            for (i = 0; i < ALIASES; i = i + 1)
                contents[8 * address_of({5'd0, ALIAS[24 * i + 8 +: 16]}) +: 8] = ALIAS[24 * i +: 8];
        end
    endfunction

    wire [10:0] address = address_of(code);

    /* verilator lint_off PINCONNECTEMPTY */
    dual_port_ram #(.WORDS(2048), .INITIAL(contents(REPLACEMENT))) rom (
        .a_clk(clk), .a_en(1'b0), .a_we(1'b0), .a_addr(11'd0), .a_wdata(8'd0), .a_rdata(),
        .b_clk(clk), .b_rdata(glyph),
        .b_addr(address[10:7] == ASCII && draws_lines ? {DRAWING, address[6:0]} : address)
    );
    /* verilator lint_on PINCONNECTEMPTY */

    // Programs count on these widths to keep their columns straight.
    always @(posedge clk)
        casez (code)
            21'h0008?, 21'h0009?,                                   // C1 controls
            21'h0030?, 21'h0031?, 21'h0032?, 21'h0033?,             // combining accents
            21'h0034?, 21'h0035?, 21'h0036?,
            21'h0200B, 21'h0200C, 21'h0200D, 21'h0200E, 21'h0200F,  // joiners, direction marks
            21'h0FE0?, 21'h0FEFF:                                   // variation selectors, BOM
                width <= 2'd0;
            21'h03???, 21'h04???, 21'h05???, 21'h06???, 21'h07???,  // Chinese and Japanese
            21'h08???, 21'h09???, 21'h0F9??, 21'h0FA??, 21'h2????, 21'h3????,
            21'h0AC??, 21'h0AD??, 21'h0AE??, 21'h0AF??, 21'h0B???,  // Korean
            21'h0C???, {5'h00, 5'b11010, 11'b???????????},
            21'h0FF0?, 21'h0FF1?, 21'h0FF2?, 21'h0FF3?, 21'h0FF4?, 21'h0FF5?,   // full-width forms
            21'h1F3??, 21'h1F4??, 21'h1F5??, 21'h1F6??, 21'h1F9??:  // emoji
                width <= 2'd2;
            default:
                width <= 2'd1;
        endcase
endmodule

`default_nettype wire
