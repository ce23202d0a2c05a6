// SPDX-License-Identifier: MIT
// A flag from flag.hex, eight times its size, in RGB332 at 640x400. Lines start at the front porch.
module sprite_demo #(
    parameter LEFT = 200,
    parameter TOP  = 120
) (
    input  wire       i_Clk,
    input  wire       i_Rst_L,
    output reg        o_VGA_HSync,
    output reg        o_VGA_VSync,
    output reg  [7:0] o_VGA_RGB
);
  reg [7:0] r_Sprite[0:63];
  initial $readmemh("flag.hex", r_Sprite);

  // Negative in the blanking, so that 0 is the first pixel and the first line.
  reg signed [10:0] r_Col, r_Row;
  always @(posedge i_Clk)
    if (!i_Rst_L) begin
      r_Col <= -160;
      r_Row <= -49;
    end else if (r_Col == 639) begin
      r_Col <= -160;
      r_Row <= r_Row == 399 ? -49 : r_Row + 1;
    end else r_Col <= r_Col + 1;

  wire [10:0] w_X = r_Col - LEFT;
  wire [10:0] w_Y = r_Row - TOP;

  reg [7:0] r_Texel;
  reg r_Inside, r_Active, r_HSync, r_VSync;
  always @(posedge i_Clk) begin
    r_Texel  <= r_Sprite[{w_Y[5:3], w_X[5:3]}];
    r_Inside <= w_X < 64 && w_Y < 64;
    r_Active <= r_Col >= 0 && r_Row >= 0;
    r_HSync  <= !(r_Col >= -144 && r_Col < -48);
    r_VSync  <= r_Row >= -37 && r_Row < -35;

    o_VGA_HSync <= r_HSync;
    o_VGA_VSync <= r_VSync;
    o_VGA_RGB   <= !r_Active ? 8'h00 : r_Inside ? r_Texel : 8'b000_010_01;
  end
endmodule
