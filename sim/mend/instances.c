// SPDX-License-Identifier: MIT
// Mends that are sound only for the way in which a module is instantiated.
#include "mend/mends.h"

#include <stdlib.h>

enum { DEEPEST_BORROWING = 64 };

typedef struct {
    tv_token *module, *name; // `module`, and one of its ports or parameters
} member;

typedef bool token_test(tv_token *at, member of);

static bool is_instance(tv_token *part) {
    const tv_token *name = tv_token_after_parameters(part);
    return !tv_token_is(part - 1, "module . ` :") &&
           (tv_token_is(name, "(") || (tv_token_is_name(name) && tv_token_is(name + 1, "( [")));
}

/* Whether any token of the design passes. */
static bool any_token(tv_mender *mender, token_test *passes, member of) {
    const tv_pointers *files = &mender->project->files.all;
    for (size_t i = 0; i < files->count; i++) {
        tv_source_file *file = files->items[i];
        if (!file->visited || file->is_ours)
            continue;
        for (tv_token *at = tv_mender_draft(mender, file)->first; at->length; at++)
            if (passes(at, of))
                return true;
    }
    return false;
}

static bool is_instance_of(tv_token *part, member of) {
    return tv_token_equals(part, of.module + 1) && is_instance(part);
}

/* Whether the list in brackets gives a value to a name of the header's list. */
static bool gives(tv_token *list, tv_token *header, const tv_token *name) {
    const bool is_named = tv_token_is(list + 1, ".");
    for (; tv_token_is(list, "( ,"); list = tv_token_seek(list + 1, ", )")) {
        if (is_named && (tv_token_equals(list + 2, name) || tv_token_is(list + 2, "*")))
            return !(tv_token_is(list + 3, "(") && tv_token_is(list + 4, ")"));
        if (is_named || !tv_token_is(header, "( ,"))
            continue;
        if (tv_token_equals(tv_token_seek(header + 1, "= , )") - 1, name))
            return !tv_token_is(list + 1, ", )");
        header = tv_token_seek(header + 1, ", )");
    }
    return false;
}

static bool leaves_port_open(tv_token *part, member of) {
    return is_instance_of(part, of) && !gives(tv_token_seek(tv_token_after_parameters(part), "("),
                                              tv_token_after_parameters(of.module + 1), of.name);
}

static bool leaves_parameter(tv_token *part, member of) {
    tv_token *header = tv_token_is(of.module + 2, "#") ? of.module + 3 : of.module;
    return is_instance_of(part, of) &&
           !(tv_token_is(part + 1, "#") && gives(part + 2, header, of.name));
}

/* Another parameter may feed this one, so any override counts. */
static bool may_override(tv_token *at, member of) {
    if (!tv_token_is(at, "defparam"))
        return is_instance_of(at, of) && tv_token_is(at + 1, "#");
    for (; at->length && !tv_token_is(at, ";"); at++)
        if (tv_token_is(at, ".") && tv_token_equals(at + 1, of.name))
            return true;
    return false;
}

/* Takes a declared name, and returns the keyword that declares it, or what came in its way. */
static tv_token *declarer(tv_token *at) {
    for (int depth = 0; at->length; at--) {
        depth += tv_token_is(at, ") ] }") - tv_token_is(at, "( [ {");
        if (depth < 0 || tv_token_is(at, "input output inout parameter localparam ;"))
            break;
    }
    return at;
}

bool tv_mend_unused_input_values(const tv_mending *job) {
    bool found = false;
    for (tv_token *at = tv_draft_line(job->draft, job->said->line); at->line == job->said->line;
         at++)
        if (tv_token_is(at, "=") && !at->instead && tv_token_is(declarer(at), "input") &&
            !any_token(job->mender, leaves_port_open, (member){tv_token_module(at), at - 1})) {
            tv_draft_remove(job->draft, at, tv_token_seek(at, ", ) ;"));
            found = true;
        }
    return found;
}

/* Later Verilators take such a value without a word, and it would overwrite a --tie. */
void tv_mend_top_input_values(tv_mender *mender) {
    const tv_project *project = mender->project;
    tv_source_file *file = tv_project_definer(project, project->top);
    if (!file || file->is_ours || file->is_vhdl || file->is_encrypted)
        return;
    tv_draft *draft = tv_mender_draft(mender, file);
    const tv_mending job = {.mender = mender, .file = file};
    for (tv_token *at = tv_draft_module(draft, project->top);
         at && at->length && !tv_token_is(at, "endmodule function task always assign"); at++) {
        if (!tv_token_is(at, "=") || at->instead || !tv_token_is(declarer(at), "input"))
            continue;
        tv_draft_remove(draft, at, tv_token_seek(at, ", ) ;"));
        if (tv_mender_is_first(&job, TV_INPUT_VALUE_IGNORED, ""))
            tv_warn(project->warnings, "%s:%u: " TV_INPUT_VALUE_IGNORED, file->path, at->line);
    }
}

bool tv_mend_unused_default(const tv_mending *job) {
    tv_token *at =
        tv_draft_find(job->draft, job->said->subject, job->said->line, job->said->column);
    const tv_token *unknown = at;
    while (at && at->length && !tv_token_is(at, "; parameter") &&
           !(tv_token_is(at, "=") && tv_token_is_name(at - 1) && !tv_token_is(at + 1, "=")))
        at--;
    if (!at || !tv_token_is(at, "=") || at[1].instead || !tv_token_is(declarer(at), "parameter"))
        return false;
    const member of = {tv_token_module(at), at - 1};
    const tv_token *end = tv_token_seek(at, ", ) ;");
    if (unknown >= end || tv_token_is(of.module + 1, job->mender->project->top) ||
        !any_token(job->mender, is_instance_of, of) || any_token(job->mender, leaves_parameter, of))
        return false;
    tv_draft_replace(job->draft, at + 1, "1");
    tv_draft_remove(job->draft, at + 2, end);
    return true;
}

/* Where the module declares that parameter, or NULL. */
static tv_token *find_parameter(tv_token *module, const tv_token *name) {
    for (tv_token *at = module; at->length && !tv_token_is(at, "endmodule"); at++)
        if (tv_token_equals(at, name) && tv_token_is(at + 1, "=") && !tv_token_is(at + 2, "=") &&
            tv_token_is(declarer(at), "parameter localparam"))
            return at;
    return NULL;
}

/* The module that a name stands for: an instance beside it, or else a module. Or NULL. */
static tv_token *find_owner(tv_mender *mender, tv_token *name) {
    const tv_token *part = name;
    for (tv_token *at = tv_token_module(name); at->length && !tv_token_is(at, "endmodule"); at++)
        if (tv_token_is_name(at) && tv_token_equals(tv_token_after_parameters(at), name) &&
            is_instance(at))
            part = at;
    char *text = tv_token_text(part, part + 1);
    tv_source_file *file = tv_project_definer(mender->project, text);
    tv_token *module = file && file->visited && !file->is_ours && !file->is_vhdl
                           ? tv_draft_module(tv_mender_draft(mender, file), text)
                           : NULL;
    free(text);
    return module;
}

typedef struct {
    const tv_mending *job;
    tv_token *user; // the `module` that gets the copies
    tv_buffer copies;
    unsigned depth;
    bool is_in_doubt;
} borrowing;

static char *borrow(borrowing *loan, member of);

// NOLINTNEXTLINE(misc-no-recursion)
static void copy_tokens(borrowing *loan, tv_token *module, tv_token *at, const tv_token *end,
                        tv_buffer *text) {
    for (; at < end; at++) {
        const bool is_own = tv_token_is_name(at) && !tv_token_is(at - 1, ". ' ` $");
        tv_token *other = is_own ? find_parameter(module, at) : NULL;
        char *word = other ? borrow(loan, (member){module, other}) : tv_token_text(at, at + 1);
        loan->is_in_doubt |= is_own && !other && !tv_token_is(at + 1, ".") &&
                             !tv_token_is(at, "signed unsigned integer int real logic bit");
        tv_buffer_printf(text, "%s%s", at[-1].at + at[-1].length == at->at ? "" : " ", word);
        free(word);
    }
}

/* Declares a copy of the parameter and of those that it needs. Returns its name, to be freed. */
// NOLINTNEXTLINE(misc-no-recursion)
static char *borrow(borrowing *loan, member of) {
    char *name =
        tv_format("%.*s$%.*s$in$%.*s", (int)of.module[1].length, of.module[1].at,
                  (int)of.name->length, of.name->at, (int)loan->user[1].length, loan->user[1].at);
    if (!tv_mender_is_first(loan->job, "borrow", name))
        return name;
    loan->is_in_doubt |=
        loan->depth == DEEPEST_BORROWING || any_token(loan->job->mender, may_override, of);
    if (loan->is_in_doubt)
        return name;
    tv_token *keyword = declarer(of.name);
    tv_buffer text = {0};
    loan->depth++;
    tv_buffer_printf(&text, " localparam ");
    copy_tokens(loan, of.module, keyword + 1, tv_token_seek(keyword, "=") - 1, &text);
    tv_buffer_printf(&text, " %s ", name);
    copy_tokens(loan, of.module, of.name + 1, tv_token_seek(of.name, ", ) ;"), &text);
    loan->depth--;
    tv_buffer_printf(&loan->copies, "%s;", text.data);
    tv_buffer_free(&text);
    return name;
}

/* A copy that is in doubt is never declared, so each use of it stays an error. */
static bool mend_reference(const tv_mending *job, tv_token *at) {
    if (!tv_token_is_name(at) || !tv_token_is(at + 1, ".") || tv_token_is(at - 1, ".") ||
        at->instead || tv_token_is(at + 3, ". ("))
        return false;
    tv_token *owner = find_owner(job->mender, at);
    tv_token *parameter = owner ? find_parameter(owner, at + 2) : NULL;
    if (!parameter || any_token(job->mender, may_override, (member){owner, parameter}))
        return false;
    borrowing loan = {job, .user = tv_token_module(at)};
    char *name = borrow(&loan, (member){owner, parameter});
    if (!loan.is_in_doubt) {
        if (loan.copies.data)
            tv_draft_append(job->draft, tv_token_seek(loan.user, ";"), loan.copies.data);
        tv_draft_replace(job->draft, at, name);
        tv_draft_remove(job->draft, at + 1, at + 3);
    }
    tv_buffer_free(&loan.copies);
    free(name);
    return !loan.is_in_doubt;
}

bool tv_mend_foreign_parameters(const tv_mending *job) {
    bool found = false;
    for (tv_token *at = tv_draft_line(job->draft, job->said->line); at->line == job->said->line;
         at++)
        found |= mend_reference(job, at);
    for (tv_token *at = job->draft->first; found && at < job->draft->end; at++)
        mend_reference(job, at);
    return found;
}
