// SPDX-License-Identifier: MIT
// Follows a signal that has a data enable: the monitor finds its lines and its light.
#ifndef TV_SCOPE_ENABLED_H
#define TV_SCOPE_ENABLED_H

#include "monitor/monitor.h"
#include "scope/film.h"

typedef struct {
    tv_film *film;
    tv_monitor *monitor;
    bool open;        // the first frame has begun, so the enable is let through
    int64_t idle;     // until then: clocks since the enable was high
    int64_t held;     // clocks for which a strobe still counts
    int64_t phase;    // the clock of a pixel at which colour changes, or -1
    size_t sample_at; // the clock of a pixel that goes into the picture
    uint64_t first_pixel;
} tv_enabled;

/* Fills in the callbacks of the monitor's setup, and creates it. */
void tv_enabled_start(tv_enabled *enabled, tv_film *film, tv_monitor_setup setup);
void tv_enabled_feed(tv_enabled *enabled, uint64_t clock, const tv_sample *samples, size_t count);

#endif
