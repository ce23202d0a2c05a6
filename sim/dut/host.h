// SPDX-License-Identifier: MIT
// What a running design may do to the world outside: files, commands and printing.
#ifndef TV_DUT_HOST_H
#define TV_DUT_HOST_H

#include "dut/shim.h"

typedef struct {
    struct tv_host hooks; // first, so that a hook can find the rest
    const char *folder;   // where its files are, while it powers on
    bool is_muted;
} tv_outside;

void tv_outside_open(tv_outside *outside);
void tv_outside_close(tv_outside *outside);

#endif
