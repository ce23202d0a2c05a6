// SPDX-License-Identifier: MIT
// Reads a project as `check` does, into one text for Yosys.
#include "fpga/job.h"

#include "base/file.h"
#include "base/letters.h"
#include "base/memory.h"
#include "check/top.h"
#include "dut/remarks.h"
#include "mend/mends.h"
#include "mend/survey.h"
#include "structure/yosys.h"

#include <stdlib.h>
#include <string.h>

/* Verilator only preprocesses here, so the design must see a synthesiser's macros. */
static const char *const flags[] = {"-DSYNTHESIS",    "-DYOSYS",      "-UVERILATOR",
                                    "-Uverilator",    "-Uverilator3", "-Wwarn-BLKANDNBLK",
                                    "-Wno-ENUMVALUE", "-Wno-ASSIGNIN"};

static bool is_model(const tv_source_file *file) {
    return file->is_ours && !file->is_core;
}

static const tv_source_file *encrypted_definer(const tv_project *project, const char *module) {
    const tv_pointers files = tv_index_find(&project->files.by_unit, module);
    for (size_t i = 0; i < files.count; i++)
        if (((const tv_source_file *)files.items[i])->is_encrypted)
            return files.items[i];
    return NULL;
}

bool tv_fpga_lacks(tv_fpga_job *job, const char *module, tv_error *error) {
    static const char way_round[] = "Put open source in its place (for HDMI, tang_nano_9k_video), "
                                    "or build with the vendor's tools";
    tv_project *project = &job->project;
    if (tv_starts_with(module, TV_LACKING))
        module += strlen(TV_LACKING);
    const tv_source_file *sealed = encrypted_definer(project, module);
    const tv_source_file *file = tv_project_definer(project, module);
    if (sealed)
        tv_fail(error, "%s cannot be synthesised, since %s is encrypted. %s", module, sealed->path,
                way_round);
    else if (file && is_model(file))
        tv_fail(error, "%s is a vendor's encrypted block, or a cell of another chip. %s", module,
                way_round);
    else
        tv_fail(error,
                "%s is neither in the sources nor a cell of this chip: name its file too, or its "
                "folder with -I. If it is an encrypted block: %s",
                module, way_round);
    return tv_missing_locate(project, module, error);
}

/* The survey finds files and mends dialects. It may fail on what Yosys takes, such as a cell that
 * has no model, so most of its errors wait for Yosys's opinion. */
static bool survey(tv_fpga_job *job, tv_design *design, tv_error *error) {
    tv_project *project = &job->project;
    for (size_t i = 0; i < TV_COUNT(flags); i++)
        tv_list_add(&project->flags, "%s", flags[i]);
    tv_list_extend(&design->parameters, &job->request->parameters);
    tv_ports ports = {0};
    tv_error said = {0};
    const bool is_read = tv_project_survey(project, design, &ports, &said);
    free(ports.items);
    if (is_read)
        return true;
    if (encrypted_definer(project, project->top))
        return tv_fpga_lacks(job, project->top, error);
    if (said.cause == TV_ERROR_NO_MODULE && encrypted_definer(project, said.subject))
        return tv_fpga_lacks(job, said.subject, error);
    *error = job->misgiving = said;
    return design->sources.count && said.cause != TV_ERROR_NO_PARAMETERS &&
           tv_project_definer(project, project->top);
}

/* Yosys has cells of its own for the primitives. */
static void leave_models_out(const tv_project *project, tv_design *design) {
    for (size_t i = 0; i < project->order.count; i++) {
        const tv_source_file *file = project->order.items[i];
        if (is_model(file))
            tv_file_strike(file->stand_in ? file->stand_in : file->path, &design->sources);
    }
}

static bool preprocess(tv_fpga_job *job, tv_design *design, tv_error *error) {
    tv_scratch scratch;
    if (!tv_scratch_open(&scratch, error))
        return false;
    leave_models_out(&job->project, design);
    tv_list_add(&design->flags, "--pp-comments"); // some are for Yosys, such as translate_off
    tv_buffer text = {0};
    const bool expanded = tv_preprocess(design, &scratch, &text, error);
    if (expanded)
        tv_take_directives(text.data, &job->source, &job->places);
    else if (*job->misgiving.message)
        *error = job->misgiving;
    tv_buffer_free(&text);
    tv_scratch_close(&scratch);
    return expanded;
}

bool tv_fpga_read(tv_fpga_job *job, tv_error *error) {
    const tv_bitstream_request *request = job->request;
    tv_project *project = &job->project;
    project->top = request->top ? tv_format("%s", request->top) : NULL;
    if (!tv_project_open(project, &request->paths, &request->include_folders, error))
        return false;
    tv_list_extend(&project->defines, &request->defines);
    tv_design design = {0};
    const bool is_read = (project->top || tv_choose_top(project, error)) &&
                         tv_project_take_top(project, error) && survey(job, &design, error) &&
                         preprocess(job, &design, error);
    tv_design_free(&design);
    return is_read;
}

const char *tv_fpga_place(const tv_fpga_job *job, unsigned long line) {
    return line >= 1 && line <= job->places.count ? job->places.items[line - 1] : "";
}
