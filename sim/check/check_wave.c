// SPDX-License-Identifier: MIT
// The waveform of a checked design.
#include "check/check.h"

#include "base/memory.h"
#include "check/check_pins.h"
#include "engine/timeline.h"
#include "view/evidence.h"

#include <math.h>

enum { LINES_BEFORE = 2, LINES_AFTER_FAULT = 2, LINES_OF_PICTURE = 16 };

typedef struct {
    const tv_subject *subject;
    const tv_check_outcome *outcome;
} recording;

static void ignore_samples(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    (void)context, (void)clock, (void)samples, (void)count;
}

static uint64_t clock_of_interest(const tv_check_outcome *outcome) {
    const tv_faults *faults = &outcome->result.faults;
    uint64_t clock = faults->count > 0 ? UINT64_MAX : outcome->first_pixel;
    for (size_t i = 0; i < faults->count; i++)
        clock = TV_MIN(clock, faults->items[i].clock);
    return clock;
}

static bool record(const void *context, const char *path, tv_wave_view *view, tv_error *error) {
    const tv_subject *subject = ((const recording *)context)->subject;
    const tv_check_outcome *outcome = ((const recording *)context)->outcome;
    tv_dut *dut = tv_subject_start(subject, true, error);
    if (!dut || !tv_dut_trace_open(dut, path, error)) {
        tv_dut_close(dut);
        return false;
    }

    const tv_faults *faults = &outcome->result.faults;
    const bool halts = tv_fault_has(faults, TV_FAULT_HALTED); // within a block of its clock
    const uint64_t line = outcome->line_clocks && !halts ? outcome->line_clocks : TV_CHECK_BLOCK;
    const uint64_t clock = clock_of_interest(outcome);
    tv_timeline timeline = {
        .dut = dut,
        .clock_pin = tv_dut_port(dut, tv_subject_design(subject)->clock),
        .period_ps = 2 * (uint64_t)llround(5e5 / outcome->clock_mhz), // halves into whole ones
        .trace_from = clock - TV_MIN(clock, LINES_BEFORE * line),
        .trace_to = clock + (faults->count > 0 ? LINES_AFTER_FAULT : LINES_OF_PICTURE) * line,
        .on_samples = ignore_samples};
    // It goes no further than the check did: what lies beyond may hang.
    if (!halts)
        timeline.trace_to = TV_MIN(timeline.trace_to, outcome->result.clocks);
    tv_timeline_run_to_clock(&timeline, timeline.trace_from);
    do
        tv_timeline_run_to_clock(&timeline, timeline.clock + 1);
    while (timeline.clock < timeline.trace_to && !tv_dut_halted(dut));
    view->marker_ps = tv_timeline_rise_ps(&timeline, halts ? timeline.clock - 1 : clock);
    view->clock_period_ps = timeline.period_ps;
    tv_dut_close(dut);
    return true;
}

/* Lists the ports of three pins, but for those that an earlier group has. */
static tv_wave_group group_of(const char *title, const char *const pins[3], tv_wave_format format,
                              tv_list *ports) {
    tv_wave_group group = {.title = title};
    const size_t first = ports->count;
    for (size_t i = 0; i < 3; i++)
        tv_pin_ports(pins[i], ports);
    for (size_t i = first; i < ports->count && i - first < TV_COUNT(group.signals); i++)
        group.signals[i - first] = (tv_wave_signal){ports->items[i], format};
    return group;
}

bool tv_check_record(const tv_subject *subject, const tv_check_outcome *outcome,
                     const char *waveform, const char *save_file, tv_error *error) {
    const tv_design *design = tv_subject_design(subject);
    const tv_probe *probe = &design->probe;
    const struct {
        const char *title, *pins[3];
        tv_wave_format format; // binary where single bits of a port matter
    } parts[] = {{"Clock", {design->clock, tv_subject_reset(subject)}, TV_WAVE_BINARY},
                 {"Syncs", {probe->hsync, probe->vsync, probe->enable}, TV_WAVE_BINARY},
                 {"Colour", {probe->red, probe->green, probe->blue}, TV_WAVE_HEX}};
    tv_list ports = {0};
    tv_wave_group groups[TV_COUNT(parts) + 1] = {0};
    size_t count = 0;
    for (size_t i = 0; i < TV_COUNT(parts); i++) {
        const tv_wave_group group =
            group_of(parts[i].title, parts[i].pins, parts[i].format, &ports);
        if (group.signals[0].name)
            groups[count++] = group;
    }
    tv_wave_view view = {.waveform = waveform, .top = design->top, .groups = groups};
    const bool saved =
        tv_evidence_save_waveform(record, &(recording){subject, outcome}, &view, save_file, error);
    tv_list_free(&ports);
    return saved;
}
