// SPDX-License-Identifier: MIT
// The steps `keyboard`, `key` and `type`.
#include "base/memory.h"
#include "input/ps2.h"
#include "script/lines.h"

#include <string.h>

typedef struct {
    tv_ps2 device; // has no pins until it is plugged in
    uint64_t released_ps;
} keyboard;

static void release(void *state) {
    tv_buffer_free(&((keyboard *)state)->device.waiting);
}

static keyboard *keyboard_of(tv_script *script) {
    static const char key;
    return tv_script_state(script, &key, sizeof(keyboard), release);
}

bool tv_script_do_keyboard(tv_script *script, tv_words *words) {
    tv_pins clock = {0};
    tv_pins data = {0};
    if (!tv_script_take_line(script, words, &clock) || !tv_script_take_line(script, words, &data))
        return false;
    if (strcmp(clock.name, data.name) == 0)
        return tv_fail(words->error, "the clock and the data need a pin each");
    if (script->pass != TV_PREPARING)
        return true;
    tv_ps2 *device = &keyboard_of(script)->device;
    if (device->clock.port)
        return (tv_pins_are_same(&clock, &device->clock) &&
                tv_pins_are_same(&data, &device->data)) ||
               tv_fail(words->error, "the keyboard is already on %s and %s", device->clock.name,
                       device->data.name);
    if (!tv_script_check_rate(script, "a keyboard", TV_PS2_HZ, words->error))
        return false;
    *device = (tv_ps2){clock, data, tv_script_sense(script, &clock), tv_script_sense(script, &data),
                       .second_ps = tv_script_second_ps(script)};
    tv_ps2_plug_in(device, &script->engine->timeline);
    return true;
}

static bool has_keyboard(tv_script *script, tv_error *error) {
    return script->pass != TV_PREPARING || keyboard_of(script)->device.clock.port ||
           tv_fail(error, "there is no keyboard yet: name its pins first, as in 'keyboard ps2_clk "
                          "ps2_data'");
}

/* Returns once the code has been sent, or the scene has failed. */
static bool move(tv_script *script, const tv_keyboard_key *key, bool is_down) {
    tv_ps2 *device = &keyboard_of(script)->device;
    const tv_timeline *timeline = &script->engine->timeline;
    const uint64_t end_ps = timeline->now_ps + (uint64_t)device->second_ps;
    tv_ps2_move_key(device, key, is_down, timeline->now_ps);
    while (device->waiting.size && !tv_engine_has_stopped(script->engine)) {
        if (timeline->now_ps > end_ps) {
            tv_script_fail(script, TV_FAULT_PROTOCOL,
                           "the keyboard waited a whole second to send: the design holds %s low",
                           tv_pins_get(&device->data_line) ? device->clock.name
                                                           : device->data.name);
            return false;
        }
        tv_script_wait_until(script, timeline->now_ps + (uint64_t)(device->second_ps / TV_PS2_HZ));
    }
    return !device->waiting.size;
}

/* A design that looks once a frame sees each stroke, and the gap between two. */
static bool strike(tv_script *script, const tv_keyboard_key *key, tv_stroke stroke) {
    if (stroke.goes_down != stroke.goes_up)
        return move(script, key, stroke.goes_down);
    keyboard *board = keyboard_of(script);
    const tv_timeline *timeline = &script->engine->timeline;
    if (board->released_ps)
        tv_script_wait_until(script, board->released_ps + tv_script_tap(script).held_ps / 2);
    if (!move(script, key, true))
        return false;
    const uint64_t break_ps = tv_ps2_break_ps(&board->device, key);
    tv_script_wait_until(script, timeline->now_ps + TV_MAX(stroke.held_ps, break_ps) - break_ps);
    const bool moved = move(script, key, false);
    board->released_ps = timeline->now_ps;
    return moved;
}

static bool take_key(tv_words *words, const tv_keyboard_key **key) {
    tv_words before = *words;
    tv_buffer name = {0};
    *key = tv_words_name(words, "a key", &name) ? tv_key_named(name.data) : NULL;
    tv_buffer_free(&name);
    if (*key)
        return true;
    tv_list names = {0};
    tv_key_names(&names);
    tv_words_expected_among(&before, "a key such as a, 1, left, enter or f1", &names);
    tv_list_free(&names);
    return false;
}

bool tv_script_do_key(tv_script *script, tv_words *words) {
    const tv_keyboard_key *key = NULL;
    tv_stroke stroke;
    if (!take_key(words, &key) || !tv_script_take_stroke(script, words, &stroke) ||
        !has_keyboard(script, words->error))
        return false;
    if (script->pass == TV_PLAYING)
        strike(script, key, stroke);
    return true;
}

static bool type(tv_script *script, const tv_keyboard_key *key, bool needs_shift) {
    const tv_keyboard_key *shift = tv_key_named("shift");
    return (!needs_shift || move(script, shift, true)) &&
           strike(script, key, tv_script_tap(script)) &&
           (!needs_shift || move(script, shift, false));
}

bool tv_script_do_type(tv_script *script, tv_words *words) {
    tv_buffer text = {0};
    bool taken = tv_words_text(words, &text) && has_keyboard(script, words->error);
    for (size_t i = 0; taken && i < text.size; i++) {
        bool needs_shift = false;
        const tv_keyboard_key *key = tv_key_typing(text.data[i], &needs_shift);
        if (!key)
            taken = tv_fail(words->error, "no key of a US keyboard types the byte \\x%02X",
                            (uint8_t)text.data[i]);
        else if (script->pass == TV_PLAYING && !type(script, key, needs_shift))
            break;
    }
    tv_buffer_free(&text);
    return taken;
}
