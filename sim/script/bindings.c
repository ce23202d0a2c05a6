// SPDX-License-Identifier: MIT
#include "script/bindings.h"

#include "base/memory.h"
#include "base/nearest.h"
#include "check/check_pins.h"
#include "script/chooser.h"

#include <stdlib.h>
#include <string.h>

enum { WIDEST_ROW = 18, SPARE_KEYS = 10 };

// Pins

static const tv_control *control_of(const tv_chooser *self, const tv_port_info *port,
                                    unsigned bit) {
    for (size_t i = 0; i < self->pinout->control_count; i++)
        if (self->pinout->controls[i].port == port && self->pinout->controls[i].bit == bit)
            return &self->pinout->controls[i];
    return NULL;
}

static bool idle_level(const tv_chooser *self, const tv_port_info *port, unsigned bit) {
    for (size_t i = 0; i < self->pinout->tie_count; i++)
        if (self->pinout->ties[i].port == port)
            return self->pinout->ties[i].value >> bit & 1;
    const tv_control *control = control_of(self, port, bit);
    return control && control->level;
}

/* Whether the pin is no clock, reset or tie, and nothing here has it yet. */
static bool is_free(const tv_chooser *self, const tv_port_info *port, unsigned bit) {
    const tv_control *control = control_of(self, port, bit);
    char *name = tv_pin_name(port, bit);
    const bool is_wired = tv_list_has(&self->wired, name);
    free(name);
    return control && control->role != TV_ROLE_RESET && !is_wired;
}

const char *tv_chooser_find_pin(const tv_chooser *self, tv_use_kind kind) {
    const tv_ports *ports = self->pinout->ports;
    for (const tv_port_info *port = ports->items; port < ports->items + ports->count; port++)
        if (port->high == port->low && (port->is_inout || is_free(self, port, 0)) &&
            tv_name_use(port->name).kind == kind)
            return port->name;
    return NULL;
}

/* Finds the input that a flag names. A step's own check has the best words for a slip. */
static bool find_named_pin(const tv_chooser *self, const char *name, const tv_port_info **found,
                           unsigned *found_bit, tv_error *error) {
    const tv_ports *ports = self->pinout->ports;
    for (const tv_port_info *port = ports->items; port < ports->items + ports->count; port++)
        for (unsigned bit = 0; (port->is_input || port->is_inout) && bit < tv_port_info_width(port);
             bit++) {
            char *own = tv_pin_name(port, bit);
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

bool tv_chooser_wire(tv_chooser *self, const char *name, tv_error *error) {
    const tv_port_info *port = NULL;
    if (tv_list_has(&self->wired, name))
        return tv_fail(error, "%s already has another use", name);
    tv_list_add(&self->wired, "%s", name);
    return find_named_pin(self, name, &port, &(unsigned){0}, error);
}

// Buttons

tv_button *tv_chooser_add_button(tv_chooser *self, const char *step, const char *name,
                                 const char *up, const char *down) {
    tv_bindings *bindings = self->bindings;
    bindings->buttons =
        tv_grow(bindings->buttons, &bindings->capacity, bindings->count + 1, sizeof(tv_button));
    tv_button *button = &bindings->buttons[bindings->count++];
    *button = (tv_button){
        .steps = {tv_format("%s %s %s", step, name, up), tv_format("%s %s %s", step, name, down)}};
    return button;
}

static tv_button *button_of_pin(tv_chooser *self, const tv_port_info *port, unsigned bit) {
    char *name = tv_pin_name(port, bit);
    for (size_t i = 0; i < self->bindings->count; i++) {
        tv_button *known = &self->bindings->buttons[i];
        if (known->name && strcmp(known->name, name) == 0) {
            free(name);
            return known;
        }
    }
    const bool idle = idle_level(self, port, bit);
    tv_button *button =
        tv_chooser_add_button(self, "set", name, idle ? "1" : "0", idle ? "0" : "1");
    button->name = name;
    tv_list_add(&self->wired, "%s", name);
    return button;
}

void tv_chooser_bind_key(tv_chooser *self, tv_button *button, unsigned code) {
    button->is_moved_by[code] = self->is_bound[code] = self->bindings->legend.takes[code] = true;
}

bool tv_chooser_is_spare(const tv_chooser *self, const char *key) {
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

static bool bind_given_keys(tv_chooser *self, tv_error *error) {
    const tv_list *keys = &self->request->keys;
    for (size_t i = 0; i < keys->count; i++) {
        const tv_port_info *port = NULL;
        const char *pin = "";
        unsigned code = 0;
        unsigned bit = 0;
        if (!split_key_option(keys->items[i], &code, &pin, error) ||
            !find_named_pin(self, pin, &port, &bit, error))
            return tv_fail_within(error, "--key %s: ", keys->items[i]);
        tv_chooser_bind_key(self, button_of_pin(self, port, bit), code);
    }
    return true;
}

static void bind_by_purpose(tv_chooser *self, const tv_port_info *port) {
    const tv_use use = tv_name_use(port->name);
    if (!use.pad || port->high != port->low || !is_free(self, port, 0))
        return;
    for (size_t i = 0; i < TV_USE_PLAYERS; i++)
        if (tv_chooser_is_spare(self, use.keys[i])) {
            tv_button *button = button_of_pin(self, port, 0);
            tv_chooser_bind_key(self, button, tv_code_named(use.keys[i]));
            if (tv_chooser_is_spare(self, use.pad))
                tv_chooser_bind_key(self, button, tv_code_named(use.pad));
            return;
        }
}

/* The digit of that number or the next that is free; a function key where the user types. Or 0. */
static unsigned numbered_key(const tv_chooser *self, unsigned number) {
    for (unsigned i = 0; i < SPARE_KEYS; i++) {
        char key[8] = "";
        tv_append(key, sizeof key, self->is_typed_on ? "f%u" : "%u",
                  (number + i) % SPARE_KEYS + self->is_typed_on);
        if (tv_chooser_is_spare(self, key))
            return tv_code_named(key);
    }
    return 0;
}

static void bind_by_number(tv_chooser *self, const tv_port_info *port, tv_use_kind kind) {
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
        tv_chooser_bind_key(self, button, code);
        unsigned pad = TV_PAD_A;
        while (pad <= TV_PAD_Y && self->is_bound[pad])
            pad++;
        if (pad <= TV_PAD_Y && !button->toggles)
            tv_chooser_bind_key(self, button, pad);
    }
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
    tv_chooser self = {request, subject, tv_subject_pinout(subject),
                       scene->steps.text ? scene->steps.text : "", .bindings = bindings};
    const tv_ports *ports = self.pinout->ports;
    const bool is_chosen = bind_given_keys(&self, error) && tv_choose_keyboard(&self, error) &&
                           tv_choose_uart(&self, error) && tv_choose_gamepad(&self, error);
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
