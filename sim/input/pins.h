// SPDX-License-Identifier: MIT
// Some neighbouring bits of a port.
#ifndef TV_INPUT_PINS_H
#define TV_INPUT_PINS_H

#include "dut/dut.h"

typedef struct {
    const tv_port *port;
    unsigned low, width; // `low` counts from 0, whatever the port's range
    char name[256];      // as the user wrote it
    /* For a signal below the top: which of its bits are forced, and to what. */
    const tv_port *forcing, *forced;
    bool is_register;
} tv_pins;

static inline uint64_t tv_pins_all(const tv_pins *pins) {
    return pins->width < 64 ? (UINT64_C(1) << pins->width) - 1 : UINT64_MAX;
}

static inline uint64_t tv_pins_get(const tv_pins *pins) {
    const uint64_t forcing = pins->forcing ? tv_port_get(pins->forcing) : 0;
    const uint64_t forced = forcing ? tv_port_get(pins->forced) & forcing : 0;
    return ((tv_port_get(pins->port) & ~forcing) | forced) >> pins->low & tv_pins_all(pins);
}

/* Sets these bits of any port that is as wide as theirs. */
static inline void tv_pins_put(const tv_pins *pins, const tv_port *port, uint64_t value) {
    const uint64_t others = tv_port_get(port) & ~(tv_pins_all(pins) << pins->low);
    tv_port_set(port, others | value << pins->low);
}

/* Takes effect at the next settle or run. */
static inline void tv_pins_set(const tv_pins *pins, uint64_t value) {
    tv_pins_put(pins, pins->forcing ? pins->forced : pins->port, value);
    if (pins->forcing)
        tv_pins_put(pins, pins->forcing, tv_pins_all(pins));
}

/* Gives a signal below the top back to the design. A register keeps the value that it was held at.
 * A net is left alone: Verilator may not work it out again until what drives it changes. */
static inline void tv_pins_release(const tv_pins *pins) {
    if (pins->is_register)
        tv_pins_put(pins, pins->port, tv_pins_get(pins));
    tv_pins_put(pins, pins->forcing, 0);
}

#endif
