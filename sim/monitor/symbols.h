// SPDX-License-Identifier: MIT
// Reads TMDS symbols as a monitor does, HDMI's guard bands and data islands among them.
#ifndef TV_MONITOR_SYMBOLS_H
#define TV_MONITOR_SYMBOLS_H

#include "monitor/symbol_table.h"

typedef enum { TV_IN_CONTROL, TV_IN_GUARD_BAND, TV_IN_ISLAND, TV_IN_VIDEO } tv_tmds_period;

typedef struct {
    int control;                                            // the last
    uint64_t controls, inverted, unlike_lane_0, unexpected; // counts of control symbols
    unsigned held;                                          // of them, with that control
} tv_tmds_lane;

/* Zero-initialise, and start in blanking. */
typedef struct {
    tv_tmds_lane lanes[TV_TMDS_CHANNELS];
    int disparity[TV_TMDS_CHANNELS]; // since blanking
    unsigned sync_lane;
    tv_tmds_period period;
    tv_sample syncs;
    unsigned x;
    // The first of each, or with no message.
    tv_fault broken, drifting, unusual;
} tv_symbol_reader;

tv_sample tv_symbols_read_any(tv_symbol_reader *reader, uint64_t clock,
                              const uint16_t symbols[TV_TMDS_CHANNELS]);

/* The same, and quicker for a right pixel that follows another. */
static inline tv_sample tv_symbols_read(tv_symbol_reader *reader, uint64_t clock,
                                        const uint16_t symbols[TV_TMDS_CHANNELS]) {
    tv_sample colour = 0;
    if (reader->period != TV_IN_VIDEO ||
        !tv_symbols_take_colour(symbols, reader->disparity, &colour))
        return tv_symbols_read_any(reader, clock, symbols);
    reader->x++;
    return reader->syncs | TV_PIN_ENABLE | colour;
}

void tv_symbols_judge(const tv_symbol_reader *reader, tv_faults *faults, tv_faults *doubts);

#endif
