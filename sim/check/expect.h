// SPDX-License-Identifier: MIT
// Holds a design's frames against a picture, and says how they differ.
#ifndef TV_CHECK_EXPECT_H
#define TV_CHECK_EXPECT_H

#include "scope/scope.h"
#include "verdict/mismatch.h"

typedef struct tv_expectation tv_expectation;

typedef struct {
    const tv_picture *picture;
    const char *name; // of its file
    unsigned bits[3]; // the design's blue, green and red: 0 to 8 each
    bool still;       // once the picture has appeared it must stay; or else the last frame counts
    bool has_enable;  // the active area is the design's own, and not found from its syncs
    const tv_mode *mode; // what the user demands, or NULL
} tv_expect_setup;

tv_expectation *tv_expect_create(const tv_expect_setup *setup);
void tv_expect_free(tv_expectation *expectation);

/* A colour as pins of so many bits give it, or as it is if they cannot. */
uint32_t tv_expect_colour(const tv_expect_setup *setup, uint32_t colour);

/* Takes a copy of the frame before the first, which is not judged but may explain tearing. */
void tv_expect_after(tv_expectation *expectation, const tv_picture *previous);

void tv_expect_frame(tv_expectation *expectation, const tv_frame *frame);

/* Whether the last frame was the picture. */
bool tv_expect_is_met(const tv_expectation *expectation);

/* `result` holds the verdict on the signal. Adds what is wrong with the picture, unless that
 * follows from it, and drops what follows from the picture's fault. */
void tv_expect_judge(tv_expectation *expectation, tv_result *result);

/* The frame that counts against the design, if there is one of the picture's size; or NULL. */
const tv_mismatch *tv_expect_difference(const tv_expectation *expectation);

/* The same, as two pictures. In released/expect.c. */
bool tv_expect_mismatch(const tv_expectation *expectation, const tv_picture **expected,
                        const tv_picture **actual);

#endif
