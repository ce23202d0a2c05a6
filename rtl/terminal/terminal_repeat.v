// SPDX-License-Identifier: MIT
// The glyph that was printed last, for CSI b.
`default_nettype none

module terminal_repeat (
    input  wire        clk,
    input  wire        step,
    input  wire [15:0] action,
    input  wire [7:0]  glyph,
    output reg  [7:0]  last_glyph,
    output reg         has_printed      // since the reset
);
    always @(posedge clk)
        if (step) case (action)
            "pr":    {has_printed, last_glyph} <= {1'b1, glyph};
            "ec":    has_printed <= 1'b0;
            default: ;
        endcase
endmodule

`default_nettype wire
