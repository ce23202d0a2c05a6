// SPDX-License-Identifier: MIT
// The output registers of an Intel arithmetic block: STAGES of them, or none.
// verilator lint_off UNUSED
// verilator lint_off WIDTH
`default_nettype none

module tvram_intel_pipeline #(
    parameter WIDTH  = 1,
    parameter STAGES = 0
) (
    input  wire             clock,
    input  wire             enable,
    input  wire             aclr,
    input  wire             sclr,
    input  wire [WIDTH-1:0] in,
    output wire [WIDTH-1:0] out
);
    generate
        if (STAGES > 0) begin : staged
            reg [STAGES*WIDTH-1:0] stages = 0;
            always @(posedge clock or posedge aclr)
                if (aclr) stages <= 0;
                else if (enable) stages <= sclr ? 0 : {stages, in};
            assign out = stages[STAGES*WIDTH-1-:WIDTH];
        end else begin : direct
            assign out = in;
        end
    endgenerate
endmodule

`default_nettype wire
