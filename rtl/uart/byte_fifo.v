// SPDX-License-Identifier: MIT
// A queue of bytes in one block RAM. A byte that finds it full is not stored.
`default_nettype none

module byte_fifo #(
    parameter DEPTH_BITS = 11
) (
    input  wire                clk,
    input  wire                rst_n,       // synchronous
    input  wire [7:0]          in_data,
    input  wire                in_valid,
    output wire                in_ready,
    output wire [7:0]          out_data,    // at most one in two clocks
    output reg                 out_valid,
    input  wire                out_ready,
    output wire [DEPTH_BITS:0] level
);
    reg [DEPTH_BITS:0] written, read;

    /* verilator lint_off PINCONNECTEMPTY */
    dual_port_ram #(.WORDS(1 << DEPTH_BITS), .DEVICE_CLEARS(1)) ram (
        .a_clk(clk), .a_en(in_valid && in_ready), .a_we(1'b1), .a_addr(written[DEPTH_BITS-1:0]),
        .a_wdata(in_data), .a_rdata(),
        .b_clk(clk), .b_addr(read[DEPTH_BITS-1:0]), .b_rdata(out_data)
    );
    /* verilator lint_on PINCONNECTEMPTY */

    always @(posedge clk) begin
        if (in_valid && in_ready)   written <= written + 1'b1;
        if (out_valid && out_ready) read    <= read + 1'b1;
        out_valid <= level != 0 && !(out_valid && out_ready);
        if (!rst_n) {written, read, out_valid} <= 0;
    end

    assign level    = written - read;
    assign in_ready = !level[DEPTH_BITS];
endmodule

`default_nettype wire
