// SPDX-License-Identifier: MIT
// A virtual monitor: pin samples in; lines, measured timing and timing faults out.
#ifndef TV_MONITOR_MONITOR_H
#define TV_MONITOR_MONITOR_H

#include "base/fault.h"
#include "monitor/mode.h"
#include "monitor/sample.h"

typedef struct tv_monitor tv_monitor;

/* One run of enabled clocks. A wrong design may give any y, and any length up to
 * TV_MODE_MAX_TOTAL pixels. The samples last only for the call. */
typedef struct {
    uint64_t clock; // of samples[0]
    unsigned y, length;
    bool cut; // by a reset or the end of the run, not by the design
    const tv_sample *samples;
} tv_scanline;

#ifndef tv_line // its released name, which serial/line.h may have taken
#define tv_line tv_scanline
#endif

typedef struct {
    tv_mode mode; // what the design should give
    /* Otherwise vsync must move with a line's first pixel, as in our cores, and the syncs must
     * idle from reset to the first pixel. */
    bool any_vsync_convention;
    unsigned clocks_per_pixel; // 0 means 1. Lengths and light are in clocks all the same
    uint64_t longer_line;      // in clocks, if lines are known to last longer than in the mode
    void (*on_line)(void *context, const tv_scanline *line);
    /* After a frame's last line, as soon as the enable has stayed low for longer than a line. */
    void (*on_frame)(void *context);
    void *context;
} tv_monitor_setup;

/* As measured. Where a quantity varies it is the commonest value; where unknown, 0. */
typedef struct {
    tv_axis h, v;
    /* Light in blanking: how many clocks it reaches past the end and ahead of the start of active
     * lines, up to half the horizontal blanking each, and whether there is any further out. */
    unsigned lit_after, lit_before;
    bool lit_elsewhere;
    bool h_is_assumed, v_is_assumed; // no enable and no light pins down the active size and porches
} tv_timing;

tv_monitor *tv_monitor_create(const tv_monitor_setup *setup);
void tv_monitor_free(tv_monitor *monitor);

/* Feeds consecutive pin samples, the first of which is from pixel clock number `clock`. */
void tv_monitor_feed(tv_monitor *monitor, uint64_t clock, const tv_sample *samples, size_t count);

/* The design was reset: hands over any part of a line, and measures nothing across the break.
 * The next enabled clock starts line 0. Samples from within reset are not to be fed. */
void tv_monitor_break(tv_monitor *monitor);

/* Adds each independent timing, polarity and blanking fault so far, once. The run may go on. */
void tv_monitor_judge(const tv_monitor *monitor, tv_timing *timing, tv_faults *faults);

/* A break, then the same. */
void tv_monitor_finish(tv_monitor *monitor, tv_timing *timing, tv_faults *faults);

#endif
