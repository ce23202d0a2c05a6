// SPDX-License-Identifier: MIT
// Turns a seed into a scene for the terminal.
#ifndef TV_RANDOM_STREAM_H
#define TV_RANDOM_STREAM_H

#include "terminal/moves.h"

/* Adds the lines of a seed's scene: an odd seed's bytes go to libvterm verbatim, and an even seed's
 * are wild. */
void tv_stream_steps(uint32_t seed, tv_list *steps);

#endif
