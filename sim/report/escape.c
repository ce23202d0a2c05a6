// SPDX-License-Identifier: MIT
#include "report/escape.h"

#include "base/utf8.h"

#include <string.h>

static const struct {
    const char *special, *before, *after; // each is written as its code in hex, between these
} settings[] = {
    [TV_IN_HTML] = {"&<>\"'\n\t", "&#x", ";"},
    [TV_IN_MARKDOWN] = {"&<>\\`*_~[]|$!#\n\t", "&#x", ";"},
    [TV_IN_COMMAND] = {"%\r\n", "%", ""},
    [TV_IN_PROPERTY] = {"%\r\n:,", "%", ""},
};

void tv_escape(tv_buffer *output, tv_escape_context setting, const char *text) {
    tv_buffer_append(output, "", 0);
    for (const char *end = text + strlen(text); text < end;) {
        const char *start = text;
        const uint32_t character = tv_utf8_next(&text, end);
        if (strchr(settings[setting].special, *start))
            tv_buffer_printf(output, "%s%02X%s", settings[setting].before, character,
                             settings[setting].after);
        else if (character < ' ' || (character >= 0x7F && character < 0xA0) ||
                 character == TV_UTF8_INVALID)
            for (; start < text; start++)
                tv_buffer_printf(output, "\\x%02X", (uint8_t)*start);
        else
            tv_buffer_append(output, start, (size_t)(text - start));
    }
}
