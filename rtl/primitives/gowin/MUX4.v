// SPDX-License-Identifier: MIT
// Gowin's multiplexer of four inputs.
`default_nettype none

module MUX4 (
    output wire O,
    input  wire I0, I1, I2, I3, S0, S1
);
    assign O = S1 ? (S0 ? I3 : I2) : (S0 ? I1 : I0);
endmodule

`default_nettype wire
