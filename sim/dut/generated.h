// SPDX-License-Identifier: MIT
// Looks through the C++ that Verilator wrote, before it is compiled.
#ifndef TV_DUT_GENERATED_H
#define TV_DUT_GENERATED_H

#include "dut/build.h"

typedef struct {
    bool has_large_local; // an array that could overflow the stack
    char embedded_c[512]; // the first C of the design's own, as "file:line: $c"; or empty
} tv_generated;

/* Also takes out the design's own $dumpvars, which would act only in the run for a waveform. */
bool tv_generated_review(const tv_scratch *scratch, tv_generated *found, tv_error *error);

#endif
