// SPDX-License-Identifier: MIT
// Verilator's errors and warnings, each with a kind and a place.
#ifndef TV_DUT_COMPLAINTS_H
#define TV_DUT_COMPLAINTS_H

#include "base/buffer.h"

/* A module that is set aside has this before its name, so that Verilator misses it. */
#define TV_LACKING "tvram_lacks_"

/* The comment says what the `subject` holds. */
typedef enum {
    TV_SAID_OTHER,
    TV_SAID_SYNTAX,
    TV_SAID_NULL_PORT,
    TV_SAID_BAD_PIN,
    TV_SAID_WIRE_IN_ALWAYS,    // the signal
    TV_SAID_MIXED_ASSIGNMENTS, // the signal
    TV_SAID_DECLARED_TWICE,    // the signal
    TV_SAID_NAME_TAKEN,        // the instance or block
    TV_SAID_NO_MACRO,          // the macro, with its backtick
    TV_SAID_NO_INCLUDE,        // the file
    TV_SAID_NO_MODULE,         // the module
    TV_SAID_MODULE_NEEDED,     // the module that was set aside
    TV_SAID_MODULE_TWICE,
    TV_SAID_DEEP_DEFPARAM,
    TV_SAID_BAD_COMMENT,
    TV_SAID_LONG_NUMBER,
    TV_SAID_SCALAR_SELECT,
    TV_SAID_OUT_OF_RANGE,
    TV_SAID_UNSIZED,
    TV_SAID_STORED_Z,
    TV_SAID_CIRCULAR_VALUE,
    TV_SAID_LONG_LOOP,
    TV_SAID_UNROLL_LIMIT,
    TV_SAID_UNKNOWN_NAME, // the name
    TV_SAID_DOTTED_NAME,
    TV_SAID_CONSTANT_CAST,
    TV_SAID_PULLED_PORT, // its width, and then more
    TV_SAID_NO_PIN,      // the port or parameter
    TV_SAID_KINDS,
} tv_complaint_kind;

typedef struct {
    tv_complaint_kind kind;
    bool is_error;
    char *path, *subject;
    unsigned line, column; // the column counts after macros are expanded
} tv_complaint;

/* Zero-initialise. */
typedef struct {
    tv_complaint *items;
    size_t count;
} tv_complaints;

/* Replaces them with those in Verilator's output that have a place. */
void tv_complaints_parse(const char *output, tv_complaints *complaints);
void tv_complaints_free(tv_complaints *complaints);

#endif
