// SPDX-License-Identifier: MIT
// The comparison of pixels, with writes landing under the beam, and the check of reads.
#include "base/random.h"
#include "suite.h"
#include "verdict/compare.h"
#include "verdict/readback.h"

#include <sys/resource.h>

// Four cells by two. The pages start at 0, 8, 16 and 24.
enum { WIDTH = 32, HEIGHT = 16, LINE = 40, FRAME = 20 * LINE, START = 100, RED = 8 };
enum { WHITE = 0x1FFFFFF, CYAN = 0x100FFFF };

static tv_font font = {.width = 8, .height = 8, .glyph_count = 128};
static const tv_screen screen = {
    .mode = {.h = {WIDTH, 2, 4, 2, false}, .v = {HEIGHT, 1, 2, 1, false}},
    .font = &font,
    .columns = 4,
    .rows = 2};
static tv_comparer *comparer;
static const tv_comparison *state;
static tv_sample pins[HEIGHT][WIDTH];

/* The space is solid here, so the screen starts out white and every pixel shows its colour. */
static void power_on(void) {
    if (comparer)
        tv_comparer_free(comparer);
    comparer = tv_comparer_create(&tv_golden_text_vram, &screen, 3);
    state = tv_comparer_state(comparer);
    for (unsigned y = 0; y < HEIGHT; y++) {
        font.rows[' '][y % 8] = 0xFF;
        for (unsigned x = 0; x < WIDTH; x++)
            pins[y][x] = WHITE | TV_PIN_ENABLE | TV_PIN_HSYNC | TV_PIN_VSYNC;
    }
}

static void give_line(unsigned frame, unsigned y, unsigned length, bool cut) {
    tv_comparer_line(comparer,
                     &(tv_scanline){START + frame * FRAME + y * LINE, y, length, cut, pins[y]});
}

static void give_frame(unsigned frame) {
    for (unsigned y = 0; y < HEIGHT; y++)
        give_line(frame, y, WIDTH, false);
    tv_comparer_end_frame(comparer, true);
}

START_TEST(a_right_frame_is_counted_and_kept) {
    power_on();
    ck_assert_uint_eq(state->last.pixels[511], 0);
    give_frame(0);
    give_frame(1);
    ck_assert_uint_eq(state->mismatch.count, 0);
    ck_assert_uint_eq(state->frames, 2);
    ck_assert_uint_eq(state->pixels, 1024);
    ck_assert_uint_eq(state->last.pixels[511], WHITE);
}

START_TEST(one_wrong_bit_is_found_anywhere) {
    for (unsigned place = 0; place < WIDTH * HEIGHT; place++) {
        for (unsigned bit = 0; bit <= 24; bit++) {
            power_on();
            pins[place / WIDTH][place % WIDTH] ^= 1U << bit;
            give_frame(0);
            ck_assert_msg(state->mismatch.count == 1 &&
                              state->mismatch.y * WIDTH + state->mismatch.x == place,
                          "bit %u of pixel %u", bit, place);
        }
    }
}

START_TEST(the_first_frame_to_differ_is_kept_though_only_pixel_data_is_wrong) {
    power_on();
    give_frame(0);
    pins[9][17] = pins[15][31] = 0xFFFFFF;
    give_frame(1);
    pins[0][0] = 0;
    give_frame(2);
    const tv_mismatch *mismatch = &state->mismatch;
    ck_assert_uint_eq(mismatch->count, 2);
    ck_assert_uint_eq(mismatch->frame, 1);
    ck_assert_uint_eq(mismatch->clock, 1277);
    ck_assert_uint_eq(mismatch->cell.code, ' ');
    ck_assert_uint_eq(mismatch->expected.pixels[305], WHITE);
    ck_assert_uint_eq(mismatch->actual.pixels[305], 0xFFFFFF);
    ck_assert_uint_eq(mismatch->actual.pixels[0], WHITE);
    ck_assert(mismatch->steady);
    ck_assert_uint_eq(state->last.pixels[0], 0);
}

/* Wrong pixels in the top line, which starts at clock 100, if a cell loses its red at `clock` and
 * the pins show that from `first_x` on. */
static uint64_t wrong_if(unsigned column, uint64_t clock, unsigned first_x) {
    power_on();
    tv_comparer_write(comparer, clock, RED + column, 0);
    for (unsigned x = first_x; x < 8 * column + 8; x++)
        pins[0][x] = CYAN;
    give_line(0, 0, WIDTH, false);
    return state->mismatch.count;
}

START_TEST(a_write_may_not_show_more_than_two_clocks_early) {
    ck_assert_uint_eq(wrong_if(1, 110, 12), 0); // on time
    ck_assert_uint_eq(wrong_if(1, 110, 10), 0);
    ck_assert_uint_eq(wrong_if(1, 110, 9), 1);
    ck_assert_uint_eq(wrong_if(3, 131, 31), 0);
    ck_assert_uint_eq(wrong_if(3, 132, 31), 1);
}

START_TEST(a_write_must_show_in_a_cell_that_starts_two_clocks_after_it_is_due) {
    ck_assert_uint_eq(wrong_if(1, 104, 8), 0);
    ck_assert_uint_eq(wrong_if(1, 104, 9), 1);
    ck_assert_uint_eq(wrong_if(1, 104, 16), 8);
    ck_assert_uint_eq(wrong_if(1, 105, 16), 0);
    ck_assert_uint_eq(wrong_if(0, 96, 8), 8);
    ck_assert_uint_eq(wrong_if(0, 97, 8), 0);
}

START_TEST(the_leeway_ends_with_the_line) {
    ck_assert_uint_eq(wrong_if(3, 131, 32), 0);
    give_line(0, 1, WIDTH, false);
    ck_assert_uint_eq(state->mismatch.count, 8);
    tv_comparer_end_frame(comparer, true);
    ck_assert(!state->mismatch.steady);
}

/* Wrong pixels in the top three lines, if cell 1 loses its red between two clocks and the pins show
 * that from line `first_y` on. A response comes only once its time has. */
static uint64_t wrong_if_slow(uint64_t request, uint64_t response, unsigned first_y) {
    power_on();
    tv_comparer_begin_write(comparer, request, RED + 1, 0);
    for (unsigned y = 0; y < 3; y++) {
        if (response >= START + y * LINE && response < START + (y + 1) * LINE)
            tv_comparer_end_write(comparer, response);
        for (unsigned x = 8; x < 16 && y >= first_y; x++)
            pins[y][x] = CYAN;
        give_line(0, y, WIDTH, false);
    }
    return state->mismatch.count;
}

START_TEST(a_slow_write_may_show_from_its_request_and_must_from_its_response) {
    for (unsigned first_y = 0; first_y < 3; first_y++)
        ck_assert_uint_eq(wrong_if_slow(108, 184, first_y), 0);
    ck_assert_uint_eq(wrong_if_slow(109, 184, 0), 1);
    ck_assert_uint_eq(wrong_if_slow(108, 184, 3), 8);
    ck_assert_uint_eq(wrong_if_slow(108, 185, 3), 0);
    ck_assert_uint_eq(wrong_if_slow(108, 144, 3), 16);
}

START_TEST(the_leeway_allows_no_third_value_and_no_other_cell) {
    power_on();
    tv_comparer_write(comparer, 110, RED + 1, 0);
    pins[0][12] = 0x10FFFFF;
    pins[0][16] = CYAN;
    give_line(0, 0, WIDTH, false);
    ck_assert_uint_eq(state->mismatch.count, 2);
}

START_TEST(the_cell_reported_is_as_it_was_at_the_wrong_pixel) {
    power_on();
    tv_comparer_write(comparer, 125, 0, 'X');
    pins[0][1] = 0;
    give_line(0, 0, WIDTH, false);
    ck_assert_uint_eq(state->mismatch.count, 1);
    ck_assert_uint_eq(state->mismatch.cell.code, ' ');
}

START_TEST(a_cut_frame_is_checked_as_far_as_it_goes) {
    power_on();
    give_line(0, 0, WIDTH, false);
    pins[1][4] = pins[1][5] = 0;
    give_line(0, 1, 5, true);
    tv_comparer_end_frame(comparer, false);
    ck_assert_uint_eq(state->frames, 0);
    ck_assert_uint_eq(state->pixels, 37);
    ck_assert_uint_eq(state->last.pixels[0], 0);
    ck_assert_uint_eq(state->mismatch.count, 1);
    ck_assert(!state->mismatch.steady);
    for (unsigned i = 0; i < WIDTH * HEIGHT; i++)
        ck_assert_uint_eq(state->mismatch.actual.pixels[i], i == 36 ? 0 : WHITE);
}

START_TEST(what_the_design_leaves_out_is_black_and_what_it_adds_is_dropped) {
    power_on();
    give_frame(0);
    give_frame(1);
    give_line(2, 0, 40, false);
    give_line(2, 1, 31, false);
    tv_comparer_line(comparer, &(tv_scanline){2340, HEIGHT, WIDTH, false, pins[0]});
    tv_comparer_end_frame(comparer, true);
    ck_assert_uint_eq(state->pixels, 1024 + 63);
    for (unsigned i = 0; i < WIDTH * HEIGHT; i++)
        ck_assert_uint_eq(state->last.pixels[i], i < 63 ? WHITE : 0);
}

static tv_sample fetch(const uint8_t *ram, unsigned x, unsigned y) {
    const uint8_t *cell = &ram[y / 8 * 4 + x / 8];
    const bool lit = font.rows[cell[0] & 0x7F][y % 8] << x % 8 & 0x80;
    return lit ? (tv_sample)(1 << 24 | cell[8] << 16 | cell[16] << 8 | cell[24]) : 0;
}

/* Runs a display that fetches each pixel `lead` clocks before it is on the pins, under random
 * writes, and returns the number of wrong pixels. An ideal three-clock pipeline has a lead of 2. */
static uint64_t wrong_with_lead(uint32_t seed, int lead) {
    tv_random random = {seed};
    for (unsigned i = 0; i < 128 * 8; i++)
        font.rows[i / 8][i % 8] = tv_random_below(&random, 256);
    power_on();
    uint8_t ram[40];
    memset(ram, 0xFF, sizeof ram);
    memset(ram, ' ', 8);
    const uint32_t calm = 1 + tv_random_below(&random, 4);
    for (int clock = 0; clock < START + 8 * FRAME; clock++) {
        for (int burst = 0; burst < 3 && tv_random_below(&random, calm) == 0; burst++) {
            const uint32_t address = tv_random_below(&random, sizeof ram);
            ram[address] = (uint8_t)tv_random_next(&random);
            tv_comparer_write(comparer, (uint64_t)clock, address, ram[address]);
        }
        if (clock + lead < START)
            continue;
        const unsigned shown = (unsigned)(clock + lead - START);
        const unsigned x = shown % LINE;
        const unsigned y = shown % FRAME / LINE;
        if (x < WIDTH && y < HEIGHT)
            pins[y][x] = fetch(ram, x, y);
        if (x == LINE - 1 && y < HEIGHT)
            give_line(shown / FRAME, y, WIDTH, false);
        if (x == 0 && y == HEIGHT)
            tv_comparer_end_frame(comparer, true);
    }
    return state->frames == 8 ? state->mismatch.count : UINT64_MAX;
}

START_TEST(random_writes_pass_within_two_clocks_of_an_ideal_display_and_no_further) {
    for (uint32_t i = 0; i < 25; i++) {
        const uint32_t seed = test_seed() + i;
        for (int lead = 2; lead <= 4; lead++)
            ck_assert_msg(wrong_with_lead(seed, lead) == 0, "SEED=%u, lead %d", seed, lead);
        ck_assert_msg(wrong_with_lead(seed, -2) > 0, "SEED=%u: early, but passed", seed);
        ck_assert_msg(wrong_with_lead(seed, 7) > 0, "SEED=%u: late, but passed", seed);
    }
}

static long peak_kib(void) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

START_TEST(four_million_writes_with_no_picture_take_little_memory_and_none_is_lost) {
    power_on();
    const long before = peak_kib();
    for (uint32_t clock = 0; clock < 4000000; clock++) {
        tv_comparer_write(comparer, clock, RED + clock % 4, clock < 3999996 ? (uint8_t)clock : 0);
        tv_comparer_catch_up(comparer, clock < 4096 ? 0 : clock - 4096);
    }
    ck_assert_int_lt(peak_kib() - before, 16384);
    for (unsigned x = 0; x < WIDTH; x++)
        pins[0][x] = CYAN;
    give_line(5000, 0, WIDTH, false);
    ck_assert_uint_eq(state->mismatch.count, 0);
}

START_TEST(wrong_reads_make_one_fault) {
    tv_readback readback = {0};
    tv_faults faults = {0};
    tv_readback_check(&readback, 1, 7, 0x41, 0x41);
    tv_readback_finish(&readback, 0x4B00, &faults);
    ck_assert_uint_eq(faults.count, 0);

    tv_readback_check(&readback, 2, 0x4B07, 0x00, 0x80);
    tv_readback_check(&readback, 3, 0x4B07, 0x00, 0x80);
    tv_readback_check(&readback, 4, 0x4B00, 0x00, 0x01);
    tv_readback_finish(&readback, 0x4B00, &faults);
    ck_assert_uint_eq(readback.wrong, 2);
    ck_assert_uint_eq(faults.count, 1);
    ck_assert_int_eq(faults.items[0].kind, TV_FAULT_READ_BACK);
    assert_contains(faults.items[0].message, "from 0x4B00 to 0x4B07: past the last page");
    ck_assert_str_eq(faults.items[0].place, "first at address 0x4B07: expected 0x00, got 0x80");
}

Suite *test_suite(void) {
    return SUITE_OF("compare", a_right_frame_is_counted_and_kept, one_wrong_bit_is_found_anywhere,
                    the_first_frame_to_differ_is_kept_though_only_pixel_data_is_wrong,
                    a_write_may_not_show_more_than_two_clocks_early,
                    a_write_must_show_in_a_cell_that_starts_two_clocks_after_it_is_due,
                    the_leeway_ends_with_the_line,
                    a_slow_write_may_show_from_its_request_and_must_from_its_response,
                    the_leeway_allows_no_third_value_and_no_other_cell,
                    the_cell_reported_is_as_it_was_at_the_wrong_pixel,
                    a_cut_frame_is_checked_as_far_as_it_goes,
                    what_the_design_leaves_out_is_black_and_what_it_adds_is_dropped,
                    random_writes_pass_within_two_clocks_of_an_ideal_display_and_no_further,
                    four_million_writes_with_no_picture_take_little_memory_and_none_is_lost,
                    wrong_reads_make_one_fault);
}
