// SPDX-License-Identifier: MIT
// Causes that no picture shows. Each is found by changing one condition, on a fresh copy of the
// design, and seeing whether the fault goes with it.
#include "base/memory.h"
#include "run/rig_parts.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// A missing reset

enum { RESET_CLOCKS = 8 }; // enough to flush a pipeline that needs no reset

/* The pins from the end of one reset, held against those from the end of others. */
typedef struct {
    tv_sample *first;
    size_t size, next; // `next` is `size` between recordings
    bool compares;
    tv_sample differing; // the pins that first did
} recording;

static void record(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    recording *tape = context;
    (void)clock;
    for (size_t i = 0; i < count && tape->next < tape->size; i++, tape->next++) {
        if (!tape->compares)
            tape->first[tape->next] = samples[i];
        else if (!(tape->differing & ~TV_PIN_PIXEL))
            tape->differing |= tape->first[tape->next] ^ samples[i];
    }
}

static void reset_and_record(tv_rig *copy, uint64_t after, recording *tape) {
    tv_rig_perform(copy, &(tv_action){TV_DO_WAIT, .count = after});
    tv_rig_perform(copy, &(tv_action){.kind = TV_DO_ENTER_RESET});
    tv_rig_perform(copy, &(tv_action){TV_DO_WAIT, .count = RESET_CLOCKS});
    tv_rig_perform(copy, &(tv_action){.kind = TV_DO_LEAVE_RESET});
    tape->next = 0;
    tv_rig_perform(copy, &(tv_action){TV_DO_WAIT, .count = tape->size});
    tape->compares = true;
}

/* The pins whose first frame after a reset depends on where in a frame the reset came. */
static tv_sample pins_that_remember(const tv_rig *rig) {
    tv_rig *copy = rig->reset_pin ? tv_rig_copy(rig) : NULL;
    if (!copy)
        return 0;
    const tv_mode *mode = &rig->screen.mode;
    const uint64_t line = rig->line_clocks;
    const uint64_t places[] = {(mode->v.active / 3 | 1) * line + (mode->h.active / 3 | 1),
                               (mode->v.active + mode->v.front_porch) * line + mode->h.active +
                                   mode->h.front_porch,
                               (mode->v.active / 2 & ~1U) * line + (mode->h.active / 2 & ~1U)};
    const size_t size = rig->frame_clocks;
    recording tape = {tv_alloc(size, sizeof(tv_sample)), size, .next = size};
    tv_engine_add_checker(copy->engine, (tv_checker){&tape, .on_samples = record});
    if (tv_rig_play_probe(copy, 0))
        for (size_t i = 0; i < TV_COUNT(places) && !tape.differing; i++)
            reset_and_record(copy, places[i], &tape);
    const bool is_whole = !tv_engine_has_stopped(copy->engine);
    tv_rig_free(copy);
    free(tape.first);
    return is_whole ? tape.differing : 0;
}

static bool lacks_reset(const tv_rig *rig, tv_fault *cause) {
    const tv_sample pins = pins_that_remember(rig);
    if (!pins)
        return false;
    const bool is_timing = pins & ~TV_PIN_PIXEL;
    cause->kind = TV_FAULT_RESET;
    snprintf(cause->message, sizeof cause->message,
             "a register has no reset: after %s, %s on where the beam was before it; look at %s",
             rig->core->reset, is_timing ? "the timing depends" : "the picture depends",
             is_timing ? "the raster's counters and flags" : "the counters that address the cells");
    return true;
}

// The bus's clock

typedef void condition(tv_rig *copy);

static void as_usual(tv_rig *copy) {
    (void)copy;
}

static void with_calm_inputs(tv_rig *copy) {
    copy->bus.is_calm = true;
}

static void with_one_clock(tv_rig *copy) {
    tv_bus *bus = &copy->bus;
    bus->period_ps = copy->timeline->period_ps;
    bus->phase_ps = bus->period_ps - 1;
    bus->follows_clock = true;
    tv_timeline_add_clock(copy->timeline, bus->clock, bus->period_ps, 0);
    // The reset so far had none of this clock's edges.
    if (copy->reset_pin) {
        tv_rig_perform(copy, &(tv_action){.kind = TV_DO_ENTER_RESET});
        tv_rig_perform(copy, &(tv_action){TV_DO_WAIT, .count = RESET_CLOCKS});
        tv_rig_perform(copy, &(tv_action){.kind = TV_DO_LEAVE_RESET});
    }
}

static bool play_steps(tv_rig *copy, const char *steps) {
    tv_error error = {0};
    tv_scene scene = {0};
    const bool is_played = tv_scene_parse("experiment", steps, strlen(steps), &scene, &error) &&
                           tv_rig_play(copy, &scene, 1, &error) &&
                           !tv_engine_has_stopped(copy->engine);
    tv_scene_free(&scene);
    return is_played;
}

/* With no steps, it plays the probe. */
static bool passes(const tv_rig *rig, condition *arrange, const char *steps) {
    tv_rig *copy = tv_rig_copy(rig);
    if (!copy)
        return false;
    copy->setup.stop_when_wrong = true;
    arrange(copy);
    tv_faults faults = {0};
    const bool is_played = steps ? play_steps(copy, steps) : tv_rig_play_probe(copy, 0);
    tv_monitor_judge(copy->monitor, &(tv_timing){0}, &faults);
    const bool is_right =
        is_played && faults.count == 0 && tv_comparer_state(copy->comparer)->frames > 0;
    tv_rig_free(copy);
    return is_right;
}

static bool probe_passes(const tv_rig *rig, condition *arrange) {
    return passes(rig, arrange, NULL);
}

static bool misuses_clock(const tv_rig *rig, tv_fault *cause) {
    if (!rig->bus.clock)
        return false;
    if (probe_passes(rig, with_calm_inputs)) {
        cause->kind = TV_FAULT_READ_BACK;
        snprintf(cause->message, sizeof cause->message,
                 "the write clock is gated, or a latch is open while it is high: all is right "
                 "until the bus's inputs move during that half; make the write an enable");
        return true;
    }
    if (!probe_passes(rig, with_one_clock))
        return false;
    snprintf(cause->message, sizeof cause->message,
             "a register is on the wrong clock, or a signal crosses unsynchronised: all is right "
             "when the bus's clock and %s are one",
             rig->core->clock);
    return true;
}

// The main core's reset

#define AMONG_LIT_PIXELS "colour random\nfill \"#\"\nwait pixel 3 2\n"

/* Pairs of scenes that differ in one thing. */
static const struct {
    const char *failing, *passing;
    tv_fault_kind kind;
    const char *message;
} reset_pairs[] = {
    {"reset on\nwrite memory random\nreset off\nread memory\nshow\n",
     "reset\nwrite memory random\nread memory\nshow\n", TV_FAULT_READ_BACK,
     "writes are lost while rst_n is low: it must reset only the video side"},
    {AMONG_LIT_PIXELS "reset 0\nshow 2\n", AMONG_LIT_PIXELS "reset 8\nshow 2\n", TV_FAULT_RESET,
     "a register behind the pins has no asynchronous reset: all is right after 8 clocks of rst_n, "
     "but not after a pulse between two edges"},
};

static bool misuses_reset(const tv_rig *rig, tv_fault *cause) {
    for (size_t i = 0; i < TV_COUNT(reset_pairs) && rig->core->golden == &tv_golden_text_vram;
         i++) {
        if (passes(rig, as_usual, reset_pairs[i].failing) ||
            !passes(rig, as_usual, reset_pairs[i].passing))
            continue;
        cause->kind = reset_pairs[i].kind;
        snprintf(cause->message, sizeof cause->message, "%s", reset_pairs[i].message);
        return true;
    }
    return false;
}

// The whole

static const tv_fault *earliest(const tv_faults *faults) {
    const tv_fault *found = faults->items;
    for (size_t i = 1; i < faults->count; i++)
        found = faults->items[i].clock < found->clock ? &faults->items[i] : found;
    return found;
}

static void experiment(tv_rig *rig, const tv_faults *faults) {
    const tv_fault *first = earliest(faults);
    tv_fault cause = {first->kind, .clock = first->clock};
    snprintf(cause.place, sizeof cause.place, "%s", first->place);
    // If the reset watch alone objects, it has named the pin; and reset has no part in a read.
    const bool is_named =
        faults->count == 1 && (first->kind == TV_FAULT_RESET || first->kind == TV_FAULT_READ_BACK);
    const bool is_probe_right = rig->bus.clock && probe_passes(rig, as_usual);
    if ((!is_probe_right && misuses_clock(rig, &cause)) ||
        (!is_named && lacks_reset(rig, &cause)) ||
        (is_probe_right && !tv_fault_has(faults, TV_FAULT_RESET) && misuses_reset(rig, &cause)))
        tv_fault_keep(&rig->root_cause, &cause);
}

void tv_rig_find_root_cause(tv_rig *rig, tv_faults *faults) {
    if (!rig->has_experimented)
        experiment(rig, faults);
    rig->has_experimented = true;
    if (rig->root_cause.count == 0)
        return;
    const tv_fault *cause = &rig->root_cause.items[0];
    size_t kept = 0;
    for (size_t i = 0; i < faults->count; i++)
        if (cause->kind == TV_FAULT_RESET && faults->items[i].kind == TV_FAULT_READ_BACK)
            faults->items[kept++] = faults->items[i];
    faults->count = kept;
    tv_fault_keep(faults, cause);
}
