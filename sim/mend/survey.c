// SPDX-License-Identifier: MIT
#include "mend/survey.h"

#include "base/memory.h"
#include "dut/survey.h"
#include "mend/mends.h"
#include "vhdl/translate.h"

enum { MOST_ROUNDS = 200 };

/* Changes the project, and returns whether another try is worth it. */
typedef bool remedy(tv_project *project, tv_error *error);

bool tv_project_add_flags(tv_project *project, const char *const *flags) {
    const bool are_new = !tv_list_has(&project->flags, flags[0]);
    for (; are_new && *flags; flags++)
        tv_list_add(&project->flags, "%s", *flags);
    return are_new;
}

bool tv_project_unroll_further(tv_project *project) {
    return tv_project_add_flags(
        project, (const char *[]){"--unroll-count", "8192", "--unroll-stmts", "1000000", NULL});
}

/* Verilator takes every file for SystemVerilog, where `bit` and `logic` cannot be names. */
static bool read_as_plain_verilog(tv_project *project, tv_error *error) {
    (void)error;
    return tv_project_add_flags(project, (const char *[]){"+1364-2005ext+v", NULL});
}

static bool unroll_further(tv_project *project, tv_error *error) {
    (void)error;
    return tv_project_unroll_further(project);
}

/* An outline misses an instance that a macro makes. */
static bool take_missed_module(tv_project *project, tv_error *error) {
    tv_source_file *file = tv_project_definer(project, error->subject);
    return file && !file->visited && tv_project_take(project, file, error);
}

static const struct {
    tv_error_cause cause;
    remedy *apply;
} remedies[] = {
    {TV_ERROR_SYNTAX, read_as_plain_verilog},
    {TV_ERROR_ARRAY_LOOP, unroll_further},
    {TV_ERROR_NO_MODULE, take_missed_module},
};

static bool apply_remedy(tv_project *project, tv_error *error) {
    for (size_t i = 0; i < TV_COUNT(remedies); i++)
        if (remedies[i].cause == error->cause && remedies[i].apply(project, error))
            return true;
    return false;
}

/* An error names only the first of them. */
static bool find_modules(tv_project *project, const tv_complaints *complaints) {
    bool found = false;
    for (size_t i = 0; i < complaints->count; i++) {
        tv_error missing = {0};
        tv_fail_because(&missing, TV_ERROR_NO_MODULE, complaints->items[i].subject);
        found |= complaints->items[i].kind == TV_SAID_NO_MODULE && apply_remedy(project, &missing);
    }
    return found;
}

static bool try_until_read(tv_mender *mender, tv_design *design, tv_ports *ports,
                           tv_complaints *complaints, tv_error *error) {
    tv_project *project = mender->project;
    bool was_mended = false;
    tv_mend_hidden_bodies(mender);
    tv_mend_top_input_values(mender);
    for (unsigned round = 0; round < MOST_ROUNDS; round++) {
        tv_error latest = {0};
        if (!tv_vhdl_translate(project, design, error) || !tv_mender_save(mender, error) ||
            !tv_missing_refuse_encrypted(mender, error))
            return false;
        tv_project_design(project, design);
        const bool is_read = tv_design_survey(design, ports, &project->inputs, complaints, &latest);
        if (is_read) {
            tv_dialects_warn(mender, complaints);
            return true;
        }
        tv_missing_explain(project, complaints, &latest);
        if (was_mended || latest.cause != TV_ERROR_SYNTAX || error->cause != TV_ERROR_SYNTAX)
            *error = latest; // it got further
        was_mended = tv_dialects_mend(mender, complaints);
        if (!was_mended && !find_modules(project, complaints) && !apply_remedy(project, error))
            return false;
    }
    return false;
}

bool tv_project_survey(tv_project *project, tv_design *design, tv_ports *ports, tv_error *error) {
    tv_fail_because(error, TV_ERROR_OTHER, NULL);
    tv_mender mender = {.project = project};
    tv_complaints complaints = {0};
    const bool is_read = try_until_read(&mender, design, ports, &complaints, error);
    tv_complaints_free(&complaints);
    tv_mender_free(&mender);
    if (is_read)
        return true;
    if (project->strays.count && error->cause == TV_ERROR_SYNTAX)
        tv_append(error->message, sizeof error->message,
                  "\n%s: has a character beyond ASCII outside a comment, such as a pasted no-break "
                  "space or curly quote; type it again",
                  project->strays.items[0]);
    return false;
}
