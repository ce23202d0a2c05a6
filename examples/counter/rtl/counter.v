// SPDX-License-Identifier: MIT
// Counts the presses of a button, and shows what comes over a serial port, at 640x480.
module counter #(
    parameter CLOCK_HZ = 25_175_000,
    parameter BAUD = 115200,
    parameter DEBOUNCE_MS = 5
) (
    input  wire        clk,
    input  wire        rst_n,
    input  wire        btn_n,
    input  wire        rxd,
    output wire        txd,
    output wire        hsync,
    output wire        vsync,
    output wire [11:0] rgb
);
    localparam BIT_CLOCKS = (CLOCK_HZ + BAUD / 2) / BAUD;
    localparam [7:0] RETURN = 8'h0D;

    wire pressed, received;
    wire [7:0] byte_in;
    debounce #(.CLOCKS(CLOCK_HZ / 1000 * DEBOUNCE_MS)) button (
        .clk(clk), .rst_n(rst_n), .raw(!btn_n), .pressed(pressed));
    serial_in #(.BIT_CLOCKS(BIT_CLOCKS)) receiver (
        .clk(clk), .rst_n(rst_n), .rxd(rxd), .data(byte_in), .valid(received));
    serial_out #(.BIT_CLOCKS(BIT_CLOCKS)) echo (
        .clk(clk), .rst_n(rst_n), .data(byte_in), .send(received), .txd(txd));

    // The count, in decimal.
    reg [3:0] tens, ones;
    always @(posedge clk)
        if (!rst_n) begin
            tens <= 0;
            ones <= 0;
        end else if (pressed) begin
            ones <= ones == 9 ? 4'd0 : ones + 4'd1;
            if (ones == 9) tens <= tens == 9 ? 4'd0 : tens + 4'd1;
        end

    // What was typed since the last return, up to 16 characters.
    reg [6:0] typed[0:15];
    reg [4:0] length;
    always @(posedge clk)
        if (!rst_n || (received && byte_in == RETURN)) length <= 0;
        else if (received && byte_in >= " " && length < 16) begin
            typed[length[3:0]] <= byte_in[6:0];
            length <= length + 5'd1;
        end

    // The screen asks for the character of each cell as the beam comes to it.
    wire [4:0] column, row;
    wire [63:0] title = {"COUNT ", 4'h3, tens, 4'h3, ones};
    wire [4:0] place = column - 5'd2;
    wire [6:0] typed_here = typed[place[3:0]];
    reg [6:0] character;
    always @* begin
        character = 7'h20;
        if (row == 5 && place < 8) character = title[{~place[2:0], 3'd0}+:7];
        if (row == 8 && column == 0) character = 7'h3E;
        if (row == 8 && place < length) character = typed_here;
    end

    text_screen screen (
        .clk(clk), .rst_n(rst_n), .column(column), .row(row), .character(character),
        .ink(row == 5 ? 12'hFC0 : 12'hFFF), .hsync(hsync), .vsync(vsync), .rgb(rgb));
endmodule
