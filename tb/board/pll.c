// SPDX-License-Identifier: MIT
#include "pll.h"

#include "cable.h"

#include "base/memory.h"
#include "check/clock_tree.h"
#include "dut/inner.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_DIVISION = 64 };

static const double crystal_mhz = TV_CRYSTAL_HZ / 1e6;

/* The crystal, and then the clocks of the primitives. */
static tv_ports list_clocks(const tv_dut *dut) {
    tv_ports ports = {tv_alloc(TV_MAX_CLOCK_SOURCES, sizeof(tv_port_info)), .count = 1};
    ports.items[0] = (tv_port_info){"clk_27m", .is_input = true};
    for (const struct tv_variable *at = tv_dut_variables(dut); at->name; at++) {
        const int length = (int)tv_inner_path_length(at->name, TV_FIGURES);
        if (!length || 1 + ports.inner_count == TV_MAX_CLOCK_SOURCES)
            continue;
        tv_port_info *tick = &ports.items[1 + ports.inner_count++];
        tv_append(tick->name, sizeof tick->name, "%.*s" TV_TICK, length, at->name);
    }
    return ports;
}

static void take_ratio(double ratio, tv_board_pll *pll) {
    pll->divide = 1;
    while (pll->divide < MOST_DIVISION &&
           fabs(ratio * pll->divide - round(ratio * pll->divide)) > 1e-6)
        pll->divide++;
    pll->multiply = (unsigned)lround(ratio * pll->divide);
}

bool tv_board_find_pll(tv_dut *dut, tv_board_pll *pll, tv_error *error) {
    *pll = (tv_board_pll){0};
    if (!tv_primitives_accept(dut, error))
        return false;
    tv_ports ports = list_clocks(dut);
    tv_clock_tree tree = {0};
    tv_clock_source *crystal = tv_clock_add(&tree, ports.items);
    crystal->said[TV_RATE_BY_FLAG] = crystal_mhz;
    tv_primitives_find_clocks(dut, &ports, &tree);
    for (const tv_clock_source *at = tree.sources; at < tree.sources + tree.count; at++)
        if (tv_clock_is_timer(at->port) && !*pll->timer) {
            tv_append(pll->timer, sizeof pll->timer, "%s", at->port->name);
        } else if (tv_inner_path_length(at->port->name, ".clkout" TV_TICK) && !*pll->clock) {
            tv_append(pll->clock, sizeof pll->clock, "%s", at->port->name);
            take_ratio(at->factor, pll);
        }
    const bool fits =
        (!pll->multiply || fabs(crystal->said[TV_RATE_BY_PARAMETER] - crystal_mhz) < 1e-3 ||
         tv_fail(error, "the PLL's FCLKIN must be the crystal's %g MHz", crystal_mhz)) &&
        tv_clock_check_ranges(&tree, error);
    free(ports.items);
    return fits;
}
