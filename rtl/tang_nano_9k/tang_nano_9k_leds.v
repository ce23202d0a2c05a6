// SPDX-License-Identifier: MIT
// The board's status LEDs: 0 for PLL lock, 1 blinks while frames go out, from 2 for serial errors.
`default_nettype none

module tang_nano_9k_leds #(
    parameter ERRORS = 1            // at most 3
) (
    input  wire              pixel_clk,
    input  wire              rst_n,
    input  wire              vsync, // of either polarity
    input  wire              locked,
    input  wire [ERRORS-1:0] serial_error,
    output wire [5:0]        led_n
);
    reg       last_vsync;
    reg [5:0] frames;               // wraps about once a second

    always @(posedge pixel_clk or negedge rst_n)
        if (!rst_n) begin
            last_vsync <= 1'b1;
            frames     <= 6'd0;
        end else begin
            last_vsync <= vsync;
            if (vsync && !last_vsync) frames <= frames + 1'b1;
        end

    assign led_n = ~{{4 - ERRORS{1'b0}}, serial_error, frames[5], locked};
endmodule

`default_nettype wire
