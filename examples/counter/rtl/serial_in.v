// SPDX-License-Identifier: MIT
// A UART's receiver: 8 data bits, no parity, 1 stop bit.
module serial_in #(
    parameter BIT_CLOCKS = 219
) (
    input  wire       clk,
    input  wire       rst_n,
    input  wire       rxd,
    output reg  [7:0] data,
    output reg        valid
);
    reg [1:0] synced;
    reg [3:0] bits_left;
    integer clocks_left;
    always @(posedge clk) begin
        synced <= {synced[0], rxd};
        valid <= 0;
        if (!rst_n) bits_left <= 0;
        else if (bits_left == 0) begin
            clocks_left <= BIT_CLOCKS / 2;  // to the middle of the start bit
            if (!synced[1]) bits_left <= 10;
        end else if (clocks_left != 0) clocks_left <= clocks_left - 1;
        else begin
            clocks_left <= BIT_CLOCKS - 1;
            bits_left <= bits_left - 4'd1;
            if (bits_left == 1) valid <= synced[1];
            else data <= {synced[1], data[7:1]};
        end
    end
endmodule
