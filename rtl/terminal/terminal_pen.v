// SPDX-License-Identifier: MIT
// The colours in use. Every CSI sequence's parameters go to a draft, which only an "m" keeps.
`default_nettype none

module terminal_pen (
    input  wire        clk,
    input  wire        list_starts,
    input  wire        number_ends,
    input  wire [7:0]  number,
    input  wire        number_missing,
    input  wire        colon_follows,

    input  wire        step,
    input  wire [15:0] action,
    output wire [7:0]  text_colours,    // a cell's upper byte: background, foreground
    output wire [7:0]  blank_colours    // the same, with no bold or reverse
);
    localparam [9:0] PLAIN = {2'b00, 4'd0, 4'd7};

    // What the next parameter is.
    localparam [2:0] ATTRIBUTE = 3'd0, FORM = 3'd1, INDEX = 3'd2, RED = 3'd3, GREEN = 3'd4,
                     BLUE = 3'd5, SPARE = 3'd6;

    reg  [2:0] expected;
    reg        for_text, for_background;    // neither, for an underline's colour
    reg        draft_bold, draft_reverse, bold, reverse;
    reg  [3:0] draft_background, draft_foreground, background, foreground;
    reg  [9:0] saved;
    wire [3:0] numbered, mixed;

    terminal_colour colour (
        .clk(clk), .number(number), .numbered(numbered), .mixed(mixed),
        .take_red(number_ends && expected == RED), .take_green(number_ends && expected == GREEN)
    );

    // ANSI counts red as 1 and blue as 4; the palette, the other way about.
    function [3:0] entry(input bright, input [2:0] ansi);
        entry = {bright, ansi[0], ansi[1], ansi[2]};
    endfunction

    always @(posedge clk)
        if (list_starts) begin
            expected <= ATTRIBUTE;
            {draft_bold, draft_reverse, draft_background, draft_foreground}
                <= {bold, reverse, background, foreground};
        end else if (number_ends) begin
            expected <= colon_follows ? SPARE : ATTRIBUTE;
            case (expected)
                ATTRIBUTE: case (number)
                    0:  {draft_bold, draft_reverse, draft_background, draft_foreground} <= PLAIN;
                    1:  draft_bold    <= 1'b1;
                    22: draft_bold    <= 1'b0;
                    7:  draft_reverse <= 1'b1;
                    27: draft_reverse <= 1'b0;
                    30, 31, 32, 33, 34, 35, 36, 37: draft_foreground <= entry(0, number[2:0] - 3'd6);
                    40, 41, 42, 43, 44, 45, 46, 47: draft_background <= entry(0, number[2:0]);
                    90, 91, 92, 93, 94, 95, 96, 97: draft_foreground <= entry(1, number[2:0] - 3'd2);
                    100, 101, 102, 103, 104, 105, 106, 107:
                        draft_background <= entry(1, number[2:0] - 3'd4);
                    39: draft_foreground <= PLAIN[3:0];
                    49: draft_background <= PLAIN[7:4];
                    38, 48, 58: {expected, for_text, for_background} <= {FORM, number == 38, number == 48};
                    default: ;
                endcase
                FORM:  if (number == 5) expected <= INDEX; else if (number == 2) expected <= RED;
                RED:   expected <= number_missing && colon_follows ? RED : GREEN;   // 38:2::r:g:b
                GREEN: expected <= BLUE;
                INDEX, BLUE: begin
                    if (for_text)       draft_foreground <= expected == INDEX ? numbered : mixed;
                    if (for_background) draft_background <= expected == INDEX ? numbered : mixed;
                end
                default: ;
            endcase
        end

    always @(posedge clk)
        if (step) case (action)
            "[m": {bold, reverse, background, foreground}
                      <= {draft_bold, draft_reverse, draft_background, draft_foreground};
            "e7", "[s": saved <= {bold, reverse, background, foreground};
            "e8", "[u": {bold, reverse, background, foreground} <= saved;
            "ec":       {saved, bold, reverse, background, foreground} <= {2{PLAIN}};
            default: ;
        endcase

    wire [3:0] ink = foreground | {bold, 3'd0};

    assign text_colours  = reverse ? {ink, background} : {background, ink};
    assign blank_colours = {background, foreground};
endmodule

`default_nettype wire
