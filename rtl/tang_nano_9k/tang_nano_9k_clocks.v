// SPDX-License-Identifier: MIT
// The pixel and serial clocks of a video mode from the 27 MHz crystal, and a reset for each domain.
`default_nettype none

module tang_nano_9k_clocks #(
    parameter H_ACTIVE = 640,   // these two pick the PLL's setting
    parameter V_ACTIVE = 480
) (
    input  wire clk_27m,
    input  wire reset_button_n,
    /* verilator lint_off SYNCASYNCNET */   // it stops the divider at once, and feeds a synchroniser
    output wire locked,
    /* verilator lint_on SYNCASYNCNET */
    output wire serial_clk,     // five times pixel_clk
    output wire pixel_clk,
    output wire system_rst_n,   // for clk_27m; both resets last until the PLL has locked
    output wire pixel_rst_n
);
    // serial_clk is 27 MHz * MULTIPLY / DIVIDE, and the VCO, at VCO_DIVIDE times that, must be
    // within 400 to 1,200 MHz. Any other size, as in a quick simulation, runs as 640x480 does.
    // tvram bitstream reads the resulting frequency from the netlist.
    localparam [23:0] SETTING = //           MULTIPLY DIVIDE VCO_DIVIDE  pixel_clk
        H_ACTIVE == 1280 && V_ACTIVE == 720 ? {8'd55,  8'd4,  8'd2} :    // 74.25 MHz
        H_ACTIVE ==  800 && V_ACTIVE == 600 ? {8'd37,  8'd5,  8'd4} :    // 39.96 MHz
        H_ACTIVE ==  720 && V_ACTIVE == 480 ? {8'd5,   8'd1,  8'd4} :    // 27 MHz
                                              {8'd14,  8'd3,  8'd4};     // 25.2 MHz
    localparam integer MULTIPLY   = {24'd0, SETTING[23:16]};
    localparam integer DIVIDE     = {24'd0, SETTING[15:8]};
    localparam integer VCO_DIVIDE = {24'd0, SETTING[7:0]};

    /* verilator lint_off PINCONNECTEMPTY */
    rPLL #(
        .DEVICE("GW1N-9C"), .FCLKIN("27"),
        .FBDIV_SEL(MULTIPLY - 1), .IDIV_SEL(DIVIDE - 1), .ODIV_SEL(VCO_DIVIDE)
    ) pll (
        .CLKIN(clk_27m), .CLKOUT(serial_clk), .LOCK(locked),
        .CLKOUTP(), .CLKOUTD(), .CLKOUTD3(),
        .RESET(1'b0), .RESET_P(1'b0), .CLKFB(1'b0),
        .FBDSEL(6'd0), .IDSEL(6'd0), .ODSEL(6'd0), .PSDA(4'd0), .DUTYDA(4'd0), .FDLY(4'd0)
    );
    /* verilator lint_on PINCONNECTEMPTY */

    CLKDIV #(.DIV_MODE("5")) divider (
        .HCLKIN(serial_clk), .RESETN(locked), .CALIB(1'b0), .CLKOUT(pixel_clk)
    );

    // pixel_clk stands still without lock, so its domain takes its reset from the crystal's, which
    // lasts for eight clocks after the divider has started again.
    reset_synchroniser #(.STAGES(8)) system_reset (
        .clk(clk_27m), .request_n(locked && reset_button_n), .rst_n(system_rst_n)
    );
    reset_synchroniser pixel_reset (.clk(pixel_clk), .request_n(system_rst_n), .rst_n(pixel_rst_n));
endmodule

`default_nettype wire
