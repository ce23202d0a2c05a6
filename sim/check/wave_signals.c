// SPDX-License-Identifier: MIT
// The ports that a waveform of the design opens with.
#include "base/memory.h"
#include "check/check.h"
#include "check/check_pins.h"

#include <stdlib.h>

typedef struct {
    tv_list ports;
    tv_wave_group groups[4];
} listing;

/* Lists the ports of three pins, but for those that an earlier group has. */
static tv_wave_group group_of(const char *title, const char *const pins[3], tv_wave_format format,
                              tv_list *ports) {
    tv_wave_group group = {.title = title};
    const size_t first = ports->count;
    for (size_t i = 0; i < 3; i++)
        tv_pin_ports(pins[i], ports);
    for (size_t i = first; i < ports->count && i - first < TV_COUNT(group.signals); i++)
        group.signals[i - first] = (tv_wave_signal){ports->items[i], format};
    return group;
}

static void release(void *thing) {
    tv_list_free(&((listing *)thing)->ports);
    free(thing);
}

void tv_check_wave_signals(const tv_check_setup *setup, tv_engine *engine) {
    const tv_subject *subject = setup->subject;
    const tv_design *design = tv_subject_design(subject);
    const tv_probe *probe = &design->probe;
    const struct {
        const char *title, *pins[3];
        tv_wave_format format; // binary where single bits of a port matter
    } parts[] = {{"Clock", {design->clock, tv_subject_reset(subject)}, TV_WAVE_BINARY},
                 {"Syncs", {probe->hsync, probe->vsync, probe->enable}, TV_WAVE_BINARY},
                 {"Colour", {probe->red, probe->green, probe->blue}, TV_WAVE_HEX}};
    listing *list = tv_engine_own(engine, tv_alloc(1, sizeof *list), release);
    size_t count = 0;
    for (size_t i = 0; i < TV_COUNT(parts); i++) {
        const tv_wave_group group =
            group_of(parts[i].title, parts[i].pins, parts[i].format, &list->ports);
        if (group.signals[0].name)
            list->groups[count++] = group;
    }
    engine->design = design;
    engine->view = (tv_wave_view){.top = design->top, .groups = list->groups};
}
