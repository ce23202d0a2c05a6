// SPDX-License-Identifier: MIT
// Intel's serialiser: each channel's highest bit leaves first.
// verilator lint_off UNUSED
// verilator lint_off WIDTH
`default_nettype none

module altlvds_tx (
    tx_in, tx_inclock, tx_syncclock, tx_enable, sync_inclock, tx_pll_enable, pll_areset,
    tx_data_reset, tx_out, tx_outclock, tx_coreclock, tx_locked
);
    parameter number_of_channels = 1, outclock_divide_by = 1;
    parameter deserialization_factor = 4;
    parameter inclock_boost = 0, output_data_rate = 0, inclock_period = 0;
    parameter coreclock_divide_by = 2;
    parameter [8*32-1:0]
        use_external_pll = "OFF", implement_in_les = "OFF", registered_input = "ON";

    // These have no bearing on the model.
    parameter center_align_msb = 0, common_rx_tx_pll = 0, data_rate = 0, differential_drive = 0,
        enable_clock_pin_mode = 0, inclock_data_alignment = 0, inclock_phase_shift = 0,
        intended_device_family = 0, lpm_hint = 0, lpm_type = 0, multi_clock = 0,
        outclock_alignment = 0, outclock_duty_cycle = 0, outclock_multiply_by = 0,
        outclock_phase_shift = 0, outclock_resource = 0, pll_compensation_mode = 0,
        pll_self_reset_on_loss_lock = 0, pll_bandwidth_type = 0, preemphasis_setting = 0,
        refclk_frequency = 0, use_no_phase_shift = 0, vod_setting = 0, clk_src_is_pll = 0;

    input wire [number_of_channels*deserialization_factor-1:0] tx_in;
    input wire tx_inclock, tx_syncclock, sync_inclock;
    output wire [number_of_channels-1:0] tx_out;
    output wire tx_outclock, tx_coreclock, tx_locked;
    input tx_enable, tx_pll_enable, pll_areset, tx_data_reset;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] tx_enable = 1, tx_pll_enable = 1, pll_areset = 0, tx_data_reset = 0;
`else
    tri1 tx_enable, tx_pll_enable;
    tri0 pll_areset, tx_data_reset;
`endif

    function is(input [8*32-1:0] text, input [8*32-1:0] word);  // in either letter case
        is = (text | {32{8'h20}}) == (word | {32{8'h20}});
    endfunction

    localparam integer J = deserialization_factor, BITS = number_of_channels * J;
    localparam HAS_PLL = !is(use_external_pll, "ON"), IN_LOGIC = is(implement_in_les, "ON");
    // The rates are written rounded, and their ratio is whole where it nearly is.
    localparam real GIVEN = 1.0e-6 * output_data_rate * inclock_period, WHOLE = $floor(GIVEN + 0.5);
    localparam real BOOST = inclock_boost != 0 ? inclock_boost : GIVEN == 0.0 ? J :
        GIVEN > 0.98 * WHOLE && GIVEN < 1.02 * WHOLE ? WHOLE : GIVEN;

    tvram_require #(J > 2, "a deserialization_factor under 3 is not modelled: use altddio_out") least ();
    tvram_require #(HAS_PLL || !IN_LOGIC || J % 2 == 0,
                    "an odd deserialization_factor in logic, with an external PLL, is not modelled") even ();

    wire fast, slow;
    generate
        if (HAS_PLL) begin : pll
            wire running = !pll_areset && tx_pll_enable;
            localparam real MHZ = inclock_period != 0 ? 1.0e6 / inclock_period : 0.0;
            tvram_clock #(.RATIO(BOOST), .REFERENCE_MHZ(MHZ))
                tvram_bits (.source(tx_inclock), .enable(running), .clock(fast));
            tvram_clock #(.RATIO(BOOST / J))
                tvram_words (.source(tx_inclock), .enable(running), .clock(slow));
            tvram_clock #(.RATIO(BOOST / outclock_divide_by))
                tvram_out (.source(tx_inclock), .enable(running), .clock(tx_outclock));
            tvram_lock tvram_lock (.source(tx_inclock), .enable(running), .locked(tx_locked));
            assign tx_coreclock = slow;
        end else begin : external
            assign fast = tx_inclock;
            assign slow = tx_syncclock;
            assign {tx_outclock, tx_coreclock, tx_locked} = 0;
        end
    endgenerate

    // With an external PLL, the hard block sends a bit a cycle and loads at each pulse of tx_enable.
    // The one in logic sends two, and loads after each edge of tx_syncclock.
    reg has_paused = 1'b0, turn = 1'b0, seen = 1'b0;
    wire is_pulsed = !HAS_PLL && !IN_LOGIC && has_paused, is_double = !HAS_PLL && !is_pulsed;
    reg [BITS-1:0] word = 0, shifted = 0;
    always @(posedge slow) {word, turn} <= {tx_in, !turn};
    always @(posedge fast) begin
        seen <= turn;
        if (!tx_enable) has_paused <= 1'b1;
        if (tx_data_reset) shifted <= 0;
        else if (is_pulsed ? tx_enable : seen != turn) shifted <= is_pulsed ? tx_in : word;
        else shifted <= shifted << (is_double ? 2 : 1);
    end

    genvar i;
    generate
        for (i = 0; i < number_of_channels; i = i + 1) begin : channel
            assign tx_out[i] = is_double && !fast ? shifted[i*J+J-2] : shifted[i*J+J-1];
        end
    endgenerate
`endif
endmodule

`default_nettype wire
