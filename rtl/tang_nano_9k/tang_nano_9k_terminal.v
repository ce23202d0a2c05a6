// SPDX-License-Identifier: MIT
// The terminal on a Tang Nano 9K: the USB serial port at one end, the HDMI socket at the other.
`default_nettype none

module tang_nano_9k_terminal #(
    parameter BAUD      = 115200,
    parameter FONT_FILE = ""
) (
    input  wire       clk_27m,
    input  wire       reset_button_n,
    input  wire       uart_rx,
    output wire       uart_tx,
    output wire [5:0] led_n,
    output wire       tmds_clk_p,
    output wire       tmds_clk_n,
    output wire [2:0] tmds_d_p,
    output wire [2:0] tmds_d_n
);
    wire pixel_clk, pixel_rst_n;
    /* verilator lint_off SYNCASYNCNET */   // each resets one domain and is synchronised into another
    wire locked, system_rst_n;
    /* verilator lint_on SYNCASYNCNET */

    wire       overrun, framing_error, reply_lost, hsync, vsync, enable;
    wire [7:0] red, green, blue;

    /* verilator lint_off PINCONNECTEMPTY */
    serial_terminal #(.CLOCK_HZ(27_000_000), .BAUD(BAUD), .FONT_FILE(FONT_FILE)) core (
        .clk(clk_27m), .rst_n(system_rst_n), .rx(uart_rx), .tx(uart_tx),
        .overrun(overrun), .framing_error(framing_error), .reply_lost(reply_lost),
        .pixel_clk(pixel_clk), .pixel_rst_n(pixel_rst_n),
        .hsync(hsync), .vsync(vsync), .pixel_en(enable), .pixel_data(),
        .pixel_r(red), .pixel_g(green), .pixel_b(blue)
    );
    /* verilator lint_on PINCONNECTEMPTY */

    tang_nano_9k_video video (
        .clk_27m(clk_27m), .reset_button_n(reset_button_n), .locked(locked),
        .system_rst_n(system_rst_n), .pixel_clk(pixel_clk), .pixel_rst_n(pixel_rst_n),
        .hsync(hsync), .vsync(vsync), .enable(enable), .red(red), .green(green), .blue(blue),
        .tmds_clk_p(tmds_clk_p), .tmds_clk_n(tmds_clk_n), .tmds_d_p(tmds_d_p), .tmds_d_n(tmds_d_n)
    );

    tang_nano_9k_leds #(.ERRORS(3)) leds (
        .pixel_clk(pixel_clk), .rst_n(pixel_rst_n), .vsync(vsync),
        .locked(locked), .serial_error({reply_lost, overrun, framing_error}), .led_n(led_n)
    );
endmodule

`default_nettype wire
