// SPDX-License-Identifier: MIT
// A ROM as a file's table of numbers, before anything is known of its glyphs.
#ifndef TV_FONT_TABLE_H
#define TV_FONT_TABLE_H

#include "font/reading.h"

enum { TV_TABLE_WIDEST = TV_FONT_MAX_WIDTH * TV_FONT_MAX_HEIGHT, TV_TABLE_LIMIT_MIB = 16 };

/* What the comment at the top of a file of ours says. All zero in any other file. */
typedef struct {
    unsigned glyph_count, width, height;
    tv_font_layout layout;
} tv_table_summary;

/* Zero-initialise, and release `words` with free(). */
typedef struct {
    uint8_t *words;         // each with its lowest byte first
    size_t count, capacity; // in words
    size_t size;            // of a word, in bytes
    unsigned width;         // of a word, in bits; 0 if the file gives no sign of it
    bool is_width_exact;    // the memory's own, not that of a type or of a run of digits
    bool is_dump;           // the words are the bytes of a raw dump
    size_t origin;          // the address of the first word
    bool has_gaps;          // addresses were skipped, so it may also stop early
    size_t padded_count;    // zeros follow up to here
    tv_table_summary summary;
} tv_table;

typedef struct {
    const char *path;
    const tv_buffer *text;
    tv_warnings *warnings; // may be NULL
    tv_error *error;
} tv_table_file;

/* The formats are listed in table.c. */
typedef struct {
    const char *name;
    bool (*recognises)(const char *start);
    /* Finds the summary filled in. Errors start with the path. */
    bool (*parse)(const tv_table_file *file, tv_table *table);
} tv_table_format;

extern const tv_table_format tv_table_coe, tv_table_mif, tv_table_mi, tv_table_intel_hex,
    tv_table_c;

/* Reads a file that tv_font_table_reader recognises. */
bool tv_table_parse(const char *path, const tv_buffer *contents, tv_table *table,
                    tv_warnings *warnings, tv_error *error);

/* Lengthens the table with zeros to at least `count` words. These errors name no place. */
bool tv_table_reach(tv_table *table, size_t count, tv_error *error);

/* Sets a word from its digits. It must fit the width, or without one the size. */
bool tv_table_put(tv_table *table, size_t address, const char *digits, size_t length,
                  unsigned radix, tv_error *error);

/* One more than the highest bit that is set in any word. */
unsigned tv_table_used_bits(const tv_table *table);

static inline bool tv_table_bit(const tv_table *table, size_t address, size_t bit) {
    return bit / 8 < table->size && table->words[address * table->size + bit / 8] >> bit % 8 & 1;
}

/* table_glyphs.c: cuts the table into glyphs. Errors name no place. */
bool tv_table_add_glyphs(const char *path, const tv_table *table, tv_font_builder *builder,
                         tv_error *error);

#endif
