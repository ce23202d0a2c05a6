// SPDX-License-Identifier: MIT
// Prepares a signal below the top to be driven from outside.
#ifndef TV_MEND_STEERABLE_H
#define TV_MEND_STEERABLE_H

#include "project/project.h"

typedef struct {
    char module[256]; // that declares it; "*" if the path could not be followed
    bool is_register; // it is assigned with <=
} tv_steerable;

/* Verilator merges an instance's input with whatever drives it. So in a copy of the source, the
 * module gets a signal of its own for that input, named with TV_STAND_IN. */
bool tv_make_steerable(tv_project *project, const char *path, tv_steerable *signal,
                       tv_error *error);

#endif
