// SPDX-License-Identifier: MIT
#include "monitor/symbols.h"

#include "base/buffer.h"
#include "base/memory.h"

#include <inttypes.h>
#include <stdlib.h>

enum {
    GUARD = TV_TMDS_GUARD,
    VIDEO_GUARD = 0x2CC,
    GUARD_LENGTH = 2,
    PREAMBLE_LENGTH = 8,
    MOST_DISPARITY = 64,  // the standard's encoder stays within 10
    MOST_TRANSITIONS = 4, // in a symbol's low byte; the standard's has 3, and others break ties
};

static const char *const colours[] = {"blue", "green", "red"};

/* The four bits of a data island that a symbol stands for, or -1. */
static int terc4(uint16_t symbol) {
    static const uint16_t codes[] = {0x29C, 0x263, 0x2E4, 0x2E2, 0x171, 0x11E, 0x18E, 0x13C,
                                     0x2CC, 0x139, 0x19C, 0x2C6, 0x28E, 0x271, 0x163, 0x2C3};
    for (size_t i = 0; i < TV_COUNT(codes); i++)
        if (codes[i] == symbol)
            return (int)i;
    return -1;
}

/* Whether this is the first, whose message is then to be written. */
static bool opens(tv_fault *fault, uint64_t clock, unsigned x, const uint16_t *symbols) {
    if (*fault->message)
        return false;
    *fault = (tv_fault){.kind = TV_FAULT_TMDS, .clock = clock};
    tv_append(fault->place, sizeof fault->place,
              "first at clock %" PRIu64 ", x=%u: lanes 0, 1 and 2 hold 0x%03X, 0x%03X, 0x%03X",
              clock, x, symbols[0], symbols[1], symbols[2]);
    return true;
}

#define NOTE(which, ...)                                                                           \
    (opens(&reader->which, clock, reader->x, symbols)                                              \
         ? tv_append(reader->which.message, sizeof reader->which.message, __VA_ARGS__)             \
         : (void)0)

static void take_syncs(tv_symbol_reader *reader, int bits) {
    reader->syncs = (bits & 1 ? TV_PIN_HSYNC : 0) | (bits & 2 ? TV_PIN_VSYNC : 0);
}

static void read_control(tv_symbol_reader *reader, const int *controls) {
    for (unsigned i = 0; i < TV_TMDS_CHANNELS; i++) {
        tv_tmds_lane *lane = &reader->lanes[i];
        const bool goes_on = reader->period == TV_IN_CONTROL && controls[i] == lane->control;
        lane->held = goes_on ? lane->held + 1 : 1;
        lane->control = controls[i];
        lane->controls++;
        lane->inverted += controls[i] == 1;
        lane->unlike_lane_0 += controls[i] != controls[0];
        lane->unexpected += controls[i] > 0 && lane->held > 2 * PREAMBLE_LENGTH;
        reader->disparity[i] = 0;
    }
    take_syncs(reader, controls[reader->sync_lane]);
    reader->period = TV_IN_CONTROL;
    reader->x = 0;
}

/* A guard band is also a colour, so only a preamble makes it one. */
static tv_tmds_period period_after_control(const tv_symbol_reader *reader,
                                           const uint16_t *symbols) {
    if (reader->lanes[1].control != 1 || symbols[1] != GUARD)
        return TV_IN_VIDEO;
    if (symbols[2] == GUARD && terc4(symbols[reader->sync_lane]) >= 0)
        return TV_IN_ISLAND;
    return symbols[0] == VIDEO_GUARD && symbols[2] == VIDEO_GUARD ? TV_IN_GUARD_BAND : TV_IN_VIDEO;
}

static void read_island(tv_symbol_reader *reader, uint64_t clock, const uint16_t *symbols) {
    for (unsigned i = 0; i < TV_TMDS_CHANNELS; i++)
        if (terc4(symbols[i]) < 0 && (i == 0 || symbols[i] != GUARD))
            NOTE(broken, "lane %u sent 0x%03X in a data island, which is no TERC4 symbol", i,
                 symbols[i]);
    if (terc4(symbols[0]) >= 0)
        take_syncs(reader, terc4(symbols[0]));
}

static tv_sample read_pixel(tv_symbol_reader *reader, uint64_t clock, const uint16_t *symbols) {
    tv_sample sample = TV_PIN_ENABLE;
    for (unsigned i = 0; i < TV_TMDS_CHANNELS; i++) {
        const unsigned symbol = symbols[i];
        const uint8_t byte = tv_tmds_byte(symbols[i]);
        int *disparity = &reader->disparity[i];
        const int before = *disparity;
        const uint16_t expected = tv_tmds_encode(byte, disparity);
        sample |= (tv_sample)byte << (8 * i);
        if (symbol == expected)
            continue;
        *disparity = before + 2 * __builtin_popcount(symbol) - TV_TMDS_BITS;
        if (__builtin_popcount((symbol ^ symbol >> 1) & 0x7F) > MOST_TRANSITIONS)
            NOTE(broken,
                 "lane %u (%s) sent 0x%03X, which is no TMDS symbol: is the encoder wrong, or does "
                 "the serialiser not send bit 0 first?",
                 i, colours[i], symbol);
        else if (abs(*disparity) > MOST_DISPARITY)
            NOTE(drifting,
                 "the disparity of lane %u (%s) drifts: it has sent %d more %s since blanking, so "
                 "the encoder does not keep the DC balance",
                 i, colours[i], abs(*disparity),
                 *disparity > 0 ? "ones than zeros" : "zeros than ones");
        else
            NOTE(unusual,
                 "lane %u (%s) sent 0x%02X as 0x%03X, where the standard gives 0x%03X; a monitor "
                 "decodes both alike",
                 i, colours[i], byte, symbol, expected);
    }
    return sample;
}

tv_sample tv_symbols_read_any(tv_symbol_reader *reader, uint64_t clock,
                              const uint16_t symbols[TV_TMDS_CHANNELS]) {
    int controls[TV_TMDS_CHANNELS];
    const bool is_blank = tv_symbol_table[symbols[reader->sync_lane]].control >= 0;
    for (unsigned i = 0; i < TV_TMDS_CHANNELS; i++) {
        controls[i] = tv_symbol_table[symbols[i]].control;
        if ((controls[i] >= 0) != is_blank)
            NOTE(broken, "the lanes are out of step: lane %u sends %s, and lane %u does not",
                 is_blank ? reader->sync_lane : i, "a control symbol",
                 is_blank ? i : reader->sync_lane);
    }
    if (is_blank) {
        read_control(reader, controls);
        return reader->syncs;
    }
    if (reader->period == TV_IN_CONTROL)
        reader->period = period_after_control(reader, symbols);
    if (reader->period == TV_IN_GUARD_BAND && reader->x == GUARD_LENGTH) {
        reader->period = TV_IN_VIDEO;
        reader->x = 0;
    }
    if (reader->period == TV_IN_ISLAND)
        read_island(reader, clock, symbols);
    const tv_sample pixel = reader->period == TV_IN_VIDEO ? read_pixel(reader, clock, symbols) : 0;
    reader->x++;
    return reader->syncs | pixel;
}

/* An inverted pair gives valid symbols. Only its control bits show it: 00 reads as 01. */
static void judge_controls(const tv_tmds_lane *lane, unsigned number, tv_faults *faults,
                           tv_faults *doubts) {
    if (lane->unlike_lane_0 && lane->inverted > lane->controls - lane->controls / 8)
        tv_fault_add(faults, TV_FAULT_TMDS, 0,
                     "lane %u (%s) is inverted, as its control bits are 01 in blanking: are its "
                     "pins swapped, or does the serialiser not send bit 0 first?",
                     number, colours[number]);
    else if (lane->unexpected)
        tv_fault_add(doubts, TV_FAULT_TMDS, 0,
                     "lane %u (%s) carries control bits in blanking, which an HDMI monitor may "
                     "take for a preamble: tie them to 0",
                     number, colours[number])
            ->is_slight = true;
}

void tv_symbols_judge(const tv_symbol_reader *reader, tv_faults *faults, tv_faults *doubts) {
    for (unsigned i = 1; i < TV_TMDS_CHANNELS; i++)
        judge_controls(&reader->lanes[i], i, faults, doubts);
    if (*reader->broken.message) {
        tv_fault_keep(faults, &reader->broken);
        return;
    }
    const bool drifts = *reader->drifting.message;
    tv_fault slight = drifts ? reader->drifting : reader->unusual;
    slight.is_slight = true;
    if (*slight.message)
        tv_fault_keep(drifts ? faults : doubts, &slight);
}
