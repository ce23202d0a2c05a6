// SPDX-License-Identifier: MIT
// serial_bench.v behind a serial line that runs in simulated time, and can do damage.
#ifndef TV_UNIT_SERIAL_BENCH_H
#define TV_UNIT_SERIAL_BENCH_H

#include "base/buffer.h"
#include "base/random.h"
#include "dut/dut.h"
#include "serial/line.h"

enum { BENCH_HZ = 27000000, BENCH_BYTES = 4 * 12 * 7, BENCH_ADDRESSES = 512 };

typedef enum { LOSE, DOUBLE, FLIP_BIT, TO_FLAG, TO_ESCAPE, LOW_STOP_BIT, HARMS } harm;

/* What happens to the bytes that go one way. */
typedef struct {
    long count;  // so far
    long victim; // the number of the byte to harm, or -1
    harm harm;
    unsigned one_in; // harms others at random, unless 0
} hazard;

typedef struct {
    tv_serial_line line;
    hazard out, in;
    tv_random random;
    double bit_clocks; // of our end
    double paused;     // seconds

    uint8_t memory[BENCH_ADDRESSES]; // as written on the CPU port
    unsigned writes, lowest, highest;
    tv_buffer heard;
    size_t taken;

    tv_dut *dut;
    const tv_port *rx, *tx, *error, *we, *address, *data;
    double clock, bit_end, next_sample;
    unsigned bits_heard, shifter;
} serial_bench;

extern serial_bench bench;

/* Powers a fresh bridge on. Our end runs at `pace` times its baud rate. */
void bench_start(unsigned baud, double pace);

/* Holds the bridge's input at a level for some bit times. */
void bench_hold(bool level, double bits);

/* Forgets the writes that were counted. */
void bench_watch_writes(void);

#endif
