// SPDX-License-Identifier: MIT
// Intel's DDR output: both halves are taken at the rising edge, and datain_h leaves first.
// verilator lint_off UNUSED
// verilator lint_off WIDTH
`default_nettype none

module altddio_out (
    datain_h, datain_l, outclock, outclocken, aset, aclr, sset, sclr, oe, dataout, oe_out,
    hrbypass
);
    parameter width = 1;
    parameter [8*32-1:0]
        power_up_high = "OFF", oe_reg = "UNUSED", extend_oe_disable = "UNUSED",
        invert_output = "OFF";
    parameter intended_device_family = 0, lpm_type = 0, lpm_hint = 0;

    input wire [width-1:0] datain_h, datain_l;
    input wire outclock, hrbypass;
    output wire [width-1:0] dataout, oe_out;
    input outclocken, oe, aset, aclr, sset, sclr;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] outclocken = 1, oe = 1, aset = 0, aclr = 0, sset = 0, sclr = 0;
`else
    tri1 outclocken, oe;
    tri0 aset, aclr, sset, sclr;
`endif

    function is(input [8*32-1:0] text, input [8*32-1:0] word);  // in either letter case
        is = (text | {32{8'h20}}) == (word | {32{8'h20}});
    endfunction

    localparam [width-1:0] START = {width{is(power_up_high, "ON")}};
    reg [width-1:0] high = START, low = START;
    reg oe_held = 1'b0;
    always @(posedge outclock or posedge aclr or posedge aset)
        if (aclr) {oe_held, high, low} <= 0;
        else if (aset) {oe_held, high, low} <= {2 * width{1'b1}};
        else if (outclocken) begin
            {high, low} <= sclr ? 0 : sset ? {2 * width{1'b1}} : {datain_h, datain_l};
            oe_held <= oe;
        end

    // A pin that is not driven reads as 0.
    assign oe_out = {width{is(oe_reg, "REGISTERED") ? oe_held : oe}};
    assign dataout = ((outclock ? high : low) ^ {width{is(invert_output, "ON")}}) & oe_out;
`endif
endmodule

`default_nettype wire
