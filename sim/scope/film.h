// SPDX-License-Identifier: MIT
// The picture being captured, and the last whole one.
#ifndef TV_SCOPE_FILM_H
#define TV_SCOPE_FILM_H

#include "scope/lock.h"
#include "scope/scope.h"

/* Zero-initialise, but for `setup` and `lock`. */
typedef struct {
    const tv_scope_setup *setup;
    const tv_lock *lock;
    tv_picture next, last;
    unsigned rows; // of `next` that are filled in
    unsigned frames;
    uint64_t pixels;
} tv_film;

/* Starts the next picture afresh. */
void tv_film_begin(tv_film *film, unsigned width, unsigned height);

/* Takes row y from `count` samples, the first of which is pixel 0. What is missing is black. */
void tv_film_row(tv_film *film, unsigned y, const tv_sample *samples, size_t count);

/* Hands over the picture, whose first pixel was at `clock`. */
void tv_film_end(tv_film *film, uint64_t clock);
void tv_film_free(tv_film *film);

#endif
