// SPDX-License-Identifier: MIT
#include "term/encoding.h"

#include "base/utf8.h"

#include <string.h>
#include <strings.h>

enum { SUB = 0x1A, ESC = 0x1B, UPPER_HALF = 0x80, REPLACEMENT = 0xFFFD };

/* Where characters take several bytes, most of the upper half means nothing alone. */
static bool is_code_page(const tv_charset *charset) {
    unsigned meanings = 0;
    for (unsigned byte = UPPER_HALF; byte <= UINT8_MAX; byte++)
        meanings += charset->characters[byte] != TV_FONT_NO_CHARACTER;
    return charset->characters['['] == '[' && meanings > UPPER_HALF * 2 / 3;
}

bool tv_encoding_open(tv_encoding *encoding, const char *name, bool is_file, tv_error *error) {
    *encoding = (tv_encoding){0};
    if (strcasecmp(name, "UTF-8") == 0 || strcasecmp(name, "UTF8") == 0)
        return true;
    if (!tv_charset_load(name, &encoding->charset, error))
        return false;
    if (!is_code_page(&encoding->charset))
        return tv_fail(error, "'%s' is not UTF-8 or an 8-bit code page; convert it with iconv",
                       name);
    encoding->translates = true;
    encoding->is_dos_file = is_file && encoding->charset.pictures[1] != TV_FONT_NO_CHARACTER;
    return true;
}

static uint32_t character_of(const tv_encoding *encoding, uint8_t byte) {
    const uint32_t picture = encoding->charset.pictures[byte];
    // strchr finds NUL too.
    if (encoding->is_dos_file && picture != TV_FONT_NO_CHARACTER && !strchr("\a\b\t\n\r\033", byte))
        return picture;
    const uint32_t character = byte <= ESC ? byte : encoding->charset.characters[byte];
    return character != TV_FONT_NO_CHARACTER ? character : byte < UPPER_HALF ? byte : REPLACEMENT;
}

void tv_encoding_translate(tv_encoding *encoding, tv_buffer *bytes) {
    if (!encoding->translates)
        return;
    tv_buffer text = {0};
    for (size_t i = 0; i < bytes->size && !encoding->has_ended; i++) {
        const uint8_t byte = (uint8_t)bytes->data[i];
        char utf8[TV_UTF8_MAX + 1];
        encoding->has_ended = encoding->is_dos_file && byte == SUB;
        if (!encoding->has_ended)
            tv_buffer_append(&text, utf8, tv_utf8_put(character_of(encoding, byte), utf8));
    }
    tv_buffer_free(bytes);
    *bytes = text;
}
