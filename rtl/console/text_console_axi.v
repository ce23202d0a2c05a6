// SPDX-License-Identifier: MIT
// text_console as an AXI4-Lite slave.
`default_nettype none

module text_console_axi #(
    parameter H_ACTIVE      = 640,
    parameter H_FRONT_PORCH = 16,
    parameter H_SYNC_PULSE  = 96,
    parameter H_BACK_PORCH  = 48,
    parameter V_ACTIVE      = 480,
    parameter V_FRONT_PORCH = 10,
    parameter V_SYNC_PULSE  = 2,
    parameter V_BACK_PORCH  = 33,
    parameter H_SYNC_POL    = 0,        // 0: idles high and pulses low. 1: the reverse
    parameter V_SYNC_POL    = 0,
    parameter COLS          = H_ACTIVE < 640 ? H_ACTIVE / 8 : 80,
    parameter ROWS          = V_ACTIVE < 400 ? V_ACTIVE / 16 : 25,
    parameter RGB_BITS      = 16,       // 16: RGB565. 24: RGB888
    parameter FONT_FILE     = ""        // for $readmemh. "": the built-in 8x16 font
) (
    input  wire                      pixel_clk,
    input  wire                      rst_n,         // of the video only
    output wire                      hsync,
    output wire                      vsync,
    output wire                      pixel_en,
    output wire                      pixel_data,
    output wire [RGB_BITS/3-1:0]     pixel_r,
    output wire [(RGB_BITS+2)/3-1:0] pixel_g,
    output wire [RGB_BITS/3-1:0]     pixel_b,
    output wire                      irq,

    input  wire                      aclk,
    /* verilator lint_off SYNCASYNCNET */   // the adapter takes it at once, the core at a clock
    input  wire                      aresetn,
    /* verilator lint_on SYNCASYNCNET */
    input  wire [13:0]               s_axi_awaddr,
    input  wire                      s_axi_awvalid,
    output wire                      s_axi_awready,
    input  wire [31:0]               s_axi_wdata,
    input  wire [3:0]                s_axi_wstrb,
    input  wire                      s_axi_wvalid,
    output wire                      s_axi_wready,
    output wire [1:0]                s_axi_bresp,
    output wire                      s_axi_bvalid,
    input  wire                      s_axi_bready,
    input  wire [13:0]               s_axi_araddr,
    input  wire                      s_axi_arvalid,
    output wire                      s_axi_arready,
    output wire [31:0]               s_axi_rdata,
    output wire [1:0]                s_axi_rresp,
    output wire                      s_axi_rvalid,
    input  wire                      s_axi_rready
);
    wire        port_valid, port_write;
    wire [13:2] port_addr;
    wire [3:0]  port_lanes;
    wire [31:0] port_wdata, port_rdata;

    axi_lite_adapter #(.ADDR_WIDTH(14), .SIZE('h3050)) bus (
        .aclk(aclk), .aresetn(aresetn), .s_axi_awaddr(s_axi_awaddr), .s_axi_awvalid(s_axi_awvalid),
        .s_axi_awready(s_axi_awready), .s_axi_wdata(s_axi_wdata), .s_axi_wstrb(s_axi_wstrb),
        .s_axi_wvalid(s_axi_wvalid), .s_axi_wready(s_axi_wready), .s_axi_bresp(s_axi_bresp),
        .s_axi_bvalid(s_axi_bvalid), .s_axi_bready(s_axi_bready), .s_axi_araddr(s_axi_araddr),
        .s_axi_arvalid(s_axi_arvalid), .s_axi_arready(s_axi_arready), .s_axi_rdata(s_axi_rdata),
        .s_axi_rresp(s_axi_rresp), .s_axi_rvalid(s_axi_rvalid), .s_axi_rready(s_axi_rready),
        .port_valid(port_valid), .port_ready(1'b1), .port_write(port_write),
        .port_addr(port_addr), .port_lanes(port_lanes),
        .port_wdata(port_wdata), .port_rdata(port_rdata)
    );

    text_console #(
        .H_ACTIVE(H_ACTIVE), .H_FRONT_PORCH(H_FRONT_PORCH),
        .H_SYNC_PULSE(H_SYNC_PULSE), .H_BACK_PORCH(H_BACK_PORCH),
        .V_ACTIVE(V_ACTIVE), .V_FRONT_PORCH(V_FRONT_PORCH),
        .V_SYNC_PULSE(V_SYNC_PULSE), .V_BACK_PORCH(V_BACK_PORCH),
        .H_SYNC_POL(H_SYNC_POL), .V_SYNC_POL(V_SYNC_POL),
        .COLS(COLS), .ROWS(ROWS), .RGB_BITS(RGB_BITS), .FONT_FILE(FONT_FILE)
    ) core (
        .pixel_clk(pixel_clk), .rst_n(rst_n), .hsync(hsync), .vsync(vsync), .pixel_en(pixel_en),
        .pixel_data(pixel_data), .pixel_r(pixel_r), .pixel_g(pixel_g), .pixel_b(pixel_b),
        .cpu_clk(aclk), .cpu_rst_n(aresetn), .cpu_addr(port_addr), .irq(irq),
        .cpu_we(port_valid && port_write ? port_lanes : 4'b0000),
        .cpu_wdata(port_wdata), .cpu_rdata(port_rdata)
    );
endmodule

`default_nettype wire
