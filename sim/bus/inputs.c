// SPDX-License-Identifier: MIT
// The overlay's five inputs, driven as five words. A transfer takes one period of the bus clock.
#include "base/memory.h"
#include "bus/bus.h"

static const struct {
    const char *name;
    unsigned width;
    uint32_t at_first;
} inputs[] = {{"foreground", 24, 0xFFFFFF},
              {"background", 24, 0x000000},
              {"ascii_code", 8, ' '},
              {"char_x", 13, 0},
              {"char_y", 13, 0}};

typedef struct {
    const tv_port *pins[TV_COUNT(inputs)];
} wires;

static void reset(tv_bus *bus) {
    const wires *wires = bus->state;
    for (size_t i = 0; i < TV_COUNT(inputs); i++)
        tv_port_set(wires->pins[i], inputs[i].at_first);
}

static bool attach(tv_bus *bus, tv_error *error) {
    wires *wires = bus->state = tv_alloc(1, sizeof *wires);
    for (size_t i = 0; i < TV_COUNT(inputs); i++)
        if (!tv_bus_find_pin(bus, inputs[i].name, inputs[i].width, &wires->pins[i], error))
            return false;
    reset(bus);
    return true;
}

/* NULL past the last. */
static const tv_port *pin_at(const tv_bus *bus, uint32_t address) {
    const wires *wires = bus->state;
    return address / TV_LANES < TV_COUNT(inputs) ? wires->pins[address / TV_LANES] : NULL;
}

static void drive(tv_bus *bus, const tv_port *pin, const tv_word *word) {
    uint32_t bits = 0;
    for (unsigned lane = 0; lane < TV_LANES; lane++)
        bits |= tv_has_lane(word->lanes, lane) ? 0xFFU << 8 * lane : 0;
    bits &= (1U << tv_port_width(pin)) - 1;
    bus->on_write_issued(bus->context, word);
    tv_port_set(pin, (tv_port_get(pin) & ~bits) | (word->data & bits));
    tv_timeline_settle(bus->timeline);
    bus->on_write_answered(bus->context, word);
}

/* A read sees only what is being driven, so it does not count as one of the design's. */
static void check(tv_bus *bus, uint32_t driven, const tv_word *word) {
    for (unsigned lane = 0; lane < TV_LANES; lane++)
        if (!tv_has_lane(word->unknown, lane))
            tv_readback_check(bus->readback, bus->timeline->clock, word->address + lane,
                              tv_lane(word->data, lane), tv_lane(driven, lane));
}

static void send(tv_bus *bus, const tv_word *word) {
    const tv_port *pin = pin_at(bus, word->address);
    tv_timeline_run_until(bus->timeline, bus->timeline->now_ps + bus->period_ps);
    if (!word->write)
        check(bus, pin ? (uint32_t)tv_port_get(pin) : 0, word);
    else if (pin)
        drive(bus, pin, word);
}

static void rest(tv_bus *bus) {
    (void)bus;
}

const tv_bus_driver tv_overlay_inputs = {
    .name = "cpu",
    .attach = attach,
    .rest = rest,
    .send = send,
    .reset = reset,
};
