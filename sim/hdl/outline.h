// SPDX-License-Identifier: MIT
// What a Verilog file defines and what it uses, read without compiling it.
#ifndef TV_HDL_OUTLINE_H
#define TV_HDL_OUTLINE_H

#include "base/buffer.h"

/* Zero-initialise. */
typedef struct {
    tv_list units;     // modules, interfaces and packages
    tv_list modules;   // those of them that have ports, so no testbenches
    tv_list headers;   // for each module, the names in its port list, separated by spaces
    tv_list uses;      // whatever looks instantiated or imported, some keywords among it
    tv_list parts;     // the part of that which lies within `modules`
    tv_list hollow;    // those `modules` that declare outputs and do nothing: black boxes
    tv_list delayed;   // those that keep time by delays, as in `always #5 clk = ~clk`
    tv_list includes;  // as written
    tv_list strings;   // some of which name data files
    tv_list readable;  // those of them that are not handed to a task that writes
    tv_list ascending; // "unit.name", for each declared with a range such as [0:7]
    tv_list by_order;  // those `uses` whose ports are connected by position
    tv_list defined;   // macros
    tv_list expanded;  // macros, and directives too
    tv_list tested;    // macros, by `ifdef and the like
    bool has_globals;  // a type or a constant comes before any unit
    unsigned stray;    // the first line with a character beyond ASCII in its code, or 0
    bool has_module, has_package, has_macro;
} tv_outline;

/* The length of the comment, string, name or single character of Verilog at `at`. */
size_t tv_token_length(const char *at);

void tv_outline_scan(const char *text, tv_outline *outline);
void tv_outline_free(tv_outline *outline);

#endif
