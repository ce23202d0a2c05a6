// SPDX-License-Identifier: MIT
// The real board top's pins, with the pairs as two buses.
`default_nettype none
`ifndef BOARD_TOP
`define BOARD_TOP tang_nano_9k_top
`endif
`ifndef BOARD_PARAMETERS
`define BOARD_PARAMETERS .BAUD(115200)
`endif

module simulated_board (
    input  wire       clk_27m,
    input  wire       uart_rx,
    output wire       uart_tx,
    output wire [5:0] led_n,
    output wire [3:0] tmds_p,       // the clock, then channels 2 to 0
    output wire [3:0] tmds_n
);
    `BOARD_TOP #(`BOARD_PARAMETERS) top (
        .clk_27m(clk_27m), .reset_button_n(1'b1),
        .uart_rx(uart_rx), .uart_tx(uart_tx), .led_n(led_n),
        .tmds_clk_p(tmds_p[3]), .tmds_d_p(tmds_p[2:0]),
        .tmds_clk_n(tmds_n[3]), .tmds_d_n(tmds_n[2:0])
    );
endmodule

`default_nettype wire
