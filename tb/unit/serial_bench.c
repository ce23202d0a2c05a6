// SPDX-License-Identifier: MIT
#include "serial_bench.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "dut/design.h"
#include "suite.h"

#include <stdlib.h>

enum { STOP_BIT = 0x100 };

serial_bench bench;

/* Sets `arriving` to what becomes of a byte, each with its stop bit. Returns how many. */
static int endanger(hazard *hazard, uint8_t byte, unsigned arriving[2]) {
    arriving[0] = arriving[1] = STOP_BIT | byte;
    const bool is_victim = hazard->count++ == hazard->victim;
    if (!is_victim && (!hazard->one_in || tv_random_below(&bench.random, hazard->one_in)))
        return 1;
    switch (is_victim ? hazard->harm : tv_random_below(&bench.random, HARMS)) {
    case LOSE: return 0;
    case DOUBLE: return 2;
    case FLIP_BIT: arriving[0] ^= 1U << tv_random_below(&bench.random, 8); break;
    case TO_FLAG: arriving[0] = STOP_BIT | 0x7E; break;
    case TO_ESCAPE: arriving[0] = STOP_BIT | 0x7D; break;
    default: arriving[0] = byte;
    }
    return 1;
}

static void listen(bool level) {
    if (bench.bits_heard == 0 && !level) {
        bench.bits_heard = 1;
        bench.next_sample = bench.clock + 1.5 * bench.bit_clocks - 0.5;
    }
    if (bench.bits_heard == 0 || bench.clock < bench.next_sample)
        return;
    bench.shifter = bench.shifter >> 1 | (level ? STOP_BIT : 0);
    bench.next_sample += bench.bit_clocks;
    bench.bits_heard = (bench.bits_heard + 1) % 10;
    if (bench.bits_heard > 0)
        return;
    if (!level)
        ck_abort_msg("the bridge sent a low stop bit");
    unsigned arriving[2];
    const int count = endanger(&bench.in, bench.shifter & 0xFF, arriving);
    for (int i = 0; i < count; i++)
        tv_buffer_append(&bench.heard, &(uint8_t){arriving[i] & 0xFF}, 1);
}

static void tick(void) {
    tv_sample sample = 0;
    tv_dut_run(bench.dut, &sample, 1);
    bench.clock++;
    listen(tv_port_get(bench.tx));
    if (!tv_port_get(bench.we))
        return;
    const unsigned address = tv_port_get(bench.address);
    bench.memory[address] = tv_port_get(bench.data);
    bench.writes++;
    bench.lowest = TV_MIN(bench.lowest, address);
    bench.highest = TV_MAX(bench.highest, address);
}

void bench_hold(bool level, double bits) {
    tv_port_set(bench.rx, level);
    if (bench.bit_end < bench.clock - 1) // after a rest, start anywhere between two edges
        bench.bit_end = bench.clock - tv_random_below(&bench.random, 100) / 100.0;
    for (bench.bit_end += bits * bench.bit_clocks; bench.clock < bench.bit_end;)
        tick();
}

static bool send_bytes(tv_serial_line *line, const void *bytes, size_t size, tv_error *error) {
    (void)line, (void)error;
    for (size_t i = 0; i < size; i++) {
        unsigned arriving[2];
        const int count = endanger(&bench.out, ((const uint8_t *)bytes)[i], arriving);
        for (int bit = 0; bit < 10 * count; bit++)
            bench_hold(arriving[bit / 10] << 1 >> bit % 10 & 1, 1);
    }
    tv_port_set(bench.rx, 1);
    return true;
}

static bool receive_byte(tv_serial_line *line, double *seconds, int *byte, tv_error *error) {
    (void)line, (void)error;
    while (bench.taken == bench.heard.size && *seconds > 0) {
        tick();
        *seconds -= 1.0 / BENCH_HZ;
    }
    *byte = bench.taken < bench.heard.size ? (uint8_t)bench.heard.data[bench.taken++] : -1;
    return true;
}

static void pause_for(tv_serial_line *line, double seconds) {
    (void)line;
    bench.paused += seconds;
}

static tv_dut *open_design(unsigned baud) {
    static char *library;
    static unsigned library_baud;
    tv_error error;
    if (baud != library_baud) {
        char *home = tv_home_path("");
        char *folder = tv_home_path("rtl/uart");
        char *cache = tv_cache_path();
        tv_design design = {.top = "serial_bench", .clock = "clk"};
        tv_list_add(&design.sources, "%s/tb/unit/serial_bench.v", home);
        tv_list_add(&design.sources, "%s/rtl/text_vram.v", home);
        tv_list_add(&design.parameters, "BAUD=%u", baud);
        free(library);
        ck_assert_msg(tv_folder_list(folder, ".v", &design.sources, &error) &&
                          tv_design_build(&design, cache, &library, &error),
                      "%s", error.message);
        library_baud = baud;
        tv_design_free(&design);
        free(cache);
        free(folder);
        free(home);
    }
    static uint32_t power_ons;
    tv_dut *dut = tv_dut_open(library, test_seed() + power_ons++, &error);
    ck_assert_msg(dut, "%s", error.message);
    return dut;
}

void bench_watch_writes(void) {
    bench.writes = bench.highest = 0;
    bench.lowest = BENCH_ADDRESSES;
}

void bench_start(unsigned baud, double pace) {
    if (bench.dut)
        tv_dut_close(bench.dut);
    tv_buffer_free(&bench.heard);
    tv_dut *dut = open_design(baud);
    bench = (serial_bench){
        .line = {"bench", baud, 2000.0 / baud, send_bytes, receive_byte, pause_for},
        .out.victim = -1,
        .in.victim = -1,
        .random = {test_seed()},
        .bit_clocks = BENCH_HZ / (baud * pace),
        .dut = dut,
        .rx = tv_dut_port(dut, "rx"),
        .tx = tv_dut_port(dut, "tx"),
        .error = tv_dut_port(dut, "error"),
        .we = tv_dut_port(dut, "cpu_we"),
        .address = tv_dut_port(dut, "cpu_addr"),
        .data = tv_dut_port(dut, "cpu_wdata"),
    };
    bench_watch_writes();
    bench_hold(true, 1);
    tv_port_set(tv_dut_port(dut, "rst_n"), 1);
    bench_hold(true, 1);
}
