// SPDX-License-Identifier: MIT
// Says what may have run out, when a tool fails in words of its own.
#ifndef TV_BASE_SHORTAGE_H
#define TV_BASE_SHORTAGE_H

#include "base/error.h"

/* Adds a line to an error that has no known cause: for each limit of this process on memory or
 * files, and if the disk of `folder` is full. `folder` may be NULL. Returns false. */
bool tv_shortage_explain(const char *folder, tv_error *error);

#endif
