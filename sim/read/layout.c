// SPDX-License-Identifier: MIT
// The ways in which a ROM may hold a font. Each is tried, and the glyphs say which is right.
#include "base/memory.h"
#include "base/pool.h"
#include "read/rom.h"

#include <stdlib.h>
#include <string.h>

enum { LEAST_WIDTH = 3, LEAST_HEIGHT = 5, MOST_LINES = 32 };

/* A glyph is so many lines, which are its rows or else its columns, of so many bits. */
typedef struct {
    size_t length, lines;
    bool is_interleaved;  // the first lines of all glyphs come first
    bool starts_at_bit_0; // of each word
} layout;

typedef struct {
    const tv_rom *rom;
    const tv_models *models;
    tv_rom_font *best;
    bool is_inverse; // a 0 is lit
    uint32_t lines[TV_FONT_MAX_GLYPHS][MOST_LINES];
    tv_font font;
} trial;

static unsigned cut(trial *job, const layout *how) {
    const tv_rom *rom = job->rom;
    const size_t total = rom->words * rom->width;
    const size_t glyphs = (total + how->length * how->lines - 1) / (how->length * how->lines);
    const unsigned count = (unsigned)TV_MIN(glyphs, TV_FONT_MAX_GLYPHS);
    for (size_t slot = 0; slot < count; slot++)
        for (size_t line = 0; line < how->lines; line++) {
            size_t at = how->length *
                        (how->is_interleaved ? line * glyphs + slot : slot * how->lines + line);
            uint32_t bits = 0;
            for (const size_t end = at + how->length; at < end; at++) {
                const size_t from =
                    how->starts_at_bit_0 ? at + rom->width - 1 - 2 * (at % rom->width) : at;
                bits = bits << 1 | (from < total && rom->bits[from] != job->is_inverse);
            }
            job->lines[slot][line] = bits;
        }
    return count;
}

/* Glyphs that are cut in the right places have a blank line at one end, or all reach both. So the
 * step from one to the next is larger than the steps inside. This spares most comparisons. */
static bool is_cut_well(const trial *job, const layout *how, unsigned count) {
    size_t lit[MOST_LINES] = {0};
    size_t steps[MOST_LINES] = {0};
    size_t most = 0;
    size_t all_steps = 0;
    for (size_t line = 0; line < how->lines; line++) {
        for (unsigned slot = 0; slot < count; slot++) {
            const uint32_t next = line + 1 < how->lines ? job->lines[slot][line + 1]
                                                        : job->lines[(slot + 1) % count][0];
            lit[line] += (size_t)__builtin_popcount(job->lines[slot][line]);
            steps[line] += (size_t)__builtin_popcount(job->lines[slot][line] ^ next);
        }
        most = TV_MAX(most, lit[line]);
        all_steps += steps[line];
    }
    const bool has_margin = TV_MIN(lit[0], lit[how->lines - 1]) * 2 < most;
    const bool is_small = how->lines <= 8;
    return most &&
           (has_margin || is_small || steps[how->lines - 1] * how->lines * 2 > all_steps * 3);
}

static void draw(trial *job, const layout *how, unsigned count, bool by_columns) {
    tv_font *font = &job->font;
    font->width = (unsigned)(by_columns ? how->lines : how->length);
    font->height = (unsigned)(by_columns ? how->length : how->lines);
    font->glyph_count = count;
    for (unsigned slot = 0; slot < count; slot++)
        for (unsigned y = 0; y < font->height; y++) {
            uint32_t row = by_columns ? 0 : job->lines[slot][y];
            for (unsigned x = 0; by_columns && x < font->width; x++)
                row = row << 1 | (job->lines[slot][x] >> y & 1);
            font->rows[slot][y] = row;
        }
}

static void keep(const trial *job, const tv_naming *naming, bool across, bool down,
                 bool backwards) {
    const tv_font *from = &job->font;
    tv_font *font = memset(&job->best->font, 0, sizeof *font);
    job->best->naming = *naming;
    font->width = from->width;
    font->height = from->height;
    font->glyph_count = from->glyph_count;
    memcpy(font->characters, naming->characters, sizeof font->characters);
    for (unsigned slot = 0; slot < font->glyph_count; slot++)
        for (unsigned y = 0; y < font->height; y++)
            for (unsigned x = 0; x < font->width; x++)
                font->rows[slot][y] =
                    font->rows[slot][y] << 1 |
                    tv_font_pixel(from, backwards ? font->glyph_count - 1 - slot : slot,
                                  across ? font->width - 1 - x : x,
                                  down ? font->height - 1 - y : y);
}

static void try_orientations(const trial *job) {
    const unsigned count = job->font.glyph_count;
    tv_sketch sketches[TV_FONT_MAX_GLYPHS];
    tv_sketch turned[TV_FONT_MAX_GLYPHS];
    for (unsigned slot = 0; slot < count; slot++)
        sketches[slot] = tv_sketch_of(&job->font, slot);
    for (unsigned flips = 0; flips < 4; flips++) {
        for (unsigned slot = 0; slot < count; slot++)
            turned[slot] = tv_sketch_flipped(&sketches[slot], flips & 1, flips & 2);
        const tv_naming naming = tv_name_slots(job->models, turned, count);
        if (naming.score > job->best->naming.score)
            keep(job, &naming, flips & 1, flips & 2, naming.is_backwards);
    }
}

static void try_layout(trial *job, layout how) {
    if (how.length < LEAST_WIDTH || how.length > TV_FONT_MAX_WIDTH || how.lines < LEAST_WIDTH ||
        how.lines > MOST_LINES || job->rom->words * job->rom->width <= how.length * how.lines)
        return;
    tv_pool_heartbeat(); // a large memory takes seconds, which is no hang of the design
    const unsigned count = cut(job, &how);
    if (!is_cut_well(job, &how, count))
        return;
    for (int by_columns = 0; by_columns < 2; by_columns++) {
        const size_t width = by_columns ? how.lines : how.length;
        const size_t height = by_columns ? how.length : how.lines;
        if (height < LEAST_HEIGHT || width > 2 * height || (by_columns && width > height))
            continue;
        draw(job, &how, count, by_columns);
        try_orientations(job);
    }
}

/* Where words say nothing of the cell: a word per pixel, or many glyphs to a word. */
static void try_common_cells(trial *job) {
    static const uint8_t cells[][2] = {{8, 8}, {8, 16}, {8, 12}, {8, 14},  {8, 10},  {8, 5}, {8, 6},
                                       {8, 7}, {3, 5},  {4, 5},  {4, 6},   {4, 8},   {5, 5}, {5, 7},
                                       {5, 8}, {6, 8},  {6, 12}, {16, 16}, {16, 32}, {7, 5}};
    for (size_t i = 0; i < TV_COUNT(cells); i++) {
        try_layout(job, (layout){cells[i][0], .lines = cells[i][1]});
        if (job->rom->words > 1 && job->rom->width > 1)
            try_layout(job, (layout){cells[i][0], cells[i][1], .starts_at_bit_0 = true});
    }
}

void tv_rom_try_layouts(const tv_rom *rom, const tv_models *models, tv_rom_font *best) {
    const size_t width = rom->width;
    size_t ones = 0;
    for (size_t i = 0; i < rom->words * width; i++)
        ones += rom->bits[i];
    if (ones == 0 || ones == rom->words * width)
        return;
    trial *job = tv_alloc(1, sizeof *job);
    job->rom = rom;
    job->models = models;
    job->best = best;
    job->is_inverse = ones * 3 > rom->words * width * 2;
    for (size_t lines = LEAST_WIDTH; lines <= MOST_LINES; lines++) {
        try_layout(job, (layout){width, .lines = lines});
        if (rom->words % lines == 0 && lines % 4 == 0)
            try_layout(job, (layout){width, lines, .is_interleaved = true});
        if (width % lines == 0)
            try_layout(job, (layout){width / lines, .lines = lines});
    }
    if (width == 8) // two bytes to a row
        for (size_t lines = 16; lines <= MOST_LINES; lines += 8)
            try_layout(job, (layout){16, .lines = lines});
    if (width == 1 || width >= 128 || (width >= 16 && width % 8 == 0 && best->naming.score <= 0))
        try_common_cells(job);
    free(job);
}
