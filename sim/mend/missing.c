// SPDX-License-Identifier: MIT
// Modules that are missing or encrypted: harmless where nothing elaborates them, else refused.
#include "base/file.h"
#include "mend/mends.h"

#include <stdlib.h>

enum { MOST_NAMED = 8 };

static const char way_round[] =
    "give a stand-in file with a module of that name and those ports (a PLL's passes the clock "
    "through), or pick a module that does not need it with --top.";

/* Takes a module's name. Returns the semicolon that ends an instance of it, or NULL. */
static tv_token *end_of_instance(tv_token *part) {
    tv_token *at = tv_token_after_parameters(part);
    if (!tv_token_is_name(at) || tv_token_is(part - 1, "module . `"))
        return NULL;
    tv_token *ports = tv_token_is(at + 1, "[") ? tv_token_skip(at + 1) : at + 1;
    tv_token *end = tv_token_is(ports, "(") ? tv_token_seek(ports, ";") : NULL;
    return end && end->length ? end : NULL;
}

/* Verilator minds a missing module only where it is elaborated. */
static void set_aside(const tv_mending *job) {
    const char *module = job->said->subject;
    unsigned line = 0;
    for (tv_token *at = job->draft->first; at < job->draft->end; at++) {
        const tv_token *end = tv_token_is(at, module) && !at->instead ? end_of_instance(at) : NULL;
        if (!end)
            continue;
        char *reference = tv_format(TV_LACKING "%s", module);
        tv_draft_replace(job->draft, at, reference);
        free(reference);
        line = line ? line : at->line;
    }
    if (line)
        tv_list_add(&job->mender->set_aside,
                    "%s:%u: %s is encrypted, but this design does not use it", job->file->path,
                    line, module);
}

bool tv_missing_locate(tv_project *project, const char *module, tv_error *error) {
    tv_mender mender = {.project = project};
    bool found = false;
    for (size_t i = 0; !found && i < project->files.all.count; i++) {
        tv_source_file *user = project->files.all.items[i];
        if (!user->visited || !tv_list_has(&user->outline.uses, module))
            continue;
        for (tv_token *at = tv_mender_draft(&mender, user)->first; !found && at->length; at++) {
            found = tv_token_is(at, module) && end_of_instance(at);
            if (found)
                tv_fail_within(error, "%s:%u: ", user->path, at->line);
        }
    }
    tv_mender_free(&mender);
    return false;
}

/* An encrypted module would pass for a black box, and give zeros. */
static void set_aside_encrypted(tv_mender *mender, tv_source_file *user, const char *module) {
    const tv_source_file *file = tv_project_definer(mender->project, module);
    const tv_complaint said = {.subject = (char *)module};
    if (file && file->is_encrypted)
        set_aside(&(tv_mending){mender, &said, user, tv_mender_draft(mender, user)});
}

bool tv_missing_refuse_encrypted(tv_mender *mender, tv_error *error) {
    const tv_project *project = mender->project;
    const tv_source_file *root = tv_project_definer(project, project->top);
    if (root && root->is_encrypted)
        return tv_fail(error,
                       "%s: is encrypted, so %s cannot be simulated; pick another with --top",
                       root->path, project->top);
    for (size_t i = 0; i < project->files.all.count; i++) {
        tv_source_file *user = project->files.all.items[i];
        const tv_list *parts = &user->outline.uses;
        for (size_t j = 0; user->visited && !user->is_vhdl && j < parts->count; j++)
            set_aside_encrypted(mender, user, parts->items[j]);
    }
    return tv_mender_save(mender, error);
}

static void name_modules(const tv_project *project, const tv_complaints *complaints,
                         tv_error *error) {
    tv_list named = {0};
    for (size_t i = 0; i < complaints->count && named.count < MOST_NAMED; i++) {
        const tv_complaint *said = &complaints->items[i];
        if ((said->kind != TV_SAID_NO_MODULE && said->kind != TV_SAID_MODULE_NEEDED) ||
            tv_list_has(&named, said->subject))
            continue;
        if (!named.count) {
            tv_fail(error, "Verilator cannot compile %s:", project->top);
            tv_fail_because(error, TV_ERROR_NO_MODULE, said->subject);
        }
        tv_list_add(&named, "%s", said->subject);
        const tv_source_file *file = tv_project_definer(project, said->subject);
        if (file && file->is_encrypted)
            tv_append(error->message, sizeof error->message,
                      "\n%s:%u: %s cannot be simulated, since %s is encrypted", said->path,
                      said->line, said->subject, file->path);
        else
            tv_append(error->message, sizeof error->message,
                      "\n%%Error: %s:%u: Cannot find file containing module: '%s'", said->path,
                      said->line, said->subject);
    }
    for (size_t i = 0, shown = 0; named.count && i < project->files.all.count; i++) {
        const tv_source_file *file = project->files.all.items[i];
        if (file->is_encrypted && !file->visited && !file->outline.has_module &&
            shown++ < MOST_NAMED)
            tv_append(error->message, sizeof error->message,
                      "\n%s: is encrypted, so no module in it can be simulated", file->path);
    }
    if (named.count)
        tv_append(
            error->message, sizeof error->message,
            "\nName that module's file too, or its folder with -I. For a vendor's IP block, %s",
            way_round);
    tv_list_free(&named);
}

/* The advice goes in front, since Verilator's words may fill the message. */
void tv_missing_explain(const tv_project *project, const tv_complaints *complaints,
                        tv_error *error) {
    tv_list named = {0};
    tv_buffer advice = {0};
    bool lacks_header = false; // which may have the macros
    for (size_t i = 0; i < complaints->count && named.count < MOST_NAMED; i++) {
        const tv_complaint *said = &complaints->items[i];
        const char *name = said->subject + (*said->subject == '`');
        const bool is_header = said->kind == TV_SAID_NO_INCLUDE;
        if ((!is_header && (said->kind != TV_SAID_NO_MACRO || lacks_header)) ||
            tv_list_has(&named, name))
            continue;
        tv_list_add(&named, "%s", name);
        tv_buffer_printf(&advice, "%s:%u: ", said->path, said->line);
        if (is_header)
            tv_buffer_printf(&advice, "cannot find %s; give its folder with -I\n", name);
        else
            tv_buffer_printf(
                &advice,
                "the macro %s is not defined; give -D %s=VALUE, or name the file that defines it\n",
                name, name);
        lacks_header |= is_header;
    }
    if (advice.data)
        tv_fail_within(error, "%s", advice.data);
    else
        name_modules(project, complaints, error);
    tv_buffer_free(&advice);
    tv_list_free(&named);
}
