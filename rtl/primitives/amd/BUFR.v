// SPDX-License-Identifier: MIT
// A regional clock buffer that can divide.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

`ifndef TVRAM_STRUCTURE
`unconnected_drive pull0
`endif
module BUFR #(
    parameter [8*24-1:0] BUFR_DIVIDE = "BYPASS",
    parameter SIM_DEVICE = "7SERIES"
) (
    output wire O,
    input  wire CE,
    input  wire CLR,
    input  wire I
);
`ifndef TVRAM_STRUCTURE
    localparam DIVIDE = BUFR_DIVIDE >= "1" ? BUFR_DIVIDE - "0" : BUFR_DIVIDE;
    generate
        if ((BUFR_DIVIDE & {24{8'hDF}}) == "BYPASS") begin : bypassed
            assign O = I;
        end else begin : divided
            tvram_require #(DIVIDE >= 1 && DIVIDE <= 8, "BUFR_DIVIDE must be BYPASS or 1 to 8") rule ();
            tvram_clock #(.RATIO(1.0 / DIVIDE[3:0])) divider (.source(I), .enable(CE & !CLR), .clock(O));
        end
    endgenerate
`endif
endmodule
`ifndef TVRAM_STRUCTURE
`nounconnected_drive
`endif

// verilator lint_restore
`default_nettype wire
