// SPDX-License-Identifier: MIT
// What Verilator's reading of a design showed, kept beside its library.
#ifndef TV_DUT_REMARKS_H
#define TV_DUT_REMARKS_H

#include "dut/build.h"

/* Zero-initialise. */
typedef struct {
    tv_list flaws;                        // as from tv_flaw_add
    tv_list inputs;                       // every file that was read
    bool mentions_macro, mentions_pragma; // SYNTHESIS; translate_off
} tv_remarks;

typedef enum {
    TV_FLAW_LATCH,
    TV_FLAW_TWO_DRIVERS,
    TV_FLAW_DECODED_SYNC,
    TV_FLAW_MADE_CLOCK,
    TV_FLAW_CROSSING,
    TV_FLAW_DECODED_RESET,
    TV_FLAW_KINDS,
} tv_flaw;

/* Adds a line: a key that any tool's report of this flaw shares, a tab, and the message. `place` is
 * "file:line". `detail` ends the sentence that the flaw's own words begin. */
void tv_flaw_add(tv_list *flaws, tv_flaw flaw, const char *place, const char *signal,
                 const char *detail);

/* Notes them in the scratch folder, from what Verilator printed and the files that it read. */
bool tv_remarks_draft(const tv_scratch *scratch, const char *output, const tv_list *inputs,
                      tv_error *error);

/* Puts that draft beside the library. */
bool tv_remarks_keep(const tv_scratch *scratch, const char *library, tv_error *error);

bool tv_remarks_read(const char *library, tv_remarks *remarks, tv_error *error);
void tv_remarks_free(tv_remarks *remarks);

/* Appends the sources with macros and includes expanded, and `line directives. In verilate.c. */
bool tv_preprocess(const tv_design *design, tv_scratch *scratch, tv_buffer *text, tv_error *error);

#endif
