// SPDX-License-Identifier: MIT
// Mends for a defparam that Verilator cannot follow: down a long path, or into a missing module.
#include "mend/mends.h"

#include <stdlib.h>

typedef struct {
    tv_draft *draft;
    tv_token *at;
} place;

/* The instance or block of that name from here on, or NULL. */
static tv_token *find_scope(tv_token *at, const tv_token *name) {
    for (; at->length && !tv_token_is(at, "endmodule"); at++)
        if (tv_token_equals(at, name) && !tv_token_is(at - 1, ". module") &&
            (tv_token_is(at + 1, "(") || tv_token_is(at - 2, "begin")))
            return at;
    return NULL;
}

static size_t count_mentions(tv_mender *mender, const tv_token *name) {
    size_t count = 0;
    const tv_pointers *files = &mender->project->files.all;
    for (size_t i = 0; i < files->count; i++) {
        tv_source_file *file = files->items[i];
        const tv_draft *draft = file->visited ? tv_mender_draft(mender, file) : NULL;
        for (const tv_token *at = draft ? draft->first : NULL; draft && at < draft->end; at++)
            count += tv_token_equals(at, name) && (tv_token_is_name(at + 1) || *at[1].at == '#') &&
                     !tv_token_is(at - 1, "module :");
    }
    return count;
}

static const tv_token *module_of(const tv_token *instance) {
    const tv_token *part = instance - 1;
    if (tv_token_is(part, ")"))
        while (part->length && !tv_token_is(part + 1, "#"))
            part--;
    return part;
}

/* From an instance into its module, which must have no other: they would all be changed. */
static bool enter(tv_mender *mender, place *here) {
    const tv_token *part = module_of(here->at);
    char *name = tv_token_text(part, part + 1);
    tv_source_file *file = tv_project_definer(mender->project, name);
    here->at = NULL;
    if (file && file->visited && !file->is_ours && count_mentions(mender, part) == 1) {
        here->draft = tv_mender_draft(mender, file);
        here->at = tv_draft_module(here->draft, name);
    }
    free(name);
    return here->at != NULL;
}

static bool is_literal(const tv_token *at, const tv_token *end) {
    while (at < end && (!tv_token_is_name(at) || tv_token_is(at - 1, "'")))
        at++;
    return at == end;
}

/* Takes the start of `a.b.C = value`, and writes that again beside its instance. */
static bool move(const tv_mending *job, tv_token *path, tv_token *end) {
    if (!tv_token_is(path + 3, "."))
        return false;
    const tv_token *equals = tv_token_seek(path, "= ;");
    place here = {job->draft, tv_token_module(path)};
    for (; tv_token_is(path + 1, "."); path += 2) {
        if (!(here.at = find_scope(here.at, path)))
            return false;
        if (path + 3 == equals)
            break;
        if (!tv_token_is(here.at - 2, "begin") &&
            !(is_literal(equals, end) && enter(job->mender, &here)))
            return false;
    }
    if (path + 3 != equals || !tv_token_is(here.at + 1, "("))
        return false;
    char *setting = tv_token_text(path, end);
    char *statement = tv_format(" defparam %s;", setting);
    tv_draft_append(here.draft, tv_token_seek(here.at, ";"), statement);
    free(statement);
    free(setting);
    return true;
}

/* Each branch of a generate may have an instance of the name, so the nearest above counts. */
static bool sets_missing_module(const tv_mending *job, tv_token *path, tv_token *end) {
    if (end <= path || !tv_token_is(path + 1, ".") || tv_token_is(path + 3, "."))
        return false;
    tv_token *instance = find_scope(tv_token_module(path), path);
    for (tv_token *at = instance; at && at < path; at = find_scope(at + 1, path))
        instance = at;
    if (!instance || !tv_token_is(instance + 1, "("))
        return false;
    const tv_token *part = module_of(instance);
    char *name = tv_token_text(part, part + 1);
    const bool is_missing = !tv_project_definer(job->mender->project, name);
    free(name);
    return is_missing;
}

/* Removes each setting that `takes` deals with. */
static bool remove_settings(const tv_mending *job,
                            bool takes(const tv_mending *job, tv_token *path, tv_token *end)) {
    bool moved = false;
    for (tv_token *at = job->draft->first; at < job->draft->end; at++) {
        if (!tv_token_is(at, "defparam") || at->instead)
            continue;
        bool has_rest = false;
        tv_token *end = at;
        do {
            tv_token *path = end + 1;
            end = tv_token_seek(path, ", ;");
            const bool is_gone = !path->instead && takes(job, path, end);
            if (is_gone)
                tv_draft_remove(job->draft, path, end);
            if (path - 1 > at && (is_gone || !has_rest))
                tv_draft_replace(job->draft, path - 1, "");
            has_rest |= !is_gone;
            moved |= is_gone;
        } while (tv_token_is(end, ","));
        if (!has_rest) {
            tv_draft_replace(job->draft, at, "");
            tv_draft_replace(job->draft, end, "");
        }
    }
    return moved;
}

bool tv_mend_defparam(const tv_mending *job) {
    return remove_settings(job, move);
}

/* The instance stays, and is still refused if it is elaborated. */
bool tv_mend_idle_defparam(const tv_mending *job) {
    return tv_mender_is_first(job, "idle defparams", "") &&
           remove_settings(job, sets_missing_module);
}
