// SPDX-License-Identifier: MIT
// Decodes a text file and lays it out.
#include "fuzz.h"

#include "base/decode.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "text/text.h"

#include <stdlib.h>
#include <string.h>

/* Guessed, one-byte, multi-byte, stateful, holding letters back, and wide. */
static const char *const encodings[] = {NULL,          "UTF-8",  "CP437",    "SHIFT_JIS",
                                        "ISO-2022-JP", "CP1258", "UTF-16BE", "UTF-32LE"};

static void check_decoded(const tv_buffer *text) {
    const char *end = text->data + text->size;
    REQUIRE(*end == '\0');
    for (const char *cursor = text->data; cursor < end;) {
        const uint32_t character = tv_utf8_next(&cursor, end);
        REQUIRE(character != TV_UTF8_INVALID && character != '\r' && character != 0xFEFF);
    }
}

static void lay_out(unsigned choices, const tv_buffer *text) {
    const unsigned columns = 40 - fuzz_choose(&choices, 40);
    const unsigned rows = 16 - fuzz_choose(&choices, 16);
    const tv_font *font = fuzz_full_font(8, 8, 128U << fuzz_choose(&choices, 2));
    tv_cell *cells = tv_alloc((size_t)columns * rows, sizeof *cells);
    tv_warnings warnings = {""};
    tv_text_lay_out(FUZZ_FILE, text, font, columns, rows, cells, &warnings);
    for (unsigned i = 0; i < columns * rows; i++)
        REQUIRE(cells[i].code < font->glyph_count &&
                (cells[i].foreground | cells[i].background) <= 0xFFFFFF);
    for (const char *line = warnings.lines; *line; line = strchr(line, '\n') + 1)
        REQUIRE(strstr(line, FUZZ_FILE ":") == line);
    REQUIRE(!strchr(warnings.lines, '\033'));
    free(cells);
}

void fuzz_text(unsigned choices, fuzz_bytes file) {
    const char *encoding = encodings[fuzz_choose(&choices, TV_COUNT(encodings))];
    tv_buffer text = {0};
    tv_error error = {0};
    if (tv_decode(FUZZ_FILE, file.data, file.size, encoding, &text, &error)) {
        fuzz_accepted++;
        check_decoded(&text);
        lay_out(choices, &text);
    } else {
        fuzz_check_refusal(&error);
    }
    tv_buffer_free(&text);
}
