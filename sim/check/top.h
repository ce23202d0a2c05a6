// SPDX-License-Identifier: MIT
// Picks the top module among the given files.
#ifndef TV_CHECK_TOP_H
#define TV_CHECK_TOP_H

#include "project/project.h"

/* Sets the project's top to the unused module that looks most like a video output. */
bool tv_choose_top(tv_project *project, tv_error *error);

#endif
