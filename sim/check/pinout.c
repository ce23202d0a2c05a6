// SPDX-License-Identifier: MIT
#include "check/pinout.h"

#include "base/memory.h"
#include "check/check_pins.h"
#include "check/lanes.h"

#include <stdlib.h>
#include <string.h>

bool tv_pinout_is_tiny_tapeout(const tv_ports *ports) {
    tv_error absent;
    const tv_port_info *pins = tv_ports_find(ports, "uo_out", &absent);
    return pins && !pins->is_input && pins->high == 7 && pins->low == 0;
}

tv_probe tv_pinout_probe(const tv_pinout *pinout) {
    if (*pinout->lanes.positive)
        return tv_lanes_probe(&pinout->lanes);
    return (tv_probe){
        .hsync = *pinout->hsync ? pinout->hsync : NULL,
        .vsync = *pinout->vsync ? pinout->vsync : NULL,
        .enable = *pinout->enable ? pinout->enable : NULL,
        .red = *pinout->colour[0] ? pinout->colour[0] : NULL,
        .green = *pinout->colour[1] ? pinout->colour[1] : NULL,
        .blue = *pinout->colour[2] ? pinout->colour[2] : NULL,
    };
}

bool tv_pinout_guess(const tv_ports *ports, const tv_subject_request *request, tv_pinout *pinout,
                     tv_error *error) {
    *pinout = (tv_pinout){.ports = ports};
    tv_pinout_guess_outputs(&request->probe, pinout);
    const tv_probe probe = tv_pinout_probe(pinout);
    tv_buffer code = {0};
    const bool valid = tv_probe_compile(&probe, ports, &code, error);
    tv_buffer_free(&code);
    return valid && tv_pinout_guess_inputs(request, pinout, error);
}

bool tv_pinout_reads(const tv_pinout *pinout, const tv_port_info *port) {
    const char *const pins[] = {pinout->hsync,     pinout->vsync,     pinout->enable,
                                pinout->colour[0], pinout->colour[1], pinout->colour[2]};
    tv_list read = {0};
    for (size_t i = 0; i < TV_COUNT(pins); i++)
        tv_pin_ports(pins[i], &read);
    const bool reads = tv_list_has(&read, port->name);
    tv_list_free(&read);
    return reads;
}

bool tv_pinout_doubt(const tv_pinout *pinout, const char *what, const char *flag, tv_error *error) {
    tv_fail(error, "cannot tell %s; say with %s", what, flag);
    for (int outputs = 0; outputs < 2; outputs++) {
        tv_append(error->message, sizeof error->message, outputs ? "\n  outputs:" : "\n  inputs: ");
        for (size_t i = 0; i < pinout->ports->count; i++)
            if (pinout->ports->items[i].is_input != outputs)
                tv_port_append(&pinout->ports->items[i], error);
    }
    return tv_fail_because(error, TV_ERROR_UNCLEAR_PINS, NULL);
}

bool tv_pinout_has_colour(const tv_pinout *pinout) {
    return *pinout->colour[0] || *pinout->colour[1] || *pinout->colour[2];
}

static bool may_hide_colour(const tv_pinout *pinout) {
    for (size_t i = 0; i < pinout->ports->count; i++) {
        const tv_port_info *port = &pinout->ports->items[i];
        const tv_role role = tv_name_meaning(port->name, false).role;
        const bool is_spare = !tv_pinout_reads(pinout, port) || port->high != port->low;
        if (!port->is_input && is_spare &&
            (role == TV_ROLE_UNKNOWN || (role >= TV_ROLE_RED && role <= TV_ROLE_GREY)))
            return true;
    }
    return false;
}

bool tv_pinout_is_complete(const tv_pinout *pinout, tv_error *error) {
    if (pinout->has_no_syncs && !*pinout->enable)
        return tv_pinout_doubt(pinout, "which output is the enable", "--de", error);
    if (!pinout->has_no_syncs && !*pinout->hsync && !*pinout->vsync)
        return tv_pinout_doubt(pinout, "which outputs are the syncs", "--hsync and --vsync", error);
    if (!*pinout->hsync && *pinout->vsync)
        return tv_pinout_doubt(pinout, "which output is hsync", "--hsync", error);
    if (!*pinout->vsync && *pinout->hsync)
        return tv_pinout_doubt(pinout, "which output is vsync", "--vsync", error);
    return tv_pinout_has_colour(pinout) || !may_hide_colour(pinout) ||
           tv_pinout_doubt(pinout, "which outputs are the colour", "--red, --green and --blue",
                           error);
}

static void describe_control(const tv_control *control, tv_buffer *text) {
    char *name = tv_pin_name(control->port, control->bit);
    tv_buffer_printf(text, "%s", name);
    free(name);
}

static void describe_resets(const tv_pinout *pinout, tv_buffer *text) {
    const size_t start = text->size;
    for (size_t i = 0; i < pinout->control_count; i++) {
        const tv_control *control = &pinout->controls[i];
        if (control->role != TV_ROLE_RESET)
            continue;
        tv_buffer_printf(text, ", reset ");
        describe_control(control, text);
        tv_buffer_printf(text, " (active %s)", control->level ? "low" : "high");
    }
    if (text->size == start)
        tv_buffer_printf(text, ", no reset");
}

static bool is_driven(const tv_pinout *pinout, const tv_port_info *port) {
    bool driven = port == pinout->tree.main || tv_clock_find(&pinout->tree, port);
    for (size_t i = 0; i < pinout->tie_count; i++)
        driven |= pinout->ties[i].port == port;
    for (const tv_control *at = pinout->controls; at < pinout->controls + pinout->control_count;
         at++)
        driven |= at->port == port && (at->role == TV_ROLE_RESET || at->level || at->rest);
    return driven;
}

void tv_pinout_list_tied_low(const tv_pinout *pinout, tv_buffer *text) {
    for (size_t i = 0; i < pinout->ports->count; i++) {
        const tv_port_info *port = &pinout->ports->items[i];
        if (port->is_input && !is_driven(pinout, port))
            tv_buffer_printf(text, " %s", port->name);
    }
}

static void describe_ties(const tv_pinout *pinout, tv_buffer *text) {
    for (size_t i = 0; i < pinout->tie_count; i++)
        tv_buffer_printf(text, ", %s=%llu", pinout->ties[i].port->name,
                         (unsigned long long)pinout->ties[i].value);
    for (size_t i = 0; i < pinout->control_count; i++) {
        const tv_control *control = &pinout->controls[i];
        if (control->role == TV_ROLE_RESET || control->level == control->rest)
            continue;
        tv_buffer_printf(text, ", ");
        describe_control(control, text);
        tv_buffer_printf(text, " tied %s%s", control->level ? "high" : "low",
                         control->fixed ? "" : " to make it run");
    }
    const tv_port_info *last = NULL;
    for (const tv_control *at = pinout->controls; at < pinout->controls + pinout->control_count;
         at++)
        if (at->role != TV_ROLE_RESET && at->rest && at->level && at->port != last &&
            at->port != pinout->tree.main) {
            tv_buffer_printf(text, "%s %s", last ? "" : ", resting high:", at->port->name);
            last = at->port;
        }
    tv_buffer low = {0};
    tv_pinout_list_tied_low(pinout, &low);
    if (low.size)
        tv_buffer_printf(text, ", tied low:%s", low.data);
    tv_buffer_free(&low);
}

static void describe_colour(const tv_pinout *pinout, tv_buffer *text) {
    static const char *const channels[] = {"red", "green", "blue"};
    if (!tv_pinout_has_colour(pinout))
        tv_buffer_printf(text, ", no colour");
    else if (pinout->comes_in_halves)
        tv_buffer_printf(text, ", colour on %s and %s at both edges of %s", pinout->colour[0],
                         pinout->colour[1], pinout->colour[2]);
    else if (strcmp(pinout->colour[0], pinout->colour[1]) == 0 &&
             strcmp(pinout->colour[0], pinout->colour[2]) == 0)
        tv_buffer_printf(text, ", video %s", pinout->colour[0]);
    else
        for (size_t i = 0; i < TV_COUNT(channels); i++)
            tv_buffer_printf(text, ", %s %s", channels[i],
                             *pinout->colour[i] ? pinout->colour[i] : "none");
}

/* A channel that was missed would go unchecked. */
static void describe_missing_colour(const tv_pinout *pinout, tv_buffer *text) {
    static const char *const flags[] = {"--red", "--green", "--blue"};
    bool has_spare = false;
    for (size_t i = 0; i < pinout->ports->count; i++) {
        const tv_port_info *port = &pinout->ports->items[i];
        has_spare |= !port->is_input && !tv_pinout_reads(pinout, port);
    }
    if (has_spare && !tv_pinout_has_colour(pinout))
        tv_buffer_printf(text, "note     only the timing is checked; if an output is colour, say "
                               "with --red, --green and --blue\n");
    for (size_t i = 0; has_spare && tv_pinout_has_colour(pinout) && i < TV_COUNT(flags); i++)
        if (!*pinout->colour[i])
            tv_buffer_printf(text, "note     if an output is %s, say with %s\n", flags[i] + 2,
                             flags[i]);
}

void tv_pinout_describe(const tv_pinout *pinout, tv_buffer *text) {
    const tv_clock_source *source = tv_clock_find(&pinout->tree, pinout->tree.main);
    const tv_port_info *clock =
        source ? pinout->tree.sources[source->root].port : pinout->tree.main;
    tv_buffer_printf(text, "inputs   clock %.*s", tv_clock_name_length(clock), clock->name);
    describe_resets(pinout, text);
    describe_ties(pinout, text);
    tv_buffer_printf(text, "\n");
    tv_clock_describe(&pinout->tree, text);
    if (*pinout->lanes.positive) {
        tv_lanes_describe(pinout, text);
        return;
    }
    if (pinout->has_no_syncs)
        tv_buffer_printf(text, "outputs  no syncs");
    else
        tv_buffer_printf(text, "outputs  hsync %s, vsync %s", pinout->hsync, pinout->vsync);
    tv_buffer_printf(text, ", %s%s", *pinout->enable ? "enable " : "no enable", pinout->enable);
    describe_colour(pinout, text);
    tv_buffer_printf(text, "\n%s", pinout->remarks);
    describe_missing_colour(pinout, text);
}
