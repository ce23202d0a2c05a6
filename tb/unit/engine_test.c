// SPDX-License-Identifier: MIT
// The engine's clocks, stimuli, decoder and checkers, on a design that counts what it is given.
#include "scratch.h"

#include "base/home.h"
#include "base/random.h"
#include "dut/design.h"
#include "engine/engine.h"

static const char source[] =
    "module top (input clk, b, c, input [15:0] stop_at, output reg [15:0] rises = 0, falls = 0,\n"
    "            b_rises = 0, c_rises = 0, copied = 0, output [7:0] q);\n"
    "always @(posedge clk) begin rises <= rises + 1; if (rises + 1 == stop_at) $finish; end\n"
    "always @(negedge clk) falls <= falls + 1;\n"
    "always @(posedge b) begin b_rises <= b_rises + 1; copied <= rises; end\n"
    "always @(posedge c) c_rises <= c_rises + 1;\n"
    "assign q = {rises[6:0], clk};\n"
    "endmodule\n";

enum { PERIOD_PS = 10000 };

static tv_error error;
static tv_engine *engine;
static tv_sample seen[16];
static uint64_t seen_count;

static void note_samples(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    (void)context;
    ck_assert_uint_eq(clock, seen_count);
    for (size_t i = 0; i < count; i++)
        seen[seen_count++ % 16] = samples[i];
}

/* The source is beside the program, so that one build serves every test. */
static void open_engine(void) {
    tv_design design = {.top = "top", .clock = "clk", .probe = {.blue = "q"}};
    char *cache = tv_build_path("cache");
    char *library = NULL;
    tv_list_add(&design.sources, "%s/counts.v", cache);
    write_text(design.sources.items[0], source);
    ck_assert_msg(tv_design_build(&design, cache, &library, &error), "%s", error.message);
    engine = tv_engine_open(&(tv_engine_setup){library, 1, "clk", .mhz = 1e6 / PERIOD_PS}, &error);
    ck_assert_msg(engine && tv_dut_power_on(engine->timeline.dut, ".", &error), "%s",
                  error.message);
    seen_count = 0;
    tv_engine_add_checker(engine, (tv_checker){.on_samples = note_samples});
    tv_engine_begin(engine);
    tv_design_free(&design);
    free(library);
    free(cache);
}

static const tv_port *port(const char *name) {
    return tv_engine_port(engine, name, &error);
}

static uint64_t get(const char *name) {
    return tv_port_get(port(name));
}

START_TEST(each_clock_runs_at_its_own_rate) {
    for (uint32_t seed = test_seed(); seed < test_seed() + 20; seed++) {
        tv_random random = {seed};
        const uint64_t b = 2000 + 2 * tv_random_below(&random, 40000);
        const uint64_t c = 2000 + 2 * tv_random_below(&random, 4000);
        const uint64_t phase = 1 + tv_random_below(&random, c - 1);
        open_engine();
        tv_timeline_add_clock(&engine->timeline, port("b"), b, 0);
        tv_timeline_add_clock(&engine->timeline, port("c"), c, phase);
        for (uint64_t now = 0, step = 0; step < 50; step++) {
            now += c + tv_random_below(&random, 200000);
            tv_timeline_run_until(&engine->timeline, now);
            ck_assert_msg(get("rises") == now / PERIOD_PS && get("b_rises") == now / b &&
                              get("c_rises") == 1 + (now - phase) / c &&
                              get("falls") ==
                                  (now - (now < PERIOD_PS ? now : PERIOD_PS / 2)) / PERIOD_PS,
                          "SEED=%u", seed);
        }
        tv_engine_close(engine);
    }
}
END_TEST

START_TEST(edges_that_coincide_do_not_race) {
    open_engine();
    tv_timeline_add_clock(&engine->timeline, port("b"), 5 * PERIOD_PS, 0);
    tv_engine_run_to(engine, 20);
    ck_assert_uint_eq(get("b_rises"), 4);
    ck_assert_uint_eq(get("copied"), 19);
    ck_assert_uint_eq(seen_count, 20);
    tv_engine_close(engine);
}
END_TEST

static uint64_t pulse_b(void *context, tv_timeline *timeline) {
    unsigned *turns = context;
    tv_port_set(port("b"), ++*turns % 2);
    return *turns < 4 ? timeline->now_ps + 3 * PERIOD_PS : TV_NEVER;
}

START_TEST(a_stimulus_acts_when_it_says_and_after_the_edge) {
    unsigned turns = 0;
    open_engine();
    tv_timeline_add_stimulus(&engine->timeline, (tv_stimulus){pulse_b, &turns, 10 * PERIOD_PS});
    tv_engine_run_to(engine, 9000);
    ck_assert_uint_eq(turns, 4);
    ck_assert_uint_eq(get("copied"), 16);
    tv_engine_close(engine);
}
END_TEST

static size_t keep_falls(void *context, tv_sample *samples, size_t count) {
    (void)context;
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (!(samples[i] & 1))
            samples[kept++] = samples[i] >> 1;
    return kept;
}

START_TEST(a_decoder_may_see_both_edges) {
    open_engine();
    engine->timeline.both_edges = true;
    engine->decoder = (tv_decoder){keep_falls, NULL, .clocks_per_sample = 1};
    tv_engine_run_to(engine, 6);
    ck_assert_uint_eq(seen_count, 5);
    ck_assert_uint_eq(seen[0], 1);
    ck_assert_uint_eq(seen[4], 5);
    tv_engine_close(engine);
}
END_TEST

static void complain(void *context, tv_result *result) {
    (void)context;
    tv_fault_add(&result->faults, TV_FAULT_PIXELS, 0, "wrong");
}

START_TEST(a_halt_is_the_only_fault_and_has_its_clock) {
    static tv_result result;
    for (int by_edges = 0; by_edges < 2; by_edges++) {
        open_engine();
        engine->timeline.by_edges = by_edges;
        tv_engine_add_checker(engine, (tv_checker){.judge = complain});
        tv_port_set(port("stop_at"), 5001);
        tv_engine_run_to(engine, 5000);
        tv_engine_judge(engine, &result);
        ck_assert_int_eq(result.faults.items[0].kind, TV_FAULT_PIXELS);
        tv_engine_run_to(engine, 1000000000);
        tv_engine_judge(engine, &result);
        ck_assert_uint_eq(result.faults.count, 1);
        ck_assert_int_eq(result.faults.items[0].kind, TV_FAULT_HALTED);
        ck_assert_uint_eq(result.faults.items[0].clock, 5000);
        ck_assert_uint_eq(seen_count, 5000);
        tv_engine_close(engine);
    }
}
END_TEST

Suite *test_suite(void) {
    return SUITE_OF("engine", each_clock_runs_at_its_own_rate, edges_that_coincide_do_not_race,
                    a_stimulus_acts_when_it_says_and_after_the_edge, a_decoder_may_see_both_edges,
                    a_halt_is_the_only_fault_and_has_its_clock);
}
