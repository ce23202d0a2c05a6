// SPDX-License-Identifier: MIT
// A PLL's lock: it comes 256 to 512 cycles of the reference after `enable`.
`default_nettype none

module tvram_lock (
    input  wire source,
    input  wire enable,
    output wire locked
);
    // Its own slow clock, so that a reference that feeds nothing else need not be simulated.
    wire slow;
    tvram_clock #(.RATIO(1.0 / 256.0)) tvram_timer (.source(source), .enable(1'b1), .clock(slow));

    reg [1:0] waited = 2'b00;
    always @(posedge slow or negedge enable)
        if (!enable) waited <= 2'b00;
        else waited <= {waited[0], 1'b1};
    assign locked = waited[1];

    // While this stands still, the harness knows that the timer has not started again.
    reg [31:0] tvram_losses /* verilator public_flat_rd */ = 32'd0;
    always @(negedge enable) tvram_losses <= tvram_losses + 32'd1;
endmodule

`default_nettype wire
