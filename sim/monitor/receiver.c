// SPDX-License-Identifier: MIT
// Finds the symbols on the lanes, and reads them.
#include "base/memory.h"
#include "monitor/receiver_parts.h"

#include <inttypes.h>

enum { CLOCK_LANE = TV_TMDS_CHANNELS, PAIRS = TV_PAIRS, ALL_PAIRS = TV_ALL_PAIRS };

enum {
    SYMBOL = (1 << TV_TMDS_BITS) - 1,
    NEWEST = 64 - TV_TMDS_BITS, // places in a lane's history
    MIDDLE = 30,                // leaves room for skew either way
    FIELD = 20,                 // bits: two symbols
    EDGES_TO_LOCK = 4,          // of hsync
    MOST_SILENCE = 1 << 18,     // samples with no hsync
    MOST_LINES = 3500,          // with no vsync: three frames of any known mode
};

tv_receiver *tv_receiver_create(const tv_receiver_setup *setup) {
    tv_receiver *receiver = tv_alloc(1, sizeof *receiver);
    receiver->setup = *setup;
    return receiver;
}

static void breach(tv_receiver *receiver, const char *message) {
    tv_faults *faults = &receiver->standard.faults;
    if (faults->count > 0)
        return;
    tv_fault *fault = tv_fault_add(faults, TV_FAULT_PROTOCOL, receiver->clock, "%s", message);
    tv_append(fault->place, sizeof fault->place, "first at clock %" PRIu64, fault->clock);
}

static uint16_t symbol_at(const tv_link_lane *one, unsigned place) {
    return one->history >> place & SYMBOL;
}

static bool is_control_at(const tv_link_lane *one, unsigned place) {
    return tv_symbol_table[symbol_at(one, place)].control >= 0;
}

// Finding the symbols

static void realign(tv_receiver *receiver, tv_link_lane *one, unsigned phase) {
    if (receiver->is_locked && !*receiver->slip.message) {
        receiver->slip = (tv_fault){.kind = TV_FAULT_TMDS, .clock = receiver->clock};
        tv_append(receiver->slip.message, sizeof receiver->slip.message,
                  "the symbols of lane %d slip: is the serial clock not 5 or 10 times the pixel "
                  "clock, or does the serialiser not send bit 0 first?",
                  (int)(one - receiver->lanes));
    }
    one->is_aligned = true;
    one->place = MIDDLE + phase;
    one->control = tv_tmds_control(symbol_at(one, one->place));
    one->hsync_edges = 0;
    receiver->is_deskewed = false;
}

/* Tries all ten cuts of all lanes at once. A control symbol, and no other, starts with two equal
 * bits and then changes seven times. */
static uint64_t find_controls(const tv_link_lane *lanes) {
    uint64_t bits = 0;
    uint64_t cuts = 0;
    for (unsigned i = 0; i < TV_TMDS_CHANNELS; i++) {
        bits |= (lanes[i].history >> MIDDLE & ((1U << FIELD) - 1)) << (i * FIELD);
        cuts |= (uint64_t)SYMBOL << (i * FIELD);
    }
    const uint64_t changes = bits ^ bits >> 1;
    const uint64_t two = changes & changes >> 1;
    const uint64_t four = two & two >> 2;
    return cuts & ~changes & four >> 1 & four >> 4;
}

static void align(tv_receiver *receiver) {
    uint64_t *runs = receiver->runs;
    const uint64_t controls = find_controls(receiver->lanes);
    if (!(controls | runs[0]))
        return;
    uint64_t found = controls & runs[TV_CONTROLS_TO_ALIGN - 2] & ~runs[TV_CONTROLS_TO_ALIGN - 1];
    for (unsigned i = TV_CONTROLS_TO_ALIGN - 1; i > 0; i--)
        runs[i] = runs[i - 1] & controls;
    runs[0] = controls;
    for (; found; found &= found - 1) {
        tv_link_lane *one = &receiver->lanes[__builtin_ctzll(found) / FIELD];
        const unsigned phase = (unsigned)__builtin_ctzll(found) % FIELD;
        if (!one->is_aligned || phase != one->place % TV_TMDS_BITS)
            realign(receiver, one, phase);
    }
}

/* On lanes 1 and 2 only the ends of pulses count, which a preamble lacks. So lane 0 wins if it has
 * syncs at all. Data islands may hide every pulse there, and then guard bands stand in. */
static void count_edges(tv_receiver *receiver, tv_link_lane *one) {
    const uint16_t symbol = symbol_at(one, one->place);
    const int control = tv_tmds_control(symbol);
    const int before = tv_tmds_control(symbol_at(one, one->place - TV_TMDS_BITS));
    if (one == &receiver->lanes[1] && before == 1 && symbol == TV_TMDS_GUARD)
        receiver->lanes[0].hsync_edges++;
    if (control < 0)
        return;
    if (one == receiver->lanes)
        one->hsync_edges += (control ^ one->control) & 1;
    else
        one->hsync_edges += before >= 0 && before & ~control & 1;
    one->control = control;
}

static void try_to_lock(tv_receiver *receiver) {
    tv_link_lane *lanes = receiver->lanes;
    if (!lanes[0].is_aligned || !lanes[1].is_aligned || !lanes[2].is_aligned)
        return;
    for (unsigned i = 0; i < TV_TMDS_CHANNELS; i++)
        count_edges(receiver, &lanes[i]);
    for (unsigned i = 0; i < TV_TMDS_CHANNELS && !receiver->is_locked; i++) {
        receiver->reader.sync_lane = i;
        receiver->is_locked = receiver->setup.is_exacting || lanes[i].hsync_edges >= EDGES_TO_LOCK;
        for (unsigned j = 0; j < TV_TMDS_CHANNELS; j++)
            receiver->is_locked &= is_control_at(&lanes[j], lanes[j].place);
    }
}

/* As blanking ends on one lane, finds where it does on the others. */
static void deskew(tv_receiver *receiver) {
    const tv_link_lane *first = &receiver->lanes[receiver->reader.sync_lane];
    if (is_control_at(first, first->place) || !is_control_at(first, first->place - TV_TMDS_BITS))
        return;
    receiver->is_deskewed = true;
    for (tv_link_lane *one = receiver->lanes; one < receiver->lanes + TV_TMDS_CHANNELS; one++)
        for (unsigned place = TV_TMDS_BITS + one->place % TV_TMDS_BITS;
             one != first && place <= NEWEST; place += TV_TMDS_BITS)
            if (is_control_at(one, place - TV_TMDS_BITS) && !is_control_at(one, place)) {
                one->place = place;
                break;
            }
}

// Reading them

static tv_sample read_exactly(tv_receiver *receiver) {
    uint16_t symbols[TV_TMDS_CHANNELS];
    for (unsigned i = 0; i < TV_TMDS_CHANNELS; i++)
        symbols[i] = symbol_at(&receiver->lanes[i], receiver->lanes[0].place);
    tv_tmds_decoder *standard = &receiver->standard;
    tv_sample colour = 0;
    if (!tv_symbols_take_colour(symbols, standard->disparity, &colour))
        return tv_tmds_decode(standard, receiver->clock, symbols);
    standard->x++;
    return standard->syncs | TV_PIN_ENABLE | colour;
}

static tv_sample read_symbols(tv_receiver *receiver) {
    uint16_t symbols[TV_TMDS_CHANNELS];
    if (!receiver->is_deskewed)
        deskew(receiver);
    for (unsigned i = 0; i < TV_TMDS_CHANNELS; i++)
        symbols[i] = symbol_at(&receiver->lanes[i], receiver->lanes[i].place);
    // Until then, a lane that is ahead shows its first pixel early.
    for (unsigned i = 0; i < TV_TMDS_CHANNELS && !receiver->is_deskewed; i++)
        if (tv_tmds_control(symbols[i]) < 0 && i != receiver->reader.sync_lane)
            symbols[i] = symbol_at(&receiver->lanes[i], receiver->lanes[i].place % TV_TMDS_BITS);
    return tv_symbols_read(&receiver->reader, receiver->clock, symbols);
}

static tv_sample take_symbols(tv_receiver *receiver) {
    align(receiver);
    if (!receiver->is_locked) {
        try_to_lock(receiver);
        if (receiver->is_locked)
            receiver->negative_moved = receiver->not_inverse = 0;
        receiver->bits_seen = receiver->clock_rises = 0;
    }
    const tv_sample sample = !receiver->is_locked          ? TV_NO_SIGNAL
                             : receiver->setup.is_exacting ? read_exactly(receiver)
                                                           : read_symbols(receiver);
    const tv_sample moved = sample ^ receiver->last;
    receiver->silence = moved & TV_PIN_HSYNC ? 0 : receiver->silence + 1;
    receiver->hsync_edges = moved & TV_PIN_VSYNC ? 0 : receiver->hsync_edges + !receiver->silence;
    receiver->clock++;
    return receiver->last = sample;
}

// Bit by bit

static void watch_pairs(tv_receiver *receiver, unsigned positive, unsigned negative) {
    const bool rose = (positive & ~receiver->positive) >> CLOCK_LANE;
    receiver->negative_moved |= negative ^ receiver->negative;
    receiver->not_inverse |= ~(positive ^ negative) & ALL_PAIRS;
    receiver->positive = positive;
    receiver->negative = negative;
    receiver->bits_seen++;
    receiver->clock_rises += rose;
    if (!receiver->setup.is_exacting)
        return;
    if (receiver->not_inverse)
        breach(receiver, "a TMDS pair's N pin is not the inverse of its P pin");
    const bool is_due = ++receiver->since_rise == TV_TMDS_BITS;
    if (receiver->is_locked && rose != is_due)
        breach(receiver, "the TMDS clock pair does not rise once in every ten bits");
    receiver->since_rise = rose ? 0 : receiver->since_rise;
}

static tv_sample *take_bits(tv_receiver *receiver, const tv_pair_levels *levels, size_t count,
                            tv_sample *out) {
    for (size_t i = 0; i < count; i++) {
        watch_pairs(receiver, levels[i] & ALL_PAIRS, levels[i] >> PAIRS);
        for (unsigned j = 0; j < TV_TMDS_CHANNELS; j++)
            receiver->lanes[j].history =
                receiver->lanes[j].history >> 1 | (uint64_t)(levels[i] >> j) << 63;
        if (++receiver->bits < TV_TMDS_BITS)
            continue;
        receiver->bits = 0;
        *out++ = take_symbols(receiver);
    }
    return out;
}

// Ten bits at a time, with the same findings

/* Of a locked receiver between two symbols. Returns how many words it took: none if it is exacting
 * and the pairs hold a breach, whose clock only take_bits can tell. */
__attribute__((flatten)) static size_t
take_words(tv_receiver *receiver, const tv_pair_levels *levels, size_t words, tv_sample *out) {
    const size_t bits = words * TV_TMDS_BITS;
    const tv_pair_summary seen = tv_pairs_summarise(
        levels, bits, (tv_pair_levels)(receiver->positive | receiver->negative << PAIRS));
    if (receiver->setup.is_exacting &&
        (seen.not_inverse || receiver->not_inverse || receiver->since_rise >= TV_TMDS_BITS ||
         seen.clock_rises != words ||
         !tv_pairs_clock_rises_at(levels, bits, TV_TMDS_BITS - 1 - receiver->since_rise,
                                  (tv_pair_levels)receiver->positive)))
        return 0;
    receiver->negative_moved |= seen.negative_moved;
    receiver->not_inverse |= seen.not_inverse;
    receiver->positive = levels[bits - 1] & ALL_PAIRS;
    receiver->negative = levels[bits - 1] >> PAIRS;
    receiver->bits_seen += bits;
    receiver->clock_rises += seen.clock_rises;
    for (size_t i = 0; i < words; i++) {
        const uint64_t gathered = tv_pairs_gather(levels + i * TV_TMDS_BITS);
        for (unsigned j = 0; j < TV_TMDS_CHANNELS; j++)
            receiver->lanes[j].history = receiver->lanes[j].history >> TV_TMDS_BITS |
                                         gathered >> (j * TV_TMDS_BITS) << NEWEST;
        out[i] = take_symbols(receiver);
    }
    return words;
}

static tv_sample *take_levels(tv_receiver *receiver, const tv_pair_levels *levels, size_t count,
                              tv_sample *out) {
    const size_t head = TV_MIN(count, (TV_TMDS_BITS - receiver->bits) % TV_TMDS_BITS);
    out = take_bits(receiver, levels, head, out);
    size_t words = receiver->is_locked ? (count - head) / TV_TMDS_BITS : 0;
    if (words)
        words = take_words(receiver, levels + head, words, out);
    const size_t done = head + words * TV_TMDS_BITS;
    return take_bits(receiver, levels + done, count - done, out + words);
}

size_t tv_receiver_decode(tv_receiver *receiver, tv_sample *samples, size_t count) {
    const tv_receiver_setup *setup = &receiver->setup;
    const size_t stride = TV_MAX(setup->samples_per_bit, 1U);
    const size_t first = stride - 1 - receiver->skipped;
    const size_t bits = (receiver->skipped + count) / stride;
    receiver->skipped = (unsigned)((receiver->skipped + count) % stride);
    for (size_t i = 0; i < bits && stride > 1; i++)
        samples[i] = samples[first + i * stride];
    tv_sample *out = samples;
    tv_pair_levels levels[4096];
    for (size_t done = 0; done < bits; done += TV_COUNT(levels)) {
        const size_t some = TV_MIN(bits - done, TV_COUNT(levels));
        tv_pairs_read(samples + done, some, setup->lanes, setup->negative_lanes, levels);
        out = take_levels(receiver, levels, some, out);
    }
    return (size_t)(out - samples);
}

unsigned tv_receiver_delay(const tv_receiver *receiver) {
    const unsigned bits = receiver->bits + 63 - receiver->lanes[0].place;
    return receiver->skipped + bits * receiver->setup.samples_per_bit;
}

void tv_receiver_describe(const tv_receiver *receiver, tv_buffer *bytes) {
    const bool has_clock = tv_receiver_has_clock(receiver);
    const uint64_t drift = receiver->clock_rises * TV_TMDS_BITS - receiver->bits_seen;
    const uint64_t own[] = {receiver->skipped,       receiver->bits,        receiver->is_locked,
                            receiver->is_deskewed,   has_clock ? drift : 0, receiver->last,
                            receiver->reader.period, receiver->reader.syncs};
    tv_buffer_append(bytes, own, sizeof own);
    for (size_t i = 0; i < TV_TMDS_CHANNELS; i++) {
        const uint64_t its[] = {receiver->lanes[i].history, receiver->lanes[i].place,
                                (uint64_t)receiver->reader.disparity[i]};
        tv_buffer_append(bytes, its, sizeof its);
    }
}

bool tv_receiver_is_locked(const tv_receiver *receiver) {
    return receiver->is_locked;
}

void tv_receiver_begin(tv_receiver *receiver) {
    receiver->clock = receiver->silence = 0;
    receiver->slip.clock = receiver->reader.broken.clock = 0;
    receiver->reader.drifting.clock = receiver->reader.unusual.clock = 0;
}

void tv_receiver_restart(tv_receiver *receiver, bool is_held) {
    tv_faults faults = receiver->is_held ? receiver->faults : (tv_faults){0};
    tv_faults doubts = receiver->is_held ? receiver->doubts : (tv_faults){0};
    if (!receiver->is_held)
        tv_receiver_judge(receiver, &faults, &doubts);
    *receiver = (tv_receiver){receiver->setup,        .skipped = receiver->skipped,
                              .bits = receiver->bits, .clock = receiver->clock,
                              .is_held = is_held,     .faults = faults,
                              .doubts = doubts};
}

bool tv_receiver_has_given_up(const tv_receiver *receiver) {
    if (receiver->is_held)
        return false;
    if (receiver->setup.is_exacting)
        return receiver->standard.faults.count > 0;
    return receiver->silence > MOST_SILENCE || receiver->hsync_edges / 2 > MOST_LINES;
}
