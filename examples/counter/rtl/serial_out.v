// SPDX-License-Identifier: MIT
// A UART's transmitter, with a queue of 15 bytes: an echo may be a little slower than its sender.
module serial_out #(
    parameter BIT_CLOCKS = 219
) (
    input  wire       clk,
    input  wire       rst_n,
    input  wire [7:0] data,
    input  wire       send,
    output wire       txd
);
    reg [7:0] queue[0:15];
    reg [3:0] head, tail;
    always @(posedge clk)
        if (!rst_n) tail <= 0;
        else if (send) begin
            queue[tail] <= data;
            tail <= tail + 4'd1;
        end

    reg [8:0] shifter = 9'h1FF;
    reg [3:0] bits_left;
    integer clocks_left;
    always @(posedge clk)
        if (!rst_n) begin
            shifter <= 9'h1FF;
            head <= 0;
            bits_left <= 0;
            clocks_left <= 0;
        end else if (clocks_left != 0) clocks_left <= clocks_left - 1;
        else if (bits_left != 0) begin
            shifter <= {1'b1, shifter[8:1]};
            bits_left <= bits_left - 4'd1;
            clocks_left <= BIT_CLOCKS - 1;
        end else if (head != tail) begin
            shifter <= {queue[head], 1'b0};
            head <= head + 4'd1;
            bits_left <= 9;
            clocks_left <= BIT_CLOCKS - 1;
        end
    assign txd = shifter[0];
endmodule
