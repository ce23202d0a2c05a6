// SPDX-License-Identifier: MIT
// Holds an engine's frames to a picture, in the levels that the design's pins can give.
#ifndef TV_CHECK_PICTURE_H
#define TV_CHECK_PICTURE_H

#include "check/check.h"
#include "check/expect.h"

typedef struct {
    tv_engine *engine;
    tv_expect_setup setup;
    tv_expectation *expectation; // NULL while nothing is expected
} tv_picture_checker;

/* With no expectation yet. */
tv_picture_checker tv_picture_checker_for(const tv_check_setup *setup, tv_engine *engine);

/* As a checker's, of a context that starts with a tv_picture_checker. */
void tv_picture_judge(void *context, tv_result *result);
void tv_picture_release(void *context);

#endif
