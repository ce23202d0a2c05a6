// SPDX-License-Identifier: MIT
// tvram check: anyone's video design, judged by its pins.
#include "base/file.h"
#include "base/memory.h"
#include "base/pool.h"
#include "cli/check_options.h"
#include "cli/cli.h"
#include "live/live.h"
#include "view/evidence.h"
#include "view/png.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    tv_check_options options;
    tv_list inputs;
    tv_picture expected;
    tv_subject *subject;
    tv_check_outcome *outcome; // shared with the window's simulation
} session;

static void list_named_inputs(session *session) {
    tv_list_extend(&session->inputs, &session->options.request.files);
    if (session->options.setup.expected_name)
        tv_list_add(&session->inputs, "%s", session->options.setup.expected_name);
}

static bool read_expected(session *session, tv_error *error) {
    tv_check_setup *setup = &session->options.setup;
    const tv_picture *picture = &session->expected;
    const tv_mode *mode = setup->mode;
    if (!setup->expected_name)
        return true;
    free(picture->pixels);
    if (!tv_png_read(setup->expected_name, &session->expected, error))
        return false;
    setup->expected = picture;
    if (mode && (picture->width != mode->h.active || picture->height != mode->v.active))
        return tv_fail(error, "%s: the picture is %ux%u, but --mode shows %ux%u",
                       setup->expected_name, picture->width, picture->height, mode->h.active,
                       mode->v.active);
    return true;
}

/* Starts the result, too. */
static bool discover(session *session, tv_result *result, tv_error *error) {
    const tv_subject_request *request = &session->options.request;
    *result = (tv_result){.seed = request->seed};
    if (session->subject)
        tv_subject_free(session->subject);
    session->subject = tv_subject_discover(request, &session->inputs, &result->warnings, error);
    session->options.setup.subject = session->subject;
    if (!session->subject)
        return false;
    tv_append(result->name, sizeof result->name, "%.200s",
              tv_subject_design(session->subject)->top);
    for (char *slash = NULL; (slash = strchr(result->name, '/'));)
        *slash = '_'; // an escaped identifier may have one, and a file's name may not
    return true;
}

/* The pictures that every run writes must spare the inputs too: --expect is often last run's. */
static bool check_pictures(const session *session, const char *name, tv_error *error) {
    tv_list paths = tv_evidence_paths(session->options.setup.folder, name);
    bool spared = tv_file_can_write(paths.items[TV_PICTURE_ACTUAL], error);
    for (size_t i = 0; spared && i < paths.count; i++) {
        const char *input = tv_file_among(paths.items[i], &session->inputs);
        if (input)
            spared = tv_fail(error, "%s: this run's own pictures would replace it; move it", input);
    }
    tv_list_free(&paths);
    if (!spared)
        tv_append(error->message, sizeof error->message, "; or give --out another folder");
    return spared;
}

static void print_choices(const tv_subject *subject) {
    tv_buffer text = {0};
    tv_subject_describe(subject, &text);
    fputs(text.size ? text.data : "", stdout);
    fflush(stdout);
    tv_buffer_free(&text);
}

static void advise(const session *session, tv_result *result) {
    const tv_check_options *options = &session->options;
    const bool can_record = !options->outputs.wave && !session->outcome->died;
    *result->advice = '\0';
    if (result->status != TV_FAILED)
        return;
    if (session->outcome->has_difference) {
        tv_list paths = tv_evidence_paths(options->setup.folder, result->name);
        tv_append(result->advice, sizeof result->advice, "see %s%s",
                  tv_path_shown(paths.items[TV_PICTURE_DIFFERENCE]), can_record ? ", or: " : "");
        tv_list_free(&paths);
    } else if (can_record) {
        tv_append(result->advice, sizeof result->advice, "for a waveform: ");
    }
    if (can_record)
        tv_check_options_wave_command(options, result->name, result->advice, sizeof result->advice);
}

static void record_waveform(session *session) {
    const tv_outputs *outputs = &session->options.outputs;
    const tv_result *result = &session->outcome->result;
    if (session->outcome->died) {
        printf("no waveform: %s hangs or crashes the simulation\n", result->name);
        return;
    }
    static tv_result scrap;
    char *save_file = tv_outputs_save_file(outputs);
    tv_error error;
    // The window's design may have been edited since this process read it.
    if ((session->options.live && !discover(session, &scrap, &error)) ||
        !tv_check_record(session->subject, session->outcome, outputs->wave, save_file, &error))
        tv_cli_refuse("%s", error.message);
    tv_outputs_announce_wave(outputs, result->name);
    free(save_file);
}

static void account_for_picture(const session *session) {
    const char *png = session->options.outputs.png;
    tv_list paths = tv_evidence_paths(session->options.setup.folder, session->outcome->result.name);
    if (session->outcome->has_picture) {
        printf("the picture is in %s\n", png ? png : tv_path_shown(paths.items[TV_PICTURE_ACTUAL]));
    } else {
        printf("no picture%s%s: no whole frame was captured\n", png ? " for " : "", png ? png : "");
        for (size_t i = 0; i < paths.count; i++)
            if (!png || !tv_file_same(png, paths.items[i]))
                unlink(paths.items[i]); // an earlier run's would pass for this one's
    }
    tv_list_free(&paths);
}

static int conclude(session *session) {
    tv_result *result = &session->outcome->result;
    if (result->status == TV_REFUSED)
        tv_cli_refuse("%s", result->error.message);
    tv_cli_warn(&result->warnings);
    fputs(session->outcome->timing, stdout);
    advise(session, result);
    tv_outputs_print_verdict(result, 0);
    tv_outputs_write_reports(&session->options.outputs, result, 1);
    if (session->options.outputs.wave)
        record_waveform(session);
    account_for_picture(session);
    return tv_outputs_conclude(result, 1);
}

static void check_once(session *session) {
    tv_result *result = &session->outcome->result;
    tv_error error;
    const bool found = discover(session, result, &error);
    tv_cli_warn(&result->warnings);
    if (!found || !check_pictures(session, result->name, &error))
        tv_cli_refuse("%s", error.message);
    tv_outputs_check("check", &session->options.outputs, &session->inputs);
    print_choices(session->subject);
    tv_check_run(&session->options.setup, session->outcome);
}

// The window

/* Closing the window kills this process, so the pictures are saved as the verdict changes. */
static bool show_frames(const session *session, tv_check *check, tv_live *live, tv_error *error) {
    tv_check_outcome *outcome = session->outcome;
    const tv_result *result = &outcome->result;
    size_t faults_pictured = SIZE_MAX;
    for (bool is_last = false; !is_last;) {
        const bool decided = tv_check_step(check);
        const tv_picture *picture = tv_check_picture(check);
        if (!decided && !picture)
            continue;
        tv_check_judge(check, outcome);
        is_last = (decided && session->options.setup.frames > 0) ||
                  tv_fault_has(&result->faults, TV_FAULT_HALTED);
        if (picture && (is_last || result->faults.count != faults_pictured)) {
            faults_pictured = result->faults.count;
            if (!tv_check_save_pictures(check, result->name, error))
                return false;
        }
        is_last |= !tv_live_show(live, picture, outcome->frame_rate, result);
    }
    return true;
}

static void watch_sources(const session *session, tv_live *live) {
    const tv_subject_request *request = &session->options.request;
    tv_list flags = {0};
    for (size_t i = 0; i < request->include_folders.count; i++)
        tv_list_add(&flags, "-I%s", request->include_folders.items[i]);
    tv_live_watch_verilog(live, &request->files, &flags);
    tv_live_watch(live, &session->inputs);
    tv_list_free(&flags);
}

/* A module that is missing may come in a new file of any name. */
static void watch_folders(const session *session, tv_live *live) {
    tv_list folders = {0};
    tv_list_extend(&folders, &session->options.request.include_folders);
    for (size_t i = 0; i < session->inputs.count; i++)
        tv_add_folder_of(session->inputs.items[i], &folders);
    tv_live_watch(live, &folders);
    tv_list_free(&folders);
}

static bool simulate(void *context, tv_live *live, tv_error *error) {
    session *session = context;
    tv_result *result = &session->outcome->result;
    *session->outcome = (tv_check_outcome){0};
    session->options.setup.png = NULL; // the window writes it
    watch_sources(session, live);
    const bool found = read_expected(session, error) && discover(session, result, error);
    tv_live_watch(live, &session->inputs);
    if (!found)
        watch_folders(session, live);
    if (!found || !check_pictures(session, result->name, error))
        return false;
    print_choices(session->subject);
    tv_check *check = tv_check_start(&session->options.setup, error);
    if (!check)
        return false;
    const bool shown = show_frames(session, check, live, error);
    tv_check_free(check);
    return shown;
}

static void print_news(void *context, const tv_result *result) {
    (void)context;
    tv_cli_warn(&result->warnings);
    tv_outputs_print_verdict(result, 0);
}

static void print_remark(void *context, const char *text) {
    (void)context;
    puts(text);
    fflush(stdout);
}

static void watch(session *session) {
    const tv_check_options *options = &session->options;
    const tv_outputs *outputs = &options->outputs;
    static tv_result last;
    tv_error error;
    if (outputs->png || outputs->report || outputs->junit || outputs->wave) {
        discover(session, &last, &error); // for its inputs; the window meets any error again
        tv_outputs_check("check", outputs, &session->inputs);
    }
    const tv_live_setup setup = {tv_path_name(options->request.files.items[0]),
                                 simulate,
                                 print_news,
                                 .context = session,
                                 .closes_when_done = options->setup.frames > 0,
                                 .png = outputs->png,
                                 .folder = options->setup.folder,
                                 .on_remark = print_remark};
    if (!tv_live_run(&setup, &last, &error))
        tv_cli_refuse("%s", error.message);
    tv_check_outcome *outcome = session->outcome;
    outcome->died = tv_fault_has(&last.faults, TV_FAULT_HALTED) &&
                    !tv_fault_has(&outcome->result.faults, TV_FAULT_HALTED);
    outcome->result = last;
}

int tv_cli_check(int argc, char **argv) {
    static session session; // lasts until the program exits
    tv_check_options_parse(argc, argv, &session.options);
    list_named_inputs(&session);
    tv_outputs_check("check", &session.options.outputs, &session.inputs);
    tv_error error;
    if (!read_expected(&session, &error))
        tv_cli_refuse("%s", error.message);
    session.outcome = tv_pool_share(1, sizeof *session.outcome);
    (session.options.live ? watch : check_once)(&session);
    return conclude(&session);
}
