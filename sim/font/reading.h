// SPDX-License-Identifier: MIT
// Inside font/: what the readers share.
#ifndef TV_FONT_READING_H
#define TV_FONT_READING_H

#include "font/reader.h"

#include <string.h>

enum { TV_SOFT_HYPHEN = 0xAD };

extern const tv_font_reader tv_font_table_reader, tv_font_sheet_reader, tv_font_windows_reader,
    tv_font_yaff_reader;

/* The reader that tv_font_load would use, or NULL. */
const tv_font_reader *tv_font_reader_for(const tv_buffer *contents);

static inline bool tv_font_is_control(uint32_t character) {
    return character < ' ' || (character >= 0x7F && character < 0xA0);
}

/* `magic` is a string literal, which may hold NULs. */
#define TV_STARTS_WITH(contents, magic)                                                            \
    ((contents)->size >= sizeof(magic) - 1 &&                                                      \
     memcmp((contents)->data, magic, sizeof(magic) - 1) == 0)

/* Replaces gzip data by what it holds, refusing more than `limit_mib` MiB. Leaves any other
 * contents as they are. Errors start with `path`. */
bool tv_gzip_unpack(const char *path, size_t limit_mib, tv_buffer *contents, tv_error *error);

// Files that are text, and ASCII but for their comments

#define TV_BLANKS " \t\f\v"
#define TV_HEX_DIGITS "0123456789ABCDEFabcdef"

/* Whether the file is text whose first 64 KiB, decoded, pass `test`. */
bool tv_font_text_starts(const tv_buffer *contents, bool (*test)(const char *start));

/* As tv_decode, but takes any 8-bit encoding unnamed. */
bool tv_font_text_decode_any(const char *path, const char *bytes, size_t size, tv_buffer *text,
                             tv_error *error);

/* The same, and refuses a NUL. */
bool tv_font_text_decode(const char *path, const tv_buffer *contents, tv_buffer *text,
                         tv_error *error);

/* Puts "path:line: " in front of the error, for the line that holds `place`. Returns false. */
bool tv_font_text_blame(const char *path, const tv_buffer *text, const char *place,
                        tv_error *error);

/* Cuts `blanks` off both ends of a line. */
char *tv_font_text_trim(char *line, const char *blanks);

/* What follows the keyword, in any case, or NULL if the line starts with another word. */
const char *tv_font_text_after(const char *line, const char *keyword, const char *blanks);

/* Fails with "path:line: " in front. `parser` has a path and an error. */
#define TV_FAIL_AT(parser, line, ...)                                                              \
    (tv_fail((parser)->error, __VA_ARGS__),                                                        \
     tv_fail_within((parser)->error, "%s:%u: ", (parser)->path, line))

/* The value of one of TV_HEX_DIGITS. */
static inline unsigned tv_hex_value(char digit) {
    return (unsigned)(digit <= '9' ? digit - '0' : (digit | ' ') - 'a' + 10);
}

// A ROM's contents with no header: raw dumps and $readmemh files

enum { TV_DUMP_MAX_GLYPHS = 4096 };

typedef struct {
    const char *path;
    tv_font_builder *builder;
    unsigned word_bits, words_per_glyph;
    bool has_end; // the format marks it, so the file is not cut short
    uint32_t rows[TV_FONT_MAX_GLYPHS][TV_FONT_MAX_HEIGHT]; // of the first glyphs
} tv_dump;

/* Takes the cell and the layout from the builder's options. `kind` names the format if there is no
 * cell. This error and the others name no place. */
bool tv_dump_start(tv_dump *dump, const char *kind, tv_error *error);

/* Lights a word's pixel, counted from its top left one. */
void tv_dump_light(tv_dump *dump, size_t address, unsigned pixel);

/* Whether the first glyph is blank, and the 94 after it are not. */
bool tv_dump_starts_at_space(const tv_dump *dump);

/* Adds the glyphs of a ROM that is `size` bytes or words long, or refuses that size. */
bool tv_dump_add_rom(const tv_dump *dump, size_t size, const char *unit, unsigned units_per_word,
                     tv_error *error);

/* Warns if a dump of this many words has more glyphs than the font has slots. */
void tv_dump_warn_of_excess(const tv_dump *dump, size_t words);

#endif
