// SPDX-License-Identifier: MIT
// expert_loop CLOCKS: what someone who cares for speed writes by hand. It keeps the pins and checks
// nothing. scripts/bench builds it as one unit with the model, and defines CLOCK, PINS and RESET.
#include "Vexpert__ALL.cpp"

#include <cstdint>
#include <cstdlib>

enum { BATCH = 4096 };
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
    for (const bool is_held : {true, true, true, true, false}) {
        (void)is_held;
        RESET;
        cycle();
    }
    for (long clock = 0; clock < clocks; clock++) {
        cycle();
        pins[clock % BATCH] = PINS;
    }
    top.final();
    return pins[0] == UINT32_MAX;
}
