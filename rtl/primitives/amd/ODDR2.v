// SPDX-License-Identifier: MIT
// Spartan's output register, which sends D0 after C0 and D1 after C1.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

`ifndef TVRAM_STRUCTURE
`unconnected_drive pull0
`endif
module ODDR2 #(
    parameter [8*24-1:0] DDR_ALIGNMENT = "NONE",
    parameter [0:0] INIT = 1'b0,
    parameter [8*24-1:0] SRTYPE = "SYNC"
) (
    output wire Q,
    input  wire C0, C1,
    input  wire CE,
    input  wire D0, D1, R, S
);
`ifndef TVRAM_STRUCTURE
    localparam BY_C0 = DDR_ALIGNMENT[7:0] == "0", BY_C1 = DDR_ALIGNMENT[7:0] == "1";
    tvram_amd_ddr #(
        .INIT(INIT), .IS_ASYNC((SRTYPE & {24{8'hDF}}) == "ASYNC"), .IS_ALIGNED(BY_C0 || BY_C1)
    ) ddr (
        .first_clock(BY_C1 ? C1 : C0), .second_clock(BY_C1 ? C0 : C1),
        .first(BY_C1 ? D1 : D0), .second(BY_C1 ? D0 : D1),
        .enable(CE), .reset(R), .set(S), .q(Q)
    );
`endif
endmodule
`ifndef TVRAM_STRUCTURE
`nounconnected_drive
`endif

// verilator lint_restore
`default_nettype wire
