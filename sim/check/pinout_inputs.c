// SPDX-License-Identifier: MIT
// The clock, the resets and the ties, from flags and names.
#include "base/memory.h"
#include "base/numbers.h"
#include "base/options.h"
#include "check/pinout.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { WIDEST_CONTROL = 18 }; // a row of switches

static const tv_port_info *find_input(const tv_pinout *pinout, const char *text, size_t length,
                                      tv_error *error) {
    char *name = tv_format("%.*s", (int)length, text);
    const tv_port_info *port = tv_ports_find(pinout->ports, name, error);
    free(name);
    if (!port || port->is_input)
        return port;
    tv_fail(error, "%s is not an input", port->name);
    return NULL;
}

static bool is_taken(const tv_pinout *pinout, const tv_port_info *port) {
    for (size_t i = 0; i < pinout->tie_count; i++)
        if (pinout->ties[i].port == port)
            return true;
    return tv_clock_find(&pinout->tree, port) ||
           (pinout->clock_count == 1 && pinout->clocks[0] == port);
}

static bool add_tie(const char *text, tv_pinout *pinout, tv_error *error) {
    const char *equals = strchr(text, '=');
    if (!equals)
        return tv_fail(error, "expected PORT=VALUE");
    tv_tie tie = {.port = find_input(pinout, text, (size_t)(equals - text), error)};
    if (!tie.port)
        return false;
    if (!tv_parse_value(equals + 1, &tie.value))
        return tv_fail(error, "expected a value of up to 64 bits, such as 12, 0xC, 0b1100 or 4'hC");
    const unsigned width = tv_port_info_width(tie.port);
    if (tie.value > UINT64_MAX >> (64 - width))
        return tv_fail(error, "the value does not fit the %u bit%s of %s", width, tv_plural(width),
                       tie.port->name);
    if (is_taken(pinout, tie.port))
        return tv_fail(error, "another flag already drives %s", tie.port->name);
    if (pinout->tie_count == TV_MAX_TIES)
        return tv_fail(error, "at most %d inputs can be tied", TV_MAX_TIES);
    pinout->ties[pinout->tie_count++] = tie;
    return true;
}

/* Reads PORT or PORT=MHZ. */
static bool add_clock(const char *text, tv_pinout *pinout, tv_error *error) {
    const tv_port_info *port = find_input(pinout, text, tv_path_length(text), error);
    const char *rate = strchr(text, '=');
    if (!port)
        return false;
    if (port->high != port->low)
        return tv_fail(error, "must be an input of one bit; wrap the design in a module that "
                              "has a port for its clock");
    if (pinout->clock_count == TV_MAX_CLOCKS)
        return tv_fail(error, "at most %d clocks can be named", TV_MAX_CLOCKS);
    pinout->clocks[pinout->clock_count++] = port;
    tv_clock_source *source = tv_clock_add(&pinout->tree, port);
    return !rate || tv_parse_mhz(rate + 1, &source->said[TV_RATE_BY_FLAG]) ||
           tv_fail(error, "expected a rate in MHz, as in %s=27", port->name);
}

/* Reads PORT or PORT[BIT], and then perhaps =LEVEL. */
static bool set_reset(const char *text, tv_pinout *pinout, tv_error *error) {
    const char *rest = text + tv_path_length(text);
    const tv_port_info *port = find_input(pinout, text, (size_t)(rest - text), error);
    if (!port)
        return false;
    unsigned long bit = port->low;
    if (*rest == '[' && isdigit((unsigned char)rest[1])) {
        char *end = NULL;
        bit = tv_port_index(port, strtoul(rest + 1, &end, 10));
        rest = *end == ']' ? end + 1 : rest;
    } else if (port->high != port->low) {
        return tv_fail(error, "must be one bit, such as %s[%u]", port->name, port->low);
    }
    if (*rest && strcmp(rest, "=0") != 0 && strcmp(rest, "=1") != 0)
        return tv_fail(error, "expected PORT, PORT=0, PORT=1 or none");
    if (bit < port->low || bit > port->high)
        return tv_fail(error, "the bits of %s are [%u:%u]", port->name, port->high, port->low);
    if (is_taken(pinout, port))
        return tv_fail(error, "another flag already drives %s", port->name);
    const bool level = *rest ? rest[1] == '0' : tv_name_meaning(port->name, true).active_low;
    pinout->controls[pinout->control_count++] =
        (tv_control){port, (unsigned)bit - port->low, TV_ROLE_RESET, level, .fixed = *rest};
    return true;
}

static bool obey_flags(const tv_subject_request *request, tv_pinout *pinout, tv_error *error) {
    if (request->clock && !add_clock(request->clock, pinout, error))
        return tv_fail_within(error, "--clock %s: ", request->clock);
    for (size_t i = 0; i < request->clocks.count; i++)
        if (!add_clock(request->clocks.items[i], pinout, error))
            return tv_fail_within(error, "--clock %s: ", request->clocks.items[i]);
    for (size_t i = 0; i < request->ties.count; i++)
        if (!add_tie(request->ties.items[i], pinout, error))
            return tv_fail_within(error, "--tie %s: ", request->ties.items[i]);
    return !request->reset || strcmp(request->reset, "none") == 0 ||
           set_reset(request->reset, pinout, error) ||
           tv_fail_within(error, "--reset %s: ", request->reset);
}

static bool is_control(const tv_pinout *pinout, const tv_port_info *port, unsigned bit) {
    for (size_t i = 0; i < pinout->control_count; i++)
        if (pinout->controls[i].port == port && pinout->controls[i].bit == bit)
            return true;
    return false;
}

/* A name that fits no input is reported later. */
static void add_line(const char *text, tv_pinout *pinout) {
    const char *rest = text + tv_path_length(text);
    const tv_port_info *port = find_input(pinout, text, (size_t)(rest - text), &(tv_error){0});
    if (!port || is_taken(pinout, port) || pinout->control_count == TV_MAX_CONTROLS)
        return;
    const unsigned long bit =
        *rest == '[' ? tv_port_index(port, strtoul(rest + 1, NULL, 10)) - port->low : 0;
    if (bit < tv_port_info_width(port) && !is_control(pinout, port, (unsigned)bit))
        pinout->controls[pinout->control_count++] =
            (tv_control){port, (unsigned)bit, TV_ROLE_GO, .level = 1, .fixed = true, .rest = 1};
}

static void add_lines(const tv_list *lines, tv_pinout *pinout) {
    for (size_t i = 0; i < lines->count; i++)
        add_line(lines->items[i], pinout);
}

/* The inputs in this role that no flag has taken, likeliest first. Returns how many. */
static size_t list_inputs(const tv_pinout *pinout, tv_role role, unsigned widest,
                          const tv_port_info **found, size_t limit) {
    unsigned ranks[TV_MAX_CONTROLS];
    size_t count = 0;
    for (size_t i = 0; i < pinout->ports->count && count < limit; i++) {
        const tv_port_info *port = &pinout->ports->items[i];
        const tv_meaning meaning = tv_name_meaning(port->name, true);
        if (!port->is_input || meaning.role != role || tv_port_info_width(port) > widest ||
            is_taken(pinout, port) || (widest == 1 && is_control(pinout, port, 0)))
            continue;
        size_t at = count++;
        for (; at > 0 && ranks[at - 1] > meaning.rank; at--) {
            found[at] = found[at - 1];
            ranks[at] = ranks[at - 1];
        }
        found[at] = port;
        ranks[at] = meaning.rank;
    }
    return count;
}

/* Adds the bits of the inputs that are named as `named`, to serve as `role`. */
static void add_controls(tv_pinout *pinout, tv_role named, tv_role role) {
    const tv_port_info *ports[TV_MAX_CONTROLS];
    const size_t count = list_inputs(pinout, named, WIDEST_CONTROL, ports, TV_COUNT(ports));
    for (size_t i = 0; i < count; i++) {
        const tv_port_info *port = ports[i];
        const bool is_ena =
            strcmp(port->name, "ena") == 0 && tv_pinout_is_tiny_tapeout(pinout->ports);
        const bool is_reset = role == TV_ROLE_RESET && port->high == port->low;
        const bool rest = !is_reset && named != TV_ROLE_GO && tv_name_rests_high(port->name);
        tv_control control = {.port = port,
                              .role = role == TV_ROLE_RESET && !is_reset ? TV_ROLE_BUTTON : role,
                              .rest = rest,
                              .level = is_ena || rest ||
                                       (is_reset && tv_name_meaning(port->name, true).active_low),
                              .fixed = is_ena};
        for (; (named != TV_ROLE_CLOCK || rest) && control.bit < tv_port_info_width(port);
             control.bit++)
            if (!is_control(pinout, port, control.bit) && pinout->control_count < TV_MAX_CONTROLS)
                pinout->controls[pinout->control_count++] = control;
    }
}

static void offer_clock(tv_pinout *pinout, const tv_port_info *port) {
    if (pinout->clock_count < TV_MAX_CLOCKS)
        pinout->clocks[pinout->clock_count++] = port;
}

/* Every clock that some logic heeds runs. The others are tried one by one. */
static void list_clocks(tv_pinout *pinout) {
    const tv_port_info *named[TV_MAX_CLOCKS];
    const size_t count = list_inputs(pinout, TV_ROLE_CLOCK, 1, named, TV_COUNT(named));
    const tv_ports *ports = pinout->ports;
    const bool is_given = pinout->clock_count > 0;
    for (size_t i = 0; i < count; i++)
        if (named[i]->is_heeded && !tv_name_is_bursty(named[i]->name)) {
            offer_clock(pinout, named[i]);
            tv_clock_add(&pinout->tree, named[i]);
        }
    for (size_t i = ports->count; i < ports->count + ports->inner_count; i++)
        if (ports->items[i].is_input && ports->items[i].is_heeded &&
            !tv_clock_is_timer(&ports->items[i]))
            offer_clock(pinout, &ports->items[i]);
    for (size_t i = 0; i < count && !is_given; i++)
        if (!tv_clock_find(&pinout->tree, named[i]))
            offer_clock(pinout, named[i]);
    if (!pinout->clock_count)
        pinout->clock_count =
            list_inputs(pinout, TV_ROLE_UNKNOWN, 1, pinout->clocks, TV_MAX_CLOCKS);
}

bool tv_pinout_guess_inputs(const tv_subject_request *request, tv_pinout *pinout, tv_error *error) {
    if (!obey_flags(request, pinout, error))
        return false;
    // A serial line is no clock, but its place is after the resets.
    const size_t given_resets = pinout->control_count;
    add_lines(&request->lines, pinout);
    list_clocks(pinout);
    pinout->control_count = given_resets;
    if (!pinout->clock_count)
        return tv_pinout_doubt(pinout, "which input is the clock", "--clock", error);
    pinout->tree.main = pinout->clocks[0];
    pinout->tree.main_mhz = request->clock_mhz;

    // Once a flag has settled the reset, no other input can become one.
    const bool open = !request->reset;
    add_controls(pinout, TV_ROLE_RESET, open ? TV_ROLE_RESET : TV_ROLE_GO);
    add_lines(&request->lines, pinout);
    add_controls(pinout, TV_ROLE_GO, TV_ROLE_GO);
    add_controls(pinout, TV_ROLE_BUTTON, open ? TV_ROLE_BUTTON : TV_ROLE_GO);
    add_controls(pinout, TV_ROLE_UNKNOWN, open ? TV_ROLE_UNKNOWN : TV_ROLE_GO);
    add_controls(pinout, TV_ROLE_CLOCK, TV_ROLE_GO); // those that do not run, such as ps2_clk
    return true;
}
