// SPDX-License-Identifier: MIT
// Says what is wrong with the picture and the reads, and drops faults that only follow from that.
#ifndef TV_DIAGNOSIS_DIAGNOSE_H
#define TV_DIAGNOSIS_DIAGNOSE_H

#include "verdict/compare.h"
#include "verdict/readback.h"

/* A steady frame, and what was in memory for it. */
typedef struct {
    const tv_picture *picture; // NULL if no whole frame came
    const uint8_t *written;
    const uint8_t *read; // NULL unless all of it was read back
} tv_exhibit;

typedef struct {
    const tv_golden *golden;
    const tv_screen *screen;
    const tv_timing *timing;
    const tv_mismatch *mismatch;
    const tv_readback *readback;
    tv_exhibit probe, last; // of the probe scene, and of the scene's end; either may be all zero
    const tv_exhibit *swatches; // NULL, or `probe` and then its glyphs in other colours
    size_t swatch_count;
} tv_findings;

/* `faults` holds the monitor's. Adds at least one if a pixel or a read was wrong, unless a fault
 * that is there accounts for it. Returns the clocks by which the picture trails pixel_en. */
int tv_diagnose(const tv_findings *findings, tv_faults *faults);

/* Only says that they were wrong, and where: for when the cause does not matter. */
void tv_diagnose_briefly(const tv_findings *findings, tv_faults *faults);

/* Appends "LABEL 'A' in #AAAAAA on #000000" to the fault's place. */
void tv_describe_cell(tv_fault *fault, const char *label, tv_cell cell, bool with_colours);

/* For a console whose memory cannot be probed. If every wrong cell of the frame is a glyph of the
 * font in two colours, with or without the cursor, adds a fault that says how they differ and
 * returns true. */
bool tv_explain_cells(const tv_screen *screen, const tv_mismatch *mismatch, tv_faults *faults);

#endif
