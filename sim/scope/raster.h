// SPDX-License-Identifier: MIT
// Follows a signal with no data enable: lines run from one hsync to the next.
#ifndef TV_SCOPE_RASTER_H
#define TV_SCOPE_RASTER_H

#include "monitor/monitor.h"
#include "scope/area.h"
#include "scope/film.h"

/* The picture's place, in an extent's units, and its size in pixels. */
typedef struct {
    int64_t x, y;
    unsigned width, height;
} tv_window;

typedef struct {
    tv_film *film;
    tv_monitor *monitor; // hears of the syncs only
    tv_sample syncs;
    bool started;

    uint64_t line_start; // 0 before the first
    tv_sample *line;     // what earlier feeds gave of it
    size_t held;

    uint64_t top, next_top; // the first pixel of vsync's first line; 0 if none
    uint64_t origin;        // the first `top`
    bool in_step;           // the frame before this one had the usual length
    tv_extent columns, rows, frame_rows;

    tv_window window;
    bool fixed;        // the window of an unknown mode has been chosen
    bool lit, spoiled; // this picture has light; its window has moved since
} tv_raster;

void tv_raster_start(tv_raster *raster, tv_film *film, tv_monitor_setup setup);
void tv_raster_feed(tv_raster *raster, uint64_t clock, const tv_sample *samples, size_t count);

/* The lines that have been lit. */
tv_extent tv_raster_rows(const tv_raster *raster);

#endif
