// SPDX-License-Identifier: MIT
// Takes the statements that make no logic out of preprocessed Verilog.
#include "structure/yosys.h"

#include "hdl/outline.h"

#include <ctype.h>
#include <string.h>

static size_t token_length(const char *at) {
    if (*at == '\\')
        return strcspn(at, " \t\r\n");
    return *at == '$' && isalpha((unsigned char)at[1]) ? 1 + tv_token_length(at + 1)
                                                       : tv_token_length(at);
}

/* Each of `words` has a space on both sides. */
static bool is_among(const char *at, const char *words) {
    const size_t length = *at ? token_length(at) : 0;
    for (const char *word = words + 1; *word; word += strcspn(word, " ") + 1)
        if (strcspn(word, " ") == length && strncmp(word, at, length) == 0)
            return true;
    return false;
}

static char *skip_space(char *at) {
    while (isspace((unsigned char)*at) || (at[0] == '/' && (at[1] == '/' || at[1] == '*')))
        at += token_length(at);
    return at;
}

static char *next_token(char *at) {
    return *at ? skip_space(at + token_length(at)) : at;
}

/* An `else` belongs to the statement only while one of its own conditions lacks one. */
static char *after_statement(char *at) {
    int depth = 0;
    unsigned open_conditions = 0;
    while (*at) {
        const bool closes = is_among(at, " end endcase join join_any join_none ");
        const bool ends = closes || *at == ';';
        depth += is_among(at, " begin case casex casez fork ( ") - (closes || *at == ')');
        open_conditions += depth == 0 && is_among(at, " if assert assume ");
        open_conditions -= depth == 0 && open_conditions > 0 && is_among(at, " else ");
        at = next_token(at);
        if (closes && depth == 0 && *at == ':') // the block's name again
            at = next_token(next_token(at));
        if (ends && depth <= 0 && !(open_conditions > 0 && is_among(at, " else ")))
            break;
    }
    return at;
}

static char *blank_statement(char *start) {
    char *end = after_statement(start);
    for (char *at = start; at < end; at++)
        if (*at != '\n')
            *at = at == start ? ';' : ' ';
    return end;
}

void tv_drop_simulation(char *text) {
    static const char tasks[] =
        " assert assume cover $display $write $strobe $monitor $fdisplay $fwrite $fflush $fclose"
        " $finish $stop $info $warning $error $fatal $readmemh $readmemb $writememh $writememb ";
    for (char *at = skip_space(text); *at;)
        if (is_among(at, " initial "))
            at = blank_statement(next_token(at));
        else
            at = is_among(at, tasks) ? blank_statement(at) : next_token(at);
}
