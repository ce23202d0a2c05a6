// SPDX-License-Identifier: MIT
// Intel's FIFO with one clock.
// verilator lint_off UNUSED
// verilator lint_off WIDTH
`default_nettype none

module scfifo (
    data, clock, wrreq, rdreq, aclr, sclr, q, usedw, full, empty, almost_full, almost_empty,
    eccstatus
);
    parameter lpm_width = 1, lpm_widthu = 1;
    parameter lpm_numwords = 2;
    parameter almost_full_value = 0, almost_empty_value = 0;
    parameter [8*32-1:0]
        lpm_showahead = "OFF";
    parameter lpm_type = 0, lpm_hint = 0, intended_device_family = 0, underflow_checking = 0,
        overflow_checking = 0, allow_rwcycle_when_full = 0, use_eab = 0,
        add_ram_output_register = 0, maximum_depth = 0, enable_ecc = 0, ram_block_type = 0;

    input wire [lpm_width-1:0] data;
    input wire clock, wrreq, rdreq;
    output wire [lpm_width-1:0] q;
    output wire [lpm_widthu-1:0] usedw;
    output wire full, empty, almost_full, almost_empty;
    output wire [1:0] eccstatus;
    input aclr, sclr;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] aclr = 0, sclr = 0;
`else
    tri0 aclr, sclr;
`endif

    function is(input [8*32-1:0] text, input [8*32-1:0] word);  // in either letter case
        is = (text | {32{8'h20}}) == (word | {32{8'h20}});
    endfunction

    localparam SHOWS_AHEAD = is(lpm_showahead, "ON");
    reg [lpm_width-1:0] memory[0:(1<<lpm_widthu)-1];
    reg [lpm_width-1:0] last = 0;
    reg [lpm_widthu:0] written = 0, taken = 0;
    wire [lpm_widthu:0] count = written - taken;
    wire [lpm_width-1:0] next = memory[taken[lpm_widthu-1:0]];
    always @(posedge clock) if (wrreq && !full) memory[written[lpm_widthu-1:0]] <= data;
    always @(posedge clock or posedge aclr)
        if (aclr) {written, taken, last} <= 0;
        else if (sclr) {written, taken, last} <= 0;
        else begin
            if (wrreq && !full) written <= written + 1;
            if (rdreq && !empty) {taken, last} <= {taken + 1'b1, next};
        end
    assign q = SHOWS_AHEAD && !empty ? next : last;
    assign usedw = count;
    assign {full, empty} = {count >= lpm_numwords, count == 0};
    // verilator lint_off UNSIGNED
    assign {almost_full, almost_empty} = {count >= almost_full_value, count < almost_empty_value};
    assign eccstatus = 0;
`endif
endmodule

`default_nettype wire
