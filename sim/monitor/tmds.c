// SPDX-License-Identifier: MIT
#include "monitor/tmds.h"

#include "base/buffer.h"

#include <inttypes.h>

enum { BY_XOR = 1 << 8, INVERTED = 1 << 9 };

static int ones(unsigned bits) {
    return __builtin_popcount(bits);
}

/* The standard's q_m: each bit is chained to the one before by XOR or XNOR. */
static unsigned minimise_transitions(unsigned byte) {
    const bool by_xnor = ones(byte) > 4 || (ones(byte) == 4 && !(byte & 1));
    unsigned word = byte & 1;
    for (unsigned i = 1; i < 8; i++)
        word |= (((word >> (i - 1)) ^ (byte >> i) ^ by_xnor) & 1) << i;
    return by_xnor ? word : word | BY_XOR;
}

uint16_t tv_tmds_encode(uint8_t byte, int *disparity) {
    const unsigned word = minimise_transitions(byte);
    const int excess = 2 * ones(word & 0xFF) - 8;
    const bool invert =
        *disparity == 0 || excess == 0 ? !(word & BY_XOR) : (*disparity > 0) == (excess > 0);
    const unsigned symbol = invert ? (word ^ 0xFF) | INVERTED : word;
    *disparity += 2 * ones(symbol) - TV_TMDS_BITS;
    return (uint16_t)symbol;
}

int tv_tmds_control(uint16_t symbol) {
    switch (symbol) {
    case 0x354: return 0;
    case 0x0AB: return 1;
    case 0x154: return 2;
    case 0x2AB: return 3;
    default: return -1;
    }
}

uint8_t tv_tmds_byte(uint16_t symbol) {
    const unsigned word = symbol & INVERTED ? ~(unsigned)symbol : symbol;
    return (uint8_t)(word ^ (word << 1) ^ (symbol & BY_XOR ? 0 : 0xFE));
}

static void breach(tv_tmds_decoder *decoder, uint64_t clock, const uint16_t *symbols,
                   const char *message) {
    if (decoder->faults.count > 0)
        return;
    tv_fault *fault = tv_fault_add(&decoder->faults, TV_FAULT_PROTOCOL, clock, "%s", message);
    tv_append(fault->place, sizeof fault->place,
              "first at clock %" PRIu64 ", x=%u: channels 0, 1 and 2 hold 0x%03X, 0x%03X, 0x%03X",
              clock, decoder->x, symbols[0], symbols[1], symbols[2]);
}

static tv_sample decode_blanking(tv_tmds_decoder *decoder, uint64_t clock,
                                 const uint16_t *symbols) {
    if (tv_tmds_control(symbols[1]) > 0 || tv_tmds_control(symbols[2]) > 0)
        breach(decoder, clock, symbols,
               "only TMDS channel 0 may carry control bits: are two channels swapped, or is a "
               "pair inverted?");
    const int control = tv_tmds_control(symbols[0]);
    decoder->syncs = (control & 1 ? TV_PIN_HSYNC : 0) | (control & 2 ? TV_PIN_VSYNC : 0);
    decoder->x = 0;
    for (unsigned channel = 0; channel < TV_TMDS_CHANNELS; channel++)
        decoder->disparity[channel] = 0;
    return decoder->syncs;
}

static tv_sample decode_pixel(tv_tmds_decoder *decoder, uint64_t clock, const uint16_t *symbols) {
    tv_sample sample = decoder->syncs | TV_PIN_ENABLE;
    for (unsigned channel = 0; channel < TV_TMDS_CHANNELS; channel++) {
        const uint8_t byte = tv_tmds_byte(symbols[channel]);
        const int before = decoder->disparity[channel];
        const uint16_t expected = tv_tmds_encode(byte, &decoder->disparity[channel]);
        sample |= (tv_sample)byte << (8 * channel);
        if (symbols[channel] == expected)
            continue;
        char message[128] = "";
        tv_append(message, sizeof message,
                  "TMDS channel %u sent 0x%02X as 0x%03X, but at disparity %d the standard gives "
                  "0x%03X",
                  channel, byte, symbols[channel], before, expected);
        breach(decoder, clock, symbols, message);
    }
    decoder->x++;
    return sample;
}

tv_sample tv_tmds_decode(tv_tmds_decoder *decoder, uint64_t clock,
                         const uint16_t symbols[TV_TMDS_CHANNELS]) {
    const bool blank = tv_tmds_control(symbols[0]) >= 0;
    for (unsigned channel = 1; channel < TV_TMDS_CHANNELS; channel++)
        if ((tv_tmds_control(symbols[channel]) >= 0) != blank)
            breach(decoder, clock, symbols,
                   "the TMDS channels are out of step: some send control and some data");
    return blank ? decode_blanking(decoder, clock, symbols) : decode_pixel(decoder, clock, symbols);
}
