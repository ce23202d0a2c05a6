// SPDX-License-Identifier: MIT
// A window on a running simulation, which starts afresh whenever one of its sources changes.
#ifndef TV_LIVE_LIVE_H
#define TV_LIVE_LIVE_H

#include "base/buffer.h"
#include "live/event.h"
#include "verdict/result.h"

typedef struct tv_live tv_live;

typedef struct {
    unsigned x, y, frame; // the frame by its number, as in tv_live_annotate
} tv_click;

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
    bool closes_when_done; // when `simulate` ends in any way, rather than wait for a change
    const char *png;       // NULL, or where the last picture shown goes when the window closes
    const char *folder;    // for screenshots; NULL for the working directory
    void (*on_remark)(void *context, const char *text); // may be NULL; "saved hello-1.png"
    /* May be NULL. Runs in a process of its own, beside `simulate`, until it is done, a source
     * changes or the window closes. An error is only a remark. */
    bool (*on_click)(void *context, tv_live *live, tv_click click, tv_error *error);
} tv_live_setup;

/* Returns when the window is closed or on Ctrl-C, with the last verdict: TV_REFUSED if the last
 * build failed or the first did not finish. A hang (see tv_pool_heartbeat) or a crash is TV_FAILED.
 * Fails if there can be no window (no SDL2 in this build, or no display) or `png` is not written.
 */
bool tv_live_run(const tv_live_setup *setup, tv_result *last, tv_error *error);

// For `simulate`

/* A change to any of these files starts the simulation afresh. Call it before building, too.
 * Does nothing if `live` is NULL. */
void tv_live_watch(tv_live *live, const tv_list *paths);

/* The same for Verilog files and all that they name, as in `include and $readmemh, beside them or
 * in the -I folders among `flags`. A folder stands for whatever Verilog files it holds. */
void tv_live_watch_verilog(tv_live *live, const tv_list *sources, const tv_list *flags);

/* Shows a frame with the verdict so far. Waits as long as it takes to keep to `frame_rate`, and
 * while the user has paused. Returns false when the simulation is to end. A design that gives no
 * frames shows its verdict with a NULL picture. */
bool tv_live_show(tv_live *live, const tv_picture *picture, double frame_rate,
                  const tv_result *verdict);

/* With `takes_keys`: appends what was typed since the last call, as a VT100's keyboard sends it. */
void tv_live_take_keys(tv_live *live, tv_buffer *bytes);

/* Goes with the frames shown from now on. `legend` may be NULL, and must last. */
void tv_live_annotate(tv_live *live, unsigned frame, const tv_legend *legend);

/* Once a legend has been shown: appends, as tv_events, what has come since the last call. */
void tv_live_take_events(tv_live *live, tv_buffer *events);

/* For `on_click` too: a line for the title and for `on_remark`. */
void tv_live_remark(tv_live *live, const char *text);

/* Closes the window, as the user could. */
void tv_live_close(tv_live *live);

#endif
