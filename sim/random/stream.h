// SPDX-License-Identifier: MIT
// Turns a seed into bytes for the terminal.
#ifndef TV_RANDOM_STREAM_H
#define TV_RANDOM_STREAM_H

#include "base/buffer.h"
#include "base/random.h"

/* Appends a sequence or some text. Unless `wild`, it is whole, and means to libvterm what it means
 * to the terminal, provided that an ESC 7 came first. */
void tv_stream_move(tv_random *random, bool wild, tv_buffer *bytes);

/* Adds the lines of a seed's scene: an odd seed's bytes go to libvterm verbatim, and an even seed's
 * are wild. */
void tv_stream_steps(uint32_t seed, tv_list *steps);

#endif
