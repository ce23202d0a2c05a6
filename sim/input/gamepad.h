// SPDX-License-Identifier: MIT
// Tiny Tapeout's gamepad Pmod, as a stimulus. It must last as long as the timeline runs.
#ifndef TV_INPUT_GAMEPAD_H
#define TV_INPUT_GAMEPAD_H

#include "engine/timeline.h"
#include "input/pins.h"

enum { TV_GAMEPAD_BUTTONS = 12, TV_GAMEPAD_HZ = 100000 };

/* In the order in which they are sent. Button n is bit n of a controller. */
extern const char *const tv_gamepad_buttons[TV_GAMEPAD_BUTTONS];

/* Set the first group of fields and zero the rest. */
typedef struct {
    tv_pins latch, clock, data;
    double second_ps;
    bool has_second; // controller; may change later

    uint16_t held[2];
    uint32_t report;
    unsigned tick; // 0 between reports
    uint64_t start_ps, booked_ps;
    size_t stimulus;
} tv_gamepad;

/* It reports at once, and then 600 times a second. */
void tv_gamepad_plug_in(tv_gamepad *pad, tv_timeline *timeline);

/* Has a report begin at that moment, or as soon after it as the last has ended; and returns when.
 * It tells what is `held` as it begins. */
uint64_t tv_gamepad_book(tv_gamepad *pad, tv_timeline *timeline, uint64_t from_ps);

uint64_t tv_gamepad_report_ps(const tv_gamepad *pad);

#endif
