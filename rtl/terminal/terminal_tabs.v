// SPDX-License-Identifier: MIT
// The tab stops: sets and clears them, and finds the next one either way.
`default_nettype none

// The stops are a ring of flip-flops, which needs no logic to address. An action turns it once
// round, a column a clock, for each stop that the cursor is to move by.
module terminal_tabs (
    input  wire        clk,
    input  wire        rst_n,
    input  wire        step,
    input  wire [15:0] action,      // this and the count must hold while busy
    input  wire [6:0]  count,
    input  wire        count_is_0,
    input  wire [6:0]  column,
    output reg         busy,

    output wire        jumps,       // the cursor is to go to `target`
    output reg  [6:0]  target
);
    wire backward   = action == "[Z";
    wire moves      = action == "^I" || action == "[I" || backward;
    wire sets       = action == "eH";
    wire clears     = action == "[g" && count_is_0;
    wire clears_all = action == "[g" && (count == 7'd3 || count == 7'd5);

    reg [79:0] stops;               // bit 0 is that of column `place`
    reg [6:0]  place, turns;
    reg        passed, found;       // the cursor; a stop beyond it

    wire is_round = place[6] && place[4];   // 80
    wire is_spent = turns[6] && turns[4];   // no line has more stops
    wire here     = place == column;
    wire is_stop  = here && sets || stops[0] && !(here && clears || clears_all);

    always @(posedge clk)
        if (step && action == "ec") stops <= {10{8'h01}};
        else if (busy && !is_round) stops <= {is_stop, stops[79:1]};

    always @(posedge clk) begin
        if (!busy || is_round)
            {place, passed, found} <= 9'd0;
        else begin
            {place, passed, found} <= {place + 7'd1, passed || here, found || passed && stops[0]};
            if (backward ? place == 7'd0 || stops[0] && !passed && !here : !found) target <= place;
        end

        if (!busy)
            {busy, turns} <= {step && (moves || sets || clears || clears_all), 7'd1};
        else if (is_round)
            {busy, turns} <= {moves && turns != count && !is_spent, turns + 7'd1};
        if (!rst_n) busy <= 1'b0;
    end

    assign jumps = busy && is_round && moves;
endmodule

`default_nettype wire
