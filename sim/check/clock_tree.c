// SPDX-License-Identifier: MIT
#include "check/clock_tree.h"

#include "check/names.h"
#include "dut/inner.h"
#include "monitor/mode.h"

#include <math.h>
#include <string.h>

static const double tolerance = 0.005; // as a period of 37 ns is from 27 MHz

static const char *const witnesses[] = {"a flag", "a constraint", "its primitive's parameters",
                                        "its name"};

const tv_clock_source *tv_clock_find(const tv_clock_tree *tree, const tv_port_info *port) {
    for (size_t i = 0; i < tree->count; i++)
        if (tree->sources[i].port == port)
            return &tree->sources[i];
    return NULL;
}

tv_clock_source *tv_clock_add(tv_clock_tree *tree, const tv_port_info *port) {
    tv_clock_source *source = (tv_clock_source *)tv_clock_find(tree, port);
    if (source || tree->count == TV_MAX_CLOCK_SOURCES)
        return source;
    source = &tree->sources[tree->count];
    *source = (tv_clock_source){port, tree->count++, .factor = 1};
    if (!tv_inner_path_length(port->name, TV_TICK))
        source->said[TV_RATE_BY_NAME] = tv_name_mhz(port->name);
    return source;
}

static tv_rate rate_of_root(const tv_clock_tree *tree, const tv_clock_source *root, bool is_main) {
    if (is_main && tree->main_mhz > 0 && root->said[TV_RATE_BY_FLAG] == 0)
        return (tv_rate){tree->main_mhz, TV_RATE_BY_FLAG};
    for (tv_rate_witness witness = 0; witness < TV_RATE_UNKNOWN; witness++)
        if (root->said[witness] > 0)
            return (tv_rate){root->said[witness], witness};
    return (tv_rate){0, TV_RATE_UNKNOWN};
}

static double multiple_of(const tv_clock_source *root) {
    return root->multiple > 0 ? root->multiple : tv_name_multiple(root->port->name);
}

/* An input of unknown rate keeps step with the first of a known one, but clk_x5 runs five times as
 * fast. */
static double rate_to_simulate(const tv_clock_tree *tree, const tv_clock_source *root) {
    const tv_clock_source *main = tv_clock_find(tree, tree->main);
    double mhz = tv_modes[0].mhz;
    for (size_t i = tree->count; i-- > 0;) {
        const tv_clock_source *other = &tree->sources[i];
        const tv_rate rate = rate_of_root(tree, other, main && main->root == i);
        if (other->root == i && rate.mhz > 0)
            mhz = rate.mhz / multiple_of(other);
    }
    return mhz * multiple_of(root);
}

tv_rate tv_clock_rate(const tv_clock_tree *tree, const tv_port_info *port) {
    const tv_clock_source stranger = {port, .factor = 1,
                                      .said[TV_RATE_BY_NAME] = tv_name_mhz(port->name)};
    const tv_clock_source *source = tv_clock_find(tree, port);
    const tv_clock_source *main = tv_clock_find(tree, tree->main);
    const tv_clock_source *root = source ? &tree->sources[source->root] : &stranger;
    tv_rate rate = rate_of_root(
        tree, root, port == tree->main || (source && main && main->root == source->root));
    if (rate.witness == TV_RATE_UNKNOWN)
        rate.mhz = rate_to_simulate(tree, root);
    rate.mhz *= source ? source->factor : 1;
    return rate;
}

bool tv_clock_is_timer(const tv_port_info *port) {
    return tv_inner_path_length(port->name, ".tvram_timer" TV_TICK) > 0;
}

#define NAME_OF(source) tv_clock_name_length((source)->port), (source)->port->name

int tv_clock_name_length(const tv_port_info *port) {
    const char *ours = strstr(port->name, ".tvram_"); // the rest is the inside of a model
    return (int)(ours ? (size_t)(ours - port->name) : strlen(port->name));
}

bool tv_clock_check_ranges(const tv_clock_tree *tree, tv_error *error) {
    for (const tv_clock_source *at = tree->sources; at < tree->sources + tree->count; at++) {
        const tv_rate rate = tv_clock_rate(tree, at->port);
        const tv_clock_source *root = &tree->sources[at->root];
        if (rate.witness < TV_RATE_BY_NAME && at->highest_mhz > 0 &&
            (rate.mhz < at->lowest_mhz * (1 - tolerance) ||
             rate.mhz > at->highest_mhz * (1 + tolerance)))
            return tv_fail(error,
                           "%.*s would run at %g MHz, but the chip allows %g to %g MHz; that is "
                           "with %.*s at %g MHz, by %s",
                           NAME_OF(at), rate.mhz, at->lowest_mhz, at->highest_mhz, NAME_OF(root),
                           rate.mhz / at->factor, witnesses[rate.witness]);
    }
    return true;
}

void tv_clock_describe(const tv_clock_tree *tree, tv_buffer *text) {
    if (tree->count < 2 && !(tree->count && tv_inner_path_length(tree->main->name, TV_TICK)))
        return;
    const char *separator = "clocks   ";
    for (const tv_clock_source *at = tree->sources; at < tree->sources + tree->count; at++) {
        const bool is_root = at == &tree->sources[at->root];
        if (!is_root && (!at->port->is_heeded || tv_clock_is_timer(at->port)))
            continue;
        const tv_rate rate = tv_clock_rate(tree, at->port);
        tv_buffer_printf(text, "%s%.*s ", separator, NAME_OF(at));
        if (rate.witness != TV_RATE_UNKNOWN)
            tv_buffer_printf(text, "%.5g MHz", rate.mhz);
        else if (is_root)
            tv_buffer_printf(text, "of unknown rate");
        else
            tv_buffer_printf(text, "at %.5g times %.*s", at->factor,
                             NAME_OF(&tree->sources[at->root]));
        if (is_root && rate.witness != TV_RATE_UNKNOWN)
            tv_buffer_printf(text, " by %s", witnesses[rate.witness]);
        separator = ", ";
    }
    tv_buffer_printf(text, "\n");
}

void tv_clock_review(const tv_clock_tree *tree, tv_warnings *warnings) {
    const tv_clock_source *main = tv_clock_find(tree, tree->main);
    for (size_t i = 0; i < tree->count; i++) {
        const tv_clock_source *root = &tree->sources[i];
        const tv_rate rate = tv_clock_rate(tree, root->port);
        const double expected = root->said[TV_RATE_BY_PARAMETER];
        if (root->root != i)
            continue;
        if (expected > 0 && fabs(rate.mhz / expected - 1) > 4 * tolerance)
            tv_warn(warnings, "%.*s runs at %g MHz by %s, but a PLL is set up for %g MHz",
                    NAME_OF(root), rate.mhz, witnesses[rate.witness], expected);
        if (main && main->root != i && main->multiple == 0 && rate.witness == TV_RATE_UNKNOWN)
            tv_warn(warnings,
                    "nothing says how fast %s is, so it is taken to be %.5g:1 with %.*s; say with "
                    "--clock %s=MHZ",
                    root->port->name, rate.mhz / tv_clock_rate(tree, main->port).mhz, NAME_OF(main),
                    root->port->name);
    }
}
