// SPDX-License-Identifier: MIT
// Intel's PLL of Cyclone V, Arria V and Stratix V.
// verilator lint_off UNUSED
// verilator lint_off WIDTH
`default_nettype none

module altera_pll (
    refclk, refclk1, fbclk, rst, phase_en, updn, num_phase_shifts, scanclk, cntsel,
    reconfig_to_pll, extswitch, adjpllin, cclk, outclk, fboutclk, locked, phase_done,
    reconfig_from_pll, activeclk, clkbad, phout, lvds_clk, loaden, extclk_out, cascade_out,
    zdbfbclk
);
    parameter number_of_clocks = 1;
    parameter [8*32-1:0]
        reference_clock_frequency = "0 MHz", output_clock_frequency0 = "0 MHz",
        output_clock_frequency1 = "0 MHz", output_clock_frequency2 = "0 MHz",
        output_clock_frequency3 = "0 MHz", output_clock_frequency4 = "0 MHz",
        output_clock_frequency5 = "0 MHz", output_clock_frequency6 = "0 MHz",
        output_clock_frequency7 = "0 MHz", output_clock_frequency8 = "0 MHz",
        output_clock_frequency9 = "0 MHz", output_clock_frequency10 = "0 MHz",
        output_clock_frequency11 = "0 MHz", output_clock_frequency12 = "0 MHz",
        output_clock_frequency13 = "0 MHz", output_clock_frequency14 = "0 MHz",
        output_clock_frequency15 = "0 MHz", output_clock_frequency16 = "0 MHz",
        output_clock_frequency17 = "0 MHz", phase_shift0 = "0 ps", phase_shift1 = "0 ps",
        phase_shift2 = "0 ps", phase_shift3 = "0 ps", phase_shift4 = "0 ps",
        phase_shift5 = "0 ps", phase_shift6 = "0 ps", phase_shift7 = "0 ps",
        phase_shift8 = "0 ps", phase_shift9 = "0 ps", phase_shift10 = "0 ps",
        phase_shift11 = "0 ps", phase_shift12 = "0 ps", phase_shift13 = "0 ps",
        phase_shift14 = "0 ps", phase_shift15 = "0 ps", phase_shift16 = "0 ps",
        phase_shift17 = "0 ps", pll_subtype = "General";

    // These have no bearing on the model.
    parameter fractional_vco_multiplier = 0, pll_type = 0, operation_mode = 0,
        deserialization_factor = 0, data_rate = 0, sim_additional_refclk_cycles_to_lock = 0,
        duty_cycle0 = 0, duty_cycle1 = 0, duty_cycle2 = 0, duty_cycle3 = 0,
        duty_cycle4 = 0, duty_cycle5 = 0, duty_cycle6 = 0, duty_cycle7 = 0,
        duty_cycle8 = 0, duty_cycle9 = 0, duty_cycle10 = 0, duty_cycle11 = 0,
        duty_cycle12 = 0, duty_cycle13 = 0, duty_cycle14 = 0, duty_cycle15 = 0,
        duty_cycle16 = 0, duty_cycle17 = 0, clock_name_0 = 0, clock_name_1 = 0,
        clock_name_2 = 0, clock_name_3 = 0, clock_name_4 = 0, clock_name_5 = 0,
        clock_name_6 = 0, clock_name_7 = 0, clock_name_8 = 0, clock_name_global_0 = 0,
        clock_name_global_1 = 0, clock_name_global_2 = 0, clock_name_global_3 = 0,
        clock_name_global_4 = 0, clock_name_global_5 = 0, clock_name_global_6 = 0,
        clock_name_global_7 = 0, clock_name_global_8 = 0, m_cnt_hi_div = 0,
        m_cnt_lo_div = 0, m_cnt_bypass_en = 0, m_cnt_odd_div_duty_en = 0, n_cnt_hi_div = 0,
        n_cnt_lo_div = 0, n_cnt_bypass_en = 0, n_cnt_odd_div_duty_en = 0, c_cnt_hi_div0 = 0,
        c_cnt_hi_div1 = 0, c_cnt_hi_div2 = 0, c_cnt_hi_div3 = 0, c_cnt_hi_div4 = 0,
        c_cnt_hi_div5 = 0, c_cnt_hi_div6 = 0, c_cnt_hi_div7 = 0, c_cnt_hi_div8 = 0,
        c_cnt_hi_div9 = 0, c_cnt_hi_div10 = 0, c_cnt_hi_div11 = 0, c_cnt_hi_div12 = 0,
        c_cnt_hi_div13 = 0, c_cnt_hi_div14 = 0, c_cnt_hi_div15 = 0, c_cnt_hi_div16 = 0,
        c_cnt_hi_div17 = 0, c_cnt_lo_div0 = 0, c_cnt_lo_div1 = 0, c_cnt_lo_div2 = 0,
        c_cnt_lo_div3 = 0, c_cnt_lo_div4 = 0, c_cnt_lo_div5 = 0, c_cnt_lo_div6 = 0,
        c_cnt_lo_div7 = 0, c_cnt_lo_div8 = 0, c_cnt_lo_div9 = 0, c_cnt_lo_div10 = 0,
        c_cnt_lo_div11 = 0, c_cnt_lo_div12 = 0, c_cnt_lo_div13 = 0, c_cnt_lo_div14 = 0,
        c_cnt_lo_div15 = 0, c_cnt_lo_div16 = 0, c_cnt_lo_div17 = 0, c_cnt_bypass_en0 = 0,
        c_cnt_bypass_en1 = 0, c_cnt_bypass_en2 = 0, c_cnt_bypass_en3 = 0,
        c_cnt_bypass_en4 = 0, c_cnt_bypass_en5 = 0, c_cnt_bypass_en6 = 0,
        c_cnt_bypass_en7 = 0, c_cnt_bypass_en8 = 0, c_cnt_bypass_en9 = 0,
        c_cnt_bypass_en10 = 0, c_cnt_bypass_en11 = 0, c_cnt_bypass_en12 = 0,
        c_cnt_bypass_en13 = 0, c_cnt_bypass_en14 = 0, c_cnt_bypass_en15 = 0,
        c_cnt_bypass_en16 = 0, c_cnt_bypass_en17 = 0, c_cnt_in_src0 = 0, c_cnt_in_src1 = 0,
        c_cnt_in_src2 = 0, c_cnt_in_src3 = 0, c_cnt_in_src4 = 0, c_cnt_in_src5 = 0,
        c_cnt_in_src6 = 0, c_cnt_in_src7 = 0, c_cnt_in_src8 = 0, c_cnt_in_src9 = 0,
        c_cnt_in_src10 = 0, c_cnt_in_src11 = 0, c_cnt_in_src12 = 0, c_cnt_in_src13 = 0,
        c_cnt_in_src14 = 0, c_cnt_in_src15 = 0, c_cnt_in_src16 = 0, c_cnt_in_src17 = 0,
        c_cnt_odd_div_duty_en0 = 0, c_cnt_odd_div_duty_en1 = 0, c_cnt_odd_div_duty_en2 = 0,
        c_cnt_odd_div_duty_en3 = 0, c_cnt_odd_div_duty_en4 = 0, c_cnt_odd_div_duty_en5 = 0,
        c_cnt_odd_div_duty_en6 = 0, c_cnt_odd_div_duty_en7 = 0, c_cnt_odd_div_duty_en8 = 0,
        c_cnt_odd_div_duty_en9 = 0, c_cnt_odd_div_duty_en10 = 0, c_cnt_odd_div_duty_en11 = 0,
        c_cnt_odd_div_duty_en12 = 0, c_cnt_odd_div_duty_en13 = 0,
        c_cnt_odd_div_duty_en14 = 0, c_cnt_odd_div_duty_en15 = 0,
        c_cnt_odd_div_duty_en16 = 0, c_cnt_odd_div_duty_en17 = 0, c_cnt_prst0 = 0,
        c_cnt_prst1 = 0, c_cnt_prst2 = 0, c_cnt_prst3 = 0, c_cnt_prst4 = 0, c_cnt_prst5 = 0,
        c_cnt_prst6 = 0, c_cnt_prst7 = 0, c_cnt_prst8 = 0, c_cnt_prst9 = 0, c_cnt_prst10 = 0,
        c_cnt_prst11 = 0, c_cnt_prst12 = 0, c_cnt_prst13 = 0, c_cnt_prst14 = 0,
        c_cnt_prst15 = 0, c_cnt_prst16 = 0, c_cnt_prst17 = 0, c_cnt_ph_mux_prst0 = 0,
        c_cnt_ph_mux_prst1 = 0, c_cnt_ph_mux_prst2 = 0, c_cnt_ph_mux_prst3 = 0,
        c_cnt_ph_mux_prst4 = 0, c_cnt_ph_mux_prst5 = 0, c_cnt_ph_mux_prst6 = 0,
        c_cnt_ph_mux_prst7 = 0, c_cnt_ph_mux_prst8 = 0, c_cnt_ph_mux_prst9 = 0,
        c_cnt_ph_mux_prst10 = 0, c_cnt_ph_mux_prst11 = 0, c_cnt_ph_mux_prst12 = 0,
        c_cnt_ph_mux_prst13 = 0, c_cnt_ph_mux_prst14 = 0, c_cnt_ph_mux_prst15 = 0,
        c_cnt_ph_mux_prst16 = 0, c_cnt_ph_mux_prst17 = 0, pll_vco_div = 0, pll_slf_rst = 0,
        pll_bw_sel = 0, pll_output_clk_frequency = 0, pll_cp_current = 0, pll_bwctrl = 0,
        pll_fractional_division = 0, pll_fractional_cout = 0, pll_dsm_out_sel = 0,
        pll_fbclk_mux_1 = 0, pll_fbclk_mux_2 = 0, pll_m_cnt_in_src = 0, pll_vcoph_div = 0,
        pll_clkin_0_src = 0, pll_clkin_1_src = 0, pll_clk_loss_sw_en = 0,
        pll_auto_clk_sw_en = 0, pll_manu_clk_sw_en = 0, pll_clk_sw_dly = 0,
        pll_extclk_0_cnt_src = 0, pll_extclk_1_cnt_src = 0, mimic_fbclk_type = 0,
        refclk1_frequency = 0;

    input wire refclk, refclk1, fbclk, phase_en, updn, scanclk, extswitch, adjpllin, cclk;
    input rst;
    input wire [2:0] num_phase_shifts;
    input wire [4:0] cntsel;
    input wire [63:0] reconfig_to_pll;
    output wire [number_of_clocks-1:0] outclk, cascade_out;
    output wire fboutclk, locked, phase_done, activeclk, zdbfbclk;
    output wire [63:0] reconfig_from_pll;
    output wire [1:0] clkbad, lvds_clk, loaden, extclk_out;
    output wire [7:0] phout;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] rst = 0;
`else
    tri0 rst;
`endif

    function is(input [8*32-1:0] text, input [8*32-1:0] word);  // in either letter case
        is = (text | {32{8'h20}}) == (word | {32{8'h20}});
    endfunction

    localparam [18*256-1:0] RATE = {
        output_clock_frequency17, output_clock_frequency16, output_clock_frequency15,
        output_clock_frequency14, output_clock_frequency13, output_clock_frequency12,
        output_clock_frequency11, output_clock_frequency10, output_clock_frequency9,
        output_clock_frequency8, output_clock_frequency7, output_clock_frequency6,
        output_clock_frequency5, output_clock_frequency4, output_clock_frequency3,
        output_clock_frequency2, output_clock_frequency1, output_clock_frequency0
    };
    localparam [18*256-1:0] PHASE = {
        phase_shift17, phase_shift16, phase_shift15, phase_shift14, phase_shift13, phase_shift12,
        phase_shift11, phase_shift10, phase_shift9, phase_shift8, phase_shift7, phase_shift6,
        phase_shift5, phase_shift4, phase_shift3, phase_shift2, phase_shift1, phase_shift0
    };

    tvram_require #(!is(pll_subtype, "Reconfigurable") && !is(pll_subtype, "ReconfDPS"),
                    "reconfiguring an altera_pll is not modelled") fixed ();

    wire running = !rst;
    genvar i;
    generate
        for (i = 0; i < number_of_clocks; i = i + 1) begin : out
            tvram_intel_clock #(.RATE(RATE[256*i+:256]), .REFERENCE(reference_clock_frequency),
                                .PHASE(PHASE[256*i+:256]))
                tvram_out (.source(refclk), .enable(running), .clock(outclk[i]));
        end
    endgenerate

    tvram_lock tvram_lock (.source(refclk), .enable(running), .locked(locked));
    assign cascade_out = outclk;
    assign phase_done = 1'b1;
    assign {fboutclk, activeclk, zdbfbclk, reconfig_from_pll, clkbad, lvds_clk, loaden, extclk_out,
            phout} = 0;
`endif
endmodule

`default_nettype wire
