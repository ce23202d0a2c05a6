// SPDX-License-Identifier: MIT
// Turns the files that someone names into a design: its top, and its sources in a working order.
#ifndef TV_CHECK_PROJECT_H
#define TV_CHECK_PROJECT_H

#include "check/subject.h"

/* Zero-initialise. */
typedef struct {
    char *top;
    tv_list sources;   // for Verilator, each after the packages that it uses
    tv_list folders;   // in which to look for an `include
    tv_list places;    // in which to look for a data file
    tv_list strings;   // the string literals
    tv_list ascending; // as in the outline of the top's file
    tv_list inert;     // a sentence for each module in use that cannot do its job here
    tv_list strays;    // "file:line" of characters that cannot be Verilog
    bool top_has_parts;
} tv_project;

/* Either way, adds the files that it uses to `inputs`. */
bool tv_project_gather(const tv_subject_request *request, tv_project *project, tv_list *inputs,
                       tv_warnings *warnings, tv_error *error);
void tv_project_free(tv_project *project);

#endif
