// SPDX-License-Identifier: MIT
// A job sets an engine up and plays it, the same way each time. So any job can be run for its
// verdict, watched, or run again for a waveform.
#ifndef TV_ENGINE_JOB_H
#define TV_ENGINE_JOB_H

#include "engine/engine.h"

typedef struct {
    void *context;
    /* Builds the design, for tracing if there is a `trace`, plugs all in and powers it on. Returns
     * NULL on error. */
    tv_engine *(*start)(void *context, const tv_trace *trace, tv_error *error);
    /* Runs until the verdict is due, and fails only on bad input. NULL is tv_engine_run_out. */
    bool (*play)(void *context, tv_engine *engine, tv_error *error);
} tv_job;

bool tv_job_play(const tv_job *job, tv_engine *engine, tv_error *error);

/* Starts, plays and judges. Returns the engine to be closed, or NULL and a result that is refused.
 */
tv_engine *tv_job_run(const tv_job *job, tv_result *result);

/* A pixel of the picture. Frames count from 0, as in the reports. */
typedef struct {
    unsigned x, y, frame;
    bool has_frame; // or else it is that of the first fault, or the last that was checked
} tv_spot;

/* Runs it again to record an FST, and writes a GTKWave save file. The waveform is around `spot`, or
 * if that is NULL, around the result's first fault or else of its excerpt. Sets the spot's frame,
 * and waits for one beyond the run. Adds to `notes`, if any, what the save file lacks. An older
 * waveform outlives a failure. */
bool tv_job_record_at(const tv_job *job, const tv_result *result, tv_spot *spot,
                      const char *waveform, const char *save_file, tv_warnings *notes,
                      tv_error *error);

#endif
