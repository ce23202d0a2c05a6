// SPDX-License-Identifier: MIT
// Some neighbouring bits of a port.
#ifndef TV_INPUT_PINS_H
#define TV_INPUT_PINS_H

#include "dut/dut.h"

typedef struct {
    const tv_port *port;
    unsigned low, width; // `low` counts from 0, whatever the port's range
    char name[256];      // as the user wrote it
} tv_pins;

static inline uint64_t tv_pins_all(const tv_pins *pins) {
    return UINT64_MAX >> (64 - pins->width);
}

static inline uint64_t tv_pins_get(const tv_pins *pins) {
    return tv_port_get(pins->port) >> pins->low & tv_pins_all(pins);
}

/* Takes effect at the next settle or run. */
static inline void tv_pins_set(const tv_pins *pins, uint64_t value) {
    const uint64_t others = tv_port_get(pins->port) & ~(tv_pins_all(pins) << pins->low);
    tv_port_set(pins->port, others | value << pins->low);
}

#endif
