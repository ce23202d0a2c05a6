// SPDX-License-Identifier: MIT
// Inside the library: an open design, and the two kinds that there are.
#ifndef TV_API_SIM_H
#define TV_API_SIM_H

#include "api/tvram.h"
#include "base/options.h"
#include "bus/bus.h"
#include "check/check.h"
#include "read/read.h"
#include "script/script.h"

#include <locale.h>

typedef struct tv_api_run tv_api_run;

/* What differs between someone's design and one of our cores. */
typedef struct {
    /* Sets the sim's state, even on error, and its name, inputs, description and warnings. */
    bool (*open)(tvram_sim *sim, const char *what, tv_error *error);
    void (*close)(void *state);
    /* Sets the run's engine, its `driver` if it has a bus, and its `own`; plugs in its model. */
    bool (*start)(void *state, tv_api_run *run, const tv_trace *trace, tv_error *error);
    void (*set)(tv_api_run *run, const tv_port *port, uint64_t value);
    void (*wait)(tv_api_run *run, uint64_t clocks);
    void (*show)(tv_api_run *run, unsigned frames); // until that many have been counted
    void (*run_out)(tv_api_run *run);               // until its own checkers can give a verdict
    bool (*transfer)(tv_api_run *run, tv_word word, uint32_t *data, tv_error *error);
    // These two are NULL if it never takes a stream.
    void (*send)(tv_api_run *run, const tv_buffer *bytes);
    void (*receive)(tv_api_run *run, tv_buffer *replies);
    tv_faces (*faces)(void *state, const tv_api_run *run); // in which its screen is read
} tv_api_kind;

extern const tv_api_kind tv_api_design, tv_api_core;

/* The design from one power-on: the test's, or the one that records its waveform. */
struct tv_api_run {
    tv_engine *engine;
    const tv_bus_driver *driver;
    void *own;         // the kind's; the engine releases it
    tv_script *script; // NULL for a core
    tv_model model;    // its `from_clock` is past the last change, with or without a model
    bool is_model_due; // it has not been asked since then
    uint64_t line_clocks, last_frame_clock;
    uint64_t count_from, frames_counted; // a clock, and the whole frames that began after it
};

/* One call that moved the design. All are kept, to be played again for a waveform. */
typedef struct tv_api_step tv_api_step;
struct tv_api_step {
    /* Fails only on misuse. */
    bool (*play)(const tv_api_kind *kind, tv_api_run *run, tv_api_step *step, tv_error *error);
    const char *port;
    uint64_t value; // also what a read gave
    tv_word word;
    tv_buffer bytes;
};

struct tvram_sim {
    const tv_api_kind *kind;
    void *state;
    tv_list options, inputs;
    tv_api_run run;
    tv_api_step *steps;
    size_t step_count, step_capacity;
    tv_list ports; // that the steps point to
    tvram_model *model;
    void *model_context;
    bool is_asking_model, is_refused, is_run_out;
    tv_result result; // with the first error, if it is refused
    tv_buffer description, replies, text;
    tv_faces faces; // once the screen has been read
    tv_text_place text_place;
    tv_buffer screen;
};

/* Powers the design on. The run may not move, and needs tv_engine_close. */
bool tv_api_start(const tvram_sim *sim, tv_api_run *run, const tv_trace *trace, tv_error *error);

/* Whether a call may go ahead: there is a design, it has had no error, and is not inside a call. */
bool tv_api_is_ready(tvram_sim *sim);

/* Keeps the error, under the name of the call, unless there is an earlier one. Returns false. */
bool tv_api_refuse(tvram_sim *sim, const char *call, const char *format, ...) TV_PRINTF(3);

/* Plays a step and keeps it, with its bytes. False after misuse, or if the design has stopped. */
bool tv_api_take_step(tvram_sim *sim, const char *call, tv_api_step *step);

/* The last whole frame. With none, it refuses the call and returns NULL. */
const tv_picture *tv_api_last_frame(tvram_sim *sim, const char *call);

/* Notes that the test has just changed what the design may show. */
void tv_api_note_change(tv_api_run *run);

/* The period of the clock that is running on a port, or 0. */
uint64_t tv_api_period_of(const tv_timeline *timeline, const tv_port *port);

/* Runs on until the verdict is due. */
void tv_api_run_out(tvram_sim *sim);

/* As tv_options_parse. An unknown option's error lists the others. */
bool tv_api_parse(const tv_list *words, const tv_option *options, tv_list *operands,
                  tv_error *error);

/* Attaches one of our masters to someone's design. `mhz` may be 0. NULL on error. */
tv_bus *tv_api_attach_bus(tv_engine *engine, const char *name, double mhz, tv_error *error);

bool tv_api_address_fits(const tv_word *word, unsigned bits, tv_error *error);

/* Makes one whole transfer on it. */
bool tv_api_transfer(tv_bus *bus, tv_word word, uint32_t *data, tv_error *error);

/* Gives this thread the C locale, in which we read and write numbers. Returns the one it had. */
locale_t tv_api_use_c_locale(void);

bool tv_api_has_home(tv_error *error);

#endif
