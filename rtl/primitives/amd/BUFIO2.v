// SPDX-License-Identifier: MIT
// Spartan-6's buffer from a clock pad, with a divider.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module BUFIO2 #(
    parameter DIVIDE = 1,
    parameter [8*24-1:0] DIVIDE_BYPASS = "TRUE", I_INVERT = "FALSE", USE_DOUBLER = "FALSE"
) (
    output wire DIVCLK, IOCLK, SERDESSTROBE,
    input  wire I
);
`ifndef TVRAM_STRUCTURE
    localparam real EDGES = (USE_DOUBLER & {24{8'hDF}}) == "TRUE" ? 2.0 : 1.0;
    BUFPLL #(.DIVIDE(DIVIDE)) strobe (
        .PLLIN(I ^ ((I_INVERT & {24{8'hDF}}) == "TRUE")), .GCLK(1'b0), .LOCKED(1'b1),
        .IOCLK(IOCLK), .SERDESSTROBE(SERDESSTROBE)
    );
    generate
        if ((DIVIDE_BYPASS & {24{8'hDF}}) == "TRUE") begin : bypassed
            assign DIVCLK = I;
        end else begin : divided
            tvram_clock #(.RATIO(EDGES / DIVIDE)) divider (.source(I), .enable(1'b1), .clock(DIVCLK));
        end
    endgenerate
`endif
endmodule

// verilator lint_restore
`default_nettype wire
