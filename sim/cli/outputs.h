// SPDX-License-Identifier: MIT
// What a command that gives a verdict prints, and the files it writes. Each function exits if it
// cannot write.
#ifndef TV_CLI_OUTPUTS_H
#define TV_CLI_OUTPUTS_H

#include "base/buffer.h"
#include "engine/reel.h"
#include "script/bindings.h"

/* NULL where not asked for. */
typedef struct {
    const char *png, *report, *junit, *wave;
    const char *folder; // for the pictures that every run saves
    bool live;
    bool has_spot;
    tv_spot spot; // where the waveform's marker goes
    const char *gif, *html;
    const char *pictures; // their name in `folder`, if not the result's
    bool are_reported;    // so a further run leaves the reports as they are
    const char *record;
    tv_binding_request keys;
} tv_outputs;

/* Their rows in a table of tv_option. `usual` describes the folder that --out replaces. */
// clang-format off
#define TV_OUTPUT_OPTIONS(outputs, usual)                                                          \
    {"--out", "DIR", "the folder for the pictures (default: " usual ")",                           \
     .text = &(outputs)->folder, .heading = "Outputs"},                                            \
    {"--png", "FILE", "write the last frame captured from the pins", .text = &(outputs)->png,      \
     .parse = tv_outputs_take_png},                                                                \
    {"--report", "FILE", "write the verdict as JSON", .text = &(outputs)->report,                  \
     .parse = tv_outputs_take_report, .to = (outputs)},                                            \
    {"--junit", "FILE", "write the verdict as JUnit XML", .text = &(outputs)->junit,               \
     .parse = tv_outputs_take_report, .to = (outputs)},                                            \
    {"--html", "FILE", "write the verdict as a web page, with its pictures",                       \
     .text = &(outputs)->html, .parse = tv_outputs_take_report, .to = (outputs)},                  \
    {"--gif", "FILE", "write the frames as an animated GIF", .text = &(outputs)->gif,              \
     .parse = tv_outputs_take_gif},                                                                \
    {"--wave", "FILE", "write an FST waveform, with a GTKWave save file beside it",                \
     .text = &(outputs)->wave},                                                                    \
    {"--at", "X,Y[,FRAME]", "put the marker of --wave on this pixel", .to = &(outputs)->spot,      \
     .parse = tv_outputs_take_spot, .flag = &(outputs)->has_spot},                                 \
    {"--live", NULL, "show the run in a window, and restart it when a watched file changes",       \
     .flag = &(outputs)->live}

/* And those for playing someone's design in the window. */
#define TV_PLAYING_OPTIONS(outputs)                                                                \
    {"--record", "FILE", "save what you press and type as a scene", .text = &(outputs)->record,    \
     .heading = "Driving your own design with --live"},                                            \
    {"--key", "KEY=PORT", "make this key press this input; may be repeated",                       \
     .list = &(outputs)->keys.keys, .parse = tv_binding_option},                                   \
    {"--keyboard", "CLOCK,DATA", "the pins of a PS/2 keyboard that you type on, or 'none'",        \
     .text = &(outputs)->keys.keyboard},                                                           \
    {"--uart", "PORT", "the serial input that gets what you type, or 'none'",                      \
     .text = &(outputs)->keys.uart},                                                               \
    {"--baud", "N", "the baud rate of that input (default: 115200)",                               \
     .number = &(outputs)->keys.baud, 50, 100000000},                                              \
    {"--gamepad", NULL, "plug Tiny Tapeout's gamepad Pmod into ui_in[6:4]",                        \
     .flag = &(outputs)->keys.gamepad}
// clang-format on

/* The first of the latter that was given, or NULL. */
const char *tv_outputs_playing_flag(const tv_outputs *outputs);

/* The picture that goes with --record, or NULL. Release with free(). */
char *tv_outputs_recorded_picture(const tv_outputs *outputs);

/* Refuses a name that promises another kind of picture. */
bool tv_outputs_take_png(const char *path, void *unused, tv_error *error);

bool tv_outputs_take_spot(const char *text, void *spot, tv_error *error);

/* Refuses it in a build without giflib. */
bool tv_outputs_take_gif(const char *path, void *unused, tv_error *error);

/* For tv_cli_on_refusal. */
void tv_outputs_report_refusal(const char *message);

/* From now on a refusal goes into the reports, so that an earlier run's pass does not stand. The
 * outputs must last until the program exits. */
bool tv_outputs_take_report(const char *path, void *outputs, tv_error *error);

/* Refuses an output that cannot be written, or would replace another or one of `inputs`. Call it
 * before simulating, so that a slip costs neither time nor a file. */
void tv_outputs_check(const char *command, const tv_outputs *outputs, const tv_list *inputs);

/* The pictures that every run writes must spare the inputs too: an expected one is often last
 * run's. */
bool tv_outputs_check_pictures(const tv_outputs *outputs, const char *name, const tv_list *inputs,
                               tv_error *error);

/* As tv_outputs_check, for any paths, some of which may be NULL. */
void tv_outputs_check_paths(const char *command, const char *const *paths, size_t count,
                            const tv_list *inputs);

/* A reel for --gif, or NULL if that is not asked for. */
tv_reel *tv_outputs_open_reel(const tv_outputs *outputs);

/* Writes the GIF of a run that was filmed, and closes the reel, which may be NULL. */
void tv_outputs_save_reel(const tv_outputs *outputs, tv_reel *reel, const tv_result *result);

/* Runs the job again for each of the GIF and the waveform that is asked for. */
void tv_outputs_record(const tv_outputs *outputs, const tv_job *job, const tv_result *result);

void tv_outputs_print_verdict(const tv_result *result, int name_width);

/* The JSON, the JUnit XML, the page, and what GitHub Actions takes. With no `folder`, the page has
 * no pictures. */
void tv_outputs_write_reports(const tv_outputs *outputs, const tv_result *results, size_t count);

/* Prints the totals, and returns the exit status. */
int tv_outputs_conclude(const tv_result *results, size_t count);

#endif
