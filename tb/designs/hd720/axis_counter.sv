// SPDX-License-Identifier: MIT
// Walks one axis through its four phases.
module axis_counter
  import video_pkg::*;
#(
    parameter axis_t AXIS = H720
) (
    input  logic          clk_i,
    input  logic          rst_ni,
    input  logic          step_i,
    output phase_e        phase_o,
    output logic   [10:0] count_o,
    output logic          last_o
);
  assign last_o = int'(count_o) == length_of(AXIS, phase_o) - 1;

  always_ff @(posedge clk_i or negedge rst_ni)
    if (!rst_ni) begin
      phase_o <= BACK;
      count_o <= '0;
    end else if (step_i) begin
      count_o <= last_o ? '0 : count_o + 1'b1;
      if (last_o) phase_o <= phase_e'(phase_o + 1'b1);
    end
endmodule
