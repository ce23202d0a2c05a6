// SPDX-License-Identifier: MIT
// The command line of tvram run.
#ifndef TV_CLI_RUN_OPTIONS_H
#define TV_CLI_RUN_OPTIONS_H

#include "cli/outputs.h"
#include "run/plan.h"

/* Points into itself, so it may not move. */
typedef struct {
    tv_list scenes; // paths; the regression's if the user named no scene and no text
    const char *text, *encoding;
    tv_choices choices;
    const char *core, *bus, *mode_name, *font, *cell, *glyphs, *rtl; // as given
    tv_foreign foreign;
    tv_mode mode;
    uint32_t jobs;
    tv_outputs outputs; // with `live` there is one scene or text, and the RTL is not yet surveyed
} tv_run_options;

/* Exits on bad usage. */
void tv_run_options_parse(int argc, char **argv, tv_run_options *options);

/* Adds a scene's path. A bare name that is no file may be one of the regression's scenes. */
void tv_run_options_add_scene(tv_list *scenes, const char *name);

/* Makes the design in options->rtl the one to test. Exits on bad input. */
void tv_run_options_survey_rtl(tv_run_options *options);

/* The same, but returns the error. */
bool tv_run_options_try_rtl(tv_run_options *options, tv_error *error);

/* Appends the command that runs this scene on the same RTL. */
void tv_run_options_repeat_command(const tv_run_options *options, const char *scene, char *text,
                                   size_t size);

/* Says where to see a scene's failure, and how to open its waveform, run the same way. */
void tv_run_options_advise(const tv_run_options *options, const tv_scene *scene, tv_result *result);

#endif
