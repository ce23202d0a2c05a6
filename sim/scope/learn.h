// SPDX-License-Identifier: MIT
// Watches a signal start up, until it can say how long its lines and frames are.
#ifndef TV_SCOPE_LEARN_H
#define TV_SCOPE_LEARN_H

#include "monitor/sample.h"
#include "monitor/tally.h"

enum { TV_MAX_PIXEL_CLOCKS = 8 };

/* In clocks, all 0 if the sync is dead. It is then `positive` if it stays low. */
typedef struct {
    int64_t period, pulse;
    bool positive;
} tv_beat;

/* What a signal usually does. In clocks but for `height`; 0 where unknown. */
typedef struct {
    tv_beat h, v;
    int64_t line, frame;          // from the syncs, or else from the enable
    int64_t long_line;            // if lines are uneven; `line` is then the short one,
    double mean_line;             // and this is their mean
    int64_t width, height;        // of the enable
    int64_t strobe, strobe_width; // if the enable pulses once a pixel
    int64_t vsync_offset;         // from a leading edge of hsync to one of vsync
    uint64_t start;               // start-up is over from this clock on
    bool has_no_syncs;
} tv_figures;

/* Measurements between two leading edges of vsync. */
typedef struct {
    tv_tally h_level[2], h_period;
    tv_tally strobe, strobe_width, width, line, height, frame;
    uint64_t enabled_lines;
} tv_stretch;

/* Zero-initialise. */
typedef struct {
    uint64_t clock;
    tv_sample pins;
    tv_stretch stretch;
    tv_beat earlier_hsync;          // in the stretch before
    uint64_t h_edge[2], v_edges[6]; // into low and high; the latest first
    uint64_t lines, lines_since_vsync;
    uint64_t rise, fall, line_start, frame_start; // of the enable
    int64_t height;
    unsigned false_starts;
    bool done;
    tv_figures figures;      // once done
    bool has_no_syncs;       // set it first, if none are to be waited for
    uint64_t blanking_start; // before the frame that began at `frame_start`
} tv_learner;

/* The beat of a sync, from how long its low and high levels last. */
tv_beat tv_beat_of(const tv_tally *low, const tv_tally *high);

/* Returns how many samples it took: all of them, unless it is done. */
size_t tv_learn(tv_learner *learner, const tv_sample *samples, size_t count);

#endif
