// SPDX-License-Identifier: MIT
// What a constraints file says of the top's ports: pins, clock rates and pull-ups.
#ifndef TV_PROJECT_CONSTRAINTS_H
#define TV_PROJECT_CONSTRAINTS_H

#include "base/index.h"

/* Zero-initialise. Names are in lower case. */
typedef struct {
    char *path;
    tv_index pinned; // ports
    size_t pinned_count;
    tv_index pulled_up; // "port" for all its bits, or "port[3]"
    tv_index rates;     // a port's or a timing group's, pointing into `figures`; the last counts
    tv_index groups;    // a port's timing groups, likewise
    tv_list figures;
} tv_constraints;

bool tv_constraints_is_named(const char *path);

/* The path's suffix tells the format. Whatever else the text says is passed over. */
tv_constraints *tv_constraints_parse(const char *path, const char *text);

void tv_constraints_set_rate(tv_constraints *sheet, const char *port, double mhz);

/* These take a port's name in any letter case. The rate is 0 if none is stated. */
bool tv_constraints_pin(const tv_constraints *sheet, const char *port);
bool tv_constraints_pull_up(const tv_constraints *sheet, const char *port, unsigned long index);
double tv_constraints_mhz(const tv_constraints *sheet, const char *port);

void tv_constraints_free(tv_constraints *sheet);

#endif
