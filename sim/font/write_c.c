// SPDX-License-Identifier: MIT
// Writes a header for C and C++: the cell's size, and an array of the ROM's words.
#include "base/file.h"
#include "base/utf8.h"
#include "font/write_words.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { WIDEST_INTEGER = 64, WORDS_PER_LINE = 8 };

static bool check_c(const tv_font_export *job, tv_error *error) {
    const unsigned bits = tv_font_word_bits(job);
    return bits <= WIDEST_INTEGER ||
           tv_fail(error, "a word of %u bits is wider than C's uint64_t; use --word row", bits);
}

/* The file's name without its extension, as words joined by single underscores. The first word is
 * always "font", which keeps clear of keywords and of macros such as INT_WIDTH. */
static char *make_identifier(const char *path) {
    const char *name = tv_path_name(path);
    const char *dot = strrchr(name, '.');
    const char *end = dot ? dot : name + strlen(name);
    tv_buffer words = {0};
    tv_buffer_append(&words, "", 0);
    for (bool in_word = false; name < end;) {
        const uint32_t character = tv_utf8_next(&name, end);
        const bool is_plain = character < 0x80 && isalnum((int)character);
        if (is_plain)
            tv_buffer_printf(&words, "%s%c", in_word ? "" : "_", tolower((int)character));
        else if (character >= 0x80)
            tv_buffer_printf(&words, "_u%04x", character);
        in_word = is_plain;
    }
    const bool has_prefix = strcmp(words.data, "_font") == 0 || !strncmp(words.data, "_font_", 6);
    char *identifier = tv_format("font%s", words.data + (has_prefix ? strlen("_font") : 0));
    tv_buffer_free(&words);
    return identifier;
}

static char *upper_case(const char *text) {
    char *upper = tv_format("%s", text);
    for (char *at = upper; *at; at++)
        *at = (char)toupper((unsigned char)*at);
    return upper;
}

static unsigned integer_bits(unsigned word_bits) {
    unsigned bits = 8;
    while (bits < word_bits)
        bits *= 2;
    return bits;
}

/* Between quotes, no character can end the comment, join lines or make a trigraph. */
static void put_label(const tv_font *font, unsigned slot, tv_buffer *output) {
    const uint32_t character = font->characters[slot];
    tv_buffer_printf(output, "    /* 0x%02X", slot);
    if (character >= ' ' && character <= '~')
        tv_buffer_printf(output, " '%c'", (char)character);
    else if (character != TV_FONT_NO_CHARACTER)
        tv_buffer_printf(output, " U+%04X", character);
    tv_buffer_printf(output, " */");
}

static void put_glyph(const tv_font_export *job, unsigned slot, unsigned words, tv_buffer *output) {
    const bool is_array = job->layout.word != TV_WORD_PER_GLYPH;
    const unsigned per_line =
        job->layout.word == TV_WORD_PER_PIXEL ? job->font->width : WORDS_PER_LINE;
    put_label(job->font, slot, output);
    tv_buffer_printf(output, "%s", is_array ? "\n    {" : " ");
    for (unsigned i = 0; i < words; i++) {
        const char *separator = i % per_line ? ", " : ",\n     ";
        tv_buffer_printf(output, "%s0x", i ? separator : "");
        tv_font_put_word(job, slot * words + i, output);
    }
    tv_buffer_printf(output, "%s,\n", is_array ? "}" : "");
}

static void write_c(const tv_font_export *job, tv_buffer *output) {
    const tv_font *font = job->font;
    const unsigned words = tv_font_word_count(job) / font->glyph_count;
    char *name = make_identifier(job->path);
    char *macro = upper_case(name);
    tv_font_put_summary(job, "/* ", output);
    tv_buffer_printf(output, " */\n#ifndef %s_H_INCLUDED\n#define %s_H_INCLUDED\n\n", macro, macro);
    tv_buffer_printf(output, "#include <stdint.h>\n\n");
    tv_buffer_printf(output, "#define %s_WIDTH %u\n#define %s_HEIGHT %u\n#define %s_GLYPHS %u\n\n",
                     macro, font->width, macro, font->height, macro, font->glyph_count);
    tv_buffer_printf(output, "static const uint%u_t %s[%u]", integer_bits(tv_font_word_bits(job)),
                     name, font->glyph_count);
    if (job->layout.word != TV_WORD_PER_GLYPH)
        tv_buffer_printf(output, "[%u]", words);
    tv_buffer_printf(output, " = {\n");
    for (unsigned slot = 0; slot < font->glyph_count; slot++)
        put_glyph(job, slot, words, output);
    tv_buffer_printf(output, "};\n\n#endif\n");
    free(macro);
    free(name);
}

const tv_font_writer tv_font_c_writer = {
    .name = "c",
    .extensions = {".h", ".c"},
    .has_words = true,
    .check = check_c,
    .write = write_c,
};
