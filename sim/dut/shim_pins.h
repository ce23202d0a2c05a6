// SPDX-License-Identifier: MIT
// Samples the pins by table. Widening narrow colour takes dozens of instructions, but each bit of a
// sample follows one bit of one port, so the bytes of the ports can be looked up one by one.
#ifndef TV_DUT_SHIM_PINS_H
#define TV_DUT_SHIM_PINS_H

#if defined __cplusplus && defined TV_PIN_BYTES
namespace pins {

// TV_PIN_BYTES gives each byte that is read: its table, its port, and its lowest bit.
#define TV_COUNT_BYTE(...) +1
uint32_t tables[0 TV_PIN_BYTES(TV_COUNT_BYTE)][256];

struct ports {
#define TV_DECLARE_PORT(member) uint64_t member;
    TV_PIN_PORTS(TV_DECLARE_PORT)
};

__attribute__((noinline)) uint32_t wire_up(const ports *levels) {
    return TV_SAMPLE(levels);
}

// The first table also holds the pins that are inverted.
void fill_tables() {
    const ports zeros = {};
#define TV_FILL(table, member, shift)                                                              \
    for (uint64_t byte = 0; byte < 256; byte++) {                                                  \
        ports levels = {};                                                                         \
        levels.member = byte << (shift);                                                           \
        tables[table][byte] = wire_up(&levels) ^ ((table) ? wire_up(&zeros) : 0);                  \
    }
    TV_PIN_BYTES(TV_FILL)
}

const bool are_filled = (fill_tables(), true); // as the design is loaded

template <typename State> uint32_t sample(const State *state) {
#define TV_LOOK_UP(table, member, shift) ^tables[table][uint8_t(state->member >> (shift))]
    return 0 TV_PIN_BYTES(TV_LOOK_UP);
}

} // namespace pins
#elif defined __cplusplus && defined TV_SAMPLE
namespace pins {
template <typename State> uint32_t sample(const State *state) {
    return TV_SAMPLE(state);
}
} // namespace pins
#endif

#endif
