// SPDX-License-Identifier: MIT
#include "diagnosis/bits.h"

enum { ONE = 24 };

bool tv_slip_at(unsigned index, unsigned bits, tv_slip *slip) {
    if (index < TV_SWAPPED * bits) {
        *slip = (tv_slip){index / bits, bits - 1 - index % bits, 0};
        return true;
    }
    index -= TV_SWAPPED * bits;
    for (unsigned other = 1; other < bits; index -= other++) {
        if (index < other) {
            *slip = (tv_slip){TV_SWAPPED, index, other};
            return true;
        }
    }
    return false;
}

uint32_t tv_slip_apply(tv_slip slip, uint32_t value) {
    const uint32_t mask = 1U << slip.bit;
    switch (slip.kind) {
    case TV_CUT: return value & (mask - 1);
    case TV_STUCK_LOW: return value & ~mask;
    case TV_STUCK_HIGH: return value | mask;
    case TV_INVERTED: return value ^ mask;
    case TV_SWAPPED: break;
    }
    const bool differ = (value >> slip.bit ^ value >> slip.other) & 1;
    return differ ? value ^ mask ^ 1U << slip.other : value;
}

void tv_slip_describe(tv_slip slip, const char *what, tv_buffer *text) {
    static const char *const states[] = {
        [TV_STUCK_LOW] = "stuck at 0", [TV_STUCK_HIGH] = "stuck at 1", [TV_INVERTED] = "inverted"};
    if (slip.kind == TV_CUT)
        tv_buffer_printf(text, "%s loses bit %u and up, so it wraps at %u", what, slip.bit,
                         1U << slip.bit);
    else if (slip.kind == TV_SWAPPED)
        tv_buffer_printf(text, "bits %u and %u of %s are swapped", slip.bit, slip.other, what);
    else
        tv_buffer_printf(text, "bit %u of %s is %s", slip.bit, what, states[slip.kind]);
}

tv_wiring tv_wiring_unknown(void) {
    tv_wiring wiring;
    for (unsigned bit = 0; bit < 8; bit++)
        wiring.same[bit] = wiring.opposite[bit] = (2U << ONE) - 1;
    return wiring;
}

bool tv_wiring_observe(tv_wiring *wiring, uint32_t input, uint8_t output) {
    input |= 1U << ONE;
    bool possible = true;
    for (unsigned bit = 0; bit < 8; bit++) {
        const uint32_t equal = output >> bit & 1 ? input : ~input;
        wiring->same[bit] &= equal;
        wiring->opposite[bit] &= ~equal;
        possible = possible && (wiring->same[bit] | wiring->opposite[bit]);
    }
    return possible;
}

/* The output bits that can come from input bits first, first + step and so on. */
static unsigned following(const uint32_t candidates[8], unsigned first, int step) {
    unsigned found = 0;
    for (int bit = 0; bit < 8; bit++)
        found |= (candidates[bit] >> ((int)first + bit * step) & 1) << bit;
    return found;
}

bool tv_wiring_is_straight(const tv_wiring *wiring, unsigned byte) {
    return following(wiring->same, 8 * byte, 1) == 0xFF;
}

bool tv_wirings_are_straight(const tv_wiring wirings[3]) {
    return tv_wiring_is_straight(&wirings[0], 0) && tv_wiring_is_straight(&wirings[1], 1) &&
           tv_wiring_is_straight(&wirings[2], 2);
}

bool tv_wirings_light_black(const tv_wiring wirings[3]) {
    for (unsigned bit = 0; bit < 24; bit++) {
        const tv_wiring *wiring = &wirings[bit / 8];
        const uint32_t one = 1U << ONE;
        if (!(wiring->same[bit % 8] & ~one) && !(wiring->opposite[bit % 8] & one))
            return true;
    }
    return false;
}

static bool describe_whole(const tv_wiring *wiring, unsigned byte, const char *const names[3],
                           tv_buffer *text) {
    const bool low = following(wiring->opposite, ONE, 0) == 0xFF;
    if (low || following(wiring->same, ONE, 0) == 0xFF) {
        tv_buffer_printf(text, "%s is always %s", names[byte], low ? "0x00" : "0xFF");
        return true;
    }
    for (unsigned i = 0; i < 3; i++) {
        const unsigned from = (byte + i) % 3;
        const char *how = tv_wiring_is_straight(wiring, from)                ? ""
                          : following(wiring->opposite, 8 * from, 1) == 0xFF ? " inverted"
                          : following(wiring->same, 8 * from + 7, -1) == 0xFF
                              ? " in reverse bit order"
                              : NULL;
        if (!how || !names[from])
            continue;
        if (from == byte)
            tv_buffer_printf(text, "%s is%s", names[byte], how);
        else
            tv_buffer_printf(text, "%s shows %s%s", names[byte], names[from], how);
        return true;
    }
    return false;
}

/* Appends "bit 3" or "bits 7, 3-0". */
static void list_bits(unsigned bits, tv_buffer *text) {
    const char *separator = bits & (bits - 1) ? "bits " : "bit ";
    for (int high = 7; high >= 0; high--) {
        if (!(bits >> high & 1))
            continue;
        tv_buffer_printf(text, "%s%d", separator, high);
        int low = high;
        while (low > 0 && bits >> (low - 1) & 1)
            low--;
        if (low < high)
            tv_buffer_printf(text, "-%d", low);
        high = low;
        separator = ", ";
    }
}

static void describe_moved(const tv_wiring *wiring, unsigned bit, const char *const names[3],
                           tv_buffer *text) {
    const uint32_t same = wiring->same[bit];
    const unsigned from = (unsigned)__builtin_ctz(same ? same : wiring->opposite[bit]);
    tv_buffer_printf(text, "%s%s[%u]", same ? "" : "~", names[from / 8], from % 8);
}

void tv_wiring_describe(const tv_wiring *wiring, unsigned byte, const char *const names[3],
                        tv_buffer *text) {
    if (describe_whole(wiring, byte, names, text))
        return;
    const struct {
        unsigned bits;
        const char *state;
    } groups[] = {{following(wiring->opposite, ONE, 0), "stuck at 0"},
                  {following(wiring->same, ONE, 0), "stuck at 1"},
                  {following(wiring->opposite, 8 * byte, 1), "inverted"}};
    unsigned left = 0xFF & ~following(wiring->same, 8 * byte, 1);
    const char *separator = "";
    for (size_t i = 0; i < 3; i++) {
        const unsigned bits = groups[i].bits & left;
        if (!bits)
            continue;
        tv_buffer_printf(text, "%s", separator);
        list_bits(bits, text);
        tv_buffer_printf(text, " of %s %s %s", names[byte], bits & (bits - 1) ? "are" : "is",
                         groups[i].state);
        left &= ~bits;
        separator = ", ";
    }
    if (!left)
        return;
    tv_buffer_printf(text, "%s", separator);
    list_bits(left, text);
    tv_buffer_printf(text, " of %s %s", names[byte], left & (left - 1) ? "show" : "shows");
    for (unsigned bit = 8; bit-- > 0;) {
        if (left >> bit & 1) {
            tv_buffer_printf(text, " ");
            describe_moved(wiring, bit, names, text);
        }
    }
}
