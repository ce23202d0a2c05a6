// SPDX-License-Identifier: MIT
// ROM files, sheets and yaff as people have them, and that whatever we write reads back.
#include "font/writer.h"
#include "font_load.h"

#include <png.h>
#include <stdio.h>

static tv_font model;

static void set_cell(unsigned width, unsigned height) {
    options = (tv_font_options){.width = width, .height = height};
}

static void write_as(const char *format, tv_font_layout layout) {
    set_text("");
    const tv_font_export job = {&model, layout, "rom"};
    ck_assert_msg(tv_font_write(tv_font_writer_find(format, &error), &job, &file, &error), "%s",
                  error.message);
}

/* Noise, but for a blank space. */
static void draw_model(unsigned width, unsigned height, unsigned count, tv_random *random) {
    draw_noise(&model, width, height, random);
    model.glyph_count = count;
    memset(model.rows[' '], 0, sizeof *model.rows);
    memset(model.drawn, true, count);
    load("textvram-font 1\ncell 1x1\nU+0041\n#\n", (tv_font_options){.glyph_count = count});
    memcpy(model.characters, font.characters, sizeof model.characters);
}

static const char *const formats[] = {"memh", "coe", "mif", "mi", "c", "bin", "png", "txt"};

/* FONT_ROUNDS=2048 goes through every cell size. */
START_TEST(whatever_we_write_reads_back) {
    const char *rounds = getenv("FONT_ROUNDS");
    for (uint32_t seed = test_seed(); seed < test_seed() + (rounds ? strtoul(rounds, NULL, 10) : 6);
         seed++) {
        tv_random random = {seed};
        const unsigned cell = seed * 677 % 2048;
        const unsigned shrink = rounds ? 1 : 4;
        draw_model(1 + cell % 32, 1 + cell / 32 / shrink, 128U << tv_random_below(&random, 2),
                   &random);
        for (size_t i = 0; i < TV_COUNT(formats); i++) {
            const bool has_words = tv_font_writer_find(formats[i], &error)->has_words;
            const unsigned kind = has_words ? (seed + (unsigned)i) % 6 : 0;
            tv_font_layout layout = {kind % 3, kind / 3};
            if (!strcmp(formats[i], "c") && layout.word == TV_WORD_PER_GLYPH &&
                model.width * model.height > 64)
                layout.word = TV_WORD_PER_ROW;
            write_as(formats[i], layout);
            options =
                (tv_font_options){model.width, model.height, model.glyph_count, .layout = layout};
            assert_reads_as(&model, seed);
        }
    }
}

START_TEST(a_specimen_of_a_thin_cell_reads_back) {
    static const unsigned cells[][2] = {{32, 1}, {1, 64}, {1, 1}};
    for (size_t i = 0; i < TV_COUNT(cells); i++) {
        draw_model(cells[i][0], cells[i][1], 128, &(tv_random){test_seed()});
        write_as("png", (tv_font_layout){0});
        assert_reads_as(&model, test_seed());
    }
}

START_TEST(our_own_comment_gives_the_cell_and_layout) {
    static const char *const commented[] = {"coe", "mif", "c"};
    draw_model(5, 3, 128, &(tv_random){test_seed()});
    for (unsigned i = 0; i < 6 * TV_COUNT(commented); i++) {
        write_as(commented[i / 6], (tv_font_layout){i % 3, i / 3 % 2});
        assert_reads_as(&model, test_seed());
    }
    write_as("png", (tv_font_layout){0});
    assert_reads_as(&model, test_seed());
}

START_TEST(a_file_cut_short_is_refused) {
    static const char *const ended[] = {"coe", "mif", "mi", "c", "png"};
    draw_model(8, 1, 256, &(tv_random){test_seed()});
    set_cell(8, 1);
    for (size_t i = 0; i < TV_COUNT(ended); i++) {
        write_as(ended[i], (tv_font_layout){0});
        const size_t whole = file.size - (size_t[]){2, 3, 2, 12, 1}[i];
        for (size_t step = 0; step < 24; step++)
            ck_assert_msg(!load_bytes(file.data, whole - whole * step / 25, options), "%s, cut %zu",
                          ended[i], step);
    }
}

/* A ROM of 128 glyphs that are blank but for an F, with each word as `blank` or from `rows`. */
static void write_rom(const char *head, const char *blank, const char *rows, const char *tail) {
    set_text(head);
    for (unsigned slot = 0; slot < 128; slot++)
        tv_buffer_printf(&file, "%s", slot == 'F' ? rows : blank);
    tv_buffer_printf(&file, "%s", tail);
}

static void assert_f(uint32_t top, uint32_t bottom) {
    assert_loads();
    ck_assert_msg(font.rows['F'][0] == top && font.rows['F'][1] == bottom, "%X %X from %.60s",
                  font.rows['F'][0], font.rows['F'][1], file.data);
    ck_assert_uint_eq(font.rows['E'][1] | font.rows['G'][0], 0);
}

START_TEST(tables_come_in_many_spellings) {
    static const char *const cases[][4] = {
        {"", "00000000\n00000000\n", "1111_1000\n10000000\n", ""},
        {"; x\nMEMORY_INITIALIZATION_RADIX = 2;\nmemory_initialization_vector =", "0 0\n",
         "11111000,10000000,", ";"},
        {"memory_initialization_radix=10;\r\nmemory_initialization_vector=", "0,0,", "248, 128,",
         ";"},
        {"% a % width=8; depth=256; data_radix=bin; address_radix=dec; content begin [0..255]:0;",
         "", "140: 11111000 10000000;", "end;"},
        {"memory_initialization_radix=16;\nmemory_initialization_vector=\n", "; x\n0,0,\n",
         "F8, ; F\n80,\n", ";\ndepth=256;"},
        {"#File_format=Bin\n#Address_depth=256\n#Data_width=8\n", "0\n0\n", "11111000\n10000000\n",
         ""},
        {"#File_format=AddrHex\n#Address_depth=256\n#Data_width=8\n", "", "8c:F8\n8D:80\n", ""},
        {"int w[] = {1, 2};\nconst byte f[] PROGMEM = { // }\n", "0,00,",
         "B11111000, /* , */ 0b1000'0000u,", "};"},
        {"#define H 2\nsigned char f[128][H] = {", "{0},",
         "{-8, (char)0200},\n#if 0\n{1},\n#endif\n", "};"},
        {"#define X 0xF8\nunsigned f[][2] = {", "", "['F'] = {X, 1 << 7}", "};"},
        {"uint16_t f[] = {", "0,", "0xF880,", "};"},
        {"", "", ":020000020008F4\n:02000C00F8807A\n", ":00000001FF\n"},
        {":020000040800F2\n", "", ":02008C00F880FA\n", ":00000001FF\n"},
    };
    set_cell(8, 2);
    for (size_t i = 0; i < TV_COUNT(cases); i++) {
        write_rom(cases[i][0], cases[i][1], cases[i][2], cases[i][3]);
        assert_f(0xF8, 0x80);
    }
}

START_TEST(a_row_may_be_bytes_or_stand_at_the_top_of_its_number) {
    set_cell(10, 2);
    write_rom("uint8_t f[] = {", "0,0,0,0,", "0xFF,0xC0,0x80,0,", "};");
    assert_f(0x3FF, 0x200);
    write_rom("uint16_t f[] = {", "0,0,", "0xFFC0,0x8000,", "};");
    assert_f(0x3FF, 0x200);
    write_rom("uint16_t f[] = {", "0,0,", "0x3FF,0x200,", "};");
    assert_f(0x3FF, 0x200);
    write_rom("uint16_t f[] = {", "0,0,", "0x7FF,0x200,", "};");
    assert_refused("address 0x8C has a pixel outside");
    set_text(":02008C0003FF70\n:02008D0002006F\n:00000001FF\n");
    assert_f(0x3FF, 0x200);
}

START_TEST(damage_is_named) {
    static const char *const cases[][2] = {
        {"11111000\n10000000\n10002000\n", ":3: '10002000' is not binary"},
        {"memory_initialization_radix=16;\nmemory_initialization_vector=\n1G;", ":3: '1G' is not"},
        {"WIDTH=8;DEPTH=256;CONTENT BEGIN\n0:1FF;\nEND;", ":2: a value is wider than WIDTH"},
        {"#File_format=Hex\n#Address_depth=1\n#Data_width=8\n0\n0\n", ":5: a word beyond"},
        {"char f[] = {\n1,\n0x1G};", ":3: expected a number, not '0x1G'"},
        {"char f[] = {\n1\n2};", ":3: expected ',' or '}'"},
        {"char f[] = {\n0x100};", ":2: 0x100 does not fit"},
        {":02008C00F880FB\n:00000001FF\n", ":1: the checksum"},
        {":02008C00F880FA\n", ":1: the last record"},
        {":02008C00F880FA\n:02008C00F880FA\n:00000001FF\n", ":2: a second record"},
        {"'F':\n  @@\n  @\n", ":3: this row has 1 pixels"},
        {"'F':\n  @@\n  @x\n", ":3: a glyph's row"},
        {"'F':\n  @@\n\nu+0047:\n", ":4: no indented glyph"},
        {"spacing: character-cell\n'F':\n  @\n  @\n'G':\n  @\n", ":5: this glyph is not 1x2"},
    };
    set_cell(8, 2);
    for (size_t i = 0; i < TV_COUNT(cases); i++) {
        set_text(cases[i][0]);
        assert_refused(cases[i][1]);
    }
}

START_TEST(yaff_has_labels_and_metrics) {
    set_text("# x\nencoding: cp437\nnotice:\n  a\n  b\n\n\"f\":\n0x46:\n0o107:\n  @@.\n  @..\n\n"
             "0x41:\nu+004A:\n  @\n  @\n\n  shift-up: -1\n  left-bearing: 2\n\n1:\n  "
             ".@.\n\n'fi':\n  @@@@@\n");
    assert_loads();
    ck_assert(font.width == 3 && font.height == 3 && !font.drawn['A'] && !font.drawn['f']);
    ck_assert(!memcmp(font.rows['F'], ((uint32_t[]){6, 4, 0}), 12));
    ck_assert(!memcmp(font.rows['G'], font.rows['F'], 12));
    ck_assert(!memcmp(font.rows['J'], ((uint32_t[]){0, 1, 1}), 12));
    ck_assert_int_eq(tv_font_slot(&font, 0x263A), 1);
}

static void write_sheet(unsigned columns, const uint8_t paper[4], const uint8_t ink[4]) {
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .format = PNG_FORMAT_RGBA,
                       .width = columns * model.width,
                       .height = (127 / columns + 1) * model.height};
    uint8_t *pixels = tv_alloc((size_t)image.width * image.height, 4);
    for (unsigned i = 0; i < image.width * image.height; i++) {
        const unsigned x = i % image.width;
        const unsigned y = i / image.width;
        const unsigned slot = y / model.height * columns + x / model.width;
        memcpy(pixels + (size_t)4 * i,
               slot < 128 && tv_font_pixel(&model, slot, x % model.width, y % model.height) ? ink
                                                                                            : paper,
               4);
    }
    static char bytes[1 << 16];
    size_t size = sizeof bytes;
    ck_assert(png_image_write_to_memory(&image, bytes, &size, 0, pixels, 0, NULL));
    set_text("");
    tv_buffer_append(&file, bytes, size);
    free(pixels);
}

START_TEST(a_sheet_has_any_columns_and_colours) {
    static const uint8_t colours[][2][4] = {
        {{0, 0, 0, 255}, {255, 255, 255, 255}}, {{255, 255, 255, 255}, {0, 0, 0, 255}},
        {{0, 0, 0, 0}, {0, 0, 0, 255}},         {{255, 255, 255, 0}, {255, 255, 255, 255}},
        {{255, 0, 255, 255}, {0, 160, 0, 255}}, {{0, 0, 0, 255}, {0, 0, 0, 0}},
    };
    draw_model(5, 7, 128, &(tv_random){test_seed()});
    set_cell(5, 7);
    for (size_t i = 0; i < TV_COUNT(colours); i++) {
        write_sheet((unsigned[]){16, 1, 128, 10, 32, 7}[i], colours[i][0], colours[i][1]);
        assert_reads_as(&model, test_seed());
    }
    set_cell(4, 7);
    assert_refused("35x133 is not whole cells of 4x7");
}

static void put_number(size_t offset, size_t number) {
    file.data[offset] = (char)number;
    file.data[offset + 1] = (char)(number >> 8);
}

/* Version 2: F and an absent G, of 10x2, stored a column of bytes at a time. */
START_TEST(a_windows_font_is_read_whole_or_not_at_all) {
    static const unsigned fields[][2] = {
        {0, 0x200}, {2, 160},  {74, 2},    {88, 2},       {93, 10},     {95, 'F' | 'G' << 8},
        {113, 130}, {118, 10}, {120, 130}, {130, 0x80FF}, {132, 0x00C0}};
    set_text("");
    tv_buffer_append(&file, (char[160]){0}, 160);
    for (size_t i = 0; i < TV_COUNT(fields); i++)
        put_number(fields[i][0], fields[i][1]);
    assert_f(0x3FF, 0x200);
    ck_assert(font.width == 10 && font.height == 2 && !font.drawn['G']);
    file.size--;
    assert_refused("cut short at byte 159 of 160");
}

START_TEST(the_cell_grows_to_hold_ink_inside_the_bounding_box) {
#define BDF(box, rows)                                                                             \
    "STARTFONT 2.1\nFONTBOUNDINGBOX 2 6 0 -2\nFONT_ASCENT 2\nFONT_DESCENT 1\nSTARTCHAR "           \
    "F\nENCODING 70\nDWIDTH 2 0\nBBX " box "\nBITMAP\n" rows "ENDCHAR\nENDFONT\n"
    load(BDF("2 5 0 -2", "C0\n80\n80\n80\n40\n"), options);
    ck_assert_uint_eq(font.height, 5);
    ck_assert(!memcmp(font.rows['F'], ((uint32_t[]){3, 2, 2, 2, 1}), 20));
    load(BDF("2 5 0 -2", "00\n80\n80\n80\n00\n"), options);
    ck_assert_uint_eq(font.height, 3);
    load(BDF("2 5 0 -2", "C0\n80\n80\n80\n40\n"), (tv_font_options){.crop = true});
    ck_assert_uint_eq(font.height, 3);
}

Suite *test_suite(void) {
    return SUITE_OF("font_forms", whatever_we_write_reads_back,
                    a_specimen_of_a_thin_cell_reads_back, our_own_comment_gives_the_cell_and_layout,
                    a_file_cut_short_is_refused, tables_come_in_many_spellings,
                    a_row_may_be_bytes_or_stand_at_the_top_of_its_number, damage_is_named,
                    yaff_has_labels_and_metrics, a_sheet_has_any_columns_and_colours,
                    a_windows_font_is_read_whole_or_not_at_all,
                    the_cell_grows_to_hold_ink_inside_the_bounding_box);
}
