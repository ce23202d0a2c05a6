// SPDX-License-Identifier: MIT
// The characters that take no cell of their own.
#include "text/parts.h"

#include "base/memory.h"

#include <uchar.h>

typedef struct {
    uint32_t first, last;
} range;

static bool is_within(uint32_t character, const range *ranges, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (character >= ranges[i].first && character <= ranges[i].last)
            return true;
    return false;
}

bool tv_unicode_is_invisible(uint32_t character) {
    static const range ranges[] = {
        {0x0000, 0x001F},   // controls
        {0x007F, 0x009F},   // more controls
        {0x00AD, 0x00AD},   // soft hyphen
        {0x034F, 0x034F},   // grapheme joiner
        {0x061C, 0x061C},   // Arabic direction mark
        {0x200B, 0x200F},   // zero-width space, joiners, direction marks
        {0x202A, 0x202E},   // direction overrides
        {0x2060, 0x206F},   // word joiner, direction isolates
        {0xFE00, 0xFE0F},   // variation selectors
        {0xFEFF, 0xFEFF},   // zero-width no-break space
        {0xE0000, 0xE01EF}, // tags, more variation selectors
    };
    return is_within(character, ranges, TV_COUNT(ranges));
}

bool tv_unicode_is_mark(uint32_t character) {
    static const range ranges[] = {
        {0x0300, 0x036F},   // accents
        {0x1160, 0x11FF},   // the vowel and last consonant of a Hangul syllable
        {0x1AB0, 0x1AFF},   // more accents
        {0x1DC0, 0x1DFF},   // yet more
        {0x20D0, 0x20FF},   // marks on symbols
        {0x3099, 0x309A},   // kana voicing
        {0xFE20, 0xFE2F},   // half marks
        {0x1F3FB, 0x1F3FF}, // skin tones
    };
    return is_within(character, ranges, TV_COUNT(ranges));
}

/* Latin-1, Latin Extended-A, Romanian, Greek and Cyrillic: what 256-glyph fonts hold. */
uint32_t tv_unicode_compose(uint32_t letter, uint32_t mark) {
    static const struct {
        uint32_t mark;
        const char32_t *letters, *composed;
    } accents[] = {
        {0x0300, U"AEIOUaeiouЕИеи", U"ÀÈÌÒÙàèìòùЀЍѐѝ"},
        {0x0301, U"AEIOUYaeiouyCcLlNnRrSsZzΑΕΗΙΟΥΩϊαεηιϋουωГКгк",
         U"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќ"},
        {0x0302, U"AEIOUaeiouCcGgHhJjSsWwYy", U"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"},
        {0x0303, U"ANOanoIiUu", U"ÃÑÕãñõĨĩŨũ"},
        {0x0304, U"AaEeIiOoUu", U"ĀāĒēĪīŌōŪū"},
        {0x0306, U"AaEeGgIiOoUuУИиу", U"ĂăĔĕĞğĬĭŎŏŬŭЎЙйў"},
        {0x0307, U"CcEeGgIZz", U"ĊċĖėĠġİŻż"},
        {0x0308, U"AEIOUaeiouyYΙΥιυЕІеі", U"ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёї"},
        {0x030A, U"AaUu", U"ÅåŮů"},
        {0x030B, U"OoUu", U"ŐőŰű"},
        {0x030C, U"CcDdEeLlNnRrSsTtZz", U"ČčĎďĚěĽľŇňŘřŠšŤťŽž"},
        {0x0326, U"SsTt", U"ȘșȚț"},
        {0x0327, U"CcGgKkLlNnRrSsTt", U"ÇçĢģĶķĻļŅņŖŗŞşŢţ"},
        {0x0328, U"AaEeIiUu", U"ĄąĘęĮįŲų"},
    };
    for (size_t i = 0; i < TV_COUNT(accents); i++)
        for (size_t j = 0; accents[i].mark == mark && accents[i].letters[j]; j++)
            if (accents[i].letters[j] == letter)
                return accents[i].composed[j];
    return 0;
}
