// SPDX-License-Identifier: MIT
#include "cli/outputs.h"

#include "base/file.h"
#include "base/memory.h"
#include "cli/cli.h"
#include "verdict/report.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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
        if (strcmp(paths[i], "-") == 0)
            tv_cli_refuse("tvram %s: an output needs a file's name, not '-'", command);
        if (!tv_file_can_write(paths[i], &error))
            tv_cli_refuse("%s", error.message);
        spare_inputs(paths[i], inputs);
        for (size_t earlier = 0; earlier < i; earlier++)
            if (paths[earlier] && tv_file_same(paths[earlier], paths[i]))
                tv_cli_refuse("%s: two outputs have this name; give each its own", paths[i]);
    }
}

void tv_outputs_check(const char *command, const tv_outputs *outputs, const tv_list *inputs) {
    char *save_file = outputs->wave ? tv_gtkwave_save_file(outputs->wave) : NULL;
    const char *paths[] = {outputs->png, outputs->report, outputs->junit, outputs->wave, save_file};
    tv_outputs_check_paths(command, paths, TV_COUNT(paths), inputs);
    free(save_file);
}

void tv_outputs_record(const tv_outputs *outputs, const tv_job *job, const tv_result *result) {
    if (outputs->wave && result->died)
        printf("no waveform: %s hangs or crashes the simulation\n", result->name);
    if (!outputs->wave || result->died)
        return;
    char *save_file = tv_gtkwave_save_file(outputs->wave);
    tv_error error;
    if (!tv_job_record(job, result, outputs->wave, save_file, &error))
        tv_cli_refuse("%s", error.message);
    char command[4096] = "gtkwave ";
    tv_cli_quote(outputs->wave, command, sizeof command);
    tv_append(command, sizeof command, " ");
    tv_cli_quote(save_file, command, sizeof command);
    printf("recorded %s; to open it: %s\n", result->name, command);
    free(save_file);
}

void tv_outputs_print_verdict(const tv_result *result, int name_width) {
    tv_buffer text = {0};
    tv_report_text(result, name_width, tv_cli_wants_colour(), &text);
    fputs(text.data, stdout);
    fflush(stdout);
    tv_buffer_free(&text);
}

typedef void reporter(const tv_result *results, size_t count, tv_buffer *output);

static void write_report(reporter *report, const tv_result *results, size_t count,
                         const char *path) {
    if (!path)
        return;
    tv_buffer text = {0};
    tv_error error;
    report(results, count, &text);
    if (!tv_file_write(path, text.data, text.size, &error))
        tv_cli_refuse("%s", error.message);
    tv_buffer_free(&text);
}

void tv_outputs_write_reports(const tv_outputs *outputs, const tv_result *results, size_t count) {
    write_report(tv_report_json, results, count, outputs->report);
    write_report(tv_report_junit, results, count, outputs->junit);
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
