// SPDX-License-Identifier: MIT
// --live: a command's job in the window. It is judged at each frame, and runs on after its end.
#include "base/file.h"
#include "base/memory.h"
#include "base/pool.h"
#include "cli/cli.h"
#include "cli/interaction.h"

#include <stdlib.h>

enum { SHORTEST_STRIDE = 64, LONGEST_STRIDE = 4096 }; // clocks between two looks for a new frame

/* In shared memory, as the simulation is a process of its own, and a new one after each change. */
typedef struct {
    tv_cli_command *command;
    tv_live *live;
    tv_result first; // what `prepare` gave
    tv_result verdict;
    unsigned shown;
    size_t faults_pictured;
    bool is_played, is_concluded;
    tv_interaction interaction;
    tv_frame frame; // the last that came
} showing;

/* Closing the window may kill this process, so the pictures are saved as the verdict changes. */
static bool update_verdict(showing *show, tv_engine *engine, bool is_last) {
    tv_result *verdict = &show->verdict;
    if (show->first.status != TV_REFUSED && (!show->is_played || verdict->status == TV_FAILED))
        return true;
    tv_engine_judge(engine, verdict);
    tv_result_add_counts(verdict, &show->first);
    if (!is_last && (!verdict->has_picture || verdict->faults.count == show->faults_pictured))
        return true;
    show->faults_pictured = verdict->faults.count;
    if (!tv_command_illustrate(show->command, engine, verdict))
        verdict->status = TV_REFUSED;
    return verdict->status != TV_REFUSED;
}

static bool show_picture(showing *show, const tv_engine *engine) {
    const tv_picture *picture = engine && engine->picture.pixels ? &engine->picture : NULL;
    tv_live_annotate(show->live, show->frame.number, &show->interaction.bindings.legend);
    if (!tv_live_show(show->live, picture, show->verdict.frame_rate, &show->verdict))
        return false;
    if (picture && show->command->outputs->record)
        tv_replay_keep(show->command->replay, &show->frame);
    return true;
}

static void note_frame(void *context, const tv_frame *frame) {
    ((showing *)context)->frame = *frame;
}

static bool wants_more(const showing *show) {
    return !show->command->frames || show->shown < show->command->frames;
}

static bool on_progress(void *context, tv_engine *engine) {
    showing *show = context;
    if (!engine->picture.pixels && !show->is_played)
        return true; // there is nothing to judge by yet
    show->shown++;
    return update_verdict(show, engine, false) && show_picture(show, engine) &&
           (!show->is_played || wants_more(show));
}

static bool run_on(showing *show, tv_engine *engine, tv_error *error) {
    if (!tv_job_play(&show->command->job, engine, error))
        return false;
    show->is_played = !tv_engine_has_stopped(engine);
    while (wants_more(show) && !tv_engine_has_stopped(engine))
        tv_engine_run_to(engine, tv_engine_now(engine) + UINT32_MAX);
    return true;
}

/* The same with inputs. It goes a line at a time, so that they act before the next frame begins. */
static bool run_on_with_keys(showing *show, tv_engine *engine, tv_error *error) {
    if (!tv_interaction_begin(&show->interaction, engine, error))
        return false;
    const bool has_keys = *show->interaction.bindings.legend.text;
    for (unsigned served = show->shown; !tv_engine_has_stopped(engine);) {
        show->is_played = show->is_played || !tv_engine_wants_more(engine);
        if (show->is_played && !wants_more(show))
            break;
        if (has_keys && served != show->shown) {
            if (!tv_interaction_take_turn(&show->interaction, show->live, engine, error))
                return false;
            served = show->shown;
        }
        const uint64_t line = TV_MAX(show->frame.line_clocks, SHORTEST_STRIDE);
        tv_engine_run_to(engine, tv_engine_now(engine) + (has_keys ? line : LONGEST_STRIDE));
    }
    return true;
}

static bool play(showing *show, tv_engine *engine, tv_error *error) {
    const tv_cli_command *command = show->command;
    tv_reel_film(command->reel, engine);
    engine->on_progress = on_progress;
    engine->context = show;
    tv_engine_add_checker(engine, (tv_checker){show, .on_frame = note_frame});
    if (!(command->scene ? run_on_with_keys : run_on)(show, engine, error))
        return false;
    if (show->verdict.status == TV_REFUSED && *show->verdict.error.message)
        return tv_fail(error, "%s", show->verdict.error.message);
    if (!update_verdict(show, engine, true))
        return tv_fail(error, "%s", show->verdict.error.message);
    return !command->conclude || command->conclude(command->job.context, &show->verdict, error);
}

static bool simulate(void *context, tv_live *live, tv_error *error) {
    showing *show = context;
    tv_cli_command *command = show->command;
    *show = (showing){command, live, .faults_pictured = SIZE_MAX, .interaction.command = command};
    if (command->replay)
        tv_replay_begin(command->replay, &(tv_buffer){0});
    tv_reel_film(command->reel, NULL);
    if (!tv_command_prepare(command, live, &show->first, error) ||
        (command->scene && !tv_interaction_prepare(&show->interaction, &show->first, error)))
        return false;
    show->verdict = show->first;
    tv_engine *engine = NULL; // one that has died would only hang or crash again
    const bool played =
        show->first.died || ((engine = command->job.start(command->job.context, NULL, error)) &&
                             play(show, engine, error));
    show->is_concluded = true;
    if (played) {
        show_picture(show, engine);
    } else {
        show->verdict.status = TV_REFUSED;
        show->verdict.error = *error;
    }
    tv_engine_close(engine);
    tv_interaction_free(&show->interaction);
    return played;
}

static void tell_where(tv_live *live, const char *waveform, const char *save_file) {
    tv_error error;
    char text[sizeof error.message] = "";
    unsetenv("TMPDIR"); // which is removed as this process ends
    if (tv_gtkwave_open(waveform, save_file, &error)) {
        tv_append(text, sizeof text, "opened %s", tv_path_shown(waveform));
    } else {
        tv_live_remark(live, error.message);
        tv_append(text, sizeof text, "saved the waveform; to open it: gtkwave ");
        tv_append_quoted(text, sizeof text, tv_path_shown(waveform));
        tv_append(text, sizeof text, " ");
        tv_append_quoted(text, sizeof text, tv_path_shown(save_file));
    }
    tv_live_remark(live, text);
}

static bool open_waveform(void *context, tv_live *live, tv_click click, tv_error *error) {
    const showing *show = context;
    tv_cli_command *command = show->command;
    const tv_result verdict = show->verdict; // as the simulation goes on
    char *doing = tv_format("recording frame %u at x=%u y=%u", click.frame, click.x, click.y);
    tv_live_remark(live, doing);
    char *waveform = tv_format("%s/%s-click.fst", command->outputs->folder, verdict.name);
    char *save_file = tv_gtkwave_save_file(waveform);
    tv_spot spot = {click.x, click.y, click.frame, true};
    tv_warnings notes = {0};
    const bool is_recorded =
        tv_interaction_prepare_replay(command, error) &&
        tv_job_record_at(&command->job, &verdict, &spot, waveform, save_file, &notes, error);
    tv_cli_warn(&notes);
    if (is_recorded)
        tell_where(live, waveform, save_file);
    free(save_file);
    free(waveform);
    free(doing);
    return is_recorded;
}

static void print_news(void *context, const tv_result *result) {
    const tv_cli_command *command = ((const showing *)context)->command;
    tv_cli_warn(&result->warnings);
    if (result->status == TV_FAILED || (result->status == TV_PASSED && !command->takes_keys))
        tv_outputs_print_verdict(result, 0);
    else if (result->status == TV_REFUSED && !command->frames) // or else it is said at the close
        tv_cli_tell(result->error.message);
}

static void print_remark(void *context, const char *text) {
    (void)context;
    tv_cli_tell(text);
}

void tv_command_watch(tv_cli_command *command, tv_result *result) {
    tv_interaction_check_flags(command);
    command->replay = command->scene ? tv_pool_share(1, sizeof *command->replay) : NULL;
    showing *show = tv_pool_share(1, sizeof *show);
    show->command = command;
    const tv_live_setup setup = {command->title,
                                 simulate,
                                 print_news,
                                 show,
                                 .takes_keys = command->takes_keys,
                                 .closes_when_done = command->frames > 0,
                                 .png = command->outputs->png,
                                 .folder = command->outputs->folder,
                                 .on_remark = print_remark,
                                 .on_click = command->takes_keys ? NULL : open_waveform};
    tv_error error;
    if (!tv_live_run(&setup, result, &error))
        tv_cli_refuse("%s", error.message);
    if (show->is_concluded && !result->died)
        *result = show->verdict;
    tv_interaction_save(command, result, show->frame.clock);
    tv_pool_unshare(show, 1, sizeof *show);
}
