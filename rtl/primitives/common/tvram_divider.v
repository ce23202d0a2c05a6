// SPDX-License-Identifier: MIT
// Gowin's and Lattice's clock dividers.
`default_nettype none
// verilator lint_save
// verilator lint_off WIDTH

module tvram_divider #(
    parameter EDGES = 4  // of the source, rising and falling, in one cycle
) (
    input  wire source, reset,
    output wire clock
);
`ifndef TVRAM_STRUCTURE
    localparam STEPS = EDGES % 2 ? EDGES : EDGES / 2;
    reg [3:0] step = 4'd0;
    reg level = 1'b0;
    wire [4:0] next = {step < STEPS / 2, step == STEPS - 1 ? 4'd0 : step + 4'd1};

    generate
        if (EDGES % 2) begin : both_edges
            always @(posedge source or negedge source or posedge reset)
                if (reset) {level, step} <= 5'd0;
                else {level, step} <= next;
        end else begin : rising_edges
            always @(posedge source or posedge reset)
                if (reset) {level, step} <= 5'd0;
                else {level, step} <= next;
        end
    endgenerate
    assign clock = EDGES == 2 ? source && !reset : level;
`endif
endmodule

// verilator lint_restore
`default_nettype wire
