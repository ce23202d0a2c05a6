// SPDX-License-Identifier: MIT
// The receiver takes whole words when it can. It must then find what it does bit by bit.
#include "suite.h"

#include "base/memory.h"
#include "base/random.h"
#include "monitor/receiver.h"
#include "monitor/symbol_table.h"

#include <stdlib.h>

enum { LINE = 40, SYMBOLS = 30 * LINE, BITS = SYMBOLS * TV_TMDS_BITS, MOST_SAMPLES = 3 * BITS };
enum { CLOCK = 1 << TV_TMDS_CHANNELS };
typedef enum { NO_FLAW, WRONG_BIT, WRONG_NEGATIVE, WRONG_CLOCK, LOST_BIT, FLAWS } flaw;

START_TEST(the_table_takes_just_what_the_encoder_sends) {
    for (unsigned symbol = 0; symbol < 1 << TV_TMDS_BITS; symbol++)
        for (int before = -70; before <= 70; before++) {
            const tv_symbol_facts *facts = &tv_symbol_table[symbol];
            int after = before;
            const bool is_sent = tv_tmds_encode(tv_tmds_byte(symbol), &after) == symbol;
            if (tv_symbol_is_standard(facts, before) != is_sent ||
                (is_sent &&
                 (before + facts->excess != after || facts->byte != tv_tmds_byte(symbol))))
                ck_abort_msg("0x%03X at disparity %d", symbol, before);
        }
}

static void make_symbols(tv_random *random, uint16_t symbols[SYMBOLS][TV_TMDS_CHANNELS]) {
    static const uint16_t controls[] = {0x354, 0x0AB};
    int disparity[TV_TMDS_CHANNELS] = {0};
    for (size_t i = 0; i < SYMBOLS; i++)
        for (size_t lane = 0; lane < TV_TMDS_CHANNELS; lane++) {
            const bool is_blank = i % LINE < 20;
            symbols[i][lane] = is_blank ? controls[lane == 0 && i % LINE >= 12 && i % LINE < 16]
                                        : tv_tmds_encode(tv_random_next(random), &disparity[lane]);
            disparity[lane] *= !is_blank;
        }
}

static size_t send(tv_random *random, const tv_receiver_setup *setup, flaw wrong, tv_sample *out) {
    static uint16_t symbols[SYMBOLS][TV_TMDS_CHANNELS];
    make_symbols(random, symbols);
    const size_t spoilt = BITS / 2 + tv_random_below(random, BITS / 4);
    size_t count = 0;
    for (size_t i = tv_random_below(random, TV_TMDS_BITS); i < BITS; i++) {
        const flaw here = i == spoilt ? wrong : NO_FLAW;
        const size_t bit = i % TV_TMDS_BITS;
        unsigned positive =
            (bit < 5) != (wrong == WRONG_CLOCK && i >= spoilt && bit == 2) ? CLOCK : 0;
        for (size_t lane = 0; lane < TV_TMDS_CHANNELS; lane++)
            positive |= (symbols[i / TV_TMDS_BITS][lane] >> bit & 1) << lane;
        positive ^= (here == WRONG_BIT) << tv_random_below(random, 3);
        const unsigned negative = ~positive ^ (here == WRONG_NEGATIVE)
                                                  << tv_random_below(random, 4);
        tv_sample sample = (positive << (8 - setup->lanes) & 0xFF) |
                           (negative << (8 - setup->negative_lanes) & 0xFF) << 8;
        if (setup->has_clock)
            sample |= (positive & CLOCK ? TV_PIN_ENABLE : 0) | (negative & CLOCK ? 0xFF0000 : 0);
        for (size_t j = 0; j < setup->samples_per_bit && here != LOST_BIT; j++)
            out[count++] = sample;
    }
    return count;
}

typedef struct {
    tv_sample pixels[MOST_SAMPLES];
    size_t count;
    unsigned delay;
    tv_faults faults, doubts;
} reception;

static reception *receive(const tv_receiver_setup *setup, const tv_sample *samples, size_t count,
                          size_t batch) {
    reception *got = tv_alloc(1, sizeof *got);
    tv_receiver *receiver = tv_receiver_create(setup);
    for (size_t done = 0; done < count; done += batch) {
        const size_t some = TV_MIN(batch, count - done);
        memcpy(got->pixels + got->count, samples + done, some * sizeof *samples);
        got->count += tv_receiver_decode(receiver, got->pixels + got->count, some);
    }
    got->delay = tv_receiver_delay(receiver);
    tv_receiver_judge(receiver, &got->faults, &got->doubts);
    free(receiver);
    return got;
}

static bool are_alike(const tv_faults *one, const tv_faults *other) {
    bool alike = one->count == other->count;
    for (size_t i = 0; alike && i < one->count; i++)
        alike = one->items[i].clock == other->items[i].clock &&
                strcmp(one->items[i].message, other->items[i].message) == 0 &&
                strcmp(one->items[i].place, other->items[i].place) == 0;
    return alike;
}

START_TEST(words_show_what_single_bits_do) {
    static tv_sample samples[MOST_SAMPLES];
    for (uint32_t seed = test_seed(); seed < test_seed() + 100; seed++) {
        tv_random random = {seed};
        const flaw wrong = seed % FLAWS;
        const unsigned lanes = 3 + tv_random_below(&random, 2);
        const tv_receiver_setup setup = {lanes, lanes, lanes == 3, 1 + tv_random_below(&random, 3),
                                         .is_exacting = tv_random_below(&random, 2)};
        const size_t count = send(&random, &setup, wrong, samples);
        reception *bits = receive(&setup, samples, count, 1);
        reception *words = receive(&setup, samples, count, 30 + tv_random_below(&random, 6000));
        ck_assert_msg(bits->count == words->count && bits->delay == words->delay &&
                          !memcmp(bits->pixels, words->pixels, bits->count * sizeof *samples) &&
                          are_alike(&bits->faults, &words->faults) &&
                          are_alike(&bits->doubts, &words->doubts),
                      "SEED=%u", seed);
        // One wrong bit may make another right symbol.
        ck_assert_msg(wrong == WRONG_BIT || (words->faults.count > 0) == (wrong != NO_FLAW),
                      "SEED=%u: %zu faults", seed, words->faults.count);
        free(bits);
        free(words);
    }
}

Suite *test_suite(void) {
    return SUITE_OF("receiver", the_table_takes_just_what_the_encoder_sends,
                    words_show_what_single_bits_do);
}
