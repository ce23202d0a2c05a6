// SPDX-License-Identifier: MIT
// Three pins and no reset: a chequered panel on black, 800x600. Both counts start at the sync.
module mono(input clk40, output hs, output vs, output video);
reg [10:0] h = 0;
reg [9:0] v = 0;

always @(posedge clk40) begin
  h <= h == 1055 ? 0 : h + 1;
  if (h == 1055) v <= v == 627 ? 0 : v + 1;
end

assign hs = h < 128;
assign vs = v < 4;

wire [10:0] x = h - 216;
wire [9:0] y = v - 27;
assign video = x >= 96 && x < 608 && y >= 64 && y < 448 && (x[5] ^ y[5]);
endmodule
