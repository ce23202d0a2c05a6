// SPDX-License-Identifier: MIT
// A counter of the Library of Parameterized Modules.
// verilator lint_off UNUSED
// verilator lint_off WIDTH
`default_nettype none

module lpm_counter (
    clock, clk_en, cnt_en, updown, aclr, aset, aload, sclr, sset, sload, data, cin, q, cout, eq
);
    parameter lpm_width = 1;
    parameter lpm_modulus = 0;
    parameter [8*32-1:0]
        lpm_direction = "UNUSED", lpm_avalue = "UNUSED", lpm_svalue = "UNUSED",
        lpm_pvalue = "UNUSED", lpm_port_updown = "PORT_CONNECTIVITY";
    parameter lpm_type = 0, lpm_hint = 0, carry_cnt_en = 0, labwide_sclr = 0,
        intended_device_family = 0;

    input wire clock;
    input wire [lpm_width-1:0] data;
    output wire [lpm_width-1:0] q;
    output wire cout;
    output wire [15:0] eq;
    input clk_en, cnt_en, updown, cin, aclr, aset, aload, sclr, sset, sload;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] clk_en = 1, cnt_en = 1, updown = 1, cin = 1, aclr = 0, aset = 0, aload = 0;
    reg [100:100] sclr = 0, sset = 0, sload = 0;
`else
    tri1 clk_en, cnt_en, updown, cin;
    tri0 aclr, aset, aload, sclr, sset, sload;
`endif

    function is(input [8*32-1:0] text, input [8*32-1:0] word);  // in either letter case
        is = (text | {32{8'h20}}) == (word | {32{8'h20}});
    endfunction

    // A value is written as decimal text, or as a number.
    function [lpm_width-1:0] value(input [8*32-1:0] text, input [lpm_width-1:0] otherwise);
        integer i;
        reg numeric;
        begin
            value = 0;
            numeric = 0;
            for (i = 31; i >= 0; i = i - 1)
                if (text[8*i+:8] >= "0" && text[8*i+:8] <= "9") value = value * 10 + text[8*i+:4];
                else if (text[8*i+:8] != 0 || value != 0) numeric = 1;
            if (numeric) value = is(text, "UNUSED") ? otherwise : text;
        end
    endfunction

    localparam [lpm_width-1:0] ONES = {lpm_width{1'b1}}, LAST = lpm_modulus != 0 ? lpm_modulus - 1 : ONES;
    localparam [lpm_width-1:0] ASET = value(lpm_avalue, ONES), SSET = value(lpm_svalue, ONES);
    localparam DOWN = is(lpm_direction, "DOWN");
    localparam UP = !DOWN && (is(lpm_direction, "UP") || is(lpm_port_updown, "PORT_UNUSED"));
    wire up = UP || (!DOWN && updown), forced = aclr || aset || aload;
    wire [lpm_width-1:0] forced_to = aclr ? 0 : aset ? ASET : data;
    reg [lpm_width-1:0] count = value(lpm_pvalue, 0);
    wire at_end = q == (up ? LAST : 0);
    always @(posedge clock or posedge forced)
        if (forced) count <= aclr ? 0 : aset ? ASET : data;
        else if (clk_en) begin
            if (sclr || sset || sload) count <= sclr ? 0 : sset ? SSET : data;
            else if (cnt_en && cin) count <= up ? (at_end ? 0 : count + 1) : at_end ? LAST : count - 1;
        end
    assign q = forced ? forced_to : count;
    assign cout = cin && at_end;
    assign eq = 16'd1 << q;
`endif
endmodule

`default_nettype wire
