// SPDX-License-Identifier: MIT
// Moves are drawn from tables of patterns, in which a % and a letter stand for something random.
#include "terminal/moves.h"

#include "base/utf8.h"
#include "terminal/glyphs.h"
#include "terminal/reference.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    unsigned weight;
    const char *pattern; // NULL ends a table
} choice;

// clang-format off
static const choice common_moves[] = {
    {20, "%t"}, {4, "%g%g%g"}, {3, "%(8%t)"},
    {14, "%{\r\n\n\b\t\v\f}%a"}, {6, "\033%{DEMM}%a"},
    {10, "\033[%r;%c%{Hf}"}, {1, "\033[%r%{Hf}"}, {3, "\033[%c%{G`}"}, {3, "\033[%rd"},
    {10, "\033[%n%{ABCDEFae}%a"},
    // A wrap is due, and then something that may or may not cancel it.
    {6, "\033[%r;79H%a%a%M%a"}, {3, "\033[80G%a\033[%n%{ABCDEFGHXK@PLMSTmdae}%a"},
    {10, "\033[%n%{X@P}"}, {6, "\033[%n%{LMST}"}, {5, "\033[%[|0|1|2|3]K"},
    {1, "\033[%[|0|0|1|1|2|3]J"},
    // A region, often with the cursor at one of its edges or just outside.
    {3, "\033[%r;%[|1|2|15|29|30|31|999]r"}, {1, "\033[r"},
    {3, "\033[5;12r\033[%[4|5|6|11|12|13];%cH"}, {2, "\033[2;29r\033[%[1|2|29|30];%cH"},
    {10, "\033[%sm%a"}, {3, "\033[%s;%s;%sm%a"},
    // In origin mode, libvterm brings a restored cursor into the region only at a CSI sequence.
    {3, "\033%[7|8\033[0n]"}, {3, "\033[?%[7|7|25]%{hhl}"},
    {2, "\033%{()}%{0B}%t"}, {2, "%{\016\017}%t"},
    // No repeat stops just before the last column, where libvterm wraps early.
    {3, "\033[%[1|9|40]G%[%a|%g]\033[%[|0|1|2|7|30|99]b%a"}, {1, "\033[70G%a\033[%[8|10|11]b%a"},
    {2, "\033[4%{hll}%t"}, {2, "\033[4h%M%t\033[4l"}, {1, "\033[20%{hll}\n%a"},
    {3, "\033[%cG\033H\r\t%a"}, {2, "%[|\t]\033[%[|0|0|2|3]g\r\t\t%a"}, {3, "\033[%n%{IZ}%a"},
    {3, "\033[?6%{hl}%a"}, {2, "\033[?%[1047|1048|1049|1049]%{hl}%a"}, {1, "%[\033#8|%a|%a|%a]"},
    {8, "\033[6n"}, {1, "\033[%[5n|c|0c|1c|n]"},
    {1, "\033]%[0|2|777];%t%[\a|\033\\]"}, {1, "\033P+q%[\a|\033\\]"},
    {1, "\033[?%[1|12|1000|2004]%{hl}"}, {1, "\033%{=>}"},
    {1, "\033[%n%{\r\n\b\177\030\032}%{ACX}"},
    {0},
};

static const choice wild_moves[] = {
    {8, "\033[%p%f%a"}, {3, "\033[%{?>=<}%p%f%a"}, {2, "\033[%p%i%f%a"}, {2, "\033[%p%a%p%f%a"},
    {5, "\033[%p%{ABCDEFGHKX@PLMSTdefacnrsu}%a"}, {2, "\033[%r;%rr"}, {3, "\033[%{su}%a"},
    {4, "\033[%(40%S%{;;;:})m%a"}, {8, "\033[%S%{;;:}%Sm%a"}, {3, "\033[%pm%a"},
    {3, "\033[?%(20%[7|25|6|1049|263|281|]%{;;:})%[7|25|]%{hl}"},
    {4, "%[|%a|%u|%M]\033[%[%n|%p]b%a"}, {2, "\033[%[76|77|78|79|80]G%a\033[%[|2|3]b%a%a"},
    {2, "\033[%(3%[4|20|260|%N]%{;;:})%[4|20]%{hl}%t"}, {2, "\033[%p%{gIZ}\t%a"}, {2, "\0338%a"},
    {4, "\033[?%(3%[3|5|6|7|40|47|1047|1048|1049|1305|66585|%N];)%{hl}%a"}, {1, "\033[!p%a"},
    {1, "\033]%[R|P%(9%{0123456789abcdef})]%t\a"}, {1, "\033#%{3456889}%a"},
    {4, "\033%a%a"}, {3, "\033%(3%i)%[0|B|8|%a]%t"}, {1, "\033%{()}%a%t"},
    {4, "\033%{]PX^_}%(20%[%t|%u|%C])%[\a|\033\\|\030|\032|\033[1m]%a"},
    {3, "\033%C[%n%C%n%C%f%a"}, {2, "\033%[|[|[1;|(]%[%u|%b|\033|\030]%t"},
    {5, "%C%a"}, {8, "%(6%u)"}, {3, "\033[%[78|79|80]G%u%u%a"}, {5, "%(4%x)%a"}, {3, "%(40%b)\030"},
    {0},
};

static const choice common_attributes[] = {
    {3, "%[|0|00]"}, {6, "%[1|22|7|27]"}, {10, "%[3|4|9|10]%{01234567}"}, {2, "%[39|49]"},
    {3, "%{34}8;5;%l"}, {3, "%{34}8;2;%l;%l;%l"}, {1, "%{34}8:5:%l"}, {1, "%{34}8:2:%l:%l:%l"},
    {2, "%[2|3|4|4:3|5|9|21|24|53|98|108]"},
    {0},
};

static const choice wild_attributes[] = {
    {8, "%s"}, {2, "%N"}, {3, "%{345}8:2::%l:%l:%l"}, {2, "58;%[5;%l|2;%l;%l;%l]"},
    {4, "%{345}8%{;:}%[2|2|5|%N]%(5%{;:}%[%l|%N|])"}, {1, "%{345}8"},
    {0},
};

/* The letters that stand for another pattern. */
static const char *const shorthands[UINT8_MAX + 1] = {
    ['t'] = "%(12%a)",
    ['r'] = "%[|0|1|2|28|29|30|31|%R|%R|%R|%R|%R|%R|%R|%[128|129|255|999]]",
    ['c'] = "%[|0|1|2|8|9|72|73|78|79|80|80|81|%K|%K|%K|%K|%K|%K|%[128|129|255|999]]",
    ['n'] = "%[||0|1|1|2|2|3|4|7|%[%R|%r|%c]|%c]",
    ['l'] = "%[%L|%L|%L|%[0|15|16|42|43|84|85|127|128|169|170|212|213|231|232|255]]",
    ['N'] = "%[%n|%L|%[256|257|263|65537|4294967297|0000000000001]|%(25%{0123456789})]",
    ['p'] = "%[%N|%N%{;;:}%N|%(24%N%{;;;:})]",
    ['i'] = "%{ !\"#$%&'()*+,-./}",
};
// clang-format on

typedef struct {
    tv_random *random;
    tv_buffer *bytes;
} writer;

static uint32_t between(const writer *writer, uint32_t least, uint32_t most) {
    return least + tv_random_below(writer->random, most - least + 1);
}

static void put_byte(const writer *writer, uint32_t byte) {
    tv_buffer_append(writer->bytes, &(uint8_t){(uint8_t)byte}, 1);
}

static void put_character(const writer *writer, uint32_t character) {
    char text[TV_UTF8_MAX + 1];
    tv_buffer_append(writer->bytes, text, tv_utf8_put(character, text));
}

static uint32_t character_with_glyph(const writer *writer) {
    for (;;) {
        const uint32_t character =
            between(writer, 0, 3) ? between(writer, 0x2000, 0x266F) : between(writer, 0xA0, 0x3FF);
        if (tv_glyph_for(character) != TV_NO_GLYPH)
            return character;
    }
}

/* Often next to a multiple of 16, where the classes of characters change. */
static uint32_t any_character(const writer *writer) {
    static const uint32_t limits[] = {0x3FF, 0x3FF, 0x30FF, 0xFFFF, 0x40FFF, 0x1FFFFF};
    const uint32_t character = between(writer, 0x90, limits[between(writer, 0, 5)]);
    return between(writer, 0, 1) ? character : (character & ~0xFU) - between(writer, 0, 1);
}

/* A lead byte, and any number of continuation bytes, often at the limits of what is valid. */
static void put_doubtful_utf8(const writer *writer) {
    static const char leads[] = "\x80\xC0\xC1\xC2\xDF\xE0\xE2\xED\xEF\xF0\xF4\xF5\xF7\xF8\xFF";
    static const char tails[] = "\x80\x80\x81\x8F\x90\x94\x9B\x9F\xA0\xBF";
    put_byte(writer, (uint8_t)leads[between(writer, 0, sizeof leads - 2)]);
    for (uint32_t count = between(writer, 0, 3); count > 0; count--)
        put_byte(writer, (uint8_t)tails[between(writer, 0, sizeof tails - 2)]);
}

static const char *pick(const writer *writer, const choice *table) {
    unsigned total = 0;
    for (const choice *entry = table; entry->pattern; entry++)
        total += entry->weight;
    for (unsigned lot = between(writer, 0, total - 1); lot >= table->weight; table++)
        lot -= table->weight;
    return table->pattern;
}

// NOLINTBEGIN(misc-no-recursion): patterns nest, as deep as the tables above say.

/* The first of `stops` that is outside any % group. */
static const char *find(const char *at, const char *stops) {
    while (*at && !strchr(stops, *at))
        if (*at++ == '%' && strchr("[({", *at))
            at = 1 + (*at == '{' ? strchr(at, '}') : find(at + 1, *at == '[' ? "]" : ")"));
    return at;
}

static void expand(const writer *writer, const char *at, const char *stops);

static void expand_letter(const writer *writer, char letter) {
    switch (letter) {
    case 'a': put_byte(writer, between(writer, '!', '~')); break;
    case 'b': put_byte(writer, between(writer, 0, 255)); break;
    case 'f': put_byte(writer, between(writer, '@', '~')); break;
    case 'C': put_byte(writer, between(writer, 0, 31)); break;
    case 'g': put_character(writer, character_with_glyph(writer)); break;
    case 'u': put_character(writer, any_character(writer)); break;
    case 'x': put_doubtful_utf8(writer); break;
    case 'R': tv_buffer_printf(writer->bytes, "%u", between(writer, 1, TV_TERMINAL_ROWS)); break;
    case 'K': tv_buffer_printf(writer->bytes, "%u", between(writer, 1, TV_TERMINAL_COLUMNS)); break;
    case 'L': tv_buffer_printf(writer->bytes, "%u", between(writer, 0, 255)); break;
    case 'M': expand(writer, pick(writer, common_moves), ""); break;
    case 's': expand(writer, pick(writer, common_attributes), ""); break;
    case 'S': expand(writer, pick(writer, wild_attributes), ""); break;
    default:
        if (shorthands[(uint8_t)letter])
            expand(writer, shorthands[(uint8_t)letter], "");
    }
}

/* %{abc} is one of the bytes, %[a|b] one of the patterns, and %(5a) the pattern 1 to 5 times.
 * Returns what follows. */
static const char *expand_group(const writer *writer, const char *open) {
    const char *at = open + 1;
    if (*open == '{') {
        const uint32_t count = (uint32_t)strcspn(at, "}");
        put_byte(writer, (uint8_t)at[between(writer, 0, count - 1)]);
        return at + count + 1;
    }
    if (*open == '(') {
        char *body = NULL;
        for (uint32_t n = between(writer, 1, (uint32_t)strtoul(at, &body, 10)); n > 0; n--)
            expand(writer, body, ")");
        return find(at, ")") + 1;
    }
    const char *chosen = at;
    for (uint32_t seen = 2; *(at = find(at, "|]")) == '|'; seen++) {
        at++;
        if (between(writer, 1, seen) == 1)
            chosen = at;
    }
    expand(writer, chosen, "|]");
    return at + 1;
}

static void expand(const writer *writer, const char *at, const char *stops) {
    while (*at && !strchr(stops, *at)) {
        if (*at != '%') {
            put_byte(writer, (uint8_t)*at++);
        } else if (strchr("[({", at[1])) {
            at = expand_group(writer, at + 1);
        } else {
            expand_letter(writer, at[1]);
            at += 2;
        }
    }
}

// NOLINTEND(misc-no-recursion)

void tv_stream_move(tv_random *random, bool wild, tv_buffer *bytes) {
    const writer writer = {random, bytes};
    expand(&writer, pick(&writer, wild && between(&writer, 0, 1) ? wild_moves : common_moves), "");
}

void tv_stream_row(tv_random *random, unsigned row, tv_buffer *bytes) {
    const writer writer = {random, bytes};
    tv_buffer_printf(bytes, "\033[%uH", row + 1);
    expand(&writer, "\033[9%{1234567};4%{01234567}m", "");
    for (unsigned column = 0; column < TV_TERMINAL_COLUMNS; column++)
        expand_letter(&writer, 'a');
}
