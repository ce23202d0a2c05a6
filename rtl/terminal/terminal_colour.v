// SPDX-License-Identifier: MIT
// The palette entry for one of the 256 numbered colours, or for red, green and blue in turn.
`default_nettype none

// With brown counted as AAAA00, the palette is two cubes: every channel 0 or 170, and every channel
// 85 or 255. The squared distances to their nearest corners differ by a multiple of the channels'
// plain distances from the dark corner, less a constant. So a sum picks the nearer, with no square.
module terminal_colour (
    input  wire       clk,
    input  wire [7:0] number,
    input  wire       take_red,
    input  wire       take_green,
    output wire [3:0] numbered,     // taking `number` as an index
    output wire [3:0] mixed         // taking it as blue
);
    // {whether 170 is nearer than 0, whether 255 is nearer than 85, the distance from the first}
    function [8:0] weigh(input [7:0] level);
        weigh = level < 8'd85  ? {2'b00, level[6:0]} :
                level < 8'd170 ? {2'b10, 7'd42 - level[6:0]} : {2'b11, level[6:0] - 7'd42};
    endfunction

    function [3:0] choose(input [8:0] distance, input [1:0] red, green, blue);
        choose = distance >= 9'd128 ? {1'b1, red[0], green[0], blue[0]}
                                    : {1'b0, red[1], green[1], blue[1]};
    endfunction

    reg  [1:0] red, green;
    reg  [7:0] so_far;
    wire [8:0] weight = weigh(number);
    wire [8:0] total  = {1'b0, so_far} + {2'd0, weight[6:0]};    // at most 3 * 85: bit 8 stays clear

    always @(posedge clk) begin
        if (take_red)   {red, so_far}   <= {weight[8:7], 1'b0, weight[6:0]};
        if (take_green) {green, so_far} <= {weight[8:7], total[7:0]};
    end

    assign mixed = choose(total, red, green, weight[8:7]);

    // The numbered colours are xterm's: 16 in ANSI order, a cube of 6 levels, and 24 greys.
    function [8:0] weigh_numbered(input [7:0] index, input [7:0] place);
        reg [7:0] digit;
        begin
            digit = (index - 8'd16) / place % 8'd6;
            weigh_numbered = weigh(index >= 8'd232 ? 8'd8 + 8'd10 * (index - 8'd232) :
                                   digit == 8'd0   ? 8'd0 : 8'd55 + 8'd40 * digit);
        end
    endfunction

    wire [3:0] entries [0:255];

    genvar n;
    generate
        for (n = 0; n < 256; n = n + 1) begin : colour
            localparam [7:0] N = n;
            localparam [8:0] R = weigh_numbered(N, 8'd36), G = weigh_numbered(N, 8'd6),
                             B = weigh_numbered(N, 8'd1);
            localparam [3:0] NEAREST = choose({2'd0, R[6:0]} + {2'd0, G[6:0]} + {2'd0, B[6:0]},
                                              R[8:7], G[8:7], B[8:7]);
            assign entries[n] = n < 16 ? {N[3], N[0], N[1], N[2]} : NEAREST;
        end
    endgenerate

    assign numbered = entries[number];
endmodule

`default_nettype wire
