// SPDX-License-Identifier: MIT
// The user drives a design from the window: keys become steps, which are played and recorded.
#ifndef TV_CLI_INTERACTION_H
#define TV_CLI_INTERACTION_H

#include "cli/command.h"
#include "script/controls.h"

/* For the simulation's process. Set the first field and zero the rest. It may not move. */
typedef struct {
    tv_cli_command *command; // with a scene
    tv_bindings bindings;
    tv_controls controls;
    tv_buffer steps; // the scene's own, and those that plug the devices in
} tv_interaction;

/* Before the window opens: exits if a flag does not fit the command or its design. */
void tv_interaction_check_flags(tv_cli_command *command);

/* After the command's `prepare`: chooses the keys, and plugs their devices into the scene. */
bool tv_interaction_prepare(tv_interaction *interaction, tv_result *result, tv_error *error);

/* Prints the legend, and plays the scene's steps on the job's engine. */
bool tv_interaction_begin(tv_interaction *interaction, const tv_engine *engine, tv_error *error);

/* Between two frames: plays what the user has done since the last turn. */
bool tv_interaction_take_turn(tv_interaction *interaction, tv_live *live, const tv_engine *engine,
                              tv_error *error);

void tv_interaction_free(tv_interaction *interaction);

/* Prepares any command afresh, so that its job is the run in the window, with the inputs so far. */
bool tv_interaction_prepare_replay(tv_cli_command *command, tv_error *error);

/* Once the window has closed, writes --record, or exits. `clock` is that of the last frame shown.
 */
void tv_interaction_save(const tv_cli_command *command, const tv_result *result, uint64_t clock);

#endif
