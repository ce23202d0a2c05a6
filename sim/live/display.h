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
} tv_display;

/* Returns once the window is open. */
bool tv_display_open(tv_display *display, tv_error *error);
void tv_display_close(tv_display *display);

#endif
