// SPDX-License-Identifier: MIT
// An animated GIF that loops for ever, written a picture at a time.
#ifndef TV_VIEW_GIF_H
#define TV_VIEW_GIF_H

#include "base/error.h"
#include "monitor/sample.h"

#include <stdio.h>

typedef struct tv_gif tv_gif;

/* False, with what to do, if this build lacks giflib. The rest may then not be called. */
bool tv_gif_is_available(tv_error *error);

/* Whether all was written is for the caller to ask of `file`. */
tv_gif *tv_gif_open(FILE *file, unsigned width, unsigned height);

/* Shows a picture of that size from so many seconds after the first. One that a browser could not
 * show for its true time gives way to the next. */
void tv_gif_add(tv_gif *gif, const tv_picture *picture, double seconds);

/* Ends the last picture at that time. There must have been one. */
void tv_gif_close(tv_gif *gif, double seconds);

#endif
