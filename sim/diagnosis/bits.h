// SPDX-License-Identifier: MIT
// What can go wrong with the bits of a number: one slip, or any rewiring of a byte.
#ifndef TV_DIAGNOSIS_BITS_H
#define TV_DIAGNOSIS_BITS_H

#include "base/buffer.h"

#include <stdint.h>

typedef struct {
    enum { TV_CUT, TV_STUCK_LOW, TV_STUCK_HIGH, TV_INVERTED, TV_SWAPPED } kind;
    unsigned bit, other; // a cut keeps the bits below `bit`
} tv_slip;

/* Gives slip number `index` of those that `bits` bits can have, or false past the last. */
bool tv_slip_at(unsigned index, unsigned bits, tv_slip *slip);
uint32_t tv_slip_apply(tv_slip slip, uint32_t value);

/* Appends "bit 3 of `what` is stuck at 0", or the like. */
void tv_slip_describe(tv_slip slip, const char *what, tv_buffer *text);

/* The bits that it takes to count from 0 to count - 1. */
unsigned tv_bits_for(uint32_t count);

/* For each bit of an output byte, the bits of a 24-bit input that it has always equalled, and
 * always opposed. Input bit 24 stands for a constant 1. */
typedef struct {
    uint32_t same[8], opposite[8];
} tv_wiring;

tv_wiring tv_wiring_unknown(void);

/* Returns false once no wiring gives every output that was seen. */
bool tv_wiring_observe(tv_wiring *wiring, uint32_t input, uint8_t output);

/* Whether the output can be byte `byte` of the input, unchanged. */
bool tv_wiring_is_straight(const tv_wiring *wiring, unsigned byte);

/* The same for all three bytes of a colour. */
bool tv_wirings_are_straight(const tv_wiring wirings[3]);

/* Whether black comes out of a wiring that is not straight as something else. */
bool tv_wirings_light_black(const tv_wiring wirings[3]);

/* Appends the simplest account of an output that should be byte `byte`. `names` has a name for
 * each input byte in use, lowest first, and NULL for the others. */
void tv_wiring_describe(const tv_wiring *wiring, unsigned byte, const char *const names[3],
                        tv_buffer *text);

#endif
