// SPDX-License-Identifier: MIT
// Counts frame buffer writes, since a command that ran twice would leave the same picture.
// The master hammers CONTROL and resets at random, at clock ratios from 1:8 to 8:1.
`timescale 1ns / 1ps
`default_nettype none

module tb_commands;
    localparam DRAW_PIXELS = 256, CLEAR_PIXELS = 512, COMMANDS_A_RATIO = 8;

    reg         pixel_clk = 1'b0, clk = 1'b0, rst = 1'b0, strobe = 1'b0, we = 1'b0;
    reg  [31:0] address = 0, wdata = 0, rdata;
    wire [31:0] dat;
    wire        ack;
    wire [27:0] unused_video;
    real        half_period = 10.0;
    integer     painted = 0, due = 0, commands = 0, ratio, i;

    initial forever #10 pixel_clk = !pixel_clk;
    /* verilator lint_off ZERODLY */    // it is never 0
    initial forever #(half_period) clk = !clk;
    /* verilator lint_on ZERODLY */

    vga_controller #(.COLS(2), .ROWS(1)) dut (
        .pixel_clk(pixel_clk), .hsync(unused_video[27]), .vsync(unused_video[26]),
        .pixel_en(unused_video[25]), .pixel_data(unused_video[24]),
        .pixel_r(unused_video[23:16]), .pixel_g(unused_video[15:8]), .pixel_b(unused_video[7:0]),
        .wb_clk_i(clk), .wb_rst_i(rst), .wb_adr_i(address), .wb_dat_i(wdata), .wb_sel_i(4'hF),
        .wb_we_i(we), .wb_cyc_i(strobe), .wb_stb_i(strobe), .wb_dat_o(dat), .wb_ack_o(ack)
    );

    always @(posedge pixel_clk) if (dut.paint) painted <= painted + 1;

    // Starts and ends at a falling edge.
    task transfer(input write, input [7:0] offset, input [31:0] data);
        begin
            {strobe, we, address, wdata} = {1'b1, write, 24'h800015, offset, data};
            @(negedge clk) rdata = dat;
            if (!ack) $fatal(1, "no ACK");
            @(negedge clk) strobe = 1'b0;
        end
    endtask

    task check_count;
        if (painted != due)
            $fatal(1, "after command %0d, %0d pixels were painted, expected %0d",
                   commands, painted, due);
    endtask

    task run_command(input clear);
        begin
            transfer(1, 8'h00, clear ? 2 : 1);
            commands = commands + 1;
            due      = due + (clear ? CLEAR_PIXELS : DRAW_PIXELS);
            transfer(0, 8'h04, 0);
            if (rdata !== 1) $fatal(1, "BUSY is not set on the next read");
            while (rdata !== 0) begin
                // Only while the command is sure to outlast the write, which would start another.
                if (due - painted > 64 && $random % 4 == 0) transfer(1, 8'h00, $random);
                rst = $random % 16 == 0;
                if (rst) @(negedge clk) rst = 1'b0;
                transfer(0, 8'h04, 0);
            end
            check_count;
        end
    endtask

    initial begin
        @(negedge clk);
        for (ratio = -3; ratio <= 3; ratio = ratio + 1) begin
            half_period = 10.0 * 2.003 ** ratio + 0.001;    // so that the edges drift
            for (i = 0; i < COMMANDS_A_RATIO; i = i + 1) run_command($random % 4 == 0);
            repeat (20) @(negedge pixel_clk);
            @(negedge clk) check_count;
        end
        $display("PASS  %0d commands ran once each", commands);
        $finish;
    end

    initial #5_000_000 $fatal(1, "BUSY never fell");
endmodule

`default_nettype wire
