// SPDX-License-Identifier: MIT
// text_terminal on a serial line with no flow control: a UART, and a queue each way.
`default_nettype none

module serial_terminal #(
    parameter CLOCK_HZ   = 27000000,
    parameter BAUD       = 115200,
    parameter QUEUE_BITS = 11,      // each queue holds 2 ** QUEUE_BITS bytes; at least 5
    parameter RGB_BITS   = 24,
    parameter FONT_FILE  = ""
) (
    input  wire                      clk,
    /* verilator lint_off SYNCASYNCNET */
    input  wire                      rst_n,         // hold it over an edge, and release it in step
    /* verilator lint_on SYNCASYNCNET */
    input  wire                      rx,
    output wire                      tx,
    output reg                       overrun,       // these three stay set until a reset
    output reg                       framing_error,
    output reg                       reply_lost,

    input  wire                      pixel_clk,
    input  wire                      pixel_rst_n,
    output wire                      hsync,
    output wire                      vsync,
    output wire                      pixel_en,
    output wire                      pixel_data,
    output wire [RGB_BITS/3-1:0]     pixel_r,
    output wire [(RGB_BITS+2)/3-1:0] pixel_g,
    output wire [RGB_BITS/3-1:0]     pixel_b
);
    localparam [7:0] ESC = 8'h1B;

    generate
        if (QUEUE_BITS < 5) begin : bad_queue
            ERROR_QUEUE_BITS_must_be_at_least_5 stop ();
        end
    endgenerate

    wire [7:0] received, in_data, reply_data, to_send;
    wire       was_received, was_misframed, has_room, in_valid, in_ready;
    wire       reply_valid, may_send, has_to_send;

    uart_rx #(.CLOCK_HZ(CLOCK_HZ), .BAUD(BAUD)) receiver (
        .clk(clk), .rst_n(rst_n), .rx(rx),
        .data(received), .valid(was_received), .framing_error(was_misframed)
    );

    /* verilator lint_off PINCONNECTEMPTY */
    byte_fifo #(.DEPTH_BITS(QUEUE_BITS)) inbox (
        .clk(clk), .rst_n(rst_n), .in_data(received), .in_valid(was_received), .in_ready(has_room),
        .out_data(in_data), .out_valid(in_valid), .out_ready(in_ready), .level()
    );

    text_terminal #(.RGB_BITS(RGB_BITS), .FONT_FILE(FONT_FILE)) terminal (
        .clk(clk), .rst_n(rst_n), .in_data(in_data), .in_valid(in_valid), .in_ready(in_ready),
        .reply_data(reply_data), .reply_valid(reply_valid), .reply_ready(1'b1), .idle(),
        .pixel_clk(pixel_clk), .pixel_rst_n(pixel_rst_n),
        .hsync(hsync), .vsync(vsync), .pixel_en(pixel_en), .pixel_data(pixel_data),
        .pixel_r(pixel_r), .pixel_g(pixel_g), .pixel_b(pixel_b)
    );

    // An answer is longer than its question, so a host can ask faster than the line can answer. To
    // wait would lose the host's bytes; instead, a reply that may not fit is dropped whole.
    /* verilator lint_off UNUSED */
    wire [QUEUE_BITS:0] waiting;
    /* verilator lint_on UNUSED */
    reg                 was_dropping;
    wire                dropping = reply_data == ESC ? &waiting[QUEUE_BITS-1:4] : was_dropping;

    byte_fifo #(.DEPTH_BITS(QUEUE_BITS)) outbox (
        .clk(clk), .rst_n(rst_n), .in_data(reply_data), .in_valid(reply_valid && !dropping),
        .in_ready(), .out_data(to_send), .out_valid(has_to_send), .out_ready(may_send),
        .level(waiting)
    );
    /* verilator lint_on PINCONNECTEMPTY */

    uart_tx #(.CLOCK_HZ(CLOCK_HZ), .BAUD(BAUD)) transmitter (
        .clk(clk), .rst_n(rst_n), .data(to_send), .valid(has_to_send), .ready(may_send), .tx(tx)
    );

    always @(posedge clk) begin
        if (reply_valid)               was_dropping  <= dropping;
        if (was_received && !has_room) overrun       <= 1'b1;
        if (was_misframed)             framing_error <= 1'b1;
        if (reply_valid && dropping)   reply_lost    <= 1'b1;
        if (!rst_n) {overrun, framing_error, reply_lost} <= 3'b000;
    end
endmodule

`default_nettype wire
