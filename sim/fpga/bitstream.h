// SPDX-License-Identifier: MIT
// From a project to a bitstream for the Tang Nano 9K, and from there to the board.
#ifndef TV_FPGA_BITSTREAM_H
#define TV_FPGA_BITSTREAM_H

#include "base/buffer.h"

#include <stdint.h>

typedef struct {
    tv_list paths, include_folders, defines, parameters;
    tv_list clocks;   // NAME=MHZ
    tv_list memories; // NAME=FILE: what the block RAMs of that name must hold
    const char *top;  // or NULL
    const char *output;
    const char *folder; // for the tools' files
    uint32_t seed;
    bool is_strict; // a constraint that matches nothing is always a fault
    bool avoids_wide_luts;
    void (*announce)(const char *step, const char *path);
} tv_bitstream_request;

/* Zero-initialise. */
typedef struct {
    tv_list summary;
    tv_list faults; // of the design: with any, there is no bitstream
    tv_warnings warnings;
} tv_bitstream_result;

/* Both return false for bad input or a missing tool. */
bool tv_bitstream_build(const tv_bitstream_request *request, tv_bitstream_result *result,
                        tv_error *error);

/* Judges the netlist and the report that are in the folder, by the .cst files among the paths. */
bool tv_bitstream_recheck(const tv_bitstream_request *request, tv_bitstream_result *result,
                          tv_error *error);

// image.c

/* Whether a text is a whole .fs file for this chip. `path` is for messages. */
bool tv_bitstream_is_ours(const char *path, const char *text, tv_error *error);

/* Whether a file begins as a .fs file for any chip does. */
bool tv_is_bitstream(const char *path);

// loader.c

typedef struct {
    const char *path;
    bool keeps;     // in the board's flash
    bool is_forced; // nothing is checked first
} tv_flash_request;

/* Appends what openFPGALoader prints to `said`. */
bool tv_flash(const tv_flash_request *request, tv_buffer *said, tv_warnings *warnings,
              tv_error *error);

#endif
