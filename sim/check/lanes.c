// SPDX-License-Identifier: MIT
#include "check/lanes.h"

#include "base/memory.h"
#include "base/pool.h"
#include "check/check.h"
#include "check/check_pins.h"
#include "engine/link.h"
#include "monitor/tmds.h"

#include <limits.h>

enum {
    LONGEST_WAIT = 3 << 19, // samples: a sixteenth of a second at 640x480
    EDGES_A_SAMPLE = 14,    // of all the clocks together, as a rule
    WARMING_MOVES = 64,
    TIMED_EDGES = 1 << 17, // longer than a line, so that control symbols show a single bit
    LONGEST_BIT = 16,      // edges
};

typedef struct {
    const tv_port_info *info;
    const tv_port *pin;
    double half, due; // in microseconds
    unsigned edges, moves, last_move[TV_TMDS_CHANNELS], shortest;
} runner;

typedef struct {
    tv_dut *dut;
    unsigned shift; // of the lanes in a sample
    runner runners[TV_MAX_CLOCK_SOURCES + 1];
    size_t count;
} race;

static void enter(race *trial, const tv_clock_tree *tree, const tv_port_info *clock) {
    trial->runners[trial->count++] =
        (runner){clock, tv_dut_port(trial->dut, clock->name), 0.5 / tv_clock_rate(tree, clock).mhz,
                 .shortest = UINT_MAX};
}

static void note_moves(runner *mover, unsigned moved) {
    for (unsigned i = 0; i < TV_TMDS_CHANNELS; i++) {
        if (!(moved >> i & 1))
            continue;
        if (++mover->moves > WARMING_MOVES)
            mover->shortest = TV_MIN(mover->shortest, mover->edges - mover->last_move[i]);
        mover->last_move[i] = mover->edges;
    }
}

/* Edges that coincide go one at a time, so each move has one cause. Returns the chief mover. */
static const runner *run_race(race *trial, uint64_t edges) {
    const runner *best = trial->runners;
    tv_sample before = tv_dut_sample(trial->dut);
    for (uint64_t edge = 0; edge < edges && !tv_dut_halted(trial->dut); edge++) {
        runner *next = trial->runners;
        for (runner *one = next + 1; one < trial->runners + trial->count; one++)
            next = one->due < next->due ? one : next;
        next->due += next->half;
        next->edges++;
        tv_port_set(next->pin, !tv_port_get(next->pin));
        tv_dut_settle(trial->dut);
        const tv_sample now = tv_dut_sample(trial->dut);
        const bool was_warm = best->moves > WARMING_MOVES;
        note_moves(next, (now ^ before) >> trial->shift);
        before = now;
        best = next->moves > best->moves ? next : best;
        if (!was_warm && best->moves > WARMING_MOVES)
            edges = edge + TIMED_EDGES;
        if (edge % 4096 == 0)
            tv_pool_heartbeat();
    }
    return best->shortest <= LONGEST_BIT ? best : NULL;
}

static void take_clock(tv_pinout *pinout) {
    if (pinout->lanes.serial_clock)
        pinout->tree.main = pinout->lanes.serial_clock;
}

/* A serial clock that comes in beside the pixel clock need not have its rate stated. */
static void imply_rate(tv_pinout *pinout) {
    for (size_t i = 0; i < pinout->tree.count; i++) {
        tv_clock_source *source = &pinout->tree.sources[i];
        if (source->root == i && source->port == pinout->lanes.serial_clock)
            source->multiple = tv_lanes_clocks_per_sample(&pinout->lanes);
    }
}

static bool find_serial_clock(tv_dut *dut, tv_pinout *pinout, bool *moves, tv_error *error) {
    tv_lanes *lanes = &pinout->lanes;
    const unsigned width = tv_pin_width(lanes->positive, dut);
    if (width != TV_TMDS_CHANNELS && width != TV_TMDS_CHANNELS + 1)
        return tv_fail(error,
                       "--tmds %s: expected 3 lanes, or 4 with the clock first, but it has %u",
                       lanes->positive, width);
    race trial = {dut, .shift = 8 - width};
    const tv_clock_tree *tree = &pinout->tree;
    enter(&trial, tree, tree->main);
    for (const tv_clock_source *at = tree->sources; at < tree->sources + tree->count; at++)
        if (at->port->is_heeded && at->port != tree->main)
            enter(&trial, tree, at->port);
    const runner *mover = run_race(&trial, (uint64_t)lanes->patience * EDGES_A_SAMPLE);
    *moves = mover != NULL;
    if (mover) {
        lanes->serial_clock = mover->info;
        lanes->edges_per_bit = mover->shortest;
        imply_rate(pinout);
    }
    return true;
}

static void set_patience(tv_lanes *lanes, uint32_t patience) {
    lanes->patience = TV_MIN(patience / 2, (uint32_t)LONGEST_WAIT);
}

bool tv_lanes_tune(const tv_bench *bench, tv_pinout *pinout, uint32_t patience, bool *moves,
                   tv_error *error) {
    tv_lanes *lanes = &pinout->lanes;
    *moves = true;
    if (!*lanes->positive)
        return true;
    bool tuned = true;
    if (!lanes->is_confirmed) {
        lanes->patience = 0;
        tv_engine *engine = tv_bench_start(bench, pinout, error);
        set_patience(lanes, patience);
        tuned = engine && find_serial_clock(engine->timeline.dut, pinout, moves, error);
        tv_engine_close(engine);
    }
    set_patience(lanes, patience);
    take_clock(pinout);
    return tuned;
}

void tv_lanes_settle(tv_pinout *pinout, uint32_t patience) {
    set_patience(&pinout->lanes, patience);
    take_clock(pinout);
}

unsigned tv_lanes_clocks_per_sample(const tv_lanes *lanes) {
    return *lanes->positive ? lanes->edges_per_bit * TV_TMDS_BITS / 2 : 1;
}

void tv_lanes_connect(const tv_lanes *lanes, double pixel_mhz, tv_engine *engine) {
    if (!*lanes->positive)
        return;
    tv_dut *dut = engine->timeline.dut;
    engine->timeline.period_ps =
        tv_even_period(1e6 / pixel_mhz / tv_lanes_clocks_per_sample(lanes));
    tv_link_add(engine, &(tv_receiver_setup){TV_MIN(tv_pin_width(lanes->positive, dut), 8U),
                                             tv_pin_width(lanes->negative, dut), *lanes->clock,
                                             .samples_per_bit = lanes->edges_per_bit});
}

void tv_check_lanes(const tv_check_setup *setup, tv_engine *engine) {
    (void)setup;
    if (tv_link_receiver(engine))
        tv_link_add_judge(engine);
}
