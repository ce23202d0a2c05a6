// SPDX-License-Identifier: MIT
#include "engine/glitch.h"

#include "base/memory.h"

#include <stdlib.h>

#define CONTROL (TV_PIN_HSYNC | TV_PIN_VSYNC | TV_PIN_ENABLE)

enum { SETTLING_CLOCKS = 4 }; // a register on the falling edge still holds its power-on value

typedef struct {
    tv_sample pins;
    uint64_t first; // the clock whose rise followed
} sighting;

typedef struct {
    const tv_engine *engine;
    bool must_hold;
    tv_sample last;
    sighting pulsed, moved; // and moved back at the rise; and stayed
} checker;

static void note(sighting *seen, tv_sample pins, uint64_t clock) {
    const bool is_graver = pins & CONTROL && !(seen->pins & CONTROL);
    if (pins && (!seen->pins || is_graver))
        seen->first = clock;
    seen->pins |= pins;
}

static void on_falls(void *context, uint64_t clock, const tv_sample *samples,
                     const tv_sample *moved, size_t count) {
    checker *self = context;
    for (size_t i = clock < SETTLING_CLOCKS ? SETTLING_CLOCKS - clock : 0; i < count; i++) {
        const tv_sample changed = samples[i] ^ (i ? samples[i - 1] : self->last);
        note(&self->pulsed, moved[i] & ~changed, clock + i);
        note(&self->moved, moved[i] & changed, clock + i);
    }
}

static void on_samples(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    (void)clock;
    if (count > 0)
        ((checker *)context)->last = samples[count - 1];
}

/* Starts the message with the pins' names and the verb. */
static tv_fault *add(const checker *self, const sighting *seen, const char *verb, tv_faults *faults,
                     const tv_result *result) {
    static const struct {
        tv_sample pins;
        const char *name;
    } names[] = {{TV_PIN_HSYNC, "hsync"},
                 {TV_PIN_VSYNC, "vsync"},
                 {TV_PIN_ENABLE, "the enable"},
                 {TV_PIN_DATA, "pixel_data"},
                 {TV_PIN_RGB, "the colour"}};
    tv_fault *fault = tv_fault_add(faults, TV_FAULT_GLITCH, seen->first, "%s", "");
    tv_sample left = seen->pins;
    unsigned count = 0;
    for (size_t i = 0; i < TV_COUNT(names); i++) {
        if (!(left & names[i].pins))
            continue;
        left &= ~names[i].pins;
        tv_append(fault->message, sizeof fault->message, "%s%s",
                  !count++ ? ""
                  : left   ? ", "
                           : " and ",
                  names[i].name);
    }
    tv_append(fault->message, sizeof fault->message, " %s%s", verb, count == 1 ? "s" : "");
    tv_engine_locate(self->engine, result, fault);
    return fault;
}

/* Half a clock between pins is measured as a whole one, or as none. */
static void drop_skew(tv_result *result) {
    tv_faults *faults = &result->faults;
    size_t kept = 0;
    for (const tv_fault *fault = faults->items; fault < faults->items + faults->count; fault++) {
        const bool is_skew =
            (fault->cause == TV_BECAUSE_SYNC_SKEW || fault->cause == TV_BECAUSE_ENABLE_SKEW) &&
            llabs(fault->off) == 1;
        if (!is_skew)
            faults->items[kept++] = *fault;
    }
    faults->count = kept;
}

static void judge(void *context, tv_result *result) {
    const checker *self = context;
    tv_faults *lesser = self->must_hold ? &result->faults : &result->doubts;
    if (self->pulsed.pins) {
        tv_fault *fault = add(self, &self->pulsed, "pulse",
                              self->pulsed.pins & CONTROL ? &result->faults : lesser, result);
        tv_append(fault->message, sizeof fault->message,
                  " between two rising edges of the clock: is the clock, or a register on its "
                  "falling edge, in the logic to the pin?");
    }
    const tv_sample moved = self->moved.pins & ~self->pulsed.pins;
    const tv_sample syncs = TV_PIN_HSYNC | TV_PIN_VSYNC;
    // A whole design on the falling edge is as good as one on the rising.
    if (!moved || (!self->must_hold && (moved & syncs) == syncs && moved & TV_PIN_RGB))
        return;
    drop_skew(result);
    tv_fault *fault = add(self, &(sighting){moved, self->moved.first}, "change", lesser, result);
    tv_append(fault->message, sizeof fault->message, " on the falling edge of the clock%s",
              (moved & syncs) == 0 ? ", half a clock from the syncs: register them all on one edge"
              : (moved & TV_PIN_RGB) == 0
                  ? ", half a clock from the colour: register them all on one edge"
                  : ": the pins must hold from one rising edge to the next");
}

void tv_glitch_add(tv_engine *engine, bool must_hold) {
    checker *self = tv_duplicate(&(checker){engine, .must_hold = must_hold}, sizeof *self);
    tv_engine_add_checker(engine,
                          (tv_checker){self, on_samples, .judge = judge, .release = free,
                                       .on_falls = on_falls, .may_skip = tv_may_always_skip});
}
