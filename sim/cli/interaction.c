// SPDX-License-Identifier: MIT
#include "cli/interaction.h"

#include "cli/cli.h"
#include "script/rewrite.h"
#include "view/png.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void tv_interaction_check_flags(tv_cli_command *command) {
    static tv_result scrap;
    const tv_outputs *outputs = command->outputs;
    const char *flag = tv_outputs_playing_flag(outputs);
    if (flag && !command->scene)
        tv_cli_refuse("tvram %s: %s is for tvram check or a scene with `design`: our own cores "
                      "have no buttons",
                      command->words[0], flag);
    if (!flag || !command->prepare(command->job.context, NULL, &scrap, &scrap.error))
        return; // the window meets that error again, and waits for a change
    tv_outputs_check(command->words[0], outputs, &command->inputs);
    tv_bindings bindings = {0};
    if (!tv_bindings_choose(&outputs->keys, command->scene, &bindings, &scrap.error))
        tv_cli_refuse("tvram %s: %s", command->words[0], scrap.error.message);
    tv_bindings_free(&bindings);
}

static void add_steps(tv_interaction *interaction, const char *text) {
    tv_buffer_printf(&interaction->steps, "%s", text ? text : "");
    if (interaction->steps.size && interaction->steps.data[interaction->steps.size - 1] != '\n')
        tv_buffer_printf(&interaction->steps, "\n");
    interaction->command->scene->steps.text = interaction->steps.data;
}

bool tv_interaction_prepare(tv_interaction *interaction, tv_result *result, tv_error *error) {
    tv_cli_command *command = interaction->command;
    tv_design_scene *scene = command->scene;
    const tv_buffer *devices = &interaction->bindings.first_steps;
    interaction->controls.bindings = &interaction->bindings;
    if (!tv_bindings_choose(&command->outputs->keys, scene, &interaction->bindings, error))
        return false;
    add_steps(interaction, scene->steps.text);
    add_steps(interaction, devices->data);
    if (!devices->size)
        return true;
    // A device has a say in how the design is wired, as it will when the recording is played.
    if (!tv_steps_list(&(tv_steps){"", devices->data, 0}, &scene->needs, error))
        return false;
    for (size_t i = 0; i < scene->needs.lines.count; i++)
        tv_list_add_once(&scene->check.request.lines, scene->needs.lines.items[i]);
    return tv_design_scene_discover(scene, &command->inputs, result, error);
}

static void print_legend(const tv_legend *legend) {
    const char *heading = "keys";
    for (const char *line = legend->text, *tab = NULL; (tab = strchr(line, '\t')); heading = "") {
        const int length = (int)strcspn(tab + 1, "\n");
        printf("%-8s %-18.*s %.*s\n", heading, (int)(tab - line), line, length, tab + 1);
        line = tab + 1 + length + (tab[1 + length] != '\0');
    }
    fflush(stdout);
}

bool tv_interaction_begin(tv_interaction *interaction, const tv_engine *engine, tv_error *error) {
    const tv_cli_command *command = interaction->command;
    const tv_design_scene *scene = command->scene;
    const char *path = command->outputs->record;
    print_legend(&interaction->bindings.legend);
    tv_buffer head = {0};
    const bool is_written =
        !path || tv_design_scene_rewrite(scene, command->words + 1, path, &head, error);
    tv_replay_begin(command->replay, &head);
    tv_buffer_free(&head);
    if (!is_written || !tv_script_play(scene->script, &scene->steps, error))
        return false;
    command->replay->steps_end = tv_engine_now(engine);
    return true;
}

bool tv_interaction_take_turn(tv_interaction *interaction, tv_live *live, const tv_engine *engine,
                              tv_error *error) {
    const tv_cli_command *command = interaction->command;
    tv_buffer steps = {0};
    tv_live_take_events(live, &interaction->controls.events);
    tv_controls_take_turn(&interaction->controls, &steps);
    if (!steps.size)
        return true;
    tv_replay_add(command->replay, tv_engine_now(engine), &steps);
    const bool is_played =
        tv_script_play(command->scene->script, &(tv_steps){"", steps.data, 0}, error);
    command->replay->steps_end = tv_engine_now(engine);
    tv_buffer_free(&steps);
    return is_played;
}

void tv_interaction_free(tv_interaction *interaction) {
    tv_controls_free(&interaction->controls);
    tv_bindings_free(&interaction->bindings);
    tv_buffer_free(&interaction->steps);
}

bool tv_interaction_prepare_replay(tv_cli_command *command, tv_error *error) {
    static tv_result scrap;
    static tv_interaction interaction; // its steps last as long as the job
    interaction.command = command;
    if (!command->prepare(command->job.context, NULL, &scrap, error))
        return false;
    if (!command->scene)
        return true;
    if (!tv_interaction_prepare(&interaction, &scrap, error))
        return false;
    tv_replay_until(command->replay, 0, &interaction.steps);
    command->scene->steps.text = interaction.steps.data;
    return true;
}

/* Returns the picture to expect, which may have no pixels. */
static tv_picture add_inputs(tv_replay *replay, const tv_result *result, uint64_t clock,
                             tv_buffer *text) {
    if (!result->died && !tv_fault_has(&result->faults, TV_FAULT_HALTED))
        return tv_replay_until_still(replay, text);
    tv_replay_until(replay, clock, text);
    tv_buffer_printf(text, "wait 3 frames    # the design stopped here\n");
    return (tv_picture){0};
}

void tv_interaction_save(const tv_cli_command *command, const tv_result *result, uint64_t clock) {
    tv_replay *replay = command->replay;
    const char *path = command->outputs->record;
    if (!path || result->status == TV_REFUSED || !replay->head_size)
        return;
    char *png = tv_outputs_recorded_picture(command->outputs);
    tv_buffer text = {0};
    tv_buffer_append(&text, replay->text, replay->head_size);
    const tv_picture picture = add_inputs(replay, result, clock, &text);
    if (picture.pixels) {
        tv_buffer_printf(&text, "expect picture");
        tv_rewrite_word(tv_path_name(png), &text);
        tv_buffer_printf(&text, "\n");
    }
    tv_error error;
    if ((picture.pixels && !tv_png_write(png, &picture, &error)) ||
        !tv_file_write(path, text.data, text.size, &error))
        tv_cli_refuse("%s", error.message);
    if (replay->is_full)
        tv_cli_tell("warning: the recording ends early, at its limit of 4 MiB");
    char again[4096] = "tvram run ";
    tv_append_quoted(again, sizeof again, path);
    printf("recorded the inputs%s; to play them again: %s\n",
           picture.pixels ? "" : ", but no picture to expect", again);
    tv_buffer_free(&text);
    free(png);
}
