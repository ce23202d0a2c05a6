// SPDX-License-Identifier: MIT
// The command on someone's design, with a scene or without.
#ifndef TV_CLI_DESIGN_COMMAND_H
#define TV_CLI_DESIGN_COMMAND_H

#include "cli/command.h"
#include "script/design_scene.h"

typedef struct {
    tv_design_scene scene; // first, as the command's hooks get it
    tv_cli_command command;
} tv_design_command;

/* The hooks of that command. */
bool tv_design_command_prepare(void *context, tv_live *live, tv_result *result, tv_error *error);
void tv_design_command_introduce(void *context);

#endif
