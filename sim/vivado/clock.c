// SPDX-License-Identifier: MIT
// The Clocking Wizard.
#include "vivado/xci.h"

#include <math.h>
#include <stdio.h>

enum { OUTPUTS = 7 };

typedef struct {
    char text[64];
} label;

static label numbered(const char *start, unsigned number, const char *end) {
    label name;
    snprintf(name.text, sizeof name.text, "%s%u%s", start, number, end);
    return name;
}

static double figure(tv_xci *ip, const char *start, unsigned number, const char *end,
                     double otherwise) {
    return tv_xci_real(ip, numbered(start, number, end).text, otherwise);
}

/* The rate of one of the MMCM's counters over the input's, or 0. A PLL's have these names too. */
static double counter_ratio(tv_xci *ip, unsigned counter) {
    const double divide = tv_xci_real(ip, "MMCM_DIVCLK_DIVIDE", 1) *
                          figure(ip, "MMCM_CLKOUT", counter, counter ? "_DIVIDE" : "_DIVIDE_F", 0);
    return divide >= 1 ? tv_xci_real(ip, "MMCM_CLKFBOUT_MULT_F", 0) / divide : 0;
}

static bool is_near(double ratio, double target, double tolerance) {
    return ratio > 0 && fabs(ratio - target) <= tolerance * target;
}

/* The counters give exact ratios, but an inverted output shares one, which moves those after it. */
static double output_ratio(tv_xci *ip, unsigned output, double input_mhz) {
    const double own = counter_ratio(ip, output - 1);
    const double asked = figure(ip, "CLKOUT", output, "_REQUESTED_OUT_FREQ", 100) / input_mhz;
    const double given = figure(ip, "C_CLKOUT", output, "_OUT_FREQ", 0) / input_mhz;
    if (own > 0 && tv_xci_has(ip, "OVERRIDE_MMCM"))
        return own;
    for (unsigned counter = output; counter-- > 0;)
        if (is_near(counter_ratio(ip, counter), given, 0.0005))
            return counter_ratio(ip, counter);
    return is_near(own, asked, 0.05) ? own : given > 0 ? given : asked;
}

static void add_output(tv_xci *ip, unsigned output, double input_mhz) {
    const label usual = numbered("clk_out", output, "");
    const label drives = numbered("CLKOUT", output, "_DRIVES");
    const char *name = tv_xci_name(ip, numbered("CLK_OUT", output, "_PORT").text, usual.text);
    const bool is_safe = tv_xci_has(ip, "USE_SAFE_CLOCK_STARTUP");
    const bool has_enable =
        !is_safe && (tv_xci_is(ip, drives.text, "BUFGCE") || tv_xci_is(ip, drives.text, "BUFHCE"));
    const double ratio = output_ratio(ip, output, input_mhz);
    const double degrees = figure(ip, "C_CLKOUT", output, "_PHASE",
                                  figure(ip, "CLKOUT", output, "_REQUESTED_PHASE", 0));
    if (ratio <= 0)
        tv_xci_refuse(ip, "the rate of %s must be above 0", name);
    if (has_enable)
        tv_xci_port(ip, "input", 0, name, "_ce");
    tv_xci_port(ip, "output", 0, name, "");
    tv_buffer_printf(&ip->body,
                     "tvram_clock #(.RATIO(%.17e), .DEGREES(%f), .REFERENCE_MHZ(%f)) %s_counter "
                     "(.source(tvram_source), .enable(%s & %s%s), .clock(%s));\n",
                     ratio, degrees, input_mhz, name, is_safe ? "tvram_locked" : "tvram_runs",
                     has_enable ? name : "1'b1", has_enable ? "_ce" : "", name);
}

static void add_input(tv_xci *ip) {
    const char *name = tv_xci_name(ip, "PRIMARY_PORT", "clk_in1");
    const bool is_pair = tv_xci_is(ip, "PRIM_SOURCE", "Differential_clock_capable_pin");
    tv_xci_port(ip, "input", 0, name, is_pair ? "_p" : "");
    if (is_pair)
        tv_xci_port(ip, "input", 0, name, "_n");
    tv_buffer_printf(&ip->body, "assign tvram_source = %s%s;\n", name, is_pair ? "_p" : "");
}

static void add_output_wire(tv_xci *ip, const char *setting, const char *usual, const char *value) {
    const char *name = tv_xci_name(ip, setting, usual);
    tv_xci_port(ip, "output", 0, name, "");
    tv_buffer_printf(&ip->body, "assign %s = %s;\n", name, value);
}

static void add_controls(tv_xci *ip) {
    const bool is_low = tv_xci_is(ip, "RESET_TYPE", "ACTIVE_LOW");
    tv_buffer_printf(&ip->body, "assign tvram_runs = 1'b1");
    if (!tv_xci_is(ip, "USE_RESET", "false")) {
        const char *name = tv_xci_name(ip, "RESET_PORT", is_low ? "resetn" : "reset");
        tv_xci_port(ip, "input", 0, name, "");
        tv_buffer_printf(&ip->body, " & %s%s", is_low ? "" : "!", name);
    }
    if (tv_xci_has(ip, "USE_POWER_DOWN")) {
        const char *name = tv_xci_name(ip, "POWER_DOWN_PORT", "power_down");
        tv_xci_port(ip, "input", 0, name, "");
        tv_buffer_printf(&ip->body, " & !%s", name);
    }
    tv_buffer_printf(&ip->body, ";\ntvram_lock tvram_locking (.source(tvram_source), "
                                ".enable(tvram_runs), .locked(tvram_locked));\n");
    if (tv_xci_has(ip, "USE_INCLK_STOPPED"))
        add_output_wire(ip, "INPUT_CLK_STOPPED_PORT", "input_clk_stopped", "1'b0");
    if (tv_xci_has(ip, "USE_CLKFB_STOPPED"))
        add_output_wire(ip, "CLKFB_STOPPED_PORT", "clkfb_stopped", "1'b0");
    if (!tv_xci_is(ip, "USE_LOCKED", "false"))
        add_output_wire(ip, "LOCKED_PORT", "locked", "tvram_locked");
}

void tv_xci_clock_wizard(tv_xci *ip) {
    if (tv_xci_has(ip, "USE_DYN_RECONFIG") || tv_xci_has(ip, "USE_DYN_PHASE_SHIFT"))
        tv_xci_unmodelled(ip, "dynamic reconfiguration");
    if (tv_xci_has(ip, "USE_INCLK_SWITCHOVER"))
        tv_xci_unmodelled(ip, "a second input clock");
    const double input_mhz = tv_xci_real(ip, "PRIM_IN_FREQ", 100);
    if (input_mhz < 0.001) {
        tv_xci_refuse(ip, "PRIM_IN_FREQ must be above 0");
        return;
    }
    tv_buffer_printf(&ip->body, "wire tvram_source, tvram_runs, tvram_locked;\n"
                                "`ifndef TVRAM_STRUCTURE\n");
    // The order of the ports is Vivado's, for an instance that connects them by position.
    const bool has_input_first = ip->version < 5.25;
    const bool has_feedback = tv_xci_is(ip, "FEEDBACK_SOURCE", "FDBK_ONCHIP") ||
                              tv_xci_is(ip, "FEEDBACK_SOURCE", "FDBK_OFFCHIP") ||
                              tv_xci_is(ip, "FEEDBACK_SOURCE", "FDBK_AUTO_OFFCHIP");
    if (has_input_first)
        add_input(ip);
    if (has_feedback)
        tv_xci_port(ip, "input", 0, tv_xci_name(ip, "CLKFB_IN_PORT", "clkfb_in"), "");
    for (unsigned output = 1; output <= OUTPUTS; output++)
        if (output == 1 || tv_xci_has(ip, numbered("CLKOUT", output, "_USED").text))
            add_output(ip, output, input_mhz);
    if (has_feedback)
        add_output_wire(ip, "CLKFB_OUT_PORT", "clkfb_out", "1'b0");
    add_controls(ip);
    if (!has_input_first)
        add_input(ip);
    tv_buffer_printf(&ip->body, "`endif\n");
}
