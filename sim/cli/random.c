// SPDX-License-Identifier: MIT
// tvram random: seeded random scenes, with each failure shrunk and saved.
#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/pool.h"
#include "cli/cli.h"
#include "cli/run_options.h"
#include "random/campaign.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

typedef struct {
    tv_run_options options;
    uint32_t first_seed, seeds;
    tv_campaign campaign;
    uint32_t passed, failed;
    unsigned long long frames, reads;
    tv_faults shrunk;   // one of each kind
    tv_result *results; // all for a report; otherwise those that were shrunk
    size_t count, capacity;
    bool on_terminal;
} session;

static void parse(int argc, char **argv, session *session) {
    tv_run_options *options = &session->options;
    session->first_seed = 1;
    session->seeds = 200;
    options->jobs = tv_pool_processors();
    const tv_option table[] = {
        {"--seed", "N", "the first seed (default: 1)", .number = &session->first_seed, 0,
         UINT32_MAX},
        {"--seeds", "COUNT", "how many seeds to run (default: 200)", .number = &session->seeds, 1,
         UINT32_MAX},
        {"--core", "NAME", "text-vram (the default) or terminal", .text = &options->core},
        TV_MODE_OPTION(options),
        TV_RTL_OPTION(options),
        {"--jobs", "N", "how many seeds to run at once (default: one per processor)",
         .number = &options->jobs, 1, 1024},
        TV_POLICY_OPTIONS(&options->choices.policy),
        TV_OUTPUT_OPTIONS(&options->outputs, "build/random"),
        {0},
    };
    tv_list operands = {0};
    tv_cli_parse(
        argc, argv,
        "tvram random [OPTION...]\n\n"
        "Makes a random scene from each seed, and checks every pixel of it on a core. The\n"
        "first failure of each kind is shrunk to a few steps, and saved as a scene in --out.\n"
        "--png, --gif, --wave and --live show the first scene that fails, or else the last.",
        table, &operands);
    if (operands.count > 0)
        tv_cli_refuse("tvram random: takes only options, not '%s'; see tvram random --help",
                      operands.items[0]);

    tv_run_options_choose("random", options);
    const tv_core *core = options->choices.core;
    if (core && core != &tv_core_text_vram && core != &tv_core_terminal)
        tv_cli_refuse("tvram random: --core: there are random scenes for text-vram and terminal, "
                      "not %s",
                      core->name);
    if (options->rtl)
        tv_run_options_survey_rtl(options);
    if (!options->outputs.folder)
        options->outputs.folder = tv_build_path("random");
    tv_outputs_check("random", &options->outputs, &options->foreign.inputs);
}

static void shrink_and_save(session *session, const tv_result *failure) {
    tv_run_options *options = &session->options;
    char *path = tv_format("%s/%s.scene", options->outputs.folder, failure->name);
    tv_shrunk shrunk;
    tv_error error;
    if (!tv_campaign_shrink(&session->campaign, failure, &shrunk, &error) ||
        !tv_file_write(path, shrunk.scene.data, shrunk.scene.size, &error))
        tv_cli_refuse("%s", error.message);

    char *advice = shrunk.result.advice;
    const size_t size = sizeof shrunk.result.advice;
    snprintf(advice, size, "shrunk from %zu steps to %zu; to repeat it: ", shrunk.steps_before,
             shrunk.steps_after);
    tv_run_options_repeat_command(options, tv_path_shown(path), advice, size);
    tv_outputs_print_verdict(&shrunk.result, 0);
    tv_list_add(&options->scenes, "%s", path);
    tv_buffer_free(&shrunk.scene);
    free(path);
}

/* One bug may fail every seed, so only the first with each kind of fault is shrunk. */
static void report_failure(session *session, const tv_result *failure) {
    const tv_fault_kind kind = failure->faults.items[0].kind;
    if (tv_fault_has(&session->shrunk, kind)) {
        printf("FAIL  %s  %s again; to shrink it: --seed %u --seeds 1\n", failure->name,
               tv_fault_name(kind), failure->seed);
    } else {
        tv_fault_add(&session->shrunk, kind, 0, "%s", failure->name);
        shrink_and_save(session, failure);
    }
}

static void keep(session *session, const tv_result *result) {
    session->results =
        tv_grow(session->results, &session->capacity, session->count + 1, sizeof *result);
    session->results[session->count++] = *result;
}

static void write_reports(session *session) {
    static tv_result all = {.status = TV_PASSED};
    if (session->count == 0) {
        snprintf(all.name, sizeof all.name, "seeds %u to %u", session->first_seed,
                 session->first_seed + (session->seeds - 1));
        all.frames = (unsigned)TV_MIN(session->frames, UINT32_MAX);
        keep(session, &all);
    }
    tv_outputs outputs = session->options.outputs;
    outputs.folder = NULL; // a seed saves no pictures
    tv_outputs_write_reports(&outputs, session->results, session->count);
}

static void on_verdict(void *context, const tv_result *result) {
    session *session = context;
    session->frames += result->frames;
    session->reads += result->reads;
    const tv_outputs *outputs = &session->options.outputs;
    if (outputs->report || outputs->junit || outputs->html ||
        (result->status != TV_PASSED &&
         !tv_fault_has(&session->shrunk, result->faults.items[0].kind)))
        keep(session, result);
    if (session->on_terminal)
        fputs("\033[K", stdout);
    if (result->status == TV_PASSED) {
        session->passed++;
    } else {
        session->failed++;
        report_failure(session, result);
    }
    const uint32_t done = session->passed + session->failed;
    if (session->on_terminal && done < session->seeds)
        printf("%u of %u seeds\r", done, session->seeds);
    fflush(stdout);
}

/* Returns whether it passes, as a window may run it for longer than its seed did. */
static bool show_scene(session *session, char **words) {
    static tv_result result;
    tv_run_options *options = &session->options;
    const uint32_t seed = session->first_seed + (session->seeds - 1);
    if (options->scenes.count == 0) {
        tv_buffer text = {0};
        tv_list_add(&options->scenes, "%s/seed-%u.scene", options->outputs.folder, seed);
        if (!tv_campaign_scene(&session->campaign, seed, &text, &result.error) ||
            !tv_file_write(options->scenes.items[0], text.data, text.size, &result.error))
            tv_cli_refuse("%s", result.error.message);
        tv_buffer_free(&text);
    }
    options->outputs.are_reported = true;
    tv_run_scene(words, options, &result);
    return result.status == TV_PASSED;
}

int tv_cli_random(int argc, char **argv) {
    static session session; // lasts until the program exits
    parse(argc, argv, &session);
    session.on_terminal = isatty(STDOUT_FILENO);
    session.campaign =
        (tv_campaign){&session.options.choices, session.options.jobs, on_verdict, &session};

    tv_error error;
    if (!tv_campaign_run(&session.campaign, session.first_seed, session.seeds, &error))
        tv_cli_refuse("%s", error.message);
    const tv_outputs *outputs = &session.options.outputs;
    write_reports(&session);
    const bool shows_right = !(outputs->png || outputs->gif || outputs->wave || outputs->live) ||
                             show_scene(&session, argv);
    printf("seeds %u to %u: checked %llu frames and %llu %s\n%u passed, %u failed\n",
           session.first_seed, session.first_seed + (session.seeds - 1), session.frames,
           session.reads,
           session.options.choices.core == &tv_core_terminal ? "bytes of replies" : "reads",
           session.passed, session.failed);
    return session.failed > 0 || !shows_right ? TV_EXIT_DESIGN_WRONG : TV_EXIT_PASSED;
}
