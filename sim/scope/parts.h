// SPDX-License-Identifier: MIT
// The inside of a scope, private to this folder.
#ifndef TV_SCOPE_PARTS_H
#define TV_SCOPE_PARTS_H

#include "monitor/record.h"
#include "scope/lock.h"
#include "scope/scope.h"

// film.c: the picture being captured, and the last whole one.

/* Zero-initialise, but for `setup` and `lock`. */
typedef struct {
    const tv_scope_setup *setup;
    const tv_lock *lock;
    tv_picture next, last;
    unsigned rows; // of `next` that are filled in
    unsigned frames;
    uint64_t pixels;
    uint64_t *row_clocks; // of `next`
} tv_film;

/* Starts the next picture afresh. */
void tv_film_begin(tv_film *film, unsigned width, unsigned height);

/* Takes row y from `count` samples, the first of which is pixel 0. What is missing is black. */
void tv_film_row(tv_film *film, unsigned y, uint64_t clock, const tv_sample *samples, size_t count);

/* Hands over the picture, whose first pixel was at `clock`. */
void tv_film_end(tv_film *film, uint64_t clock);
void tv_film_free(tv_film *film);

// area.c: where the active area lies when there is no enable, given where there has been light.

/* Clocks from hsync's leading edge, or lines from the first of vsync. Empty if `to` is 0. */
typedef struct {
    int64_t from, to;
    uint64_t from_clock, to_clock; // when the light first reached so far
} tv_extent;

typedef struct {
    int64_t start;         // in the extent's units
    int64_t before, after; // how far light lies outside, in pixels or lines
    bool is_measured;      // light fills the mode's active size exactly
} tv_placement;

void tv_extent_merge(tv_extent *extent, const tv_extent *more);

/* From hsync's leading edge to the first pixel, as the mode has it. */
int64_t tv_first_pixel(const tv_lock *lock);

/* tv_vsync_phase for this signal, with the pixels where the mode has them. */
int64_t tv_raster_phase(const tv_lock *lock);

tv_placement tv_place_columns(const tv_lock *lock, const tv_extent *light);
tv_placement tv_place_rows(const tv_lock *lock, const tv_extent *light);

// enabled.c: follows a signal that has a data enable: the monitor finds its lines and its light.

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

// raster.c: follows a signal with no data enable: lines run from one hsync to the next.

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

// wording.c: what the scope says that the monitor has no words for.

/* With an enable: names the options that would excuse its faults. */
void tv_say_enable_options(tv_faults *faults);

/* With no enable: adds the fault for light outside the active area, if there is any. */
void tv_say_stray_light(const tv_raster *raster, tv_result *result);

/* With no enable: gives each fault its frame, line and x. */
void tv_say_places(const tv_raster *raster, tv_faults *faults);

/* Adds the fault for a vsync that runs at the rate of lines. */
void tv_say_swapped(const tv_lock *lock, tv_faults *faults);

/* Adds the fault for a run that ended before its first whole frame. */
void tv_say_no_frame(const tv_learner *learner, uint64_t clocks, tv_faults *faults);

/* Has each fault of steady timing say what the signal is, instead of the mode demanded. */
void tv_say_other_mode(const tv_lock *lock, const tv_timing *timing, tv_wording *wording);

/* If vsync comes every so many lines and a half, that is the one fault of vertical timing. */
void tv_say_interlace(const tv_lock *lock, tv_faults *faults);

/* Names the cause if vsync is a line late for moving `phase` clocks from a line's start. */
void tv_say_late_vsync(const tv_lock *lock, int64_t phase, tv_wording *wording);

/* Names the cause if hsync's only long waits lie in vertical blanking. */
void tv_say_resting_hsync(const tv_scope *scope, const tv_level_record *hsync,
                          const tv_timing *timing, tv_wording *wording);

typedef struct {
    tv_beat beat;
    bool moved;
    bool is_assumed; // its active size and porches
} tv_sync_news;

/* Each appends a line. A sync's `news` stands in where its axis was not measured. */
void tv_say_mode(const tv_result *result, bool is_other, double mhz, double frame_rate,
                 bool clock_given, tv_buffer *text);
void tv_say_sync(const char *name, const char *unit, const tv_axis *axis, const tv_sync_news *news,
                 tv_buffer *text);

// The whole, which scope.c feeds and verdict.c reads.

struct tv_scope {
    tv_scope_setup setup;
    tv_mode demanded;
    uint64_t clock;

    tv_learner learner;
    tv_sample *tape; // the samples so far, to be judged once there is a lock; NULL if too many
    size_t tape_capacity;

    tv_lock lock; // from here on, once the learner is done
    tv_film film;
    tv_enabled enabled;
    tv_raster raster;
    tv_monitor *monitor; // of whichever of those two is in use
    tv_monitor_setup monitor_setup;
};

#endif
