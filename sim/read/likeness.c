// SPDX-License-Identifier: MIT
// Which character each slot of a ROM holds. No glyph is named by its looks alone: a run of slots
// must look like the digits or the alphabet in order, and then the order names them.
#include "base/memory.h"
#include "read/rom.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SHADES = TV_SKETCH_ROWS * TV_SKETCH_COLUMNS, UNIT = 1000 };
enum { DIGITS = 0, CAPITALS = 10, SMALL_LETTERS = 36, LETTERS = 26 };

static const char alphabet[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
static const float least_likeness = 0.5F; // a correlation
static const float near_best = 0.12F;     // so far below the likest model still counts

/* How much of pixel `at` of `size` falls on each of `shades`, with some spilling to its neighbours.
 */
static void spread(unsigned at, unsigned size, unsigned shades, float *weights) {
    const float centre = ((float)at + 0.5F) * (float)shades / (float)size;
    const float reach = 0.8F + 0.5F * (float)shades / (float)size;
    for (unsigned i = 0; i < shades; i++)
        weights[i] = TV_MAX(reach - fabsf((float)i + 0.5F - centre), 0);
}

static tv_sketch normalised(const float *shades) {
    float mean = 0;
    float energy = 0;
    for (int i = 0; i < SHADES; i++)
        mean += shades[i] / SHADES;
    for (int i = 0; i < SHADES; i++)
        energy += (shades[i] - mean) * (shades[i] - mean);
    tv_sketch sketch = {0};
    const float gain = energy > 0 ? UNIT / sqrtf(energy) : 0;
    for (int i = 0; i < SHADES; i++)
        sketch.shades[i] = (int16_t)((shades[i] - mean) * gain);
    return sketch;
}

tv_sketch tv_sketch_of(const tv_font *font, unsigned slot) {
    const uint32_t *rows = font->rows[slot];
    const uint32_t columns = tv_font_lit_columns(rows, font->height);
    if (!columns)
        return (tv_sketch){0};
    const unsigned high = 31 - (unsigned)__builtin_clz(columns);
    const unsigned width = high + 1 - (unsigned)__builtin_ctz(columns);
    unsigned height = font->height;
    for (; !*rows; rows++)
        height--;
    while (!rows[height - 1])
        height--;
    float across[TV_FONT_MAX_WIDTH][TV_SKETCH_COLUMNS];
    for (unsigned x = 0; x < width; x++)
        spread(x, width, TV_SKETCH_COLUMNS, across[x]);
    float shades[SHADES] = {0};
    for (unsigned y = 0; y < height; y++) {
        float line[TV_SKETCH_COLUMNS] = {0};
        float down[TV_SKETCH_ROWS];
        spread(y, height, TV_SKETCH_ROWS, down);
        for (unsigned x = 0; x < width; x++)
            for (int i = 0; i < TV_SKETCH_COLUMNS && rows[y] >> (high - x) & 1; i++)
                line[i] += across[x][i];
        for (int row = 0; row < TV_SKETCH_ROWS; row++)
            for (int i = 0; i < TV_SKETCH_COLUMNS && down[row] > 0; i++)
                shades[row * TV_SKETCH_COLUMNS + i] += down[row] * line[i];
    }
    return normalised(shades);
}

tv_sketch tv_sketch_flipped(const tv_sketch *sketch, bool across, bool down) {
    tv_sketch flipped;
    for (int y = 0; y < TV_SKETCH_ROWS; y++)
        for (int x = 0; x < TV_SKETCH_COLUMNS; x++)
            flipped.shades[y * TV_SKETCH_COLUMNS + x] =
                sketch->shades[(down ? TV_SKETCH_ROWS - 1 - y : y) * TV_SKETCH_COLUMNS +
                               (across ? TV_SKETCH_COLUMNS - 1 - x : x)];
    return flipped;
}

static tv_sketch sketch_character(const tv_font *font, char character) {
    const int slot = tv_font_slot(font, (uint32_t)character);
    return slot < 0 ? (tv_sketch){0} : tv_sketch_of(font, (unsigned)slot);
}

void tv_models_learn(tv_models *models, const tv_font *one, const tv_font *other) {
    // The digits and capitals in 3x5, with an octal digit to a row.
    static const uint16_t squares[SMALL_LETTERS] = {
        075557, 026227, 071747, 071717, 055711, 074717, 074757, 071111, 075757,
        075717, 075755, 065656, 074447, 065556, 074747, 074744, 074557, 055755,
        072227, 011157, 055655, 044447, 057755, 075555, 075557, 075744, 075571,
        075655, 074717, 072222, 055557, 055552, 055775, 055255, 055222, 071247};
    tv_font *square = tv_alloc(1, sizeof *square);
    square->width = 3;
    square->height = 5;
    for (unsigned i = 0; i < TV_MODELS; i++) {
        for (unsigned y = 0; y < square->height && i < SMALL_LETTERS; y++)
            square->rows[i][y] = squares[i] >> 3 * (4 - y) & 7;
        models->sketches[0][i] = sketch_character(one, alphabet[i]);
        models->sketches[1][i] = sketch_character(other, alphabet[i]);
        models->sketches[2][i] = tv_sketch_of(square, i);
    }
    free(square);
}

static float likeness(const tv_sketch *one, const tv_sketch *other) {
    int sum = 0;
    for (int i = 0; i < SHADES; i++)
        sum += one->shades[i] * other->shades[i];
    return (float)sum / (UNIT * UNIT);
}

double tv_font_likeness(const tv_models *models, const tv_font *font) {
    double sum = 0;
    for (int i = 0; i < TV_MODELS; i++) {
        const tv_sketch sketch = sketch_character(font, alphabet[i]);
        sum += likeness(&sketch, &models->sketches[0][i]);
    }
    return sum;
}

/* A slot's likeness to each model that it may well be, and 0 for the others. */
typedef struct {
    float votes[TV_MODELS];
    bool is_drawn;
} ballot_paper;

typedef struct {
    ballot_paper slots[TV_FONT_MAX_GLYPHS];
    int count;
} ballot;

static void vote(const tv_models *models, const tv_sketch *sketch, float *votes) {
    float best = 0;
    for (int i = 0; i < TV_MODELS; i++) {
        votes[i] = 0;
        for (int style = 0; style < TV_STYLES; style++) {
            const float alike = likeness(sketch, &models->sketches[style][i]);
            votes[i] = TV_MAX(votes[i], alike);
        }
        best = TV_MAX(best, votes[i]);
    }
    for (int i = 0; i < TV_MODELS; i++)
        if (votes[i] < least_likeness || votes[i] < best - near_best)
            votes[i] = 0;
}

/* `length` models from `model` on, in the slots from `slot` on, which may start outside the ROM. */
typedef struct {
    int slot, model, length;
    int drawn, agreed;
    double score;
} run;

static run weigh(const ballot *poll, run tried) {
    for (int i = TV_MAX(-tried.slot, 0); i < tried.length && tried.slot + i < poll->count; i++) {
        const float vote = poll->slots[tried.slot + i].votes[tried.model + i];
        tried.drawn += poll->slots[tried.slot + i].is_drawn;
        tried.agreed += vote > 0;
        tried.score += vote;
    }
    return tried;
}

/* A short run convinces only if it is digits, all that the ROM holds, and very like. */
static bool convinces(const ballot *poll, const run *tried) {
    if (tried->agreed >= 5)
        return tried->agreed * 5 >= tried->drawn * 3;
    return tried->agreed >= 2 && tried->agreed == poll->count && tried->model == DIGITS &&
           tried->score > 0.8 * tried->agreed;
}

static run best_run(const ballot *poll, const tv_naming *naming, int model, int length) {
    run best = {0};
    for (int slot = 0; slot < poll->count; slot++) {
        const run tried = weigh(poll, (run){slot, model, .length = length});
        if (naming->characters[slot] == TV_FONT_NO_CHARACTER && convinces(poll, &tried) &&
            tried.score > best.score)
            best = tried;
    }
    return best;
}

static void name_run(tv_naming *naming, const ballot *poll, const run *found) {
    naming->score += found->score;
    for (int i = 0; i < found->length && found->slot + i < poll->count; i++)
        if (naming->characters[found->slot + i] == TV_FONT_NO_CHARACTER)
            naming->characters[found->slot + i] = (uint32_t)alphabet[found->model + i];
}

/* The digits and the capitals must both be where ASCII has them, or one of them at its very code,
 * or after a blank first slot that is then the space. */
static tv_naming as_ascii(const ballot *poll) {
    tv_naming naming = {.is_ascii = true};
    int first = 0; // the code of slot 0
    for (int code = '0' - poll->count; code <= '0'; code++) {
        const run digits = weigh(poll, (run){'0' - code, DIGITS, .length = 10});
        const run capitals = weigh(poll, (run){'A' - code, CAPITALS, .length = LETTERS});
        const run small = weigh(poll, (run){'a' - code, SMALL_LETTERS, .length = LETTERS});
        const run all = {.drawn = digits.drawn + capitals.drawn,
                         .agreed = digits.agreed + capitals.agreed,
                         .score = digits.score + capitals.score};
        const bool is_usual = code == 0 || (code == ' ' && !poll->slots[0].is_drawn);
        const bool has_both = convinces(poll, &digits) && convinces(poll, &capitals);
        const bool is_sparse = code == 0 && all.agreed >= 3 && all.agreed * 4 >= all.drawn * 3;
        if ((has_both || is_sparse || (is_usual && convinces(poll, &all))) &&
            all.score + small.score > naming.score) {
            naming.score = all.score + small.score;
            first = code;
        }
    }
    for (int slot = 0; slot < TV_FONT_MAX_GLYPHS; slot++)
        naming.characters[slot] = first + slot > ' ' && first + slot <= '~'
                                      ? (uint32_t)(first + slot)
                                      : TV_FONT_NO_CHARACTER;
    return naming;
}

static tv_naming as_runs(const ballot *poll) {
    tv_naming naming = {0};
    for (int slot = 0; slot < TV_FONT_MAX_GLYPHS; slot++)
        naming.characters[slot] = TV_FONT_NO_CHARACTER;
    const run capitals = best_run(poll, &naming, CAPITALS, LETTERS);
    name_run(&naming, poll, &capitals);
    const run digits = best_run(poll, &naming, DIGITS, 10);
    name_run(&naming, poll, &digits);
    const run small = best_run(poll, &naming, SMALL_LETTERS, LETTERS);
    name_run(&naming, poll, &small);
    const run hex = weigh(poll, (run){digits.slot + 10, CAPITALS, .length = 6});
    if (digits.length && !capitals.length && hex.agreed >= 4)
        name_run(&naming, poll, &hex);
    return naming;
}

static tv_naming name(const ballot *poll) {
    const tv_naming ascii = as_ascii(poll);
    const tv_naming runs = as_runs(poll);
    return ascii.score >= 0.9 * runs.score ? ascii : runs;
}

tv_naming tv_name_slots(const tv_models *models, const tv_sketch *sketches, unsigned count) {
    static const tv_sketch blank;
    ballot poll = {.count = (int)count};
    for (unsigned slot = 0; slot < count; slot++) {
        poll.slots[slot].is_drawn = memcmp(&sketches[slot], &blank, sizeof blank) != 0;
        if (poll.slots[slot].is_drawn)
            vote(models, &sketches[slot], poll.slots[slot].votes);
    }
    const tv_naming forwards = name(&poll);
    for (unsigned slot = 0; slot < count / 2; slot++) {
        const unsigned other = count - 1 - slot;
        const ballot_paper swapped = poll.slots[slot];
        poll.slots[slot] = poll.slots[other];
        poll.slots[other] = swapped;
    }
    tv_naming backwards = name(&poll);
    backwards.is_backwards = true;
    return backwards.score > forwards.score ? backwards : forwards;
}
