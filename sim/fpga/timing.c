// SPDX-License-Identifier: MIT
// Holds nextpnr's report against each clock's true rate.
#include "fpga/job.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static double rounded(double mhz) {
    return mhz < 1 ? mhz : round(100 * mhz) / 100;
}

static bool is_of(const tv_fpga_job *job, const tv_timed_clock *timed, const tv_fpga_clock *clock) {
    return tv_wire_named(&job->netlist, timed->net) == clock->wire;
}

/* A flip-flop goes by the signal that it holds. */
static void describe_end(const tv_fpga_job *job, const char *cell, tv_buffer *text) {
    const tv_gate *gate = tv_gate_named(&job->netlist, cell);
    const tv_wire *held = gate && strstr(gate->type, "DFF") ? tv_gate_wire(gate, "Q") : NULL;
    const char *place = tv_fpga_place(job, gate ? gate->line : 0);
    tv_buffer_printf(text, "%s", held ? tv_wire_title(held) : cell);
    if (*place)
        tv_buffer_printf(text, " (%s)", place);
}

static void add_miss(const tv_fpga_job *job, const tv_fpga_clock *clock,
                     const tv_timed_clock *timed) {
    const char *name = tv_wire_title(clock->wire);
    tv_buffer text = {0};
    tv_buffer_printf(&text, "%s misses timing: it runs at %s%g MHz and its limit is %g MHz", name,
                     clock->is_bound ? "up to " : "", rounded(clock->mhz),
                     rounded(timed->reached_mhz));
    if (timed->from) {
        tv_buffer_printf(&text, "\n      the slowest path is from ");
        describe_end(job, timed->from, &text);
        tv_buffer_printf(&text, " to ");
        describe_end(job, timed->to, &text);
    }
    if (clock->is_bound)
        tv_buffer_printf(
            &text, "\n      logic makes this clock: if it is slower, give --clock %s=MHZ", name);
    tv_list_add(&job->result->faults, "%s", text.data);
    tv_buffer_free(&text);
}

static void judge(const tv_fpga_job *job, const tv_routing *routing, const tv_fpga_clock *clock) {
    const tv_timed_clock *timed = NULL;
    for (size_t i = 0; i < routing->clock_count; i++)
        if (is_of(job, &routing->clocks[i], clock))
            timed = &routing->clocks[i];
    tv_bitstream_result *result = job->result;
    const char *name = tv_wire_title(clock->wire);
    const char *bound = clock->is_bound ? "up to " : "";
    if (!timed && !clock->has_paths)
        tv_list_add(&result->summary, "%s: runs at %s%g MHz, with no path of its own to time", name,
                    bound, rounded(clock->mhz));
    else if (!timed || fabs(timed->asked_mhz - clock->mhz) > 0.005 * clock->mhz)
        tv_list_add(&result->faults,
                    "%s went unconstrained: nextpnr did not time it against %g MHz", name,
                    rounded(clock->mhz));
    else if (timed->reached_mhz < clock->mhz)
        add_miss(job, clock, timed);
    else
        tv_list_add(&result->summary, "%s: runs at %s%g MHz, limit %g MHz", name, bound,
                    rounded(clock->mhz), rounded(timed->reached_mhz));
}

static void look_for_strangers(const tv_fpga_job *job, const tv_routing *routing) {
    for (size_t i = 0; i < routing->clock_count; i++) {
        bool is_known = false;
        for (size_t j = 0; j < job->clock_count; j++)
            is_known |= is_of(job, &routing->clocks[i], &job->clocks[j]);
        if (!is_known)
            tv_list_add(&job->result->faults,
                        "%s went unconstrained: nextpnr takes it for a clock, of no known rate",
                        routing->clocks[i].net);
    }
}

bool tv_fpga_check_timing(tv_fpga_job *job, tv_error *error) {
    static const char *const titles[TV_USE_KINDS] = {"LUTs", "ALU cells", "flip-flops",
                                                     "block RAMs"};
    char *path = tv_fpga_path(job, "report.json");
    tv_routing routing = {0};
    const bool is_read = tv_routing_read(path, &routing, error);
    for (size_t i = 0; is_read && i < TV_USE_KINDS; i++)
        tv_list_add(&job->result->summary, "%s: %lld of %lld", titles[i], routing.uses[i].used,
                    routing.uses[i].available);
    for (size_t i = 0; is_read && i < job->clock_count; i++)
        judge(job, &routing, &job->clocks[i]);
    look_for_strangers(job, &routing);
    tv_fpga_check_pad_rates(job);
    tv_routing_free(&routing);
    free(path);
    return is_read;
}
