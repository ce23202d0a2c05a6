// SPDX-License-Identifier: MIT
// The step `gamepad`.
#include "input/gamepad.h"

#include "script/lines.h"

#include <string.h>

typedef struct {
    tv_gamepad device; // has no pins until it is plugged in
    uint64_t released_ps;
} gamepad;

static gamepad *gamepad_of(tv_script *script) {
    static const char key;
    return tv_script_state(script, &key, sizeof(gamepad), NULL);
}

static bool take_pins(tv_script *script, tv_words *words) {
    tv_gamepad pad = {0};
    if (!tv_script_take_pin(script, words, true, &pad.latch) ||
        !tv_script_take_pin(script, words, true, &pad.clock) ||
        !tv_script_take_pin(script, words, true, &pad.data))
        return false;
    if (strcmp(pad.latch.name, pad.clock.name) == 0 || strcmp(pad.latch.name, pad.data.name) == 0 ||
        strcmp(pad.clock.name, pad.data.name) == 0)
        return tv_fail(words->error, "the latch, the clock and the data need a pin each");
    if (script->pass != TV_PREPARING)
        return true;
    tv_gamepad *device = &gamepad_of(script)->device;
    if (device->latch.port)
        return (tv_pins_are_same(&pad.latch, &device->latch) &&
                tv_pins_are_same(&pad.clock, &device->clock) &&
                tv_pins_are_same(&pad.data, &device->data)) ||
               tv_fail(words->error, "the gamepad is already on %s, %s and %s", device->latch.name,
                       device->clock.name, device->data.name);
    if (!tv_script_check_rate(script, "a gamepad", TV_GAMEPAD_HZ, words->error))
        return false;
    pad.second_ps = tv_script_second_ps(script);
    *device = pad;
    tv_gamepad_plug_in(device, &script->engine->timeline);
    return true;
}

/* Only by now is it known that no step has named other pins. */
static bool take_usual_pins(tv_script *script, tv_error *error) {
    static const char pins[] = "ui_in[4] ui_in[5] ui_in[6]";
    return script->pass != TV_PREPARING || gamepad_of(script)->device.latch.port ||
           take_pins(script, &(tv_words){pins, pins + strlen(pins), error}) ||
           tv_fail_within(error, "with no 'gamepad pins LATCH CLOCK DATA' before it, a gamepad is "
                                 "on ui_in[6:4]: ");
}

static bool fail_button(tv_words *words) {
    char all[128] = "one of the buttons";
    tv_list names = {0};
    for (size_t i = 0; i < TV_GAMEPAD_BUTTONS; i++) {
        tv_list_add(&names, "%s", tv_gamepad_buttons[i]);
        tv_append(all, sizeof all, " %s", tv_gamepad_buttons[i]);
    }
    tv_words_expected_among(words, all, &names);
    tv_list_free(&names);
    return false;
}

/* After a button, an `up` or a `down` that ends the line is no button. */
static bool is_at_stroke(tv_words words) {
    if (tv_words_take(&words, "for"))
        return true;
    (void)(tv_words_take(&words, "up") || tv_words_take(&words, "down"));
    return tv_words_done(&words);
}

static bool take_buttons(tv_words *words, uint16_t *buttons) {
    do {
        size_t button = 0;
        while (button < TV_GAMEPAD_BUTTONS && !tv_words_take(words, tv_gamepad_buttons[button]))
            button++;
        if (button == TV_GAMEPAD_BUTTONS)
            return fail_button(words);
        *buttons |= (uint16_t)(1U << button);
    } while (tv_words_take_mark(words, "+") || !is_at_stroke(*words));
    return true;
}

/* Has the design told at that moment or soon after, and returns when that report began. */
static uint64_t tell(tv_script *script, unsigned controller, unsigned held, uint64_t from_ps) {
    tv_gamepad *device = &gamepad_of(script)->device;
    const uint64_t start_ps = tv_gamepad_book(device, &script->engine->timeline, from_ps);
    tv_timeline_run_until(&script->engine->timeline, start_ps - 1);
    device->held[controller] = (uint16_t)held;
    tv_script_wait_until(script, start_ps + tv_gamepad_report_ps(device));
    return start_ps;
}

/* A design that looks once a frame sees each stroke, and the gap between two. */
static void strike(tv_script *script, unsigned controller, unsigned buttons, tv_stroke stroke) {
    gamepad *pad = gamepad_of(script);
    const unsigned held = pad->device.held[controller];
    if (stroke.goes_down != stroke.goes_up) {
        tell(script, controller, stroke.goes_down ? held | buttons : held & ~buttons, 0);
        return;
    }
    const uint64_t gap_ps = pad->released_ps ? tv_script_tap(script).held_ps / 2 : 0;
    const uint64_t pressed_ps = tell(script, controller, held | buttons, pad->released_ps + gap_ps);
    pad->released_ps = tell(script, controller, held & ~buttons, pressed_ps + stroke.held_ps);
}

bool tv_script_do_gamepad(tv_script *script, tv_words *words) {
    if (tv_words_take(words, "pins"))
        return take_pins(script, words);
    uint32_t controller = 1;
    uint16_t buttons = 0;
    tv_stroke stroke;
    if ((tv_words_at_number(words) && !tv_words_number(words, "a controller", 1, 2, &controller)) ||
        !take_buttons(words, &buttons) || !tv_script_take_stroke(script, words, &stroke) ||
        !take_usual_pins(script, words->error))
        return false;
    if (script->pass == TV_PREPARING && controller == 2)
        gamepad_of(script)->device.has_second = true;
    if (script->pass == TV_PLAYING)
        strike(script, controller - 1, buttons, stroke);
    return true;
}
