// SPDX-License-Identifier: MIT
// Generated designs give the same samples on the fast path as through Verilator's public API.
#include "scratch.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/random.h"
#include "dut/fast_path.h"
#include "engine/timeline.h"

#include <stdio.h>
#include <stdlib.h>

enum { REGISTERS = 6, CLOCKS = 20000, QUICK_DESIGNS = 3, LONG_DESIGNS = 60 };
typedef enum { ONE_CLOCK, BOTH_EDGES, THREE_CLOCKS, STYLES } style;

static tv_error error;
static tv_random dice;

#define ONE_OF(...)                                                                                \
    one_of((const char *const[]){__VA_ARGS__}, TV_COUNT(((const char *[]){__VA_ARGS__})))

static const char *one_of(const char *const *choices, size_t count) {
    return choices[tv_random_below(&dice, (uint32_t)count)];
}

// NOLINTNEXTLINE(misc-no-recursion)
static void write_value(unsigned depth, tv_buffer *text) {
    if (depth == 0) {
        tv_buffer_printf(text, "%s",
                         ONE_OF("r0", "r1", "r2", "r3", "r4", "r5", "d", "memory[r0[3:0]]",
                                "wide[70:59]", "loop[11:0]", "{12{clk}}", "12'd1234"));
        return;
    }
    const bool is_signed = tv_random_below(&dice, 3) == 0;
    tv_buffer_printf(text, is_signed ? "(r%u + ($signed(" : "(r%u ^ ((",
                     tv_random_below(&dice, REGISTERS));
    write_value(depth - 1, text);
    tv_buffer_printf(text, is_signed ? ") %s $signed(" : ") %s (",
                     is_signed ? ONE_OF("<", "<=", ">", ">=") : ONE_OF("+", "-", "*", "|", "&"));
    write_value(depth - 1, text);
    tv_buffer_printf(text, ")))");
}

/* Clocks are divided, gated, rippled and inverted, and resets come from outside and from within. */
static void write_design(const char *path) {
    tv_buffer text = {0};
    tv_buffer_printf(
        &text,
        "module top (input clk, second, third, rst, input [11:0] d, output [11:0] q, output p);\n"
        "reg [11:0] r0 = 0, r1 = 1, r2 = 2, r3 = 3, r4 = 4, r5 = 5, memory [0:15];\n"
        "reg [99:0] wide = 1; reg half = 0, quarter = 0, eighth = 0, own_rst = 0;\n"
        "integer i; initial for (i = 0; i < 16; i = i + 1) memory[i] = i;\n"
        "wire [23:0] loop = {r1, %s};\nwire gated = clk & d[0];\n"
        "always @(posedge clk) {half, own_rst} <= {!half, r2[6:0] == 9};\n"
        "always @(posedge half) quarter <= !quarter;\n"
        "always @(negedge quarter) eighth <= !eighth;\n"
        "always @(posedge %s) {memory[r3[3:0]], wide} <= {r4, wide[98:0], ^r5};\n"
        "assign q = r0 ^ r1 ^ r2 ^ r3 ^ r4 ^ r5 ^ wide[99:88], p = %s;\n",
        ONE_OF("r2", "r3", "r4", "loop[23:12] + r2"), ONE_OF("clk", "half", "second"),
        ONE_OF("eighth", "clk", "second ^ half"));
    for (unsigned i = 0; i < REGISTERS; i++) {
        const char *reset = ONE_OF("", "", "rst", "own_rst");
        tv_buffer_printf(
            &text, "always @(%s %s%s%s) if (%s) r%u <= %u; else r%u <= 7 + ",
            ONE_OF("posedge", "posedge", "negedge"),
            ONE_OF("clk", "clk", "half", "quarter", "eighth", "gated", "second", "third"),
            *reset ? " or posedge " : "", reset, *reset ? reset : "0", i, i, i);
        write_value(2, &text);
        tv_buffer_printf(&text, ";\n");
    }
    tv_buffer_printf(&text, "endmodule\n");
    write_text(path, text.data);
    tv_buffer_free(&text);
}

typedef struct {
    tv_timeline timeline;
    tv_random dice;
    tv_buffer seen; // each batch of samples, and the pins that moved at the falls in it
} run;

static void keep(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    (void)clock;
    run *self = context;
    tv_buffer_append(&self->seen, samples, count * sizeof *samples);
    tv_buffer_append(&self->seen, self->timeline.moved, count * sizeof *samples);
    memset(self->timeline.moved, 0, sizeof self->timeline.moved);
}

static void on_fall(void *context, size_t cycle, uint32_t moved) {
    tv_timeline_note_fall(&((run *)context)->timeline, cycle, moved);
}

static uint64_t wiggle(void *context, tv_timeline *timeline) {
    tv_random *own = &((run *)context)->dice;
    tv_port_set(tv_dut_port(timeline->dut, "d"), tv_random_next(own));
    tv_port_set(tv_dut_port(timeline->dut, "rst"), tv_random_below(own, 8) == 0);
    return timeline->now_ps + (1 + tv_random_below(own, 1000)) * timeline->period_ps / 4;
}

/* The reference also goes without the list of other clocks, so that each edge is an event. */
static tv_buffer play(const char *path, style how, bool is_fast, uint32_t seed) {
    tv_design design = {
        "top",
        "clk",
        {.hsync = "p", .red = "q[11:7]", .green = "~{q[0],q[6:4]}", .blue = "q[3:1]"},
        .both_edges = how == BOTH_EDGES || (how == THREE_CLOCKS && seed % 2)};
    tv_list_add(&design.sources, "%s", path);
    for (size_t i = 0; is_fast && how == THREE_CLOCKS && i < 2; i++)
        tv_list_add(&design.other_clocks, i ? "third" : "second");
    setenv("TVRAM_PUBLIC_API", is_fast ? "0" : "1", 1);
    char *cache = tv_cache_path();
    char *library = NULL;
    ck_assert_msg(tv_design_build(&design, cache, &library, &error), "%s", error.message);
    tv_dut *dut = tv_dut_open_filled(library, TV_FILL_ZEROS, 0, &error);
    ck_assert_msg(dut, "%s", error.message);
    ck_assert(is_fast ? tv_dut_path(dut) >= TV_PATH_IN_PLACE : tv_dut_path(dut) == TV_PATH_PUBLIC);
    ck_assert(!is_fast || how == THREE_CLOCKS || tv_dut_path(dut) == TV_PATH_LOCALS);

    static run self;
    self = (run){{dut, tv_dut_port(dut, "clk"), 40000, .on_samples = keep, .context = &self,
                  .both_edges = design.both_edges},
                 .dice = {seed}};
    tv_timeline *timeline = &self.timeline;
    tv_dut_listen(dut, (struct tv_listener){&self, on_fall, NULL});
    tv_dut_settle(dut);
    if (how == THREE_CLOCKS) {
        tv_timeline_add_related_clock(timeline, tv_dut_port(dut, "second"), 1 + seed % 5, 0);
        tv_timeline_add_related_clock(timeline, tv_dut_port(dut, "third"),
                                      seed % 4 ? 27 / 25.2 : 0.01, 0.3);
    }
    tv_timeline_add_stimulus(timeline, (tv_stimulus){wiggle, &self, 1});
    while (timeline->clock < CLOCKS)
        tv_timeline_run_to_clock(timeline, timeline->clock + 1 + tv_random_below(&self.dice, 5000));
    tv_timeline_flush(timeline);
    ck_assert_ptr_null(tv_dut_halted(dut));

    tv_dut_close(dut);
    free(timeline->clocks);
    free(timeline->stimuli);
    free(library);
    free(cache);
    tv_design_free(&design);
    return self.seen;
}

START_TEST(generated_designs_agree) {
    enter_scratch();
    const char *path = "top.v";
    for (uint32_t i = 0; i < (getenv("LONG") ? LONG_DESIGNS : QUICK_DESIGNS); i++) {
        const uint32_t seed = test_seed() + i;
        dice = (tv_random){seed};
        write_design(path);
        tv_buffer fast = play(path, seed % STYLES, true, seed);
        tv_buffer plain = play(path, seed % STYLES, false, seed);
        ck_assert_msg(fast.size == plain.size && memcmp(fast.data, plain.data, fast.size) == 0,
                      "SEED=%u: the samples differ", seed);
        ck_assert_msg(memcmp(fast.data, fast.data + 4 * sizeof(tv_sample), CLOCKS) != 0,
                      "SEED=%u: the design stands still", seed);
        tv_buffer_free(&fast);
        tv_buffer_free(&plain);
    }
}

START_TEST(a_large_design_is_not_inlined) {
    tv_buffer logic = {0};
    for (int i = 0; i < 1000; i++)
        tv_buffer_printf(&logic, "vlSelf->a = 1;\n");
    ck_assert(tv_fast_path_may_inline(logic.data, 1) && !tv_fast_path_may_inline(logic.data, 2));
    for (int i = 0; i < 10000; i++)
        tv_buffer_printf(&logic, "vlSelf->a ^ ");
    ck_assert(!tv_fast_path_may_inline(logic.data, 1));
    tv_buffer_free(&logic);
}

Suite *test_suite(void) {
    return SUITE_OF("fast path", generated_designs_agree, a_large_design_is_not_inlined);
}
