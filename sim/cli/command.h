// SPDX-License-Identifier: MIT
// What every command does with one design: runs its job in a process of its own, or in a window,
// and writes the outputs. So a hang, a crash and $finish are the same fault everywhere.
#ifndef TV_CLI_COMMAND_H
#define TV_CLI_COMMAND_H

#include "cli/outputs.h"
#include "live/live.h"
#include "script/design_scene.h"
#include "script/replay.h"

/* The hooks get the job's context. All but `prepare` may be NULL. */
typedef struct {
    char **words; // as typed, from the command's name to a NULL
    const tv_outputs *outputs;
    tv_job job;
    tv_list inputs;       // which no output may replace; `prepare` adds to them
    const char *title;    // of the window
    const char *pictures; // their name, if not the result's
    unsigned frames;      // the window closes after the job and so many frames; 0 for never
    bool takes_keys;
    tv_design_scene *scene; // of a job on someone's design, whose inputs the window then drives

    /* Reads the inputs anew, and names the result. With a window, has `live` watch them. A verdict
     * that it gives the result stands until the job has been played. */
    bool (*prepare)(void *context, tv_live *live, tv_result *result, tv_error *error);
    void (*introduce)(void *context); // prints what it is about to run
    /* In the simulation's process, after the verdict. A failure makes that a refusal. */
    bool (*conclude)(void *context, const tv_result *result, tv_error *error);
    void (*advise)(void *context, tv_result *result); // after a failure, in place of the usual

    tv_reel *reel;     // from tv_command_run to tv_command_report, if there is to be a GIF
    tv_replay *replay; // the same, if the window drives a design
} tv_cli_command;

/* Gives the verdict, which may be a refusal. */
void tv_command_run(tv_cli_command *command, tv_result *result);

/* Exits if the result is a refusal. Otherwise prints its warnings, then has `print` print it, or
 * else prints its summary and its verdict; and writes the reports, the GIF and the waveform. */
void tv_command_report(tv_cli_command *command, const tv_result *result,
                       void (*print)(void *context, const tv_result *result));

/* After a failure, says where to see it and how to get its waveform. Needs only the words and the
 * outputs. */
void tv_command_advise(const tv_cli_command *command, tv_result *result);

// For command_live.c

/* The command's `prepare` and `introduce`, with a check that the pictures spare the inputs. */
bool tv_command_prepare(tv_cli_command *command, tv_live *live, tv_result *result, tv_error *error);

/* Gives a result that has just been judged its advice, and saves the pictures. */
bool tv_command_illustrate(const tv_cli_command *command, const tv_engine *engine,
                           tv_result *result);

void tv_command_watch(tv_cli_command *command, tv_result *result);

#endif
