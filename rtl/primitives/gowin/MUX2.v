// SPDX-License-Identifier: MIT
// Gowin's multiplexer of two inputs.
`default_nettype none

module MUX2 (
    output wire O,
    input  wire I0, I1, S0
);
    assign O = S0 ? I1 : I0;
endmodule

`default_nettype wire
