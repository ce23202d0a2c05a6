// SPDX-License-Identifier: MIT
// Someone's design from power-on to a verdict, with its pictures and its waveform.
#ifndef TV_CHECK_CHECK_H
#define TV_CHECK_CHECK_H

#include "check/subject.h"
#include "verdict/result.h"

enum { TV_CHECK_BLOCK = 4096 }; // clocks run at once: their samples fit the first-level cache

typedef struct {
    const tv_subject *subject;
    const tv_mode *mode;        // what the user demands, or NULL
    double clock_mhz;           // 0 if not given
    unsigned frames;            // the least number to check
    bool enable_blanks;         // as for the scope
    const tv_picture *expected; // or NULL
    const char *expected_name;
    bool still;               // once the expected picture has appeared, it must stay
    const char *folder, *png; // for NAME.png and its fellows; NULL, or for the last frame
} tv_check_setup;

/* Plain data, so it can cross a fork. Set the result's name and seed, and zero the rest. */
typedef struct {
    tv_result result;
    char timing[2048]; // in words, as whole lines
    bool has_picture, has_difference;
    bool died; // it hung or crashed, and would again
    double clock_mhz, frame_rate;
    uint64_t first_pixel, line_clocks; // of the first whole frame; 0 if there was none
} tv_check_outcome;

/* Checks it in a process of its own, so that a hang or a crash is a fault, and saves the pictures.
 * A refusal is in the result. */
void tv_check_run(const tv_check_setup *setup, tv_check_outcome *outcome);

/* Runs it again to record an FST around the first fault, or else of the first whole frame's first
 * lines, and writes a GTKWave save file. */
bool tv_check_record(const tv_subject *subject, const tv_check_outcome *outcome,
                     const char *waveform, const char *save_file, tv_error *error);

// The same a frame at a time, in this process

typedef struct tv_check tv_check;

/* NULL on error. The setup must outlive it. */
tv_check *tv_check_start(const tv_check_setup *setup, tv_error *error);
void tv_check_free(tv_check *check);

/* Runs until a frame is whole or overdue, or the verdict falls. Returns whether it has fallen. */
bool tv_check_step(tv_check *check);

/* The last whole frame, or NULL. */
const tv_picture *tv_check_picture(const tv_check *check);

/* The verdict so far. */
void tv_check_judge(tv_check *check, tv_check_outcome *outcome);

bool tv_check_save_pictures(const tv_check *check, const char *name, tv_error *error);

#endif
