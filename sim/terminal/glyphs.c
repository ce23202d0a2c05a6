// SPDX-License-Identifier: MIT
// Plain searches, which share no arithmetic with the RTL's tables.
#include "terminal/glyphs.h"

#include "base/memory.h"
#include "font/charset.h"

uint32_t tv_glyph_replaced(uint32_t character, const char32_t *these, const char32_t *by_those) {
    for (size_t i = 0; these[i]; i++)
        if (these[i] == character)
            return by_those[i];
    return character;
}

int tv_glyph_for(uint32_t character) {
    if (character >= ' ' && character <= '~')
        return (int)character;
    character = tv_glyph_replaced(character, U"βμ▶◀◆‐‑–—−‘’“”╭╮╯╰", U"ßµ►◄♦-----''\"\"┌┐┘└");
    return tv_cp437_slot(character);
}

unsigned tv_glyph_width(uint32_t character) {
    static const struct {
        uint32_t first, last;
        unsigned width;
    } ranges[] = {
        {0x0080, 0x009F, 0}, {0x0300, 0x036F, 0},   {0x200B, 0x200F, 0},   {0xFE00, 0xFE0F, 0},
        {0xFEFF, 0xFEFF, 0}, {0x3000, 0x9FFF, 2},   {0xAC00, 0xD7FF, 2},   {0xF900, 0xFAFF, 2},
        {0xFF00, 0xFF5F, 2}, {0x1F300, 0x1F6FF, 2}, {0x1F900, 0x1F9FF, 2}, {0x20000, 0x3FFFF, 2},
    };
    for (size_t i = 0; i < TV_COUNT(ranges); i++)
        if (character >= ranges[i].first && character <= ranges[i].last)
            return ranges[i].width;
    return 1;
}
