// SPDX-License-Identifier: MIT
// Brings bits into a clock's domain, two clocks later. Each crosses alone: see word_crossing.
`default_nettype none

module synchroniser #(
    parameter WIDTH = 1
) (
    input  wire             clk,
    input  wire [WIDTH-1:0] in,     // from a register or a pin, in any domain
    output wire [WIDTH-1:0] out     // 0 at power-on
);
    (* ASYNC_REG = "TRUE" *)
    reg [WIDTH-1:0] unsettled = {WIDTH{1'b0}}, settled = {WIDTH{1'b0}};

    always @(posedge clk) settled <= unsettled;
    assign out = settled;

`ifndef TV_RANDOM_SYNC_DELAY
    always @(posedge clk) unsettled <= in;
`else
    // For simulation and proof. A flip-flop whose input has just changed may settle to the old
    // value, and so take the new one a clock late.
    reg [WIDTH-1:0] missed = {WIDTH{1'b0}};
    integer i;

    always @(posedge clk)
        for (i = 0; i < WIDTH; i = i + 1) begin
            missed[i] <= 1'b0;
            if (missed[i] || in[i] === unsettled[i]) unsettled[i] <= in[i];
`ifdef FORMAL
            else if ($anyseq(1)) unsettled[i] <= in[i];
`else
            else if ($random < 0) unsettled[i] <= in[i];
`endif
            else missed[i] <= 1'b1;
        end
`endif
endmodule

`default_nettype wire
