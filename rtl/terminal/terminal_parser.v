// SPDX-License-Identifier: MIT
// Characters in, commands out, by the grammar of ECMA-48. It knows no command's meaning.
`default_nettype none

// A command is two letters, which read well in a case and in a waveform:
//   "pr"  print `code`          "^J"  a control: here, LF       "e7"  ESC 7
//   "[A"  CSI first ; second A  "?h"  CSI ? ... h               "(0"  ESC ( 0, and likewise ")0", "#8"
module terminal_parser (
    input  wire        clk,
    input  wire        rst_n,
    input  wire [20:0] code,
    input  wire        code_valid,

    output reg  [15:0] command,         // it and its parameters hold until the next character
    output reg  [6:0]  first,           // as a count: 1 if it was missing or 0, and at most 127
    output reg         first_is_0,      // or missing
    output reg  [6:0]  second,
    output reg         second_is_0,
    output reg         command_valid,   // for one clock

    // A CSI sequence's parameters as they go by, so that any number of them needs no memory.
    output wire        list_starts,
    output wire        number_ends,
    output reg  [7:0]  number,
    output reg  [3:0]  past_1040,       // by how much, for 1040 to 1049; otherwise 0
    output reg         number_missing,
    output wire        colon_follows
);
    localparam [2:0] TEXT = 3'd0, ESCAPE = 3'd1, INTERMEDIATE = 3'd2, CSI_START = 3'd3, CSI = 3'd4,
                     STRING = 3'd5, OSC_START = 3'd6, PALETTE = 3'd7;
    localparam [7:0] NUL = 8'h00, BEL = 8'h07, CAN = 8'h18, SUB = 8'h1A, ESC = 8'h1B, DEL = 8'h7F;

    reg [2:0] state;
    reg [7:0] introducer;   // of the command under way
    reg       unknown;      // it has a form that no command has, and is swallowed
    reg [1:0] position;     // of the parameter: first, second, or any later one
    reg [2:0] digits;       // so far, of the seven after ESC ] P

    wire [7:0] letter          = {code[20:7] != 14'd0, code[6:0]};  // bit 7: not ASCII
    wire       is_control      = letter[7:5] == 3'b000;
    wire       is_intermediate = letter[7:4] == 4'h2;
    wire       is_digit        = letter[7:4] == 4'h3 && (!letter[3] || letter[2:1] == 2'b00);
    wire       is_separator    = letter == ";" || letter == ":";
    wire       is_final        = letter[7:6] == 2'b01 && letter != DEL;
    wire       in_csi          = state == CSI_START || state == CSI;
    wire       in_string       = state == STRING || state == OSC_START || state == PALETTE;

    task issue(input [15:0] letters);
        {command_valid, command} <= {1'b1, letters};
    endtask

    always @(posedge clk) begin
        command_valid <= 1'b0;
        if (!code_valid || letter == NUL || letter == DEL) begin
            // Padding, anywhere.
        end else if (letter == ESC)
            {state, introducer, unknown} <= {ESCAPE, "e", 1'b0};
        else if (letter == CAN || letter == SUB)
            state <= TEXT;
        else if (in_string) begin
            // ESC \ ends it as any escape sequence does. Linux's ESC ] R and ESC ] P have no end mark.
            digits <= state == PALETTE ? digits + 3'd1 : 3'd0;
            if (state == OSC_START) state <= letter == "R" ? TEXT : letter == "P" ? PALETTE : STRING;
            if (letter == BEL || state == PALETTE && digits == 3'd6) state <= TEXT;
        end else if (is_control)
            issue({"^", "@" | letter});         // also in the middle of a sequence
        else if (state == TEXT)
            issue("pr");
        else if (letter[7])
            state <= TEXT;
        else if (in_csi) begin
            state <= is_final ? TEXT : CSI;
            if (is_final && !unknown) issue({introducer, letter});
            if (state == CSI_START && letter == "?") introducer <= "?";
            else if (!is_digit && !is_separator) unknown <= 1'b1;
        end else if (is_intermediate) begin
            state      <= INTERMEDIATE;
            introducer <= letter[1] ? "#" : letter[0] ? ")" : "(";
            unknown    <= state != ESCAPE || letter != "(" && letter != ")" && letter != "#";
        end else if (state == ESCAPE && letter == "[")
            {state, introducer} <= {CSI_START, "["};
        else if (state == ESCAPE && letter == "]")
            state <= OSC_START;
        else if (state == ESCAPE && (letter == "P" || letter == "X" || letter == "^" || letter == "_"))
            state <= STRING;
        else begin
            state <= TEXT;
            if (!unknown) issue({introducer, letter});
        end

        // The rest of the terminal has no reset but this command.
        if (!rst_n) {state, command_valid, command} <= {TEXT, 1'b1, "ec"};
    end

    assign list_starts   = state == ESCAPE;
    assign number_ends   = code_valid && in_csi && (is_separator || is_final);
    assign colon_follows = letter == ":";

    wire [8:0] tenfold  = {1'b0, number[4:0], 3'd0} + {3'd0, number[4:0], 1'b0} + {5'd0, letter[3:0]};
    wire       too_much = number[7:5] != 3'd0 || tenfold[8];
    wire       is_0     = number == 8'd0;
    wire [6:0] count    = number[6:0] | {7{number[7]}} | {6'd0, is_0};

    always @(posedge clk) begin
        if (list_starts || number_ends)
            {number_missing, number, past_1040} <= {1'b1, 8'd0, 4'd0};
        else if (code_valid && is_digit) begin
            {number_missing, number} <= {1'b0, too_much ? 8'd255 : tenfold[7:0]};
            past_1040                <= number == 8'd104 ? letter[3:0] : 4'd0;
        end

        if (list_starts)
            {position, second_is_0, second} <= {2'd0, 1'b1, 7'd1};
        else if (number_ends && position == 2'd0)
            {position, first_is_0, first} <= {2'd1, is_0, count};
        else if (number_ends && position == 2'd1)
            {position, second_is_0, second} <= {2'd2, is_0, count};
    end
endmodule

`default_nettype wire
