// SPDX-License-Identifier: MIT
// The iCE40's carry cell.
`default_nettype none

module SB_CARRY (
    output wire CO,
    input  wire I0, I1, CI
);
    assign CO = I0 && I1 || CI && (I0 || I1);
endmodule

`default_nettype wire
