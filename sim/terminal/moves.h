// SPDX-License-Identifier: MIT
// Random bytes for the terminal.
#ifndef TV_TERMINAL_MOVES_H
#define TV_TERMINAL_MOVES_H

#include "base/buffer.h"
#include "base/random.h"

/* Appends a sequence or some text. Unless `wild`, it is whole, and means to libvterm what it means
 * to the terminal, provided that an ESC 7 came first. */
void tv_stream_move(tv_random *random, bool wild, tv_buffer *bytes);

/* Appends what fills a row, counted from 0, with random letters, so that any shift shows. */
void tv_stream_row(tv_random *random, unsigned row, tv_buffer *bytes);

#endif
