// SPDX-License-Identifier: MIT
// A running design with its clocks, its stimuli and its checkers. docs/developing/architecture.md
// has the picture.
#ifndef TV_ENGINE_ENGINE_H
#define TV_ENGINE_ENGINE_H

#include "dut/design.h"
#include "engine/timeline.h"
#include "verdict/mismatch.h"
#include "verdict/policy.h"
#include "view/gtkwave.h"

typedef struct tv_engine tv_engine;

/* Turns what is on the pins into video samples. With none, the pins are parallel video. */
typedef struct {
    /* Works in place, and returns how many samples there now are. */
    size_t (*decode)(void *context, tv_sample *samples, size_t count);
    void *context;
    unsigned clocks_per_sample;
    /* Edges of the clock since the pins began to carry the last sample that it gave. */
    unsigned (*edges_since)(const void *context);
    /* Appends what it remembers for longer than a frame, as bytes to compare. May be NULL. */
    void (*describe)(const void *context, tv_buffer *bytes);
} tv_decoder;

/* Any function may be NULL. Checkers are called in the order in which they were added. */
typedef struct {
    void *context;
    void (*on_samples)(void *context, uint64_t clock, const tv_sample *samples, size_t count);
    void (*on_frame)(void *context, const tv_frame *frame);
    bool (*wants_more)(const void *context);  // before it can give a verdict
    bool (*has_stopped)(const void *context); // there is no point in simulating further
    void (*finish)(void *context);            // no more samples will come
    /* Adds its faults, doubts and counts so far, and may drop faults that follow from its own. The
     * run may go on, so it leaves its checks as they are. */
    void (*judge)(void *context, tv_result *result);
    void (*release)(void *context);
    /* Before on_samples, if a pin moved as the clock fell: `moved` has them for each sample. */
    void (*on_falls)(void *context, uint64_t clock, const tv_sample *samples,
                     const tv_sample *moved, size_t count);
    void (*on_reset)(void *context, bool is_held); // see tv_engine_note_reset
    /* The signal repeats for ever after `period` clocks, with one picture, and the checker has had
     * a period and a frame of it. Whether more would leave its verdict as it is. Without this, a
     * checker that follows the run keeps it going. See steady.h. */
    bool (*may_skip)(void *context, uint64_t period);
} tv_checker;

/* A waveform to record. The design must be built with tracing, and stops when it is complete. */
typedef struct {
    const char *path;
    tv_excerpt excerpt;
    double mhz; // as the first run found it, for a job that cannot know beforehand
} tv_trace;

typedef struct {
    const char *library;
    uint32_t seed;
    const char *clock; // the port on whose rising edge the pins are sampled
    double mhz;
    const tv_trace *trace; // or NULL
    tv_policy policy;
    tv_fill fill; // of the registers that nothing sets
} tv_engine_setup;

/* A `clock` here and in a fault counts video samples, from tv_engine_begin. */
struct tv_engine {
    tv_timeline timeline;
    tv_decoder decoder;
    tv_wave_view view;       // its top and its groups are for whoever sets the engine up
    const tv_design *design; // likewise, or NULL: the view then gains the colour's registers

    /* May be NULL. Called when a frame has come or is overdue, and all checkers have had it. It
     * stops the run by returning false. */
    bool (*on_progress)(void *context, tv_engine *engine);
    void *context;

    tv_picture picture;          // the last whole frame; with no pixels before the first
    const tv_mismatch *mismatch; // set by a checker whose verdict is that a frame differs

    uint64_t first_pixel; // of the first whole frame
    tv_faults assertions; // the first failure of each

    tv_checker *checkers;
    size_t checker_count, checker_capacity;
    tv_trace trace;
    uint64_t origin, clock; // the timeline's clock at sample 0; how many the checkers have had
    uint64_t progress_due;
    uint32_t seed;
    tv_policy policy;
    double started;
    char *library;  // the path of the design's build
    bool is_steady; // proven so, and no checker then wants more
};

/* Loads the design. Set its inputs, then power it on with tv_dut_power_on. NULL on error. */
tv_engine *tv_engine_open(const tv_engine_setup *setup, tv_error *error);

/* While this is set, each design that this thread loads is muted, as for a waveform. */
void tv_engine_mute_new(bool mutes);

/* Releases the checkers too, the last first. `engine` may be NULL. */
void tv_engine_close(tv_engine *engine);

/* NULL and an error if there is no such port. */
const tv_port *tv_engine_port(const tv_engine *engine, const char *name, tv_error *error);

void tv_engine_add_checker(tv_engine *engine, tv_checker checker);

/* A may_skip for a checker to which a repeat is never news. */
bool tv_may_always_skip(void *context, uint64_t period);

/* Has `release` called on `thing` as the engine closes, and returns `thing`. */
void *tv_engine_own(tv_engine *engine, void *thing, void (*release)(void *thing));

/* Makes the next sample number 0. Call it once, after any reset that is not to be judged. */
void tv_engine_begin(tv_engine *engine);

/* Says that a reset has begun or ended, so that the break in the signal is no fault. */
void tv_engine_note_reset(tv_engine *engine, bool is_held);

/* From one sample to the next. */
static inline uint64_t tv_engine_period_ps(const tv_engine *engine) {
    return engine->timeline.period_ps * engine->decoder.clocks_per_sample;
}

/* The number of the next sample. */
uint64_t tv_engine_now(const tv_engine *engine);

/* Runs until `clock` is the next sample or the run has stopped, and hands over all samples. */
void tv_engine_run_to(tv_engine *engine, uint64_t clock);

/* Runs until no checker wants more. */
void tv_engine_run_out(tv_engine *engine);
bool tv_engine_wants_more(const tv_engine *engine);

/* Whether the design has halted, a checker or on_progress said so, or the waveform is complete. */
bool tv_engine_has_stopped(const tv_engine *engine);

/* For the checker that finds the frames: gives one to the others. Its picture must last until the
 * next. */
void tv_engine_take_frame(tv_engine *engine, const tv_frame *frame);

/* Ends the run, so that the checkers take the last part of a line or a frame as it is. */
void tv_engine_finish(tv_engine *engine);

/* The verdict so far. Sets all of the result but its name, advice and error, and adds to its
 * warnings. */
void tv_engine_judge(tv_engine *engine, tv_result *result);

/* For a checker's judge, once the result has the timing: puts the beam's place in the fault. */
void tv_engine_locate(const tv_engine *engine, const tv_result *result, tv_fault *fault);

/* After a verdict, saves NAME.png in the folder, if there is a picture. After a mismatch it is of
 * the frame that differed, with the expected picture and the difference beside it. */
bool tv_engine_save_pictures(const tv_engine *engine, const char *folder, const char *name,
                             tv_error *error);

#endif
