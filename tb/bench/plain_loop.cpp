// SPDX-License-Identifier: MIT
// plain_loop CLOCKS: the usual Verilator loop, whose build is the yardstick of an edit. Give it
// --prefix Vplain, and the names of the CLOCK and the active-low RESET_N port defined.
#include "Vplain.h"

#include <cstdlib>

int main(int argc, char **argv) {
    const long clocks = argc > 1 ? std::atol(argv[1]) : 1;
    Vplain top;
    for (long clock = 0; clock < clocks; clock++) {
        top.RESET_N = clock >= 4;
        top.CLOCK = 0;
        top.eval();
        top.CLOCK = 1;
        top.eval();
    }
    top.final();
}
