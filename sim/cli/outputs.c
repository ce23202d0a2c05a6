// SPDX-License-Identifier: MIT
#include "cli/outputs.h"

#include "base/file.h"
#include "base/memory.h"
#include "cli/actions.h"
#include "cli/cli.h"
#include "engine/spot.h"
#include "report/html.h"
#include "verdict/report.h"
#include "view/gif.h"
#include "view/picture_files.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

typedef void reporter(const tv_result *results, size_t count, tv_buffer *output);

static struct {
    const tv_outputs *outputs;
    bool are_checked;    // against the inputs that are known so far
    const char *in_hand; // the output that a refusal would be about
} reports;

bool tv_outputs_take_png(const char *path, void *unused, tv_error *error) {
    (void)unused;
    static const char *const others[] = {".gif",  ".jpg", ".jpeg", ".bmp",  ".webp", ".tif",
                                         ".tiff", ".svg", ".pdf",  ".ppm",  ".pgm",  ".pbm",
                                         ".pnm",  ".tga", ".ico",  ".avif", ".heic"};
    for (size_t i = 0; i < TV_COUNT(others); i++)
        if (strcasecmp(tv_path_extension(path), others[i]) == 0)
            return tv_fail(error, "%s: the picture is a PNG file, so end its name in .png", path);
    return true;
}

bool tv_outputs_take_spot(const char *text, void *spot, tv_error *error) {
    return tv_spot_parse(text, spot, error);
}

bool tv_outputs_take_gif(const char *path, void *unused, tv_error *error) {
    (void)path, (void)unused;
    return tv_gif_is_available(error);
}

/* A refusal may come before the inputs are known, and none of them may be lost. */
static bool may_replace(const char *path) {
    if (strcmp(path, "-") == 0 || (reports.in_hand && tv_file_same(path, reports.in_hand)))
        return false;
    const char *suffix = tv_path_extension(path);
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) || status.st_size == 0 ||
        (reports.are_checked && (!strcmp(suffix, ".json") || !strcmp(suffix, ".xml"))))
        return true;
    tv_buffer text = {0};
    const bool is_report =
        tv_file_read(path, 256, &text, &(tv_error){0}) &&
        (tv_html_is_ours(text.data) || strstr(text.data, "\n  <testsuite name=\"tvram\"") ||
         (strchr("{[", *text.data) && strstr(text.data, "\"clocks_per_pixel\": ")));
    tv_buffer_free(&text);
    return is_report;
}

static bool try_report(reporter *report, const tv_result *results, size_t count, const char *path,
                       tv_error *error) {
    tv_buffer text = {0};
    report(results, count, &text);
    const bool written = tv_file_write(path, text.data, text.size, error);
    tv_buffer_free(&text);
    return written;
}

void tv_outputs_report_refusal(const char *message) {
    static tv_result result = {"tvram", .status = TV_REFUSED};
    const tv_outputs *outputs = reports.outputs;
    tv_error ignored; // the refusal has been told
    tv_fail(&result.error, "%s", message);
    tv_actions_publish(&result, 1);
    if (!outputs || outputs->are_reported)
        return;
    if (outputs->html && may_replace(outputs->html))
        tv_html_write(outputs->html, &result, 1, NULL, NULL, &ignored);
    if (outputs->report && may_replace(outputs->report))
        try_report(tv_report_json, &result, 1, outputs->report, &ignored);
    if (outputs->junit && may_replace(outputs->junit))
        try_report(tv_report_junit, &result, 1, outputs->junit, &ignored);
}

bool tv_outputs_take_report(const char *path, void *outputs, tv_error *error) {
    (void)path, (void)error;
    reports.outputs = outputs;
    return true;
}

static void spare_inputs(const char *output, const tv_list *inputs) {
    const char *input = tv_file_among(output, inputs);
    if (input)
        tv_cli_refuse("%s: the output would replace the input %s; give it another name", output,
                      input);
}

void tv_outputs_check_paths(const char *command, const char *const *paths, size_t count,
                            const tv_list *inputs) {
    for (size_t i = 0; i < count; i++) {
        tv_error error;
        if (!paths[i])
            continue;
        reports.in_hand = paths[i];
        if (strcmp(paths[i], "-") == 0)
            tv_cli_refuse("tvram %s: an output needs a file's name, not '-'", command);
        if (!tv_file_can_write(paths[i], &error))
            tv_cli_refuse("%s", error.message);
        spare_inputs(paths[i], inputs);
        for (size_t earlier = 0; earlier < i; earlier++)
            if (paths[earlier] && tv_file_same(paths[earlier], paths[i]))
                tv_cli_refuse("%s: two outputs have this name; give each its own", paths[i]);
    }
    reports.in_hand = NULL;
}

const char *tv_outputs_playing_flag(const tv_outputs *outputs) {
    const tv_binding_request *keys = &outputs->keys;
    return outputs->record    ? "--record"
           : keys->keys.count ? "--key"
           : keys->keyboard   ? "--keyboard"
           : keys->uart       ? "--uart"
           : keys->baud       ? "--baud"
           : keys->gamepad    ? "--gamepad"
                              : NULL;
}

char *tv_outputs_recorded_picture(const tv_outputs *outputs) {
    const char *scene = outputs->record;
    return scene ? tv_format("%.*s.png", (int)(tv_path_extension(scene) - scene), scene) : NULL;
}

void tv_outputs_check(const char *command, const tv_outputs *outputs, const tv_list *inputs) {
    if (tv_outputs_playing_flag(outputs) && !outputs->live)
        tv_cli_refuse("tvram %s: %s works only in the window, so add --live", command,
                      tv_outputs_playing_flag(outputs));
    char *recorded_picture = tv_outputs_recorded_picture(outputs);
    if (outputs->has_spot && !outputs->wave)
        tv_cli_refuse("tvram %s: --at places the marker of a waveform, so add --wave FILE",
                      command);
    char *save_file = outputs->wave ? tv_gtkwave_save_file(outputs->wave) : NULL;
    const char *paths[] = {outputs->png,  outputs->report, outputs->junit,
                           outputs->html, outputs->gif,    outputs->wave,
                           save_file,     outputs->record, recorded_picture};
    tv_outputs_check_paths(command, paths, TV_COUNT(paths), inputs);
    reports.are_checked = true;
    free(recorded_picture);
    free(save_file);
}

tv_reel *tv_outputs_open_reel(const tv_outputs *outputs) {
    tv_error error;
    tv_reel *reel = outputs->gif ? tv_reel_open(&error) : NULL;
    if (outputs->gif && !reel)
        tv_cli_refuse("%s: %s", outputs->gif, error.message);
    return reel;
}

void tv_outputs_save_reel(const tv_outputs *outputs, tv_reel *reel, const tv_result *result) {
    tv_error error;
    if (reel && tv_reel_is_blank(reel))
        printf("no animation: the run gave no whole frame\n");
    else if (reel && !tv_reel_save_gif(reel, result, outputs->gif, &error))
        tv_cli_refuse("%s", error.message);
    tv_reel_close(reel);
}

static void record_gif(const tv_outputs *outputs, const tv_job *job, const tv_result *result) {
    if (outputs->gif && result->died)
        printf("no animation: %s hangs or crashes the simulation\n", result->name);
    if (!outputs->gif || result->died)
        return;
    tv_reel *reel = tv_outputs_open_reel(outputs);
    tv_error error;
    if (!tv_reel_replay(reel, job, &error))
        tv_cli_refuse("%s", error.message);
    tv_outputs_save_reel(outputs, reel, result);
}

bool tv_outputs_check_pictures(const tv_outputs *outputs, const char *name, const tv_list *inputs,
                               tv_error *error) {
    tv_list paths = tv_picture_files_name(outputs->folder, name);
    bool spared = tv_file_can_write(paths.items[TV_PICTURE_ACTUAL], error);
    for (size_t i = 0; spared && i < paths.count; i++) {
        const char *input = tv_file_among(paths.items[i], inputs);
        if (input)
            spared = tv_fail(error, "%s: this run's own pictures would replace it; move it", input);
    }
    tv_list_free(&paths);
    if (!spared)
        tv_append(error->message, sizeof error->message, "; or give --out another folder");
    return spared;
}

void tv_outputs_record(const tv_outputs *outputs, const tv_job *job, const tv_result *result) {
    record_gif(outputs, job, result);
    if (outputs->wave && result->died)
        printf("no waveform: %s hangs or crashes the simulation\n", result->name);
    if (!outputs->wave || result->died)
        return;
    char *save_file = tv_gtkwave_save_file(outputs->wave);
    tv_error error;
    tv_spot spot = outputs->spot;
    tv_warnings notes = {0};
    if (!tv_job_record_at(job, result, outputs->has_spot ? &spot : NULL, outputs->wave, save_file,
                          &notes, &error))
        tv_cli_refuse("%s", error.message);
    tv_cli_warn(&notes);
    char command[4096] = "gtkwave ";
    tv_append_quoted(command, sizeof command, outputs->wave);
    tv_append(command, sizeof command, " ");
    tv_append_quoted(command, sizeof command, save_file);
    printf("recorded %s", result->name);
    if (outputs->has_spot)
        printf(" at frame %u, x=%u y=%u", spot.frame, spot.x, spot.y);
    printf("; to open it: %s\n", command);
    free(save_file);
}

void tv_outputs_print_verdict(const tv_result *result, int name_width) {
    tv_buffer text = {0};
    tv_report_text(result, name_width, tv_cli_wants_colour(), &text);
    fputs(text.data, stdout);
    fflush(stdout);
    tv_buffer_free(&text);
}

/* The result says which of the files are its own. Any other is left from an earlier run. */
static void read_gallery(const void *context, const tv_result *result, tv_gallery *gallery) {
    const tv_outputs *outputs = context;
    tv_list paths = tv_picture_files_name(outputs->folder,
                                          outputs->pictures ? outputs->pictures : result->name);
    tv_error ignored; // the page goes without it
    for (size_t i = 0; i < paths.count; i++)
        if ((i == TV_PICTURE_ACTUAL || result->has_difference) &&
            !tv_file_read(paths.items[i], 256, &gallery->png[i], &ignored))
            gallery->png[i].size = 0;
    tv_list_free(&paths);
}

void tv_outputs_write_reports(const tv_outputs *outputs, const tv_result *results, size_t count) {
    if (outputs->are_reported)
        return;
    tv_gallery_source *source = outputs->folder ? read_gallery : NULL;
    tv_error error;
    if ((outputs->report && !try_report(tv_report_json, results, count, outputs->report, &error)) ||
        (outputs->junit && !try_report(tv_report_junit, results, count, outputs->junit, &error)) ||
        (outputs->html && !tv_html_write(outputs->html, results, count, source, outputs, &error)))
        tv_cli_refuse("%s", error.message);
    tv_actions_publish(results, count);
}

int tv_outputs_conclude(const tv_result *results, size_t count) {
    tv_buffer text = {0};
    tv_report_totals(results, count, &text);
    fputs(text.data, stdout);
    tv_buffer_free(&text);
    if (fflush(stdout) != 0)
        tv_cli_refuse("standard output: cannot write: %s", strerror(errno));
    return tv_report_count(results, count, TV_FAILED) ? TV_EXIT_DESIGN_WRONG : TV_EXIT_PASSED;
}
