// SPDX-License-Identifier: MIT
#include "hdl/encrypted.h"

#include "base/letters.h"

#include <string.h>

/* Whether the line starts with these words, the first after a backtick. */
static bool is_directive(const char *line, const char *const *words) {
    line += strspn(line, " \t/");
    for (line += *line == '`'; *words; words++) {
        line += strspn(line, " \t");
        if (!tv_starts_with(line, *words))
            return false;
        line += strlen(*words);
    }
    return true;
}

bool tv_blank_encrypted(const char *text, tv_buffer *clear) {
    if (!strstr(text, "protected"))
        return false;
    bool found = false;
    bool is_inside = false;
    for (const char *line = text; *line;) {
        const size_t length = strcspn(line, "\n");
        const bool has_tick = line[strspn(line, " \t")] == '`';
        is_inside |=
            is_directive(line, (const char *[]){"pragma", "protect", "begin_protected", NULL}) ||
            (has_tick &&
             is_directive(line, (const char *[]){"protect ", "begin_protected", NULL})) ||
            (has_tick && is_directive(line, (const char *[]){"protected", NULL}) &&
             !memchr(line, '_', length));
        found |= is_inside;
        tv_buffer_append(clear, line, is_inside ? 0 : length);
        tv_buffer_append(clear, "\n", line[length] == '\n');
        const char *tick = memchr(line, '`', length);
        if (is_directive(line, (const char *[]){"pragma", "protect", "end_protected", NULL}) ||
            is_directive(line, (const char *[]){"protect ", "end_protected", NULL}) ||
            (tick && is_directive(tick, (const char *[]){"endprotected", NULL})))
            is_inside = false;
        line += length + (line[length] == '\n');
    }
    return found;
}
