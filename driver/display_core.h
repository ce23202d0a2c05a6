// SPDX-License-Identifier: MIT
// What the driver needs of each core.
#ifndef TV_DISPLAY_CORE_H
#define TV_DISPLAY_CORE_H

#include "display.h"
#include "display_bus.h"

struct tv_display_core {
    void (*colours)(tv_display *display, uint32_t foreground, uint32_t background);
    void (*clear)(tv_display *display);
    void (*put)(tv_display *display, unsigned column, unsigned row, uint8_t code);

    // The rest may be null.
    void (*open)(tv_display *display);
    void (*scroll)(tv_display *display);
    void (*place_cursor)(tv_display *display, unsigned column, unsigned row);
    void (*show_cursor)(tv_display *display, bool shown);
};

static inline uint32_t read_register(const tv_display *display, unsigned offset) {
    return tv_display_bus_read(display->base + offset, 4);
}

static inline void write_register(const tv_display *display, unsigned offset, uint32_t value) {
    tv_display_bus_write(display->base + offset, 4, value);
}

#endif
