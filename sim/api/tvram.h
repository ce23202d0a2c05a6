// SPDX-License-Identifier: MIT
// libtvram: tests a video design from C or C++. docs/reference/library.md is the manual.
//
// Each design belongs to one thread at a time, and any number may be open. A call that cannot be
// done returns false, 0 or NULL. The first such error stays with the design: later calls do
// nothing, and the test does not pass. Strings that are returned last until the next call on that
// design.
#ifndef TVRAM_H
#define TVRAM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

typedef struct tvram_sim tvram_sim;

typedef struct {
    char message[4096];
} tvram_error;

const char *tvram_version(void);

// Opening. `options` is NULL, or words up to a NULL, as in {"--top", "board", NULL}. On failure
// these return NULL and fill in `error`, which may be NULL.

/* Builds a Verilog file or folder as `tvram check` does, and takes it through reset. */
tvram_sim *tvram_open(const char *path, const char *const *options, tvram_error *error);

/* The same for "text-vram", "console", "bitmap", "overlay" or "terminal". A core is always held to
 * its own golden model. */
tvram_sim *tvram_open_core(const char *name, const char *const *options, tvram_error *error);

void tvram_close(tvram_sim *sim);

/* The top module and the ports that were chosen, in words. */
const char *tvram_describe(tvram_sim *sim);

// Ports of the top module, of up to 64 bits

/* 0 if there is no such port, which is no error. */
unsigned tvram_port_width(tvram_sim *sim, const char *port);

/* Holds an input at a value, which must fit. Logic reacts at once, and registers at their clock. */
bool tvram_set(tvram_sim *sim, const char *port, uint64_t value);
uint64_t tvram_get(tvram_sim *sim, const char *port);

// Time. Running also returns false, with a fault and no error, once the design has stopped.

/* From now on, toggles one more input at its own rate. */
bool tvram_add_clock(tvram_sim *sim, const char *port, double mhz);

/* Cycles of the video's clock. */
bool tvram_run_clocks(tvram_sim *sim, uint64_t count);

/* Until hsync has risen so many times. */
bool tvram_run_lines(tvram_sim *sim, unsigned count);

/* Until so many whole frames have begun and ended. Stops in the vertical blank. */
bool tvram_run_frames(tvram_sim *sim, unsigned count);

/* Cycles of the video's clock so far. */
uint64_t tvram_clocks(tvram_sim *sim);

/* Plays lines of the scene language on a design of tvram_open: press, uart, type, expect shows and
 * the rest. A failed expectation is a fault, and returns false; later steps are then not played. */
bool tvram_play(tvram_sim *sim, const char *steps);

// The bus: a core's own, or the one that --bus names. Addresses are of bytes. Words are
// little-endian, at a multiple of 4. Each transfer is over when the call returns.

bool tvram_write8(tvram_sim *sim, uint32_t address, uint8_t value);
uint8_t tvram_read8(tvram_sim *sim, uint32_t address);
bool tvram_write32(tvram_sim *sim, uint32_t address, uint32_t value);
uint32_t tvram_read32(tvram_sim *sim, uint32_t address);

/* Bit n of `mask` enables the byte at address + n. */
bool tvram_write_masked(tvram_sim *sim, uint32_t address, uint32_t value, unsigned mask);

/* For the terminal: sends bytes, and takes up to `size` of its replies, returning how many. */
bool tvram_send(tvram_sim *sim, const void *bytes, size_t size);
size_t tvram_receive(tvram_sim *sim, void *bytes, size_t size);

// The picture. A colour is 0xRRGGBB, with a narrow channel's bits at the top.

typedef uint32_t tvram_model(void *context, int x, int y);

/* Holds each whole frame from now on to a golden model, which is asked as the frame ends. A frame
 * in which the test set a port or wrote to the bus is let pass. NULL ends that. The model may not
 * call the library on this design. */
bool tvram_check_against(tvram_sim *sim, tvram_model *model, void *context);

/* Of the last whole frame. */
unsigned tvram_width(tvram_sim *sim);
unsigned tvram_height(tvram_sim *sim);
uint32_t tvram_pixel(tvram_sim *sim, int x, int y);

/* The text of that frame in UTF-8, a line to a row; it lasts until the next call. And whether the
 * frame has this text anywhere. Both go by exact bitmaps of the design's font. */
const char *tvram_read_screen(tvram_sim *sim);
bool tvram_shows(tvram_sim *sim, const char *text);

// The verdict so far. If need be these first run on, until the timing can be judged and a frame has
// been held to the model since the last change. The test may go on afterwards.

/* False after any fault or error. */
bool tvram_passed(tvram_sim *sim);

/* In the words of the command. Never NULL. */
const char *tvram_verdict(tvram_sim *sim);

size_t tvram_fault_count(tvram_sim *sim);

/* As in the report: "h-timing", "shifted". NULL past the last, which is no error. */
const char *tvram_fault_kind(tvram_sim *sim, size_t index);
const char *tvram_fault_message(tvram_sim *sim, size_t index);

/* A line each. Never NULL. */
const char *tvram_warnings(tvram_sim *sim);

/* The first error, or NULL. This never runs the design. */
const char *tvram_error_message(tvram_sim *sim);

// Reports. The first three are written after an error too.

bool tvram_save_json(tvram_sim *sim, const char *path);
bool tvram_save_junit(tvram_sim *sim, const char *path);
bool tvram_save_html(tvram_sim *sim, const char *path);

/* The last whole frame. */
bool tvram_save_png(tvram_sim *sim, const char *path);

/* NAME.png, and after a mismatch NAME.expected.png and NAME.diff.png, of the frame that differed.
 */
bool tvram_save_pictures(tvram_sim *sim, const char *folder);

/* Plays the test again for an animation of its frames. False if there is none. */
bool tvram_save_gif(tvram_sim *sim, const char *path);

/* Plays the test again to record an FST around the first fault, or else of the first lines of the
 * last frame. Writes a GTKWave save file beside it. */
bool tvram_save_wave(tvram_sim *sim, const char *path);

/* The same around a pixel, with the marker on it. Frames count from 0; -1 is that of the first
 * fault, or else the last. */
bool tvram_save_wave_at(tvram_sim *sim, const char *path, unsigned x, unsigned y, int frame);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
