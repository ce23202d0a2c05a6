// SPDX-License-Identifier: MIT
// What one word of memory must hold: in each byte the last value written, or until then whatever
// it held at power-on.
`default_nettype none

module ghost_word #(
    parameter BYTES = 4
) (
    input  wire               clk,
    input  wire [BYTES-1:0]   lanes,        // that the CPU writes at its next edge
    input  wire [8*BYTES-1:0] wdata, in_memory,
    output wire [8*BYTES-1:0] contents,
    output wire               changing,     // in this step
    output reg                written = 0
);
    /* verilator lint_off UNDRIVEN */
    (* gclk *) reg step;
    /* verilator lint_on UNDRIVEN */
    reg [8*BYTES-1:0] kept;
    wire              first_step;

    power_on power_on (.*);

    assign contents = first_step ? in_memory : kept;
    assign changing = clk && lanes != 0;

    always @(posedge step) begin
        for (int n = 0; n < BYTES; n++)
            kept[8*n +: 8] <= clk && lanes[n] ? wdata[8*n +: 8] : contents[8*n +: 8];
        if (changing) written <= 1;
    end

    always @* helper_memory: assert (in_memory == contents);
endmodule
