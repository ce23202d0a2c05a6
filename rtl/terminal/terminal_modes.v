// SPDX-License-Identifier: MIT
// The switches that CSI h and CSI l set, and the line-drawing character set.
`default_nettype none

module terminal_modes (
    input  wire        clk,
    input  wire        list_starts,
    input  wire        number_ends,
    input  wire [7:0]  number,
    input  wire [3:0]  past_1040,

    input  wire [15:0] command,
    input  wire        alternate_shows,
    output wire        has_errand,      // a step that must come before the command's own
    output wire [15:0] errand,

    input  wire        step,
    input  wire [15:0] action,
    output reg         wraps,
    output reg         cursor_shows,
    output reg         inserts,
    output reg         feed_returns,    // LF does CR too
    output reg         confined,        // origin mode
    output wire        homes,
    output wire        draws_lines
);
    // Among the sequence's parameters. The last three are errands, and fall as they are done.
    reg names_insert, names_feed, names_origin, names_wrap, names_cursor, names_allow;
    reg names_columns, names_screen, names_saving;
    reg may_set_columns, saved_cursor_shows;
    reg g0_draws_lines, g1_draws_lines, shifted_out;

    always @(posedge clk)
        if (list_starts) begin
            {names_insert, names_feed, names_origin, names_wrap, names_cursor, names_allow} <= 6'd0;
            {names_columns, names_screen, names_saving}                                     <= 3'd0;
        end else if (number_ends) begin
            if (number == 8'd3)  names_columns <= may_set_columns;
            if (number == 8'd4)  names_insert  <= 1'b1;
            if (number == 8'd6)  names_origin  <= 1'b1;
            if (number == 8'd7)  names_wrap    <= 1'b1;
            if (number == 8'd20) names_feed    <= 1'b1;
            if (number == 8'd25) names_cursor  <= 1'b1;
            if (number == 8'd40) names_allow   <= 1'b1;
            if (number == 8'd47 || past_1040 == 4'd7 || past_1040 == 4'd9) names_screen <= 1'b1;
            if (past_1040 == 4'd8 || past_1040 == 4'd9)                    names_saving <= 1'b1;
        end else if (step) case (action)
            "cl":       names_columns <= 1'b0;
            "s+", "s-": names_screen  <= 1'b0;
            "e7", "e8": names_saving  <= 1'b0;
            default: ;
        endcase

    wire sets     = !command[2];        // h, not l
    wire switches = names_screen && (sets || alternate_shows);

    assign has_errand = (command == "?h" || command == "?l") && (names_columns || switches || names_saving);
    assign errand     = names_columns ? "cl" : switches ? (sets ? "s+" : "s-") : sets ? "e7" : "e8";

    always @(posedge clk)
        if (step) case (action)
            "[h", "[l": begin
                if (names_insert) inserts      <= sets;
                if (names_feed)   feed_returns <= sets;
            end
            "?h", "?l": begin
                if (names_origin) confined        <= sets;
                if (names_wrap)   wraps           <= sets;
                if (names_cursor) cursor_shows    <= sets;
                if (names_allow)  may_set_columns <= sets;
            end
            "e7", "[s": saved_cursor_shows <= cursor_shows;
            "e8", "[u": cursor_shows       <= saved_cursor_shows;
            "(0", "(B": g0_draws_lines     <= action == "(0";
            ")0", ")B": g1_draws_lines     <= action == ")0";
            "^N", "^O": shifted_out        <= action == "^N";
            "ec": begin
                {wraps, cursor_shows, saved_cursor_shows}          <= 3'b111;
                {inserts, feed_returns, confined, may_set_columns} <= 4'b0000;
                {g0_draws_lines, g1_draws_lines, shifted_out}      <= 3'b000;
            end
            default: ;
        endcase

    assign homes       = (action == "?h" || action == "?l") && names_origin;
    assign draws_lines = shifted_out ? g1_draws_lines : g0_draws_lines;
endmodule

`default_nettype wire
