// SPDX-License-Identifier: MIT
// The text screen on a Tang Nano 9K: bytes in from the USB serial port, DVI out of the HDMI socket.
`default_nettype none

module tang_nano_9k_top #(
    parameter BAUD             = 115200,
    // The rest are text_vram_top's.
    parameter H_ACTIVE         = 640,
    parameter H_FRONT_PORCH    = 16,
    parameter H_SYNC_PULSE     = 96,
    parameter H_BACK_PORCH     = 48,
    parameter V_ACTIVE         = 480,
    parameter V_FRONT_PORCH    = 10,
    parameter V_SYNC_PULSE     = 2,
    parameter V_BACK_PORCH     = 33,
    parameter H_SYNC_POL       = 0,
    parameter V_SYNC_POL       = 0,
    parameter CHAR_WIDTH       = 8,
    parameter CHAR_HEIGHT      = 8,
    parameter COLS             = H_ACTIVE / CHAR_WIDTH,
    parameter ROWS             = V_ACTIVE / CHAR_HEIGHT,
    parameter ADDR_WIDTH       = $clog2(4 * COLS * ROWS),
    parameter CPU_READ_LATENCY = 1,
    parameter GLYPHS           = 128,
    parameter FONT_FILE        = "",
    parameter CONTENTS         = ""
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
    generate
        if (CPU_READ_LATENCY != 1) begin : bad_latency
            ERROR_the_board_needs_a_CPU_READ_LATENCY_of_1 stop ();
        end
    endgenerate

    wire pixel_clk, pixel_rst_n;
    /* verilator lint_off SYNCASYNCNET */   // each resets one domain and is synchronised into another
    wire locked, system_rst_n;
    /* verilator lint_on SYNCASYNCNET */

    wire                  cpu_we, serial_error;
    wire [ADDR_WIDTH-1:0] cpu_addr;
    wire [7:0]            cpu_wdata, cpu_rdata;

    serial_bridge #(
        .CLOCK_HZ(27_000_000), .BAUD(BAUD), .ADDR_WIDTH(ADDR_WIDTH), .COLS(COLS), .ROWS(ROWS)
    ) bridge (
        .clk(clk_27m), .rst_n(system_rst_n), .rx(uart_rx), .tx(uart_tx), .error(serial_error),
        .cpu_we(cpu_we), .cpu_addr(cpu_addr), .cpu_wdata(cpu_wdata), .cpu_rdata(cpu_rdata)
    );

    wire       hsync, vsync, enable;
    wire [7:0] red, green, blue;

    /* verilator lint_off PINCONNECTEMPTY */
    text_vram_top #(
        .H_ACTIVE(H_ACTIVE), .H_FRONT_PORCH(H_FRONT_PORCH),
        .H_SYNC_PULSE(H_SYNC_PULSE), .H_BACK_PORCH(H_BACK_PORCH),
        .V_ACTIVE(V_ACTIVE), .V_FRONT_PORCH(V_FRONT_PORCH),
        .V_SYNC_PULSE(V_SYNC_PULSE), .V_BACK_PORCH(V_BACK_PORCH),
        .H_SYNC_POL(H_SYNC_POL), .V_SYNC_POL(V_SYNC_POL),
        .CHAR_WIDTH(CHAR_WIDTH), .CHAR_HEIGHT(CHAR_HEIGHT), .COLS(COLS), .ROWS(ROWS),
        .ADDR_WIDTH(ADDR_WIDTH), .CPU_READ_LATENCY(CPU_READ_LATENCY),
        .GLYPHS(GLYPHS), .FONT_FILE(FONT_FILE), .CONTENTS(CONTENTS)
    ) core (
        .pixel_clk(pixel_clk), .rst_n(pixel_rst_n),
        .hsync(hsync), .vsync(vsync), .pixel_en(enable), .pixel_data(),
        .pixel_r(red), .pixel_g(green), .pixel_b(blue),
        .cpu_clk(clk_27m), .cpu_we(cpu_we), .cpu_addr(cpu_addr),
        .cpu_wdata(cpu_wdata), .cpu_rdata(cpu_rdata)
    );
    /* verilator lint_on PINCONNECTEMPTY */

    tang_nano_9k_video #(
        .H_ACTIVE(H_ACTIVE), .V_ACTIVE(V_ACTIVE), .ANY_SIZE(1),
        .V_FRONT_PORCH(V_FRONT_PORCH), .V_SYNC_PULSE(V_SYNC_PULSE)
    ) video (
        .clk_27m(clk_27m), .reset_button_n(reset_button_n), .locked(locked),
        .system_rst_n(system_rst_n), .pixel_clk(pixel_clk), .pixel_rst_n(pixel_rst_n),
        .hsync(hsync), .vsync(vsync), .enable(enable), .red(red), .green(green), .blue(blue),
        .tmds_clk_p(tmds_clk_p), .tmds_clk_n(tmds_clk_n), .tmds_d_p(tmds_d_p), .tmds_d_n(tmds_d_n)
    );

    tang_nano_9k_leds leds (
        .pixel_clk(pixel_clk), .rst_n(pixel_rst_n), .vsync(vsync),
        .locked(locked), .serial_error(serial_error), .led_n(led_n)
    );
endmodule

`default_nettype wire
