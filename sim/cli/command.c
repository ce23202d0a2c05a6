// SPDX-License-Identifier: MIT
#include "cli/command.h"

#include "base/file.h"
#include "base/pool.h"
#include "cli/cli.h"
#include "cli/interaction.h"
#include "view/picture_files.h"
#include "view/png.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *pictures_name(const tv_cli_command *command, const tv_result *result) {
    return command->pictures ? command->pictures : result->name;
}

bool tv_command_prepare(tv_cli_command *command, tv_live *live, tv_result *result,
                        tv_error *error) {
    *result = (tv_result){.status = TV_REFUSED};
    const bool prepared = command->prepare(command->job.context, live, result, error);
    if (!live || !prepared)
        tv_cli_warn(&result->warnings); // they may explain the error
    if (!prepared || !tv_outputs_check_pictures(command->outputs, pictures_name(command, result),
                                                &command->inputs, error))
        return false;
    if (!live)
        tv_outputs_check(command->words[0], command->outputs, &command->inputs);
    if (command->introduce)
        command->introduce(command->job.context);
    fflush(stdout);
    return true;
}

static void add_wave_command(const tv_cli_command *command, const char *name, char *text,
                             size_t size) {
    // What was played in the window shows again only in its recording, or if it is played again.
    char *again[] = {"run", (char *)command->outputs->record, NULL};
    char **words = again[1] ? again : command->words;
    const tv_replay *replay = command->replay;
    const bool needs_window =
        tv_outputs_playing_flag(command->outputs) || (replay && replay->size > replay->head_size);
    const size_t start = strlen(text);
    char *waveform = tv_format("%s/%s.fst", command->outputs->folder, name);
    tv_append_quoted(text, size, program_invocation_name);
    tv_append(text, size, " %s --wave ", words[0]);
    tv_append_quoted(text, size, tv_path_shown(waveform));
    free(waveform);
    for (char **word = words + 1; *word; word++) {
        if (strcmp(*word, "--live") == 0 && !needs_window)
            continue;
        tv_append(text, size, " ");
        tv_append_quoted(text, size, *word);
    }
    if (strlen(text) + 1 == size) { // a command that is cut short would mislead
        text[start] = '\0';
        tv_append(text, size, "run it again with --wave FILE");
    }
}

void tv_command_advise(const tv_cli_command *command, tv_result *result) {
    const char *name = pictures_name(command, result);
    const bool can_record = !command->outputs->wave;
    if (result->has_difference) {
        tv_list paths = tv_picture_files_name(command->outputs->folder, name);
        tv_append(result->advice, sizeof result->advice, "see %s%s",
                  tv_path_shown(paths.items[TV_PICTURE_DIFFERENCE]), can_record ? ", or: " : "");
        tv_list_free(&paths);
    } else if (can_record) {
        tv_append(result->advice, sizeof result->advice, "for a waveform: ");
    }
    if (can_record)
        add_wave_command(command, name, result->advice, sizeof result->advice);
}

bool tv_command_illustrate(const tv_cli_command *command, const tv_engine *engine,
                           tv_result *result) {
    *result->advice = '\0';
    if (result->status == TV_FAILED && command->advise)
        command->advise(command->job.context, result);
    else if (result->status == TV_FAILED)
        tv_command_advise(command, result);
    return tv_engine_save_pictures(engine, command->outputs->folder, pictures_name(command, result),
                                   &result->error);
}

typedef struct {
    const tv_cli_command *command;
    tv_result result;
} run;

static tv_engine *start_filmed(void *context, const tv_trace *trace, tv_error *error) {
    const tv_cli_command *command = context;
    tv_engine *engine = command->job.start(command->job.context, trace, error);
    tv_reel_film(command->reel, engine);
    return engine;
}

static bool play_filmed(void *context, tv_engine *engine, tv_error *error) {
    return tv_job_play(&((const tv_cli_command *)context)->job, engine, error);
}

static void run_job(void *state) {
    const tv_cli_command *command = ((run *)state)->command;
    tv_result *result = &((run *)state)->result;
    const char *png = command->outputs->png;
    tv_engine *engine = tv_job_run(&(tv_job){(void *)command, start_filmed, play_filmed}, result);
    if (engine &&
        !(tv_command_illustrate(command, engine, result) &&
          (!command->conclude || command->conclude(command->job.context, result, &result->error)) &&
          (!png || !result->has_picture || tv_png_write(png, &engine->picture, &result->error))))
        result->status = TV_REFUSED;
    tv_engine_close(engine);
}

void tv_command_run(tv_cli_command *command, tv_result *result) {
    command->reel = tv_outputs_open_reel(command->outputs);
    if (command->outputs->live) {
        tv_command_watch(command, result);
        return;
    }
    if (!tv_command_prepare(command, NULL, result, &result->error)) {
        result->status = TV_REFUSED;
        return;
    }
    run state = {command, *result};
    const tv_death death = tv_pool_isolate(run_job, &state, sizeof state);
    *result = state.result;
    if (death.is_shortage) {
        result->status = TV_REFUSED;
        tv_death_explain(&death, &result->error);
    } else if (*death.how) {
        tv_result_note_death(result, death.how);
    }
}

void tv_command_report(tv_cli_command *command, const tv_result *result,
                       void (*print)(void *context, const tv_result *result)) {
    const tv_outputs *outputs = command->outputs;
    tv_cli_warn(&result->warnings);
    if (result->status == TV_REFUSED)
        tv_cli_refuse("%s", result->error.message);
    if (print) {
        print(command->job.context, result);
    } else {
        fputs(result->summary, stdout);
        fputs(result->text, stdout);
        tv_outputs_print_verdict(result, 0);
    }
    tv_outputs rest = *outputs;
    rest.pictures = command->pictures;
    rest.gif = NULL; // it was filmed as it ran
    tv_outputs_write_reports(&rest, result, 1);
    tv_outputs_save_reel(outputs, command->reel, result);
    command->reel = NULL;

    tv_error error; // the window read its inputs in another process, and maybe later
    if (outputs->live && outputs->wave && !result->died &&
        !tv_interaction_prepare_replay(command, &error))
        tv_cli_refuse("%s", error.message);
    tv_outputs_record(&rest, &command->job, result);
}
