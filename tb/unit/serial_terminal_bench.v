// SPDX-License-Identifier: MIT
// serial_terminal on one clock, with gauges of its load for the tests to read.
`default_nettype none

module serial_terminal_bench #(
    parameter BAUD       = 115200,
    parameter QUEUE_BITS = 11
) (
    input  wire                clk,
    input  wire                rst_n,
    input  wire                rx,
    output wire                tx,
    output wire [2:0]          flags,
    output wire                vsync,
    output wire                pixel_en,
    output wire [23:0]         rgb,

    output wire                busy,            // a byte is in the queue, or still having its effect
    output reg  [31:0]         busy_clocks,
    output reg  [QUEUE_BITS:0] highest_level,
    output reg  [31:0]         taken_hash       // of the bytes that text_terminal took
);
    wire unused_hsync, unused_data;

    serial_terminal #(.CLOCK_HZ(27000000), .BAUD(BAUD), .QUEUE_BITS(QUEUE_BITS)) dut (
        .clk(clk), .rst_n(rst_n), .rx(rx), .tx(tx),
        .framing_error(flags[0]), .overrun(flags[1]), .reply_lost(flags[2]),
        .pixel_clk(clk), .pixel_rst_n(rst_n), .hsync(unused_hsync), .vsync(vsync),
        .pixel_en(pixel_en), .pixel_data(unused_data),
        .pixel_r(rgb[23:16]), .pixel_g(rgb[15:8]), .pixel_b(rgb[7:0])
    );

    assign busy = dut.inbox.level != 0 || !dut.terminal.idle;

    /* verilator lint_off SYNCASYNCNET */
    always @(posedge clk) begin
        if (busy) busy_clocks <= busy_clocks + 32'd1;
        if (dut.inbox.level > highest_level) highest_level <= dut.inbox.level;
        if (dut.in_valid && dut.in_ready) taken_hash <= taken_hash * 32'd33 + {24'd0, dut.in_data} + 32'd1;
        if (!rst_n) {busy_clocks, highest_level, taken_hash} <= 0;
    end
    /* verilator lint_on SYNCASYNCNET */
endmodule

`default_nettype wire
