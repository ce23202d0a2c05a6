// SPDX-License-Identifier: MIT
#include "check/bench.h"

#include "base/memory.h"
#include "check/lanes.h"
#include "engine/halves.h"
#include "engine/link.h"

#include <string.h>

enum { BATCH = 1024, SETTLING_EDGES = 2 };

static void drive(const tv_pinout *pinout, tv_dut *dut, bool in_reset) {
    for (size_t i = 0; i < pinout->tie_count; i++)
        tv_port_set(tv_dut_port(dut, pinout->ties[i].port->name), pinout->ties[i].value);
    for (size_t i = 0; i < pinout->control_count; i++) {
        const tv_control *control = &pinout->controls[i];
        const tv_port *port = tv_dut_port(dut, control->port->name);
        const uint64_t level = control->level != (in_reset && control->role == TV_ROLE_RESET);
        tv_port_set(port, (tv_port_get(port) & ~(1ULL << control->bit)) | level << control->bit);
    }
}

static bool has_reset(const tv_pinout *pinout) {
    for (size_t i = 0; i < pinout->control_count; i++)
        if (pinout->controls[i].role == TV_ROLE_RESET)
            return true;
    return false;
}

/* A clock that no logic heeds stands still, unless it is an input that a waveform will show. */
static void add_clocks(const tv_pinout *pinout, bool is_traced, tv_timeline *timeline) {
    const tv_clock_tree *tree = &pinout->tree;
    const tv_clock_source *main = tv_clock_find(tree, tree->main);
    const double main_mhz = tv_clock_rate(tree, tree->main).mhz;
    for (size_t i = 0; i < tree->count; i++) {
        const tv_clock_source *source = &tree->sources[i];
        const double ratio = tv_clock_rate(tree, source->port).mhz / main_mhz;
        if (source == main || !(source->port->is_heeded || (is_traced && source->root == i)))
            continue;
        tv_timeline_add_related_clock(timeline, tv_dut_port(timeline->dut, source->port->name),
                                      ratio, source->lag - (main ? main->lag * ratio : 0));
        timeline->clocks[timeline->clock_count - 1].is_lock_timer = tv_clock_is_timer(source->port);
    }
}

tv_engine *tv_bench_power_on(const tv_bench *bench, const tv_pinout *pinout, bool in_reset,
                             tv_error *error) {
    tv_engine *engine = tv_engine_open(&bench->engine, error);
    if (!engine)
        return NULL;
    tv_timeline *timeline = &engine->timeline;
    tv_dut *dut = timeline->dut;
    if (bench->is_quiet)
        tv_dut_quieten(dut);
    timeline->clock_pin = tv_dut_port(dut, pinout->tree.main->name);
    timeline->by_edges = strcmp(pinout->tree.main->name, bench->engine.clock) != 0;
    tv_lanes_connect(&pinout->lanes, bench->engine.mhz, engine);
    if (pinout->comes_in_halves)
        tv_halves_add(engine);
    add_clocks(pinout, bench->engine.trace != NULL, timeline);
    if (bench->is_muted)
        tv_dut_mute(dut);
    const struct tv_variable *variables = tv_dut_variables(dut);
    for (size_t i = 0; bench->filled_to && variables[i].name; i++)
        if (i < bench->filled_from || i >= bench->filled_to)
            memset(tv_dut_bytes(dut, &variables[i]), 0, variables[i].size);
    drive(pinout, dut, in_reset);
    if (tv_dut_power_on(dut, bench->data_folder, error))
        return engine;
    tv_engine_close(engine);
    return NULL;
}

/* Reset begins after power-on, since a register whose clock stops in reset needs that edge. */
tv_engine *tv_bench_start(const tv_bench *bench, const tv_pinout *pinout, tv_error *error) {
    tv_engine *engine = tv_bench_power_on(bench, pinout, false, error);
    if (!engine)
        return NULL;
    tv_dut *dut = engine->timeline.dut;
    if (has_reset(pinout)) {
        drive(pinout, dut, true);
        tv_timeline_settle(&engine->timeline);
        tv_engine_run_to(engine, TV_RESET_CLOCKS);
        drive(pinout, dut, false);
    }
    if (tv_link_receiver(engine))
        tv_link_await_lock(engine, pinout->lanes.patience);
    tv_engine_begin(engine);
    return engine;
}

typedef struct {
    tv_recording *recording;
    const tv_port *ports[TV_MAX_TRACKS];
    uint64_t levels; // a bit for each track
    tv_sample colour;
    unsigned colour_changes;
} recorder;

static void choose_tracks(const tv_pinout *pinout, tv_dut *dut, recorder *in) {
    tv_recording *recording = in->recording;
    recording->count = TV_TRACK_SPARE;
    const bool wants_syncs = !pinout->has_no_syncs && !(*pinout->hsync && *pinout->vsync);
    for (size_t i = 0; i < pinout->ports->count && wants_syncs; i++) {
        const tv_port_info *port = &pinout->ports->items[i];
        const tv_role role = tv_name_meaning(port->name, false).role;
        if (port->is_input || (port->high != port->low && !tv_name_is_connector(port->name)) ||
            tv_pinout_reads(pinout, port) || role == TV_ROLE_BLANK || role == TV_ROLE_ACTIVE)
            continue;
        for (unsigned bit = 0; bit < tv_port_info_width(port) && recording->count < TV_MAX_TRACKS;
             bit++) {
            in->ports[recording->count] = tv_dut_port(dut, port->name);
            recording->tracks[recording->count].bit = bit;
            recording->tracks[recording->count++].port = port;
        }
    }
    recording->may_lack_syncs = *pinout->enable && !*pinout->lanes.positive &&
                                pinout->enable_role == TV_ROLE_DE &&
                                (!*pinout->hsync || tv_name_is_of_panel(pinout->enable));
    for (size_t i = 0; i < recording->count; i++)
        recording->tracks[i].count = 0;
    recording->clocks = 0;
    recording->moved = false;
    for (size_t level = 0; level < 2; level++)
        recording->first_lit[level] = recording->last_lit[level] = 0;
}

static void note_colour(recorder *in, tv_sample sample) {
    tv_recording *recording = in->recording;
    const tv_track *enable = &recording->tracks[TV_TRACK_ENABLE];
    const tv_sample colour = sample & TV_PIN_RGB;
    if (colour != in->colour && ++in->colour_changes > SETTLING_EDGES)
        recording->moved = true;
    in->colour = colour;
    if (!colour || enable->count <= SETTLING_EDGES || enable->count == TV_MAX_EDGES)
        return;
    const bool level = sample & TV_PIN_ENABLE;
    const uint32_t since = recording->clocks - enable->edges[enable->count - 1] + 1;
    if (!recording->first_lit[level] || since < recording->first_lit[level])
        recording->first_lit[level] = since;
    recording->last_lit[level] = TV_MAX(recording->last_lit[level], since);
}

static void note(recorder *in, tv_sample sample) {
    tv_recording *recording = in->recording;
    uint64_t levels = (sample & TV_PIN_HSYNC ? 1U << TV_TRACK_HSYNC : 0) |
                      (sample & TV_PIN_VSYNC ? 1U << TV_TRACK_VSYNC : 0) |
                      (sample & TV_PIN_ENABLE ? 1U << TV_TRACK_ENABLE : 0);
    for (size_t i = TV_TRACK_SPARE; i < recording->count; i++)
        levels |= (tv_port_get(in->ports[i]) >> recording->tracks[i].bit & 1) << i;
    for (size_t i = 0; i < recording->count && (levels != in->levels || !recording->clocks); i++) {
        tv_track *track = &recording->tracks[i];
        if (!recording->clocks)
            track->first_level = levels >> i & 1;
        else if ((levels ^ in->levels) >> i & 1 && track->count < TV_MAX_EDGES)
            track->edges[track->count++] = recording->clocks;
        recording->moved |= i < TV_TRACK_SPARE && track->count > SETTLING_EDGES;
    }
    in->levels = levels;
    note_colour(in, sample);
    recording->clocks++;
}

static void on_samples(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    (void)clock;
    for (size_t i = 0; i < count; i++)
        note(context, samples[i]);
}

bool tv_bench_record(const tv_bench *bench, const tv_pinout *pinout, uint32_t limit,
                     bool (*enough)(const tv_recording *), tv_recording *recording,
                     tv_error *error) {
    tv_engine *engine = tv_bench_start(bench, pinout, error);
    if (!engine)
        return false;
    recorder in = {.recording = recording};
    choose_tracks(pinout, engine->timeline.dut, &in);
    tv_engine_add_checker(engine, (tv_checker){&in, .on_samples = on_samples});
    const size_t step = recording->count > TV_TRACK_SPARE ? 1 : BATCH; // spare pins are not sampled
    const tv_receiver *receiver = tv_link_receiver(engine);
    if (receiver && !tv_receiver_is_locked(receiver))
        limit = 0;
    while (recording->clocks < limit && !tv_engine_has_stopped(engine) &&
           ((step == 1 && recording->clocks % BATCH) || !enough(recording)))
        tv_engine_run_to(engine, tv_engine_now(engine) + step);
    tv_engine_close(engine);
    return true;
}
