// SPDX-License-Identifier: MIT
// Fills or shifts a span of rows, or of cells in one row, through the console's CPU port.
`default_nettype none

// A job visits the places from `low` to `high`, or the reverse if `backward`. A fill writes
// `filler` to the first `count` of them. A shift gives each the contents of the place `count`
// further on, or `filler` if that is beyond the span. A word takes one clock to fill, two to copy.
// A fill of rows also takes two if it `saves`, as it reads each word first, or if it `restores`,
// as it then takes a new `filler` for each cell.
module terminal_blitter (
    input  wire        clk,
    input  wire        rst_n,
    input  wire        start,
    input  wire        whole_rows,
    input  wire [6:0]  low,
    input  wire [6:0]  high,
    input  wire        fills,
    input  wire        backward,
    input  wire [6:0]  count,
    input  wire [15:0] filler,          // these four must hold while busy
    input  wire [4:0]  row,
    input  wire        saves,
    input  wire        restores,
    output wire        busy,
    output reg         s0_active,

    output reg         s1_active,       // it has the port
    output wire [10:0] address,         // of a word: two cells
    output wire [3:0]  write_enable,
    output wire [31:0] write_data,
    input  wire [31:0] read_data,
    output reg  [4:0]  origin           // the row of memory that is at the top of the screen
);
    localparam [4:0] LAST_ROW  = 5'd29;
    localparam [5:0] ROWS      = 6'd30;
    localparam [5:0] LAST_WORD = 6'd39;

    // To shift the whole screen by a row, move its origin and fill the row that comes round.
    wire rolls    = whole_rows && !fills && count == 7'd1 && low[4:0] == 5'd0 && high[4:0] == LAST_ROW;
    wire from_end = backward ^ rolls;

    always @(posedge clk)
        if (!rst_n)
            origin <= 5'd0;
        else if (start && rolls)
            origin <= backward ? (origin == 5'd0 ? LAST_ROW : origin - 5'd1)
                               : (origin == LAST_ROW ? 5'd0 : origin + 5'd1);

    // Stage 0: the place in the span, and for rows, the word in the row.
    reg       s0_rows, s0_fills, s0_backward, s0_has_read;
    reg [6:0] s0_place, s0_further, s0_count;
    reg [5:0] s0_word;

    wire       s0_copies = !s0_fills && s0_count <= s0_further;
    wire       s0_reads  = s0_copies && !s0_has_read;
    wire       s0_stays  = (s0_copies || saves || restores) && !s0_has_read;
    wire       s0_leaves = !s0_stays && (!s0_rows || s0_word == LAST_WORD);
    // One adder finds the place to read from, and in the clock of the write, the next place.
    wire [6:0] s0_stride = s0_reads ? s0_count : 7'd1;
    wire [6:0] s0_ahead  = s0_place + (s0_stride ^ {7{s0_backward}}) + {6'd0, s0_backward};
    wire [6:0] s0_target = s0_reads ? s0_ahead : s0_place;

    always @(posedge clk) begin
        if (!s0_active) begin
            {s0_active, s0_rows, s0_fills, s0_backward} <= {start, whole_rows, fills || rolls, from_end};
            {s0_place, s0_further, s0_count}            <= {from_end ? high : low, high - low, count};
            {s0_has_read, s0_word}                      <= 7'd0;
        end else begin
            s0_has_read <= s0_stays;
            if (!s0_stays) s0_word <= s0_leaves ? 6'd0 : s0_word + 6'd1;
            if (s0_leaves) begin
                s0_place   <= s0_ahead;
                s0_further <= s0_further - 7'd1;
                if (s0_fills) s0_count <= s0_count - 7'd1;
                if (s0_further == 7'd0 || s0_fills && s0_count == 7'd1) s0_active <= 1'b0;
            end
        end
        if (!rst_n) s0_active <= 1'b0;
    end

    // Stage 1: on the port.
    reg [4:0] s1_row;
    reg [5:0] s1_word;
    reg [1:0] s1_halves;
    reg       s1_copies, s1_odd, s1_source_odd;

    wire [5:0] s0_row     = {1'b0, s0_rows ? s0_target[4:0] : row} + {1'b0, origin};
    wire [5:0] s0_wrapped = s0_row - ROWS;

    always @(posedge clk) begin
        s1_active     <= s0_active && rst_n;
        s1_row        <= s0_wrapped[5] ? s0_row[4:0] : s0_wrapped[4:0];
        s1_word       <= s0_rows ? s0_word : s0_target[6:1];
        s1_halves     <= restores ? {s0_has_read, !s0_has_read} :
                         s0_stays ? 2'b00 : s0_rows ? 2'b11 : s0_target[0] ? 2'b10 : 2'b01;
        s1_copies     <= s0_copies;
        s1_odd        <= s0_target[0] && !s0_rows;
        s1_source_odd <= s1_odd;
    end

    wire        s1_swaps  = s1_odd != s1_source_odd;
    wire [31:0] s1_copied = s1_swaps ? {read_data[15:0], read_data[31:16]} : read_data;

    assign address      = {{1'b0, s1_row, 2'd0} + {3'd0, s1_row} + {5'd0, s1_word[5:3]}, s1_word[2:0]};
    assign write_enable = {{2{s1_halves[1]}}, {2{s1_halves[0]}}};
    assign write_data   = s1_copies ? s1_copied : {2{filler}};
    assign busy         = s0_active || s1_active;
endmodule

`default_nettype wire
