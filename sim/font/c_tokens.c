// SPDX-License-Identifier: MIT
#include "font/c_tokens.h"

#include "base/letters.h"
#include "base/memory.h"

#include <ctype.h>
#include <errno.h>
#include <search.h>
#include <stdlib.h>
#include <string.h>

enum { DEEPEST = 16, LONGEST_NUMBER = 100, LONGEST_MACRO = 256 };

typedef struct {
    tv_c_token name;
    uint64_t value;
} macro;

/* What follows the directive's name, or NULL if this is not that directive. */
static const char *after_directive(const char *at, const char *name) {
    if (*at != '#')
        return NULL;
    at += 1 + strspn(at + 1, " \t");
    return tv_starts_with(at, name) ? at + strlen(name) : NULL;
}

static bool is_if_0(const char *at) {
    const char *rest = after_directive(at, "if ");
    rest = rest ? rest + strspn(rest, " \t") : "";
    return *rest == '0' && !tv_is_in_name(rest[1]);
}

static const char *past_if_0(const char *at) {
    for (size_t depth = 1; depth && *(at = strchrnul(at, '\n'));) {
        at += strspn(at, " \t\n");
        if (after_directive(at, "if"))
            depth++;
        else if (after_directive(at, "endif") || (depth == 1 && after_directive(at, "el")))
            depth--;
    }
    return strchrnul(at, '\n');
}

static const char *past_gap(const char *at) {
    for (;;) {
        at += strspn(at, " \t\f\v\n\\");
        if (at[0] == '/' && at[1] == '*') {
            for (at += 2; *at && !(at[0] == '*' && at[1] == '/');)
                at++;
            at += *at ? 2 : 0;
        } else if ((at[0] == '/' && at[1] == '/') || after_directive(at, "endif")) {
            at = strchrnul(at, '\n');
        } else if (is_if_0(at)) {
            at = past_if_0(at);
        } else {
            return at;
        }
    }
}

static const char *token_end(const char *start) {
    const char *at = start + 1;
    if (*start == '#') {
        while (*at && (*at != '\n' || at[-1] == '\\') && !(at[0] == '/' && at[1] == '*'))
            at++;
    } else if (*start == '"' || *start == '\'') {
        while (*at && *at != '\n' && *at != *start)
            at += 1 + (*at == '\\' && at[1]);
        at += *at == *start;
    } else if (tv_is_in_name(*start)) {
        while (tv_is_in_name(*at) || (*at == '\'' && isdigit((unsigned char)*start)))
            at++;
    } else if (*start == '<' || *start == '>') {
        at += *at == *start;
    }
    return at;
}

void tv_c_next(tv_c_token *token) {
    token->at = past_gap(token->at + token->length);
    token->length = *token->at ? (size_t)(token_end(token->at) - token->at) : 0;
}

bool tv_c_accept(tv_c_token *token, char mark) {
    const bool is_found = tv_c_is(token, mark);
    if (is_found)
        tv_c_next(token);
    return is_found;
}

/* Also Arduino's B01010101. */
static bool number_of(const tv_c_token *token, uint64_t *value) {
    char text[LONGEST_NUMBER + 1] = "";
    if (token->length > LONGEST_NUMBER)
        return false;
    for (size_t i = 0, length = 0; i < token->length; i++)
        if (token->at[i] != '\'')
            text[length++] = token->at[i];
    const size_t binary_prefix = *text == 'B' ? 1 : strncasecmp(text, "0b", 2) == 0 ? 2 : 0;
    if (!isdigit((unsigned char)text[binary_prefix]))
        return false;
    char *end = NULL;
    errno = 0;
    *value = strtoull(text + binary_prefix, &end, binary_prefix ? 2 : 0);
    return !errno && !end[strspn(end, "uUlL")];
}

static bool character_of(const tv_c_token *token, uint64_t *value) {
    const char *at = token->at + 1;
    char *end = NULL;
    if (token->length < 3 || token->at[token->length - 1] != '\'')
        return false;
    if (*at != '\\' || strchr("\\'\"?", at[1])) {
        *value = (unsigned char)at[*at == '\\'];
        return token->length == 3U + (*at == '\\');
    }
    *value = at[1] == 'x' ? strtoull(at + 2, &end, 16) : strtoull(at + 1, &end, 8);
    return end == token->at + token->length - 1;
}

static int by_name(const void *one, const void *other) {
    const tv_c_token *a = one;
    const tv_c_token *b = other;
    return a->length != b->length ? (a->length < b->length ? -1 : 1)
                                  : memcmp(a->at, b->at, a->length);
}

static bool value_of(const tv_c_token *token, const tv_c_macros *macros, uint64_t *value) {
    if (*token->at == '\'')
        return character_of(token, value);
    if (number_of(token, value))
        return true;
    macro *const *found = (macro *const *)tfind(token, &macros->tree, by_name);
    *value = found ? (*found)->value : 0;
    return found;
}

static bool skip_cast(tv_c_token *token, const tv_c_macros *macros) {
    tv_c_token ahead = *token;
    uint64_t unused;
    while (tv_is_in_name(*ahead.at) && !isdigit((unsigned char)*ahead.at) &&
           !value_of(&ahead, macros, &unused))
        tv_c_next(&ahead);
    if (ahead.at == token->at || !tv_c_accept(&ahead, ')'))
        return false;
    *token = ahead;
    return true;
}

static bool expression(tv_c_token *token, const tv_c_macros *macros, unsigned least, unsigned depth,
                       uint64_t *value);

// NOLINTNEXTLINE(misc-no-recursion): DEEPEST bounds it
static bool operand(tv_c_token *token, const tv_c_macros *macros, unsigned depth, uint64_t *value) {
    const char mark = *token->at;
    if (depth > DEEPEST)
        return false;
    if (tv_c_accept(token, '-') || tv_c_accept(token, '~')) {
        if (!operand(token, macros, depth + 1, value))
            return false;
        *value = ~*value + (mark == '-');
        return true;
    }
    if (tv_c_accept(token, '('))
        return skip_cast(token, macros)
                   ? operand(token, macros, depth + 1, value)
                   : expression(token, macros, 1, depth + 1, value) && tv_c_accept(token, ')');
    if (!value_of(token, macros, value))
        return false;
    tv_c_next(token);
    return true;
}

/* 0 for what is no operator that is understood. */
static unsigned precedence(const tv_c_token *token) {
    if (token->length == 2 && strchr("<>", *token->at))
        return 2;
    if (tv_c_is(token, '+') || tv_c_is(token, '-'))
        return 3;
    return tv_c_is(token, '*') ? 4 : tv_c_is(token, '|');
}

static uint64_t apply(char mark, uint64_t left, uint64_t right) {
    switch (mark) {
    case '|': return left | right;
    case '+': return left + right;
    case '-': return left - right;
    case '*': return left * right;
    case '<': return right < 64 ? left << right : 0;
    default: return right < 64 ? left >> right : 0;
    }
}

// NOLINTNEXTLINE(misc-no-recursion)
static bool expression(tv_c_token *token, const tv_c_macros *macros, unsigned least, unsigned depth,
                       uint64_t *value) {
    if (!operand(token, macros, depth, value))
        return false;
    for (unsigned level; (level = precedence(token)) >= least;) {
        const char mark = *token->at;
        uint64_t right = 0;
        tv_c_next(token);
        if (!expression(token, macros, level + 1, depth + 1, &right))
            return false;
        *value = apply(mark, *value, right);
    }
    return true;
}

bool tv_c_constant(tv_c_token *token, const tv_c_macros *macros, uint64_t *value) {
    return expression(token, macros, 1, 0, value);
}

void tv_c_define(tv_c_macros *macros, const tv_c_token *directive) {
    const char *rest = after_directive(directive->at, "define");
    if (!rest || directive->length >= LONGEST_MACRO)
        return;
    char line[LONGEST_MACRO] = "";
    memcpy(line, rest, directive->length - (size_t)(rest - directive->at));
    tv_c_token token = {line, 0};
    tv_c_next(&token);
    macro defined = {{rest + (token.at - line), token.length}, 0};
    tv_c_next(&token);
    if (!tv_c_constant(&token, macros, &defined.value) || token.length)
        return;
    macro *kept = tv_alloc(1, sizeof *kept);
    *kept = defined;
    macro **found = (macro **)tsearch(kept, &macros->tree, by_name);
    if (!found)
        tv_out_of_memory();
    (*found)->value = defined.value;
    if (*found != kept)
        free(kept);
}

void tv_c_macros_free(tv_c_macros *macros) {
    tdestroy(macros->tree, free);
    macros->tree = NULL;
}
