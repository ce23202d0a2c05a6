// SPDX-License-Identifier: MIT
// The screen's memory: four pages, for the character, red, green and blue of each cell.
// The CPU sees one long row of bytes. The display reads all four pages at once.
`default_nettype none

module text_vram #(
    parameter COLS             = 80,    // cells across
    parameter ROWS             = 60,    // cells down
    parameter ADDR_WIDTH       = $clog2(4 * COLS * ROWS),   // bits of an address; more will do
    parameter CPU_READ_LATENCY = 0,     // 0: combinational. 1: registered, as block RAM needs
    parameter CONTENTS         = ""     // prefix of the files from `tvram contents`. "": blank
) (
    // Display port: the cell at a page 0 address, one clock later.
    input  wire                  clk,
    /* verilator lint_off UNUSED */     // a page 0 address leaves the top bits clear
    input  wire [ADDR_WIDTH-1:0] vram_addr,
    /* verilator lint_on UNUSED */
    output wire [7:0]            vram_data,
    output wire [7:0]            r,
    output wire [7:0]            g,
    output wire [7:0]            b,

    // CPU port: address = page * COLS * ROWS + row * COLS + column.
    input  wire                  cpu_clk,
    input  wire                  cpu_we,
    input  wire [ADDR_WIDTH-1:0] cpu_addr,
    input  wire [7:0]            cpu_wdata,
    output wire [7:0]            cpu_rdata
);
    localparam integer CELLS     = COLS * ROWS;
    localparam integer CELL_BITS = CELLS > 1 ? $clog2(CELLS) : 1;

    generate
        if (COLS < 1 || ROWS < 1) begin : bad_grid
            ERROR_COLS_and_ROWS_must_be_at_least_1 stop ();
        end
        if (ADDR_WIDTH < $clog2(4 * CELLS)) begin : bad_width
            ERROR_ADDR_WIDTH_is_too_small_for_4_x_COLS_x_ROWS_bytes stop ();
        end
        if (CPU_READ_LATENCY != 0 && CPU_READ_LATENCY != 1) begin : bad_latency
            ERROR_CPU_READ_LATENCY_must_be_0_or_1 stop ();
        end
    endgenerate

    // Comparing the CPU's address with the end of each page finds its page with no divider.
    localparam integer END_0 = CELLS, END_1 = 2 * CELLS, END_2 = 3 * CELLS, END_3 = 4 * CELLS;

    /* verilator lint_off WIDTH */
    wire [3:0] below_end = {cpu_addr < END_3, cpu_addr < END_2, cpu_addr < END_1, cpu_addr < END_0};

    // A bit for each page. Past the last page none is set: writes do nothing, and reads give 0.
    wire [3:0] cpu_page = below_end[0] ? 4'b0001 :
                          below_end[1] ? 4'b0010 :
                          below_end[2] ? 4'b0100 :
                          below_end[3] ? 4'b1000 : 4'b0000;

    wire [CELL_BITS-1:0] page_start = below_end[0] ? 0     :
                                      below_end[1] ? END_0 :
                                      below_end[2] ? END_1 : END_2;
    wire [CELL_BITS-1:0] cpu_cell   = cpu_addr - page_start;
    /* verilator lint_on WIDTH */

    genvar p;
    generate
        for (p = 0; p < 4; p = p + 1) begin : page
            localparam [7:0] DIGIT = "0" + p;

            wire       selected = cpu_page[p];
            wire [7:0] display_byte, cpu_byte;

            text_vram_page #(
                .CELLS(CELLS), .CELL_BITS(CELL_BITS), .CPU_READ_LATENCY(CPU_READ_LATENCY),
                .BLANK(p == 0 ? 8'h20 : 8'hFF),     // white spaces
                .PREFIX(CONTENTS == "" ? "" : {CONTENTS, ".page", DIGIT})
            ) cells (
                .clk(clk), .display_cell(vram_addr[CELL_BITS-1:0]), .display_byte(display_byte),
                .cpu_clk(cpu_clk), .selected(selected), .write(cpu_we && selected),
                .cpu_cell(cpu_cell), .cpu_wdata(cpu_wdata), .cpu_byte(cpu_byte)
            );
        end
    endgenerate

    assign vram_data = page[0].display_byte;
    assign r         = page[1].display_byte;
    assign g         = page[2].display_byte;
    assign b         = page[3].display_byte;
    assign cpu_rdata = page[0].cpu_byte | page[1].cpu_byte | page[2].cpu_byte | page[3].cpu_byte;
endmodule

// One page. It acts as one text_vram_bank, and up to 4096 cells it is one. A larger page is two:
// a power of two cells, and the rest. Left whole, 4800 bytes become three 2K blocks of RAM, and
// choosing among three takes twice the LUTs of choosing among two.
/* verilator lint_off DECLFILENAME */
module text_vram_page #(
    parameter       CELLS            = 2,       // bytes in the page
    parameter       CELL_BITS        = 1,       // bits of a cell's number
    parameter       CPU_READ_LATENCY = 0,       // as for text_vram
    parameter [7:0] BLANK            = 8'h00,   // every byte at power-on, unless there are files
    parameter       PREFIX           = ""       // the banks' files are PREFIXa.memh and PREFIXb.memh
) (
    input  wire                 clk,
    input  wire [CELL_BITS-1:0] display_cell,
    output wire [7:0]           display_byte,

    input  wire                 cpu_clk,
    input  wire                 selected,
    input  wire                 write,
    input  wire [CELL_BITS-1:0] cpu_cell,
    input  wire [7:0]           cpu_wdata,
    output wire [7:0]           cpu_byte        // 0 unless selected
);
    localparam integer BANKS      = CELLS > 4096 ? 2 : 1;
    localparam integer FIRST_SIZE = BANKS == 2 ? 1 << (CELL_BITS - 1) : CELLS;

    // The top bit of a cell's number is its bank.
    wire cpu_bank = BANKS == 2 && cpu_cell[CELL_BITS-1];
    reg  display_bank;
    always @(posedge clk) display_bank <= BANKS == 2 && display_cell[CELL_BITS-1];

    genvar k;
    generate
        for (k = 0; k < BANKS; k = k + 1) begin : bank
            localparam integer SIZE   = k == 0 ? FIRST_SIZE : CELLS - FIRST_SIZE;
            localparam integer BITS   = SIZE > 1 ? $clog2(SIZE) : 1;
            localparam [7:0]   LETTER = "a" + k;

            wire       here = cpu_bank == (k == 1);
            wire [7:0] to_display, to_cpu;

            text_vram_bank #(
                .SIZE(SIZE), .BITS(BITS), .CPU_READ_LATENCY(CPU_READ_LATENCY), .BLANK(BLANK),
                .FILE(PREFIX == "" ? "" : {PREFIX, LETTER, ".memh"})
            ) bytes (
                .clk(clk), .display_index(display_cell[BITS-1:0]), .display_byte(to_display),
                .cpu_clk(cpu_clk), .selected(selected && here), .write(write && here),
                .cpu_index(cpu_cell[BITS-1:0]), .cpu_wdata(cpu_wdata), .cpu_byte(to_cpu)
            );
        end
    endgenerate

    assign display_byte = display_bank ? bank[BANKS-1].to_display : bank[0].to_display;
    assign cpu_byte     = bank[0].to_cpu | bank[BANKS-1].to_cpu;
endmodule

// One dual-port memory: the display reads it, and the CPU reads and writes it.
module text_vram_bank #(
    parameter       SIZE             = 2,       // bytes
    parameter       BITS             = 1,       // bits of an index
    parameter       CPU_READ_LATENCY = 0,       // as for text_vram
    parameter [7:0] BLANK            = 8'h00,   // every byte at power-on, unless there is a file
    parameter       FILE             = ""       // for $readmemh
) (
    input  wire            clk,
    input  wire [BITS-1:0] display_index,
    output reg  [7:0]      display_byte,

    input  wire            cpu_clk,
    input  wire            selected,
    input  wire            write,
    input  wire [BITS-1:0] cpu_index,
    input  wire [7:0]      cpu_wdata,
    output wire [7:0]      cpu_byte     // 0 unless selected
);
    generate
        if (CPU_READ_LATENCY == 0) begin : ram
            reg [7:0] memory [0:SIZE-1];
            always @(posedge cpu_clk) if (write) memory[cpu_index] <= cpu_wdata;
            assign cpu_byte = selected ? memory[cpu_index] : 8'h00;
        end else begin : ram
            // no_rw_check: the display may misread a byte as it is written. To prevent that when
            // both clocks are the same, Yosys would keep two copies of the memory.
            (* ram_style = "block", no_rw_check *)
            reg [7:0] memory [0:SIZE-1];
            reg [7:0] data;
            reg       addressed;
            initial addressed = 1'b0;
            always @(posedge cpu_clk) begin
                addressed <= selected;
                if (write) begin
                    memory[cpu_index] <= cpu_wdata;
                    data              <= cpu_wdata;     // block RAM's write-through mode
                end else
                    data <= memory[cpu_index];
            end
            assign cpu_byte = addressed ? data : 8'h00;
        end
    endgenerate

    always @(posedge clk) display_byte <= ram.memory[display_index];

    // At power-on: a file or a fill, never both, for Yosys can lose a file that follows a fill.
    generate
        if (FILE != "") begin : from_file
            initial $readmemh(FILE, ram.memory);
`ifndef SYNTHESIS
            // Simulators only warn of a missing or short file. Read it again over a marker bit.
            reg [8:0] marked [0:SIZE-1];
            initial begin
                marked[SIZE-1] = 9'h100;
                $readmemh(FILE, marked);
                if (marked[SIZE-1][8]) begin
                    $display("ERROR: CONTENTS %0s is missing or short: it needs %0d bytes",
                             FILE, SIZE);
`ifdef __ICARUS__
                    $fatal;
`else
                    $stop;
`endif
                end
            end
`endif
        end else begin : blank
`ifdef SYNTHESIS
            // Many short loops: Yosys reads one long loop more slowly.
            genvar start;
            for (start = 0; start < SIZE; start = start + 64) begin : power_on
                integer i;
                initial for (i = start; i < start + 64 && i < SIZE; i = i + 1) ram.memory[i] = BLANK;
            end
`else
            integer i;
            initial for (i = 0; i < SIZE; i = i + 1) ram.memory[i] = BLANK;
`endif
        end
    endgenerate
endmodule
/* verilator lint_on DECLFILENAME */

`default_nettype wire
