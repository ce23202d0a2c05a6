// SPDX-License-Identifier: MIT
#include "input/ps2.h"

#include <string.h>

/* In each bit the data moves, the clock falls a tick later, and it rises two ticks after that. */
enum { TICKS_PER_BIT = 4, FRAME_BITS = 11, FRAME_TICKS = FRAME_BITS * TICKS_PER_BIT };
enum { GAP_TICKS = 20 }; // of a free line before each byte
enum { EXTENDED = 0xE0, BREAK = 0xF0 };
enum { ECHO = 0xEE, READ_ID = 0xF2, RESEND = 0xFE, RESET = 0xFF };
static const double repeat_delay = 0.5, repeats_a_second = 10.9; // as after power-on

static uint64_t tick_ps(const tv_ps2 *keyboard) {
    return (uint64_t)(keyboard->second_ps / TV_PS2_HZ / TICKS_PER_BIT);
}

/* A start bit, the byte from its lowest bit, odd parity and a stop bit. */
static unsigned frame_of(uint8_t byte) {
    return (unsigned)byte << 1 | (unsigned)!__builtin_parity(byte) << 9 | 1U << 10;
}

static void queue(tv_ps2 *keyboard, uint8_t byte) {
    tv_buffer_append(&keyboard->waiting, &byte, 1);
}

static void queue_code(tv_ps2 *keyboard, const tv_keyboard_key *key, bool is_down) {
    if (key->code >> 8)
        queue(keyboard, EXTENDED);
    if (!is_down)
        queue(keyboard, BREAK);
    queue(keyboard, (uint8_t)key->code);
}

/* The answer goes before any key that waits. A command's argument is acknowledged as it is. */
static void answer(tv_ps2 *keyboard) {
    const uint8_t command = (uint8_t)(keyboard->bits >> 1);
    tv_buffer keys = keyboard->waiting;
    keyboard->waiting = (tv_buffer){0};
    if (keyboard->bits != frame_of(command))
        queue(keyboard, RESEND);
    else if (command == RESEND)
        queue(keyboard, keyboard->last_sent);
    else
        tv_buffer_printf(&keyboard->waiting, "%s",
                         command == ECHO      ? "\xEE"
                         : command == READ_ID ? "\xFA\xAB\x83"
                         : command == RESET   ? "\xFA\xAA"
                                              : "\xFA");
    if (keys.size)
        tv_buffer_append(&keyboard->waiting, keys.data, keys.size);
    tv_buffer_free(&keys);
}

static void let_go(tv_ps2 *keyboard) {
    tv_pins_set(&keyboard->data, 1);
    keyboard->doing = TV_PS2_IDLE;
    keyboard->tick = keyboard->quiet_ticks = 0;
}

/* The design asks to send by holding the clock low, and letting it go with the data low. */
static void watch_lines(tv_ps2 *keyboard) {
    if (!tv_pins_get(&keyboard->clock_line)) {
        keyboard->quiet_ticks = 0;
    } else if (!tv_pins_get(&keyboard->data_line) && tv_pins_get(&keyboard->data)) {
        keyboard->doing = TV_PS2_RECEIVING;
        keyboard->bits = 0;
    } else if (keyboard->quiet_ticks < GAP_TICKS) {
        keyboard->quiet_ticks++;
    } else if (keyboard->waiting.size) {
        keyboard->doing = TV_PS2_SENDING;
        keyboard->bits = frame_of((uint8_t)keyboard->waiting.data[0]);
    }
}

static void end_frame(tv_ps2 *keyboard) {
    tv_buffer *waiting = &keyboard->waiting;
    if (keyboard->doing == TV_PS2_RECEIVING) {
        answer(keyboard);
    } else {
        keyboard->last_sent = (uint8_t)waiting->data[0];
        memmove(waiting->data, waiting->data + 1, waiting->size--);
    }
    let_go(keyboard);
}

static void begin_bit(tv_ps2 *keyboard, unsigned bit) {
    if (bit == FRAME_BITS) {
        end_frame(keyboard);
    } else if (!tv_pins_get(&keyboard->clock_line)) {
        let_go(keyboard); // the design has broken in, so the byte is sent again
    } else if (keyboard->doing == TV_PS2_SENDING) {
        tv_pins_set(&keyboard->data, keyboard->bits >> bit & 1);
    } else {
        keyboard->bits |= (unsigned)tv_pins_get(&keyboard->data_line) << bit;
        tv_pins_set(&keyboard->data, bit != FRAME_BITS - 1); // the acknowledgement
    }
}

static uint64_t act(void *context, tv_timeline *timeline) {
    tv_ps2 *keyboard = context;
    if (keyboard->repeating && timeline->now_ps >= keyboard->repeat_ps && !keyboard->waiting.size) {
        queue_code(keyboard, keyboard->repeating, true);
        keyboard->repeat_ps = timeline->now_ps + (uint64_t)(keyboard->second_ps / repeats_a_second);
    }
    if (keyboard->doing == TV_PS2_IDLE)
        watch_lines(keyboard);
    if (keyboard->doing != TV_PS2_IDLE) {
        const unsigned tick = keyboard->tick++;
        if (tick % TICKS_PER_BIT == 0)
            begin_bit(keyboard, tick / TICKS_PER_BIT);
        else
            tv_pins_set(&keyboard->clock, tick % TICKS_PER_BIT == TICKS_PER_BIT - 1);
    }
    return timeline->now_ps + tick_ps(keyboard);
}

void tv_ps2_plug_in(tv_ps2 *keyboard, tv_timeline *timeline) {
    tv_pins_set(&keyboard->clock, 1);
    tv_pins_set(&keyboard->data, 1);
    tv_timeline_settle(timeline);
    tv_timeline_add_stimulus(timeline,
                             (tv_stimulus){act, keyboard, timeline->now_ps + tick_ps(keyboard)});
}

void tv_ps2_move_key(tv_ps2 *keyboard, const tv_keyboard_key *key, bool is_down, uint64_t now_ps) {
    queue_code(keyboard, key, is_down);
    if (is_down) {
        keyboard->repeating = key;
        keyboard->repeat_ps = now_ps + (uint64_t)(keyboard->second_ps * repeat_delay);
    } else if (keyboard->repeating == key) {
        keyboard->repeating = NULL;
    }
}

uint64_t tv_ps2_break_ps(const tv_ps2 *keyboard, const tv_keyboard_key *key) {
    const uint64_t bytes = key->code >> 8 ? 3 : 2;
    return (bytes * (FRAME_TICKS + 1 + GAP_TICKS) - GAP_TICKS) * tick_ps(keyboard);
}
