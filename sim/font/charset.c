// SPDX-License-Identifier: MIT
#include "font/charset.h"

#include <endian.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <uchar.h>

/* What a PC shows for codes 1 to 31 and 127, which iconv takes for control characters. */
static const char32_t cp437_pictures[] = U"☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";
static const char32_t cp437_house = U'⌂';

static uint32_t convert_byte(iconv_t converter, uint8_t byte) {
    uint32_t character = 0;
    char *in = (char *)&byte;
    char *out = (char *)&character;
    size_t in_left = sizeof byte;
    size_t out_left = sizeof character;
    const bool converted = iconv(converter, &in, &in_left, &out, &out_left) != (size_t)-1;
    // Some converters hold a letter back in case an accent follows.
    const bool flushed = iconv(converter, NULL, NULL, &out, &out_left) != (size_t)-1;
    return converted && flushed && out_left == 0 ? le32toh(character) : TV_FONT_NO_CHARACTER;
}

/* Returns how many bytes stand for a character, or -1 for an unknown name. */
static int convert_bytes(const char *name, uint32_t characters[TV_FONT_MAX_GLYPHS]) {
    iconv_t converter = iconv_open("UTF-32LE", name);
    if ((intptr_t)converter == -1)
        return -1;
    int count = 0;
    for (unsigned slot = 0; slot < TV_FONT_MAX_GLYPHS; slot++) {
        characters[slot] = convert_byte(converter, (uint8_t)slot);
        count += characters[slot] != TV_FONT_NO_CHARACTER;
    }
    iconv_close(converter);
    return count;
}

static bool is_cp437(const tv_charset *charset) {
    uint32_t cp437[TV_FONT_MAX_GLYPHS];
    return convert_bytes("CP437", cp437) > 0 &&
           memcmp(cp437, charset->characters, sizeof cp437) == 0;
}

bool tv_charset_load(const char *name, tv_charset *charset, tv_error *error) {
    const int count = convert_bytes(name, charset->characters);
    if (count < 0)
        return tv_fail(error, "unknown charset '%s'; `iconv -l` lists the names", name);
    if (count == 0)
        return tv_fail(error, "the charset '%s' has no one-byte characters; try CP437 or LATIN1",
                       name);

    for (unsigned slot = 0; slot < TV_FONT_MAX_GLYPHS; slot++)
        charset->pictures[slot] = TV_FONT_NO_CHARACTER;
    if (is_cp437(charset)) {
        for (size_t i = 0; cp437_pictures[i]; i++)
            charset->pictures[1 + i] = cp437_pictures[i];
        charset->pictures[127] = cp437_house;
    }
    return true;
}

int tv_charset_slot(const tv_charset *charset, uint32_t character) {
    for (int slot = 0; slot < TV_FONT_MAX_GLYPHS; slot++)
        if (charset->characters[slot] == character || charset->pictures[slot] == character)
            return slot;
    return -1;
}

int tv_cp437_slot(uint32_t character) {
    static _Thread_local tv_charset cp437;
    static _Thread_local bool is_loaded;
    if (!is_loaded && !tv_charset_load("CP437", &cp437, &(tv_error){0}))
        abort(); // the C library is incomplete
    is_loaded = true;
    return tv_charset_slot(&cp437, character);
}
