// SPDX-License-Identifier: MIT
// The iCE40's look-up table.
`default_nettype none

module SB_LUT4 #(
    parameter [15:0] LUT_INIT = 0
) (
    output wire O,
    input  wire I0, I1, I2, I3
);
    assign O = LUT_INIT[{I3, I2, I1, I0}];
endmodule

`default_nettype wire
