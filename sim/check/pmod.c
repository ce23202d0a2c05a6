// SPDX-License-Identifier: MIT
// Video on pins that are only numbered: the places of the syncs tell which module is plugged in.
#include "base/memory.h"
#include "check/behaviour.h"

#include <stdlib.h>
#include <string.h>

enum { PINS = 8, MOST_CONNECTORS = 16, WARMING_CLOCKS = 4096, EDGES = 8 };

/* A hexadecimal digit for each pin: 0 to 7 are the top and the bottom row of the connector with
 * the syncs, and 8 to F those of the other. A channel has its top bit first. */
static const struct {
    const char *name, *hsync, *vsync, *clock, *enable, *colour[3];
} modules[] = {
    {"a TinyVGA Pmod", "7", "3", "", "", {"04", "15", "26"}},
    {"Digilent's Pmod VGA", "4", "5", "", "", {"BA98", "3210", "FEDC"}},
    {"a 4-bit DVI Pmod", "2", "7", "1", "6", {"43", "03", "53"}},
    // First, since its data too may change at every edge.
    {"a 24-bit DVI Pmod", "3", "7", "2", "6", {"8C9DAEBF", "0415", "2"}},
    {"a 12-bit DVI Pmod", "3", "7", "1", "6", {"8C9D", "AEBF", "0452"}},
};

typedef struct {
    const tv_port_info *ports[PINS];
    unsigned bits[PINS];
} connector;

/* Pins 5, 6, 11 and 12 carry power. */
static const unsigned numberings[][PINS] = {
    {1, 2, 3, 4, 7, 8, 9, 10}, {0, 1, 2, 3, 4, 5, 6, 7}, {1, 2, 3, 4, 5, 6, 7, 8}};

/* A bus, or the first of eight ports such as P1A1. */
static bool starts_connector(const tv_ports *ports, const tv_port_info *first,
                             const unsigned *numbers, connector *found) {
    const int stem = (int)strlen(first->name) - 1;
    const bool is_bus = first->high != first->low;
    if (is_bus ? first->low != numbers[0] || first->high != numbers[PINS - 1]
               : first->name[stem] != (char)('0' + numbers[0]))
        return false;
    for (size_t i = 0; i < PINS; i++) {
        char *name = tv_format("%.*s%u", stem, first->name, numbers[i]);
        found->ports[i] = is_bus ? first : tv_ports_find(ports, name, &(tv_error){0});
        found->bits[i] = is_bus ? numbers[i] : 0;
        free(name);
        if (!found->ports[i] || found->ports[i]->is_input)
            return false;
    }
    return true;
}

static size_t list_connectors(const tv_ports *ports, connector *found) {
    size_t count = 0;
    for (const tv_port_info *at = ports->items; at < ports->items + ports->count; at++)
        for (size_t i = 0; i < TV_COUNT(numberings) && count < MOST_CONNECTORS; i++)
            if (tv_name_is_connector(at->name) &&
                starts_connector(ports, at, numberings[i], &found[count])) {
                count++;
                break;
            }
    return count;
}

/* False if a pin is on a second connector, and there is none. */
static bool spell(const char *digits, const connector *pair[2], char *expression) {
    const bool is_list = strlen(digits) > 1;
    *expression = '\0';
    for (const char *at = digits; *at; at++) {
        const long pin = strtol((char[]){*at, '\0'}, NULL, 16);
        const connector *plug = pair[pin / PINS];
        if (!plug)
            return false;
        const tv_port_info *port = plug->ports[pin % PINS];
        tv_append(expression, TV_EXPRESSION_SIZE, "%s%s",
                  !is_list       ? ""
                  : at == digits ? "{"
                                 : ",",
                  port->name);
        if (port->high != port->low)
            tv_append(expression, TV_EXPRESSION_SIZE, "[%u]", plug->bits[pin % PINS]);
    }
    tv_append(expression, TV_EXPRESSION_SIZE, "%s", is_list ? "}" : "");
    return true;
}

static bool is_at(const char *digit, const connector *pair[2], const char *expression) {
    char spelt[TV_EXPRESSION_SIZE];
    return spell(digit, pair, spelt) && strcmp(spelt, expression) == 0;
}

static bool carries_clock(tv_engine *engine, const connector *plug, size_t pin) {
    tv_timeline *timeline = &engine->timeline;
    const tv_port_info *info = plug->ports[pin];
    const tv_port *port = tv_dut_port(timeline->dut, info->name);
    const unsigned long bit = tv_port_index(info, plug->bits[pin]) - info->low;
    timeline->by_edges = true;
    unsigned changes = 0;
    for (unsigned step = 0; step < 2 * EDGES; step++) {
        const uint64_t before = tv_port_get(port);
        tv_timeline_run_until(timeline, timeline->now_ps + timeline->period_ps / 4);
        changes += ((before ^ tv_port_get(port)) >> bit & 1) != 0;
    }
    return changes >= EDGES - 1;
}

static bool fits(size_t row, const connector *pair[2], tv_engine *engine, tv_pinout *pinout) {
    const char *clock = modules[row].clock;
    char colour[3][TV_EXPRESSION_SIZE];
    bool is_it = is_at(modules[row].hsync, pair, pinout->hsync) &&
                 is_at(modules[row].vsync, pair, pinout->vsync) &&
                 (!*clock || carries_clock(engine, pair[0], (size_t)(*clock - '0')));
    for (size_t i = 0; i < 3; i++)
        is_it = is_it && spell(modules[row].colour[i], pair, colour[i]);
    if (!is_it)
        return false;
    memcpy(pinout->colour, colour, sizeof colour);
    pinout->comes_in_halves = strcmp(modules[row].colour[2], clock) == 0;
    if (!*pinout->enable && *modules[row].enable) {
        spell(modules[row].enable, pair, pinout->enable);
        pinout->enable_role = TV_ROLE_DE;
        pinout->enable_blanks = true;
    }
    tv_append(pinout->remarks, sizeof pinout->remarks,
              "note     the syncs are where %s has them, so its other pins are assumed too\n",
              modules[row].name);
    return true;
}

bool tv_behaviour_find_pmod(const tv_bench *bench, tv_pinout *pinout, tv_error *error) {
    connector found[MOST_CONNECTORS];
    const size_t count = list_connectors(pinout->ports, found);
    if (!count || tv_pinout_has_colour(pinout))
        return true;
    tv_engine *engine = tv_bench_start(bench, pinout, error);
    if (!engine)
        return false;
    tv_engine_run_to(engine, WARMING_CLOCKS);
    bool is_known = false;
    for (size_t i = 0; i < count; i++) {
        const connector *pair[2] = {&found[i], i ? &found[i - 1] : count > 1 ? &found[1] : NULL};
        for (size_t row = 0; row < TV_COUNT(modules) && !is_known; row++)
            is_known = fits(row, pair, engine, pinout);
    }
    tv_engine_close(engine);
    return true;
}
