// SPDX-License-Identifier: MIT
#include "engine/moments.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <string.h>

static uint64_t earliest_ps(const tv_merger *merger) {
    uint64_t next = merger->own_ps;
    for (size_t i = 0; i < merger->count; i++)
        next = TV_MIN(next, merger->clocks[i].edge_ps);
    return next;
}

static size_t merge_singly(tv_merger *merger, uint64_t last_ps, uint8_t *restrict moments,
                           size_t most) {
    size_t count = 0;
    for (uint64_t next; count < most && (next = earliest_ps(merger)) <= last_ps; count++) {
        unsigned moment = next == merger->own_ps;
        merger->own_ps += moment ? merger->half_ps : 0;
        for (tv_clock *clock = merger->clocks; clock < merger->clocks + merger->count; clock++)
            if (clock->edge_ps == next) {
                moment |= clock->pin->moment;
                tv_clock_advance(clock);
            }
        moments[count] = (uint8_t)moment;
    }
    return count;
}

/* The time after which the edges from `first_ps` repeat; 0 unless they do so by `last_ps`. */
static uint64_t find_round_ps(const tv_merger *merger, uint64_t first_ps, uint64_t last_ps) {
    const uint64_t longest = (last_ps - first_ps) / 2;
    uint64_t round = merger->half_ps;
    if (round > longest || merger->own_ps - first_ps >= merger->half_ps)
        return 0;
    for (const tv_clock *at = merger->clocks; at < merger->clocks + merger->count; at++) {
        const uint64_t whole = at->period_ps / 2 * at->parts + at->surplus; // of `parts` edges
        const uint64_t since_last = at->period_ps / 2 + (at->carried < at->surplus);
        if (at->edge_ps > last_ps)
            continue;
        const uint64_t factor = whole / (uint64_t)tv_gcd((int64_t)whole, (int64_t)round);
        // A clock that has yet to start lacks an edge that later rounds have.
        if (factor > longest / round || at->edge_ps - first_ps >= since_last)
            return 0;
        round *= factor;
    }
    return round;
}

/* Related clocks repeat within a few dozen edges, so one round is merged and the rest are copies.
 */
size_t tv_merge_edges(tv_merger *merger, uint64_t last_ps, uint8_t *moments, size_t most) {
    const uint64_t first_ps = earliest_ps(merger);
    const uint64_t round_ps = first_ps < last_ps ? find_round_ps(merger, first_ps, last_ps) : 0;
    if (!round_ps)
        return merge_singly(merger, last_ps, moments, most);
    const size_t length = merge_singly(merger, first_ps + round_ps - 1, moments, most);
    if (!length)
        return 0;
    const size_t rounds = TV_MIN(most / length, (last_ps - first_ps) / round_ps);
    const size_t count = rounds * length;
    for (size_t done = length; done < count; done *= 2)
        memcpy(moments + done, moments, TV_MIN(done, count - done));
    merger->own_ps += (rounds - 1) * round_ps;
    for (tv_clock *clock = merger->clocks; clock < merger->clocks + merger->count; clock++)
        clock->edge_ps += clock->edge_ps <= last_ps ? (rounds - 1) * round_ps : 0;
    return count + merge_singly(merger, last_ps, moments + count, most - count);
}
