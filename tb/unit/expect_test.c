// SPDX-License-Identifier: MIT
// --expect: which frames count, which levels match, and how a difference is named.
#include "base/random.h"
#include "check/expect.h"
#include "suite.h"

enum { WIDTH = 128, HEIGHT = 96, SIZE = WIDTH * HEIGHT };

static tv_sample right[SIZE], wrong[SIZE];
static const tv_picture expected = {WIDTH, HEIGHT, right};
static tv_expect_setup setup = {&expected, "a.png", {8, 8, 8}, .has_enable = true};
static tv_result result;

static void draw(void) {
    tv_random random = {test_seed()};
    for (int i = 0; i < SIZE; i++)
        right[i] = wrong[i] = tv_random_next(&random) & TV_PIN_RGB;
}

/* Shows `right` for each 'r' and `wrong` for each 'w'. Returns the kinds of fault. */
static const char *judge(const char *frames) {
    tv_expectation *expectation = tv_expect_create(&setup);
    for (unsigned i = 0; frames[i]; i++)
        tv_expect_frame(expectation,
                        &(tv_scope_frame){{WIDTH, HEIGHT, frames[i] == 'r' ? right : wrong},
                                          i,
                                          100000 * (uint64_t)i,
                                          400,
                                          .clocks_per_pixel = 2});
    tv_expect_judge(expectation, &result);
    tv_expect_free(expectation);
    static char kinds[100];
    *kinds = '\0';
    for (size_t i = 0; i < result.faults.count; i++)
        tv_append(kinds, sizeof kinds, "%s%s", i ? " " : "",
                  tv_fault_name(result.faults.items[i].kind));
    result.faults.count = 0;
    return kinds;
}

static void assert_kinds(const char *frames, const char *kinds) {
    const char *found = judge(frames);
    ck_assert_msg(strcmp(found, kinds) == 0, "seed %u, %s: \"%s\", expected \"%s\"", test_seed(),
                  frames, found, kinds);
}

static void move(int dx, int dy, int flip_x, int flip_y) {
    for (int i = 0; i < SIZE; i++) {
        const unsigned x = i % WIDTH - dx;
        const unsigned y = i / WIDTH - dy;
        wrong[i] = x < WIDTH && y < HEIGHT ? right[(y ^ flip_y) * WIDTH + (x ^ flip_x)] : 0;
    }
}

START_TEST(the_last_frame_counts) {
    draw();
    wrong[3 * WIDTH + 2] ^= 1;
    assert_kinds("wwr", "");
    ck_assert_str_eq(result.warnings.lines, "");
    assert_kinds("rwr", "");
    assert_contains(result.warnings.lines, "came and went");
    assert_kinds("", "pixels");
    assert_kinds("rww", "pixels");
    assert_contains(result.faults.items[0].place, "first at frame 1, x=2 y=3");
    ck_assert_uint_eq(result.faults.items[0].clock, 100000 + 3 * 400 + 2 * 2);
}
END_TEST

START_TEST(a_still_picture_may_start_late_but_must_stay) {
    draw();
    wrong[0] ^= 1;
    setup.still = true;
    assert_kinds("wwrr", "");
    assert_kinds("wrwr", "pixels");
    assert_contains(result.faults.items[0].place, "frame 1 was right");
}
END_TEST

START_TEST(a_narrow_level_matches_however_it_was_widened) {
    setup.bits[2] = 5, setup.bits[1] = 4, setup.bits[0] = 1;
    wrong[0] = wrong[1] = wrong[2] = 0x18FFFF; // red is 3 of 31
    right[0] = 0x18FFFF, right[1] = 0x18F080, right[2] = 0x19FFFF;
    assert_kinds("w", "");
    right[2] = 0x18F7FF;
    assert_kinds("w", "pixels");
    assert_contains(result.warnings.lines, "1 of its pixels cannot be shown with 5 bits of red");
    right[2] = 0x18E0FF;
    assert_kinds("w", "pixels");
    right[2] = 0x18FFFF, setup.bits[1] = 8;
    assert_kinds("w", "pixels");
}
END_TEST

START_TEST(shifts_and_flips_are_measured) {
    draw();
    move(-3, 2, 0, 0);
    assert_kinds("w", "shifted");
    assert_contains(result.faults.items[0].message,
                    "3 pixels to the left and 2 lines low (dx=-3, dy=2)");
    move(0, -23, 0, 0);
    assert_kinds("w", "shifted");
    assert_contains(result.faults.items[0].message, "(dx=0, dy=-23)");
    move(0, 0, WIDTH - 1, 0);
    assert_kinds("w", "mirrored");
    assert_contains(result.faults.items[0].message, "the whole picture is flipped left to right");
    move(0, 0, 0, 15);
    assert_kinds("w", "mirrored");
    assert_contains(result.faults.items[0].message,
                    "each tile of 16 lines is flipped top to bottom");
    move(1, 0, 15, 0);
    for (int i = 0; i < SIZE; i++)
        wrong[i] |= 0x800000;
    assert_kinds("w", "shifted mirrored colour");
    assert_contains(result.faults.items[2].message, "bit 7 of red is stuck at 1");
}
END_TEST

/* An F with its top left corner at x, y. `flip` turns its columns. */
static void letter(tv_sample *picture, int x, int y, int flip) {
    static const uint8_t rows[8] = {0xFE, 0xC0, 0xC0, 0xF8, 0xC0, 0xC0, 0xC0, 0};
    for (int i = 0; i < 64; i++)
        if (rows[i / 8] << (i % 8 ^ flip) & 0x80)
            picture[(y + i / 8) * WIDTH + x + i % 8] = 0xFFFFFF;
}

START_TEST(glyphs_are_mirrored_over_any_background) {
    draw();
    for (int x = 0; x < 80; x += 8) {
        letter(right, x, 16, 0);
        letter(wrong, x, 16, 7);
    }
    wrong[0] ^= 1;
    assert_kinds("w", "mirrored");
    assert_contains(result.faults.items[0].message, "explains 10 of the 11 tiles of 8x8");
    for (int x = 16; x < WIDTH; x += 16)
        wrong[x] ^= 1;
    assert_kinds("w", "pixels");
}
END_TEST

START_TEST(a_sprite_is_mirrored_in_place) {
    for (int i = 0; i < WIDTH / 4; i++)
        right[i] = wrong[i] = (tv_sample)i;
    letter(right, 35, 21, 0);
    letter(wrong, 35, 21, 7);
    assert_kinds("w", "mirrored");
    assert_contains(result.faults.items[0].message, "at x=35 y=21 are flipped left to right");
}
END_TEST

START_TEST(a_moved_ball_or_noise_is_not_mirrored) {
    for (int dy = 0; dy < 3; dy++) {
        draw();
        for (int i = 20 * WIDTH; i < SIZE; i++) {
            const unsigned x = i % WIDTH - 40, y = i / WIDTH - 40;
            right[i] = x < 12 && y < 12 ? 0xFFFFFF : 0;
            wrong[i] = x - 2 < 12 && y - dy < 12 ? 0xFFFFFF : 0;
        }
        assert_kinds("w", "pixels");
    }
    tv_random random = {test_seed()};
    for (unsigned rarity = 2; rarity < 1000; rarity *= 3) {
        for (int i = 0; i < SIZE; i++) {
            right[i] = tv_random_next(&random) & 0x100;
            wrong[i] = right[i] ^ (tv_random_next(&random) % rarity ? 0 : 0x100);
        }
        assert_kinds("w", "pixels");
    }
}
END_TEST

START_TEST(consequences_are_not_listed) {
    draw();
    setup.mode = &tv_modes[0];
    result.timing.h = (tv_axis){640, 15, 96, 49, false}; // the enable is late
    for (int dx = -1; dx <= 1; dx += 2) {
        move(dx, 0, 0, 0);
        tv_fault_add(&result.faults, TV_FAULT_H_TIMING, 0, "porches");
        assert_kinds("w", dx < 0 ? "h-timing" : "h-timing shifted");
    }
    for (unsigned spill = 1; spill <= 2; spill++) {
        result.timing.lit_after = spill;
        tv_fault_add(&result.faults, TV_FAULT_LIT_IN_BLANKING, 0, "light");
        assert_kinds("w", spill == 1 ? "shifted" : "lit-in-blanking shifted");
    }
}
END_TEST

static void assert_named(const char *frames, const char *kind, const char *words) {
    assert_kinds(frames, kind);
    assert_contains(result.faults.items[0].message, words);
}

/* One pixel that it does not account for takes an explanation away. */
static void assert_named_exactly(const char *frames, const char *kind, const char *words) {
    assert_named(frames, kind, words);
    wrong[60 * WIDTH + 100] ^= 0x10;
    assert_named(frames, "pixels", "the picture differs from a.png");
}

START_TEST(a_shear_is_named_with_its_slope) {
    draw();
    for (int i = 0; i < SIZE; i++)
        wrong[i] = right[i / WIDTH * (WIDTH - 1) + i % WIDTH];
    assert_named_exactly("w", "shifted", "slope of 1 pixel to the right every 1 line");
    for (int i = 0; i < SIZE; i++)
        wrong[i] = right[i - i % WIDTH + (i % WIDTH + i / WIDTH / 16 * 8) % WIDTH];
    assert_named_exactly("w", "shifted", "slope of 8 pixels to the left every 16 lines");
}
END_TEST

START_TEST(a_low_first_column_is_named) {
    for (int width = 1; width <= 8; width += 7) {
        draw();
        for (int i = 0; i < SIZE; i++)
            if (i % WIDTH < width)
                wrong[i] = i < WIDTH ? 0 : right[i - WIDTH];
        assert_named_exactly("w", "shifted", "column 0 is drawn one line low");
    }
}
END_TEST

START_TEST(an_underrun_is_named_with_its_line) {
    enum { DRY = 60 * WIDTH + 50 };
    draw();
    for (int i = DRY; i < 63 * WIDTH; i++)
        wrong[i] = i % WIDTH < 50 ? right[i] : 0;
    assert_named_exactly("w", "pixels", "underrun at line 60, x=50: 3 lines end in one colour");
    draw();
    for (int i = DRY; i < 61 * WIDTH; i++)
        wrong[i] = right[i - WIDTH];
    assert_named_exactly("w", "pixels", "line 60, x=50: 1 line ends in an earlier line's pixels");
    for (int i = DRY; i < SIZE; i++)
        wrong[i] = i < DRY + 20 ? 0 : right[i - 20];
    assert_named_exactly("w", "pixels",
                         "line 60, x=50: the rest of the frame comes 20 pixels late");
    memset(wrong, 0, sizeof wrong);
    assert_named("w", "pixels", "the picture differs from a.png");
}
END_TEST

START_TEST(tearing_is_named_with_its_line) {
    static tv_sample other[SIZE];
    draw();
    move(3, 0, 0, 0);
    memcpy(wrong, right, sizeof *right * 40 * WIDTH);
    assert_named_exactly("w", "pixels", "tearing at line 40");
    for (int is_top = 0; is_top < 2; is_top++) {
        for (int i = 0; i < SIZE; i++) {
            other[i] = (right[i] * 7 + 1) & TV_PIN_RGB;
            wrong[i] = (i < 70 * WIDTH) == is_top ? other[i] : right[i];
        }
        assert_named("w", "pixels", "the picture differs from a.png"); // nothing showed the other
        tv_expectation *expectation = tv_expect_create(&setup);
        tv_expect_frame(expectation, &(tv_frame){.picture = {WIDTH, HEIGHT, other}});
        tv_expect_frame(expectation, &(tv_frame){.picture = {WIDTH, HEIGHT, wrong}});
        tv_expect_judge(expectation, &result);
        tv_expect_free(expectation);
        assert_contains(result.faults.items[0].message, "tearing at line 70");
        result.faults.count = 0;
    }
}
END_TEST

START_TEST(a_missing_or_moved_thing_is_no_fault_of_scanout) {
    draw();
    memset(right + 20 * WIDTH, 0, sizeof *right * (SIZE - 20 * WIDTH));
    for (int dx = -1; dx <= 5; dx += 6) {
        memcpy(wrong, right, sizeof *right * 20 * WIDTH);
        for (int i = 0; i < 16 * 16; i++) {
            right[(50 + i / 16) * WIDTH + 40 + i % 16] = right[i];
            wrong[(50 + i / 16) * WIDTH + 45 + i % 16] = dx > 0 ? right[i] : 0;
        }
        memset(wrong + 20 * WIDTH, 0, sizeof *right * (dx > 0 ? 30 * WIDTH : SIZE - 20 * WIDTH));
        assert_named("w", "pixels", "the picture differs from a.png");
    }
}
END_TEST

Suite *test_suite(void) {
    return SUITE_OF("expect", the_last_frame_counts, a_still_picture_may_start_late_but_must_stay,
                    a_narrow_level_matches_however_it_was_widened, shifts_and_flips_are_measured,
                    glyphs_are_mirrored_over_any_background, a_sprite_is_mirrored_in_place,
                    a_moved_ball_or_noise_is_not_mirrored, consequences_are_not_listed,
                    a_shear_is_named_with_its_slope, a_low_first_column_is_named,
                    an_underrun_is_named_with_its_line, tearing_is_named_with_its_line,
                    a_missing_or_moved_thing_is_no_fault_of_scanout);
}
