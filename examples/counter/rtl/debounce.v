// SPDX-License-Identifier: MIT
// Gives one pulse for each press of a button that bounces.
module debounce #(
    parameter CLOCKS = 125_000  // for which it must be steady
) (
    input  wire clk,
    input  wire rst_n,
    input  wire raw,
    output reg  pressed
);
    reg [1:0] synced;
    reg down;
    integer steady;
    always @(posedge clk) begin
        synced <= {synced[0], raw};
        pressed <= 0;
        steady <= 0;
        if (!rst_n) down <= 0;
        else if (synced[1] != down) begin
            if (steady < CLOCKS) steady <= steady + 1;
            else begin
                down <= synced[1];
                pressed <= synced[1];
            end
        end
    end
endmodule
