// SPDX-License-Identifier: MIT
// Both ends of a UART's line, as stimuli. Each must last as long as the timeline runs.
#ifndef TV_INPUT_UART_H
#define TV_INPUT_UART_H

#include "base/buffer.h"
#include "engine/timeline.h"
#include "input/pins.h"

typedef struct {
    double bit_ps;
    uint8_t data_bits, stop_bits;
    char parity; // N, E or O
} tv_uart_format;

/* From the start bit to the end of the stop bits. */
double tv_uart_byte_ps(const tv_uart_format *format);

/* The levels of the line for a byte, the start bit in bit 0. */
unsigned tv_uart_frame(const tv_uart_format *format, unsigned byte);

/* Runs the timeline until the last stop bit has ended. The line must be high before. */
void tv_uart_send(tv_timeline *timeline, const tv_pins *pin, const tv_uart_format *format,
                  const tv_buffer *bytes);

/* Set the first two fields and zero the rest. Release `bytes`. */
typedef struct {
    tv_pins pin;
    tv_uart_format format;

    tv_buffer bytes; // with those that had an error
    size_t framing_errors, parity_errors;
    uint64_t edge_ps; // the last; 0 before any

    bool level, in_byte;
    unsigned looks, bits; // since the start bit began
    uint64_t start_ps;
    uint64_t shortest_ps, lows_ps[32]; // of the pulses between two edges
    size_t low_count;
} tv_uart_listener;

void tv_uart_listen(tv_uart_listener *listener, tv_timeline *timeline);

/* Forgets the bytes and errors so far, but not a byte that is on its way. */
void tv_uart_forget(tv_uart_listener *listener);

/* Drops that byte too. */
void tv_uart_restart(tv_uart_listener *listener);

/* The length of a bit as the edges since then suggest it, or 0. */
double tv_uart_seen_bit_ps(const tv_uart_listener *listener);

#endif
