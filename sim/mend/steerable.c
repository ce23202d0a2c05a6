// SPDX-License-Identifier: MIT
#include "mend/steerable.h"

#include "base/file.h"
#include "dut/inner.h"
#include "mend/mends.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    tv_draft *draft;
    tv_token *first, *end;
} module;

static bool open_in(tv_draft *draft, const char *name, module *found) {
    tv_token *first = tv_draft_module(draft, name);
    if (first)
        *found = (module){draft, first, tv_token_seek(first, "endmodule")};
    return first != NULL;
}

/* Of VHDL, it is the translation that is edited. */
static bool open_module(tv_mender *mender, const char *name, module *found) {
    tv_source_file *file = tv_project_definer(mender->project, name);
    if (file && file->is_vhdl && file->stand_in && !file->mended.data)
        tv_file_read(file->stand_in, TV_SOURCE_LIMIT_MIB, &file->mended, &(tv_error){0});
    return file && open_in(tv_mender_draft(mender, file), name, found);
}

/* Goes into an instance. A name that is none may be a generate block's, and changes nothing. */
static void descend(tv_mender *mender, const char *instance, module *current) {
    for (tv_token *type = current->first + 2; type < current->end; type++) {
        const tv_token *next = tv_token_after_parameters(type);
        if (!tv_token_is_name(type) || !tv_token_is(next, instance) ||
            !tv_token_is(next + 1, "( ["))
            continue;
        char *name = tv_token_text(type, type + 1);
        const bool is_instance =
            open_in(current->draft, name, current) || open_module(mender, name, current);
        free(name);
        if (is_instance)
            return;
    }
}

static bool is_use(const tv_token *token, const char *name) {
    return tv_token_is(token, name) && !tv_token_is(token - 1, ".");
}

/* Within brackets, or after an `=`, `<=` is a comparison. */
static bool is_register(const module *owner, const char *name) {
    bool is_in_value = false;
    for (tv_token *token = owner->first; token < owner->end; token = tv_token_skip(token)) {
        is_in_value = tv_token_is(token, "=") || (is_in_value && !tv_token_is(token, ";"));
        tv_token *after = token + 1;
        bool is_target = is_use(token, name);
        while (is_target && tv_token_is(after, "["))
            after = tv_token_skip(after);
        if (tv_token_is(token, "{"))
            for (const tv_token *part = token; part < (after = tv_token_skip(token)); part++)
                is_target = is_target || is_use(part, name);
        if (is_target && !is_in_value && tv_token_is(after, "<") && tv_token_is(after + 1, "="))
            return true;
    }
    return false;
}

/* The `;` after the declaration of that input, or NULL. */
static tv_token *find_input(const module *owner, const char *name) {
    bool is_input = false;
    bool is_found = false;
    for (tv_token *token = owner->first; token < owner->end; token++) {
        if (tv_token_is(token, "function task"))
            token = tv_token_seek(token, "endfunction endtask");
        if (is_found && tv_token_is(token, ";"))
            return token;
        if (tv_token_is(token, "input output inout ;"))
            is_input = tv_token_is(token, "input");
        is_found = is_found || (is_input && is_use(token, name));
    }
    return NULL;
}

static void give_stand_in(const module *owner, tv_token *declared, const char *name) {
    char *stand_in = tv_format("%s" TV_STAND_IN, name);
    char *declaration =
        tv_format(" var type(%s) %s; assign %s = %s;", name, stand_in, stand_in, name);
    char *connection = tv_format("(%s)", stand_in);
    const bool is_done = tv_token_seek(declared, stand_in) < owner->end;
    if (!is_done)
        tv_draft_append(owner->draft, declared, declaration);
    bool is_declaring = false; // as in `input a; wire a;`
    for (tv_token *token = declared; !is_done && token < owner->end; token++) {
        if (tv_token_is(token, "wire logic = ; ["))
            is_declaring = tv_token_is(token, "wire logic") || (is_declaring && *token->at == '[');
        if (is_use(token, name) && !is_declaring)
            tv_draft_replace(owner->draft, token, stand_in);
        else if (tv_token_is(token, name) && tv_token_is(token - 2, "( ,") &&
                 tv_token_is(token - 1, ".") && tv_token_is(token + 1, ") ,"))
            tv_draft_append(owner->draft, token, connection);
    }
    free(connection);
    free(declaration);
    free(stand_in);
}

/* An instance so connected would keep the real input. */
static bool connects_by_wildcard(const module *owner) {
    for (const tv_token *token = owner->first; token < owner->end; token++)
        if (tv_token_is(token, ".") && tv_token_is(token + 1, "*"))
            return true;
    return false;
}

/* GHDL writes a signal's register as nN_q, and assigns the signal from it. That register becomes
 * the stand-in. */
static bool take_vhdl_register(const module *owner, const char *name) {
    const tv_token *source = owner->first;
    while (source < owner->end && !(tv_token_is(source - 3, "assign") &&
                                    tv_token_is(source - 2, name) && tv_token_is(source + 1, ";")))
        source++;
    char *inner = tv_token_text(source, source + 1);
    char *stand_in = tv_format("%s" TV_STAND_IN, name);
    const bool is_so = *inner == 'n' &&
                       strcmp(inner + 1 + strspn(inner + 1, "0123456789"), "_q") == 0 &&
                       is_register(owner, inner);
    for (tv_token *token = owner->first; is_so && token < owner->end; token++)
        if (is_use(token, inner))
            tv_draft_replace(owner->draft, token, stand_in);
    free(stand_in);
    free(inner);
    return is_so;
}

bool tv_make_steerable(tv_project *project, const char *path, tv_steerable *signal,
                       tv_error *error) {
    *signal = (tv_steerable){"*", false};
    tv_mender mender = {.project = project};
    module owner;
    if (!open_module(&mender, project->top, &owner)) {
        tv_mender_free(&mender);
        return true;
    }
    const tv_token *top = owner.first;
    char *parts = tv_format("%s", path);
    char *name = parts;
    while (strchr(name, '.')) {
        char *part = strsep(&name, ".");
        descend(&mender, strsep(&part, "["), &owner);
    }
    bool is_hidden = false;
    tv_token *use = owner.first;
    while (use < owner.end && !is_use(use, name))
        use++;
    if (use < owner.end) {
        const tv_token *title = owner.first + 1;
        snprintf(signal->module, sizeof signal->module, "%.*s", (int)title->length, title->at);
        signal->is_register = is_register(&owner, name) || take_vhdl_register(&owner, name);
        tv_token *declared = owner.first == top ? NULL : find_input(&owner, name);
        is_hidden = declared && connects_by_wildcard(&owner);
        if (declared)
            give_stand_in(&owner, declared, name);
    }
    const bool is_saved = is_hidden ? tv_fail(error,
                                              "%s cannot be set: it is an input of a module that "
                                              "connects ports by .*; set what drives it",
                                              path)
                                    : tv_mender_save(&mender, error);
    tv_mender_free(&mender);
    free(parts);
    return is_saved;
}
