// SPDX-License-Identifier: MIT
// A ROM of the Library of Parameterized Modules, with or without clocks.
// verilator lint_off UNUSED
// verilator lint_off WIDTH
`default_nettype none

module lpm_rom (
    address, inclock, outclock, memenab, q
);
    parameter lpm_width = 1, lpm_widthad = 1;
    parameter [8*250-1:0] lpm_file = "UNUSED";
    parameter [8*32-1:0]
        lpm_address_control = "REGISTERED", lpm_outdata = "REGISTERED";
    parameter lpm_numwords = 0, lpm_type = 0, lpm_hint = 0, intended_device_family = 0;

    input wire [lpm_widthad-1:0] address;
    input wire inclock, outclock;
    output wire [lpm_width-1:0] q;
    input memenab;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] memenab = 1;
`else
    tri1 memenab;
`endif

    function is(input [8*32-1:0] text, input [8*32-1:0] word);  // in either letter case
        is = (text | {32{8'h20}}) == (word | {32{8'h20}});
    endfunction

    localparam IS_HELD = is(lpm_address_control, "REGISTERED"), IS_LATE = is(lpm_outdata, "REGISTERED");
    localparam [8*252-1:0] HERE = "./", PATH = HERE << ($clog2(lpm_file + 1) + 7) / 8 * 8 | lpm_file;
    reg [lpm_width-1:0] memory[0:(1<<lpm_widthad)-1];
    integer word;
    initial begin
        for (word = 0; word < 1 << lpm_widthad; word = word + 1) memory[word] = 0;
        if (lpm_file != 0 && !is(lpm_file, "UNUSED")) $readmemh(PATH, memory);
    end

    reg [lpm_widthad-1:0] held = 0;
    reg [lpm_width-1:0] late = 0;
    wire [lpm_width-1:0] early = memory[IS_HELD ? held : address];
    always @(posedge inclock) held <= address;
    always @(posedge outclock) late <= early;
    assign q = !memenab ? 0 : IS_LATE ? late : early;
`endif
endmodule

`default_nettype wire
