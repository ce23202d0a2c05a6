// SPDX-License-Identifier: MIT
// The levels of a TMDS link's four pairs, a byte for each bit sent, and what many of them show.
// The loops are written for the compiler to vectorise.
#ifndef TV_MONITOR_PAIRS_H
#define TV_MONITOR_PAIRS_H

#include "monitor/tmds.h"

#include <endian.h>
#include <string.h>

enum { TV_PAIRS = TV_TMDS_CHANNELS + 1, TV_ALL_PAIRS = (1 << TV_PAIRS) - 1 };

/* The positive pins from lane 0 to the clock's, and above them the negative ones. */
typedef uint8_t tv_pair_levels;

/* From the samples of a probe as receiver.h describes it. */
void tv_pairs_read(const tv_sample *samples, size_t count, unsigned lanes, unsigned negative_lanes,
                   tv_pair_levels *levels);

typedef struct {
    unsigned negative_moved, not_inverse; // a bit for each pair
    size_t clock_rises;
} tv_pair_summary;

/* Of 1 to 65,535 levels, which follow `before`. */
tv_pair_summary tv_pairs_summarise(const tv_pair_levels *levels, size_t count,
                                   tv_pair_levels before);

/* Whether the clock rises at `first`, and at each tenth bit from there. */
bool tv_pairs_clock_rises_at(const tv_pair_levels *levels, size_t count, size_t first,
                             tv_pair_levels before);

/* The next ten bits of each lane, side by side, with lane 0's first bit lowest. */
static inline uint32_t tv_pairs_gather(const tv_pair_levels *levels) {
    // Five levels lie a byte apart, and a product brings one lane's bits together in its top five.
    const uint64_t ones = 0x0101010101;
    const uint64_t gatherer = 1ULL << 59 | 1ULL << 52 | 1ULL << 45 | 1ULL << 38 | 1ULL << 31;
    uint64_t early = 0;
    uint64_t late = 0;
    memcpy(&early, levels, sizeof early);
    memcpy(&late, levels + 2, sizeof late);
    early = le64toh(early);
    late = le64toh(late) >> 24;
    uint64_t words = 0;
    for (unsigned lane = 0; lane < TV_TMDS_CHANNELS; lane++) {
        const uint64_t low = (early & ones << lane) * (gatherer >> lane) >> 59;
        const uint64_t high = (late & ones << lane) * (gatherer >> lane) >> 59;
        words |= (high << 5 | low) << (lane * TV_TMDS_BITS);
    }
    return (uint32_t)words;
}

#endif
