// SPDX-License-Identifier: MIT
// A ball that bounces over a floor, 640x480 from 125 MHz. It wakes in the middle of a frame.
module bounce (
    input  logic       sysclk,
    input  logic       rst,
    input  logic       pause,
    output logic       vga_h_sync,
    output logic       vga_v_sync,
    output logic [2:0] rgb,
    output logic       led
);
  logic [4:0] ring;
  wire strobe = ring[0];
  always_ff @(posedge sysclk) ring <= rst ? 5'b00001 : {ring[3:0], ring[4]};

  int px, py, ball_x, ball_y, dx, dy;
  wire line_end = px == 799;

  always_ff @(posedge sysclk)
    if (rst) begin
      px <= 333;
      py <= 222;
    end else if (strobe) begin
      px <= line_end ? 0 : px + 1;
      if (line_end) py <= py == 524 ? 0 : py + 1;
    end

  always_ff @(posedge sysclk)
    if (rst) begin
      {ball_x, ball_y} <= {32'd320, 32'd200};
      {dx, dy} <= {32'd3, 32'd2};
    end else if (strobe && line_end && py == 480 && !pause) begin
      ball_x <= ball_x + dx;
      ball_y <= ball_y + dy;
      if (ball_x < 44) dx <= 3;
      if (ball_x > 596) dx <= -3;
      if (ball_y < 44) dy <= 2;
      if (ball_y > 396) dy <= -2;
    end

  wire on_screen = px < 640 && py < 480;
  wire on_ball = (px - ball_x) * (px - ball_x) + (py - ball_y) * (py - ball_y) < 40 * 40;
  assign led = dx > 0;

  always_ff @(posedge sysclk) begin
    vga_h_sync <= !(px >= 656 && px < 752);
    vga_v_sync <= !(py >= 490 && py < 492);
    rgb <= !on_screen ? 3'b000 : on_ball ? 3'b110 : py >= 440 ? 3'b010 : 3'b000;
  end
endmodule
