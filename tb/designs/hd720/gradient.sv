// SPDX-License-Identifier: MIT
// 1280x720 for an HDMI transmitter: a gradient and a white square. Vsync moves as hsync begins.
module gradient
  import video_pkg::*;
(
    input  logic clk_pix_i,
    input  logic rst_ni,
    output logic hsync_o,
    output logic vsync_o,
    output logic de_o,
    output rgb_t pixel_o
);
  phase_e h_phase, v_phase;
  logic [10:0] sx, sy;
  logic h_last, unused_v_last;

  axis_counter #(.AXIS(H720)) u_h (
      .clk_i(clk_pix_i), .rst_ni, .step_i(1'b1),
      .phase_o(h_phase), .count_o(sx), .last_o(h_last)
  );
  axis_counter #(.AXIS(V720)) u_v (
      .clk_i(clk_pix_i), .rst_ni, .step_i(h_last && h_phase == FRONT),
      .phase_o(v_phase), .count_o(sy), .last_o(unused_v_last)
  );

  logic visible;
  rgb_t paint;
  always_comb begin
    visible = h_phase == ACTIVE && v_phase == ACTIVE;
    paint   = '{r: sx[10:3], g: sy[9:2], b: 8'hC0};
    if (sx inside {[100 : 299]} && sy inside {[50 : 249]}) paint = '1;
  end

  always_ff @(posedge clk_pix_i) begin
    hsync_o <= h_phase == SYNC;
    vsync_o <= v_phase == SYNC;
    de_o    <= visible;
    pixel_o <= visible ? paint : '0;
  end
endmodule
