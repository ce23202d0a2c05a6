// SPDX-License-Identifier: MIT
// A two-way pad.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINMISSING

module IOBUF #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", IBUF_DELAY_VALUE = "0",
        IBUF_LOW_PWR = "TRUE", IFD_DELAY_VALUE = "AUTO", CCIO_EN = "TRUE", DRIVE = 12,
        SLEW = "SLOW"
) (
    O, IO, I, T, OEN
);
    output wire O;
    inout  wire IO;
    input  wire I;
    input  T, OEN;  // AMD's name and Gowin's

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] T = 0, OEN = 0;
`else
    tri0 T, OEN;
`endif
`endif

    assign IO = T || OEN ? 1'bz : I;
    assign O  = IO;
endmodule

// verilator lint_restore
`default_nettype wire
