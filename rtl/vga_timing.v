// SPDX-License-Identifier: MIT
// Raster counters and syncs. All five outputs describe the same pixel in the same clock.
`default_nettype none

module vga_timing #(
    parameter H_ACTIVE      = 640,  // a line, in clocks: the visible pixels,
    parameter H_FRONT_PORCH = 16,   // a gap,
    parameter H_SYNC_PULSE  = 96,   // the hsync pulse,
    parameter H_BACK_PORCH  = 48,   // and another gap
    parameter V_ACTIVE      = 480,  // a frame, in lines: the visible lines,
    parameter V_FRONT_PORCH = 10,   // a gap,
    parameter V_SYNC_PULSE  = 2,    // the vsync pulse,
    parameter V_BACK_PORCH  = 33,   // and another gap
    parameter H_SYNC_POL    = 0,    // 0: hsync idles high and pulses low. 1: the reverse
    parameter V_SYNC_POL    = 0,    // the same for vsync
    parameter SELF_STARTING = 0     // 1: powers on as if reset, so rst_n may be tied high
) (
    input  wire        clk,
    input  wire        rst_n,
    output wire [11:0] pixel_x,     // (0, 0) is the first visible pixel
    output wire [11:0] pixel_y,
    output wire        pixel_en,
    output reg         hsync,
    output reg         vsync
);
    // The last count of each part of a line and of a frame.
    localparam integer H_ACTIVE_END = H_ACTIVE - 1;
    localparam integer H_FRONT_END  = H_ACTIVE_END + H_FRONT_PORCH;
    localparam integer H_SYNC_END   = H_FRONT_END + H_SYNC_PULSE;
    localparam integer H_END        = H_SYNC_END + H_BACK_PORCH;
    localparam integer V_ACTIVE_END = V_ACTIVE - 1;
    localparam integer V_FRONT_END  = V_ACTIVE_END + V_FRONT_PORCH;
    localparam integer V_SYNC_END   = V_FRONT_END + V_SYNC_PULSE;
    localparam integer V_END        = V_SYNC_END + V_BACK_PORCH;

    localparam X_BITS = $clog2(H_END + 1);
    localparam Y_BITS = $clog2(V_END + 1);
    localparam H_IDLE = H_SYNC_POL == 0;
    localparam V_IDLE = V_SYNC_POL == 0;

    // Verilog-2005 has no $error, so a bad parameter asks for a module named after the rule.
    generate
        if (H_ACTIVE < 1 || H_FRONT_PORCH < 1 || H_SYNC_PULSE < 1 || H_BACK_PORCH < 1 ||
            V_ACTIVE < 1 || V_FRONT_PORCH < 1 || V_SYNC_PULSE < 1 || V_BACK_PORCH < 1)
        begin : bad_length
            ERROR_every_active_size_porch_and_sync_pulse_must_be_at_least_1 stop ();
        end
        if (H_END > 4095 || V_END > 4095) begin : bad_total
            ERROR_a_frame_with_its_blanking_must_fit_4096_by_4096 stop ();
        end
        if ((H_SYNC_POL != 0 && H_SYNC_POL != 1) || (V_SYNC_POL != 0 && V_SYNC_POL != 1))
        begin : bad_polarity
            ERROR_H_SYNC_POL_and_V_SYNC_POL_must_be_0_or_1 stop ();
        end
    endgenerate

    reg [X_BITS-1:0] x;
    reg [Y_BITS-1:0] y;
    reg              x_active, y_active;

    generate
        if (SELF_STARTING != 0) begin : power_on
            initial {x, y} = 0;
            initial {x_active, y_active, hsync, vsync} = {2'b11, H_IDLE, V_IDLE};
        end
    endgenerate

    // Each flag changes on the last count before its edge, so it moves together with the counter.
    always @(posedge clk or negedge rst_n)
        if (!rst_n) begin
            x        <= 0;
            y        <= 0;
            x_active <= 1'b1;
            y_active <= 1'b1;
            hsync    <= H_IDLE;
            vsync    <= V_IDLE;
        end else if (x != H_END[X_BITS-1:0]) begin
            x <= x + 1'b1;
            if (x == H_ACTIVE_END[X_BITS-1:0]) x_active <= 1'b0;
            if (x == H_FRONT_END[X_BITS-1:0])  hsync    <= !H_IDLE;
            if (x == H_SYNC_END[X_BITS-1:0])   hsync    <= H_IDLE;
        end else begin
            x        <= 0;
            x_active <= 1'b1;
            if (y != V_END[Y_BITS-1:0]) begin
                y <= y + 1'b1;
                if (y == V_ACTIVE_END[Y_BITS-1:0]) y_active <= 1'b0;
                if (y == V_FRONT_END[Y_BITS-1:0])  vsync    <= !V_IDLE;
                if (y == V_SYNC_END[Y_BITS-1:0])   vsync    <= V_IDLE;
            end else begin
                y        <= 0;
                y_active <= 1'b1;
            end
        end

    assign pixel_x  = {{(12 - X_BITS){1'b0}}, x};
    assign pixel_y  = {{(12 - Y_BITS){1'b0}}, y};
    assign pixel_en = x_active && y_active;
endmodule

`default_nettype wire
