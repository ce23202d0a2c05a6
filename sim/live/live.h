// SPDX-License-Identifier: MIT
// A window on a running simulation, which starts afresh whenever one of its sources changes.
#ifndef TV_LIVE_LIVE_H
#define TV_LIVE_LIVE_H

#include "base/buffer.h"
#include "verdict/result.h"

typedef struct tv_live tv_live;

typedef struct {
    const char *name; // for the title and for screenshots
    /* Runs in a process of its own, at the start and after each change: reads and builds everything
     * anew, then shows frames until tv_live_show says to stop. On bad input, such as a compile
     * error, it returns false; the window says so and waits for the next change. */
    bool (*simulate)(void *context, tv_live *live, tv_error *error);
    /* In the caller's process, when there is something new to print: an error, or else a verdict
     * that differs from the last. */
    void (*on_news)(void *context, const tv_result *result);
    void *context;
    bool takes_keys; // typing goes to the simulation, so the window's own keys need Ctrl+Shift
} tv_live_setup;

/* Returns when the window is closed, with the last verdict: TV_REFUSED if the last build failed.
 * Fails if there can be no window: no SDL2 in this build, or no display. */
bool tv_live_run(const tv_live_setup *setup, tv_result *last, tv_error *error);

// For `simulate`

/* A change to any of these files starts the simulation afresh. Call it before building, too. */
void tv_live_watch(tv_live *live, const tv_list *paths);

/* Shows a frame with the verdict so far. Waits as long as it takes to keep to `frame_rate`, and
 * while the user has paused. Returns false when the simulation is to end. A design that gives no
 * frames shows its verdict with a NULL picture. */
bool tv_live_show(tv_live *live, const tv_picture *picture, double frame_rate,
                  const tv_result *verdict);

/* With `takes_keys`: appends what was typed since the last call, as a VT100's keyboard sends it. */
void tv_live_take_keys(tv_live *live, tv_buffer *bytes);

/* Closes the window, as the user could. */
void tv_live_close(tv_live *live);

#endif
