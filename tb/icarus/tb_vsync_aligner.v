// SPDX-License-Identifier: MIT
// vsync_aligner behind every polarity of generator, which moves vsync at every clock of a line.
`timescale 1ns / 1ps
`default_nettype none

/* verilator lint_off BLKSEQ */
module tb_vsync_aligner #(
    parameter FRONT = 2, PULSE = 2, BACK = 3
);
    // As in the standards, a line begins with hsync and a frame with vsync.
    localparam H_PULSE = 2, H_FIRST = 5, H_END = 9, LINE = 11;
    localparam V_FIRST = PULSE + BACK, V_END = V_FIRST + 3, FRAME = (V_END + FRONT) * LINE;

    reg  clk = 0, rst_n, enable, hsync, vsync, has_shown;
    wire aligned_vsync;

    vsync_aligner #(.V_FRONT_PORCH(FRONT), .V_SYNC_PULSE(PULSE)) aligner (
        .clk(clk), .rst_n(rst_n), .enable(enable), .hsync(hsync), .vsync(vsync),
        .aligned_vsync(aligned_vsync)
    );

    integer idle, late, start, now, x, y;

    initial begin
        for (idle = 0; idle < 4; idle = idle + 1)
            for (late = H_END - LINE; late <= H_FIRST; late = late + 1)
                for (start = 0; start < FRAME; start = start + 7) begin
                    has_shown = 0;
                    for (now = start; now < start + 3 * FRAME; now = now + 1) begin
                        x      = now % LINE;
                        y      = now % FRAME / LINE;
                        rst_n  = now > start;
                        enable = x >= H_FIRST && x < H_END && y >= V_FIRST && y < V_END;
                        hsync  = idle[0] ^ (x < H_PULSE);
                        vsync  = idle[1] ^ ((now + FRAME - late) % FRAME < PULSE * LINE);
                        #1 if (has_shown && aligned_vsync !== (idle[1] ^ (y < PULSE))) begin
                            $display("FAIL  idle=%0d late=%0d start=%0d: clock %0d of line %0d",
                                     idle, late, start, x, y);
                            $fatal;
                        end
                        has_shown = has_shown || enable && rst_n;
                        clk = 1;
                        #1 clk = 0;
                    end
                end
        $display("PASS");
        $finish;
    end
endmodule

`default_nettype wire
