// SPDX-License-Identifier: MIT
#include "dut/root_name.h"

#include "base/letters.h"

#include <string.h>

/* Past spaces and comments. */
static char *skip_gap(char *at) {
    for (;;) {
        at += strspn(at, " \t\r\n\f");
        char *end = tv_starts_with(at, "/*") ? strstr(at + 2, "*/") : NULL;
        if (!end && !tv_starts_with(at, "//"))
            return at;
        at = end ? end + 2 : at + strcspn(at, "\n");
    }
}

/* Takes a name, a string or a single character. */
static char *next_token(char *at) {
    char *end = at + (*at != '\0');
    if (*at == '"') {
        while (*end && *end != '"' && *end != '\n')
            end += 1 + (*end == '\\' && end[1]);
        end += *end == '"';
    }
    while (tv_is_in_name(*at) && tv_is_in_name(*end))
        end++;
    return skip_gap(end);
}

static bool is_word(const char *at, const char *word) {
    return tv_starts_with(at, word) && !tv_is_in_name(at[strlen(word)]);
}

/* A header, an end label, an instance or the start of a path; a parameter keeps the name. */
static bool names_module(const char *earlier, const char *before, char *at) {
    char *next = next_token(at);
    if (is_word(before, "module") || is_word(earlier, "endmodule"))
        return true;
    if (*before == '.' || *before == '`' || is_word(before, "define"))
        return false;
    const char *bracket = next_token(next);
    return *next == '.' || (*next == '#' && *bracket == '(') ||
           (*before != ':' && tv_is_in_name(*next) && (*bracket == '(' || *bracket == '['));
}

bool tv_root_name_respell(char *text) {
    bool found = false;
    const char *earlier = "";
    const char *before = "";
    for (char *at = skip_gap(text); *at; earlier = before, before = at, at = next_token(at)) {
        const bool is_quoted = *at == '"' && is_word(before, "module");
        if (is_word(at + is_quoted, TV_ROOT_NAME) && names_module(earlier, before, at)) {
            memcpy(at + is_quoted, TV_ROOT_RESPELT, sizeof TV_ROOT_RESPELT - 1);
            found = true;
        }
    }
    return found;
}
