// Prints a count of seconds to the HDMI socket of a Tang Nano 9K, at 640x480.
`default_nettype none

module top #(
    parameter CLOCKS_PER_COUNT = 27_000_000
) (
    input  wire       clk_27m, reset_button_n,
    output wire       tmds_clk_p, tmds_clk_n,
    output wire [2:0] tmds_d_p, tmds_d_n
);
    // Up to 60 characters. "\036" goes to the top left corner.
    localparam [8*60-1:0] TEXT = "\036\n  @NAME@\n\n  COUNT ";

    wire        rst_n, pixel_clk, pixel_rst_n, ready, we, hsync, vsync, enable;
    wire [31:0] digits;
    wire [14:0] addr;
    wire [7:0]  wdata, rdata, red, green, blue;

    decimal_counter #(.PERIOD(CLOCKS_PER_COUNT)) counter (
        .clk(clk_27m), .rst_n(rst_n), .digits(digits)
    );

    // The message is printed over and over, from its highest byte down.
    wire [8*64-1:0] message = {TEXT, digits};
    reg  [5:0]      index;

    always @(posedge clk_27m or negedge rst_n)
        if (!rst_n)     index <= 6'd63;
        else if (ready) index <= index - 6'd1;

    text_writer writer (
        .clk(clk_27m), .rst_n(rst_n), .valid(1'b1), .ready(ready),
        .character(message[8*index +: 8]), .colour(index < 4 ? 24'h55FF55 : 24'hFFFFFF),
        .cpu_we(we), .cpu_addr(addr), .cpu_wdata(wdata), .cpu_rdata(rdata)
    );

    text_vram_top #(.CPU_READ_LATENCY(1)) screen (
        .cpu_clk(clk_27m), .cpu_we(we), .cpu_addr(addr), .cpu_wdata(wdata), .cpu_rdata(rdata),
        .pixel_clk(pixel_clk), .rst_n(pixel_rst_n), .hsync(hsync), .vsync(vsync),
        .pixel_en(enable), .pixel_r(red), .pixel_g(green), .pixel_b(blue), .pixel_data()
    );

    tang_nano_9k_video #(.H_ACTIVE(640), .V_ACTIVE(480)) video (
        .clk_27m(clk_27m), .reset_button_n(reset_button_n),
        .pixel_clk(pixel_clk), .pixel_rst_n(pixel_rst_n), .system_rst_n(rst_n), .locked(),
        .hsync(hsync), .vsync(vsync), .enable(enable), .red(red), .green(green), .blue(blue),
        .tmds_clk_p(tmds_clk_p), .tmds_clk_n(tmds_clk_n), .tmds_d_p(tmds_d_p), .tmds_d_n(tmds_d_n)
    );
endmodule

`default_nettype wire
