// SPDX-License-Identifier: MIT
// The Tang Nano 9K's video output: gives a mode's pixel clock, and takes its picture to the HDMI pins.
`default_nettype none

module tang_nano_9k_video #(
    parameter H_ACTIVE      = 640,  // 640x480, 720x480, 800x600 or 1280x720, at 60 Hz
    parameter V_ACTIVE      = 480,
    parameter ANY_SIZE      = 0,    // 1: another size is no error, and gets the clock of 640x480
    // Where vsync goes out, in lines. The defaults are the standard's.
    parameter V_FRONT_PORCH = H_ACTIVE == 1280 ? 5 : H_ACTIVE == 800 ? 1 : H_ACTIVE == 720 ? 9 : 10,
    parameter V_SYNC_PULSE  = H_ACTIVE == 1280 ? 5 : H_ACTIVE == 800 ? 4 : H_ACTIVE == 720 ? 6 : 2
) (
    input  wire       clk_27m,
    input  wire       reset_button_n,
    output wire       pixel_clk,
    output wire       pixel_rst_n,
    /* verilator lint_off SYNCASYNCNET */   // each resets one domain and is synchronised into another
    output wire       system_rst_n, // for clk_27m; both resets last until the PLL has locked
    output wire       locked,
    /* verilator lint_on SYNCASYNCNET */

    // On pixel_clk. The syncs may have either polarity, and keep it.
    input  wire       hsync,
    input  wire       vsync,
    input  wire       enable,
    input  wire [7:0] red,
    input  wire [7:0] green,
    input  wire [7:0] blue,

    output wire       tmds_clk_p,
    output wire       tmds_clk_n,
    output wire [2:0] tmds_d_p,
    output wire [2:0] tmds_d_n
);
    generate
        if (!(H_ACTIVE == 640 && V_ACTIVE == 480 || H_ACTIVE ==  720 && V_ACTIVE == 480 ||
              H_ACTIVE == 800 && V_ACTIVE == 600 || H_ACTIVE == 1280 && V_ACTIVE == 720 ||
              ANY_SIZE != 0))
        begin : bad_mode
            ERROR_the_mode_must_be_640x480_720x480_800x600_or_1280x720 stop ();
        end
    endgenerate

    wire       serial_clk, aligned_vsync;
    wire [9:0] channel0, channel1, channel2;

    tang_nano_9k_clocks #(.H_ACTIVE(H_ACTIVE), .V_ACTIVE(V_ACTIVE)) clocks (
        .clk_27m(clk_27m), .reset_button_n(reset_button_n), .locked(locked),
        .serial_clk(serial_clk), .pixel_clk(pixel_clk),
        .system_rst_n(system_rst_n), .pixel_rst_n(pixel_rst_n)
    );

    vsync_aligner #(.V_FRONT_PORCH(V_FRONT_PORCH), .V_SYNC_PULSE(V_SYNC_PULSE)) aligner (
        .clk(pixel_clk), .rst_n(pixel_rst_n),
        .enable(enable), .hsync(hsync), .vsync(vsync), .aligned_vsync(aligned_vsync)
    );

    dvi_transmitter dvi (
        .clk(pixel_clk), .rst_n(pixel_rst_n), .hsync(hsync), .vsync(aligned_vsync),
        .enable(enable), .red(red), .green(green), .blue(blue),
        .channel0(channel0), .channel1(channel1), .channel2(channel2)
    );

    tang_nano_9k_tmds tmds (
        .pixel_clk(pixel_clk), .serial_clk(serial_clk), .rst_n(pixel_rst_n),
        .channel0(channel0), .channel1(channel1), .channel2(channel2),
        .tmds_clk_p(tmds_clk_p), .tmds_clk_n(tmds_clk_n), .tmds_d_p(tmds_d_p), .tmds_d_n(tmds_d_n)
    );
endmodule

`default_nettype wire
