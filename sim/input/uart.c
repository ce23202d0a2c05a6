// SPDX-License-Identifier: MIT
#include "input/uart.h"

#include "base/memory.h"

#include <math.h>

enum { LOOKS_PER_BIT = 16, MOST_KEPT = 1 << 20 };

static unsigned bits_before_stop(const tv_uart_format *format) {
    return 1U + format->data_bits + (format->parity != 'N');
}

double tv_uart_byte_ps(const tv_uart_format *format) {
    return format->bit_ps * (bits_before_stop(format) + format->stop_bits);
}

unsigned tv_uart_frame(const tv_uart_format *format, unsigned byte) {
    const unsigned parity = (unsigned)__builtin_parity(byte) ^ (format->parity == 'O');
    return byte << 1 | parity << (1 + format->data_bits) | ~0U << bits_before_stop(format);
}

void tv_uart_send(tv_timeline *timeline, const tv_pins *pin, const tv_uart_format *format,
                  const tv_buffer *bytes) {
    const uint64_t start_ps = timeline->now_ps;
    double sent = 0;
    for (size_t i = 0; i < bytes->size && !timeline->has_stopped; i++) {
        const unsigned frame = tv_uart_frame(format, (uint8_t)bytes->data[i]);
        for (unsigned bit = 0; bit < bits_before_stop(format) + format->stop_bits; bit++) {
            tv_pins_set(pin, frame >> bit & 1);
            tv_timeline_settle(timeline);
            tv_timeline_run_until(timeline, start_ps + (uint64_t)(++sent * format->bit_ps));
        }
    }
}

static void note_edge(tv_uart_listener *listener, uint64_t now_ps) {
    const uint64_t pulse_ps = now_ps - listener->edge_ps;
    if (listener->edge_ps) {
        if (!listener->shortest_ps || pulse_ps < listener->shortest_ps)
            listener->shortest_ps = pulse_ps;
        if (!listener->level && listener->low_count < TV_COUNT(listener->lows_ps))
            listener->lows_ps[listener->low_count++] = pulse_ps;
    }
    listener->edge_ps = now_ps;
}

/* As a real receiver does, it looks at the first stop bit alone. */
static void take_bit(tv_uart_listener *listener, unsigned bit, bool level) {
    const tv_uart_format *format = &listener->format;
    listener->bits |= (unsigned)level << bit;
    listener->in_byte = bit == 0 ? !level : bit < bits_before_stop(format);
    if (bit < bits_before_stop(format) || listener->bytes.size == MOST_KEPT)
        return;
    const uint8_t byte = (uint8_t)(listener->bits >> 1 & 0xFFU >> (8 - format->data_bits));
    const unsigned wrong = (listener->bits ^ tv_uart_frame(format, byte)) & ((1U << bit) - 1);
    listener->framing_errors += !level;
    listener->parity_errors += wrong != 0;
    tv_buffer_append(&listener->bytes, &byte, 1);
}

static uint64_t look(void *context, tv_timeline *timeline) {
    tv_uart_listener *listener = context;
    const bool level = tv_pins_get(&listener->pin);
    const double look_ps = listener->format.bit_ps / LOOKS_PER_BIT;
    if (!listener->in_byte) {
        listener->in_byte = listener->level && !level;
        listener->start_ps = timeline->now_ps;
        listener->looks = listener->bits = 0;
    }
    if (level != listener->level && (listener->edge_ps || !level))
        note_edge(listener, timeline->now_ps);
    listener->level = level;
    if (listener->in_byte && listener->looks % LOOKS_PER_BIT == LOOKS_PER_BIT / 2)
        take_bit(listener, listener->looks / LOOKS_PER_BIT, level);
    return listener->start_ps + (uint64_t)ceil(++listener->looks * look_ps);
}

void tv_uart_restart(tv_uart_listener *listener) {
    listener->level = tv_pins_get(&listener->pin);
    listener->in_byte = false;
    listener->edge_ps = 0;
}

void tv_uart_listen(tv_uart_listener *listener, tv_timeline *timeline) {
    tv_uart_restart(listener);
    tv_timeline_add_stimulus(timeline, (tv_stimulus){look, listener, timeline->now_ps + 1});
}

void tv_uart_forget(tv_uart_listener *listener) {
    listener->bytes.size = listener->framing_errors = listener->parity_errors = 0;
    listener->shortest_ps = listener->low_count = 0;
}

/* The shortest pulse is roughly one bit. Low pulses, unlike high ones, are whole bits long. */
double tv_uart_seen_bit_ps(const tv_uart_listener *listener) {
    const double rough_ps =
        (double)listener->shortest_ps + listener->format.bit_ps / LOOKS_PER_BIT / 2;
    double total_ps = 0;
    double bits = 0;
    for (size_t i = 0; i < listener->low_count; i++) {
        total_ps += (double)listener->lows_ps[i];
        bits += fmax(1, round((double)listener->lows_ps[i] / rough_ps));
    }
    return bits > 0 ? total_ps / bits : 0;
}
