// SPDX-License-Identifier: MIT
// A rule for a primitive's parameters. If it does not hold, tvram refuses the design with the text.
`default_nettype none

module tvram_require #(
    parameter             HOLDS = 1'b1,
    parameter [8*160-1:0] TEXT  = ""
) ();
    generate
        if (!HOLDS) begin : broken
            wire [8*160-1:0] tvram_refusal  /* verilator public_flat_rd */ = TEXT;
`ifndef VERILATOR
            initial $display("ERROR: %m: %0s", TEXT | 1280'd0);
            initial $stop;
`endif
        end
    endgenerate
endmodule

`default_nettype wire
