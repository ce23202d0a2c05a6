// SPDX-License-Identifier: MIT
// A running design, behind a flat C interface.
#ifndef TV_DUT_DUT_H
#define TV_DUT_DUT_H

#include "base/error.h"
#include "dut/shim.h"
#include "monitor/sample.h"

#include <stddef.h>

typedef struct tv_dut tv_dut;
typedef struct tv_port tv_port;

/* Powers a design on: inputs low, and registers with no initial value random by `seed`. Nothing
 * is evaluated before the first settle or run. Returns NULL on error. */
tv_dut *tv_dut_open(const char *library, uint32_t seed, tv_error *error);
void tv_dut_close(tv_dut *dut);

typedef enum { TV_FILL_RANDOM, TV_FILL_ZEROS, TV_FILL_ONES } tv_fill;

/* The same, with a choice of what those registers hold. */
tv_dut *tv_dut_open_filled(const char *library, tv_fill fill, uint32_t seed, tv_error *error);

/* The design's registers, memories and wires, up to one with no name. */
const struct tv_variable *tv_dut_variables(const tv_dut *dut);
void *tv_dut_bytes(tv_dut *dut, const struct tv_variable *variable);

void tv_dut_listen(tv_dut *dut, struct tv_listener listener);

/* Settles the design for the first time, when its initial blocks look for their files in `folder`.
 * Fails with TV_ERROR_NO_DATA_FILE or TV_ERROR_BAD_DATA_FILE if a memory file is at fault. */
bool tv_dut_power_on(tv_dut *dut, const char *folder, tv_error *error);

/* Makes this a trial: from now on it prints nothing, writes no file and runs no command. */
void tv_dut_mute(tv_dut *dut);

/* Only the first of those; only the other two. */
void tv_dut_quieten(tv_dut *dut);
void tv_dut_contain(tv_dut *dut);

/* From now on, at most so many of the designs that this process opens write files and run commands.
 * Trials do not count. */
void tv_dut_ration_effects(unsigned designs);

/* Limits what it prints, or raises the limit. Once past it, the rest is only counted. */
void tv_dut_ration_lines(tv_dut *dut, unsigned more);

/* Adds a note for each file that it has written and each command that it has run, or wanted to. */
void tv_dut_take_notes(tv_dut *dut, tv_warnings *notes);

/* A top-level port of up to 64 bits, or NULL. Set takes effect at the next settle or run. */
const tv_port *tv_dut_port(tv_dut *dut, const char *name);
unsigned tv_port_width(const tv_port *port);
bool tv_port_is_input(const tv_port *port);
uint64_t tv_port_get(const tv_port *port);
void tv_port_set(const tv_port *port, uint64_t value);

/* Lets the design react to its inputs. */
void tv_dut_settle(tv_dut *dut);

/* The video pins as they are now. */
tv_sample tv_dut_sample(tv_dut *dut);

/* Gives `count` cycles of the design's clock, each low then high, and samples after each rise. */
void tv_dut_run(tv_dut *dut, tv_sample *samples, size_t count);

/* The same, but returns how many came before the design halted. */
size_t tv_dut_run_cycles(tv_dut *dut, tv_sample *samples, size_t count);

/* The same for `count` edges, from the clock's present level, with a sample after each. */
size_t tv_dut_run_edges(tv_dut *dut, tv_sample *samples, size_t count);

/* Moves several clocks. Each moment has a bit for those that toggle in it: 1 for the design's
 * clock, and a port's `moment` for each of its other_clocks. Samples after each rise of the first,
 * or after both its edges. Returns how many rises came before the design halted. */
size_t tv_dut_run_moments(tv_dut *dut, const uint8_t *moments, size_t count, tv_sample *samples,
                          bool both_edges);

/* The time spent in runs so far, but for those too short to be worth timing. */
double tv_dut_seconds(const tv_dut *dut);

/* NULL, or why the design stopped: $finish, $stop, or logic that never settles. A stopped design
 * ignores settle and run, and its samples stay as they were. */
const char *tv_dut_halted(const tv_dut *dut);

/* TVRAM_PUBLIC_API=1 in the environment of tv_design_build makes it TV_PATH_PUBLIC. */
enum tv_path tv_dut_path(const tv_dut *dut);

/* Whether it is on the fast path, and a cycle is no more than the logic of one rising edge. */
bool tv_dut_is_fast(const tv_dut *dut);

/* For a design built with `trace`. Only dump records anything. Closing the design ends the file. */
bool tv_dut_trace_open(tv_dut *dut, const char *path, tv_error *error);
void tv_dut_trace_dump(tv_dut *dut, uint64_t picoseconds);

/* Every byte of the model, inputs included. NULL unless the design is closed, as closed.h says. */
const void *tv_dut_whole_state(tv_dut *dut, size_t *size);

#endif
