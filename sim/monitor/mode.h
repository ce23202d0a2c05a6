// SPDX-License-Identifier: MIT
// Video modes: the standard table, and X11 modelines.
#ifndef TV_MONITOR_MODE_H
#define TV_MONITOR_MODE_H

#include "base/error.h"

#include <stddef.h>

enum { TV_MODE_MAX_TOTAL = 4096 };

/* In pixels along a line, in lines down a frame. */
typedef struct {
    unsigned active, front_porch, sync, back_porch;
    bool positive; // idles low and pulses high
} tv_axis;

typedef struct {
    char name[32]; // "640x480@60"
    double mhz;
    tv_axis h, v;
} tv_mode;

/* The table begins with these, whose near misses are recognised. The first is the default. */
extern const tv_mode tv_modes[];
extern const size_t tv_mode_count;
/* Then come these, recognised by exact syncs. The rest are recognised only if all is exact. */
extern const tv_mode tv_further_modes[];
extern const size_t tv_further_mode_count;

/* A row of the whole table, by its number or as the first with this very timing; or NULL. */
const tv_mode *tv_mode_at(size_t i);
const tv_mode *tv_mode_with(const tv_axis *h, const tv_axis *v);

/* Whether it has the size of a panel, which takes a wide range of rates and porches. */
bool tv_mode_is_panel(const tv_mode *mode);

static inline unsigned tv_axis_total(const tv_axis *axis) {
    return axis->active + axis->front_porch + axis->sync + axis->back_porch;
}

/* Reads a name from the table or an X11 modeline. */
bool tv_mode_parse(const char *text, tv_mode *mode, tv_error *error);

/* The same, as a tv_option's `parse`. */
bool tv_mode_option(const char *text, void *mode, tv_error *error);

#endif
