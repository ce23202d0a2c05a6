// SPDX-License-Identifier: MIT
// vga_core as an AXI4-Lite slave, on a clock of its own: a register for each of the five inputs.
`default_nettype none

module vga_core_axi #(
    parameter H_ACTIVE      = 640,
    parameter H_FRONT_PORCH = 16,
    parameter H_SYNC_PULSE  = 96,
    parameter H_BACK_PORCH  = 48,
    parameter V_ACTIVE      = 480,
    parameter V_FRONT_PORCH = 10,
    parameter V_SYNC_PULSE  = 2,
    parameter V_BACK_PORCH  = 33,
    parameter H_SYNC_POL    = 0,    // 0: idles high and pulses low. 1: the reverse
    parameter V_SYNC_POL    = 0,
    parameter FONT_FILE     = ""    // for $readmemh. "": the built-in 16x16 font
) (
    input  wire        pix_clk,
    input  wire        reset_int,   // the video only
    output wire        hsync,
    output wire        vsync,
    output wire        pixel_en,
    output wire        pixel_data,
    output wire [7:0]  pixel_r,
    output wire [7:0]  pixel_g,
    output wire [7:0]  pixel_b,

    input  wire        aclk,
    input  wire        aresetn,     // the bus and the registers
    input  wire [4:0]  s_axi_awaddr,
    input  wire        s_axi_awvalid,
    output wire        s_axi_awready,
    input  wire [31:0] s_axi_wdata,
    input  wire [3:0]  s_axi_wstrb,
    input  wire        s_axi_wvalid,
    output wire        s_axi_wready,
    output wire [1:0]  s_axi_bresp,
    output wire        s_axi_bvalid,
    input  wire        s_axi_bready,
    input  wire [4:0]  s_axi_araddr,
    input  wire        s_axi_arvalid,
    output wire        s_axi_arready,
    output wire [31:0] s_axi_rdata,
    output wire [1:0]  s_axi_rresp,
    output wire        s_axi_rvalid,
    input  wire        s_axi_rready
);
    localparam [2:0]  FOREGROUND = 0, BACKGROUND = 1, ASCII_CODE = 2, CHAR_X = 3, CHAR_Y = 4;
    localparam [81:0] AFTER_RESET = {24'hFFFFFF, 24'h000000, " ", 13'd0, 13'd0};

    wire        port_valid, port_write;
    wire [4:2]  port_addr;
    /* verilator lint_off UNUSED */ // no register has a fourth byte
    wire [3:0]  port_lanes;
    wire [31:0] port_wdata;
    /* verilator lint_on UNUSED */
    reg  [23:0] port_rdata;

    axi_lite_adapter #(.ADDR_WIDTH(5), .SIZE(20)) bus (
        .aclk(aclk), .aresetn(aresetn), .s_axi_awaddr(s_axi_awaddr), .s_axi_awvalid(s_axi_awvalid),
        .s_axi_awready(s_axi_awready), .s_axi_wdata(s_axi_wdata), .s_axi_wstrb(s_axi_wstrb),
        .s_axi_wvalid(s_axi_wvalid), .s_axi_wready(s_axi_wready), .s_axi_bresp(s_axi_bresp),
        .s_axi_bvalid(s_axi_bvalid), .s_axi_bready(s_axi_bready), .s_axi_araddr(s_axi_araddr),
        .s_axi_arvalid(s_axi_arvalid), .s_axi_arready(s_axi_arready), .s_axi_rdata(s_axi_rdata),
        .s_axi_rresp(s_axi_rresp), .s_axi_rvalid(s_axi_rvalid), .s_axi_rready(s_axi_rready),
        .port_valid(port_valid), .port_ready(1'b1), .port_write(port_write),
        .port_addr(port_addr), .port_lanes(port_lanes),
        .port_wdata(port_wdata), .port_rdata({8'h00, port_rdata})
    );

    reg [23:0] foreground, background;
    reg [7:0]  ascii_code;
    reg [12:0] char_x, char_y;

    initial {foreground, background, ascii_code, char_x, char_y} = AFTER_RESET;

    integer lane;
    always @(posedge aclk or negedge aresetn)
        if (!aresetn)
            {foreground, background, ascii_code, char_x, char_y} <= AFTER_RESET;
        else if (port_valid && port_write) begin
            for (lane = 0; lane < 3; lane = lane + 1)
                if (port_lanes[lane]) begin
                    if (port_addr == FOREGROUND) foreground[8*lane +: 8] <= port_wdata[8*lane +: 8];
                    if (port_addr == BACKGROUND) background[8*lane +: 8] <= port_wdata[8*lane +: 8];
                end
            if (port_lanes[0] && port_addr == ASCII_CODE) ascii_code   <= port_wdata[7:0];
            if (port_lanes[0] && port_addr == CHAR_X)     char_x[7:0]  <= port_wdata[7:0];
            if (port_lanes[1] && port_addr == CHAR_X)     char_x[12:8] <= port_wdata[12:8];
            if (port_lanes[0] && port_addr == CHAR_Y)     char_y[7:0]  <= port_wdata[7:0];
            if (port_lanes[1] && port_addr == CHAR_Y)     char_y[12:8] <= port_wdata[12:8];
        end

    always @(posedge aclk)
        case (port_addr)
            FOREGROUND: port_rdata <= foreground;
            BACKGROUND: port_rdata <= background;
            ASCII_CODE: port_rdata <= {16'd0, ascii_code};
            CHAR_X:     port_rdata <= {11'd0, char_x};
            default:    port_rdata <= {11'd0, char_y};
        endcase

    // All five cross as one word, so the core only sees values that they have held together.
    wire [23:0] crossed_foreground, crossed_background;
    wire [7:0]  crossed_code;
    wire [12:0] crossed_x, crossed_y;

    word_crossing #(.WIDTH(82), .INITIAL(AFTER_RESET)) crossing (
        .source_clk(aclk), .source_word({foreground, background, ascii_code, char_x, char_y}),
        .clk(pix_clk),
        .word({crossed_foreground, crossed_background, crossed_code, crossed_x, crossed_y})
    );

    vga_core #(
        .H_ACTIVE(H_ACTIVE), .H_FRONT_PORCH(H_FRONT_PORCH),
        .H_SYNC_PULSE(H_SYNC_PULSE), .H_BACK_PORCH(H_BACK_PORCH),
        .V_ACTIVE(V_ACTIVE), .V_FRONT_PORCH(V_FRONT_PORCH),
        .V_SYNC_PULSE(V_SYNC_PULSE), .V_BACK_PORCH(V_BACK_PORCH),
        .H_SYNC_POL(H_SYNC_POL), .V_SYNC_POL(V_SYNC_POL), .FONT_FILE(FONT_FILE)
    ) core (
        .pix_clk(pix_clk), .reset_int(reset_int), .hsync(hsync), .vsync(vsync), .pixel_en(pixel_en),
        .pixel_data(pixel_data), .pixel_r(pixel_r), .pixel_g(pixel_g), .pixel_b(pixel_b),
        .foreground(crossed_foreground), .background(crossed_background),
        .ascii_code(crossed_code), .char_x(crossed_x), .char_y(crossed_y)
    );
endmodule

`default_nettype wire
