// SPDX-License-Identifier: MIT
// Character, red, green and blue pages: the CPU sees bytes, the display sees whole cells.
`default_nettype none

module text_vram #(
    parameter COLS             = 80,
    parameter ROWS             = 60,
    parameter ADDR_WIDTH       = $clog2(4 * COLS * ROWS),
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

    // Split the CPU's address by comparing it with the end of each page: no divider.
    localparam integer END_0 = CELLS, END_1 = 2 * CELLS, END_2 = 3 * CELLS, END_3 = 4 * CELLS;

    // address < limit. For a constant limit this is a few LUTs, where `<` takes a carry chain.
    // It holds if the limit has a 1 that the address lacks, above any bit where the reverse is so.
    function below(input [ADDR_WIDTH-1:0] address, input integer limit);
        reg [ADDR_WIDTH+31:0] under, over;
        integer n;
        begin
            under = ~{32'd0, address} & {{ADDR_WIDTH{1'b0}}, limit};
            over  = {32'd0, address} & ~{{ADDR_WIDTH{1'b0}}, limit};
            for (n = 1; n < ADDR_WIDTH; n = 2 * n) over = over | over >> n;
            below = |(under & ~over);
        end
    endfunction

    wire [3:0] below_end = {below(cpu_addr, END_3), below(cpu_addr, END_2),
                            below(cpu_addr, END_1), below(cpu_addr, END_0)};
    wire [3:0] cpu_page  = below_end & ~(below_end << 1);   // one-hot; none past the end

    wire [CELL_BITS-1:0] page_start = below_end[0] ? {CELL_BITS{1'b0}}    :
                                      below_end[1] ? END_0[CELL_BITS-1:0] :
                                      below_end[2] ? END_1[CELL_BITS-1:0] : END_2[CELL_BITS-1:0];
    wire [CELL_BITS-1:0] cpu_cell   = cpu_addr[CELL_BITS-1:0] - page_start;

    // A large page is kept in two banks: a power of two cells, and the rest. Left whole, 4800 bytes
    // become three 2K blocks, and choosing among three takes twice the LUTs of choosing among two.
    localparam integer BANKS      = CELLS > 4096 ? 2 : 1;
    localparam integer FIRST_SIZE = BANKS == 2 ? 1 << (CELL_BITS - 1) : CELLS;

    wire cpu_bank = BANKS == 2 && cpu_cell[CELL_BITS-1];
    reg  display_bank;
    always @(posedge clk) display_bank <= BANKS == 2 && vram_addr[CELL_BITS-1];

    genvar p, k;
    generate
        for (p = 0; p < 4; p = p + 1) begin : page
            for (k = 0; k < BANKS; k = k + 1) begin : bank
                localparam integer SIZE  = k == 0 ? FIRST_SIZE : CELLS - FIRST_SIZE;
                localparam integer BITS  = SIZE > 1 ? $clog2(SIZE) : 1;
                localparam [7:0]   DIGIT = "0" + p, LETTER = "a" + k;

                wire       selected = cpu_page[p] && cpu_bank == (k == 1);
                wire [7:0] display_byte, cpu_byte;

                text_vram_bank #(
                    .SIZE(SIZE), .BITS(BITS), .CPU_READ_LATENCY(CPU_READ_LATENCY),
                    .BLANK(p == 0 ? 8'h20 : 8'hFF),
                    .FILE(CONTENTS == "" ? "" : {CONTENTS, ".page", DIGIT, LETTER, ".memh"})
                ) bytes (
                    .clk(clk), .display_index(vram_addr[BITS-1:0]), .display_byte(display_byte),
                    .cpu_clk(cpu_clk), .selected(selected), .write(cpu_we && selected),
                    .cpu_index(cpu_cell[BITS-1:0]), .cpu_wdata(cpu_wdata), .cpu_byte(cpu_byte)
                );
            end

            wire [7:0] cpu_byte     = bank[0].cpu_byte | bank[BANKS-1].cpu_byte;
            wire [7:0] display_byte = display_bank ? bank[BANKS-1].display_byte
                                                   : bank[0].display_byte;
        end
    endgenerate

    assign vram_data = page[0].display_byte;
    assign r         = page[1].display_byte;
    assign g         = page[2].display_byte;
    assign b         = page[3].display_byte;
    assign cpu_rdata = page[0].cpu_byte | page[1].cpu_byte | page[2].cpu_byte | page[3].cpu_byte;
endmodule

// One dual-port memory. As a module of its own, Yosys fills it once for all the banks like it.
/* verilator lint_off DECLFILENAME */
module text_vram_bank #(
    parameter       SIZE             = 2,
    parameter       BITS             = 1,
    parameter       CPU_READ_LATENCY = 0,
    parameter [7:0] BLANK            = 8'h00,   // every byte at power-on, unless there is a file
    parameter       FILE             = ""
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
            (* ram_style = "block" *)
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

        // A file or a fill, never both: Yosys can lose a file that follows a fill.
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

    always @(posedge clk) display_byte <= ram.memory[display_index];
endmodule
/* verilator lint_on DECLFILENAME */

`default_nettype wire
