// SPDX-License-Identifier: MIT
// Intel's FIFO with two clocks and two widths. A wide word's lowest part comes first.
// verilator lint_off UNUSED
// verilator lint_off WIDTH
`default_nettype none

module dcfifo_mixed_widths (
    data, rdclk, wrclk, aclr, rdreq, wrreq, rdfull, wrfull, rdempty, wrempty, rdusedw, wrusedw,
    q, eccstatus
);
    parameter lpm_width = 1, lpm_widthu = 1;
    parameter lpm_width_r = lpm_width, lpm_widthu_r = lpm_widthu;
    parameter lpm_numwords = 2;
    parameter [8*32-1:0]
        lpm_showahead = "OFF";
    parameter lpm_type = 0, lpm_hint = 0, intended_device_family = 0, underflow_checking = 0,
        overflow_checking = 0, delay_rdusedw = 0, delay_wrusedw = 0,
        rdsync_delaypipe = 0, wrsync_delaypipe = 0, clocks_are_synchronized = 0,
        use_eab = 0, add_ram_output_register = 0, add_width = 0, add_usedw_msb_bit = 0,
        read_aclr_synch = 0, write_aclr_synch = 0, maximize_speed = 0, maximum_depth = 0,
        enable_ecc = 0, ram_block_type = 0;

    input wire [lpm_width-1:0] data;
    input wire rdclk, wrclk, rdreq, wrreq;
    output wire rdfull, wrfull, rdempty, wrempty;
    output wire [lpm_widthu_r-1:0] rdusedw;
    output wire [lpm_widthu-1:0] wrusedw;
    output wire [lpm_width_r-1:0] q;
    output wire [1:0] eccstatus;
    input aclr;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] aclr = 0;
`else
    tri0 aclr;
`endif

    function is(input [8*32-1:0] text, input [8*32-1:0] word);  // in either letter case
        is = (text | {32{8'h20}}) == (word | {32{8'h20}});
    endfunction

    localparam SHOWS_AHEAD = is(lpm_showahead, "ON");
    // All counts are in parts: words of the narrower side.
    localparam integer PART = lpm_width < lpm_width_r ? lpm_width : lpm_width_r;
    localparam integer IN = lpm_width / PART, OUT = lpm_width_r / PART;
    localparam integer LINES = $clog2(lpm_numwords * IN), PARTS = 1 << LINES;
    reg [PART-1:0] memory[0:PARTS-1];
    reg [lpm_width_r-1:0] last = 0;
    wire [lpm_width_r-1:0] next;
    reg [LINES:0] written = 0, taken = 0;
    reg [3*LINES+2:0] written_late = 0, taken_late = 0;  // each side hears of the other 3 cycles late
    wire [LINES:0] to_writer = written - taken_late[3*LINES+2-:LINES+1];
    wire [LINES:0] to_reader = written_late[3*LINES+2-:LINES+1] - taken;

    genvar k;
    generate
        for (k = 0; k < IN; k = k + 1) begin : in
            always @(posedge wrclk)
                if (wrreq && !wrfull) memory[written[LINES-1:0]+k] <= data[k*PART+:PART];
        end
        for (k = 0; k < OUT; k = k + 1) begin : out
            assign next[k*PART+:PART] = memory[taken[LINES-1:0]+k];
        end
    endgenerate

    always @(posedge wrclk or posedge aclr)
        if (aclr) {written, taken_late} <= 0;
        else begin
            taken_late <= {taken_late, taken};
            if (wrreq && !wrfull) written <= written + IN;
        end
    always @(posedge rdclk or posedge aclr)
        if (aclr) {taken, written_late, last} <= 0;
        else begin
            written_late <= {written_late, written};
            if (rdreq && !rdempty) begin
                taken <= taken + OUT;
                last  <= next;
            end
        end
    assign q = SHOWS_AHEAD && !rdempty ? next : last;
    assign {wrfull, wrempty} = {to_writer > PARTS - IN, to_writer < IN};
    assign {rdfull, rdempty} = {to_reader > PARTS - OUT, to_reader < OUT};
    assign wrusedw = to_writer / IN;
    assign rdusedw = to_reader / OUT;
    assign eccstatus = 0;
`endif
endmodule

`default_nettype wire
