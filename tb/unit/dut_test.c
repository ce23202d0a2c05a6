// SPDX-License-Identifier: MIT
// Builds small designs with the real tools, from a folder whose name would upset a shell or make.
#include "scratch.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/process.h"
#include "base/random.h"
#include "dut/dut.h"
#include "dut/ports.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static tv_error error;
static tv_design design;
static char *cache, *library;
static char folder[] = "/tmp/dut's \"$test\" XXXXXX";

static void leave(void) {
    tv_folder_remove(folder);
}

/* The cache is beside the program, so that Verilator's runtime is compiled only once. */
static void begin(const char *source) {
    cache = tv_build_path("dut's \"cache\"");
    ck_assert(mkdtemp(folder) && chdir(folder) == 0 && atexit(leave) == 0);
    design = (tv_design){.top = "top", .clock = "clk", .probe = {.blue = "q"}};
    tv_list_add(&design.sources, "%s/my top.v", folder);
    write_text(design.sources.items[0], source);
}

static bool build(void) {
    free(library);
    return tv_design_build(&design, cache, &library, &error);
}

static tv_dut *open_seeded(uint32_t seed) {
    ck_assert_msg(build(), "%s", error.message);
    tv_dut *dut = tv_dut_open(library, seed, &error);
    ck_assert_msg(dut, "%s", error.message);
    return dut;
}

static void set(tv_dut *dut, const char *port, uint64_t value) {
    tv_port_set(tv_dut_port(dut, port), value);
}

static tv_sample step(tv_dut *dut) {
    tv_sample sample = 0;
    tv_dut_run(dut, &sample, 1);
    return sample;
}

static tv_sample first_sample(uint32_t seed) {
    tv_dut *dut = open_seeded(seed);
    const tv_sample sample = step(dut);
    tv_dut_close(dut);
    return sample;
}

#define TOP(body) "module top (input clk, input d, output reg [7:0] q = 0);\n" body "\nendmodule\n"
#define COUNTER TOP("always @(posedge clk) q <= #1 q + 1 + d;")

START_TEST(ports_and_probe) {
    begin("module top (input clk, input [39:0] wide, input [11:0] delete, input [8:1] a__b,\n"
          "            input [99:0] huge, output [39:0] echo, output [8:1] q);\n"
          "assign echo = wide + delete + |huge; assign q = a__b;\nendmodule\n");
    design.probe = (tv_probe){.hsync = "q[1]",
                              .vsync = "q[2]",
                              .data = "echo[39]",
                              .red = "q[8:6]",
                              .green = "{ q[1], q[3:2], q[8] }",
                              .blue = "delete"};
    tv_dut *dut = open_seeded(1);
    ck_assert_uint_eq(step(dut), 0);
    set(dut, "wide", 0xFF8000000001);
    set(dut, "delete", 0xABC);
    set(dut, "a__b", 0xA5);
    tv_dut_settle(dut);
    ck_assert_uint_eq(tv_port_get(tv_dut_port(dut, "echo")), 0x8000000ABD);
    ck_assert_uint_eq(tv_port_width(tv_dut_port(dut, "echo")), 40);
    ck_assert_uint_eq(tv_dut_sample(dut), TV_PIN_HSYNC | TV_PIN_DATA | 0xB6DDAB);
    ck_assert_ptr_null(tv_dut_port(dut, "absent"));
    tv_dut_close(dut);
}

START_TEST(bad_probes_are_explained) {
    static const char *const cases[][2] = {
        {"hs", "hsync 'hs': no port is named 'hs'; the ports are: clk q[8:1]"},
        {"q", "must be one bit, not 8"},
        {"q[9]", "the bits of q are [8:1]"},
        {"q[0]", "the bits of q are [8:1]"},
        {"q[2:3]", "the bits of q are [8:1]"},
        {"{q,q,q,q,q}", "more than 32 bits"},
        {"q[", "expected a port"},
        {"{clk", "expected a port"},
        {"clk clk", "expected a port"},
        {"", "expected a port"},
    };
    tv_ports ports = {0};
    tv_ports_parse("VL_IN8(&clk,0,0);\nVL_OUT8(&q,8,1);\nVL_INW(&big,99,0,4);\n", &ports);
    for (size_t i = 0; i < TV_COUNT(cases); i++) {
        tv_buffer code = {0};
        ck_assert(!tv_probe_compile(&(tv_probe){.hsync = cases[i][0]}, &ports, &code, &error));
        assert_contains(error.message, cases[i][1]);
        tv_buffer_free(&code);
    }
    free(ports.items);
}

static void assert_refused(const char *message) {
    ck_assert(!build());
    assert_contains(error.message, message);
}

START_TEST(bad_designs_are_explained) {
    begin(COUNTER);
    design.clock = "clock";
    assert_refused("top: clock 'clock': no port is named 'clock'; the ports are: clk d q[7:0]");
    design.clock = "q";
    assert_refused("must be an input of one bit");
    write_text("my top.v", TOP("wire wire;"));
    assert_refused("/my top.v:2:6: syntax error");
    tv_list_add(&design.sources, "absent.v");
    assert_refused("absent.v: cannot read");
    setenv("PATH", folder, 1);
    assert_refused("verilator is not installed: run scripts/setup");
    tv_list_add(&design.data_files, "font.hex");
    assert_refused("font.hex: cannot read");
}

static ino_t library_inode(void) {
    struct stat status;
    ck_assert(stat(library, &status) == 0);
    return status.st_ino;
}

START_TEST(cache_follows_every_input) {
    begin("`include \"step.vh\"\n" TOP("parameter P = 0; always @(posedge clk) q <= `STEP + P;"));
    write_text("step.vh", "`define STEP 1\n");
    ck_assert_uint_eq(first_sample(1), 1);
    const ino_t first = library_inode();
    ck_assert(build() && library_inode() == first);

    write_text("step.vh", "`define STEP 2\n");
    ck_assert_uint_eq(first_sample(1), 2);
    tv_list_add(&design.parameters, "P=16");
    ck_assert_uint_eq(first_sample(1), 18);
    design.probe = (tv_probe){.green = "q"};
    ck_assert_uint_eq(first_sample(1), 18 << 8);
    write_text("my top.v", TOP("parameter P = 0; always @(posedge clk) q <= P;"));
    ck_assert_uint_eq(first_sample(1), 16 << 8);
}

START_TEST(reads_a_data_file_by_parameter) {
    begin(TOP("parameter F = \"\"; reg [7:0] rom [0:0]; initial $readmemh(F, rom);\n"
              "always @(posedge clk) q <= rom[0];"));
    write_text("it's a rom.hex", "5A\n");
    tv_list_add(&design.parameters, "F=\"it's a rom.hex\"");
    ck_assert_uint_eq(first_sample(1), 0x5A);
}

START_TEST(seed_sets_the_power_on_state) {
    begin(
        "module top (input clk, output reg [23:0] q);\nalways @(posedge clk) q <= ~q;\nendmodule");
    design.probe = (tv_probe){.red = "q[23:16]", .green = "q[15:8]", .blue = "q[7:0]"};
    ck_assert_uint_eq(first_sample(0), first_sample(0));
    ck_assert_uint_eq(first_sample(7), first_sample(7));
    ck_assert_uint_ne(first_sample(0), first_sample(1));
}

static void assert_halts(tv_dut *dut, const char *why) {
    tv_sample samples[6];
    tv_dut_run(dut, samples, 6);
    ck_assert_ptr_nonnull(tv_dut_halted(dut));
    assert_contains(tv_dut_halted(dut), why);
    ck_assert_uint_eq(samples[1], 2);
    ck_assert_uint_eq(samples[5], samples[3]);
    ck_assert_uint_eq(step(dut), samples[5]);
    tv_dut_close(dut);
}

START_TEST(halts_without_exiting) {
    begin(TOP("always @(posedge clk) begin q <= q + 1; if (q == 3 && d) $stop;\n"
              "if (q == 3) $finish; end"));
    tv_dut *finishing = open_seeded(1);
    tv_dut *stopping = open_seeded(1);
    set(stopping, "d", 1);
    assert_halts(finishing, "/my top.v:3: $finish");
    ck_assert_ptr_null(tv_dut_halted(stopping));
    assert_halts(stopping, "/my top.v:2: $stop");

    write_text("my top.v", TOP("wire ring = q == 3 && !ring; reg seen;\n"
                               "always @(posedge clk) begin q <= q + 1 + seen; seen <= ring; end\n"
                               "initial seen = 0;"));
    assert_halts(open_seeded(1), "did not converge");
}

/* The fast path would get each of these wrong. Both ways into the scheduler must agree. */
START_TEST(other_clocking_takes_the_scheduler) {
    static const struct {
        const char *source;
        tv_sample fourth;
    } cases[] = {
        {TOP("always @(negedge clk) q <= q + 1;"), 3},
        {TOP("reg half = 0; always @(posedge clk) half <= !half;\n"
             "always @(posedge half) q <= q + 1;"),
         2},
        {TOP("reg [3:0] n = 0; always @(posedge clk) n <= n + 1; always @* if (!clk) q = n;"), 3},
    };
    begin("");
    for (size_t i = 0; i < 2 * TV_COUNT(cases); i++) {
        setenv("TVRAM_PUBLIC_API", i % 2 ? "1" : "0", 1);
        write_text("my top.v", cases[i / 2].source);
        tv_dut *dut = open_seeded(1);
        tv_sample samples[4];
        tv_dut_run(dut, samples, 4);
        ck_assert_uint_eq(samples[3], cases[i / 2].fourth);
        ck_assert(!tv_dut_is_fast(dut));
        tv_dut_close(dut);
    }
}

static void use_main_core(void) {
    tv_design_free(&design);
    design = (tv_design){
        .top = "text_vram_top",
        .clock = "pixel_clk",
        .probe = {"hsync", "vsync", "pixel_en", "pixel_data", "pixel_r", "pixel_g", "pixel_b"}};
    char *rtl = tv_home_path("rtl");
    ck_assert(tv_folder_list(rtl, ".v", &design.sources, &error));
    free(rtl);
}

/* Wiggles the inputs, settling or not, then gives some clocks. Returns how many. */
static size_t stimulate(tv_dut *dut, tv_random *random, tv_sample samples[static 256]) {
    set(dut, "rst_n", tv_random_below(random, 8000) != 0);
    set(dut, "cpu_we", tv_random_next(random));
    set(dut, "cpu_addr", tv_random_below(random, 20000));
    set(dut, "cpu_wdata", tv_random_next(random));
    set(dut, "cpu_clk", tv_random_next(random));
    if (tv_random_below(random, 8) == 0)
        set(dut, "pixel_clk", tv_random_next(random));
    if (tv_random_below(random, 2))
        tv_dut_settle(dut);
    const size_t count = tv_random_below(random, tv_random_below(random, 2) ? 3 : 256);
    tv_dut_run(dut, samples, count);
    samples[count] = tv_dut_sample(dut) ^ (tv_sample)tv_port_get(tv_dut_port(dut, "cpu_rdata"));
    return count;
}

START_TEST(fast_path_equals_public_api) {
    printf("seed %u\n", test_seed());
    begin("");
    use_main_core();
    unsetenv("TVRAM_PUBLIC_API");
    tv_dut *fast = open_seeded(test_seed());
    setenv("TVRAM_PUBLIC_API", "1", 1);
    tv_dut *plain = open_seeded(test_seed());
    ck_assert(!tv_dut_is_fast(plain));

    tv_random for_fast = {test_seed()};
    tv_random for_plain = for_fast;
    tv_sample seen = 0;
    for (int round = 0; round < 40000; round++) {
        tv_sample actual[256];
        tv_sample expected[256];
        const size_t count = stimulate(fast, &for_fast, actual);
        stimulate(plain, &for_plain, expected);
        if (memcmp(actual, expected, (count + 1) * sizeof *actual) != 0)
            ck_abort_msg("the samples differ in round %d", round);
        seen |= actual[0];
    }
    ck_assert_uint_eq(seen, 0x0FFFFFFF);
    tv_dut_close(plain);
    tv_dut_close(fast);
}

/* On a Verilator that is new to us, this alone may fail: the design then merely runs slower. */
START_TEST(main_core_takes_the_fast_path) {
    begin("");
    use_main_core();
    unsetenv("TVRAM_PUBLIC_API");
    tv_dut *dut = open_seeded(1);
    ck_assert(tv_dut_is_fast(dut));
    tv_dut_close(dut);
}

/* Verilator 5.048 forgets its FST writer as it closes the file. */
const char *__lsan_default_suppressions(void) { // NOLINT(bugprone-reserved-identifier,cert-dcl*)
    return "leak:VerilatedFst::open\nleak:fst::\n";
}

START_TEST(trace_is_in_picoseconds) {
    begin("`timescale 1us / 1ns\n" COUNTER);
    tv_dut *dut = open_seeded(1);
    ck_assert(!tv_dut_trace_open(dut, "wave.fst", &error));
    assert_contains(error.message, "built without tracing");
    tv_dut_close(dut);

    design.trace = true;
    dut = open_seeded(1);
    ck_assert(!tv_dut_trace_open(dut, "my top.v/wave.fst", &error));
    ck_assert_msg(tv_dut_trace_open(dut, "wave.fst", &error), "%s", error.message);
    for (uint64_t clock = 1; clock <= 3; clock++) {
        step(dut);
        tv_dut_trace_dump(dut, clock * 39722);
    }
    tv_dut_close(dut);

    tv_buffer vcd = {0};
    ck_assert_msg(tv_process_run((char *[]){"fst2vcd", "wave.fst", NULL}, &vcd, &error), "%s",
                  error.message);
    assert_contains(vcd.data, "$timescale\n\t1ps");
    assert_contains(vcd.data, "#119166\nb00000011 ");
    tv_buffer_free(&vcd);
}

START_TEST(process_keeps_arguments_and_output) {
    tv_buffer output = {0};
    char *script = "printf %s \"$0\"; echo ' late' >&2; exit 3";
    ck_assert(!tv_process_run((char *[]){"sh", "-c", script, "$(a) 'b'", NULL}, &output, &error));
    ck_assert_str_eq(output.data, "$(a) 'b' late\n");
    ck_assert_str_eq(error.message, "sh failed with status 3:\n$(a) 'b' late\n");
    ck_assert(!tv_process_run((char *[]){"tvram-absent", NULL}, NULL, &error));
    ck_assert_str_eq(error.message, "tvram-absent is not installed: run scripts/setup");
    tv_buffer_free(&output);
}

START_TEST(power_on_looks_in_its_folder) {
    begin(TOP("reg [7:0] m[0:1];\n"
              "initial begin $system(\"echo 2A 2B >made\"); $readmemh(\"rom\", m, 0, 1); end\n"
              "always @(posedge clk) q <= m[1];"));
    static const char *const contents[] = {NULL, "11\n", "11 qq\n", "11 22\n"};
    static const tv_error_cause causes[] = {TV_ERROR_NO_DATA_FILE, TV_ERROR_BAD_DATA_FILE,
                                            TV_ERROR_BAD_DATA_FILE};
    ck_assert(mkdir("it's", 0700) == 0);
    for (size_t i = 0; i < TV_COUNT(contents); i++) {
        if (contents[i])
            write_text("it's/rom", contents[i]);
        tv_dut *dut = open_seeded(1);
        ck_assert(tv_dut_power_on(dut, "it's", &error) == (i == TV_COUNT(causes)));
        if (i < TV_COUNT(causes))
            ck_assert(error.cause == causes[i] && strcmp(error.subject, "rom") == 0);
        else
            ck_assert_uint_eq(step(dut), 0x22);
        tv_dut_close(dut);
    }
    ck_assert(tv_file_exists("it's/made") && !tv_file_exists("made"));
}

START_TEST(a_muted_design_prints_nothing) {
    begin(TOP("initial begin $display(\"a\"); $fdisplay(32'h80000001, \"b\"); $fflush;\n"
              "$system(\"echo c\"); end"));
    tv_dut *duts[] = {open_seeded(1), open_seeded(1)};
    ck_assert(freopen("printed", "a", stdout) && setvbuf(stdout, NULL, _IONBF, 0) == 0);
    tv_dut_mute(duts[0]);
    for (size_t i = 0; i < TV_COUNT(duts); i++) {
        step(duts[i]);
        tv_dut_close(duts[i]);
    }
    tv_buffer printed = {0};
    ck_assert(tv_file_read("printed", 1, &printed, &error));
    ck_assert_str_eq(printed.data, "a\nb\nc\n");
    tv_buffer_free(&printed);
}

START_TEST(another_model_leaves_random_values_alone) {
    begin(TOP("always @(posedge clk) q <= $random;"));
    tv_sample alone[8];
    tv_dut *dut = open_seeded(1);
    tv_dut_run(dut, alone, TV_COUNT(alone));
    tv_dut_close(dut);
    dut = open_seeded(1);
    for (size_t i = 0; i < TV_COUNT(alone); i++) {
        ck_assert_uint_eq(step(dut), alone[i]);
        first_sample(2);
    }
    tv_dut_close(dut);
}

Suite *test_suite(void) {
    return SUITE_OF("dut", ports_and_probe, bad_probes_are_explained, bad_designs_are_explained,
                    cache_follows_every_input, reads_a_data_file_by_parameter,
                    seed_sets_the_power_on_state, halts_without_exiting,
                    other_clocking_takes_the_scheduler, fast_path_equals_public_api,
                    main_core_takes_the_fast_path, trace_is_in_picoseconds,
                    process_keeps_arguments_and_output, power_on_looks_in_its_folder,
                    a_muted_design_prints_nothing, another_model_leaves_random_values_alone);
}
