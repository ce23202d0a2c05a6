// SPDX-License-Identifier: MIT
// The list of buses, and the clocking that all their drivers share.
#include "bus/bus.h"

#include "base/buffer.h"
#include "base/memory.h"

#include <strings.h>

static const tv_bus_driver *const drivers[] = {&tv_cpu_port, &tv_wishbone, &tv_wishbone_pipelined,
                                               &tv_axi, &tv_ahb};

bool tv_bus_find(const char *name, const tv_bus_driver **driver, tv_error *error) {
    char known[256] = "";
    for (size_t i = 0; i < TV_COUNT(drivers); i++) {
        if (strcasecmp(name, drivers[i]->name) == 0) {
            *driver = drivers[i];
            return true;
        }
        tv_append(known, sizeof known, "%s%s", i > 0 ? ", " : "", drivers[i]->name);
    }
    return tv_fail(error, "unknown bus '%s'; the buses are: %s", name, known);
}

bool tv_bus_find_pin(const tv_bus *bus, const char *name, unsigned width, const tv_port **pin,
                     tv_error *error) {
    *pin = tv_dut_port(bus->timeline->dut, name);
    if (!*pin)
        return tv_fail(error, "the top module has no port %s", name);
    return width == 0 || tv_port_width(*pin) == width ||
           tv_fail(error, "port %s has %u bits, expected %u", name, tv_port_width(*pin), width);
}

void tv_bus_let_glitch(tv_bus *bus, const tv_port *pin) {
    if (pin && tv_port_is_input(pin) && bus->input_count < TV_COUNT(bus->inputs))
        bus->inputs[bus->input_count++] = pin;
}

/* A real master's outputs move just after the edge. That gives a gated clock an edge too many. */
static void glitch(tv_bus *bus) {
    uint64_t held[TV_MAX_BUS_INPUTS] = {0};
    for (size_t i = 0; i < bus->input_count; i++) {
        const tv_port *pin = bus->inputs[i];
        held[i] = tv_port_get(pin);
        tv_port_set(pin, tv_random_next(&bus->glitches) & UINT64_MAX >> (64 - tv_port_width(pin)));
    }
    tv_timeline_settle(bus->timeline);
    for (size_t i = 0; i < bus->input_count; i++)
        tv_port_set(bus->inputs[i], held[i]);
    tv_timeline_settle(bus->timeline);
}

uint64_t tv_bus_fall(tv_bus *bus, const tv_port *clock) {
    const uint64_t half = bus->period_ps / 2;
    const uint64_t earliest = bus->timeline->now_ps + half;
    const uint64_t past_edge = (earliest + bus->period_ps - bus->phase_ps) % bus->period_ps;
    const uint64_t rise = earliest + (bus->period_ps - past_edge) % bus->period_ps;
    tv_timeline_run_until(bus->timeline, rise - half);
    if (!bus->follows_clock)
        tv_port_set(clock, 0);
    return rise;
}

void tv_bus_rise(tv_bus *bus, const tv_port *clock, uint64_t picoseconds) {
    tv_timeline_run_until(bus->timeline, picoseconds + bus->follows_clock);
    tv_port_set(clock, 1);
    tv_timeline_settle(bus->timeline);
    if (bus->input_count > 0 && !bus->is_calm && !bus->follows_clock)
        glitch(bus);
}
