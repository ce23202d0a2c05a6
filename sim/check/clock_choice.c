// SPDX-License-Identifier: MIT
// Which of a design's clocks the video pins are sampled by.
#include "base/memory.h"
#include "base/pool.h"
#include "check/behaviour.h"

#include <stdlib.h>

enum { FASTEST_PIXEL_MHZ = 170, TRIAL_EDGES = 1 << 23, ENOUGH_MOVES = 8, WATCHED = 64 };

static bool may_sample(const tv_clock_source *source) {
    return source->port->is_heeded && !tv_clock_is_timer(source->port);
}

/* Until the design runs: fast enough to miss no pulse, and slow enough to see lines go by. */
static const tv_port_info *first_guess(const tv_clock_tree *tree) {
    const tv_port_info *best = NULL;
    double best_merit = 0;
    for (const tv_clock_source *at = tree->sources; at < tree->sources + tree->count; at++) {
        const double mhz = tv_clock_rate(tree, at->port).mhz;
        const double merit = mhz <= FASTEST_PIXEL_MHZ ? 1 + mhz : 1 / mhz;
        if (may_sample(at) && merit > best_merit) {
            best = at->port;
            best_merit = merit;
        }
    }
    return best;
}

static void drop_clocks_from_controls(tv_pinout *pinout) {
    size_t kept = 0;
    for (size_t i = 0; i < pinout->control_count; i++)
        if (!tv_clock_find(&pinout->tree, pinout->controls[i].port))
            pinout->controls[kept++] = pinout->controls[i];
    pinout->control_count = kept;
}

bool tv_behaviour_find_clocks(const tv_bench *bench, tv_pinout *pinout, tv_error *error) {
    // A reset of unknown sense may hold the divider that feeds a PLL.
    const int tries = pinout->ports->inner_count ? 2 : 1;
    for (int in_reset = 0; in_reset < tries; in_reset++) {
        tv_engine *engine = tv_bench_power_on(bench, pinout, in_reset, error);
        const bool accepted = engine && tv_primitives_accept(engine->timeline.dut, error);
        if (accepted)
            tv_primitives_find_clocks(engine->timeline.dut, pinout->ports, &pinout->tree);
        tv_engine_close(engine);
        if (!accepted)
            return false;
    }
    drop_clocks_from_controls(pinout);
    const tv_port_info *guess = first_guess(&pinout->tree);
    if (pinout->ports->inner_count && guess) {
        pinout->tree.main = guess;
        pinout->clock_count = 1;
    }
    return true;
}

typedef struct {
    const tv_port *pin;
    double half, due;               // in microseconds
    unsigned edges, moves[WATCHED]; // of the video pins, and then of each output
} runner;

typedef struct {
    tv_dut *dut;
    const tv_port *outputs[WATCHED]; // from 1
    uint64_t seen[WATCHED];
    size_t watched;
    tv_sample pins; // of the video's, those that count
    runner runners[TV_MAX_CLOCK_SOURCES];
    size_t count;
} race;

static void watch(race *trial, runner *mover) {
    for (size_t i = 0; i < trial->watched; i++) {
        const uint64_t now =
            i ? tv_port_get(trial->outputs[i]) : tv_dut_sample(trial->dut) & trial->pins;
        if (mover && now != trial->seen[i])
            mover->moves[i]++;
        trial->seen[i] = now;
    }
}

/* An output that moves at most edges is the clock itself. */
static unsigned score(const race *trial, const runner *one) {
    unsigned moves = one->moves[0];
    for (size_t i = 1; i < trial->watched; i++)
        moves += one->moves[i] < one->edges / 8 ? one->moves[i] : 0;
    return moves;
}

/* Edges that coincide go one at a time, so each move of a pin has one cause. */
static size_t run_race(race *trial) {
    runner *best = trial->runners;
    watch(trial, NULL);
    for (unsigned edge = 0; edge < TRIAL_EDGES && !tv_dut_halted(trial->dut); edge++) {
        runner *next = trial->runners;
        for (runner *one = next; one < trial->runners + trial->count; one++)
            next = one->pin && (!next->pin || one->due < next->due) ? one : next;
        next->due += next->half;
        next->edges++;
        tv_port_set(next->pin, !tv_port_get(next->pin));
        tv_dut_settle(trial->dut);
        watch(trial, next);
        if (edge % 4096 == 4095) {
            tv_pool_heartbeat();
            for (runner *one = trial->runners; one < trial->runners + trial->count; one++)
                best = score(trial, one) > score(trial, best) ? one : best;
            if (score(trial, best) >= ENOUGH_MOVES && edge >= TRIAL_EDGES / 128)
                return (size_t)(best - trial->runners);
        }
    }
    return trial->count;
}

bool tv_behaviour_choose_clock(const tv_bench *bench, tv_pinout *pinout, tv_error *error) {
    const tv_clock_tree *tree = &pinout->tree;
    size_t choices = 0;
    for (size_t i = 0; i < tree->count; i++)
        choices += may_sample(&tree->sources[i]);
    if (choices < 2 || *pinout->lanes.positive || !tv_clock_find(tree, tree->main))
        return true;
    tv_engine *engine = tv_bench_start(bench, pinout, error);
    if (!engine)
        return false;
    race *trial = tv_alloc(1, sizeof *trial);
    trial->dut = engine->timeline.dut;
    trial->pins = *pinout->hsync ? TV_PIN_HSYNC : ~0U;
    trial->watched = 1;
    for (size_t i = 0; !*pinout->hsync && !*pinout->enable && i < pinout->ports->count; i++)
        if (!pinout->ports->items[i].is_input && trial->watched < WATCHED)
            trial->outputs[trial->watched++] =
                tv_dut_port(trial->dut, pinout->ports->items[i].name);
    for (; trial->count < tree->count; trial->count++) {
        const tv_port_info *port = tree->sources[trial->count].port;
        trial->runners[trial->count] =
            (runner){port->is_heeded ? tv_dut_port(trial->dut, port->name) : NULL,
                     .half = 0.5 / tv_clock_rate(tree, port).mhz};
    }
    const size_t winner = run_race(trial);
    if (winner < tree->count && may_sample(&tree->sources[winner]))
        pinout->tree.main = tree->sources[winner].port;
    free(trial);
    tv_engine_close(engine);
    return true;
}
