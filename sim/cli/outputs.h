// SPDX-License-Identifier: MIT
// What a command that gives a verdict prints, and the files it writes. Each function exits if it
// cannot write.
#ifndef TV_CLI_OUTPUTS_H
#define TV_CLI_OUTPUTS_H

#include "base/buffer.h"
#include "verdict/result.h"

/* NULL where not asked for. */
typedef struct {
    const char *png, *report, *junit, *wave;
} tv_outputs;

/* Their rows in a table of tv_option: without --wave, and with it. */
#define TV_VERDICT_OPTIONS(outputs)                                                                \
    {"--png", "FILE", "write the last frame captured from the pins", .text = &(outputs)->png},     \
        {"--report", "FILE", "write the verdict as JSON", .text = &(outputs)->report}, {           \
        "--junit", "FILE", "write the verdict as JUnit XML", .text = &(outputs)->junit             \
    }
#define TV_OUTPUT_OPTIONS(outputs)                                                                 \
    TV_VERDICT_OPTIONS(outputs), {                                                                 \
        "--wave", "FILE", "write an FST, and a GTKWave save file by it", .text = &(outputs)->wave  \
    }

/* Refuses an output that cannot be written, or would replace another or one of `inputs`. Call it
 * before simulating, so that a slip costs neither time nor a file. */
void tv_outputs_check(const char *command, const tv_outputs *outputs, const tv_list *inputs);

/* The same for any paths, some of which may be NULL. */
void tv_outputs_check_paths(const char *command, const char *const *paths, size_t count,
                            const tv_list *inputs);

/* The GTKWave save file that goes with the waveform. Release with free(). */
char *tv_outputs_save_file(const tv_outputs *outputs);

/* Says how to open the waveform that was recorded of `name`. */
void tv_outputs_announce_wave(const tv_outputs *outputs, const char *name);

void tv_outputs_print_verdict(const tv_result *result, int name_width);

/* The JSON and the JUnit XML. */
void tv_outputs_write_reports(const tv_outputs *outputs, const tv_result *results, size_t count);

/* Prints the totals, and returns the exit status. */
int tv_outputs_conclude(const tv_result *results, size_t count);

#endif
