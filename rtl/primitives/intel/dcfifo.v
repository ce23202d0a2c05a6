// SPDX-License-Identifier: MIT
// Intel's FIFO with two clocks.
// verilator lint_off UNUSED
// verilator lint_off WIDTH
`default_nettype none

module dcfifo (
    data, rdclk, wrclk, aclr, rdreq, wrreq, rdfull, wrfull, rdempty, wrempty, rdusedw, wrusedw,
    q, eccstatus
);
    parameter lpm_width = 1, lpm_widthu = 1;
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
    output wire [lpm_widthu-1:0] rdusedw;
    output wire [lpm_widthu-1:0] wrusedw;
    output wire [lpm_width-1:0] q;
    output wire [1:0] eccstatus;
    input aclr;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] aclr = 0;
`else
    tri0 aclr;
`endif

    dcfifo_mixed_widths #(.lpm_width(lpm_width), .lpm_widthu(lpm_widthu), .lpm_numwords(lpm_numwords),
                          .lpm_showahead(lpm_showahead))
        fifo (data, rdclk, wrclk, |aclr, rdreq, wrreq, rdfull, wrfull, rdempty, wrempty, rdusedw,
              wrusedw, q, eccstatus);
`endif
endmodule

`default_nettype wire
