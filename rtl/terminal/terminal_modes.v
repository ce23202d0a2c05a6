// SPDX-License-Identifier: MIT
// The switches: wrapping, the cursor's visibility, and the line-drawing character set.
`default_nettype none

module terminal_modes (
    input  wire        clk,
    input  wire        list_starts,
    input  wire        number_ends,
    input  wire [7:0]  number,

    input  wire        step,
    input  wire [15:0] action,
    output reg         wraps,
    output reg         cursor_shows,
    output wire        draws_lines
);
    reg names_wrap, names_cursor;   // among the sequence's parameters
    reg saved_cursor_shows;
    reg g0_draws_lines, g1_draws_lines, shifted_out;

    always @(posedge clk)
        if (list_starts)
            {names_wrap, names_cursor} <= 2'b00;
        else if (number_ends) begin
            if (number == 8'd7)  names_wrap   <= 1'b1;
            if (number == 8'd25) names_cursor <= 1'b1;
        end

    always @(posedge clk)
        if (step) case (action)
            "?h", "?l": begin
                if (names_wrap)   wraps        <= action == "?h";
                if (names_cursor) cursor_shows <= action == "?h";
            end
            "e7", "[s": saved_cursor_shows <= cursor_shows;
            "e8", "[u": cursor_shows       <= saved_cursor_shows;
            "(0", "(B": g0_draws_lines     <= action == "(0";
            ")0", ")B": g1_draws_lines     <= action == ")0";
            "^N", "^O": shifted_out        <= action == "^N";
            "ec": begin
                {wraps, cursor_shows, saved_cursor_shows}     <= 3'b111;
                {g0_draws_lines, g1_draws_lines, shifted_out} <= 3'b000;
            end
            default: ;
        endcase

    assign draws_lines = shifted_out ? g1_draws_lines : g0_draws_lines;
endmodule

`default_nettype wire
