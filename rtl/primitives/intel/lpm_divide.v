// SPDX-License-Identifier: MIT
// A divider of the Library of Parameterized Modules.
// verilator lint_off UNUSED
// verilator lint_off WIDTH
`default_nettype none

module lpm_divide (
    numer, denom, clock, aclr, clken, quotient, remain
);
    parameter lpm_widthn = 1, lpm_widthd = 1;
    parameter lpm_pipeline = 0;
    parameter [8*32-1:0]
        lpm_nrepresentation = "UNSIGNED", lpm_drepresentation = "UNSIGNED",
        lpm_remainderpositive = "TRUE";
    parameter [8*200-1:0] lpm_hint = "UNUSED";
    parameter lpm_type = 0, maximize_speed = 0, intended_device_family = 0;

    input wire [lpm_widthn-1:0] numer;
    input wire [lpm_widthd-1:0] denom;
    input wire clock;
    output wire [lpm_widthn-1:0] quotient;
    output wire [lpm_widthd-1:0] remain;
    input aclr, clken;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] aclr = 0, clken = 1;
`else
    tri0 aclr;
    tri1 clken;
`endif

    function is(input [8*32-1:0] text, input [8*32-1:0] word);  // in either letter case
        is = (text | {32{8'h20}}) == (word | {32{8'h20}});
    endfunction

    function hints(input [8*14-1:0] words);
        integer i;
        begin
            hints = 0;
            for (i = 0; i <= 200 - 14; i = i + 1) if (lpm_hint[8*i+:8*14] == words) hints = 1;
        end
    endfunction

    localparam N_SIGNED = is(lpm_nrepresentation, "SIGNED"), D_SIGNED = is(lpm_drepresentation, "SIGNED");
    localparam STAYS_POSITIVE = is(lpm_remainderpositive, "TRUE") && !hints("POSITIVE=FALSE");
    localparam integer WIDE = (lpm_widthn > lpm_widthd ? lpm_widthn : lpm_widthd) + 1;
    wire signed [WIDE-1:0] n = $signed({N_SIGNED && numer[lpm_widthn-1], numer});
    wire signed [WIDE-1:0] d = $signed({D_SIGNED && denom[lpm_widthd-1], denom});
    wire signed [WIDE-1:0] whole = d == 0 ? -1 : n / d, rest = d == 0 ? n : n % d;
    wire borrows = STAYS_POSITIVE && rest < 0;
    wire [lpm_widthn-1:0] q = !borrows ? whole : d < 0 ? whole + 1 : whole - 1;
    wire [lpm_widthd-1:0] r = !borrows ? rest : d < 0 ? rest - d : rest + d;
    tvram_intel_pipeline #(lpm_widthn + lpm_widthd, lpm_pipeline)
        pipeline (clock, clken, aclr, 1'b0, {q, r}, {quotient, remain});
`endif
endmodule

`default_nettype wire
