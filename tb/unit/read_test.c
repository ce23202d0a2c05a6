// SPDX-License-Identifier: MIT
// Text from pixels, and fonts from ROMs. The pictures are painted here, cell by cell.
#include "base/memory.h"
#include "base/random.h"
#include "read/read.h"
#include "read/rom.h"
#include "suite.h"

#include <stdlib.h>

static tv_font fonts[2]; // 8x8 and 8x16
static tv_faces faces;

static void load(void) {
    const char *const paths[] = {"fonts/8x8.txt", "fonts/8x16.txt"};
    for (size_t i = 0; i < TV_COUNT(paths) && faces.count < TV_COUNT(paths); i++) {
        tv_error error;
        ck_assert(tv_font_load(paths[i], &(tv_font_options){.glyph_count = 256}, &fonts[i], NULL,
                               &error));
        tv_faces_add(&faces, &fonts[i], paths[i]);
    }
}

typedef struct {
    const tv_font *font;
    int x, y, scale_x, scale_y, pitch;
} pen;

static void paint_cell(const tv_picture *picture, pen at, int slot, tv_sample ink,
                       tv_sample paper) {
    for (int y = 0; y < (int)at.font->height * at.scale_y; y++)
        for (int x = 0; x < at.pitch; x++) {
            const unsigned column = (unsigned)(x / at.scale_x);
            const bool is_lit =
                column < at.font->width &&
                tv_font_pixel(at.font, (unsigned)slot, column, (unsigned)(y / at.scale_y));
            if (is_lit || paper != UINT32_MAX)
                tv_picture_line(picture, (unsigned)(at.y + y))[at.x + x] = is_lit ? ink : paper;
        }
}

/* In white, and with no paper of its own. Each byte is a slot. */
static void paint(const tv_picture *picture, pen at, const char *text) {
    for (; *text; text++, at.x += at.pitch)
        paint_cell(picture, at, (uint8_t)*text, 0xFFFFFF, UINT32_MAX);
}

static bool has(const tv_picture *picture, const char *text) {
    return tv_text_find(picture, &faces, text, &(tv_text_place){0});
}

static bool shows(const char *screen, const char *text) {
    load();
    const tv_picture picture = tv_picture_black(200, 16);
    paint(&picture, (pen){&fonts[1], 0, 0, 1, 1, 8}, screen);
    const bool found = has(&picture, text);
    free(picture.pixels);
    return found;
}

static void assert_reads(const tv_picture *picture, const char *expected) {
    tv_transcript reading = tv_read_picture(picture, &faces);
    tv_buffer text = {0};
    tv_transcript_spell(&reading, &text);
    ck_assert_str_eq(text.data, expected);
    tv_buffer_free(&text);
    tv_transcript_free(&reading);
}

START_TEST(only_the_very_text_is_found) {
    ck_assert(shows("COUNT 08", "COUNT 08"));
    ck_assert(shows("COUNT 08", "UNT 0"));
    ck_assert(!shows("COUNT 08", "COUNT 03"));
    ck_assert(!shows("E", "F"));
    ck_assert(shows("F", "F"));
    ck_assert(!shows("COUNT.08", "COUNT 08"));
    ck_assert(!shows("COUNT  08", "COUNT 08"));
    ck_assert(!shows("COUNT08", "COUNT 08"));
    ck_assert(!shows("ABC", "AC"));
    ck_assert(!shows("AB\xB3"
                     "CD",
                     "AB CD"));
    ck_assert(!shows("SCORE 1 2", "12"));
    ck_assert(!shows("SCORE 1  2", "1 2"));
    ck_assert(!shows("OK!", "OK "));
    ck_assert(shows("OK", " OK "));
    ck_assert(shows("CAF\x90", "CAFÉ"));
    ck_assert(!shows("CAF\x90", "CAFE"));
}

START_TEST(text_on_a_pattern_is_read) {
    load();
    const tv_picture picture = tv_picture_black(160, 40);
    for (size_t i = 0; i < tv_picture_area(&picture); i++)
        picture.pixels[i] = (tv_sample)(i % 160 ^ i / 160);
    paint(&picture, (pen){&fonts[0], 3, 5, 2, 3, 16}, "GAME OVER");
    ck_assert(has(&picture, "GAME OVER"));
    ck_assert(!has(&picture, "GAME OVFR"));
    assert_reads(&picture, "GAME OVER\n");
    free(picture.pixels);
}

START_TEST(a_screen_is_read_in_order_and_the_nearest_words_are_quoted) {
    load();
    const tv_picture picture = tv_picture_black(200, 64);
    paint(&picture, (pen){&fonts[0], 16, 8, 1, 1, 8}, "HI 9  SCORE 02 x");
    paint(&picture, (pen){&fonts[0], 32, 16, 1, 1, 8}, "});");
    paint(&picture, (pen){&fonts[1], 16, 30, 2, 2, 18}, "Big, too.");
    assert_reads(&picture, "HI 9  SCORE 02 x\n  });\nBig, too.\n");
    tv_transcript reading = tv_read_picture(&picture, &faces);
    tv_buffer words = {0};
    tv_text_place place;
    ck_assert(tv_transcript_nearest(&reading, "SCORE 03", &words, &place));
    ck_assert_str_eq(words.data, "SCORE 02");
    ck_assert(place.x == 64 && place.y == 8);
    tv_buffer_free(&words);
    tv_transcript_free(&reading);
    free(picture.pixels);
}

static int below(tv_random *random, int bound) {
    return (int)tv_random_below(random, (uint32_t)bound);
}

static int place_in(tv_random *random, int room) {
    const int choice = below(random, 4);
    return choice < 2 ? choice * room : below(random, room + 1);
}

/* Three colours in all, so that a cell's ink is often its neighbour's paper. */
static void try_random_text(uint32_t seed) {
    static const char letters[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789:.-!?";
    tv_random random = {seed};
    pen at = {&fonts[below(&random, 2)], .scale_x = 1 + below(&random, 3)};
    at.scale_y = 1 + below(&random, 3);
    at.pitch = 8 * at.scale_x + below(&random, 5 * at.scale_x);
    const int length = 4 + below(&random, 6);
    const tv_picture picture = tv_picture_black(360, 60);
    at.x = place_in(&random, 360 - length * at.pitch);
    at.y = place_in(&random, 60 - (int)at.font->height * at.scale_y);
    char text[16] = "";
    tv_sample inks[16];
    tv_sample papers[16];
    const bool is_motley = below(&random, 2);
    for (int i = 0; i < length; i++) {
        const bool is_space = i > 1 && i < length - 1 && below(&random, 6) == 0;
        text[i] = (char)(is_space ? ' ' : letters[below(&random, i < 2 ? 62 : sizeof letters - 1)]);
        inks[i] = i && !is_motley ? inks[0] : (tv_sample)below(&random, 3);
        papers[i] = i && !is_motley ? papers[0] : (inks[i] + 1 + (tv_sample)below(&random, 2)) % 3;
        pen cell = at;
        cell.x += i * at.pitch;
        paint_cell(&picture, cell, text[i], inks[i], papers[i]);
    }
    tv_text_place place = {0};
    ck_assert_msg(tv_text_find(&picture, &faces, text, &place), "SEED=%u: no \"%s\"", seed, text);
    ck_assert_msg(place.x == at.x && place.y == at.y && place.pitch == at.pitch, "SEED=%u", seed);

    const int cell = below(&random, length);
    const int top = at.font->height == 16; // the first row of 8x16 is far from any letter
    const int y =
        at.y + top * at.scale_y + below(&random, ((int)at.font->height - top) * at.scale_y);
    const int x = at.x + cell * at.pitch + below(&random, 8 * at.scale_x);
    tv_sample *pixel = &tv_picture_line(&picture, (unsigned)y)[x];
    *pixel = *pixel == inks[cell] ? papers[cell] : inks[cell];
    const int row = (y - at.y) / at.scale_y;
    const bool is_beside = top && text[cell] == ' ' && (row < 2 || row > 14);
    const bool is_in_corner =
        top && (x - at.x) % at.pitch >= 7 * at.scale_x && (row < 2 || row > 14);
    ck_assert_msg(is_beside || is_in_corner || !tv_text_find(&picture, &faces, text, &place),
                  "SEED=%u: \"%s\" is found with a wrong pixel at %d, %d of cell %d", seed, text,
                  (x - at.x) % at.pitch / at.scale_x, row, cell);
    free(picture.pixels);
}

START_TEST(random_text_is_found_but_never_with_a_wrong_pixel) {
    load();
    for (uint32_t i = 0; i < 2000; i++)
        try_random_text(test_seed() + i);
}

// ROMs. Their font is ours made thin, so that it is not the one that they are compared with.

static unsigned thin_row(int character, int y) {
    const unsigned row = fonts[0].rows[character][y];
    return row & ~(row >> 1 & ~(row << 1));
}

static unsigned reversed(unsigned row) {
    unsigned other = 0;
    for (int bit = 0; bit < 8; bit++)
        other = other << 1 | (row >> bit & 1);
    return other;
}

static void write_case(tv_buffer *text, int slot, int character) {
    for (int y = 0; y < 8; y++)
        tv_buffer_printf(text, "%s11'h%x: data = 8'd%u; // row\n", text->size ? "" : "case (a) ",
                         slot * 8 + y, thin_row(character, y));
}

static void write_nested_case(tv_buffer *text, int slot, int character) {
    tv_buffer_printf(text, "%s7'd%d: begin case (y)\n", text->size ? "" : "case (c) ", slot);
    for (int y = 0; y < 8; y++)
        tv_buffer_printf(text, "%d: q <= 8'h%02X;\n", y, reversed(thin_row(character, y)));
    tv_buffer_printf(text, "default: q <= 8'h0; endcase end\n");
}

static void write_glyph_words(tv_buffer *text, int slot, int character) {
    tv_buffer_printf(text, "assign font[%d] = 64'h", slot);
    for (int y = 7; y >= 0; y--)
        tv_buffer_printf(text, "%02x%s", thin_row(character, y), y ? "_" : ";\n");
}

static void write_columns(tv_buffer *text, int slot, int character) {
    for (int x = 0; x < 8; x++) {
        unsigned column = 0;
        for (int y = 0; y < 8; y++)
            column |= (thin_row(character, y) >> (7 - x) & 1) << y;
        tv_buffer_printf(text, "rom[%d*8+%d] = 8'h%x;\n", slot, x, column);
    }
}

static void write_list(tv_buffer *text, int slot, int character) {
    (void)slot;
    for (int y = 0; y < 8; y++)
        tv_buffer_printf(text, "%s8'h%x", text->size ? ", " : "localparam [9999:0] F = {",
                         thin_row(character, y));
}

static void write_init(tv_buffer *text, int slot, int character) {
    tv_buffer_printf(text, ".INIT_%02X(64'h", slot);
    for (int y = 7; y >= 0; y--)
        tv_buffer_printf(text, "%02x%s", thin_row(character, y), y ? "" : "),\n");
}

static void (*const writers[])(tv_buffer *, int, int) = {
    write_case, write_nested_case, write_glyph_words, write_columns, write_list, write_init};

static void try_rom(void *context, const tv_rom *rom) {
    static tv_models models;
    tv_models_learn(&models, &fonts[0], &fonts[1]);
    tv_rom_try_layouts(rom, &models, context);
}

START_TEST(a_rom_is_found_however_it_is_written) {
    static const char ranges[][2] = {{0, '~'}, {' ', '_'}, {'0', '9'}, {'A', 'Z'}};
    static tv_rom_font found;
    load();
    for (size_t i = 0; i < TV_COUNT(ranges); i++) {
        tv_buffer text = {0};
        for (int character = (uint8_t)ranges[i][0]; character <= ranges[i][1]; character++)
            writers[_i](&text, character - ranges[i][0], character);
        tv_buffer_printf(&text, "};");
        found.naming.score = 0;
        tv_roms_of_source(text.data, try_rom, &found);
        ck_assert_msg(found.naming.score > 0, "from '%c'", ranges[i][0]);
        const int character = ranges[i][1] == '9' ? '7' : 'R';
        const int slot = character - ranges[i][0];
        ck_assert_uint_eq(found.font.characters[slot], (uint32_t)character);
        for (int y = 0; y < 8; y++)
            ck_assert_uint_eq(found.font.rows[slot][y], thin_row(character, y));
        tv_buffer_free(&text);
    }
}

START_TEST(noise_and_shuffled_glyphs_are_no_font) {
    static tv_rom_font found;
    load();
    tv_random random = {test_seed()};
    tv_buffer noise = {0};
    tv_buffer shuffled = {0};
    for (int i = 0; i < 1024; i++)
        tv_buffer_printf(&noise, "%02x\n", below(&random, 256));
    for (int slot = 0; slot < 26; slot++)
        write_case(&shuffled, slot, 'A' + slot * 7 % 26);
    tv_rom_of_readmem(noise.data, try_rom, &found);
    tv_roms_of_source(shuffled.data, try_rom, &found);
    ck_assert_msg(found.naming.score <= 0, "SEED=%u", test_seed());
    tv_buffer_free(&noise);
    tv_buffer_free(&shuffled);
}

Suite *test_suite(void) {
    Suite *suite = SUITE_OF("read", only_the_very_text_is_found, text_on_a_pattern_is_read,
                            a_screen_is_read_in_order_and_the_nearest_words_are_quoted,
                            random_text_is_found_but_never_with_a_wrong_pixel,
                            noise_and_shuffled_glyphs_are_no_font);
    TCase *roms = tcase_create("roms");
    tcase_set_timeout(roms, 0);
    tcase_add_loop_test(roms, a_rom_is_found_however_it_is_written, 0, TV_COUNT(writers));
    suite_add_tcase(suite, roms);
    return suite;
}
