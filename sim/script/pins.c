// SPDX-License-Identifier: MIT
// From a name in a step to bits of a port or of a signal below the top.
#include "base/nearest.h"
#include "check/bench.h"
#include "check/inouts.h"
#include "check/reach.h"
#include "dut/inner.h"
#include "script/step.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The indices are as declared. */
typedef struct {
    char path[sizeof(((tv_pins *)0)->name)];
    bool is_slice;
    uint32_t first, last;
} reference;

static bool parse(const char *text, reference *named, tv_error *error) {
    const size_t length = tv_path_length(text);
    snprintf(named->path, sizeof named->path, "%.*s", (int)length, text);
    tv_words slice = {text + length, text + strlen(text), error};
    if (length == 0 || strlen(text) >= sizeof named->path)
        return tv_words_expected(&(tv_words){text, slice.end, error}, "a port's name");
    named->is_slice = tv_words_take_mark(&slice, "[");
    if (named->is_slice && !tv_words_number(&slice, "a bit", 0, INT32_MAX, &named->first))
        return false;
    named->last = named->first;
    if (named->is_slice && tv_words_take_mark(&slice, ":") &&
        !tv_words_number(&slice, "a bit", 0, INT32_MAX, &named->last))
        return false;
    return ((!named->is_slice || tv_words_take_mark(&slice, "]")) && slice.at == slice.end) ||
           tv_fail(error, "expected a port such as btn, sw[3] or sw[7:4], found '%s'", text);
}

/* The simulator drops what nobody asks for, so each part of a path is looked for in the sources. */
static void respell(const char *path, const tv_design *design, tv_list *candidates) {
    tv_list names = {0};
    tv_reach_list_names(design, &names);
    tv_buffer spelt = {0};
    char *parts = tv_format("%s", path);
    char *rest = parts;
    for (const char *part = NULL; (part = strsep(&rest, "."));) {
        const char *nearest = tv_list_has(&names, part) ? part : tv_nearest_name(part, &names);
        tv_buffer_printf(&spelt, "%s%s", spelt.size ? "." : "",
                         nearest && !strchr(part, '[') ? nearest : part);
    }
    if (spelt.data && strcmp(spelt.data, path) != 0)
        tv_list_add(candidates, "%s", spelt.data);
    free(parts);
    tv_buffer_free(&spelt);
    tv_list_free(&names);
}

static bool fail_to_find(const tv_subject *subject, const char *path, tv_error *error) {
    const tv_ports *ports = tv_subject_pinout(subject)->ports;
    const tv_design *design = tv_subject_design(subject);
    tv_list names = {0};
    for (size_t i = 0; i < ports->count && !strchr(path, '.'); i++)
        tv_list_add(&names, "%s", ports->items[i].name);
    if (!tv_nearest_name(path, &names))
        respell(path, design, &names);
    tv_fail(error, "%s has no port or signal '%s' of up to 64 bits", design->top, path);
    tv_suggest(path, &names, error);
    tv_append(error->message, sizeof error->message, "\nIts ports are:");
    for (size_t i = 0; i < ports->count; i++)
        tv_port_append(&ports->items[i], error);
    tv_list_free(&names);
    return false;
}

static bool choose_bits(const tv_port_info *port, const reference *named, tv_pins *pins,
                        tv_error *error) {
    pins->width = tv_port_info_width(port);
    if (!named->is_slice)
        return true;
    const unsigned long first = tv_port_index(port, named->first);
    const unsigned long last = tv_port_index(port, named->last);
    if (first > port->high || last < port->low || last > first)
        return tv_fail(error, "the bits of %s are [%lu:%lu]", port->name,
                       tv_port_index(port, port->high), tv_port_index(port, port->low));
    pins->low = (unsigned)last - port->low;
    pins->width = (unsigned)(first - last) + 1;
    return true;
}

static bool may_drive(const tv_pinout *pinout, const tv_port_info *port, tv_error *error) {
    char *forcing = tv_format("%s" TV_FORCING, port->name);
    const bool is_steered = tv_ports_find(pinout->ports, forcing, &(tv_error){0});
    free(forcing);
    if (!port->is_input && !port->is_inout && !is_steered)
        return tv_fail(error, "%s is not an input", port->name);
    return (port != pinout->tree.main && !tv_clock_find(&pinout->tree, port)) ||
           tv_fail(error, "%s is a clock that is running", port->name);
}

static const tv_port *port_with(const tv_script *script, const char *path, const char *suffix) {
    char *name = tv_format("%s%s", path, suffix);
    const tv_port *port = tv_dut_port(script->engine->timeline.dut, name);
    free(name);
    return port;
}

static bool find(const tv_script *script, const reference *named, bool is_driven, tv_pins *pins,
                 tv_error *error) {
    const tv_pinout *pinout = tv_subject_pinout(script->subject);
    const tv_port_info *port = tv_ports_find(pinout->ports, named->path, error);
    if (!port)
        return fail_to_find(script->subject, named->path, error);
    if (!choose_bits(port, named, pins, error) || (is_driven && !may_drive(pinout, port, error)))
        return false;
    pins->is_register = port->is_register;
    if (script->engine) {
        pins->port = port_with(script, port->name, "");
        pins->forcing = port_with(script, port->name, TV_FORCING);
        pins->forced = port_with(script, port->name, TV_FORCED);
    }
    if (script->engine && !pins->port) // another build may lack it
        return tv_fail(error, "this build of the design has no signal %s", port->name);
    if (!script->engine || !is_driven || !port->is_inout)
        return true;
    pins->port = tv_inout_driver(script->engine->timeline.dut, port->name);
    return pins->port || tv_fail(error, "%s is an inout: to drive it, give the design --pull-up %s",
                                 port->name, pins->name);
}

bool tv_script_take_pins(tv_script *script, tv_words *words, bool is_driven, tv_pins *pins) {
    tv_buffer text = {0};
    reference named = {0};
    *pins = (tv_pins){0};
    const bool is_read =
        tv_words_name(words, "a port's name", &text) && parse(text.data, &named, words->error);
    snprintf(pins->name, sizeof pins->name, "%s", is_read ? text.data : "");
    tv_buffer_free(&text);
    if (is_read && script->pass == TV_LISTING)
        tv_list_add_once(&script->needs->signals, named.path);
    if (is_read && script->pass == TV_LISTING && is_driven)
        tv_list_add_once(&script->needs->driven_signals, named.path);
    return is_read &&
           (script->pass == TV_LISTING || find(script, &named, is_driven, pins, words->error));
}

bool tv_script_take_pin(tv_script *script, tv_words *words, bool is_driven, tv_pins *pin) {
    return tv_script_take_pins(script, words, is_driven, pin) &&
           (pin->width <= 1 ||
            tv_fail(words->error, "%s has %u bits: name one of them", pin->name, pin->width));
}
