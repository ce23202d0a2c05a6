// SPDX-License-Identifier: MIT
// Judges a video signal of which nothing is known but its pins. Finds the pixel rate, the mode and
// the active area, then holds every sample against them.
#ifndef TV_SCOPE_SCOPE_H
#define TV_SCOPE_SCOPE_H

#include "base/buffer.h"
#include "verdict/result.h"

typedef struct tv_scope tv_scope;

typedef tv_frame tv_scope_frame; // its released name

/* Every clock here, and in the faults, is one of the design's, counted from the first sample. */
typedef struct {
    const tv_mode *mode; // what the user demands, or NULL
    bool has_enable;
    bool enable_blanks; // the display ignores colour while the enable is low, as a panel does
    double clock_mhz;   // of the design's clock, or 0 if unknown
    unsigned frames;    // the least number of whole frames to check; 0 for as few as will do
    void (*on_frame)(void *context, const tv_frame *frame); // may be NULL
    void *context;
    bool has_no_syncs; // lines and frames are the enable's, as on a panel in DE mode
} tv_scope_setup;

tv_scope *tv_scope_create(const tv_scope_setup *setup);
void tv_scope_free(tv_scope *scope);

/* Feeds consecutive samples, one for each clock since reset ended. Memory stays bounded. */
void tv_scope_feed(tv_scope *scope, const tv_sample *samples, size_t count);

/* Whether it has seen enough for a verdict, or has given up waiting for a sync. Feeding may go on.
 */
bool tv_scope_has_enough(const tv_scope *scope);

/* The last whole frame, or NULL. */
const tv_picture *tv_scope_picture(const tv_scope *scope);

/* Frames a second at the design's own clock, or 0 while unknown. */
double tv_scope_frame_rate(const tv_scope *scope);

/* The design's clock: as given, or else as the mode implies; 25.175 failing both. */
double tv_scope_clock_mhz(const tv_scope *scope);

/* The verdict on all that was fed so far; cheap enough to ask for every frame. Sets the result's
 * mode, clocks_per_pixel, frames, clocks, pixels, timing and faults, and adds to its warnings. */
void tv_scope_judge(const tv_scope *scope, tv_result *result);

/* Appends the measured timing in words, as whole lines. */
void tv_scope_describe(const tv_scope *scope, tv_buffer *text);

#endif
