// SPDX-License-Identifier: MIT
// --live: a command's job in the window. It is judged at each frame, and runs on after its end.
#include "base/pool.h"
#include "cli/cli.h"
#include "cli/command.h"

/* In shared memory, as the simulation is a process of its own, and a new one after each change. */
typedef struct {
    tv_command *command;
    tv_live *live;
    tv_result first; // what `prepare` gave
    tv_result verdict;
    unsigned shown;
    size_t faults_pictured;
    bool is_played, is_concluded;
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
    return tv_live_show(show->live, picture, show->verdict.frame_rate, &show->verdict);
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

static bool play(showing *show, tv_engine *engine, tv_error *error) {
    const tv_command *command = show->command;
    tv_reel_film(command->reel, engine);
    engine->on_progress = on_progress;
    engine->context = show;
    if (!tv_job_play(&command->job, engine, error))
        return false;
    show->is_played = !tv_engine_has_stopped(engine);
    while (wants_more(show) && !tv_engine_has_stopped(engine))
        tv_engine_run_to(engine, tv_engine_now(engine) + UINT32_MAX);
    if (show->verdict.status == TV_REFUSED && *show->verdict.error.message)
        return tv_fail(error, "%s", show->verdict.error.message);
    if (!update_verdict(show, engine, true))
        return tv_fail(error, "%s", show->verdict.error.message);
    return !command->conclude || command->conclude(command->job.context, &show->verdict, error);
}

static bool simulate(void *context, tv_live *live, tv_error *error) {
    showing *show = context;
    tv_command *command = show->command;
    *show = (showing){command, live, .faults_pictured = SIZE_MAX};
    tv_reel_film(command->reel, NULL);
    if (!tv_command_prepare(command, live, &show->first, error))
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
    return played;
}

static void print_news(void *context, const tv_result *result) {
    const tv_command *command = ((const showing *)context)->command;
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

void tv_command_watch(tv_command *command, tv_result *result) {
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
                                 .on_remark = print_remark};
    tv_error error;
    if (!tv_live_run(&setup, result, &error))
        tv_cli_refuse("%s", error.message);
    if (show->is_concluded && !result->died)
        *result = show->verdict;
    tv_pool_unshare(show, 1, sizeof *show);
}
