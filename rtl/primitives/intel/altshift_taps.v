// SPDX-License-Identifier: MIT
// Intel's shift register in block memory, with a tap after every tap_distance words.
// verilator lint_off UNUSED
// verilator lint_off WIDTH
`default_nettype none

module altshift_taps (
    shiftin, clock, clken, aclr, sclr, shiftout, taps
);
    parameter number_of_taps = 4;
    parameter tap_distance = 3;
    parameter width = 8;
    parameter power_up_state = 0, lpm_type = 0, lpm_hint = 0, intended_device_family = 0,
        ram_block_type = 0;

    input wire [width-1:0] shiftin;
    input wire clock;
    output wire [width-1:0] shiftout;
    output wire [width*number_of_taps-1:0] taps;
    input clken, aclr, sclr;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] clken = 1, aclr = 0, sclr = 0;
`else
    tri1 clken;
    tri0 aclr, sclr;
`endif

    // A ring, each of whose words holds what all the taps will show. A clearing hides one turn.
    reg [width*number_of_taps-1:0] ring[0:tap_distance-1];
    integer word, at = 0;
    reg is_filled = 1'b0;
    initial for (word = 0; word < tap_distance; word = word + 1) ring[word] = 0;
    always @(posedge clock) if (clken) ring[at] <= {taps, shiftin};
    always @(posedge clock or posedge aclr)
        if (aclr) {at, is_filled} <= 0;
        else if (sclr) {at, is_filled} <= 0;
        else if (clken) begin
            at <= at == tap_distance - 1 ? 0 : at + 1;
            if (at == tap_distance - 1) is_filled <= 1'b1;
        end
    assign taps = is_filled ? ring[at] : 0;
    assign shiftout = taps[width*number_of_taps-1-:width];
`endif
endmodule

`default_nettype wire
