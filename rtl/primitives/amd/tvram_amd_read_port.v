// SPDX-License-Identifier: MIT
// The output of a block memory: its latch, and the registers that follow it.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module tvram_amd_read_port #(
    parameter WIDTH = 1, LATENCY = 1,
    parameter [0:0] RESETS_FIRST = 0, RESETS_LATCH = 0,
    parameter [WIDTH-1:0] RESET_VALUE = 0
) (
    input  wire clock, enable, last_enable, reset, hold,
    input  wire [WIDTH-1:0] word,
    output wire [WIDTH-1:0] q
);
    genvar i;
    generate
        for (i = 0; i < LATENCY; i = i + 1) begin : stage
            reg [WIDTH-1:0] value = RESET_VALUE;
            if (i == 0) begin : latch
                always @(posedge clock)
                    if (enable && reset && (LATENCY == 1 || RESETS_LATCH)) value <= RESET_VALUE;
                    else if (enable && !hold) value <= word;
            end else if (i < LATENCY - 1) begin : middle
                always @(posedge clock) if (enable) value <= stage[i-1].value;
            end else begin : last
                always @(posedge clock)
                    if (reset && (last_enable || RESETS_FIRST)) value <= RESET_VALUE;
                    else if (last_enable) value <= stage[i-1].value;
            end
        end
    endgenerate
    assign q = stage[LATENCY-1].value;
endmodule

// verilator lint_restore
`default_nettype wire
