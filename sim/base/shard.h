// SPDX-License-Identifier: MIT
// Splits a list of work among machines, so that each item is done exactly once.
#ifndef TV_BASE_SHARD_H
#define TV_BASE_SHARD_H

#include "base/error.h"

#include <stddef.h>

enum { TV_MAX_SHARDS = 1000000 };

/* Shard `number` of `count`, from 1. Zero-initialised, it is the whole list. */
typedef struct {
    unsigned number, count;
} tv_shard;

/* Reads "I/N". After an error, *shard is as it was. */
bool tv_shard_parse(const char *text, tv_shard *shard, tv_error *error);

/* Whether it has the item at `index`, from 0. Items are dealt in turn, as neighbours tend to cost
 * the same. */
bool tv_shard_has(tv_shard shard, size_t index);

#endif
