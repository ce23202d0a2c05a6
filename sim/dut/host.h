// SPDX-License-Identifier: MIT
// What a running design may do to the world outside: files, commands and printing.
#ifndef TV_DUT_HOST_H
#define TV_DUT_HOST_H

#include "base/buffer.h"
#include "dut/printing.h"
#include "dut/shim.h"

typedef struct {
    struct tv_host hooks; // first, so that a hook can find the rest
    const char *folder;   // where its files are, while it powers on
    tv_buffer origin;     // the folder that that stands for, if it holds copies
    tv_list written;      // the paths that it has written there since
    char *waveform;       // ours, which Verilator's runtime opens through the same hook
    tv_printing printing;
    bool is_repeat; // a trial, or another run of a design that has had its effects
    bool is_contained, has_skipped_command, were_notes_taken;
    struct tv_shadow *shadows;
    unsigned effects;
    tv_warnings notes; // not yet taken
} tv_outside;

void tv_outside_open(tv_outside *outside);
void tv_outside_make_trial(tv_outside *outside);
void tv_outside_begin_power_on(tv_outside *outside, const char *folder);
void tv_outside_end_power_on(tv_outside *outside);
void tv_outside_take_notes(tv_outside *outside, tv_warnings *notes);
void tv_outside_close(tv_outside *outside);

#endif
