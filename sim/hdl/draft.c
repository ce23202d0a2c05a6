// SPDX-License-Identifier: MIT
#include "hdl/draft.h"

#include "base/memory.h"
#include "hdl/outline.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static size_t length_at(const char *at) {
    const bool is_escaped = *at == '\\' && isgraph((unsigned char)at[1]);
    return is_escaped ? strcspn(at, " \t\r\n") : tv_token_length(at);
}

/* Returns how many there are. `tokens` may be NULL. */
static size_t split(const char *text, tv_token *tokens) {
    size_t count = 0;
    unsigned line = 1;
    const char *line_start = text;
    for (const char *at = text; *at;) {
        const size_t length = length_at(at);
        const bool counts = !isspace((unsigned char)*at) && !(*at == '/' && length > 1);
        if (counts && tokens)
            tokens[count] = (tv_token){at, length, line, .column = (unsigned)(at - line_start) + 1};
        count += counts;
        for (const char *end = at + length; at < end; at++)
            if (*at == '\n') {
                line++;
                line_start = at + 1;
            }
    }
    return count;
}

void tv_draft_open(tv_draft *draft, const char *text) {
    const size_t count = split(text, NULL);
    const size_t total = count + TV_DRAFT_MARGIN + TV_DRAFT_MARGIN;
    tv_token *all = tv_alloc(total, sizeof *all);
    for (size_t i = 0; i < total; i++)
        all[i].at = "";
    *draft = (tv_draft){tv_format("%s", text), .first = all + TV_DRAFT_MARGIN};
    draft->end = draft->first + split(draft->text, draft->first);
}

void tv_draft_free(tv_draft *draft) {
    for (tv_token *at = draft->first; at < draft->end; at++) {
        free(at->instead);
        free(at->after);
    }
    free(draft->first - TV_DRAFT_MARGIN);
    free(draft->text);
}

void tv_draft_write(const tv_draft *draft, tv_buffer *text) {
    const char *done = draft->text;
    for (const tv_token *token = draft->first; token < draft->end; token++) {
        if (!token->instead && !token->after)
            continue;
        tv_buffer_append(text, done,
                         (size_t)(token->at - done) + (token->instead ? 0 : token->length));
        tv_buffer_printf(text, "%s%s", token->instead ? token->instead : "",
                         token->after ? token->after : "");
        done = token->at + token->length;
        for (const char *at = token->at; token->instead && at < done; at++)
            tv_buffer_append(text, at, *at == '\n');
    }
    tv_buffer_printf(text, "%s", done);
}

void tv_draft_replace(tv_draft *draft, tv_token *token, const char *text) {
    if (!token->length || token->instead)
        return;
    token->instead = tv_format("%s", text);
    draft->is_edited = true;
}

void tv_draft_append(tv_draft *draft, tv_token *token, const char *text) {
    if (!token->length)
        return;
    char *earlier = token->after;
    token->after = tv_format("%s%s", earlier ? earlier : "", text);
    free(earlier);
    draft->is_edited = true;
}

bool tv_draft_replace_z(tv_draft *draft, tv_token *token, char digit) {
    char *digits = tv_token_text(token, token + 1);
    const bool floats = !token->instead && strpbrk(digits, "zZ");
    for (char *z = digits; (z = strpbrk(z, "zZ"));)
        *z = digit;
    if (floats)
        tv_draft_replace(draft, token, digits);
    free(digits);
    return floats;
}

void tv_draft_remove(tv_draft *draft, tv_token *from, const tv_token *to) {
    for (; from < to; from++)
        tv_draft_replace(draft, from, "");
}

tv_token *tv_draft_line(const tv_draft *draft, unsigned line) {
    tv_token *low = draft->first;
    for (tv_token *high = draft->end; low < high;) {
        tv_token *middle = low + (high - low) / 2;
        if (middle->line < line)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

tv_token *tv_draft_find(const tv_draft *draft, const char *word, unsigned line, unsigned column) {
    tv_token *best = NULL;
    for (tv_token *at = tv_draft_line(draft, line); at->length && at->line == line; at++)
        if (tv_token_is(at, word) &&
            (!best || labs((long)at->column - column) < labs((long)best->column - column)))
            best = at;
    return best;
}

tv_token *tv_draft_module(const tv_draft *draft, const char *name) {
    for (tv_token *at = draft->first; at < draft->end; at++)
        if (tv_token_is(at, "module") && tv_token_is(at + 1, name))
            return at;
    return NULL;
}

bool tv_token_is(const tv_token *token, const char *words) {
    while (*words && token->length) {
        const size_t length = strcspn(words, " ");
        if (length == token->length && memcmp(words, token->at, length) == 0)
            return true;
        words += length + (words[length] == ' ');
    }
    return false;
}

bool tv_token_is_name(const tv_token *token) {
    return isalpha((unsigned char)*token->at) || *token->at == '_' ||
           (*token->at == '\\' && token->length > 1);
}

bool tv_token_equals(const tv_token *one, const tv_token *other) {
    return one->length == other->length && memcmp(one->at, other->at, one->length) == 0;
}

tv_token *tv_token_skip(tv_token *token) {
    for (int depth = 0; token->length;) {
        depth += tv_token_is(token, "( [ {") - tv_token_is(token, ") ] }");
        token++;
        if (depth <= 0)
            break;
    }
    return token;
}

tv_token *tv_token_after_parameters(tv_token *name) {
    return tv_token_is(name + 1, "#") ? tv_token_skip(name + 2) : name + 1;
}

tv_token *tv_token_seek(tv_token *token, const char *words) {
    while (token->length && !tv_token_is(token, words))
        token = tv_token_skip(token);
    return token;
}

tv_token *tv_token_module(tv_token *token) {
    while (token[-1].length && !tv_token_is(token, "module"))
        token--;
    return token;
}

char *tv_token_text(const tv_token *from, const tv_token *to) {
    tv_buffer text = {0};
    tv_buffer_append(&text, "", 0);
    for (const tv_token *at = from; at < to; at++) {
        const bool is_apart = at > from && at[-1].at + at[-1].length != at->at;
        tv_buffer_printf(&text, "%s%.*s%s", is_apart ? " " : "", (int)at->length, at->at,
                         *at->at == '\\' ? " " : "");
    }
    for (char *at = text.data; (at = strchr(at, '\n'));)
        *at = ' ';
    return text.data;
}
