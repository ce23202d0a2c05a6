// SPDX-License-Identifier: MIT
// Gives the window's keys to a design's keyboard, UART or gamepad.
#include "base/file.h"
#include "base/memory.h"
#include "scene/words.h"
#include "script/chooser.h"

#include <stdlib.h>
#include <string.h>

enum { USUAL_BAUD = 115200, SOURCE_LIMIT_MIB = 16 };

static bool is_none(const char *flag) {
    return flag && strcmp(flag, "none") == 0;
}

/* Whether the scene has a step that begins with `keyword`, and then `second` unless that is NULL.
 * Adds the further words of the last such step, up to any text. */
static bool find_step(const tv_chooser *self, const char *keyword, const char *second,
                      tv_list *rest) {
    const char *cursor = self->steps;
    const char *end = cursor + strlen(cursor);
    tv_error ignored; // the steps have been read before
    bool is_found = false;
    for (tv_words words = {.error = &ignored}; tv_words_next_line(&words, &cursor, end);) {
        if (!tv_words_take(&words, keyword) || (second && !tv_words_take(&words, second)))
            continue;
        is_found = true;
        tv_list_free(rest);
        for (tv_buffer word = {0}; !tv_words_done(&words) && !tv_words_at_quote(&words) &&
                                   tv_words_name(&words, "a word", &word);
             tv_buffer_free(&word))
            tv_list_add(rest, "%s", word.data);
    }
    return is_found;
}

static void take_keyboard(tv_chooser *self) {
    self->is_typed_on = true;
    for (unsigned code = 0; code < TV_PAD_UP; code++)
        self->bindings->legend.takes[code] = true;
}

static void plug_in_keyboard(tv_chooser *self, const char *clock, const char *data) {
    tv_bindings *bindings = self->bindings;
    tv_list_add_once(&self->wired, clock);
    tv_list_add_once(&self->wired, data);
    tv_buffer_printf(&bindings->first_steps, "keyboard %s %s\n", clock, data);
    tv_append(bindings->legend.text, sizeof bindings->legend.text, "keyboard\tPS/2 on %s, %s\n",
              clock, data);
    take_keyboard(self);
    for (unsigned code = 0; code < TV_PAD_UP; code++) {
        const char *key = tv_code_name(code);
        if (key && !self->is_bound[code])
            tv_chooser_add_button(self, "key", key, "up", "down")->is_moved_by[code] = true;
    }
}

static void guess_keyboard(tv_chooser *self) {
    tv_list pins = {0};
    const bool is_in_scene = find_step(self, "keyboard", NULL, &pins) && pins.count == 2;
    const char *clock = is_in_scene ? pins.items[0] : tv_chooser_find_pin(self, TV_USE_PS2_CLOCK);
    const char *data = is_in_scene ? pins.items[1] : tv_chooser_find_pin(self, TV_USE_PS2_DATA);
    const char *uart = self->request->uart;
    if (clock && data && !(uart ? !is_none(uart) : self->request->baud > 0))
        plug_in_keyboard(self, clock, data);
    tv_list_free(&pins);
}

bool tv_choose_keyboard(tv_chooser *self, tv_error *error) {
    const char *given = self->request->keyboard;
    if (!given)
        guess_keyboard(self);
    if (!given || is_none(given))
        return true;
    const char *comma = strchr(given, ',');
    if (!comma)
        return tv_fail(error, "--keyboard %s: expected CLOCK,DATA or none", given);
    char *clock = tv_format("%.*s", (int)(comma - given), given);
    const bool is_wired =
        tv_chooser_wire(self, clock, error) && tv_chooser_wire(self, comma + 1, error);
    if (is_wired)
        plug_in_keyboard(self, clock, comma + 1);
    free(clock);
    return is_wired || tv_fail_within(error, "--keyboard %s: ", given);
}

/* `step` has the words of the scene's own, if it has one: a pin, a rate and perhaps a format. */
static void plug_in_uart(tv_chooser *self, const char *pin, const tv_list *step) {
    tv_bindings *bindings = self->bindings;
    const bool is_in_scene = step->count >= 2 && strcmp(step->items[0], pin) == 0;
    const unsigned baud = self->request->baud;
    char *rate = is_in_scene && !baud ? tv_format("%s", step->items[1])
                                      : tv_format("%u", baud ? baud : USUAL_BAUD);
    const char *format = is_in_scene && step->count > 2 ? step->items[2] : "";
    bindings->typing_step = tv_format("uart %s %s%s%s", pin, rate, *format ? " " : "", format);
    tv_list_add_once(&self->wired, pin);
    tv_buffer_printf(&bindings->first_steps, "%s \"\"\n", bindings->typing_step);
    tv_append(bindings->legend.text, sizeof bindings->legend.text, "typing\t%s at %s baud\n", pin,
              rate);
    take_keyboard(self);
    free(rate);
}

bool tv_choose_uart(tv_chooser *self, tv_error *error) {
    const char *pin = self->request->uart;
    if (pin && !is_none(pin) && !tv_chooser_wire(self, pin, error))
        return tv_fail_within(error, "--uart %s: ", pin);
    tv_list step = {0};
    find_step(self, "uart", NULL, &step);
    if (!pin && (!self->is_typed_on || self->request->baud))
        pin = step.count ? step.items[0] : tv_chooser_find_pin(self, TV_USE_UART);
    if (pin && !is_none(pin))
        plug_in_uart(self, pin, &step);
    tv_list_free(&step);
    return !self->request->baud || self->bindings->typing_step ||
           tv_fail(error, "--baud: no input is named like a UART's; name one with --uart");
}

/* Nothing at the ports tells the Pmod from three switches, but its driver is named after it. */
static bool mentions_gamepad(const tv_list *sources) {
    bool is_found = false;
    for (size_t i = 0; !is_found && i < sources->count; i++) {
        tv_buffer text = {0};
        is_found = tv_file_read(sources->items[i], SOURCE_LIMIT_MIB, &text, &(tv_error){0}) &&
                   strcasestr(text.data, "gamepad_pmod");
        tv_buffer_free(&text);
    }
    return is_found;
}

static void plug_in_gamepad(tv_chooser *self, const tv_list *pins) {
    static const char *const buttons[][2] = {
        {"up", "up"}, {"down", "down"}, {"left", "left"},  {"right", "right"},
        {"a", "a"},   {"b", "b"},       {"x", "x"},        {"y", "y"},
        {"l", "l"},   {"r", "r"},       {"select", "tab"}, {"start", "enter"}};
    tv_legend *legend = &self->bindings->legend;
    tv_list_extend(&self->wired, pins);
    tv_buffer_printf(&self->bindings->first_steps, "gamepad pins %s %s %s\n", pins->items[0],
                     pins->items[1], pins->items[2]);
    for (unsigned i = 0; i < TV_COUNT(buttons); i++) { // which are in the order of the codes
        const char *name = buttons[i][0];
        tv_button *button = tv_chooser_add_button(self, "gamepad", name, "up", "down");
        if (!self->is_bound[TV_PAD_UP + i])
            tv_chooser_bind_key(self, button, TV_PAD_UP + i);
        if (tv_chooser_is_spare(self, buttons[i][1]))
            tv_chooser_bind_key(self, button, tv_code_named(buttons[i][1]));
    }
    tv_append(legend->text, sizeof legend->text,
              "arrows a b x y l r\tgamepad Pmod\ntab\tits select\nenter\tits start\n");
}

bool tv_choose_gamepad(tv_chooser *self, tv_error *error) {
    enum { USUAL_LATCH = 4, PINS = 3 };
    tv_list pins = {0};
    bool is_used = find_step(self, "gamepad", NULL, &pins);
    tv_list_free(&pins);
    bool is_likely = tv_pinout_is_tiny_tapeout(self->pinout->ports);
    bool is_wired = true;
    find_step(self, "gamepad", "pins", &pins);
    while (is_wired && pins.count < PINS) {
        tv_list_add(&pins, "ui_in[%zu]", USUAL_LATCH + pins.count);
        const char *pin = pins.items[pins.count - 1];
        is_likely = is_likely && !tv_list_has(&self->wired, pin);
        is_wired = !self->request->gamepad || tv_chooser_wire(self, pin, error);
    }
    is_used = is_used || self->request->gamepad ||
              (is_likely && mentions_gamepad(&tv_subject_design(self->subject)->sources));
    if (is_wired && is_used)
        plug_in_gamepad(self, &pins);
    tv_list_free(&pins);
    return is_wired || tv_fail_within(error, "--gamepad: ");
}
