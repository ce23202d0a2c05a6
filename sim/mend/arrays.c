// SPDX-License-Identifier: MIT
// Mends for an unpacked array that is given its words where it is declared.
#include "mend/mends.h"

#include <stdlib.h>

/* Takes the `=`. Returns the array's name, or NULL if no array is declared here. */
static tv_token *declared_array(tv_token *equals) {
    tv_token *name = equals - 1;
    while (tv_token_is(name, "]")) {
        for (int depth = 1; depth && (--name)->length;)
            depth += tv_token_is(name, "]") - tv_token_is(name, "[");
        name--;
    }
    const bool follows_type =
        tv_token_is(name - 1, "] wire reg logic bit byte int integer signed unsigned");
    return name < equals - 1 && tv_token_is_name(name) && follows_type ? name : NULL;
}

static bool is_net(const tv_token *name) {
    while (name->length && !tv_token_is(name, "; wire reg logic parameter localparam"))
        name--;
    return tv_token_is(name, "wire");
}

/* Each further dimension has braces of its own. */
// NOLINTNEXTLINE(misc-no-recursion)
static void make_pattern(tv_draft *draft, tv_token *brace, tv_token *dimension) {
    enum { LONGEST_DIMENSIONS = 256 };
    if (!tv_token_is(brace - 1, "'"))
        tv_draft_replace(draft, brace, "'{");
    tv_token *next = tv_token_skip(dimension);
    if (!tv_token_is(next, "[") || tv_token_seek(next, "=") - next > LONGEST_DIMENSIONS)
        return;
    for (tv_token *at = brace; tv_token_is(at, "{ ,"); at = tv_token_seek(at + 1, ", }"))
        if (tv_token_is(at + 1, "{"))
            make_pattern(draft, at + 1, next);
}

/* The first word goes to the left bound, in a concatenation as in a pattern. */
static bool mend_array(tv_draft *draft, tv_token *equals) {
    tv_token *brace = equals + 1 + tv_token_is(equals + 1, "'");
    if (!tv_token_is(equals, "=") || !tv_token_is(brace, "{") || equals->instead || brace->instead)
        return false;
    tv_token *name = declared_array(equals);
    if (!name)
        return false;
    const bool needs_assign = is_net(name) && tv_token_is(tv_token_skip(brace), ";");
    if (needs_assign) {
        char *text = tv_token_text(name, name + 1);
        char *assignment = tv_format("; assign %s =", text);
        tv_draft_replace(draft, equals, assignment);
        free(assignment);
        free(text);
    }
    make_pattern(draft, brace, name + 1);
    return needs_assign || brace->instead;
}

bool tv_mend_array_values(const tv_mending *job) {
    tv_token *at = tv_draft_line(job->draft, job->said->line);
    const tv_token *end = tv_draft_line(job->draft, job->said->line + 1);
    while (at[-1].length && !tv_token_is(at - 1, ";"))
        at--;
    bool found = false;
    for (; at < end; at++)
        found |= mend_array(job->draft, at);
    for (at = job->draft->first; found && at < job->draft->end; at++)
        mend_array(job->draft, at);
    return found;
}
