// SPDX-License-Identifier: MIT
// expert_loop CLOCKS: what someone who cares for speed writes by hand. It keeps the pins, checks
// nothing, and prints how often vsync rose. scripts/bench builds it as one unit with the model, and
// defines CLOCK, RESET and PINS, whose bit 0 is vsync.
#include "Vexpert__ALL.cpp"

#include <cstdint>
#include <cstdio>
#include <cstdlib>

// Vsync lasts for lines, so a few looks at each batch find every pulse, and cost nothing.
enum { BATCH = 4096, CLOCKS_BETWEEN_LOOKS = 512 };
uint32_t pins[BATCH];

int main(int argc, char **argv) {
    const long clocks = argc > 1 ? std::atol(argv[1]) : 1;
    Vexpert top;
    const auto cycle = [&top] {
        top.CLOCK = 0;
        top.eval();
        top.CLOCK = 1;
        top.eval();
    };
    for (int clock = 0; clock < 32; clock++) {
        [[maybe_unused]] const bool is_held = clock >= 4 && clock < 28;
        RESET;
        cycle();
    }
    long rises = 0;
    bool was_high = true;
    for (long done = 0; done < clocks; done += BATCH) {
        for (uint32_t &sample : pins) {
            cycle();
            sample = PINS;
        }
        for (int at = 0; at < BATCH; at += CLOCKS_BETWEEN_LOOKS) {
            const bool is_high = pins[at] & 1;
            rises += is_high && !was_high;
            was_high = is_high;
        }
    }
    top.final();
    std::printf("%ld\n", rises);
}
