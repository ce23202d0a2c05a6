// SPDX-License-Identifier: MIT
// What to do and to say about each of Verilator's complaints.
// docs/your-design/projects.md lists them.
#include "base/memory.h"
#include "mend/mends.h"

enum { MOST_WARNINGS_OF_A_KIND = 3 };

static bool allow_wire_in_always(const tv_mending *job) {
    return tv_project_add_flags(job->mender->project, (const char *[]){"-Wwarn-PROCASSWIRE", NULL});
}

static bool unroll_further(const tv_mending *job) {
    return tv_project_unroll_further(job->mender->project);
}

/* As far as --unroll-count takes a Verilator that lacks this option. */
static bool raise_unroll_limit(const tv_mending *job) {
    return tv_project_add_flags(job->mender->project,
                                (const char *[]){"--unroll-limit", "131072", NULL});
}

typedef struct {
    tv_complaint_kind kind; // TV_SAID_OTHER stands for any
    tv_mend *mend;          // NULL for what Verilator lets pass
    const char *warning;    // or NULL; one that starts with a space follows the subject
} dialect;

/* The first mend that deals with an error is the only one. */
static const dialect dialects[] = {
    {TV_SAID_BAD_PIN, tv_mend_commas, "a stray comma is ignored"},
    {TV_SAID_SYNTAX, tv_mend_commas, "a stray comma is ignored"},
    {TV_SAID_SYNTAX, tv_mend_semicolons, "a stray semicolon is ignored"},
    {TV_SAID_SYNTAX, tv_mend_keywords, "a keyword of SystemVerilog is taken as a name"},
    {TV_SAID_SYNTAX, tv_mend_nameless_instances, "an instance has no name"},
    {TV_SAID_SYNTAX, tv_mend_wire_arguments, "an argument cannot be a wire; taken as a reg"},
    {TV_SAID_SYNTAX, tv_mend_input_values, TV_INPUT_VALUE_IGNORED},
    {TV_SAID_SYNTAX, tv_mend_unused_input_values, TV_INPUT_VALUE_IGNORED},
    {TV_SAID_SYNTAX, tv_mend_spaced_numbers, "a space inside a number is ignored"},
    {TV_SAID_LONG_NUMBER, tv_mend_long_numbers, "a number is cut to its stated width"},
    {TV_SAID_PULLED_PORT, tv_mend_bare_numbers, "a number is cut to its port's width"},
    {TV_SAID_STORED_Z, tv_mend_floating_outputs, "an output that floats is taken as 0"},
    {TV_SAID_STORED_Z, tv_mend_stored_z, "a register cannot hold z, so it is taken as x"},
    {TV_SAID_BAD_COMMENT, tv_mend_comment, "a comment that Verilator does not know is ignored"},
    {TV_SAID_DECLARED_TWICE, tv_mend_second_declaration, " is declared twice"},
    {TV_SAID_NO_PIN, tv_mend_megafunction_case, "a megafunction's names are taken in any case"},
    {TV_SAID_NAME_TAKEN, tv_mend_taken_name, " names two things"},
    {TV_SAID_SCALAR_SELECT, tv_mend_scalar_select, "bit 0 of a scalar is taken as the scalar"},
    {TV_SAID_DEEP_DEFPARAM, tv_mend_defparam, "a defparam reaches through several levels"},
    {TV_SAID_NO_MACRO, tv_mend_macro, " comes from a file that this one does not include"},
    {TV_SAID_NO_INCLUDE, tv_mend_include, " is not there, so the file of that name is used"},
    {TV_SAID_WIRE_IN_ALWAYS, allow_wire_in_always, NULL},
    {TV_SAID_LONG_LOOP, unroll_further, NULL},
    {TV_SAID_UNROLL_LIMIT, raise_unroll_limit, NULL},
    {TV_SAID_NO_MODULE, tv_mend_idle_defparam, NULL},
    {TV_SAID_MODULE_NEEDED, tv_mend_idle_defparam, NULL},
    {TV_SAID_CONSTANT_CAST, tv_mend_casts, NULL},
    {TV_SAID_UNKNOWN_NAME, tv_mend_unused_default, " is not declared, but no instance needs it"},
    {TV_SAID_CIRCULAR_VALUE, tv_mend_own_default,
     "a parameter is set to its own name; the global one is used"},
    {TV_SAID_DOTTED_NAME, tv_mend_foreign_parameters, "another module's parameter is read"},
    {TV_SAID_OTHER, tv_mend_array_values, "an array's words are taken from its left bound on"},
    {TV_SAID_OTHER, tv_mend_untranslated, "text under translate_off does not compile; left out"},

    {TV_SAID_NULL_PORT, NULL, "a stray comma is ignored"},
    {TV_SAID_WIRE_IN_ALWAYS, NULL, " is a wire, but is assigned as a reg; taken as a reg"},
    {TV_SAID_MIXED_ASSIGNMENTS, NULL, " is assigned both with = and with <="},
    {TV_SAID_MODULE_TWICE, NULL, " is defined twice; the first is used"},
    {TV_SAID_OUT_OF_RANGE, NULL, "a select is out of range"},
    {TV_SAID_UNSIZED, NULL, "a number with no size in a concatenation takes 32 bits"},
};

static void warn(const tv_mending *job, const dialect *entry) {
    const tv_complaint *said = job->said;
    const char *subject = entry->warning && *entry->warning == ' ' ? said->subject : "";
    if (!entry->warning || !tv_mender_is_first(job, *subject ? "warn" : entry->warning, subject))
        return;
    const unsigned count = *subject ? ++job->mender->warned[said->kind] : 0;
    if (count <= MOST_WARNINGS_OF_A_KIND)
        tv_warn(job->mender->project->warnings, "%s:%u: %s%s", job->file->path, said->line, subject,
                entry->warning);
}

/* Syntax errors follow from a missing header or macro, and so may other missing macros. */
static bool is_overtaken(const tv_complaint *said, tv_complaint_kind mended) {
    return (mended == TV_SAID_NO_INCLUDE && said->kind != TV_SAID_NO_INCLUDE) ||
           (mended == TV_SAID_NO_MACRO && said->kind == TV_SAID_SYNTAX);
}

/* Verilator finds a module's file by its name, even one that an outline has missed. */
static bool take_stranger(tv_project *project, const tv_complaint *said) {
    tv_source_file *file = tv_source_try(&project->files, said->path);
    return file && !file->visited && file->outline.has_module &&
           tv_project_take(project, file, &(tv_error){0});
}

bool tv_dialects_mend(tv_mender *mender, const tv_complaints *complaints) {
    tv_complaint_kind mended = TV_SAID_KINDS;
    for (size_t i = 0; i < complaints->count; i++) {
        const tv_complaint *said = &complaints->items[i];
        tv_mending job;
        if (said->is_error && take_stranger(mender->project, said))
            return true;
        if (!said->is_error || is_overtaken(said, mended) || !tv_mender_begin(mender, said, &job))
            continue;
        for (const dialect *at = dialects; at < dialects + TV_COUNT(dialects); at++)
            if (at->mend && (at->kind == said->kind || !at->kind) && at->mend(&job)) {
                warn(&job, at);
                mended = said->kind;
                break;
            }
    }
    return mended != TV_SAID_KINDS;
}

void tv_dialects_warn(tv_mender *mender, const tv_complaints *complaints) {
    for (size_t i = 0; i < complaints->count; i++)
        for (const dialect *at = dialects; at < dialects + TV_COUNT(dialects); at++) {
            tv_mending job;
            if (!at->mend && at->kind == complaints->items[i].kind &&
                tv_mender_begin(mender, &complaints->items[i], &job))
                warn(&job, at);
        }
    for (size_t i = 0; i < mender->set_aside.count && i < MOST_WARNINGS_OF_A_KIND; i++)
        tv_warn(mender->project->warnings, "%s", mender->set_aside.items[i]);
}
