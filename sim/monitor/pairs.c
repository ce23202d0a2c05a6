// SPDX-License-Identifier: MIT
#include "monitor/pairs.h"

#include "base/memory.h"

enum { CLOCK_LANE = TV_TMDS_CHANNELS, CLOCK = 1 << CLOCK_LANE };
enum { RED = 16, ENABLE = __builtin_ctz(TV_PIN_ENABLE) }; // bits of a sample

/* Moves the bits of a sample that start at `from` to those of `mask`, which start at `to`. */
static inline tv_sample move(tv_sample sample, unsigned from, unsigned to, unsigned mask) {
    return sample >> (from - to) & mask << to;
}

/* A probe puts a narrow colour in the top bits of its byte. */
static inline void read_all(const tv_sample *restrict samples, size_t count, unsigned lanes,
                            unsigned negative_lanes, tv_pair_levels *restrict levels) {
    const unsigned positive = ((1U << lanes) - 1) & TV_ALL_PAIRS;
    const unsigned negative = ((1U << negative_lanes) - 1) & TV_ALL_PAIRS;
    for (size_t i = 0; i < count; i++)
        levels[i] = (tv_pair_levels)(move(samples[i], 8 - lanes, 0, positive) |
                                     move(samples[i], ENABLE, CLOCK_LANE, lanes < TV_PAIRS) |
                                     move(samples[i], 16 - negative_lanes, TV_PAIRS, negative) |
                                     move(samples[i], RED, TV_PAIRS + CLOCK_LANE,
                                          negative_lanes < TV_PAIRS));
}

void tv_pairs_read(const tv_sample *samples, size_t count, unsigned lanes, unsigned negative_lanes,
                   tv_pair_levels *levels) {
    // The usual links get loops with constant shifts.
    if (lanes == TV_PAIRS && negative_lanes == TV_PAIRS)
        read_all(samples, count, TV_PAIRS, TV_PAIRS, levels);
    else if (lanes == TV_TMDS_CHANNELS && negative_lanes == TV_TMDS_CHANNELS)
        read_all(samples, count, TV_TMDS_CHANNELS, TV_TMDS_CHANNELS, levels);
    else
        read_all(samples, count, lanes, TV_MIN(negative_lanes, 8U), levels);
}

static tv_pair_levels clock_rise(tv_pair_levels before, tv_pair_levels now) {
    return now & ~before & CLOCK;
}

tv_pair_summary tv_pairs_summarise(const tv_pair_levels *levels, size_t count,
                                   tv_pair_levels before) {
    uint8_t moved = levels[0] ^ before;
    uint8_t inverse = levels[0] ^ levels[0] >> TV_PAIRS;
    uint16_t rises = clock_rise(before, levels[0]) / CLOCK;
    for (size_t i = 1; i < count; i++) {
        moved |= levels[i] ^ levels[i - 1];
        inverse &= levels[i] ^ levels[i] >> TV_PAIRS;
        rises += (uint16_t)(clock_rise(levels[i - 1], levels[i]) / CLOCK);
    }
    return (tv_pair_summary){moved >> TV_PAIRS, ~inverse & TV_ALL_PAIRS, rises};
}

bool tv_pairs_clock_rises_at(const tv_pair_levels *levels, size_t count, size_t first,
                             tv_pair_levels before) {
    for (size_t i = first; i < count; i += TV_TMDS_BITS)
        if (!clock_rise(i ? levels[i - 1] : before, levels[i]))
            return false;
    return true;
}
