// SPDX-License-Identifier: MIT
#include "dut/line_directive.h"

#include "base/letters.h"

#include <stdlib.h>

static const char figure_space[] = "\xE2\x80\x87"; // U+2007

void tv_line_directive(unsigned line, const char *path, tv_buffer *text) {
    tv_buffer_printf(text, "`line %u \"", line);
    for (const char *at = strpbrk(path, "\"\n\\") ? "source" : path; *at; at++)
        tv_buffer_printf(text, "%s", *at == ' ' ? figure_space : (char[]){*at, 0});
    tv_buffer_printf(text, "\" 0\n");
}

unsigned tv_line_directive_read(const char *line, tv_buffer *path) {
    const char *quote = strchr(line, '"');
    if (!tv_starts_with(line, "`line ") || !quote)
        return 0;
    tv_buffer_printf(path, "%.*s", (int)strcspn(quote + 1, "\""), quote + 1);
    tv_line_path_restore(path);
    return (unsigned)strtoul(line + strlen("`line "), NULL, 10);
}

void tv_line_path_restore(tv_buffer *text) {
    char *to = text->data;
    for (const char *at = text->data; *at; to++) {
        const bool is_space = tv_starts_with(at, figure_space);
        *to = *(is_space ? " " : at);
        at += is_space ? strlen(figure_space) : 1;
    }
    *to = '\0';
    text->size = (size_t)(to - text->data);
}
