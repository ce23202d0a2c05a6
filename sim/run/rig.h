// SPDX-License-Identifier: MIT
// A core on an engine: its bus driver as the stimulus, and its golden model as the checker.
#ifndef TV_RUN_RIG_H
#define TV_RUN_RIG_H

#include "engine/engine.h"
#include "run/plan.h"
#include "verdict/compare.h"
#include "verdict/result.h"

typedef struct tv_rig tv_rig;

typedef struct {
    const tv_plan *plan;
    unsigned variant;
    const char *library;
    unsigned frames;               // check at least this many
    const char *waveform;          // NULL, or an FST to record; the run stops when it is complete
    uint64_t trace_from, trace_to; // pixel clocks
    uint64_t trace_bursts_from, marker; // see tv_timeline
    const char *tied_port;              // NULL, or an input to hold at `tied_value`
    uint64_t tied_value;
    bool stop_when_wrong; // for a quick verdict, when the cause does not matter
    /* May be NULL. Gets each whole frame, and stops the run by returning false. */
    bool (*on_frame)(void *context, const tv_picture *frame);
    void *context;
    bool as_on_fpga; // a muted second run, in which what nothing sets powers on at 0
} tv_rig_setup;

/* Powers the design on and takes it through reset. Returns NULL on error. */
tv_rig *tv_rig_create(const tv_rig_setup *setup, tv_error *error);
void tv_rig_free(tv_rig *rig);

/* The same for a job, whose `trace` may be NULL: builds the design first. */
tv_rig *tv_rig_build(const tv_plan *plan, unsigned variant, unsigned frames, const tv_trace *trace,
                     tv_error *error);

/* Closing it frees the rig. */
tv_engine *tv_rig_engine(const tv_rig *rig);

/* Plays the plan's scene, then shows its last screen for a whole frame. Fails only on bad input. */
bool tv_rig_start(tv_rig *rig, tv_error *error);

/* For a caller with no scene to play: does what a step would. */
tv_performer tv_rig_perform;

/* Moves what a stream's design has replied so far to the end of `replies`, which may be NULL. */
void tv_rig_take_replies(tv_rig *rig, tv_buffer *replies);

// The rest is in released/rig.c. The engine does the same for any design.

/* Starts, finishes and judges. Adds to the result's counts, and sets its timing and faults. */
bool tv_rig_run(tv_rig *rig, tv_result *result);

/* Runs for one more frame's time. Returns false if the design has stopped. */
bool tv_rig_go_on(tv_rig *rig);

/* Sets the timing and faults that a run would have if it ended here. */
void tv_rig_judge_so_far(tv_rig *rig, tv_result *result);

/* Adds the frames, pixels, clocks and reads so far to the result's. */
void tv_rig_count(const tv_rig *rig, tv_result *result);

const tv_comparison *tv_rig_comparison(const tv_rig *rig);

/* The first clock that showed a font's bit, or 0. Known only when recording. */
uint64_t tv_rig_first_lit(const tv_rig *rig);

/* When a pixel clock rises, in the waveform's time. With a stream, only for the setup's marker. */
uint64_t tv_rig_picoseconds(const tv_rig *rig, uint64_t clock);
uint64_t tv_rig_period_ps(const tv_rig *rig);

#endif
