// SPDX-License-Identifier: MIT
// Gowin's encrypted DVI transmitter, by its ports.
`default_nettype none

module DVI_TX_Top (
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

    // The IP generator can leave I_serial_clk out, and put a PLL inside.
    wire own_clock;
    reg is_external = 1'b0;
    // The harness runs every clocked block once at power-on, with no real edge.
    always @(posedge I_serial_clk) if (I_serial_clk) is_external <= 1'b1;
    tvram_clock #(.RATIO(5.0)) pll (.source(I_rgb_clk), .enable(1'b1), .clock(own_clock));
    wire fast_clock = is_external ? I_serial_clk : own_clock;

    tvram_dvi_lane lanes[2:0] (
        .pixel_clock(I_rgb_clk), .fast_clock(fast_clock), .reset(!I_rst_n), .enable(I_rgb_de),
        .control({4'd0, I_rgb_vs, I_rgb_hs}), .data({I_rgb_r, I_rgb_g, I_rgb_b}), .q(O_tmds_data_p)
    );
    tvram_gearbox clock_lane (
        .slow(I_rgb_clk), .fast(fast_clock), .reset(!I_rst_n), .word(10'b0000011111),
        .q(O_tmds_clk_p)
    );
    assign O_tmds_clk_n  = !O_tmds_clk_p;
    assign O_tmds_data_n = ~O_tmds_data_p;
`endif
endmodule

`default_nettype wire
