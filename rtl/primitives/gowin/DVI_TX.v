// SPDX-License-Identifier: MIT
// Gowin's encrypted DVI transmitter, under its other usual name.
`default_nettype none

module DVI_TX (
    I_rst_n, I_rgb_clk, I_rgb_vs, I_rgb_hs, I_rgb_de, I_rgb_r, I_rgb_g, I_rgb_b, O_tmds_clk_p,
    O_tmds_clk_n, O_tmds_data_p, O_tmds_data_n, I_serial_clk
);
    input  wire I_rst_n, I_rgb_clk, I_rgb_vs, I_rgb_hs, I_rgb_de;
    input  wire [7:0] I_rgb_r, I_rgb_g, I_rgb_b;
    output wire O_tmds_clk_p, O_tmds_clk_n;
    output wire [2:0] O_tmds_data_p, O_tmds_data_n;
    input  I_serial_clk;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] I_serial_clk = 0;
`else
    tri0 I_serial_clk;
`endif

    DVI_TX_Top model (
        .I_rst_n(I_rst_n), .I_serial_clk(I_serial_clk), .I_rgb_clk(I_rgb_clk), .I_rgb_vs(I_rgb_vs),
        .I_rgb_hs(I_rgb_hs), .I_rgb_de(I_rgb_de), .I_rgb_r(I_rgb_r), .I_rgb_g(I_rgb_g),
        .I_rgb_b(I_rgb_b), .O_tmds_clk_p(O_tmds_clk_p), .O_tmds_clk_n(O_tmds_clk_n),
        .O_tmds_data_p(O_tmds_data_p), .O_tmds_data_n(O_tmds_data_n)
    );
`endif
endmodule

`default_nettype wire
