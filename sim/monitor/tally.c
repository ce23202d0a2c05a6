// SPDX-License-Identifier: MIT
// A histogram of one measured quantity, in constant memory.
#include "monitor/tally.h"

#include "base/memory.h"

#include <stdlib.h>

static void merge(tv_tally *tally, int64_t value, uint64_t count, const tv_moment *first) {
    tally->count += count;
    tally->sum += value * (int64_t)count;
    for (size_t i = 0; i < tally->distinct; i++) {
        if (tally->readings[i].value == value) {
            tally->readings[i].count += count;
            return;
        }
    }
    if (tally->distinct < TV_COUNT(tally->readings))
        tally->distinct++;
    tv_reading *last = &tally->readings[tally->distinct - 1];
    if (last->count <= count)
        *last = (tv_reading){value, count, *first};
}

void tv_tally_add(tv_tally *tally, int64_t value, const tv_moment *now) {
    merge(tally, value, 1, now);
}

void tv_tally_add_unfinished(tv_tally *tally, int64_t value, const tv_moment *now) {
    if (value > tally->unfinished.value)
        tally->unfinished = (tv_reading){value, 1, *now};
}

tv_reading tv_tally_commonest(const tv_tally *tally) {
    if (tally->favourite)
        return tally->readings[tally->favourite - 1];
    tv_reading commonest = {0};
    for (size_t i = 0; i < tally->distinct; i++)
        if (tally->readings[i].count > commonest.count)
            commonest = tally->readings[i];
    return commonest;
}

bool tv_tally_is_settled(const tv_tally *tally) {
    const uint64_t count = tv_tally_commonest(tally).count;
    return tally->favourite || (count >= 3 && 2 * count >= tally->count);
}

tv_reading tv_tally_recurring(const tv_tally *tally, int64_t target) {
    tv_tally copy = *tally;
    tv_tally_favour(&copy, target);
    return tv_tally_commonest(&copy);
}

void tv_tally_favour(tv_tally *tally, int64_t target) {
    int64_t least = INT64_MAX;
    for (size_t i = 0; i < tally->distinct; i++) {
        const tv_reading *reading = &tally->readings[i];
        const int64_t distance = llabs(reading->value - target);
        if (reading->count >= 3 && 8 * reading->count >= tally->count && distance < least) {
            least = distance;
            tally->favourite = i + 1;
        }
    }
}

void tv_tally_forget(tv_tally *tally, uint64_t from, uint64_t to) {
    tv_tally kept = {0};
    for (size_t i = 0; i < tally->distinct; i++) {
        const tv_reading *reading = &tally->readings[i];
        if (reading->first.clock < from || reading->first.clock > to)
            merge(&kept, reading->value, reading->count, &reading->first);
    }
    *tally = kept;
}

void tv_tally_round(tv_tally *tally, int64_t origin, int64_t step) {
    tv_tally rounded = {.unfinished = tally->unfinished};
    rounded.unfinished.value = origin + tv_nearest(tally->unfinished.value - origin, step) * step;
    for (size_t i = 0; i < tally->distinct; i++) {
        const tv_reading *reading = &tally->readings[i];
        merge(&rounded, origin + tv_nearest(reading->value - origin, step) * step, reading->count,
              &reading->first);
    }
    *tally = rounded;
}

void tv_tally_shift(tv_tally *tally, int64_t by) {
    for (size_t i = 0; i < tally->distinct; i++)
        tally->readings[i].value += by;
    tally->sum += by * (int64_t)tally->count;
    if (tally->unfinished.count)
        tally->unfinished.value += by;
}
