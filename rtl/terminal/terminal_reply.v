// SPDX-License-Identifier: MIT
// Answers the host: where the cursor is, that all is well, or what kind of terminal this is.
`default_nettype none

module terminal_reply (
    input  wire        clk,
    input  wire        rst_n,
    input  wire        step,
    input  wire [15:0] action,
    input  wire [6:0]  first,
    input  wire        first_is_0,
    input  wire [4:0]  row,     // these two must hold while busy
    input  wire [6:0]  column,
    output reg         busy,

    output wire [7:0]  data,
    output wire        valid,
    input  wire        ready
);
    localparam [7:0] ESC = 8'h1B, SKIP = 8'h00;

    wire asks_identity = action == "[c" && first_is_0;
    wire asks_status   = action == "[n" && first == 7'd5;
    wire asks_position = action == "[n" && first == 7'd6;

    // A number becomes two digits by losing a ten each clock, while the reply waits.
    reg [6:0] units;
    reg [3:0] tens;
    reg [2:0] left;
    reg       is_identity, is_status;

    wire        counting = units >= 7'd10;
    wire [15:0] digits   = {tens == 4'd0 ? SKIP : {4'h3, tens}, 4'h3, units[3:0]};
    wire [63:0] text     = is_identity ? {ESC, "[?1;2c", SKIP} :
                           is_status   ? {ESC, "[0n", {4{SKIP}}} : {ESC, "[", digits, ";", digits, "R"};

    always @(posedge clk) begin
        if (!busy) begin
            busy <= step && (asks_identity || asks_status || asks_position);
            {is_identity, is_status, left, tens, units} <= {asks_identity, asks_status, 3'd7, 11'd0};
        end else if (counting)
            {tens, units} <= {tens + 4'd1, units - 7'd10};
        else if (ready || data == SKIP) begin
            {busy, left} <= {left != 3'd0, left - 3'd1};
            if (left == 3'd6 || left == 3'd3)
                {tens, units} <= {4'd0, (left[0] ? column : {2'd0, row}) + 7'd1};
        end
        if (!rst_n) busy <= 1'b0;
    end

    assign data  = text[8 * left +: 8];
    assign valid = busy && !counting && data != SKIP;
endmodule

`default_nettype wire
