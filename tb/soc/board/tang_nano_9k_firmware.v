// SPDX-License-Identifier: MIT
// Firmware on a Tang Nano 9K: PicoRV32 at 27 MHz, 32 KiB of RAM, and the console on the HDMI socket.
`default_nettype none

module tang_nano_9k_firmware #(
    parameter IMAGE = "firmware.memh"
) (
    input  wire       clk_27m,
    input  wire       reset_button_n,
    output wire [5:0] led_n,
    output wire       tmds_clk_p,
    output wire       tmds_clk_n,
    output wire [2:0] tmds_d_p,
    output wire [2:0] tmds_d_n
);
    wire       pixel_clk, pixel_rst_n, hsync, vsync, enable, trap, bus_error;
    wire [7:0] red, green, blue;
    /* verilator lint_off SYNCASYNCNET */   // each resets one domain and is sampled in another
    wire       locked, system_rst_n;
    /* verilator lint_on SYNCASYNCNET */

    // The CPU's reset is synchronous, and the button is not.
    reg [1:0] running = 2'b00;
    always @(posedge clk_27m) running <= {running[0], system_rst_n};

    /* verilator lint_off PINCONNECTEMPTY */
    soc #(
        .CORE("console"), .BASE(32'h9000_0000), .ADDRESS_BITS(14),
        .RAM_BITS(15), .IMAGE(IMAGE), .FAST_CPU(1'b0)
    ) soc (
        .pixel_clk(pixel_clk), .rst_n(pixel_rst_n), .hsync(hsync), .vsync(vsync),
        .pixel_en(enable), .pixel_data(), .pixel_r(red), .pixel_g(green), .pixel_b(blue),
        .cpu_clk(clk_27m), .load(!running[1]), .load_address(13'd0), .load_data(32'd0),
        .trap(trap), .bus_error(bus_error), .parked(), .pc(), .address(), .write()
    );
    /* verilator lint_on PINCONNECTEMPTY */

    tang_nano_9k_video video (
        .clk_27m(clk_27m), .reset_button_n(reset_button_n), .locked(locked),
        .pixel_clk(pixel_clk), .pixel_rst_n(pixel_rst_n), .system_rst_n(system_rst_n),
        .hsync(hsync), .vsync(vsync), .enable(enable), .red(red), .green(green), .blue(blue),
        .tmds_clk_p(tmds_clk_p), .tmds_clk_n(tmds_clk_n), .tmds_d_p(tmds_d_p), .tmds_d_n(tmds_d_n)
    );

    tang_nano_9k_leds #(.ERRORS(2)) leds (
        .pixel_clk(pixel_clk), .rst_n(pixel_rst_n), .vsync(vsync),
        .locked(locked), .serial_error({bus_error, trap}), .led_n(led_n)
    );
endmodule

`default_nettype wire
