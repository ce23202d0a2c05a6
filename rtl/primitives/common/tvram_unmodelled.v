// SPDX-License-Identifier: MIT
// Reports a request that would change a real block as it runs, and that its model cannot follow.
`default_nettype none

module tvram_unmodelled #(
    parameter FEATURE = "this feature"
) (
    input wire clock, request
);
`ifndef TVRAM_STRUCTURE
    always @(posedge clock)
        if (request) $error("%0s is not modelled, so this design cannot be judged", FEATURE);
`endif
endmodule

`default_nettype wire
