// SPDX-License-Identifier: MIT
// Where the cursor is, and which rows scroll.
`default_nettype none

module terminal_cursor (
    input  wire        clk,
    input  wire        step,
    input  wire [15:0] action,
    input  wire [6:0]  count,
    input  wire [6:0]  second_count,
    input  wire        second_is_0,
    input  wire        wraps,
    input  wire        feed_returns,
    input  wire        confined,    // to the region, from whose top the rows then count
    input  wire        homes,
    input  wire        jumps,       // to a tab stop, outside any step
    input  wire [6:0]  tab_stop,

    output reg  [4:0]  row,
    output reg  [6:0]  column,
    output wire        wrap_due,    // the last column is filled: the next character starts a line
    output reg  [4:0]  top,         // the scroll region's first and last row
    output reg  [4:0]  bottom
);
    localparam [6:0] LAST_ROW = 7'd29, LAST_COLUMN = 7'd79;

    // Each axis stays, or moves by a count: on, back, or from just before its `least` place.
    localparam [1:0] STAY = 2'd0, ON = 2'd1, BACK = 2'd2, TO = 2'd3;

    // {whether it would have passed `last`, where it stops}
    function [7:0] moved(input [1:0] way, input [6:0] from, by, least, last);
        reg [7:0] place;
        begin
            place = (way == TO ? {1'b0, least} - 8'd1 : {1'b0, from}) + ({1'b0, by} ^ {8{way == BACK}})
                  + {7'd0, way == BACK};
            moved = way == BACK && place[7] ? 8'd0 : place > {1'b0, last} ? {1'b1, last} : {1'b0, place[6:0]};
        end
    endfunction

    reg [1:0] row_way, column_way;
    reg       to_margin;

    always @* begin
        {row_way, column_way, to_margin} = {STAY, STAY, 1'b0};
        case (action)
            "pr", "[b", "[C", "[a":  column_way = ON;
            "^H", "[D":              column_way = BACK;
            "[G", "[`":              column_way = TO;
            "^M":                    to_margin  = 1'b1;
            "^J", "^K", "^L":        {row_way, to_margin} = {row == bottom ? STAY : ON, feed_returns};
            "eD":                    row_way    = row == bottom ? STAY : ON;
            "eM":                    row_way    = row == top ? STAY : BACK;
            "eE":                    {row_way, to_margin} = {row == bottom ? STAY : ON, 1'b1};
            "[A":                    row_way    = BACK;
            "[B", "[e":              row_way    = ON;
            "[d":                    row_way    = TO;
            "[E":                    {row_way, to_margin}  = {ON, 1'b1};
            "[F":                    {row_way, to_margin}  = {BACK, 1'b1};
            "[H", "[f":              {row_way, column_way} = {TO, TO};
            default: ;
        endcase
    end

    /* verilator lint_off UNUSED */     // a row has five bits
    wire [7:0] next_row = moved(row_way, {2'd0, row}, count, confined ? {2'd0, top} : 7'd0, LAST_ROW);
    /* verilator lint_on UNUSED */
    wire [6:0] next_column;
    wire       fills_line;

    assign {fills_line, next_column} =
        moved(column_way, column, row_way == TO ? second_count : count, 7'd0, LAST_COLUMN);

    // A region that is upside down or off the screen is the whole screen.
    wire [4:0] new_top    = count[4:0] - 5'd1;
    wire [4:0] new_bottom = second_is_0 || second_count > LAST_ROW ? LAST_ROW[4:0]
                                                                   : second_count[4:0] - 5'd1;
    wire       is_region  = count[6:5] == 2'd0 && new_top <= new_bottom;

    reg [4:0] saved_row;
    reg [6:0] saved_column;

    always @(posedge clk)
        if (step) begin
            if (row_way != STAY)    row    <= next_row[4:0];
            if (column_way != STAY) column <= next_column;
            if (to_margin)          column <= 7'd0;
            if (homes)              {row, column} <= 12'd0;
            case (action)
                "e7", "[s": {saved_row, saved_column} <= {row, column};
                "e8", "[u": {row, column} <= {saved_row, saved_column};
                "[r": begin
                    {row, column} <= 12'd0;
                    {top, bottom} <= is_region ? {new_top, new_bottom} : {5'd0, LAST_ROW[4:0]};
                end
                "cl": {row, column, top, bottom} <= {17'd0, LAST_ROW[4:0]};
                "ec": {row, column, saved_row, saved_column, top, bottom} <= {29'd0, LAST_ROW[4:0]};
                default: ;
            endcase
        end else begin
            // Steps are at least two clocks apart, so the next finds the cursor back in the region.
            if (confined && row < top)    row    <= top;
            if (confined && row > bottom) row    <= bottom;
            if (jumps)                    column <= tab_stop;
        end

    // A wrap stays due until the cursor leaves that cell, or a CSI sequence tries to move it.
    reg [4:0] last_row;
    reg       was_due;

    assign wrap_due = was_due && row == last_row && column == LAST_COLUMN;

    always @(posedge clk) begin
        last_row <= row;
        was_due  <= wrap_due;
        if (step && action[15:8] == "[" && (row_way != STAY || column_way != STAY)) was_due <= 1'b0;
        if (step && (action == "pr" || action == "[b")) was_due <= wrap_due || wraps && fills_line;
    end
endmodule

`default_nettype wire
