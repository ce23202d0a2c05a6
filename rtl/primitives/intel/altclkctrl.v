// SPDX-License-Identifier: MIT
// Intel's clock buffer, with a choice of inputs and a gate.
// verilator lint_off UNUSED
// verilator lint_off WIDTH
`default_nettype none

module altclkctrl (
    inclk, clkselect, ena, outclk
);
    parameter number_of_clocks = 4;
    parameter width_clkselect = 2;
    parameter [8*32-1:0]
        ena_register_mode = "falling edge";
    parameter clock_type = 0, intended_device_family = 0, implement_in_les = 0,
        use_glitch_free_switch_over_implementation = 0, lpm_type = 0, lpm_hint = 0;

    input wire [number_of_clocks-1:0] inclk;
    output wire outclk;
    input [width_clkselect-1:0] clkselect;
    input ena;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [width_clkselect+99:100] clkselect = 0;
    reg [100:100] ena = 1;
`else
    tri0 [width_clkselect-1:0] clkselect;
    tri1 ena;
`endif

    wire chosen = inclk[number_of_clocks > 1 ? clkselect : 0];
    reg [1:0] waited = 2'b11;
    always @(negedge chosen) waited <= {waited[0], ena};
    assign outclk = chosen & (ena_register_mode == "none" ? ena :
                              waited[ena_register_mode == "double register"]);
`endif
endmodule

`default_nettype wire
