// SPDX-License-Identifier: MIT
// An 80x30 colour terminal at 640x480 with no CPU: bytes in, video and replies out.
`default_nettype none

module text_terminal #(
    parameter RGB_BITS  = 24,   // these two are text_console's
    parameter FONT_FILE = ""
) (
    input  wire                      clk,
    input  wire                      rst_n,         // synchronous; it acts as ESC c does
    input  wire [7:0]                in_data,       // taken on a clock with both valid and ready
    input  wire                      in_valid,
    output wire                      in_ready,
    output wire [7:0]                reply_data,    // likewise. The terminal waits for reply_ready
    output wire                      reply_valid,
    input  wire                      reply_ready,
    output wire                      idle,          // every byte taken has had its effect

    input  wire                      pixel_clk,     // needs no relation to clk
    input  wire                      pixel_rst_n,
    output wire                      hsync,
    output wire                      vsync,
    output wire                      pixel_en,
    output wire                      pixel_data,
    output wire [RGB_BITS/3-1:0]     pixel_r,
    output wire [(RGB_BITS+2)/3-1:0] pixel_g,
    output wire [RGB_BITS/3-1:0]     pixel_b
);
    // One character at a time goes through: the decoder holds it until all the rest is at ease.
    wire [20:0] code;
    wire [15:0] command;
    wire [7:0]  number;
    wire [6:0]  first, second;
    wire [3:0]  past_1040;
    wire        first_is_0, second_is_0, code_valid, command_valid, screen_busy;
    wire        list_starts, number_ends, number_missing, colon_follows;
    wire        at_ease = !command_valid && !screen_busy;

    terminal_utf8 decoder (
        .clk(clk), .rst_n(rst_n), .in_data(in_data), .in_valid(in_valid), .in_ready(in_ready),
        .wanted(at_ease), .code(code), .valid(code_valid)
    );

    terminal_parser parser (
        .clk(clk), .rst_n(rst_n), .code(code), .code_valid(code_valid),
        .command(command), .command_valid(command_valid),
        .first(first), .first_is_0(first_is_0), .second(second), .second_is_0(second_is_0),
        .list_starts(list_starts), .number_ends(number_ends), .number(number),
        .number_missing(number_missing), .colon_follows(colon_follows), .past_1040(past_1040)
    );

    assign idle = in_ready && !code_valid && at_ease;

    wire [3:0]  cpu_we;
    wire [13:2] cpu_addr;
    wire [31:0] cpu_wdata, cpu_rdata;

    terminal_screen screen (
        .clk(clk), .rst_n(rst_n), .code(code), .busy(screen_busy),
        .command(command), .command_valid(command_valid),
        .first(first), .first_is_0(first_is_0), .second(second), .second_is_0(second_is_0),
        .list_starts(list_starts), .number_ends(number_ends), .number(number),
        .number_missing(number_missing), .colon_follows(colon_follows), .past_1040(past_1040),
        .reply_data(reply_data), .reply_valid(reply_valid), .reply_ready(reply_ready),
        .cpu_we(cpu_we), .cpu_addr(cpu_addr), .cpu_wdata(cpu_wdata), .cpu_rdata(cpu_rdata)
    );

    /* verilator lint_off PINCONNECTEMPTY */
    text_console #(.ROWS(30), .RGB_BITS(RGB_BITS), .FONT_FILE(FONT_FILE)) console (
        .pixel_clk(pixel_clk), .rst_n(pixel_rst_n),
        .hsync(hsync), .vsync(vsync), .pixel_en(pixel_en), .pixel_data(pixel_data),
        .pixel_r(pixel_r), .pixel_g(pixel_g), .pixel_b(pixel_b),
        .cpu_clk(clk), .cpu_rst_n(rst_n), .cpu_we(cpu_we), .cpu_addr(cpu_addr),
        .cpu_wdata(cpu_wdata), .cpu_rdata(cpu_rdata), .irq()
    );
    /* verilator lint_on PINCONNECTEMPTY */
endmodule

`default_nettype wire
