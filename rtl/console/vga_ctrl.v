// SPDX-License-Identifier: MIT
// Syncs for a source of pixels that takes LEAD clocks to answer.
`default_nettype none

module vga_ctrl #(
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
    parameter LEAD          = 2,        // clocks from a request to its colour
    parameter RGB_BITS      = 16,
    parameter XY_BITS       = 10
) (
    input  wire                clk,
    input  wire                rst_n,
    input  wire [RGB_BITS-1:0] in_rgb,          // of the pixel asked for LEAD clocks ago
    output wire                hsync,
    output wire                vsync,
    output wire                pix_data_req,
    output wire [XY_BITS-1:0]  pix_x,           // both count on through blanking
    output wire [XY_BITS-1:0]  pix_y,
    output wire [RGB_BITS-1:0] out_rgb          // in_rgb, or black in blanking
);
    localparam [2:0] IDLE = {H_SYNC_POL == 0, V_SYNC_POL == 0, 1'b0};

    generate
        if (LEAD < 1) begin : bad_lead
            ERROR_LEAD_must_be_at_least_1 stop ();
        end
        if (XY_BITS > 12 || H_ACTIVE > 1 << XY_BITS || V_ACTIVE > 1 << XY_BITS) begin : bad_width
            ERROR_XY_BITS_must_span_the_active_area_and_be_at_most_12 stop ();
        end
    endgenerate

    /* verilator lint_off UNUSED */     // the bits above XY_BITS
    wire [11:0] x, y;
    /* verilator lint_on UNUSED */
    wire        early_hsync, early_vsync, showing;

    vga_timing #(
        .H_ACTIVE(H_ACTIVE), .H_FRONT_PORCH(H_FRONT_PORCH),
        .H_SYNC_PULSE(H_SYNC_PULSE), .H_BACK_PORCH(H_BACK_PORCH),
        .V_ACTIVE(V_ACTIVE), .V_FRONT_PORCH(V_FRONT_PORCH),
        .V_SYNC_PULSE(V_SYNC_PULSE), .V_BACK_PORCH(V_BACK_PORCH),
        .H_SYNC_POL(H_SYNC_POL), .V_SYNC_POL(V_SYNC_POL)
    ) timing (
        .clk(clk), .rst_n(rst_n), .pixel_x(x), .pixel_y(y),
        .pixel_en(pix_data_req), .hsync(early_hsync), .vsync(early_vsync)
    );

    assign pix_x = x[XY_BITS-1:0];
    assign pix_y = y[XY_BITS-1:0];

    // The syncs and the enable wait for the colour, three bits a clock.
    reg  [3*LEAD-1:0] waiting;
    wire [3*LEAD+2:0] moved_on = {waiting, early_hsync, early_vsync, pix_data_req};

    always @(posedge clk or negedge rst_n)
        if (!rst_n) waiting <= {LEAD{IDLE}};
        else        waiting <= moved_on[3*LEAD-1:0];

    assign {hsync, vsync, showing} = moved_on[3*LEAD +: 3];
    assign out_rgb = showing ? in_rgb : {RGB_BITS{1'b0}};
endmodule

`default_nettype wire
