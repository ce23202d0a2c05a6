// SPDX-License-Identifier: MIT
// The console's cells, font and palette: a port for the CPU, and one on each for the beam.
`default_nettype none

module console_memory #(
    parameter CELLS      = 2000,
    parameter INDEX_BITS = 11,
    parameter FONT_FILE  = ""
) (
    input  wire                  cpu_clk,
    input  wire [3:0]            cpu_we,
    input  wire [13:2]           cpu_addr,
    input  wire [31:0]           cpu_wdata,
    output wire [31:0]           cpu_rdata,     // 0 for an address that is not here

    // Each of the three reads takes one clock.
    input  wire                  pixel_clk,
    input  wire [INDEX_BITS-1:0] cell_index,
    output wire [15:0]           cell_data,
    input  wire [11:0]           font_addr,
    output wire [7:0]            font_data,
    input  wire [3:0]            palette_index,
    output wire [23:0]           palette_data
);
    localparam [13:0] FONT = 14'h2000, PALETTE = 14'h3000;
    localparam [16*24-1:0] PC_COLOURS = {      // entry 15 first
        24'hFFFFFF, 24'hFFFF55, 24'hFF55FF, 24'hFF5555, 24'h55FFFF, 24'h55FF55, 24'h5555FF, 24'h555555,
        24'hAAAAAA, 24'hAA5500, 24'hAA00AA, 24'hAA0000, 24'h00AAAA, 24'h00AA00, 24'h0000AA, 24'h000000
    };

    // Two cells share a word. If their number is odd, the last word has only its lower half.
    localparam integer WORDS = (CELLS + 1) / 2, LAST_WORD = WORDS - 1;

    wire at_cells   = cpu_addr < WORDS[11:0];
    wire at_pair    = at_cells && (CELLS % 2 == 0 || cpu_addr != LAST_WORD[11:0]);
    wire at_font    = cpu_addr[13:12] == FONT[13:12];
    wire at_palette = cpu_addr[13:6] == PALETTE[13:6];

    wire [31:0] cells_word, font_word, pair;
    wire [23:0] palette_word;
    reg         is_upper;

    dual_port_ram #(.WORDS(WORDS), .LANES(4), .FILL({2{16'h0720}})) cells (
        .a_clk(cpu_clk), .a_en(at_cells), .a_we(cpu_we), .a_addr(cpu_addr[INDEX_BITS:2]),
        .a_wdata(cpu_wdata), .a_rdata(cells_word),
        .b_clk(pixel_clk), .b_addr(cell_index[INDEX_BITS-1:1]), .b_rdata(pair)
    );

    always @(posedge pixel_clk) is_upper <= cell_index[0];
    assign cell_data = is_upper ? pair[31:16] : pair[15:0];

    font_8x16 #(.FONT_FILE(FONT_FILE)) font (
        .a_clk(cpu_clk), .a_we(at_font ? cpu_we : 4'b0000), .a_addr(cpu_addr[11:2]),
        .a_wdata(cpu_wdata), .a_rdata(font_word),
        .b_clk(pixel_clk), .b_addr(font_addr), .b_rdata(font_data)
    );

    dual_port_ram #(.WORDS(16), .LANES(3), .INITIAL(PC_COLOURS)) palette (
        .a_clk(cpu_clk), .a_en(at_palette), .a_we(cpu_we[2:0]), .a_addr(cpu_addr[5:2]),
        .a_wdata(cpu_wdata[23:0]), .a_rdata(palette_word),
        .b_clk(pixel_clk), .b_addr(palette_index), .b_rdata(palette_data)
    );

    reg from_cells, from_pair, from_font, from_palette;

    always @(posedge cpu_clk)
        {from_cells, from_pair, from_font, from_palette} <= {at_cells, at_pair, at_font, at_palette};

    assign cpu_rdata = cells_word & {{16{from_pair}}, {16{from_cells}}}
                     | font_word & {32{from_font}}
                     | {8'h00, palette_word & {24{from_palette}}};
endmodule

`default_nettype wire
