// SPDX-License-Identifier: MIT
// A PS/2 keyboard with scan code set 2, as a stimulus. It must last as long as the timeline runs.
#ifndef TV_INPUT_PS2_H
#define TV_INPUT_PS2_H

#include "engine/timeline.h"
#include "input/keys.h"
#include "input/pins.h"

enum { TV_PS2_HZ = 12500 };

/* Set the first group of fields and zero the rest. Release `waiting`. */
typedef struct {
    tv_pins clock, data;           // what the keyboard does to the lines
    tv_pins clock_line, data_line; // what is on them, where the design can pull them low too
    double second_ps;

    tv_buffer waiting; // to be sent
    enum { TV_PS2_IDLE, TV_PS2_SENDING, TV_PS2_RECEIVING } doing;
    unsigned tick, bits, quiet_ticks;
    uint8_t last_sent;
    const tv_keyboard_key *repeating;
    uint64_t repeat_ps;
} tv_ps2;

void tv_ps2_plug_in(tv_ps2 *keyboard, tv_timeline *timeline);

/* Queues the key's make or break code. The last key to go down repeats while it is held. */
void tv_ps2_move_key(tv_ps2 *keyboard, const tv_keyboard_key *key, bool is_down, uint64_t now_ps);

/* How long the key's break code takes to send. */
uint64_t tv_ps2_break_ps(const tv_ps2 *keyboard, const tv_keyboard_key *key);

#endif
