// SPDX-License-Identifier: MIT
// A design as a synthesiser reads it: SYNTHESIS defined, and translate_off text dropped.
#ifndef TV_STRUCTURE_SYNTHESIS_H
#define TV_STRUCTURE_SYNTHESIS_H

#include "dut/design.h"

/* How a fault of this kind begins. */
#define TV_AS_SYNTHESISED                                                                          \
    "as a synthesiser reads it (SYNTHESIS defined, translate_off text dropped)"

/* Blanks what lies between the comments that turn translation off and on, and keeps its lines. */
void tv_drop_untranslated(char *text);

/* Copies a design as a synthesiser reads it. `library` is the design's own. `read` needs
 * tv_design_free, even after an error. */
bool tv_synthesis_design(const tv_design *design, const char *library, tv_design *read,
                         tv_error *error);

/* Whether the sources of a library have any text for only one of the two readers. */
bool tv_synthesis_may_differ(const char *library);

/* Builds that design, and returns its library (release with free()). If it cannot be built, or the
 * macro alone brings in a vendor's primitive, returns NULL and says so in `notes`, which may be
 * NULL. */
char *tv_synthesis_build(const tv_design *design, const char *library, tv_warnings *notes);

#endif
