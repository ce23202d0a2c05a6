// SPDX-License-Identifier: MIT
// serial_terminal_bench.v at the far end of a serial line, with the reference beside it.
#ifndef TV_UNIT_SERIAL_TERMINAL_BENCH_H
#define TV_UNIT_SERIAL_TERMINAL_BENCH_H

#include "base/buffer.h"

#include <stdint.h>

enum { LINE_HZ = 27000000 };
enum { FRAMING_ERROR = 1, OVERRUN = 2, REPLY_LOST = 4 };

/* Powers a fresh terminal on. Our end sends and listens at `pace` times its baud rate. */
void line_start(unsigned baud, unsigned queue_bits, double pace);
void line_reset(void);

/* Sends frames back to back, also from one call to the next. The reference gets the bytes too. */
void line_send(const void *bytes, size_t size);
void line_repeat(const char *text, unsigned times);

/* Holds rx at a level for some bit times. */
void line_hold(bool level, double bits);

/* Rests until every byte has had its effect. Returns the clocks that this took. */
unsigned line_drain(void);

/* A gauge of the bench, by its port's name. */
unsigned line_gauge(const char *name);

/* What the gauge "taken_hash" should read. It shows a lost byte that the screen has forgotten. */
unsigned line_sent_hash(void);

/* What came on tx once it has gone quiet, and what the reference answered. */
const char *line_heard(void);
const char *line_answers(void);

/* Of the next whole frame, against the reference's screen through the console's golden renderer. */
unsigned line_wrong_pixels(void);

#endif
