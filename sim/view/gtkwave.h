// SPDX-License-Identifier: MIT
// A GTKWave save file that opens a waveform on the part that matters.
#ifndef TV_VIEW_GTKWAVE_H
#define TV_VIEW_GTKWAVE_H

#include "base/buffer.h"

#include <stdint.h>

typedef enum { TV_WAVE_HEX, TV_WAVE_DECIMAL, TV_WAVE_BINARY, TV_WAVE_ASCII } tv_wave_format;

typedef struct {
    const char *name; // below the top module, with no bit range: "s1_char", "vram.cpu_cell"
    tv_wave_format format;
} tv_wave_signal;

typedef struct {
    const char *title;
    bool internal;              // our RTL's own signals, which another's design will not have
    tv_wave_signal signals[12]; // up to the first without a name
} tv_wave_group;

typedef struct {
    const char *waveform; // the FST's path
    const char *top;
    const tv_wave_group *groups; // up to the first without a title
    bool ports_only;             // leaves the internal groups out
    uint64_t marker_ps, clock_period_ps;
} tv_wave_view;

/* The name of the save file that goes with a waveform. Release with free(). */
char *tv_gtkwave_save_file(const char *waveform);

bool tv_gtkwave_write(const char *path, const tv_wave_view *view, tv_error *error);

/* Adds the names in a short waveform, as a tv_wave_signal has them. It needs GTKWave's fst2vcd. */
bool tv_gtkwave_list_signals(const char *waveform, tv_list *names, tv_error *error);

/* Starts GTKWave on the two files, and leaves it running by itself. */
bool tv_gtkwave_open(const char *waveform, const char *save_file, tv_error *error);

#endif
