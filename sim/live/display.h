// SPDX-License-Identifier: MIT
// The window, as tvram sees it. It is another program, so that tvram itself needs no SDL.
#ifndef TV_LIVE_DISPLAY_H
#define TV_LIVE_DISPLAY_H

#include "base/process.h"
#include "live/channel.h"

typedef struct {
    tv_process process;
    int channel;
    tv_slot *slots;
} tv_pane;

/* Returns once the window is open. */
bool tv_pane_open(tv_pane *display, tv_error *error);
void tv_pane_close(tv_pane *display);

#endif
