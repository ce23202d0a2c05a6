// SPDX-License-Identifier: MIT
// Prints characters on the main core, through its CPU port. Long lines wrap, and the screen scrolls.
`default_nettype none

module text_writer #(
    parameter COLS       = 80,      // all three as the core's
    parameter ROWS       = 60,
    parameter ADDR_WIDTH = $clog2(4 * COLS * ROWS)
) (
    input  wire                  clk,       // the core's cpu_clk
    input  wire                  rst_n,     // goes home, and clears nothing

    input  wire                  valid,     // a character is taken when valid and ready are high
    output wire                  ready,
    input  wire [7:0]            character,
    input  wire [23:0]           colour,    // RRGGBB

    output wire                  cpu_we,
    output wire [ADDR_WIDTH-1:0] cpu_addr,
    output wire [7:0]            cpu_wdata,
    input  wire [7:0]            cpu_rdata  // of either latency
);
    localparam [7:0] NOTHING = 8'h00, BACKSPACE = 8'h08, TAB = 8'h09, NEW_LINE = 8'h0A,
                     CLEAR = 8'h0C, RETURN = 8'h0D, HOME = 8'h1E,
                     GO_TO = 8'h1F;         // the next two bytes are a column and a row

    localparam integer CELLS = COLS * ROWS, LAST_COL = COLS - 1, LAST_ROW = ROWS - 1;

    generate
        if (COLS < 1 || COLS > 256 || ROWS < 1 || ROWS > 256) begin : bad_grid
            ERROR_COLS_and_ROWS_must_be_from_1_to_256 stop ();
        end
        if (ADDR_WIDTH < $clog2(4 * CELLS)) begin : bad_width
            ERROR_ADDR_WIDTH_is_too_small_for_4_x_COLS_x_ROWS_bytes stop ();
        end
    endgenerate

    localparam [2:0] TAKE = 0, TAKE_COL = 1, TAKE_ROW = 2, OBEY = 3, PRINT = 4,
                     ASK = 5, READ = 6, WRITE = 7;  // one byte of a sweep that scrolls or clears

    reg [2:0]                 state = OBEY; // so that nothing is written before the first reset
    reg [31:0]                bytes;        // the character, red, green and blue: one for each page
    reg [$clog2(COLS+8)-1:0]  col;          // past the edge once a line is full
    reg [$clog2(ROWS+1)-1:0]  row;
    reg [ADDR_WIDTH-1:0]      address;
    reg [7:0]                 swept;
    reg                       is_clearing;

    // The counters are no wider than the grid needs, and all that is put in them fits.
    /* verilator lint_off WIDTH */
    wire [7:0] code     = bytes[31:24];
    wire       is_full  = col > LAST_COL;
    wire       is_blank = is_clearing || address >= CELLS - COLS && address < CELLS;

    assign ready     = state == TAKE || state == TAKE_COL || state == TAKE_ROW;
    assign cpu_we    = state == PRINT || state == WRITE;
    assign cpu_addr  = cpu_we ? address : address + COLS;
    assign cpu_wdata = state == PRINT ? code : swept;

    task start_sweep(input clears);
        begin
            is_clearing <= clears;
            address     <= 0;
            state       <= ASK;
        end
    endtask

    task start_line;
        begin
            col <= 0;
            if (row == LAST_ROW) start_sweep(1'b0);
            else                 row <= row + 1;
        end
    endtask

    always @(posedge clk or negedge rst_n)
        if (!rst_n) begin
            {col, row, address, swept, is_clearing} <= 0;
            bytes <= {NOTHING, 24'd0};
            state <= OBEY;
        end else case (state)
            TAKE:     if (valid) begin bytes <= {character, colour}; state <= OBEY; end
            TAKE_COL: if (valid) begin col <= character < COLS ? character : LAST_COL; state <= TAKE_ROW; end
            TAKE_ROW: if (valid) begin row <= character < ROWS ? character : LAST_ROW; state <= TAKE; end
            OBEY: begin
                state        <= TAKE;
                bytes[31:24] <= NOTHING;    // a sweep comes back here
                case (code)
                    NOTHING:   ;
                    BACKSPACE: if (col != 0) col <= is_full ? LAST_COL : col - 1;
                    TAB:       if (!is_full) col <= (col | 7) + 1;
                    NEW_LINE:  start_line;
                    RETURN:    col <= 0;
                    HOME:      {col, row} <= 0;
                    CLEAR:     begin {col, row} <= 0; start_sweep(1'b1); end
                    GO_TO:     state <= TAKE_COL;
                    default: begin
                        bytes   <= bytes;
                        address <= row * COLS + col;
                        state   <= is_full ? OBEY : PRINT;
                        if (is_full) start_line;
                        else         col <= col + 1;
                    end
                endcase
            end
            PRINT: begin
                bytes   <= bytes << 8;
                address <= address + CELLS;
                if (address >= 3 * CELLS) state <= TAKE;
            end
            ASK:  state <= READ;
            READ: begin swept <= is_blank ? " " : cpu_rdata; state <= WRITE; end
            WRITE: begin
                address <= address + 1;
                state   <= address == (is_clearing ? CELLS - 1 : 4 * CELLS - COLS - 1) ? OBEY : ASK;
            end
        endcase
    /* verilator lint_on WIDTH */
endmodule

`default_nettype wire
