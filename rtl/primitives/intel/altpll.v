// SPDX-License-Identifier: MIT
// Intel's PLL up to Cyclone IV, Cyclone 10 LP and MAX 10.
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off WIDTHCONCAT
`default_nettype none

module altpll (
    inclk, fbin, pllena, clkswitch, areset, pfdena, clkena, extclkena, scanclk, scanaclr,
    scanclkena, scanread, scanwrite, scandata, phasecounterselect, phaseupdown, phasestep,
    configupdate, fbmimicbidir, clk, extclk, clkbad, enable0, enable1, activeclock, clkloss,
    locked, scandataout, scandone, sclkout0, sclkout1, phasedone, vcooverrange, vcounderrange,
    fbout, fref, icdrclk
);
    parameter inclk0_input_frequency = 0, inclk1_input_frequency = 0, m = 0;
    parameter n = 1;
    parameter width_clock = 6;
    parameter width_phasecounterselect = 4;
    parameter [31:0]
        clk0_multiply_by = 1, clk0_divide_by = 1, clk1_multiply_by = 1, clk1_divide_by = 1,
        clk2_multiply_by = 1, clk2_divide_by = 1, clk3_multiply_by = 1, clk3_divide_by = 1,
        clk4_multiply_by = 1, clk4_divide_by = 1, clk5_multiply_by = 1, clk5_divide_by = 1,
        clk6_multiply_by = 1, clk6_divide_by = 1, clk7_multiply_by = 1, clk7_divide_by = 1,
        clk8_multiply_by = 1, clk8_divide_by = 1, clk9_multiply_by = 1, clk9_divide_by = 1,
        extclk0_multiply_by = 1, extclk0_divide_by = 1, extclk1_multiply_by = 1,
        extclk1_divide_by = 1, extclk2_multiply_by = 1, extclk2_divide_by = 1,
        extclk3_multiply_by = 1, extclk3_divide_by = 1, c0_high = 1, c0_low = 1, c1_high = 1,
        c1_low = 1, c2_high = 1, c2_low = 1, c3_high = 1, c3_low = 1, c4_high = 1,
        c4_low = 1, c5_high = 1, c5_low = 1, c6_high = 1, c6_low = 1, c7_high = 1,
        c7_low = 1, c8_high = 1, c8_low = 1, c9_high = 1, c9_low = 1;
    parameter [8*32-1:0]
        clk0_phase_shift = "0", clk1_phase_shift = "0", clk2_phase_shift = "0",
        clk3_phase_shift = "0", clk4_phase_shift = "0", clk5_phase_shift = "0",
        clk6_phase_shift = "0", clk7_phase_shift = "0", clk8_phase_shift = "0",
        clk9_phase_shift = "0", extclk0_phase_shift = "0", extclk1_phase_shift = "0",
        extclk2_phase_shift = "0", extclk3_phase_shift = "0", c0_mode = "BYPASS",
        c1_mode = "BYPASS", c2_mode = "BYPASS", c3_mode = "BYPASS", c4_mode = "BYPASS",
        c5_mode = "BYPASS", c6_mode = "BYPASS", c7_mode = "BYPASS", c8_mode = "BYPASS",
        c9_mode = "BYPASS", clk0_counter = "C0", clk1_counter = "C1", clk2_counter = "C2",
        clk3_counter = "C3", clk4_counter = "C4", clk5_counter = "C5", clk6_counter = "C6",
        clk7_counter = "C7", clk8_counter = "C8", clk9_counter = "C9",
        port_clk0 = "PORT_CONNECTIVITY", port_clk1 = "PORT_CONNECTIVITY",
        port_clk2 = "PORT_CONNECTIVITY", port_clk3 = "PORT_CONNECTIVITY",
        port_clk4 = "PORT_CONNECTIVITY", port_clk5 = "PORT_CONNECTIVITY",
        port_clk6 = "PORT_CONNECTIVITY", port_clk7 = "PORT_CONNECTIVITY",
        port_clk8 = "PORT_CONNECTIVITY", port_clk9 = "PORT_CONNECTIVITY",
        port_extclk0 = "PORT_CONNECTIVITY", port_extclk1 = "PORT_CONNECTIVITY",
        port_extclk2 = "PORT_CONNECTIVITY", port_extclk3 = "PORT_CONNECTIVITY",
        port_clkena0 = "PORT_CONNECTIVITY", port_clkena1 = "PORT_CONNECTIVITY",
        port_clkena2 = "PORT_CONNECTIVITY", port_clkena3 = "PORT_CONNECTIVITY",
        port_clkena4 = "PORT_CONNECTIVITY", port_clkena5 = "PORT_CONNECTIVITY",
        port_pllena = "PORT_CONNECTIVITY", port_areset = "PORT_CONNECTIVITY",
        port_scandata = "PORT_CONNECTIVITY", port_clkswitch = "PORT_CONNECTIVITY";

    // These have no bearing on the model.
    parameter intended_device_family = 0, operation_mode = 0, pll_type = 0, qualify_conf_done = 0,
        compensate_clock = 0, scan_chain = 0, primary_clock = 0, gate_lock_signal = 0,
        gate_lock_counter = 0, lock_high = 0, lock_low = 0, lock_window_ui = 0,
        valid_lock_multiplier = 0, invalid_lock_multiplier = 0, switch_over_type = 0,
        switch_over_on_lossclk = 0, switch_over_on_gated_lock = 0, switch_over_counter = 0,
        enable_switch_over_counter = 0, feedback_source = 0, bandwidth = 0,
        bandwidth_type = 0, lpm_hint = 0, lpm_type = 0, spread_frequency = 0,
        down_spread = 0, self_reset_on_gated_loss_lock = 0, self_reset_on_loss_lock = 0,
        charge_pump_current = 0, charge_pump_current_bits = 0, loop_filter_c = 0,
        loop_filter_c_bits = 0, loop_filter_r = 0, loop_filter_r_bits = 0,
        scan_chain_mif_file = 0, simulation_type = 0, source_is_pll = 0,
        skip_vco = 0, clk0_time_delay = 0, clk1_time_delay = 0, clk2_time_delay = 0,
        clk3_time_delay = 0, clk4_time_delay = 0, clk5_time_delay = 0,
        clk0_duty_cycle = 0, clk0_use_even_counter_mode = 0, clk0_use_even_counter_value = 0,
        clk1_duty_cycle = 0, clk1_use_even_counter_mode = 0, clk1_use_even_counter_value = 0,
        clk2_duty_cycle = 0, clk2_use_even_counter_mode = 0, clk2_use_even_counter_value = 0,
        clk3_duty_cycle = 0, clk3_use_even_counter_mode = 0, clk3_use_even_counter_value = 0,
        clk4_duty_cycle = 0, clk4_use_even_counter_mode = 0, clk4_use_even_counter_value = 0,
        clk5_duty_cycle = 0, clk5_use_even_counter_mode = 0, clk5_use_even_counter_value = 0,
        clk6_duty_cycle = 0, clk6_use_even_counter_mode = 0, clk6_use_even_counter_value = 0,
        clk7_duty_cycle = 0, clk7_use_even_counter_mode = 0, clk7_use_even_counter_value = 0,
        clk8_duty_cycle = 0, clk8_use_even_counter_mode = 0, clk8_use_even_counter_value = 0,
        clk9_duty_cycle = 0, clk9_use_even_counter_mode = 0, clk9_use_even_counter_value = 0,
        clk0_output_frequency = 0, clk1_output_frequency = 0, clk2_output_frequency = 0,
        extclk0_time_delay = 0, extclk0_duty_cycle = 0, extclk0_counter = 0,
        extclk1_time_delay = 0, extclk1_duty_cycle = 0, extclk1_counter = 0,
        extclk2_time_delay = 0, extclk2_duty_cycle = 0, extclk2_counter = 0,
        extclk3_time_delay = 0, extclk3_duty_cycle = 0, extclk3_counter = 0,
        vco_multiply_by = 0, vco_divide_by = 0, vco_min = 0, vco_max = 0, vco_center = 0,
        vco_post_scale = 0, vco_frequency_control = 0, vco_phase_shift_step = 0,
        sclkout0_phase_shift = 0, sclkout1_phase_shift = 0, dpa_multiply_by = 0,
        dpa_divide_by = 0, dpa_divider = 0, pfd_min = 0, pfd_max = 0, m_initial = 0,
        m_ph = 0, m_time_delay = 0, m_test_source = 0, n_time_delay = 0, m2 = 0,
        n2 = 0, ss = 0, l0_high = 0, l0_low = 0, l0_initial = 0, l0_mode = 0, l0_ph = 0,
        l0_time_delay = 0, l1_high = 0, l1_low = 0, l1_initial = 0, l1_mode = 0, l1_ph = 0,
        l1_time_delay = 0, g0_high = 0, g0_low = 0, g0_initial = 0, g0_mode = 0, g0_ph = 0,
        g0_time_delay = 0, g1_high = 0, g1_low = 0, g1_initial = 0, g1_mode = 0, g1_ph = 0,
        g1_time_delay = 0, g2_high = 0, g2_low = 0, g2_initial = 0, g2_mode = 0, g2_ph = 0,
        g2_time_delay = 0, g3_high = 0, g3_low = 0, g3_initial = 0, g3_mode = 0, g3_ph = 0,
        g3_time_delay = 0, e0_high = 0, e0_low = 0, e0_initial = 0, e0_mode = 0, e0_ph = 0,
        e0_time_delay = 0, e1_high = 0, e1_low = 0, e1_initial = 0, e1_mode = 0, e1_ph = 0,
        e1_time_delay = 0, e2_high = 0, e2_low = 0, e2_initial = 0, e2_mode = 0, e2_ph = 0,
        e2_time_delay = 0, e3_high = 0, e3_low = 0, e3_initial = 0, e3_mode = 0,
        e3_ph = 0, e3_time_delay = 0, enable0_counter = 0, enable1_counter = 0,
        c0_initial = 0, c0_ph = 0, c0_test_source = 0, c1_initial = 0, c1_ph = 0,
        c1_test_source = 0, c2_initial = 0, c2_ph = 0, c2_test_source = 0, c3_initial = 0,
        c3_ph = 0, c3_test_source = 0, c4_initial = 0, c4_ph = 0, c4_test_source = 0,
        c5_initial = 0, c5_ph = 0, c5_test_source = 0, c6_initial = 0, c6_ph = 0,
        c6_test_source = 0, c7_initial = 0, c7_ph = 0, c7_test_source = 0, c8_initial = 0,
        c8_ph = 0, c8_test_source = 0, c9_initial = 0, c9_ph = 0, c9_test_source = 0,
        c1_use_casc_in = 0, c2_use_casc_in = 0, c3_use_casc_in = 0, c4_use_casc_in = 0,
        c5_use_casc_in = 0, c6_use_casc_in = 0, c7_use_casc_in = 0, c8_use_casc_in = 0,
        c9_use_casc_in = 0, sim_gate_lock_device_behavior = 0, using_fbmimicbidir_port = 0,
        port_extclkena0 = 0, port_extclkena1 = 0, port_extclkena2 = 0, port_extclkena3 = 0,
        port_scandataout = 0, port_scandone = 0, port_scanclk = 0, port_scanaclr = 0,
        port_scanread = 0, port_scanwrite = 0, port_scanclkena = 0, port_sclkout0 = 0,
        port_sclkout1 = 0, port_clkbad0 = 0, port_clkbad1 = 0, port_activeclock = 0,
        port_clkloss = 0, port_inclk0 = 0, port_inclk1 = 0, port_fbin = 0, port_fbout = 0,
        port_pfdena = 0, port_enable0 = 0, port_enable1 = 0, port_locked = 0,
        port_configupdate = 0, port_phasecounterselect = 0, port_phasedone = 0,
        port_phasestep = 0, port_phaseupdown = 0, port_vcooverrange = 0,
        port_vcounderrange = 0;

    input wire [1:0] inclk;
    input wire [3:0] extclkena;
    input wire [5:0] clkena;
    input wire [width_phasecounterselect-1:0] phasecounterselect;
    input wire fbin, pllena, clkswitch, pfdena, scanclk, scanaclr, scanclkena, scanread,
        scanwrite, scandata, phaseupdown, phasestep, configupdate;
    input areset;
    output wire [width_clock-1:0] clk;
    output wire [3:0] extclk;
    output wire [1:0] clkbad;
    output wire fbmimicbidir, enable0, enable1, activeclock, clkloss, locked, scandataout, scandone,
        sclkout0, sclkout1, phasedone, vcooverrange, vcounderrange, fbout, fref, icdrclk;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] areset = 0;
`else
    tri0 areset;
`endif

    function is(input [8*32-1:0] text, input [8*32-1:0] word);  // in either letter case
        is = (text | {32{8'h20}}) == (word | {32{8'h20}});
    endfunction

    // Outputs 0 to 9 are clk, and 10 to 13 extclk.
    localparam [14*32-1:0] MULTIPLY = {
        extclk3_multiply_by, extclk2_multiply_by, extclk1_multiply_by, extclk0_multiply_by,
        clk9_multiply_by, clk8_multiply_by, clk7_multiply_by, clk6_multiply_by, clk5_multiply_by,
        clk4_multiply_by, clk3_multiply_by, clk2_multiply_by, clk1_multiply_by, clk0_multiply_by
    };
    localparam [14*32-1:0] DIVIDE = {
        extclk3_divide_by, extclk2_divide_by, extclk1_divide_by, extclk0_divide_by,
        clk9_divide_by, clk8_divide_by, clk7_divide_by, clk6_divide_by, clk5_divide_by,
        clk4_divide_by, clk3_divide_by, clk2_divide_by, clk1_divide_by, clk0_divide_by
    };
    localparam [14*256-1:0] PHASE = {
        extclk3_phase_shift, extclk2_phase_shift, extclk1_phase_shift, extclk0_phase_shift,
        clk9_phase_shift, clk8_phase_shift, clk7_phase_shift, clk6_phase_shift, clk5_phase_shift,
        clk4_phase_shift, clk3_phase_shift, clk2_phase_shift, clk1_phase_shift, clk0_phase_shift
    };
    localparam [14*256-1:0] PORT = {
        port_extclk3, port_extclk2, port_extclk1, port_extclk0,
        port_clk9, port_clk8, port_clk7, port_clk6, port_clk5, port_clk4, port_clk3, port_clk2,
        port_clk1, port_clk0
    };
    localparam [10*256-1:0] COUNTER = {
        clk9_counter, clk8_counter, clk7_counter, clk6_counter, clk5_counter, clk4_counter,
        clk3_counter, clk2_counter, clk1_counter, clk0_counter
    };
    localparam [10*32-1:0] HIGH = {
        c9_high, c8_high, c7_high, c6_high, c5_high, c4_high, c3_high, c2_high, c1_high, c0_high
    };
    localparam [10*32-1:0] LOW = {
        c9_low, c8_low, c7_low, c6_low, c5_low, c4_low, c3_low, c2_low, c1_low, c0_low
    };
    localparam [10*256-1:0] MODE = {
        c9_mode, c8_mode, c7_mode, c6_mode, c5_mode, c4_mode, c3_mode, c2_mode, c1_mode, c0_mode
    };
    localparam [6*256-1:0] GATE = {
        port_clkena5, port_clkena4, port_clkena3, port_clkena2, port_clkena1, port_clkena0
    };

    tvram_require #(!is(port_scandata, "PORT_USED"), "reconfiguring an altpll is not modelled") fixed ();
    tvram_require #(!is(port_clkswitch, "PORT_USED"), "switching to inclk[1] is not modelled") one ();

    wire running = !areset && (pllena || !is(port_pllena, "PORT_USED"));
    wire [13:0] clocks;
    genvar i;
    generate
        for (i = 0; i < 14; i = i + 1) begin : out
            // With m, the counters are given, and not the ratios.
            localparam [255:0] NAME = COUNTER[256*(i%10)+:256];
            localparam integer C = NAME[3:0] % 10;
            localparam real UP = m != 0 ? m : MULTIPLY[32*i+:32];
            localparam real DOWN = m == 0 ? DIVIDE[32*i+:32] :
                is(MODE[256*C+:256], "BYPASS") ? n : n * (HIGH[32*C+:32] + LOW[32*C+:32]);
            localparam IS_GATED = i < 6 && is(GATE[256*(i%6)+:256], "PORT_USED");
            if (is(PORT[256*i+:256], "PORT_USED") ||
                (i < width_clock && !is(PORT[256*i+:256], "PORT_UNUSED"))) begin : used
                tvram_require #(UP > 0.0 && DOWN > 0.0,
                                "an altpll's multiply_by and divide_by must be at least 1") ratio ();
                tvram_require #(m == 0 || (i < 10 && is(NAME[15:8], "C")),
                                "of an altpll's counters, only c0 to c9 are modelled") counter ();
                tvram_intel_clock #(.RATIO(UP > 0.0 && DOWN > 0.0 ? UP / DOWN : 1.0), .REFERENCE("0"),
                                    .PERIOD_PS(inclk0_input_frequency), .PHASE(PHASE[256*i+:256]))
                    tvram_out (.source(inclk[0]), .enable(running && (!IS_GATED || clkena[i%6])),
                               .clock(clocks[i]));
            end else begin : unused
                assign clocks[i] = 1'b0;
            end
        end
    endgenerate

    tvram_lock tvram_lock (.source(inclk[0]), .enable(running), .locked(locked));
    assign clk = clocks[width_clock-1:0];
    assign extclk = clocks[13:10];
    assign phasedone = 1'b1;
    assign {clkbad, fbmimicbidir, enable0, enable1, activeclock, clkloss, scandataout, scandone,
            sclkout0, sclkout1, vcooverrange, vcounderrange, fbout, fref, icdrclk} = 0;
`endif
endmodule

`default_nettype wire
