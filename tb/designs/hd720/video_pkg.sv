// SPDX-License-Identifier: MIT
// Types and the 1280x720 timing of CTA-861.
package video_pkg;
  typedef struct packed {logic [7:0] r, g, b;} rgb_t;
  typedef struct packed {int active, front, sync, back;} axis_t;
  typedef enum logic [1:0] {ACTIVE, FRONT, SYNC, BACK} phase_e;

  localparam axis_t H720 = '{active: 1280, front: 110, sync: 40, back: 220};
  localparam axis_t V720 = '{active: 720, front: 5, sync: 5, back: 20};

  function automatic int length_of(axis_t axis, phase_e phase);
    unique case (phase)
      ACTIVE: return axis.active;
      FRONT:  return axis.front;
      SYNC:   return axis.sync;
      BACK:   return axis.back;
    endcase
  endfunction
endpackage
