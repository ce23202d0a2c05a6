// SPDX-License-Identifier: MIT
// Copying a round of edges must give the moments that merging them one at a time does.
#include "suite.h"

#include "base/memory.h"
#include "base/random.h"
#include "engine/moments.h"

enum { CLOCKS = 3, MOST = 600 };

static tv_clock some_clock(tv_random *random, const tv_port *pin, uint64_t own_half) {
    const uint64_t parts = 1 + tv_random_below(random, 4);
    const uint64_t whole = own_half * (1 + tv_random_below(random, 6));
    const uint64_t wait = tv_random_below(random, 4) ? whole / parts : 200 * own_half;
    return (tv_clock){pin,
                      whole / parts * 2,
                      tv_random_below(random, wait + 2),
                      whole % parts,
                      parts,
                      .carried = tv_random_below(random, parts)};
}

START_TEST(rounds_are_as_single_moments) {
    static const tv_port pins[CLOCKS] = {{.moment = 2}, {.moment = 4}, {.moment = 8}};
    for (uint32_t seed = test_seed(); seed < test_seed() + 2000; seed++) {
        tv_random random = {seed};
        const uint64_t half = 4 + tv_random_below(&random, 9);
        tv_clock clocks[2][CLOCKS];
        for (size_t i = 0; i < CLOCKS; i++)
            clocks[0][i] = clocks[1][i] = some_clock(&random, &pins[i], half);
        tv_merger bulk = {tv_random_below(&random, half + 2), half, clocks[0], seed % (CLOCKS + 1)};
        tv_merger single = {bulk.own_ps, half, clocks[1], bulk.count};
        const uint64_t last_ps = tv_random_below(&random, 400 * half);
        const size_t most = 1 + tv_random_below(&random, MOST);
        uint8_t moments[2][MOST];
        const size_t count = tv_merge_edges(&bulk, last_ps, moments[0], most);
        size_t expected = 0;
        for (uint64_t now = 0; now <= last_ps && expected < most; now++) {
            unsigned moment = single.own_ps == now;
            single.own_ps += moment * half;
            for (size_t i = 0; i < single.count; i++)
                if (clocks[1][i].edge_ps == now) {
                    moment |= pins[i].moment;
                    tv_clock_advance(&clocks[1][i]);
                }
            moments[1][expected] = moment;
            expected += moment != 0;
        }
        ck_assert_msg(count == expected && memcmp(moments[0], moments[1], count) == 0 &&
                          bulk.own_ps == single.own_ps,
                      "SEED=%u", seed);
        for (size_t i = 0; i < CLOCKS; i++)
            ck_assert_msg(clocks[0][i].edge_ps == clocks[1][i].edge_ps &&
                              clocks[0][i].carried == clocks[1][i].carried,
                          "SEED=%u", seed);
    }
}

Suite *test_suite(void) {
    return SUITE_OF("moments", rounds_are_as_single_moments);
}
