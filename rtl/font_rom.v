// SPDX-License-Identifier: MIT
// A row of a glyph, one clock after it is asked for. The top bit is the leftmost pixel.
`default_nettype none

module font_rom #(
    parameter CHAR_WIDTH  = 8,      // pixels across a glyph: 2 to 32
    parameter CHAR_HEIGHT = 8,      // rows in a glyph: 2 to 64
    parameter GLYPHS      = 128,    // 128 or 256
    parameter FONT_FILE   = ""      // for $readmemh, from `tvram font`. "": the built-in 8x8 font
) (
    input  wire                           clk,
    input  wire [$clog2(GLYPHS)-1:0]      char_code,
    input  wire [$clog2(CHAR_HEIGHT)-1:0] row,
    output reg  [CHAR_WIDTH-1:0]          font_data
);
    localparam integer WORDS     = GLYPHS * CHAR_HEIGHT;
    localparam integer ADDR_BITS = $clog2(WORDS);
    localparam integer CODE_BITS = $clog2(GLYPHS);
    localparam integer ROW_BITS  = $clog2(CHAR_HEIGHT);
    localparam integer HEIGHT    = CHAR_HEIGHT;

    // The built-in font, codes 0x20 to 0x7F: a glyph a line, its top row first.
    localparam [96*64-1:0] BUILT_IN = {
        // BEGIN GLYPHS: `make font` writes these from fonts/8x8.txt
        64'h00_00_00_00_00_00_00_00,  // 0x20 ' '
        64'h18_18_18_18_18_00_18_00,  // 0x21 '!'
        64'h66_66_22_00_00_00_00_00,  // 0x22 '"'
        64'h24_24_FF_24_FF_24_24_00,  // 0x23 '#'
        64'h18_3E_60_3C_06_7C_18_00,  // 0x24 '$'
        64'h63_96_6C_18_36_69_C6_00,  // 0x25 '%'
        64'h38_6C_68_30_DA_CC_76_00,  // 0x26 '&'
        64'h18_18_10_00_00_00_00_00,  // 0x27 '''
        64'h0C_18_30_30_30_18_0C_00,  // 0x28 '('
        64'h30_18_0C_0C_0C_18_30_00,  // 0x29 ')'
        64'h00_66_18_FF_18_66_00_00,  // 0x2A '*'
        64'h00_18_18_7E_18_18_00_00,  // 0x2B '+'
        64'h00_00_00_00_00_18_18_30,  // 0x2C ','
        64'h00_00_00_7E_00_00_00_00,  // 0x2D '-'
        64'h00_00_00_00_00_18_18_00,  // 0x2E '.'
        64'h03_06_0C_18_30_60_C0_00,  // 0x2F '/'
        64'h38_6C_C6_D6_C6_6C_38_00,  // 0x30 '0'
        64'h18_38_58_18_18_18_7E_00,  // 0x31 '1'
        64'h3C_46_06_0C_18_30_7E_00,  // 0x32 '2'
        64'h7C_06_06_3C_06_06_7C_00,  // 0x33 '3'
        64'h18_30_60_6C_7E_0C_0C_00,  // 0x34 '4'
        64'h7E_60_60_7C_06_06_7C_00,  // 0x35 '5'
        64'h1C_30_60_7C_66_66_3C_00,  // 0x36 '6'
        64'h7E_06_0C_0C_18_18_18_00,  // 0x37 '7'
        64'h3C_66_66_3C_66_66_3C_00,  // 0x38 '8'
        64'h3C_66_66_3E_06_0C_38_00,  // 0x39 '9'
        64'h00_00_18_18_00_18_18_00,  // 0x3A ':'
        64'h00_00_18_18_00_18_18_30,  // 0x3B ';'
        64'h00_06_1C_70_1C_06_00_00,  // 0x3C '<'
        64'h00_00_7E_00_7E_00_00_00,  // 0x3D '='
        64'h00_60_38_0E_38_60_00_00,  // 0x3E '>'
        64'h3C_46_06_1C_18_00_18_00,  // 0x3F '?'
        64'h7C_C6_CE_D6_D6_CE_C0_7C,  // 0x40 '@'
        64'h3C_66_66_66_7E_66_66_00,  // 0x41 'A'
        64'h7C_66_66_7C_66_66_7C_00,  // 0x42 'B'
        64'h3E_60_60_60_60_60_3E_00,  // 0x43 'C'
        64'h7C_66_66_66_66_66_7C_00,  // 0x44 'D'
        64'h7E_60_60_7C_60_60_7E_00,  // 0x45 'E'
        64'h7E_60_60_7C_60_60_60_00,  // 0x46 'F'
        64'h3E_60_60_6E_66_66_3E_00,  // 0x47 'G'
        64'h66_66_66_7E_66_66_66_00,  // 0x48 'H'
        64'h3C_18_18_18_18_18_3C_00,  // 0x49 'I'
        64'h1E_06_06_06_06_46_3C_00,  // 0x4A 'J'
        64'h66_66_6C_78_6C_66_66_00,  // 0x4B 'K'
        64'h60_60_60_60_60_60_7E_00,  // 0x4C 'L'
        64'hC6_EE_FE_D6_D6_C6_C6_00,  // 0x4D 'M'
        64'h66_66_76_7E_6E_66_66_00,  // 0x4E 'N'
        64'h3C_66_66_66_66_66_3C_00,  // 0x4F 'O'
        64'h7C_66_66_66_7C_60_60_00,  // 0x50 'P'
        64'h3C_66_66_66_66_66_3C_0E,  // 0x51 'Q'
        64'h7C_66_66_7C_6C_66_66_00,  // 0x52 'R'
        64'h3E_60_60_3C_06_06_7C_00,  // 0x53 'S'
        64'h7E_18_18_18_18_18_18_00,  // 0x54 'T'
        64'h66_66_66_66_66_66_3C_00,  // 0x55 'U'
        64'h66_66_66_66_24_3C_18_00,  // 0x56 'V'
        64'hC6_C6_D6_D6_FE_EE_44_00,  // 0x57 'W'
        64'h66_66_3C_18_3C_66_66_00,  // 0x58 'X'
        64'h66_66_66_3C_18_18_18_00,  // 0x59 'Y'
        64'h7E_06_0C_18_30_60_7E_00,  // 0x5A 'Z'
        64'h3C_30_30_30_30_30_3C_00,  // 0x5B '['
        64'hC0_60_30_18_0C_06_03_00,  // 0x5C '\'
        64'h3C_0C_0C_0C_0C_0C_3C_00,  // 0x5D ']'
        64'h18_3C_66_00_00_00_00_00,  // 0x5E '^'
        64'h00_00_00_00_00_00_00_FF,  // 0x5F '_'
        64'h30_18_00_00_00_00_00_00,  // 0x60 '`'
        64'h00_00_3C_06_3E_66_3E_00,  // 0x61 'a'
        64'h60_60_7C_66_66_66_7C_00,  // 0x62 'b'
        64'h00_00_3E_60_60_60_3E_00,  // 0x63 'c'
        64'h06_06_3E_66_66_66_3E_00,  // 0x64 'd'
        64'h00_00_3C_66_7E_60_3E_00,  // 0x65 'e'
        64'h1E_30_7C_30_30_30_30_00,  // 0x66 'f'
        64'h00_00_3E_66_66_3E_06_3C,  // 0x67 'g'
        64'h60_60_7C_66_66_66_66_00,  // 0x68 'h'
        64'h18_00_78_18_18_18_7E_00,  // 0x69 'i'
        64'h0C_00_3C_0C_0C_0C_0C_78,  // 0x6A 'j'
        64'h60_60_66_6C_78_6C_66_00,  // 0x6B 'k'
        64'h78_18_18_18_18_18_0E_00,  // 0x6C 'l'
        64'h00_00_FC_D6_D6_D6_D6_00,  // 0x6D 'm'
        64'h00_00_7C_66_66_66_66_00,  // 0x6E 'n'
        64'h00_00_3C_66_66_66_3C_00,  // 0x6F 'o'
        64'h00_00_7C_66_66_7C_60_60,  // 0x70 'p'
        64'h00_00_3E_66_66_3E_06_06,  // 0x71 'q'
        64'h00_00_6E_70_60_60_60_00,  // 0x72 'r'
        64'h00_00_3E_60_3C_06_7C_00,  // 0x73 's'
        64'h00_30_7E_30_30_30_1E_00,  // 0x74 't'
        64'h00_00_66_66_66_66_3E_00,  // 0x75 'u'
        64'h00_00_66_66_66_3C_18_00,  // 0x76 'v'
        64'h00_00_C6_D6_D6_D6_6C_00,  // 0x77 'w'
        64'h00_00_66_3C_18_3C_66_00,  // 0x78 'x'
        64'h00_00_66_66_66_3E_06_3C,  // 0x79 'y'
        64'h00_00_7E_0C_18_30_7E_00,  // 0x7A 'z'
        64'h0E_18_18_70_18_18_0E_00,  // 0x7B '{'
        64'h18_18_18_18_18_18_18_18,  // 0x7C '|'
        64'h70_18_18_0E_18_18_70_00,  // 0x7D '}'
        64'h00_71_DB_8E_00_00_00_00,  // 0x7E '~'
        // END GLYPHS
        64'h00_00_00_00_00_00_00_00   // 0x7F
    };

    (* ram_style = "block" *)
    reg [CHAR_WIDTH-1:0] memory [0:WORDS-1];

    wire [ADDR_BITS-1:0] address;
    always @(posedge clk) font_data <= memory[address];

    generate
        if (GLYPHS != 128 && GLYPHS != 256) begin : bad_count
            ERROR_GLYPHS_must_be_128_or_256 stop ();
        end
        if (CHAR_WIDTH < 2 || CHAR_WIDTH > 32 || CHAR_HEIGHT < 2 || CHAR_HEIGHT > 64)
        begin : bad_cell
            ERROR_a_cell_must_be_from_2x2_to_32x64 stop ();
        end

        if (HEIGHT == 1 << ROW_BITS) begin : joined
            assign address = {char_code, row};
        end else begin : packed_rows
            assign address = {{ROW_BITS{1'b0}}, char_code} * HEIGHT[ADDR_BITS-1:0] +
                             {{CODE_BITS{1'b0}}, row};
        end

        if (FONT_FILE != "") begin : from_file
            initial $readmemh(FONT_FILE, memory);
`ifndef SYNTHESIS
            // Simulators only warn of a missing or short file. Read it again over a marker bit.
            reg [CHAR_WIDTH:0] marked [0:WORDS-1];
            integer i, unread;
            initial begin
                for (i = 0; i < WORDS; i = i + 1) marked[i] = 1 << CHAR_WIDTH;
                $readmemh(FONT_FILE, marked);
                unread = 0;
                for (i = 0; i < WORDS; i = i + 1) if (marked[i][CHAR_WIDTH]) unread = unread + 1;
                if (unread != 0) begin
                    $display("ERROR: FONT_FILE %0s is missing or short: it lacks %0d of %0d words",
                             FONT_FILE, unread, WORDS);
`ifdef __ICARUS__
                    $fatal;
`else
                    $stop;
`endif
                end
            end
`endif
        end else if (CHAR_WIDTH == 8 && CHAR_HEIGHT == 8) begin : built_in
            // One long loop over one constant: a loop per glyph would be unrolled by Verilator.
            integer word;
            initial
                for (word = 0; word < WORDS; word = word + 1)
                    memory[word] = word < 8 * 32 || word >= 8 * 128
                        ? 8'h00 : BUILT_IN[8 * (8 * 128 - 1 - word) +: 8];
        end else begin : no_font
            ERROR_a_cell_other_than_8x8_needs_a_FONT_FILE stop ();
        end
    endgenerate
endmodule

`default_nettype wire
