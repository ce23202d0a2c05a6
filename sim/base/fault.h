// SPDX-License-Identifier: MIT
// What is wrong with a design. Any stage may find a fault, and any fault fails the run.
#ifndef TV_BASE_FAULT_H
#define TV_BASE_FAULT_H

#include "base/error.h"

#include <stddef.h>
#include <stdint.h>

typedef enum {
    TV_FAULT_NO_SYNC,
    TV_FAULT_H_TIMING,
    TV_FAULT_V_TIMING,
    TV_FAULT_POLARITY,
    TV_FAULT_LIT_IN_BLANKING,
    TV_FAULT_SHIFTED,
    TV_FAULT_MIRRORED,
    TV_FAULT_COLOUR,
    TV_FAULT_WRONG_CELL,
    TV_FAULT_READ_BACK,
    TV_FAULT_PROTOCOL,
    TV_FAULT_PIXELS,
    TV_FAULT_RESET,  // outputs not idle in reset, or the wrong latency after it
    TV_FAULT_HALTED, // the design hung, oscillated, crashed or called $finish or $stop
    TV_FAULT_ASSERTION,
    TV_FAULT_POWER_ON,  // it depends on a register that nothing sets
    TV_FAULT_GLITCH,    // a pin moves between the rising edges of the clock
    TV_FAULT_STRUCTURE, // it simulates well, and is unsound as hardware
    TV_FAULT_SYNTHESIS, // it is another design as a synthesiser reads it
    TV_FAULT_PIXEL_CLOCK,
    TV_FAULT_TMDS,   // a symbol, a lane or a pair that is not as DVI and HDMI have it
    TV_FAULT_TEXT,   // a scene expected other text on the screen
    TV_FAULT_EXPECT, // any other expectation of a scene with `design`
    TV_FAULT_KINDS,
} tv_fault_kind;

/* What code may ask of a fault beyond its kind. The message is for people alone. */
typedef enum {
    TV_BECAUSE_OF_KIND,     // the kind says all that is known
    TV_BECAUSE_NO_ENABLE,   // it never rises
    TV_BECAUSE_ENABLE_HIGH, // it does not fall
    TV_BECAUSE_ENABLE_SKEW, // against both the syncs and the picture
    TV_BECAUSE_SYNC_SKEW,   // the sync starts late or early, and all else is right
    TV_BECAUSE_OTHER_SIZES, // steady, but not as in the mode
    TV_BECAUSE_IRREGULAR,   // a line, frame or pulse is unlike the others
    TV_BECAUSE_OVERDUE,     // an edge never comes
    TV_BECAUSE_EARLY_PULSE, // between reset and the first pixel
    TV_BECAUSE_INTERLACE,
    TV_BECAUSE_OVERHANG,   // light reaches so far beyond the active area
    TV_BECAUSE_OF_A_GUESS, // so it never fails a run
} tv_fault_cause;

typedef struct {
    tv_fault_kind kind;
    uint64_t clock;    // the pixel clock where it first shows, counted from power-on
    char message[512]; // the numbers and the likely cause
    char place[512];   // where it first shows, expected and actual; may be empty
    tv_fault_cause cause;
    /* Of timing: the clocks too many or late (in the worst figure, if steady; the first time, if
     * irregular), and the clocks in a pixel or, for v-timing, a line. Both 0 if not measured. */
    int64_t off, unit;
    bool is_slight; // of timing or light: monitors put up with as much
} tv_fault;

/* Zero-initialise. Plain data, so it can cross a fork. */
typedef struct {
    size_t count;
    tv_fault items[16];
} tv_faults;

/* Adds a fault and returns it, for its place to be filled in. A full list replaces its last. */
tv_fault *tv_fault_add(tv_faults *faults, tv_fault_kind kind, uint64_t clock, const char *format,
                       ...) TV_PRINTF(4);

/* The same for a fault that has been made. */
void tv_fault_keep(tv_faults *faults, const tv_fault *fault);

/* Adds each of the others, unless one of the same kind, cause and size is there. The kind alone
 * would not do, since --slack may excuse one fault of a kind and not another. */
void tv_fault_merge(tv_faults *faults, const tv_faults *others);

/* Takes back those of one kind, which have turned out to follow from another. */
void tv_fault_drop(tv_faults *faults, tv_fault_kind kind);

bool tv_fault_has(const tv_faults *faults, tv_fault_kind kind);

/* As in the report: "h-timing". */
const char *tv_fault_name(tv_fault_kind kind);

#endif
