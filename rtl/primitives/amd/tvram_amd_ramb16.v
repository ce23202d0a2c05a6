// SPDX-License-Identifier: MIT
// The 18 Kbit block memory of Spartan-3 and Virtex-II, without parity or for parity alone. Port A
// is the narrower.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module tvram_amd_ramb16 #(
    // No instance has these defaults: when one does, Verilator 5.052 finds word_b of another undriven.
    parameter BITS = 16, WIDTH_A = 1, WIDTH_B = 1,
    parameter [BITS-1:0] INIT = 0,
    parameter [WIDTH_A-1:0] INIT_A = 0, SRVAL_A = 0,
    parameter [WIDTH_B-1:0] INIT_B = 0, SRVAL_B = 0,
    parameter [8*24-1:0] MODE_A = "WRITE_FIRST", MODE_B = "WRITE_FIRST"
) (
    input  wire clock_a, enable_a, write_a, reset_a, clock_b, enable_b, write_b, reset_b,
    input  wire [$clog2(BITS/WIDTH_A)-1:0] address_a,
    input  wire [$clog2(BITS/WIDTH_B)-1:0] address_b,
    input  wire [WIDTH_A-1:0] d_a,
    input  wire [WIDTH_B-1:0] d_b,
    output wire [WIDTH_A-1:0] q_a,
    output wire [WIDTH_B-1:0] q_b
);
    localparam UNITS = WIDTH_B / WIDTH_A;
    // verilator lint_off MULTIDRIVEN
    reg [WIDTH_A-1:0] memory[0:BITS/WIDTH_A-1];
`ifndef TVRAM_STRUCTURE
    integer at;
    initial for (at = 0; at < BITS / WIDTH_A; at = at + 1) memory[at] = INIT[at*WIDTH_A+:WIDTH_A];
`endif

    wire [WIDTH_A-1:0] word_a = memory[address_a];
    wire [WIDTH_B-1:0] word_b;
    always @(posedge clock_a) if (enable_a && write_a) memory[address_a] <= d_a;
    genvar i;
    generate
        for (i = 0; i < UNITS; i = i + 1) begin : unit
            assign word_b[i*WIDTH_A+:WIDTH_A] = memory[address_b*UNITS+i];
            always @(posedge clock_b)
                if (enable_b && write_b) memory[address_b*UNITS+i] <= d_b[i*WIDTH_A+:WIDTH_A];
        end
    endgenerate

    reg [WIDTH_A-1:0] latch_a = INIT_A;
    always @(posedge clock_a)
        if (enable_a) begin
            if (reset_a) latch_a <= SRVAL_A;
            else if (!write_a || (MODE_A & {24{8'hDF}}) == "READ_FIRST") latch_a <= word_a;
            else if ((MODE_A & {24{8'hDF}}) == "WRITE_FIRST") latch_a <= d_a;
        end
    assign q_a = latch_a;

    reg [WIDTH_B-1:0] latch_b = INIT_B;
    always @(posedge clock_b)
        if (enable_b) begin
            if (reset_b) latch_b <= SRVAL_B;
            else if (!write_b || (MODE_B & {24{8'hDF}}) == "READ_FIRST") latch_b <= word_b;
            else if ((MODE_B & {24{8'hDF}}) == "WRITE_FIRST") latch_b <= d_b;
        end
    assign q_b = latch_b;
endmodule

// verilator lint_restore
`default_nettype wire
