// SPDX-License-Identifier: MIT
// Diagnosis of pictures drawn by a small model of a design, with faults put in.
#include "base/buffer.h"
#include "base/memory.h"
#include "base/random.h"
#include "diagnosis/diagnose.h"
#include "diagnosis/pictures.h"
#include "suite.h"

#include <stdio.h>

enum { COLUMNS = 20, ROWS = 9, CELLS = COLUMNS * ROWS, MOST_PIXELS = CELLS * 12 * 16 };

typedef struct {
    int dx, dy, lag, skew;
    bool flip_x, flip_y;
    int stride, offset; // a stride of 0 is the right one
    unsigned address_lost, code_lost;
    unsigned turn; // of the colour channels
    uint32_t stuck_low, stuck_high;
} flaws;

static tv_font font;
static tv_screen screen;
static tv_random dice;
static uint8_t written[4 * CELLS], stored[4 * CELLS], answers[4 * CELLS];
static tv_sample pins[MOST_PIXELS], right[MOST_PIXELS];
static tv_picture picture;
static tv_timing timing;
static tv_readback readback;
static tv_faults faults;
static int width, height;

static void power_on(unsigned cell_width, unsigned cell_height, uint32_t seed) {
    dice = (tv_random){seed};
    font = (tv_font){.width = cell_width, .height = cell_height, .glyph_count = 128};
    for (unsigned i = 0; i < 128 * cell_height; i++)
        font.rows[i / cell_height][i % cell_height] = tv_random_below(&dice, 1U << cell_width);
    for (size_t i = 0; i < sizeof written; i++)
        written[i] = stored[i] = answers[i] = (uint8_t)tv_random_next(&dice);
    picture = (tv_picture){COLUMNS * cell_width, ROWS * cell_height, pins};
    width = (int)picture.width;
    height = (int)picture.height;
    timing =
        (tv_timing){.h = {picture.width, 4, 4, 8, false}, .v = {picture.height, 1, 2, 3, false}};
    screen = (tv_screen){{.h = timing.h, .v = timing.v}, &font, COLUMNS, ROWS, .address_bits = 10};
    readback = (tv_readback){0};
    faults.count = 0;
}

static unsigned fetch(const flaws *flaws, int x, int y) {
    const int stride = flaws->stride ? flaws->stride : COLUMNS;
    const int address = y / (int)font.height * stride + x / (int)font.width + flaws->offset;
    return (unsigned)(address + CELLS) % CELLS & ~flaws->address_lost;
}

static bool is_lit(const flaws *flaws, int x, int y) {
    if (x < 0 || x >= width || y < 0 || y >= height)
        return false;
    const unsigned i = (unsigned)x % font.width;
    const unsigned j = (unsigned)y % font.height;
    return tv_font_pixel(&font, stored[fetch(flaws, x, y)] & 127 & ~flaws->code_lost,
                         flaws->flip_x ? font.width - 1 - i : i,
                         flaws->flip_y ? font.height - 1 - j : j);
}

static uint32_t colour_at(const flaws *flaws, int x, int y) {
    uint32_t colour = 0;
    for (unsigned i = 0; i < 3 && is_lit(flaws, x, y); i++)
        colour = colour << 8 | stored[(1 + (i + flaws->turn) % 3) * CELLS +
                                      fetch(flaws, TV_MAX(x - flaws->skew, 0), y)];
    return (colour & ~flaws->stuck_low) | flaws->stuck_high;
}

static void draw(flaws flaws) {
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            pins[y * width + x] = (is_lit(&flaws, x - flaws.dx, y - flaws.dy) ? TV_PIN_DATA : 0) |
                                  colour_at(&flaws, x - flaws.dx - flaws.lag, y - flaws.dy);
}

static const char *kinds(void) {
    static char text[128];
    *text = '\0';
    for (size_t i = 0; i < faults.count; i++)
        tv_append(text, sizeof text, "%s%s", i ? " " : "", tv_fault_name(faults.items[i].kind));
    return text;
}

static const char *messages(void) {
    static char text[2048];
    *text = '\0';
    for (size_t i = 0; i < faults.count; i++)
        tv_append(text, sizeof text, "%s\n", faults.items[i].message);
    return text;
}

static const char *diagnose(void) {
    const tv_mismatch mismatch = {.count = 1, .expected = picture, .actual = picture};
    const tv_findings findings = {&tv_golden_text_vram,
                                  &screen,
                                  &timing,
                                  &mismatch,
                                  &readback,
                                  .probe = {&picture, written, answers}};
    tv_diagnose(&findings, &faults);
    return kinds();
}

static void expect(const char *expected_kinds, const char *words) {
    ck_assert_msg(strcmp(diagnose(), expected_kinds) == 0 && strstr(messages(), words),
                  "expected %s: %s; got %s: %s", expected_kinds, words, kinds(), messages());
}

START_TEST(each_fault_has_its_kind_and_numbers) {
    static const struct {
        flaws flaws;
        const char *kinds, *words;
    } cases[] = {
        {{.dx = 1}, "shifted", "the picture is 1 pixel late (dx=1, dy=0): its path has 1 more"},
        {{.dx = -3, .dy = 2}, "shifted", "3 pixels early and 2 scanlines low (dx=-3, dy=2)"},
        {{.dx = 8}, "shifted", "(dx=8, dy=0)"},
        {{.lag = 1}, "shifted", "colour alone is 1 pixel late (dx=1, dy=0)"},
        {{.dx = 1, .lag = -1}, "shifted", "pixel_data alone is 1 pixel late"},
        {{.dx = 1, .skew = -1}, "shifted", "colours keep their places"},
        {{.flip_x = true}, "mirrored", "left to right"},
        {{.flip_y = true, .dx = 2}, "shifted mirrored", "top to bottom"},
        {{.turn = 1}, "colour", "red shows green; green shows blue; blue shows red"},
        {{.stuck_low = 0x000F00}, "colour", "bits 3-0 of green are stuck at 0"},
        {{.stuck_low = 0x0000FF}, "colour", "blue is always 0x00"},
        {{.stuck_high = 0x800000}, "colour", "unlit pixels are #800000"},
        {{.skew = 2}, "colour", "colour changes 2 pixels after the glyph"},
        {{.skew = 8}, "colour", "a neighbouring cell"},
        {{.stride = 16}, "wrong-cell", "the row stride is 16, expected 20"},
        {{.stride = 19, .offset = 3}, "wrong-cell", "(address offset +3)"},
        {{.offset = -COLUMNS}, "wrong-cell", "the last row comes first"},
        {{.address_lost = 4}, "wrong-cell", "bit 2 of the cell address is stuck at 0"},
        {{.address_lost = 128}, "wrong-cell", "wraps at 128"},
        {{.code_lost = 2}, "pixels", "bit 1 of the character code is stuck at 0"},
    };
    for (size_t i = 0; i < TV_COUNT(cases); i++) {
        power_on(8, 8, 1);
        draw(cases[i].flaws);
        expect(cases[i].kinds, cases[i].words);
    }
}

START_TEST(faults_of_part_of_the_screen_are_placed) {
    power_on(8, 8, 1);
    draw((flaws){0});
    for (int y = height - 1; y > 0; y--)
        memcpy(&pins[(long)y * width], &pins[(long)(y - 1) * width], 8 * sizeof *pins);
    expect("shifted", "column 0 alone is 1 scanline low (dx=0, dy=1)");

    power_on(8, 8, 1);
    draw((flaws){0});
    for (long y = 0; y < height; y++)
        pins[y * width] = 0;
    expect("pixels", "the leftmost pixel column of the screen (x=0) is lost");

    power_on(8, 8, 1);
    stored[2 * CELLS + 43] ^= 0x10;
    draw((flaws){0});
    expect("colour", "at column 3, row 2: bit 4 of green");

    power_on(8, 8, 1);
    for (unsigned page = 0; page < 4; page++)
        stored[page * CELLS + 43] = stored[page * CELLS + 7];
    draw((flaws){0});
    expect("wrong-cell", "column 3, row 2 shows column 7, row 0");

    power_on(8, 8, 1);
    for (unsigned cell = 0; cell < CELLS; cell++)
        stored[CELLS + cell] = written[CELLS + cell / COLUMNS * 16 + cell % COLUMNS];
    draw((flaws){0});
    expect("wrong-cell", "for red only, the row stride is 16");
}

START_TEST(consequences_are_not_faults) {
    for (unsigned reach = 2; reach <= 3; reach++) {
        power_on(8, 8, 1);
        draw((flaws){.dx = 2});
        timing.lit_after = reach;
        tv_fault_add(&faults, TV_FAULT_LIT_IN_BLANKING, 0, "lit");
        expect(reach == 2 ? "shifted" : "lit-in-blanking shifted", "dx=2");
    }
    for (int dx = -1; dx >= -2; dx--) {
        power_on(8, 8, 1);
        draw((flaws){.dx = dx});
        timing.h.front_porch--;
        timing.h.back_porch++;
        tv_fault_add(&faults, TV_FAULT_H_TIMING, 0, "hsync is early");
        expect(dx == -1 ? "h-timing" : "h-timing shifted",
               dx == -1 ? "pixel_en is 1 clock late" : "hsync is early");
    }
}

static void read_back(void) {
    for (uint32_t address = 0; address < sizeof written; address++)
        tv_readback_check(&readback, 0, address, written[address], answers[address]);
}

START_TEST(a_storage_fault_is_one_fault) {
    for (int dx = 0; dx < 2; dx++) {
        power_on(8, 8, 1);
        written[300] = 0x80;
        stored[300] = answers[300] = 0x84;
        read_back();
        draw((flaws){.dx = dx});
        expect(dx ? "shifted read-back" : "read-back", "bit 2 is stuck at 1 at address 0x012C");
    }
    power_on(8, 8, 1);
    stored[5] = answers[5] = 0x20;
    draw((flaws){0}); // and the scene itself read nothing
    expect("read-back", "writes are dropped at address 0x0005");

    power_on(8, 8, 1);
    for (unsigned address = 0; address < sizeof written; address++) {
        answers[address] = written[address | 8];
        stored[address] = address & 8 ? (address < CELLS ? 0x20 : 0xFF) : answers[address];
    }
    read_back();
    draw((flaws){0});
    expect("read-back", "addresses that differ in bit 3 alias");

    power_on(8, 8, 1);
    memcpy(answers + 1, written, sizeof written - 1);
    read_back();
    draw((flaws){.stride = 16});
    expect("wrong-cell read-back", "data is 1 clock late");
}

static int within(int reach) {
    return (int)tv_random_below(&dice, 2 * (unsigned)reach + 1) - reach;
}

/* Draws at least one fault, and lists the kinds in the order of a report. */
static flaws random_flaws(char *expected, size_t size) {
    const unsigned chosen = 1 + tv_random_below(&dice, 15);
    flaws flaws = {0};
    while (chosen & 1 && !flaws.dx && !flaws.dy) {
        flaws.dx = within(chosen & 8 ? 2 : (int)font.width - 1);
        flaws.dy = within(2);
    }
    while (chosen & 2 && !flaws.flip_x && !flaws.flip_y) {
        flaws.flip_x = within(1);
        flaws.flip_y = within(1);
    }
    if (chosen & 4) {
        flaws.turn = tv_random_below(&dice, 3);
        flaws.stuck_low = 1U << tv_random_below(&dice, 24);
    }
    if (chosen & 8)
        flaws.stride = COLUMNS + (within(1) ? 1 : -1) * (1 + (int)tv_random_below(&dice, 12));
    static const char *const names[] = {"shifted", "mirrored", "colour", "wrong-cell"};
    for (unsigned i = 0; i < 4; i++)
        if (chosen >> i & 1)
            tv_append(expected, size, "%s%s", *expected ? " " : "", names[i]);
    return flaws;
}

static void power_on_at_random(uint32_t seed) {
    power_on(5 + seed % 8, 7 + seed / 8 % 10, seed);
}

START_TEST(composed_faults_are_named_exactly) {
    for (uint32_t seed = test_seed(); seed < test_seed() + 50; seed++) {
        power_on_at_random(seed);
        char expected[64] = "";
        char shift[32] = "";
        char stride[32] = "";
        const flaws flaws = random_flaws(expected, sizeof expected);
        if (flaws.dx || flaws.dy)
            snprintf(shift, sizeof shift, "(dx=%d, dy=%d)", flaws.dx, flaws.dy);
        if (flaws.stride)
            snprintf(stride, sizeof stride, "stride is %d,", flaws.stride);
        draw(flaws);
        ck_assert_msg(strcmp(diagnose(), expected) == 0 && strstr(messages(), shift) &&
                          strstr(messages(), stride) &&
                          !strstr(messages(), "left to right") == !flaws.flip_x &&
                          !strstr(messages(), "top to bottom") == !flaws.flip_y,
                      "SEED=%u: expected %s %s %s, got %s", seed, expected, shift, stride,
                      messages());
    }
}

START_TEST(noise_is_only_pixels) {
    for (uint32_t seed = test_seed(); seed < test_seed() + 24; seed++) {
        power_on_at_random(seed);
        draw((flaws){.dx = (int)(seed % 2)}); // a shift that is not exact is not named
        for (unsigned count = 4U << seed % 12; count > 0; count--)
            pins[tv_random_below(&dice, picture.width * picture.height)] ^=
                TV_PIN_DATA | (tv_random_next(&dice) & TV_PIN_RGB);
        ck_assert_msg(strcmp(diagnose(), "pixels") == 0 && strstr(messages(), "the worst is"),
                      "SEED=%u: %s", seed, messages());
    }
}

START_TEST(a_screen_gone_blank_is_no_rule) {
    power_on(8, 8, 1);
    memset(font.rows, 0, 32 * sizeof font.rows[0]);
    memset(pins, 0, sizeof pins);
    expect("pixels", "the screen is dark");
}

START_TEST(two_pictures_are_enough_for_shifts_flips_and_colours) {
    power_on(8, 8, 1);
    draw((flaws){0});
    memcpy(right, pins, sizeof right);
    const tv_picture_pair pair = {&(tv_picture){picture.width, picture.height, right}, &picture, 8,
                                  .tile_height = 8};
    int dx = 0;
    ck_assert(!tv_explain_pictures(&pair, &dx, &faults));

    draw((flaws){.dx = -2, .dy = 1, .flip_x = true, .turn = 2});
    ck_assert(tv_explain_pictures(&pair, &dx, &faults));
    ck_assert_int_eq(dx, -2);
    ck_assert_str_eq(kinds(), "shifted mirrored colour");
    assert_contains(messages(), "red shows blue");

    pins[5000] ^= 1;
    ck_assert(!tv_explain_pictures(&pair, &dx, &faults));
    memset(pins, 0, sizeof pins);
    ck_assert(!tv_explain_pictures(&pair, &dx, &faults));
}

Suite *test_suite(void) {
    return SUITE_OF("diagnose", each_fault_has_its_kind_and_numbers,
                    faults_of_part_of_the_screen_are_placed, consequences_are_not_faults,
                    a_storage_fault_is_one_fault, composed_faults_are_named_exactly,
                    noise_is_only_pixels, a_screen_gone_blank_is_no_rule,
                    two_pictures_are_enough_for_shifts_flips_and_colours);
}
