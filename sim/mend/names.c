// SPDX-License-Identifier: MIT
// Mends for names that are declared twice, or used otherwise than declared.
#include "mend/mends.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define DIRECTIONS "input output inout"
#define CONSTANTS "parameter localparam"
#define TYPES "wire reg logic tri integer genvar"

typedef struct {
    tv_token *name;
    tv_token *start;    // its first keyword
    tv_token *type_end; // the first name that it declares
    tv_token *value;    // what follows the name and its dimensions
    tv_token *end;      // the comma, bracket or semicolon after that
} declaration;

/* False unless the name is being declared there. */
static bool read_declaration(tv_token *name, declaration *read) {
    tv_token *at = name - 1;
    for (int depth = 0; !tv_token_is(at, DIRECTIONS " " CONSTANTS " " TYPES); at--) {
        depth += tv_token_is(at, ") ] }") - tv_token_is(at, "( [ {");
        if (!at->length || depth < 0 || tv_token_is(at, ";"))
            return false;
    }
    *read = (declaration){name, at, .type_end = at + 1, .value = name + 1};
    while (tv_token_is(read->start - 1, DIRECTIONS " " CONSTANTS " " TYPES))
        read->start--;
    while (tv_token_is(read->type_end, "signed unsigned ["))
        read->type_end = tv_token_skip(read->type_end);
    while (tv_token_is(read->value, "["))
        read->value = tv_token_skip(read->value);
    read->end = tv_token_seek(read->value, ", ; )");
    return name == read->type_end || tv_token_is(name - 1, ",");
}

/* The first in its module, outside functions and tasks. */
static bool find_declaration(tv_token *name, declaration *found) {
    for (tv_token *at = tv_token_module(name); at->length && !tv_token_is(at, "endmodule"); at++) {
        if (tv_token_is(at, "function task"))
            at = tv_token_seek(at, "endfunction endtask") - 1;
        else if (tv_token_equals(at, name) && read_declaration(at, found))
            return true;
    }
    return false;
}

static bool are_alike(const tv_token *one, const tv_token *one_end, const tv_token *other,
                      const tv_token *other_end) {
    if (one_end - one != other_end - other)
        return false;
    while (one < one_end && tv_token_equals(one, other)) {
        one++;
        other++;
    }
    return one == one_end;
}

/* What tells its width and sign. */
static const tv_token *shape(const declaration *of) {
    const tv_token *at = of->start;
    while (tv_token_is(at, DIRECTIONS " " CONSTANTS " wire reg logic tri"))
        at++;
    return at;
}

static bool agree(const declaration *first, const declaration *second) {
    const bool is_constant = tv_token_is(first->start, CONSTANTS);
    const bool has_values = first->value < first->end && second->value < second->end;
    return is_constant == tv_token_is(second->start, CONSTANTS) &&
           are_alike(shape(first), first->type_end, shape(second), second->type_end) &&
           are_alike(first->name, first->value, second->name, second->value) &&
           (!has_values || are_alike(first->value, first->end, second->value, second->end)) &&
           (!tv_token_is(second->start, DIRECTIONS) ||
            tv_token_equals(first->start, second->start));
}

static void rename_apart(tv_draft *draft, tv_token *name) {
    char *other =
        tv_format("%.*s_again_%u_%u", (int)name->length, name->at, name->line, name->column);
    tv_draft_replace(draft, name, other);
    free(other);
}

/* The second gets a name that nothing uses, and hands any value to the first. */
bool tv_mend_second_declaration(const tv_mending *job) {
    tv_token *name =
        tv_draft_find(job->draft, job->said->subject, job->said->line, job->said->column);
    declaration first;
    declaration second;
    if (!name || name->instead || !read_declaration(name, &second) ||
        !find_declaration(name, &first) || first.name >= name || !agree(&first, &second))
        return false;
    tv_token *end = tv_token_seek(name, "; )");
    if (!tv_token_is(end, ";"))
        return false;
    rename_apart(job->draft, name);
    const tv_token *type = second.start + tv_token_is(second.start, DIRECTIONS);
    if (type > second.start)
        tv_draft_replace(job->draft, second.start, tv_token_is(type, TYPES) ? "" : "wire");
    if (second.value < second.end && first.value == first.end) {
        char *setting = tv_token_text(second.value, second.end);
        char *statement =
            tv_format(" %s %s %s;", tv_token_is(type, "reg logic integer") ? "initial" : "assign",
                      job->said->subject, setting);
        tv_draft_append(job->draft, end, statement);
        tv_draft_remove(job->draft, second.value, second.end);
        free(statement);
        free(setting);
    }
    return true;
}

static bool names_instance_or_block(const tv_token *at) {
    return (tv_token_is(at - 1, ":") && tv_token_is(at - 2, "begin")) ||
           (tv_token_is(at + 1, "(") && !tv_token_is(at - 1, ". module function task") &&
            (tv_token_is_name(at - 1) || tv_token_is(at - 1, ")")));
}

/* Renames the instance or the block, unless a path leads through that name. */
bool tv_mend_taken_name(const tv_mending *job) {
    tv_token *name =
        tv_draft_find(job->draft, job->said->subject, job->said->line, job->said->column);
    if (!name)
        return false;
    tv_token *chosen = names_instance_or_block(name) ? name : NULL;
    for (tv_token *at = tv_token_module(name); at->length && !tv_token_is(at, "endmodule"); at++) {
        if (!tv_token_equals(at, name))
            continue;
        if (tv_token_is(at + 1, ".") || tv_token_is(at - 1, "disable"))
            return false;
        if (!chosen && names_instance_or_block(at))
            chosen = at;
    }
    if (!chosen || chosen->instead)
        return false;
    rename_apart(job->draft, chosen);
    return true;
}

bool tv_mend_scalar_select(const tv_mending *job) {
    bool found = false;
    for (tv_token *at = tv_draft_line(job->draft, job->said->line); at->line == job->said->line;
         at++) {
        declaration it;
        if (!tv_token_is_name(at) || !tv_token_is(at + 1, "[") || !tv_token_is(at + 2, "0") ||
            at[1].instead)
            continue;
        const bool is_bit =
            tv_token_is(at + 3, "]") ||
            (tv_token_is(at + 3, ":") && tv_token_is(at + 4, "0") && tv_token_is(at + 5, "]"));
        if (is_bit && find_declaration(at, &it) && shape(&it) == it.type_end &&
            it.value == it.name + 1 && !tv_token_is(it.start, CONSTANTS)) {
            tv_draft_remove(job->draft, at + 1, tv_token_skip(at + 1));
            found = true;
        }
    }
    return found;
}

/* In `parameter W = W`, a synthesiser finds the second W outside the module. */
bool tv_mend_own_default(const tv_mending *job) {
    bool found = false;
    bool is_constant = false;
    for (tv_token *at = job->draft->first; at < job->draft->end; at++) {
        if (tv_token_is(at, "; parameter localparam"))
            is_constant = !tv_token_is(at, ";");
        if (!is_constant || !tv_token_is(at, "=") || !tv_token_equals(at - 1, at + 1) ||
            !tv_token_is_name(at + 1) || !tv_token_is(at + 2, ", ; )"))
            continue;
        tv_draft_replace(job->draft, at, "= $unit::");
        found = true;
    }
    return found;
}

/* As one of Intel's models that is in use spells it, if that is otherwise; or NULL. */
static const tv_token *megafunction_name(const tv_mending *job, const char *name) {
    const tv_pointers *files = &job->mender->project->files.all;
    const size_t length = strlen(name);
    for (size_t i = 0; i < files->count; i++) {
        tv_source_file *file = files->items[i];
        if (!file->visited || !file->is_ours || !strstr(file->path, "/primitives/intel/") ||
            strstr(file->path, "/intel/tvram_"))
            continue;
        const tv_draft *model = tv_mender_draft(job->mender, file);
        for (const tv_token *at = model->first; at < model->end; at++)
            if (at->length == length && strncasecmp(at->at, name, length) == 0)
                return strncmp(at->at, name, length) != 0 ? at : NULL;
    }
    return NULL;
}

/* Intel's megafunctions are written in AHDL, which has no letter case. */
bool tv_mend_megafunction_case(const tv_mending *job) {
    const tv_complaint *said = job->said;
    const tv_token *right = megafunction_name(job, said->subject);
    tv_token *wrong =
        right ? tv_draft_find(job->draft, said->subject, said->line, said->column) : NULL;
    if (!wrong)
        return false;
    char *name = tv_token_text(right, right + 1);
    name[right->length] = '\0';
    tv_draft_replace(job->draft, wrong, name);
    free(name);
    return true;
}
