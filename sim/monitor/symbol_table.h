// SPDX-License-Identifier: MIT
// What each TMDS symbol means, worked out once, so that right symbols are read by looking them up.
#ifndef TV_MONITOR_SYMBOL_TABLE_H
#define TV_MONITOR_SYMBOL_TABLE_H

#include "monitor/tmds.h"

/* The standard sends a data symbol only while the lane's disparity is in its range. That of any
 * other symbol is empty. */
typedef struct {
    int32_t lowest;
    uint32_t range; // how many disparities, from that one
    int32_t excess; // its ones minus its zeros
    int16_t control;
    uint16_t byte;
} tv_symbol_facts;

extern __attribute__((visibility("hidden"))) tv_symbol_facts tv_symbol_table[1 << TV_TMDS_BITS];

static inline bool tv_symbol_is_standard(const tv_symbol_facts *facts, int disparity) {
    return (uint32_t)disparity - (uint32_t)facts->lowest < facts->range;
}

/* If all three are the standard's data symbols, gives their colour and moves the disparities on. */
static inline bool tv_symbols_take_colour(const uint16_t symbols[TV_TMDS_CHANNELS],
                                          int disparity[TV_TMDS_CHANNELS], tv_sample *colour) {
    const tv_symbol_facts *blue = &tv_symbol_table[symbols[0]];
    const tv_symbol_facts *green = &tv_symbol_table[symbols[1]];
    const tv_symbol_facts *red = &tv_symbol_table[symbols[2]];
    if (!tv_symbol_is_standard(blue, disparity[0]) || !tv_symbol_is_standard(green, disparity[1]) ||
        !tv_symbol_is_standard(red, disparity[2]))
        return false;
    disparity[0] += blue->excess;
    disparity[1] += green->excess;
    disparity[2] += red->excess;
    *colour = (tv_sample)red->byte << 16 | (tv_sample)green->byte << 8 | blue->byte;
    return true;
}

#endif
