// SPDX-License-Identifier: MIT
// Has Yosys turn the design into the chip's cells.
#include "fpga/job.h"

#include "base/file.h"
#include "project/data_files.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Prints and assertions would reach nextpnr as cells. Each clock keeps all its names, so that it
 * can be given a rate by any, and be shown by the outermost. */
static const char interlude[] = "delete t:$print t:$check t:$assert t:$assume t:$cover\n"
                                "setattr -unset keep_hierarchy\n"
                                "setattr -mod -unset keep_hierarchy\n"
                                "proc\n"
                                "flatten\n"
                                "setattr -set keep 1 t:* %x:+[CLK] %a s:1 %i w:$* %d\n";

/* Whether Yosys's scripts would take it as one word. */
static bool is_one_word(const char *text) {
    const size_t length = strlen(text);
    if (*text == '"')
        return length > 1 && strcspn(text + 1, "\"\r\n") == length - 2 && text[length - 1] == '"';
    return length && !strpbrk(text, " \t\r\n\";#");
}

static bool add_parameter(const char *setting, tv_buffer *script, tv_error *error) {
    char *name = tv_format("%s", setting);
    char *value = name;
    strsep(&value, "=");
    const bool is_plain = value && is_one_word(name) && is_one_word(value);
    if (!is_plain)
        tv_fail(error, "-G %s: give NAME=NUMBER or NAME='\"TEXT\"'", setting);
    else if (*value == '-') // which chparam does not read
        tv_buffer_printf(script, " -set %s 32'sd%u", name, (unsigned)strtol(value, NULL, 10));
    else
        tv_buffer_printf(script, " -set %s %s", name, value);
    free(name);
    return is_plain;
}

static bool write_script(const tv_fpga_job *job, tv_error *error) {
    const char *top = job->project.top;
    bool is_sound = is_one_word(top) || tv_fail(error, "%s: Yosys cannot take this name", top);
    tv_buffer script = {0};
    const bool is_plain_verilog = tv_list_has(&job->project.flags, "+1364-2005ext+v");
    tv_buffer_printf(&script, "read_verilog%s -defer " TV_STAGED_SOURCE "\n",
                     is_plain_verilog ? "" : " -sv");
    for (size_t i = 0; is_sound && i < job->parameters.count; i++) {
        tv_buffer_printf(&script, "%s", i ? "" : "chparam");
        is_sound = add_parameter(job->parameters.items[i], &script, error);
    }
    if (job->parameters.count)
        tv_buffer_printf(&script, " %s\n", top);
    char *synthesis = tv_format("synth_gowin -top %s%s -json ../netlist.json", top,
                                job->request->avoids_wide_luts ? " -nowidelut" : "");
    tv_buffer_printf(&script, "%s -run :coarse\n%s%s -run coarse:\n", synthesis, interlude,
                     synthesis);
    is_sound = is_sound && tv_fpga_write(job, "synthesise.ys", &script, error);
    free(synthesis);
    tv_buffer_free(&script);
    return is_sound;
}

/* What follows some words of Yosys's in an error, up to a quote; or NULL. Release with free(). */
static char *named_after(const char *said, const char *words) {
    const char *at = strstr(said, words);
    at = at ? at + strlen(words) : NULL;
    return at ? tv_format("%.*s", (int)strcspn(at, "`'\n"), at) : NULL;
}

static void restore_places(const tv_fpga_job *job, tv_error *error) {
    char *text = tv_format("%s", error->message);
    char *rest = text;
    *error->message = '\0';
    for (char *at = NULL; (at = strstr(rest, TV_STAGED_SOURCE ":"));) {
        tv_append(error->message, sizeof error->message, "%.*s", (int)(at - rest), rest);
        const unsigned long line = strtoul(at + strlen(TV_STAGED_SOURCE ":"), &rest, 10);
        tv_append(error->message, sizeof error->message, "%s", tv_fpga_place(job, line));
    }
    tv_append(error->message, sizeof error->message, "%s", rest);
    free(text);
}

static void explain(tv_fpga_job *job, const char *said, tv_error *error) {
    char *module = named_after(said, "ERROR: Module `\\");
    char *file = named_after(said, "Can not open file `");
    if (file) {
        tv_fail(error, "cannot find %s, which the design reads: give its folder with -I", file);
        tv_fail_because(error, TV_ERROR_NO_DATA_FILE, file);
        tv_data_file_blame(&job->project.inputs, error);
    } else if (module && strstr(said, "is not part of the design")) {
        tv_fpga_lacks(job, module, error);
    } else if (*job->misgiving.message && job->misgiving.cause != TV_ERROR_NO_MODULE) {
        *error = job->misgiving;
    } else {
        restore_places(job, error);
    }
    free(file);
    free(module);
}

static bool run_yosys(tv_fpga_job *job, tv_error *error) {
    tv_fpga_step step = {TV_YOSYS, "SYNTH", "netlist.json", .folder = "sources"};
    tv_list_add_words(&step.arguments, "-q -l ../yosys.log -s ../synthesise.ys");
    tv_list_add_words(&step.inputs, "synthesise.ys sources/" TV_STAGED_SOURCE);
    tv_list_extend(&step.inputs, &job->staged);
    tv_list_add(&step.outputs, "netlist.json");
    const bool ran = tv_fpga_run(job, &step, error);
    if (step.has_failed)
        explain(job, step.said.data, error);
    if (step.said.data) { // it ran, so the report describes the last design
        char *report = tv_fpga_path(job, "report.json");
        unlink(report);
        free(report);
    }
    tv_fpga_step_free(&step);
    return ran;
}

/* A name that the design works out shows only once it is missed. */
static bool learn_missed_file(tv_fpga_job *job, tv_error *error) {
    if (error->cause != TV_ERROR_NO_DATA_FILE || tv_list_has(&job->data_names, error->subject))
        return false;
    const size_t known = job->staged.count;
    tv_list_add(&job->data_names, "%s", error->subject);
    return tv_fpga_stage_data(job, error) && job->staged.count > known;
}

bool tv_fpga_synthesise(tv_fpga_job *job, tv_error *error) {
    if (!tv_fpga_stage_data(job, error) || !write_script(job, error) ||
        !tv_fpga_write(job, "sources/" TV_STAGED_SOURCE, &job->source, error))
        return false;
    while (!run_yosys(job, error))
        if (!learn_missed_file(job, error))
            return false;
    return true;
}
