// SPDX-License-Identifier: MIT
// Someone at the window of a design: their keys become steps, which are played and kept.
#ifndef TV_CLI_PLAYER_H
#define TV_CLI_PLAYER_H

#include "cli/command.h"
#include "script/controls.h"

/* For the simulation's process. Set the first field and zero the rest. It may not move. */
typedef struct {
    tv_command *command; // with a scene
    tv_bindings bindings;
    tv_controls controls;
    tv_buffer steps; // the scene's own, and those that plug the devices in
} tv_player;

/* Before the window opens: exits if a flag does not fit the command or its design. */
void tv_player_check_flags(tv_command *command);

/* After the command's `prepare`: chooses the keys, and plugs their devices into the scene. */
bool tv_player_prepare(tv_player *player, tv_result *result, tv_error *error);

/* Prints the legend, and plays the scene's steps on the job's engine. */
bool tv_player_begin(tv_player *player, const tv_engine *engine, tv_error *error);

/* Between two frames: plays what the user has done since the last turn. */
bool tv_player_take_turn(tv_player *player, tv_live *live, const tv_engine *engine,
                         tv_error *error);

void tv_player_free(tv_player *player);

/* Prepares any command afresh, so that its job is the run in the window, with the inputs so far. */
bool tv_player_prepare_replay(tv_command *command, tv_error *error);

/* Once the window has closed, writes --record, or exits. `clock` is that of the last frame shown.
 */
void tv_player_save(const tv_command *command, const tv_result *result, uint64_t clock);

#endif
