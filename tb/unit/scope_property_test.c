// SPDX-License-Identifier: MIT
// The scope over random designs: every right one passes exactly, and every fault fails by name.
#include "base/memory.h"
#include "scope/lock.h"
#include "scope/scope.h"
#include "stranger.h"
#include "suite.h"
#include "video.h"

#include <stdio.h>
#include <stdlib.h>

#define KIND(name) (1U << TV_FAULT_##name)

/* One random case. */
typedef struct {
    uint32_t seed;
    tv_random random;
    tv_mode mode; // what the design means to give
    stranger design;
    tv_scope_setup setup;
    tv_result result;
    bool pictures_matter;
    unsigned wrong_pictures;
} trial;

static unsigned below(trial *t, unsigned bound) {
    return tv_random_below(&t->random, bound);
}

static void on_frame(void *context, const tv_scope_frame *frame) {
    trial *t = context;
    t->wrong_pictures += t->pictures_matter && !stranger_shows(&t->design, frame);
}

static void run(trial *t) {
    t->setup.has_enable = t->design.enable != NO_ENABLE;
    t->setup.on_frame = on_frame;
    t->setup.context = t;
    tv_scope_free(stranger_run(&t->design, &t->setup, &t->random, &t->result));
}

static void require_that(const trial *t, bool holds, const char *condition) {
    const stranger *it = &t->design;
    ck_assert_msg(holds,
                  "seed %u (%s, %u clocks, enable %d, content %d, skews %d and %d, vsync at %d): "
                  "not %s; %zu faults: %s | %s",
                  t->seed, t->mode.name, it->pixel, it->enable, it->content, it->sync_skew,
                  it->colour_skew, it->vsync_at, condition, t->result.faults.count,
                  t->result.faults.items[0].message, t->result.faults.items[1].message);
}
#define require(t, condition) require_that(t, condition, #condition)

static void require_faults(trial *t, unsigned kinds) {
    run(t);
    unsigned found = 0;
    for (size_t i = 0; i < t->result.faults.count; i++)
        found |= 1U << t->result.faults.items[i].kind;
    require(t, found == kinds && (int)t->result.faults.count == __builtin_popcount(kinds));
}

static bool same_axis(const tv_axis *a, const tv_axis *b) {
    return a->active == b->active && a->front_porch == b->front_porch && a->sync == b->sync &&
           a->back_porch == b->back_porch && a->positive == b->positive;
}

static void require_exact_timing(trial *t) {
    require(t, t->result.clocks_per_pixel == t->design.pixel);
    require(t, same_axis(&t->result.timing.h, &t->design.mode.h));
    require(t, same_axis(&t->result.timing.v, &t->design.mode.v));
}

static void choose_design(trial *t, const tv_mode *mode, unsigned most_clocks) {
    t->mode = *mode;
    t->design = stranger_random(mode, 1 + below(t, most_clocks), &t->random);
}

/* Small, so demanded by name, and with totals of which 1 is a near miss. */
static void choose_small_design(trial *t) {
    tv_mode mode = video_random_mode(&t->random);
    mode.h.active += 24;
    mode.h.front_porch += 2;
    mode.h.sync += 1;
    mode.h.back_porch += 4;
    mode.v.active += 12;
    mode.v.front_porch += 2;
    mode.v.back_porch += 2;
    choose_design(t, &mode, TV_MAX_PIXEL_CLOCKS);
    t->setup.mode = &t->mode;
}

/* SCOPE_ROUNDS multiplies the number of cases. */
static unsigned rounds(void) {
    const char *text = getenv("SCOPE_ROUNDS");
    return text ? (unsigned)strtoul(text, NULL, 10) : 1;
}

static void for_seeds(unsigned count, void (*choose)(trial *), void (*property)(trial *)) {
    for (uint32_t seed = test_seed(); seed != test_seed() + count * rounds(); seed++) {
        trial t = {.seed = seed, .random = {seed}};
        choose(&t);
        property(&t);
    }
}

// Right designs

static void passes(trial *t) {
    t->pictures_matter = true;
    t->setup.frames = t->setup.mode ? below(t, 5) : 0;
    require_faults(t, 0);
    require_exact_timing(t);
    require(t, !strcmp(t->result.mode, t->mode.name));
    require(t, t->result.frames >= TV_MAX(t->setup.frames, 2));
    require(t, !t->wrong_pictures);
}

static void passes_with_any_picture(trial *t) {
    t->design.content = (stranger_content)below(t, CONTENTS);
    if (t->design.content != FULL) { // with no lit edge, the smaller skew is assumed
        t->design.colour_skew = 0;
        t->design.sync_skew /= 2;
    }
    passes(t);
}

START_TEST(a_right_design_passes_with_exact_timing_and_picture) {
    for_seeds(400, choose_small_design, passes_with_any_picture);
}

static void choose_known_design(trial *t) {
    const bool all = rounds() > 1;
    const size_t i = t->seed % (all ? tv_mode_count + tv_further_mode_count : 7);
    choose_design(t, i < tv_mode_count ? &tv_modes[i] : &tv_further_modes[i - tv_mode_count],
                  all ? TV_MAX_PIXEL_CLOCKS : 2);
}

START_TEST(a_standard_mode_is_found) {
    for_seeds(7, choose_known_design, passes);
}

static void passes_unnamed(trial *t) {
    t->setup.mode = NULL;
    t->mode.name[0] = '\0';
    t->design.pixel = 1;
    t->design.colour_skew = t->design.sync_skew = 0;
    t->design.enable = below(t, 2) ? STEADY : NO_ENABLE;
    passes(t);
}

START_TEST(a_steady_mode_in_no_table_is_measured_and_passes) {
    for_seeds(100, choose_small_design, passes_unnamed);
}

// Wrong designs

static unsigned spoil_axis(trial *t, bool vertical) {
    tv_axis *axis = vertical ? &t->design.mode.v : &t->design.mode.h;
    const unsigned step = below(t, 2) ? 1 : -1U;
    const unsigned choice = below(t, 5);
    if (choice == 0) {
        axis->positive = !axis->positive;
        return KIND(POLARITY);
    }
    if (choice == 1)
        axis->front_porch += step;
    if (choice == 2)
        axis->back_porch += step;
    if (choice == 3)
        axis->sync++, axis->back_porch--;
    if (choice == 4)
        axis->front_porch += step, axis->back_porch -= step;
    return vertical ? KIND(V_TIMING) : KIND(H_TIMING);
}

static void is_steadily_wrong(trial *t) {
    t->design.sync_skew = t->design.colour_skew = 0;
    unsigned kinds = spoil_axis(t, below(t, 2));
    if (kinds == KIND(H_TIMING) && below(t, 2))
        kinds |= spoil_axis(t, true);
    require_faults(t, kinds);
    require_exact_timing(t);
    require(t, !strcmp(t->result.mode, t->mode.name));
}

static void has_a_wrong_total(trial *t) {
    const bool vertical = below(t, 2);
    tv_axis *axis = vertical ? &t->design.mode.v : &t->design.mode.h;
    unsigned *const parts[] = {&axis->front_porch, &axis->sync, &axis->back_porch};
    ++*parts[below(t, TV_COUNT(parts))];
    t->design.content = (stranger_content)below(t, CONTENTS);
    require_faults(t, vertical ? KIND(V_TIMING) : KIND(H_TIMING));
}

static void choose_vga_design(trial *t) {
    choose_design(t, &tv_modes[0], 2);
}

START_TEST(a_near_miss_is_its_mode_with_a_fault) {
    for_seeds(400, choose_small_design, is_steadily_wrong);
    for_seeds(200, choose_small_design, has_a_wrong_total);
    for_seeds(6, choose_vga_design, is_steadily_wrong);
}

/* Anywhere in the seventh frame of ten. */
static uint64_t late_clock(trial *t) {
    const unsigned frame = (unsigned)stranger_frame_clocks(&t->design);
    t->setup.frames = 10;
    return t->design.garbage + 7 * frame + below(t, frame);
}

static void glitches(trial *t) {
    const bool vertical = below(t, 2);
    t->design.glitch = vertical ? TV_PIN_VSYNC : TV_PIN_HSYNC;
    t->design.mishap = late_clock(t);
    require_faults(t, vertical ? KIND(V_TIMING) : KIND(H_TIMING));
}

START_TEST(one_wrong_clock_of_sync_in_a_late_frame_is_one_fault) {
    for_seeds(200, choose_small_design, glitches);
}

static void stops(trial *t) {
    const bool vertical = below(t, 2);
    t->design.stuck = vertical ? TV_PIN_VSYNC : TV_PIN_HSYNC;
    t->design.mishap = late_clock(t);
    require_faults(t, vertical ? KIND(V_TIMING) : KIND(H_TIMING));
}

START_TEST(a_sync_that_stops_is_one_fault) {
    for_seeds(100, choose_small_design, stops);
}

static void strays(trial *t) {
    t->design.colour_skew = t->design.sync_skew = 0;
    t->design.glitch = 1;
    do
        t->design.mishap = late_clock(t);
    while (!stranger_is_deep_in_blanking(&t->design, t->design.mishap));
    require_faults(t, KIND(LIT_IN_BLANKING));
    require(t, t->result.faults.items[0].clock == t->design.mishap);
}

START_TEST(one_lit_clock_in_blanking_is_one_fault) {
    for_seeds(200, choose_small_design, strays);
}

static void is_dead(trial *t) {
    const bool vertical = below(t, 2);
    t->design.stuck = vertical ? TV_PIN_VSYNC : TV_PIN_HSYNC;
    t->design.garbage = 0;
    require_faults(t, KIND(NO_SYNC));
    require(t, !strncmp(t->result.faults.items[0].message, vertical ? "vsync" : "hsync", 5));
}

START_TEST(a_dead_sync_is_one_fault) {
    for_seeds(20, choose_small_design, is_dead);
}

Suite *test_suite(void) {
    printf("scope properties: seeds from %u\n", test_seed());
    fflush(stdout);
    return SUITE_OF("scope properties", a_right_design_passes_with_exact_timing_and_picture,
                    a_standard_mode_is_found, a_steady_mode_in_no_table_is_measured_and_passes,
                    a_near_miss_is_its_mode_with_a_fault,
                    one_wrong_clock_of_sync_in_a_late_frame_is_one_fault,
                    a_sync_that_stops_is_one_fault, one_lit_clock_in_blanking_is_one_fault,
                    a_dead_sync_is_one_fault);
}
