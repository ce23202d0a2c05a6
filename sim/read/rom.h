// SPDX-License-Identifier: MIT
// Inside read/: from a design's tables of constants to the fonts among them.
#ifndef TV_READ_ROM_H
#define TV_READ_ROM_H

#include "read/face.h"

enum { TV_ROM_MOST_BITS = 1 << 19 }; // the rest of a larger one is not looked at

/* Words of one width, from address 0. */
typedef struct {
    const char *name;
    const uint8_t *bits; // one to a byte, each word's top bit first
    size_t words, width;
} tv_rom;

typedef void tv_rom_visitor(void *context, const tv_rom *rom);

// source.c

/* Visits each table of constants in Verilog text: `case` statements, assignments to the words of an
 * array, and long literals and lists of them. */
void tv_roms_of_source(const char *text, tv_rom_visitor *visit, void *context);

// readmem.c

/* Visits the one table of a $readmemh or $readmemb file. */
void tv_rom_of_readmem(const char *text, tv_rom_visitor *visit, void *context);

// likeness.c

enum { TV_SKETCH_COLUMNS = 6, TV_SKETCH_ROWS = 8, TV_MODELS = 10 + 26 + 26, TV_STYLES = 3 };

/* A glyph's ink, stretched to a standard size and blurred. All 0 if it is blank or solid. */
typedef struct {
    int16_t shades[TV_SKETCH_ROWS * TV_SKETCH_COLUMNS];
} tv_sketch;

/* The digits, capitals and small letters of our own fonts. */
typedef struct {
    tv_sketch sketches[TV_STYLES][TV_MODELS];
} tv_models;

tv_sketch tv_sketch_of(const tv_font *font, unsigned slot);
tv_sketch tv_sketch_flipped(const tv_sketch *sketch, bool across, bool down);

/* From two fonts, and from the square shapes that the smallest fonts have. */
void tv_models_learn(tv_models *models, const tv_font *one, const tv_font *other);

/* The sum of how like its letters and digits are to those same ones, each from -1 to 1. */
double tv_font_likeness(const tv_models *models, const tv_font *font);

/* What the order of a font's slots is taken to be. */
typedef struct {
    double score; // about the number of glyphs that look as that order says; 0 for no font
    bool is_ascii;
    bool is_backwards; // `characters` is then for the slots from the last to the first
    uint32_t characters[TV_FONT_MAX_GLYPHS];
} tv_naming;

/* Finds the runs of digits and of letters among a font's slots. */
tv_naming tv_name_slots(const tv_models *models, const tv_sketch *sketches, unsigned count);

// layout.c

/* The font that a ROM holds, in the layout that scores highest. */
typedef struct {
    tv_font font;
    tv_naming naming;
} tv_rom_font;

/* Replaces *best if some layout of this ROM scores higher. */
void tv_rom_try_layouts(const tv_rom *rom, const tv_models *models, tv_rom_font *best);

#endif
