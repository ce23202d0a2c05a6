// SPDX-License-Identifier: MIT
// A signal generator for the scope's tests: other people's designs, in all their styles.
#ifndef TV_UNIT_STRANGER_H
#define TV_UNIT_STRANGER_H

#include "base/random.h"
#include "scope/scope.h"

typedef enum { NO_ENABLE, STEADY, STROBE } stranger_enable;
typedef enum { FULL, DARK, SPRITE, BARS, CONTENTS } stranger_content;

/* All zero but `mode` and `pixel` is a plain, right design with a fully lit picture. */
typedef struct {
    tv_mode mode;
    unsigned pixel; // clocks in one
    stranger_enable enable;
    stranger_content content;
    int vsync_at;               // pixels after the first pixel of its line
    int sync_skew, colour_skew; // clocks late
    uint64_t start;             // clocks into a frame at power-on
    uint64_t garbage;           // clocks of noise after power-on
    uint64_t mishap;            // the clock at which
    tv_sample glitch, stuck;    // these pins flip once, and these go low for good
} stranger;

/* Right, in a random style. */
stranger stranger_random(const tv_mode *mode, unsigned pixel, tv_random *random);

uint64_t stranger_frame_clocks(const stranger *design);

/* At least a pixel away from the active area. */
bool stranger_is_deep_in_blanking(const stranger *design, uint64_t clock);

/* Whether the design showed this very picture at the frame's clock. */
bool stranger_shows(const stranger *design, const tv_scope_frame *frame);

/* Feeds a new scope, in pieces of random sizes, until it has enough, and takes its verdict. */
tv_scope *stranger_run(const stranger *design, const tv_scope_setup *setup, tv_random *random,
                       tv_result *result);

#endif
