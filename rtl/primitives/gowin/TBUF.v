// SPDX-License-Identifier: MIT
// Gowin's output with three states.
`default_nettype none

module TBUF (
    output wire O,
    input  wire I, OEN
);
    assign O = OEN ? 1'bz : I;
endmodule

`default_nettype wire
