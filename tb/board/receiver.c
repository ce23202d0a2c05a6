// SPDX-License-Identifier: MIT
#include "receiver.h"

#include "base/buffer.h"
#include "base/memory.h"
#include "monitor/tmds.h"

#include <inttypes.h>
#include <stdlib.h>

enum { CLOCK_PAIR = 1 << TV_TMDS_CHANNELS, ALL_PAIRS = 2 * CLOCK_PAIR - 1, CONTROLS_TO_ALIGN = 4 };

enum { PAIRS = TV_TMDS_CHANNELS + 1 };

typedef struct {
    uint64_t bits, last_rise; // of the clock pair, in bits
    bool clock_level;
    uint16_t window[TV_TMDS_CHANNELS]; // each channel's last ten bits
    unsigned controls[TV_TMDS_BITS];   // control symbols in a row, for each way to cut the bits
    bool aligned;
    unsigned phase;
    tv_tmds_decoder decoder; // its faults include the receiver's
    tv_sample latest;
} tv_receiver;

static uint64_t pixel_clock(const tv_receiver *receiver) {
    return receiver->bits / TV_TMDS_BITS;
}

static void breach(tv_receiver *receiver, const char *message) {
    tv_faults *faults = &receiver->decoder.faults;
    if (faults->count > 0)
        return;
    tv_fault *fault = tv_fault_add(faults, TV_FAULT_PROTOCOL, pixel_clock(receiver), "%s", message);
    tv_append(fault->place, sizeof fault->place, "first at clock %" PRIu64, fault->clock);
}

static void follow_clock(tv_receiver *receiver, bool level) {
    const bool rose = level && !receiver->clock_level;
    if (receiver->aligned && rose != (receiver->bits - receiver->last_rise == TV_TMDS_BITS))
        breach(receiver, "the TMDS clock pair does not rise once in every ten bits");
    if (rose)
        receiver->last_rise = receiver->bits;
    receiver->clock_level = level;
}

static void seek_alignment(tv_receiver *receiver, unsigned phase) {
    bool blank = true;
    for (unsigned channel = 0; channel < TV_TMDS_CHANNELS; channel++)
        blank = blank && tv_tmds_control(receiver->window[channel]) >= 0;
    receiver->controls[phase] = blank ? receiver->controls[phase] + 1 : 0;
    receiver->aligned = receiver->controls[phase] == CONTROLS_TO_ALIGN;
    receiver->phase = phase;
}

static void take_bit(tv_receiver *receiver, unsigned positive, unsigned negative) {
    const unsigned phase = (unsigned)(++receiver->bits % TV_TMDS_BITS);
    if ((positive ^ negative) != ALL_PAIRS)
        breach(receiver, "a TMDS pair's N pin is not the inverse of its P pin");
    follow_clock(receiver, positive & CLOCK_PAIR);
    for (unsigned channel = 0; channel < TV_TMDS_CHANNELS; channel++)
        receiver->window[channel] = (uint16_t)(receiver->window[channel] >> 1 |
                                               (positive >> channel & 1) << (TV_TMDS_BITS - 1));
    if (!receiver->aligned)
        seek_alignment(receiver, phase);
    if (receiver->aligned && phase == receiver->phase)
        receiver->latest =
            tv_tmds_decode(&receiver->decoder, pixel_clock(receiver), receiver->window);
}

/* One sample for every ten bits, aligned or not, so that samples keep time. */
static size_t decode(void *context, tv_sample *samples, size_t count) {
    tv_receiver *receiver = context;
    size_t decoded = 0;
    for (size_t i = 0; i < count; i++) {
        take_bit(receiver, samples[i] & ALL_PAIRS, samples[i] >> PAIRS & ALL_PAIRS);
        if (receiver->bits % TV_TMDS_BITS == 0)
            samples[decoded++] = receiver->latest;
    }
    return decoded;
}

static bool has_stopped(const void *context) {
    return ((const tv_receiver *)context)->decoder.faults.count > 0;
}

static void judge(void *context, tv_result *result) {
    if (result->faults.count == 0)
        result->faults = ((const tv_receiver *)context)->decoder.faults;
}

void tv_receiver_add(tv_engine *engine) {
    tv_receiver *receiver = tv_alloc(1, sizeof *receiver);
    receiver->latest = TV_NO_SIGNAL;
    engine->timeline.both_edges = true;
    engine->decoder = (tv_decoder){decode, receiver, TV_TMDS_BITS / 2};
    tv_engine_add_checker(engine, (tv_checker){receiver, .has_stopped = has_stopped, .judge = judge,
                                               .release = free});
}
