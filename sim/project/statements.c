// SPDX-License-Identifier: MIT
#include "project/statements.h"

#include "base/decode.h"
#include "base/file.h"

#include <ctype.h>
#include <string.h>

static const struct {
    const char *ends, *gaps;
} syntaxes[] = {
    [TV_SYNTAX_TCL] = {";\n", ""},
    [TV_SYNTAX_SEMICOLON] = {";", "=|"},
    [TV_SYNTAX_ARGUMENTS] = {"", ""},
};

static size_t gap_length(const char *at, tv_syntax syntax) {
    if (*at == '#' || strncmp(at, "//", 2) == 0)
        return strcspn(at, "\n");
    if (strncmp(at, "/*", 2) == 0 && syntax != TV_SYNTAX_TCL) {
        const char *end = strstr(at + 2, "*/");
        return end ? (size_t)(end + 2 - at) : strlen(at);
    }
    if (strncmp(at, "\\\n", 2) == 0)
        return 2;
    return isspace((unsigned char)*at) || strchr(syntaxes[syntax].gaps, *at) ||
           (syntax == TV_SYNTAX_TCL && strchr("[]", *at));
}

/* A quote that is never closed ends with its line. */
static const char *add_quoted(const char *at, tv_list *words) {
    const char *end = at + 1;
    for (int depth = 1; *end && *end != '\n'; end++) {
        depth += *at == '"' ? -(*end == '"') : (*end == '{') - (*end == '}');
        if (!depth)
            break;
    }
    tv_list_add(words, "%.*s", (int)(end - at - 1), at + 1);
    return end + (*end && *end != '\n');
}

static const char *add_bare(const char *at, tv_syntax syntax, tv_list *words) {
    const char *end = at;
    for (int depth = 0; *end && !isspace((unsigned char)*end); end++) {
        depth += (*end == '[') - (*end == ']');
        if (strchr(syntaxes[syntax].ends, *end) || strchr(syntaxes[syntax].gaps, *end) ||
            (syntax == TV_SYNTAX_TCL && (depth < 0 || *end == '{')))
            break;
    }
    tv_list_add(words, "%.*s", (int)(end - at), at);
    return end;
}

bool tv_statement_next(const char **text, tv_syntax syntax, tv_list *words) {
    tv_list_free(words);
    *words = (tv_list){0};
    const char *at = *text;
    while (*at) {
        const bool is_end = strchr(syntaxes[syntax].ends, *at) != NULL;
        if (is_end && words->count)
            break;
        const size_t gap = is_end ? 1 : gap_length(at, syntax);
        if (gap)
            at += gap;
        else if (*at == '"' || *at == '{')
            at = add_quoted(at, words);
        else
            at = add_bare(at, syntax, words);
    }
    *text = at;
    return words->count > 0;
}

const char *tv_word_at(const tv_list *words, size_t index) {
    return index < words->count ? words->items[index] : "";
}

const char *tv_word_after(const tv_list *words, const char *key) {
    size_t i = 0;
    while (i < words->count && strcasecmp(words->items[i], key) != 0)
        i++;
    return tv_word_at(words, i + 1);
}

/* As in lines pasted from a web page. */
static void mend_no_break_spaces(tv_buffer *text) {
    char *end = text->data;
    for (const char *at = text->data; *at; at++) {
        const bool is_space = strncmp(at, "\xC2\xA0", 2) == 0;
        *end++ = *(is_space ? " " : at);
        at += is_space;
    }
    *end = '\0';
    text->size = (size_t)(end - text->data);
}

bool tv_settings_read(const char *path, tv_buffer *text, tv_error *error) {
    tv_buffer bytes = {0};
    bool is_read = tv_file_read(path, TV_TEXT_LIMIT_MIB, &bytes, error);
    if (is_read && !tv_decode(path, bytes.data, bytes.size, NULL, text, error)) {
        tv_buffer_free(text);
        is_read = strlen(bytes.data) == bytes.size &&
                  tv_decode(path, bytes.data, bytes.size, "LATIN1", text, error);
    }
    tv_buffer_append(text, "", 0);
    mend_no_break_spaces(text);
    tv_buffer_free(&bytes);
    return is_read;
}
