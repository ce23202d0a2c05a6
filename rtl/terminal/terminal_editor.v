// SPDX-License-Identifier: MIT
// What each action does to the cells, as one job for terminal_blitter.
`default_nettype none

module terminal_editor (
    input  wire [15:0] action,
    input  wire        again,       // this is the action's second step
    input  wire [6:0]  asked,       // the count
    input  wire        asked_0,
    input  wire [4:0]  row,
    input  wire [6:0]  column,
    input  wire [4:0]  top,
    input  wire [4:0]  bottom,

    output reg         edits,
    output reg         whole_rows,
    output reg  [6:0]  low,
    output reg  [6:0]  high,
    output reg         fills,
    output reg         backward,
    output wire [6:0]  count
);
    localparam [6:0] LAST_ROW = 7'd29, LAST_COLUMN = 7'd79;
    localparam [1:0] TO_LOW = 2'b00, TO_HIGH = 2'b01, FILL = 2'b10;   // shift either way, or not

    wire in_region   = row >= top && row <= bottom;
    wire from_cursor = asked_0;
    wire to_cursor   = !asked_0 && asked == 7'd1;
    wire erases      = asked == 7'd1 || asked == 7'd2;

    task rows(input applies, input [4:0] from, to, input [1:0] job);
        {edits, whole_rows, low, high, fills, backward} = {applies, 1'b1, 2'd0, from, 2'd0, to, job};
    endtask

    task cells(input applies, input [6:0] from, to, input [1:0] job);
        {edits, whole_rows, low, high, fills, backward} = {applies, 1'b0, from, to, job};
    endtask

    always @*
        case (action)
            "^J", "^K", "^L", "eD", "eE":
                        rows(row == bottom, top, bottom, TO_LOW);
            "eM":       rows(row == top,    top, bottom, TO_HIGH);
            "[S":       rows(1'b1,          top, bottom, TO_LOW);
            "[T":       rows(1'b1,          top, bottom, TO_HIGH);
            "[M":       rows(in_region,     row, bottom, TO_LOW);
            "[L":       rows(in_region,     row, bottom, TO_HIGH);
            "ec", "#8", "cl", "s+", "s-":
                        rows(1'b1,          5'd0, LAST_ROW[4:0], FILL);
            "[P":       cells(in_region, column, LAST_COLUMN, TO_LOW);
            "[@":       cells(in_region, column, LAST_COLUMN, TO_HIGH);
            "in":       cells(1'b1,      column, LAST_COLUMN, TO_HIGH);
            "pr", "[b", "[X":
                        cells(1'b1,      column, LAST_COLUMN, FILL);
            "[K", "[J":
                if (!again)
                    cells(erases, from_cursor ? column : 7'd0, to_cursor ? column : LAST_COLUMN, FILL);
                else
                    rows(erases && !(from_cursor && row == LAST_ROW[4:0] || to_cursor && row == 5'd0),
                         from_cursor ? row + 5'd1 : 5'd0, to_cursor ? row - 5'd1 : LAST_ROW[4:0], FILL);
            default:    cells(1'b0,      column, LAST_COLUMN, FILL);
        endcase

    assign count = whole_rows && fills || action == "[K" || action == "[J" ? 7'd127 : asked;
endmodule

`default_nettype wire
