// SPDX-License-Identifier: MIT
// The command line of tvram run, parts of which the other commands that take a scene share.
#ifndef TV_CLI_RUN_OPTIONS_H
#define TV_CLI_RUN_OPTIONS_H

#include "cli/outputs.h"
#include "script/design_scene.h"

/* Points into itself, so it may not move. */
typedef struct {
    char **words;   // as typed, from the command's name to a NULL
    tv_list names;  // the words that are scenes
    tv_list scenes; // paths; the regression's if the user named no scene and no text
    const char *text, *encoding;
    tv_choices choices;
    const char *core, *bus, *mode_name, *font, *cell, *glyphs, *rtl; // as given
    tv_foreign foreign;
    tv_mode mode;
    uint32_t jobs;
    tv_outputs outputs; // with `live` there is one scene or text, and the RTL is not yet surveyed
} tv_run_options;

/* Rows in a table of tv_option. */
// clang-format off
#define TV_TEXT_OPTIONS(options)                                                                   \
    {"--text", "FILE", "put this text file on the screen", .text = &(options)->text},              \
    {"--encoding", "NAME", "the encoding of the text or scene, such as cp437, if not Unicode",     \
     .text = &(options)->encoding}
#define TV_MODE_OPTION(options)                                                                    \
    {"--mode", "MODE", "the video mode: a name such as 800x600@60, or an X11 modeline",            \
     .text = &(options)->mode_name}
#define TV_FONT_OPTION(options)                                                                    \
    {"--font", "FILE", "a font to use in place of the built-in one", .text = &(options)->font}
#define TV_GLYPH_OPTIONS(options)                                                                  \
    {"--cell", "WxH", "the character cell in pixels (default: the font's own)",                    \
     .text = &(options)->cell},                                                                    \
    {"--glyphs", "128|256", "how many glyphs the ROM holds (default: what the font fills)",        \
     .text = &(options)->glyphs},                                                                  \
    {"--charset", "NAME", "the order of the glyphs (default: ASCII, continued by CP437)",          \
     .text = &(options)->choices.font_options.charset},                                            \
    {"--crop", NULL, "cut glyphs that are too big for the cell",                                   \
     .flag = &(options)->choices.font_options.crop}
#define TV_RTL_OPTION(options)                                                                     \
    {"--rtl", "DIR", "test the text_vram_top in this folder in place of the built-in one",         \
     .text = &(options)->rtl}
// clang-format on

/* Turns the core, bus, mode and font as given into the choices. Exits if one is bad. */
void tv_run_options_choose(const char *command, tv_run_options *options);

/* Exits on bad usage. */
void tv_run_options_parse(int argc, char **argv, tv_run_options *options);

/* Adds a scene's path. A bare name that is no file may be one of the regression's scenes. */
void tv_run_options_add_scene(tv_list *scenes, const char *name);

/* Where the regression's scene of this name would be. Release with free(). */
char *tv_regression_scene(const tv_core *core, const char *name);

/* The regression's scenes are ours, whatever the user's files are in. */
static inline const char *tv_run_options_scene_encoding(const tv_run_options *options) {
    return options->choices.scenes_prevail ? NULL : options->encoding;
}

/* Loads the text, or else the first scene. */
bool tv_run_options_load(const tv_run_options *options, tv_scene *scene, tv_error *error);

/* Makes the design in options->rtl the one to test. Exits on bad input. */
void tv_run_options_survey_rtl(tv_run_options *options);

/* The same, but returns the error. */
bool tv_run_options_try_rtl(tv_run_options *options, tv_error *error);

/* Appends the command that runs this scene on the same RTL. */
void tv_run_options_repeat_command(const tv_run_options *options, const char *scene, char *text,
                                   size_t size);

/* Says where to see a scene's failure, and how to open its waveform, run the same way. */
void tv_run_options_advise(const tv_run_options *options, const tv_scene *scene, tv_result *result);

// run_scene.c: one scene or text as a command of its own, as a window needs it.

/* Shows it if the options say so, prints its verdict and writes the outputs. Exits on bad input. */
void tv_run_scene(char **words, tv_run_options *options, tv_result *result);

/* The file's name without its extension. Release with free(). */
char *tv_scene_name(const char *path);

// run_design.c: scenes with `design`.

/* As tv_design_scene_parse, with the choices of the command line. */
bool tv_run_options_parse_design(const tv_run_options *options, const char *path,
                                 const tv_buffer *source, tv_design_scene *scene,
                                 tv_warnings *warnings, tv_error *error);

void tv_run_options_advise_of_design(const tv_run_options *options, const char *path,
                                     tv_result *result);

/* As tv_run_scene. Returns false at once if the scene has no `design`. */
bool tv_watch_design_scene(const tv_run_options *options, tv_result *result);

// instance.c: the Verilog that gives users' own design the screen that was just simulated.

/* Prints the parameter list, and writes the font file that it names into `folder`. */
void tv_cli_print_instance(const tv_plan *plan, const char *folder);

#endif
