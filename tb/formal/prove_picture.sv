// SPDX-License-Identifier: MIT
// text_vram_top, whole: every pixel at the pins is the font's bit in its cell's colour.
// A clock that is 1 rises in this step: see maps/edges.techmap.
`default_nettype none
/* verilator lint_off SYNCASYNCNET */    // a cover samples the reset

module prove_picture #(
    parameter H_ACTIVE = 640, H_FRONT_PORCH = 16, H_SYNC_PULSE = 96, H_BACK_PORCH = 48,
    parameter V_ACTIVE = 480, V_FRONT_PORCH = 10, V_SYNC_PULSE = 2,  V_BACK_PORCH = 33,
    parameter H_SYNC_POL = 0, V_SYNC_POL = 0,
    parameter CHAR_WIDTH = 8, CHAR_HEIGHT = 8, GLYPHS = 128, CPU_READ_LATENCY = 0,
    parameter COLS       = H_ACTIVE / CHAR_WIDTH,
    parameter ROWS       = V_ACTIVE / CHAR_HEIGHT,
    parameter ADDR_WIDTH = $clog2(4 * COLS * ROWS)
) (
    input  wire                  pixel_clk, rst_n, cpu_clk, cpu_we,
    input  wire [ADDR_WIDTH-1:0] cpu_addr,
    input  wire [7:0]            cpu_wdata,
    output wire [7:0]            cpu_rdata
);
    localparam CELLS    = COLS * ROWS, CELL_BITS = CELLS > 1 ? $clog2(CELLS) : 1;
    localparam DOT_BITS = $clog2(CHAR_WIDTH), LINE_BITS = $clog2(CHAR_HEIGHT);

    wire       hsync, vsync, pixel_en, pixel_data;
    wire [7:0] pixel_r, pixel_g, pixel_b;

    text_vram_top #(
        .H_ACTIVE(H_ACTIVE), .H_FRONT_PORCH(H_FRONT_PORCH),
        .H_SYNC_PULSE(H_SYNC_PULSE), .H_BACK_PORCH(H_BACK_PORCH),
        .V_ACTIVE(V_ACTIVE), .V_FRONT_PORCH(V_FRONT_PORCH),
        .V_SYNC_PULSE(V_SYNC_PULSE), .V_BACK_PORCH(V_BACK_PORCH),
        .H_SYNC_POL(H_SYNC_POL), .V_SYNC_POL(V_SYNC_POL),
        .CHAR_WIDTH(CHAR_WIDTH), .CHAR_HEIGHT(CHAR_HEIGHT), .GLYPHS(GLYPHS),
        .CPU_READ_LATENCY(CPU_READ_LATENCY), .FONT_FILE("/dev/null")
    ) dut (.*);

    /* verilator lint_off UNDRIVEN */
    // The solver picks the cell to watch, so what holds for it holds for every cell.
    (* anyconst *) reg [CELL_BITS-1:0] watched;

    // The font, as its file is laid out. scripts/formal makes this dut's font memory.
    reg [CHAR_WIDTH-1:0] font [0:GLYPHS*CHAR_HEIGHT-1];

    // For induction: a stopped clock hides the pipeline for ever. Nothing inside VRAM is named.
    (* hierconn *) wire [11:0]           \dut.timing.pixel_x , \dut.timing.pixel_y ;
    (* hierconn *) wire                  \dut.timing.y_active , \dut.s1_in_grid , \dut.s2_in_grid ,
                                         \dut.s0_hsync , \dut.s0_vsync , \dut.s0_enable ,
                                         \dut.s1_hsync , \dut.s1_vsync , \dut.s1_enable ,
                                         \dut.s2_hsync , \dut.s2_vsync , \dut.s2_enable ;
    (* hierconn *) wire [CELL_BITS-1:0]  \dut.s0_cell ;
    (* hierconn *) wire [DOT_BITS-1:0]   \dut.s0_bit , \dut.s1_bit , \dut.s2_bit ;
    (* hierconn *) wire [LINE_BITS-1:0]  \dut.s0_row , \dut.s1_row ;
    (* hierconn *) wire [7:0]            \dut.s1_char ;
    (* hierconn *) wire [23:0]           \dut.s1_colour , \dut.s2_colour ;
    (* hierconn *) wire [CHAR_WIDTH-1:0] \dut.s2_glyph_row ;
    /* verilator lint_on UNDRIVEN */

    always @* the_cell_exists: assume (32'(watched) < CELLS);

    wire [11:0] x, y;
    wire [3:1]  visible_ago;
    wire [23:0] colour = {pixel_r, pixel_g, pixel_b};
    wire        black  = !pixel_data && colour == 0;

    beam #(
        H_ACTIVE, H_FRONT_PORCH, H_SYNC_PULSE, H_BACK_PORCH,
        V_ACTIVE, V_FRONT_PORCH, V_SYNC_PULSE, V_BACK_PORCH, H_SYNC_POL, V_SYNC_POL, 3
    ) beam (
        .*, .clk(pixel_clk), .core_x(\dut.timing.pixel_x ), .core_y(\dut.timing.pixel_y ),
        .core_y_active(\dut.timing.y_active ),
        .core_stages({\dut.s2_hsync , \dut.s2_vsync , \dut.s2_enable ,
                      \dut.s1_hsync , \dut.s1_vsync , \dut.s1_enable ,
                      \dut.s0_hsync , \dut.s0_vsync , \dut.s0_enable })
    );

    // What VRAM holds for the cell. scripts/formal points this twin at dut's memories, whatever
    // their names and shapes, and turns its registers into wires.
    wire [31:0] in_memory;

    /* verilator lint_off PINMISSING */
    text_vram #(.COLS(COLS), .ROWS(ROWS), .CPU_READ_LATENCY(CPU_READ_LATENCY)) twin (
        .clk(1'b0), .vram_addr(ADDR_WIDTH'(watched)), .vram_data(in_memory[31:24]),
        .r(in_memory[23:16]), .g(in_memory[15:8]), .b(in_memory[7:0]),
        .cpu_clk(1'b0), .cpu_we(1'b0), .cpu_addr(ADDR_WIDTH'(0)), .cpu_wdata(8'h00)
    );
    /* verilator lint_on PINMISSING */

    // What it must hold: {character, red, green, blue}.
    wire [31:0] contents;
    wire [3:0]  lanes;
    wire        changing, written;

    for (genvar page = 0; page < 4; page++) begin : pages
        assign lanes[3-page] = cpu_we && 32'(cpu_addr) == page * CELLS + 32'(watched);
    end

    ghost_word #(4) ghost (.*, .clk(cpu_clk), .wdata({4{cpu_wdata}}));

    // Where the beam is in the grid.
    wire [11:0]          column  = x / 12'(CHAR_WIDTH), row = y / 12'(CHAR_HEIGHT);
    wire [DOT_BITS-1:0]  dot     = DOT_BITS'(12'(CHAR_WIDTH - 1) - x % 12'(CHAR_WIDTH));
    wire [LINE_BITS-1:0] line    = LINE_BITS'(y % 12'(CHAR_HEIGHT));
    wire                 in_grid = column < 12'(COLS) && row < 12'(ROWS);
    wire [CELL_BITS-1:0] place   = CELL_BITS'(32'(row) * COLS + (in_grid ? 32'(column) : COLS));

    // A pixel is due three clocks later, drawn from what its cell held as the beam passed. A cell
    // that is written at that very edge may show wrong, once.
    reg [3:1]            in_grid_ago, watched_ago, written_ago;
    reg [31:0]           contents_1;
    reg [LINE_BITS-1:0]  line_1;
    reg [DOT_BITS-1:0]   dot_1, dot_2;
    reg [CHAR_WIDTH-1:0] glyph_row_2;
    reg [23:0]           colour_2, colour_3;
    reg                  bit_3;

    always @(posedge pixel_clk or negedge rst_n)
        if (!rst_n)
            {in_grid_ago, watched_ago} <= 0;
        else begin
            in_grid_ago <= {in_grid_ago[2:1], in_grid};
            watched_ago <= {watched_ago[2:1], in_grid && place == watched && !changing};
        end

    always @(posedge pixel_clk) begin
        {contents_1, line_1, dot_1} <= {contents, line, dot};
        glyph_row_2       <= font[32'(contents_1[31:24]) % GLYPHS * CHAR_HEIGHT + 32'(line_1)];
        {colour_2, dot_2} <= {contents_1[23:0], dot_1};
        {colour_3, bit_3} <= {colour_2, glyph_row_2[dot_2]};
        written_ago       <= {written_ago[2:1], written};
    end

    always @* begin
        if (watched_ago[3]) begin
            pixel_is_the_fonts_bit: assert (pixel_data == bit_3);
            colour_is_the_cells:    assert (colour == (bit_3 ? colour_3 : 0));
        end
        if (!in_grid_ago[3]) off_the_grid_is_black: assert (black);
    end

    // The core keeps its place off the grid too, where the next line or frame depends on it.
    always @* begin
        if (row < 12'(ROWS)) helper_cell: assert (\dut.s0_cell == place);
        if (in_grid || CHAR_WIDTH != 1 << DOT_BITS)
            helper_dot: assert (\dut.s0_bit == (in_grid ? dot : DOT_BITS'(CHAR_WIDTH - 1)));
        helper_line: assert (\dut.s0_row == line);
        helper_grid: assert ({\dut.s2_in_grid , \dut.s1_in_grid } == in_grid_ago[2:1]
                             && (in_grid_ago & ~visible_ago[3:1]) == 0
                             && (watched_ago & ~in_grid_ago) == 0);
        if (watched_ago[1])
            helper_fetch: assert ({\dut.s1_char , \dut.s1_colour , \dut.s1_row , \dut.s1_bit }
                                  == {contents_1, line_1, dot_1}
                                  && 32'(line_1) < CHAR_HEIGHT && 32'(dot_1) < CHAR_WIDTH);
        if (watched_ago[2])
            helper_glyph: assert ({\dut.s2_glyph_row , \dut.s2_colour , \dut.s2_bit }
                                  == {glyph_row_2, colour_2, dot_2} && 32'(dot_2) < CHAR_WIDTH);
    end

    wire pulsed;
    reset_pulse pulse (.*, .clk(pixel_clk));

    always @* begin
        a_written_cell_shows:    cover (watched_ago[3] && written_ago[3] && colour == 24'h123456);
        an_unwritten_cell_shows: cover (watched_ago[3] && !written && colour == 24'h654321);
        a_clear_bit_shows:       cover (watched_ago[3] && !bit_3 && colour_3 != 0);
        a_pixel_follows_a_pulse: cover (watched_ago[3] && pixel_data && pulsed);
    end
endmodule
