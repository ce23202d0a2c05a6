// SPDX-License-Identifier: MIT
// One colour at 640x480@60, set over a Wishbone bus on the video's own clock. Only address 0 answers.
module painter (
    input  wire        wb_clk_i,
    input  wire        wb_rst_i,
    input  wire [ 3:0] wb_adr_i,
    input  wire [31:0] wb_dat_i,
    input  wire [ 3:0] wb_sel_i,
    input  wire        wb_we_i,
    input  wire        wb_cyc_i,
    input  wire        wb_stb_i,
    output reg  [31:0] wb_dat_o,
    output reg         wb_ack_o,
    input  wire        tick,
    output reg  [15:0] ticks = 0,
    output wire        hsync,
    output wire        vsync,
    output wire        de,
    output wire [23:0] rgb
);
    reg [9:0] x, y;
    wire is_asked = wb_cyc_i && wb_stb_i && !wb_ack_o && wb_adr_i < 4;
    assign hsync = !(x >= 656 && x < 752);
    assign vsync = !(y >= 490 && y < 492);
    assign de = x < 640 && y < 480;
    assign rgb = de ? wb_dat_o[23:0] : 24'd0;

    always @(posedge wb_clk_i) begin
        x <= x == 799 ? 10'd0 : x + 10'd1;
        if (x == 799) y <= y == 524 ? 10'd0 : y + 10'd1;
        wb_ack_o <= is_asked;
        if (is_asked && wb_we_i && &wb_sel_i) wb_dat_o <= wb_dat_i;
        if (wb_rst_i) {x, y, wb_ack_o, wb_dat_o} <= {10'd700, 10'd500, 33'd0};
    end

    always @(posedge tick) ticks <= ticks + 16'd1;
endmodule
