// SPDX-License-Identifier: MIT
#include "input/gamepad.h"

#include "base/memory.h"

/* In each bit the data moves, the clock rises a tick later, and it falls two ticks after that.
 * The latch pulses in the same way, in place of a last bit. */
enum { TICKS_PER_BIT = 4, BITS = 2 * TV_GAMEPAD_BUTTONS, TICKS = (BITS + 1) * TICKS_PER_BIT };
enum { REPORTS_A_SECOND = 600, ABSENT = (1 << TV_GAMEPAD_BUTTONS) - 1 };

const char *const tv_gamepad_buttons[] = {"b",    "y",     "select", "start", "up", "down",
                                          "left", "right", "a",      "x",     "l",  "r"};

static uint64_t tick_ps(const tv_gamepad *pad) {
    return (uint64_t)(pad->second_ps / TV_GAMEPAD_HZ / TICKS_PER_BIT);
}

uint64_t tv_gamepad_report_ps(const tv_gamepad *pad) {
    return TICKS * tick_ps(pad);
}

/* A regular report gives way to one that is booked. */
static uint64_t next_report_ps(const tv_gamepad *pad) {
    const uint64_t regular_ps = pad->start_ps + (uint64_t)(pad->second_ps / REPORTS_A_SECOND);
    const bool is_booked = pad->booked_ps > pad->start_ps;
    return is_booked && pad->booked_ps < regular_ps + tv_gamepad_report_ps(pad) ? pad->booked_ps
                                                                                : regular_ps;
}

/* The first controller goes last, so a receiver of 12 bits is left with it. */
static uint64_t act(void *context, tv_timeline *timeline) {
    tv_gamepad *pad = context;
    if (pad->tick == 0) {
        pad->start_ps = timeline->now_ps;
        pad->report = (pad->has_second ? pad->held[1] : (uint32_t)ABSENT) |
                      (uint32_t)pad->held[0] << TV_GAMEPAD_BUTTONS;
    }
    const unsigned bit = pad->tick / TICKS_PER_BIT;
    const unsigned phase = pad->tick % TICKS_PER_BIT;
    if (phase == 0)
        tv_pins_set(&pad->data, pad->report >> bit & 1);
    else
        tv_pins_set(bit < BITS ? &pad->clock : &pad->latch, phase < TICKS_PER_BIT - 1);
    pad->tick = (pad->tick + 1) % TICKS;
    return pad->tick ? timeline->now_ps + tick_ps(pad) : next_report_ps(pad);
}

void tv_gamepad_plug_in(tv_gamepad *pad, tv_timeline *timeline) {
    tv_pins_set(&pad->latch, 0);
    tv_pins_set(&pad->clock, 0);
    tv_timeline_settle(timeline);
    pad->stimulus = timeline->stimulus_count;
    tv_timeline_add_stimulus(timeline, (tv_stimulus){act, pad, timeline->now_ps + 1});
}

uint64_t tv_gamepad_book(tv_gamepad *pad, tv_timeline *timeline, uint64_t from_ps) {
    const uint64_t free_ps = pad->start_ps ? pad->start_ps + tv_gamepad_report_ps(pad) : 0;
    pad->booked_ps = TV_MAX(TV_MAX(from_ps, timeline->now_ps + 1), free_ps);
    if (pad->tick == 0)
        timeline->stimuli[pad->stimulus].due_ps = next_report_ps(pad);
    return pad->booked_ps;
}
