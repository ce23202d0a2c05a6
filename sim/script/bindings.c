// SPDX-License-Identifier: MIT
#include "script/bindings.h"

#include "base/file.h"
#include "base/memory.h"
#include "base/nearest.h"
#include "check/bench.h"
#include "scene/words.h"
#include "script/key_names.h"

#include <stdlib.h>
#include <string.h>

enum { USUAL_BAUD = 115200, WIDEST_ROW = 18, SOURCE_LIMIT_MIB = 16, SPARE_KEYS = 10 };

typedef struct {
    const tv_binding_request *request;
    const tv_subject *subject;
    const tv_pinout *pinout;
    const char *steps; // of the scene
    tv_bindings *bindings;
    tv_list wired; // the pins that a device has
    bool is_typed_on, is_bound[TV_CODE_LIMIT];
} chooser;

// Pins

/* As a step names it. Release with free(). */
static char *pin_name(const tv_port_info *port, unsigned bit) {
    return port->high == port->low
               ? tv_format("%s", port->name)
               : tv_format("%s[%lu]", port->name, tv_port_index(port, port->low + bit));
}

static const tv_control *control_of(const chooser *self, const tv_port_info *port, unsigned bit) {
    for (size_t i = 0; i < self->pinout->control_count; i++)
        if (self->pinout->controls[i].port == port && self->pinout->controls[i].bit == bit)
            return &self->pinout->controls[i];
    return NULL;
}

static bool idle_level(const chooser *self, const tv_port_info *port, unsigned bit) {
    for (size_t i = 0; i < self->pinout->tie_count; i++)
        if (self->pinout->ties[i].port == port)
            return self->pinout->ties[i].value >> bit & 1;
    const tv_control *control = control_of(self, port, bit);
    return control && control->level;
}

/* Whether the pin is no clock, reset or tie, and nothing here has it yet. */
static bool is_free(const chooser *self, const tv_port_info *port, unsigned bit) {
    const tv_control *control = control_of(self, port, bit);
    char *name = pin_name(port, bit);
    const bool is_wired = tv_list_has(&self->wired, name);
    free(name);
    return control && control->role != TV_ROLE_RESET && !is_wired;
}

/* The first free input of one bit whose name suggests this use, or NULL. */
static const char *find_pin(const chooser *self, tv_use_kind kind) {
    const tv_ports *ports = self->pinout->ports;
    for (const tv_port_info *port = ports->items; port < ports->items + ports->count; port++)
        if (port->high == port->low && (port->is_inout || is_free(self, port, 0)) &&
            tv_name_use(port->name).kind == kind)
            return port->name;
    return NULL;
}

/* Finds the input that a flag names. A step's own check has the best words for a slip. */
static bool find_named_pin(const chooser *self, const char *name, const tv_port_info **found,
                           unsigned *found_bit, tv_error *error) {
    const tv_ports *ports = self->pinout->ports;
    for (const tv_port_info *port = ports->items; port < ports->items + ports->count; port++)
        for (unsigned bit = 0; (port->is_input || port->is_inout) && bit < tv_port_info_width(port);
             bit++) {
            char *own = pin_name(port, bit);
            const bool is_it = strcmp(own, name) == 0;
            free(own);
            if (!is_it)
                continue;
            *found = port;
            *found_bit = bit;
            return !(tv_clock_find(&self->pinout->tree, port) || self->pinout->tree.main == port) ||
                   tv_fail(error, "%s is a clock", name);
        }
    char *step = tv_format("set %s 0", name);
    if (tv_steps_check(&(tv_steps){"", step, 0}, self->subject, false, error))
        tv_fail(error, "%s is not one bit of an input, as btn and sw[0] are", name);
    free(step);
    return false;
}

static bool wire(chooser *self, const char *name, tv_error *error) {
    const tv_port_info *port = NULL;
    if (tv_list_has(&self->wired, name))
        return tv_fail(error, "%s already has another use", name);
    tv_list_add(&self->wired, "%s", name);
    return find_named_pin(self, name, &port, &(unsigned){0}, error);
}

// Buttons

static tv_button *add_button(chooser *self, const char *step, const char *name, const char *up,
                             const char *down) {
    tv_bindings *bindings = self->bindings;
    bindings->buttons =
        tv_grow(bindings->buttons, &bindings->capacity, bindings->count + 1, sizeof(tv_button));
    tv_button *button = &bindings->buttons[bindings->count++];
    *button = (tv_button){
        .steps = {tv_format("%s %s %s", step, name, up), tv_format("%s %s %s", step, name, down)}};
    return button;
}

static tv_button *button_of_pin(chooser *self, const tv_port_info *port, unsigned bit) {
    char *name = pin_name(port, bit);
    for (size_t i = 0; i < self->bindings->count; i++) {
        tv_button *known = &self->bindings->buttons[i];
        if (known->name && strcmp(known->name, name) == 0) {
            free(name);
            return known;
        }
    }
    const bool idle = idle_level(self, port, bit);
    tv_button *button = add_button(self, "set", name, idle ? "1" : "0", idle ? "0" : "1");
    button->name = name;
    tv_list_add(&self->wired, "%s", name);
    return button;
}

static void bind_key(chooser *self, tv_button *button, unsigned code) {
    button->is_moved_by[code] = self->is_bound[code] = self->bindings->legend.takes[code] = true;
}

/* Where the user types, a key that types something is not to be had. */
static bool is_spare(const chooser *self, const char *key) {
    const unsigned code = tv_code_named(key);
    const bool types = code < tv_code_named("f1");
    return !self->is_bound[code] && !(self->is_typed_on && types);
}

static bool split_key_option(const char *text, unsigned *code, const char **pin, tv_error *error) {
    const char *equals = strchr(text + 1, '=');
    if (!equals || !equals[1])
        return tv_fail(error, "expected KEY=PORT, such as left=btn_l, not '%s'", text);
    char *key = tv_format("%.*s", (int)(equals - text), text);
    *code = tv_code_named(key);
    *pin = equals + 1;
    if (!*code) {
        tv_list names = {0};
        for (unsigned other = 0; other < TV_CODE_LIMIT; other++)
            if (tv_code_name(other))
                tv_list_add(&names, "%s", tv_code_name(other));
        tv_fail(error, "there is no key '%s'", key);
        tv_suggest(key, &names, error);
        tv_list_free(&names);
    }
    free(key);
    return *code;
}

bool tv_binding_option(const char *text, void *unused, tv_error *error) {
    (void)unused;
    return split_key_option(text, &(unsigned){0}, &(const char *){0}, error);
}

static bool bind_given_keys(chooser *self, tv_error *error) {
    const tv_list *keys = &self->request->keys;
    for (size_t i = 0; i < keys->count; i++) {
        const tv_port_info *port = NULL;
        const char *pin = "";
        unsigned code = 0;
        unsigned bit = 0;
        if (!split_key_option(keys->items[i], &code, &pin, error) ||
            !find_named_pin(self, pin, &port, &bit, error))
            return tv_fail_within(error, "--key %s: ", keys->items[i]);
        bind_key(self, button_of_pin(self, port, bit), code);
    }
    return true;
}

static void bind_by_purpose(chooser *self, const tv_port_info *port) {
    const tv_use use = tv_name_use(port->name);
    if (!use.pad || port->high != port->low || !is_free(self, port, 0))
        return;
    for (size_t i = 0; i < TV_USE_PLAYERS; i++)
        if (is_spare(self, use.keys[i])) {
            tv_button *button = button_of_pin(self, port, 0);
            bind_key(self, button, tv_code_named(use.keys[i]));
            if (is_spare(self, use.pad))
                bind_key(self, button, tv_code_named(use.pad));
            return;
        }
}

/* The digit of that number or the next that is free; a function key where the user types. Or 0. */
static unsigned numbered_key(const chooser *self, unsigned number) {
    for (unsigned i = 0; i < SPARE_KEYS; i++) {
        char key[8] = "";
        tv_append(key, sizeof key, self->is_typed_on ? "f%u" : "%u",
                  (number + i) % SPARE_KEYS + self->is_typed_on);
        if (is_spare(self, key))
            return tv_code_named(key);
    }
    return 0;
}

static void bind_by_number(chooser *self, const tv_port_info *port, tv_use_kind kind) {
    const int in_name = tv_name_meaning(port->name, true).index;
    if (tv_name_use(port->name).kind != kind || tv_port_info_width(port) > WIDEST_ROW)
        return;
    for (unsigned bit = 0; bit < tv_port_info_width(port); bit++) {
        const bool is_alone = port->high == port->low;
        const unsigned code =
            numbered_key(self, is_alone ? (unsigned)TV_MAX(in_name, 0)
                                        : (unsigned)tv_port_index(port, port->low + bit));
        if (!code || !is_free(self, port, bit))
            continue;
        tv_button *button = button_of_pin(self, port, bit);
        button->toggles = kind == TV_USE_SWITCH;
        bind_key(self, button, code);
        unsigned pad = TV_PAD_A;
        while (pad <= TV_PAD_Y && self->is_bound[pad])
            pad++;
        if (pad <= TV_PAD_Y && !button->toggles)
            bind_key(self, button, pad);
    }
}

// Devices

static bool is_none(const char *flag) {
    return flag && strcmp(flag, "none") == 0;
}

/* Whether the scene has a step that begins with `keyword`, and then `second` unless that is NULL.
 * Adds the further words of the last such step, up to any text. */
static bool find_step(const chooser *self, const char *keyword, const char *second, tv_list *rest) {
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

static void take_keyboard(chooser *self) {
    self->is_typed_on = true;
    for (unsigned code = 0; code < TV_PAD_UP; code++)
        self->bindings->legend.takes[code] = true;
}

static void plug_in_keyboard(chooser *self, const char *clock, const char *data) {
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
            add_button(self, "key", key, "up", "down")->is_moved_by[code] = true;
    }
}

static void guess_keyboard(chooser *self) {
    tv_list pins = {0};
    const bool is_in_scene = find_step(self, "keyboard", NULL, &pins) && pins.count == 2;
    const char *clock = is_in_scene ? pins.items[0] : find_pin(self, TV_USE_PS2_CLOCK);
    const char *data = is_in_scene ? pins.items[1] : find_pin(self, TV_USE_PS2_DATA);
    const char *uart = self->request->uart;
    if (clock && data && !(uart ? !is_none(uart) : self->request->baud > 0))
        plug_in_keyboard(self, clock, data);
    tv_list_free(&pins);
}

static bool choose_keyboard(chooser *self, tv_error *error) {
    const char *given = self->request->keyboard;
    if (!given)
        guess_keyboard(self);
    if (!given || is_none(given))
        return true;
    const char *comma = strchr(given, ',');
    if (!comma)
        return tv_fail(error, "--keyboard %s: expected CLOCK,DATA or none", given);
    char *clock = tv_format("%.*s", (int)(comma - given), given);
    const bool is_wired = wire(self, clock, error) && wire(self, comma + 1, error);
    if (is_wired)
        plug_in_keyboard(self, clock, comma + 1);
    free(clock);
    return is_wired || tv_fail_within(error, "--keyboard %s: ", given);
}

/* `step` has the words of the scene's own, if it has one: a pin, a rate and perhaps a format. */
static void plug_in_uart(chooser *self, const char *pin, const tv_list *step) {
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

static bool choose_uart(chooser *self, tv_error *error) {
    const char *pin = self->request->uart;
    if (pin && !is_none(pin) && !wire(self, pin, error))
        return tv_fail_within(error, "--uart %s: ", pin);
    tv_list step = {0};
    find_step(self, "uart", NULL, &step);
    if (!pin && (!self->is_typed_on || self->request->baud))
        pin = step.count ? step.items[0] : find_pin(self, TV_USE_UART);
    if (pin && !is_none(pin))
        plug_in_uart(self, pin, &step);
    tv_list_free(&step);
    return !self->request->baud || self->bindings->typing_step ||
           tv_fail(error, "--baud: no input is a UART's; name one with --uart");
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

static void plug_in_gamepad(chooser *self, const tv_list *pins) {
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
        tv_button *button = add_button(self, "gamepad", name, "up", "down");
        if (!self->is_bound[TV_PAD_UP + i])
            bind_key(self, button, TV_PAD_UP + i);
        if (is_spare(self, buttons[i][1]))
            bind_key(self, button, tv_code_named(buttons[i][1]));
    }
    tv_append(legend->text, sizeof legend->text,
              "arrows a b x y l r\tgamepad Pmod\ntab\tits select\nenter\tits start\n");
}

static bool choose_gamepad(chooser *self, tv_error *error) {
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
        is_wired = !self->request->gamepad || wire(self, pin, error);
    }
    is_used = is_used || self->request->gamepad ||
              (is_likely && mentions_gamepad(&tv_subject_design(self->subject)->sources));
    if (is_wired && is_used)
        plug_in_gamepad(self, &pins);
    tv_list_free(&pins);
    return is_wired || tv_fail_within(error, "--gamepad: ");
}

static void describe(const tv_button *button, tv_legend *legend) {
    const char *gap = "";
    for (unsigned code = 0; code < TV_CODE_LIMIT; code++)
        if (button->is_moved_by[code]) {
            tv_append(legend->text, sizeof legend->text, "%s%s", gap, tv_code_name(code));
            gap = "/";
        }
    tv_append(legend->text, sizeof legend->text, "\t%s%s\n", button->toggles ? "flips " : "",
              button->name);
}

bool tv_bindings_choose(const tv_binding_request *request, const tv_design_scene *scene,
                        tv_bindings *bindings, tv_error *error) {
    const tv_subject *subject = scene->check.subject;
    chooser self = {request, subject, tv_subject_pinout(subject),
                    scene->steps.text ? scene->steps.text : "", .bindings = bindings};
    const tv_ports *ports = self.pinout->ports;
    const bool is_chosen = bind_given_keys(&self, error) && choose_keyboard(&self, error) &&
                           choose_uart(&self, error) && choose_gamepad(&self, error);
    for (size_t i = 0; i < ports->count; i++)
        bind_by_purpose(&self, &ports->items[i]);
    for (tv_use_kind kind = TV_USE_BUTTON; kind <= TV_USE_SWITCH; kind++)
        for (size_t i = 0; i < ports->count; i++)
            bind_by_number(&self, &ports->items[i], kind);
    for (size_t i = 0; i < bindings->count; i++)
        if (bindings->buttons[i].name)
            describe(&bindings->buttons[i], &bindings->legend);
    tv_list_free(&self.wired);
    return is_chosen && (!*bindings->legend.text || tv_legend_finish(&bindings->legend, error));
}

void tv_bindings_free(tv_bindings *bindings) {
    for (size_t i = 0; i < bindings->count; i++) {
        free(bindings->buttons[i].name);
        free(bindings->buttons[i].steps[0]);
        free(bindings->buttons[i].steps[1]);
    }
    free(bindings->buttons);
    free(bindings->typing_step);
    tv_buffer_free(&bindings->first_steps);
    *bindings = (tv_bindings){0};
}
