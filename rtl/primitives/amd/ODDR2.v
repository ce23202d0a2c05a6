// SPDX-License-Identifier: MIT
// Spartan's output register, which sends D0 after C0 and D1 after C1.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module ODDR2 #(
    parameter [8*24-1:0] DDR_ALIGNMENT = "NONE",
    parameter [0:0] INIT = 1'b0,
    parameter [8*24-1:0] SRTYPE = "SYNC"
) (
    Q, C0, C1, CE, D0, D1, R, S
);
    output wire Q;
    input  wire C0, C1;
    input  CE;
    input  D0, D1, R, S;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] CE = 1, D0 = 0, D1 = 0, R = 0, S = 0;
`else
    tri1 CE;
    tri0 D0, D1, R, S;
`endif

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

// verilator lint_restore
`default_nettype wire
