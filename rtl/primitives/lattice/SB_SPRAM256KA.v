// SPDX-License-Identifier: MIT
// The iCE40 UltraPlus's memory of 16384 by 16. POWEROFF is active low.
`default_nettype none

module SB_SPRAM256KA (
    ADDRESS, DATAIN, MASKWREN, WREN, CHIPSELECT, CLOCK, POWEROFF, DATAOUT, STANDBY, SLEEP
);
    input  wire [13:0] ADDRESS;
    input  wire [15:0] DATAIN;
    input  wire [3:0] MASKWREN;
    input  wire WREN, CHIPSELECT, CLOCK, POWEROFF;
    output wire [15:0] DATAOUT;
    input  STANDBY, SLEEP;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] STANDBY = 0, SLEEP = 0;
`else
    tri0 STANDBY, SLEEP;
`endif

    reg [15:0] words[0:16383];
    integer i;
    initial for (i = 0; i < 16384; i = i + 1) words[i] = 16'd0;

    wire awake = POWEROFF && !SLEEP;
    wire [15:0] written = {{4{MASKWREN[3]}}, {4{MASKWREN[2]}}, {4{MASKWREN[1]}}, {4{MASKWREN[0]}}};
    reg [15:0] read = 16'd0;
    always @(posedge CLOCK)
        if (CHIPSELECT && awake && !STANDBY) begin
            if (WREN) words[ADDRESS] <= words[ADDRESS] & ~written | DATAIN & written;
            else read <= words[ADDRESS];
        end
    assign DATAOUT = awake ? read : 16'd0;
`endif
endmodule

`default_nettype wire
