// SPDX-License-Identifier: MIT
// A regional clock buffer that can divide.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module BUFR #(
    parameter [8*24-1:0] BUFR_DIVIDE = "BYPASS",
    parameter SIM_DEVICE = "7SERIES"
) (
    O, CE, CLR, I
);
    output wire O;
    input  CE;
    input  CLR;
    input  wire I;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] CE = 1, CLR = 0;
`else
    tri1 CE;
    tri0 CLR;
`endif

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

// verilator lint_restore
`default_nettype wire
