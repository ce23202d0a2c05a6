// SPDX-License-Identifier: MIT
#include "serial_terminal_bench.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "core/core.h"
#include "dut/design.h"
#include "dut/dut.h"
#include "suite.h"
#include "terminal/draw.h"

#include <math.h>
#include <stdlib.h>

enum { WIDTH = 640, HEIGHT = 480, LINE_CLOCKS = 800, FRAME_CLOCKS = LINE_CLOCKS * 525 };
enum { FRAME_BITS = 10, STOP_BIT = 0x100, PATIENCE = 10000000 };

static struct {
    tv_dut *dut;
    const tv_port *rx, *busy;
    tv_reference *reference;
    tv_buffer heard, answers;
    uint64_t clock;
    double bit_clocks, bit_end, next_sample;
    unsigned bits_heard, shifter, hash;
} line;

static void listen(double clock, bool level) {
    if (line.bits_heard == 0 && !level) {
        line.bits_heard = 1;
        line.next_sample = clock + 1.5 * line.bit_clocks - 0.5;
    }
    if (line.bits_heard == 0 || clock < line.next_sample)
        return;
    line.shifter = line.shifter >> 1 | (level ? STOP_BIT : 0);
    line.next_sample += line.bit_clocks;
    line.bits_heard = (line.bits_heard + 1) % FRAME_BITS;
    if (line.bits_heard > 0)
        return;
    if (!level)
        ck_abort_msg("the terminal sent a low stop bit");
    tv_buffer_append(&line.heard, &(uint8_t){line.shifter & 0xFF}, 1);
}

/* The probe gives tx in the place of pixel_data. */
static void run(tv_sample *samples, size_t count) {
    tv_dut_run(line.dut, samples, count);
    tv_sample always = TV_PIN_DATA;
    for (size_t i = 0; i < count; i++)
        always &= samples[i];
    for (size_t i = 0; i < count && (line.bits_heard > 0 || !always); i++)
        listen((double)(line.clock + i), samples[i] & TV_PIN_DATA);
    line.clock += count;
}

static void run_until(uint64_t clock) {
    static tv_sample samples[LINE_CLOCKS];
    while (line.clock < clock)
        run(samples, TV_MIN(clock - line.clock, TV_COUNT(samples)));
}

void line_hold(bool level, double bits) {
    tv_port_set(line.rx, level);
    line.bit_end = fmax(line.bit_end, (double)line.clock - 1) + bits * line.bit_clocks;
    run_until(ceil(line.bit_end));
}

void line_send(const void *bytes, size_t size) {
    tv_reference_write(line.reference, bytes, size, &line.answers);
    for (const uint8_t *byte = bytes; size-- > 0; byte++) {
        line.hash = line.hash * 33 + *byte + 1;
        for (int bit = 0; bit < FRAME_BITS; bit++)
            line_hold((STOP_BIT | *byte) << 1 >> bit & 1, 1);
    }
}

void line_repeat(const char *text, unsigned times) {
    while (times-- > 0)
        line_send(text, strlen(text));
}

unsigned line_drain(void) {
    const uint64_t start = line.clock;
    run_until(start + 8); // the last byte may still be in the receiver
    while (tv_port_get(line.busy) && line.clock < start + PATIENCE)
        run_until(line.clock + 4);
    if (tv_port_get(line.busy))
        ck_abort_msg("the terminal stays busy");
    return line.clock - start;
}

unsigned line_gauge(const char *name) {
    return tv_port_get(tv_dut_port(line.dut, name));
}

unsigned line_sent_hash(void) {
    return line.hash;
}

const char *line_heard(void) {
    line_drain();
    for (size_t before = SIZE_MAX; before != line.heard.size;) {
        before = line.heard.size;
        line_hold(true, 3 * FRAME_BITS);
    }
    return line.heard.size ? line.heard.data : "";
}

const char *line_answers(void) {
    return line.answers.size ? line.answers.data : "";
}

/* Returns the first sample in which the pin has the level. */
static tv_sample run_past(tv_sample pin, tv_sample level) {
    tv_sample sample = ~level;
    for (unsigned i = 0; i < FRAME_CLOCKS && (sample & pin) != level; i++)
        run(&sample, 1);
    return sample;
}

unsigned line_wrong_pixels(void) {
    static tv_font font;
    static tv_sample actual[LINE_CLOCKS], expected[WIDTH];
    tv_error error;
    const tv_font_options all = {.glyph_count = TV_FONT_MAX_GLYPHS};
    ck_assert_msg(tv_core_font(&tv_core_terminal, &all, &font, &error), "%s", error.message);
    tv_screen screen = {.mode = tv_modes[0], .font = &font};
    ck_assert_msg(tv_core_terminal.lay_out(&screen, &error), "%s", error.message);
    uint8_t *memory = tv_reference_draw(line.reference, &screen);

    line_drain();
    run_past(TV_PIN_VSYNC, 0);
    actual[0] = run_past(TV_PIN_ENABLE, TV_PIN_ENABLE);
    unsigned wrong = 0;
    for (unsigned y = 0; y < HEIGHT; y++) {
        run(actual + (y == 0), LINE_CLOCKS - (y == 0));
        tv_golden_console.render(&screen, memory, y, 0, WIDTH, expected);
        for (unsigned x = 0; x < WIDTH; x++)
            wrong += ((actual[x] ^ expected[x]) & TV_PIN_RGB) != 0;
    }
    free(memory);
    return wrong;
}

static tv_dut *open_design(unsigned baud, unsigned queue_bits) {
    static const char *const folders[] = {"rtl/common", "rtl/console", "rtl/terminal", "rtl/uart"};
    tv_error error;
    char *home = tv_home_path(""), *cache = tv_cache_path(), *library = NULL;
    tv_design design = {
        .top = "serial_terminal_bench",
        .clock = "clk",
        .probe = {NULL, "vsync", "pixel_en", "tx", "rgb[23:16]", "rgb[15:8]", "rgb[7:0]"}};
    tv_list_add(&design.sources, "%s/tb/unit/serial_terminal_bench.v", home);
    tv_list_add(&design.sources, "%s/rtl/vga_timing.v", home);
    for (size_t i = 0; i < TV_COUNT(folders); i++) {
        char *folder = tv_home_path(folders[i]);
        ck_assert_msg(tv_folder_list(folder, ".v", &design.sources, &error), "%s", error.message);
        free(folder);
    }
    tv_list_add(&design.parameters, "BAUD=%u", baud);
    tv_list_add(&design.parameters, "QUEUE_BITS=%u", queue_bits);
    ck_assert_msg(tv_design_build(&design, cache, &library, &error), "%s", error.message);
    static uint32_t power_ons;
    tv_dut *dut = tv_dut_open(library, test_seed() + power_ons++, &error);
    ck_assert_msg(dut, "%s", error.message);
    tv_design_free(&design);
    free(library);
    free(cache);
    free(home);
    return dut;
}

void line_reset(void) {
    tv_sample ignored[2];
    const tv_port *rst_n = tv_dut_port(line.dut, "rst_n");
    tv_port_set(line.rx, 1);
    tv_port_set(rst_n, 0);
    tv_dut_run(line.dut, ignored, TV_COUNT(ignored));
    tv_port_set(rst_n, 1);
    if (line.reference)
        tv_reference_free(line.reference);
    line.reference = tv_reference_create(false);
    line.hash = line.bits_heard = line.heard.size = line.answers.size = 0;
    line_drain();
}

void line_start(unsigned baud, unsigned queue_bits, double pace) {
    if (line.dut)
        tv_dut_close(line.dut);
    line.dut = open_design(baud, queue_bits);
    line.rx = tv_dut_port(line.dut, "rx");
    line.busy = tv_dut_port(line.dut, "busy");
    line.bit_clocks = LINE_HZ / (baud * pace);
    line_reset();
}
