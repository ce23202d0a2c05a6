// SPDX-License-Identifier: MIT
#include "hdl/vhdl_text.h"

#include "base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static size_t comment_length(const char *at) {
    if (strncmp(at, "--", 2) == 0)
        return strcspn(at, "\n");
    if (strncmp(at, "/*", 2) != 0)
        return 0;
    const char *end = strstr(at + 2, "*/");
    return end ? (size_t)(end + 2 - at) : strlen(at);
}

static void heed_pragma(const char *comment, size_t length, bool *is_off) {
    static const char *const tools[] = {"pragma", "synthesis", "synopsys", "exemplar", "altera"};
    char words[80] = "";
    tv_append(words, sizeof words, "%.*s", (int)TV_MIN(length - 2, sizeof words), comment + 2);
    const char *first = words + strspn(words, " \t");
    for (size_t i = 0; i < TV_COUNT(tools); i++) {
        if (strncasecmp(first, tools[i], strlen(tools[i])) != 0)
            continue;
        const char *order = first + strlen(tools[i]);
        order += strspn(order, " \t");
        if (strncasecmp(order, "translate", 9) != 0 && strncasecmp(order, "synthesis", 9) != 0)
            continue;
        order += 9 + strspn(order + 9, "_ ");
        if (strncasecmp(order, "off", 3) == 0 || strncasecmp(order, "on", 2) == 0)
            *is_off = tolower((unsigned char)order[1]) == 'f';
    }
}

/* A doubled quote stands for one. */
static size_t quoted_length(const char *at) {
    size_t length = 1;
    while (at[length] && at[length] != '\n' && (at[length] != *at || at[length + 1] == *at))
        length += at[length] == *at ? 2 : 1;
    return length + (at[length] == *at);
}

static size_t token_length(const char *at, bool follows_name) {
    if (*at == '"' || *at == '\\')
        return quoted_length(at);
    if (*at == '\'' && at[1] && at[1] != '\n' && at[2] == '\'' && !(follows_name && at[1] == '('))
        return 3;
    size_t length = 0;
    while (isalnum((unsigned char)at[length]) || at[length] == '_' ||
           (isdigit((unsigned char)*at) && at[length] && strchr(".#", at[length])))
        length++;
    if (length)
        return length + (length <= 4 && at[length] == '"' && strchr("bodxBODX", at[length - 1])
                             ? quoted_length(at + length)
                             : 0);
    return (at[1] == '=' && strchr("<>:/", *at)) || strncmp(at, "=>", 2) == 0 ? 2 : 1;
}

static void add_token(tv_vhdl_text *text, const char *at, size_t length, unsigned line) {
    char *word = tv_format("%.*s", (int)length, at);
    for (char *letter = word; *letter && !strchr("\"'\\", *at); letter++)
        *letter = (char)tolower((unsigned char)*letter);
    text->items = tv_grow(text->items, &text->capacity, text->count + 1, sizeof *text->items);
    text->items[text->count] = (tv_vhdl_token){at, (int)length, line, word, .close = text->count};
    text->count++;
}

static void pair_brackets(tv_vhdl_text *text) {
    size_t *open = tv_alloc(text->count + 1, sizeof *open);
    for (size_t i = 0, depth = 0; i < text->count; i++) {
        if (*text->items[i].word == '(') {
            open[depth++] = i;
            text->items[i].close = text->count;
        } else if (*text->items[i].word == ')' && depth) {
            text->items[open[--depth]].close = i;
        }
    }
    free(open);
}

void tv_vhdl_split(const char *source, tv_vhdl_text *text) {
    unsigned line = 1;
    bool is_off = false;
    for (const char *at = source; *at;) {
        size_t length = comment_length(at);
        if (length) {
            heed_pragma(at, length, &is_off);
        } else if ((unsigned char)*at <= ' ' || (unsigned char)*at > '~') {
            length = 1;
        } else {
            length = token_length(at, at > source && isalnum((unsigned char)at[-1]));
            if (!is_off)
                add_token(text, at, length, line);
        }
        for (; length; length--)
            line += *at++ == '\n';
    }
    pair_brackets(text);
}

void tv_vhdl_text_free(tv_vhdl_text *text) {
    for (size_t i = 0; i < text->count; i++) {
        free(text->items[i].word);
        free(text->items[i].instead);
    }
    free(text->items);
    *text = (tv_vhdl_text){0};
}

void tv_vhdl_replace(tv_vhdl_text *text, size_t index, const char *word) {
    free(text->items[index].instead);
    text->items[index].instead = tv_format("%s", word);
}

const char *tv_vhdl_word(const tv_vhdl_text *text, size_t index) {
    return index < text->count ? text->items[index].word : "";
}

bool tv_vhdl_is(const tv_vhdl_text *text, size_t index, const char *words) {
    const char *word = tv_vhdl_word(text, index);
    for (const char *at = *word ? strstr(words, word) : NULL; at; at = strstr(at + 1, word))
        if (at > words && at[-1] == ' ' && at[strlen(word)] == ' ')
            return true;
    return false;
}

size_t tv_vhdl_seek(const tv_vhdl_text *text, size_t index, const char *words) {
    while (index < text->count && !tv_vhdl_is(text, index, words))
        index = text->items[index].close + 1;
    return TV_MIN(index, text->count);
}

size_t tv_vhdl_instance(const tv_vhdl_text *text, size_t label) {
    if (!tv_vhdl_is(text, label + 1, " : ") || tv_vhdl_is(text, label - 1, " of "))
        return 0;
    const bool is_marked = tv_vhdl_is(text, label + 2, " entity component configuration ");
    size_t name = label + 2 + is_marked;
    while (tv_vhdl_is(text, name + 1, " . "))
        name += 2;
    const bool has_map =
        tv_vhdl_is(text, name + 1, " generic port ") && tv_vhdl_is(text, name + 2, " map ");
    return name < text->count && (is_marked || has_map) ? name : 0;
}
