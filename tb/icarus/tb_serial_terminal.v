// SPDX-License-Identifier: MIT
// serial_terminal in four states: after one clock of reset, no X reaches a pin or a handshake.
`default_nettype none
`timescale 1ns / 1ps

module tb_serial_terminal;
    localparam BIT_CLOCKS = 9, BYTES = 59, ANSWER_BYTES = 17;
    localparam [7:0] ESC = 8'h1B;
    // A question and a restore come first, while the least has been written.
    localparam [8*BYTES-1:0] STREAM = {
        ESC, "[6n", ESC, "8", ESC, "[mA", 24'hE29480, ESC, "[38;5;99;48;2;1;2;200mB",
        ESC, "[H", ESC, "[@", ESC, "[L", ESC, "M", ESC, "[c", ESC, "[5n", "CDEF"
    };
    localparam [8*ANSWER_BYTES-1:0] ANSWERS = {ESC, "[1;1R", ESC, "[?1;2c", ESC, "[0n"};

    reg clk = 1'b0, rst_n = 1'b0, rx = 1'b1;
    initial forever #5 clk = !clk;

    wire        tx, hsync, vsync, pixel_en, pixel_data;
    wire [2:0]  flags;
    wire [23:0] rgb;

    serial_terminal #(.CLOCK_HZ(BIT_CLOCKS * 1000000), .BAUD(1000000)) dut (
        .clk(clk), .rst_n(rst_n), .rx(rx), .tx(tx),
        .overrun(flags[0]), .framing_error(flags[1]), .reply_lost(flags[2]),
        .pixel_clk(clk), .pixel_rst_n(rst_n), .hsync(hsync), .vsync(vsync),
        .pixel_en(pixel_en), .pixel_data(pixel_data),
        .pixel_r(rgb[23:16]), .pixel_g(rgb[15:8]), .pixel_b(rgb[7:0])
    );

    wire [42:0] watched = {tx, flags, dut.in_ready, dut.reply_valid, dut.terminal.idle,
                           dut.reply_valid ? dut.reply_data : 8'd0,
                           hsync, vsync, pixel_en, pixel_data, rgb};
    integer     lit = 0;

    initial forever @(posedge clk)
        if (rst_n) begin
            if (^watched === 1'bx) $fatal(1, "X or Z at %0t: %b", $time, watched);
            if (pixel_data) lit = lit + 1;
        end

    reg [8*ANSWER_BYTES-1:0] heard = 0;
    reg [7:0]                octet;

    initial forever @(negedge tx) begin
        repeat (BIT_CLOCKS / 2) @(negedge clk);
        repeat (8) begin
            repeat (BIT_CLOCKS) @(negedge clk);
            octet = {tx, octet[7:1]};
        end
        heard = {heard[8*ANSWER_BYTES-9:0], octet};
    end

    reg [9:0] frame;
    integer   i;

    initial begin
        @(posedge clk) #1 rst_n = 1'b1;
        for (i = 0; i < 10 * BYTES; i = i + 1) begin
            frame = {1'b1, STREAM[8 * (BYTES - 1 - i / 10) +: 8], 1'b0};
            rx    = frame[i % 10];
            repeat (BIT_CLOCKS) @(negedge clk);
        end
        // Rows 0 to 2 hold the text. With +frame, on through the next frame's, which shows the cursor.
        repeat ($test$plusargs("frame") ? 800 * (525 + 48) : 800 * 48) @(negedge clk);
        if (heard !== ANSWERS) $fatal(1, "the replies were %h", heard);
        if (flags !== 3'd0 || lit == 0) $fatal(1, "flags %b, %0d pixels lit", flags, lit);
        $display("PASS");
        $finish;
    end
endmodule

`default_nettype wire
