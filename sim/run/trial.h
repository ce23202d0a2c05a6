// SPDX-License-Identifier: MIT
// One scene from plan to verdict, with its pictures and its waveform.
#ifndef TV_RUN_TRIAL_H
#define TV_RUN_TRIAL_H

#include "run/plan.h"
#include "verdict/result.h"

typedef struct {
    const tv_plan *plan;
    const char *folder; // for NAME.png, and NAME.expected.png and NAME.diff.png; NULL for none
    const char *png;    // NULL, or one more place for the last frame
    unsigned variant;   // the one that failed
    tv_result result;   // set its name before the run
} tv_trial;

/* Runs the scene on each variant of the design, until one fails. */
void tv_trial_run(tv_trial *trial);

/* Runs it again to record an FST around the first fault, or else of the first rows of text, and
 * writes a GTKWave save file. With a stream, it also has the burst of bytes before that. */
bool tv_trial_record(const tv_trial *trial, const char *waveform, const char *save_file,
                     tv_error *error);

#endif
