// SPDX-License-Identifier: MIT
// Mends for what does not parse. Verilator soon gives up on a file, so each mends all of its kind.
#include "base/file.h"
#include "base/memory.h"
#include "hdl/outline.h"
#include "mend/mends.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef bool test(const tv_mending *job, tv_token *at);
typedef void edit(tv_draft *draft, tv_token *at);

/* If a token on the error's line or just before it passes the test, edits all that do. */
static bool mend_all(const tv_mending *job, test *is_wrong, edit *put_right) {
    const tv_token *end = tv_draft_line(job->draft, job->said->line + 1);
    tv_token *at = tv_draft_line(job->draft, job->said->line) - 1;
    while (at < end && (!at->length || at->instead || at->after || !is_wrong(job, at)))
        at++;
    if (at == end)
        return false;
    for (at = job->draft->first; at < job->draft->end; at++)
        if (!at->instead && !at->after && is_wrong(job, at))
            put_right(job->draft, at);
    return true;
}

static void drop(tv_draft *draft, tv_token *at) {
    tv_draft_replace(draft, at, " ");
}

/* Between ordered connections an empty one holds a place, so there only the last can go. */
static bool is_stray_comma(const tv_mending *job, tv_token *at) {
    (void)job;
    if (!tv_token_is(at, ",") || !tv_token_is(at + 1, ", )"))
        return false;
    const tv_token *next = at + 1;
    while (tv_token_is(next, ","))
        next++;
    if (tv_token_is(next, "."))
        return tv_token_is_name(next + 1);
    for (int depth = 1; depth && at->length; at--)
        depth += tv_token_is(at, ")") - tv_token_is(at, "(");
    return tv_token_is(next, ")") && !tv_token_is(at - 1, "`"); // a macro counts its arguments
}

bool tv_mend_commas(const tv_mending *job) {
    return mend_all(job, is_stray_comma, drop);
}

/* Before `else` it ends the `if`, which no tool accepts. */
static bool is_stray_semicolon(const tv_mending *job, tv_token *at) {
    (void)job;
    return tv_token_is(at, ";") && !tv_token_is(at + 1, "else )") &&
           tv_token_is(at - 1, "; end endcase endmodule endgenerate endfunction endtask") &&
           !tv_token_is(at - 2, "(");
}

bool tv_mend_semicolons(const tv_mending *job) {
    return mend_all(job, is_stray_semicolon, drop);
}

static const char newer_keywords[] =
    "alias assert assume before bind bins binsof bit break byte chandle checker class clocking "
    "const constraint context continue cover covergroup coverpoint cross dist do enum eventually "
    "expect export extends extern final first_match foreach global iff implements implies import "
    "inside int interconnect interface intersect let local logic longint mailbox matches modport "
    "nettype new nexttime null package packed priority process program property protected pure "
    "rand randc randomize ref restrict return semaphore sequence shortint shortreal soft solve "
    "static string strong struct super tagged this throughout timeprecision timeunit type typedef "
    "union unique until untyped var virtual void weak wildcard with within";

/* Whether a keyword stands where only a name can. */
static bool is_used_as_name(const tv_mending *job, const tv_token *at) {
    if (tv_token_is(at - 1, "module") || (tv_token_is(at - 1, ":") && tv_token_is(at - 2, "begin")))
        return !tv_token_is_name(at + 1) || tv_token_is(at - 1, ":");
    if (tv_token_is(at - 1, "."))
        return tv_token_is(at - 2, "( ,");
    if (tv_token_is(at - 1, "] , input output inout wire reg integer signed parameter localparam "
                            "genvar function task") &&
        !tv_token_is(at, "null this") && !tv_token_is(at, "return break continue"))
        return tv_token_is(at + 1, ", ; ) =") || (tv_token_is(at - 1, "]") && *at[1].at == '[');
    char *part = tv_token_text(at - 1, at);
    char *word = tv_token_text(at, at + 1);
    const tv_project *project = job->mender->project;
    const bool is_instance = (tv_token_is(at + 1, "(") && tv_project_definer(project, part)) ||
                             (tv_token_is(at + 2, "(") && tv_project_definer(project, word));
    free(word);
    free(part);
    return is_instance;
}

/* An escaped name is the same name, and the rest of the file may stay SystemVerilog. */
bool tv_mend_keywords(const tv_mending *job) {
    const char *suffix = strrchr(job->file->path, '.');
    tv_draft *draft = job->draft;
    if (suffix && strncasecmp(suffix, ".sv", 3) == 0)
        return false;
    bool is_near = false;
    const tv_token *end = tv_draft_line(draft, job->said->line + 1);
    for (tv_token *at = tv_draft_line(draft, job->said->line) - 1; at < end; at++)
        is_near |= tv_token_is(at, newer_keywords);
    if (!is_near || !tv_mender_is_first(job, "keywords", ""))
        return false;
    tv_buffer names = {0};
    for (const tv_token *at = draft->first; at < draft->end; at++)
        if (tv_token_is(at, newer_keywords) && !(names.data && tv_token_is(at, names.data)) &&
            is_used_as_name(job, at))
            tv_buffer_printf(&names, "%.*s ", (int)at->length, at->at);
    for (tv_token *at = draft->first; names.data && at < draft->end; at++)
        if (tv_token_is(at, names.data) && !tv_token_is(at - 1, "` define")) {
            char *escaped = tv_format("\\%.*s ", (int)at->length, at->at);
            tv_draft_replace(draft, at, escaped);
            free(escaped);
        }
    const bool found = names.data != NULL;
    tv_buffer_free(&names);
    return found;
}

/* Takes the bracket before the connections. */
static bool lacks_instance_name(const tv_mending *job, tv_token *at) {
    if (!tv_token_is(at, "("))
        return false;
    tv_token *part = at - 1;
    if (tv_token_is(part, ")")) {
        for (int depth = 1; depth && (--part)->length;)
            depth += tv_token_is(part, ")") - tv_token_is(part, "(");
        if (!tv_token_is(part - 1, "#"))
            return false;
        part -= 2;
    }
    if (!tv_token_is(part - 1, "; begin end endcase generate endgenerate endfunction endtask"))
        return false;
    char *name = tv_token_text(part, part + 1);
    const bool is_module = tv_project_definer(job->mender->project, name) ||
                           (tv_token_is_name(part) && tv_token_is(at + 1, "."));
    free(name);
    return is_module;
}

static void name_instance(tv_draft *draft, tv_token *at) {
    char *name = tv_format(" unnamed_%u_%u(", at->line, at->column);
    tv_draft_replace(draft, at, name);
    free(name);
}

bool tv_mend_nameless_instances(const tv_mending *job) {
    return mend_all(job, lacks_instance_name, name_instance);
}

static bool is_wire_argument(const tv_mending *job, tv_token *at) {
    (void)job;
    if (!tv_token_is(at, "wire") || !tv_token_is(at - 1, "input output inout"))
        return false;
    while (at->length && !tv_token_is(at, "function task endfunction endtask module"))
        at--;
    return tv_token_is(at, "function task");
}

bool tv_mend_wire_arguments(const tv_mending *job) {
    return mend_all(job, is_wire_argument, drop);
}

/* Only 0, which an unconnected input reads as anyway. */
static bool gives_input_zero(const tv_mending *job, tv_token *at) {
    (void)job;
    if (!tv_token_is(at, "="))
        return false;
    const tv_token *value = tv_token_is(at + 2, "'") ? at + 3 : at + 1;
    const size_t base = value > at + 1 && value->length && strchr("bodhBODH", *value->at);
    if (strspn(value->at + base, "0_") + base != value->length || !tv_token_is(value + 1, ", ) ;"))
        return false;
    while (at->length && !tv_token_is(at, "input output inout parameter localparam ; ("))
        at--;
    return tv_token_is(at, "input");
}

static void drop_value(tv_draft *draft, tv_token *at) {
    tv_draft_remove(draft, at, tv_token_seek(at, ", ) ;"));
}

bool tv_mend_input_values(const tv_mending *job) {
    return mend_all(job, gives_input_zero, drop_value);
}

static unsigned count_lines(const char *from, const char *to) {
    unsigned count = 0;
    for (; from < to; from++)
        count += *from == '\n';
    return count;
}

bool tv_mend_comment(const tv_mending *job) {
    const tv_token *before = tv_draft_line(job->draft, job->said->line) - 1;
    char *at = job->draft->text + (before->length ? before->at - job->draft->text : 0);
    bool found = false;
    for (unsigned line = TV_MAX(before->line, 1U); *at && line <= job->said->line;) {
        const size_t length = tv_token_length(at);
        line += count_lines(at, at + length);
        char *word = *at == '/' && length > 2 ? at + 2 + strspn(at + 2, " \t\r\n") : NULL;
        if (word && word < at + length && line >= job->said->line &&
            strncasecmp(word, "verilator", 9) == 0) {
            *word = '_';
            found = job->draft->is_edited = true;
        }
        at += length;
    }
    return found;
}

/* Whether a comment between the token and the next has the word. */
static bool is_followed_by(const tv_draft *draft, const tv_token *token, const char *word) {
    const char *from = token->length ? token->at + token->length : draft->text;
    const size_t length = token[1].length ? (size_t)(token[1].at - from) : strlen(from);
    char *gap = tv_format("%.*s", (int)length, from);
    const char *found = strstr(gap, word);
    bool is_pragma = false;
    static const char *const tools[] = {"synthesis ", "synopsys ", "pragma "};
    for (size_t i = 0; found && i < TV_COUNT(tools); i++)
        is_pragma |= (size_t)(found - gap) >= strlen(tools[i]) &&
                     strncmp(found - strlen(tools[i]), tools[i], strlen(tools[i])) == 0;
    free(gap);
    return is_pragma;
}

bool tv_mend_untranslated(const tv_mending *job) {
    tv_draft *draft = job->draft;
    tv_token *wrong = tv_draft_line(draft, job->said->line);
    if (wrong == draft->end || wrong->instead || !strstr(draft->text, "translate_off"))
        return false;
    tv_token *from = wrong;
    for (; !is_followed_by(draft, from - 1, "translate_off"); from--)
        if (from == draft->first || is_followed_by(draft, from - 1, "translate_on"))
            return false;
    tv_token *to = wrong;
    while (to < draft->end && !is_followed_by(draft, to, "translate_on"))
        to++;
    if (to < draft->end)
        tv_draft_remove(draft, from, to + 1);
    return to < draft->end;
}
