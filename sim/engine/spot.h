// SPDX-License-Identifier: MIT
// Finds when a pixel of a frame is on the pins.
#ifndef TV_ENGINE_SPOT_H
#define TV_ENGINE_SPOT_H

#include "engine/job.h"

enum { TV_LAST_SPOT_FRAME = 100000 };

/* Reads "X,Y" or "X,Y,FRAME". */
bool tv_spot_parse(const char *text, tv_spot *spot, tv_error *error);

/* Plays the job again, and runs on if the frame has not come by its end. Sets the spot's frame if
 * it has none, and the excerpt to the lines around the pixel. `draft` is a file to scribble in. */
bool tv_spot_find(const tv_job *job, const tv_result *result, const char *draft, tv_spot *spot,
                  tv_excerpt *excerpt, tv_error *error);

#endif
