// SPDX-License-Identifier: MIT
// Intel's global buffer.
`default_nettype none

module GLOBAL (
    input  wire in,
    output wire out
);
    assign out = in;
endmodule

`default_nettype wire
