// SPDX-License-Identifier: MIT
// Prints a clock's rate, and by how many degrees it lags another, once both have settled.
`timescale 1ns / 1ps
`default_nettype none

module rate_meter #(parameter NAME = "") (input wire clock, leader);
    real led, began, lag, period;
    initial begin
        #2000 @(posedge leader) led = $realtime;
        #0.01 if (!clock || $realtime - began > 0.02) @(posedge clock);
        #0.001 lag = began - led;
        led = began;
        repeat (20) @(posedge clock);
        period = ($realtime - led) / 20.0;
        $display("%0s %0.1f MHz %0d degrees", NAME, 1000.0 / period,
                 $rtoi(360.0 * lag / period + 0.5));
    end
    initial forever @(posedge clock) began = $realtime;
endmodule

`default_nettype wire
