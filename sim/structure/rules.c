// SPDX-License-Identifier: MIT
#include "structure/rules.h"

#include "base/memory.h"
#include "dut/ports.h"

#include <stdlib.h>
#include <string.h>

void tv_review_add(const tv_review *review, tv_flaw flaw, const tv_net *named, const tv_net *placed,
                   const char *detail) {
    char *signal = tv_net_signal(named);
    tv_flaw_add(review->flaws, flaw, tv_flat_place(review->flat, placed->line), signal, detail);
    free(signal);
}

static void find_latches(const tv_review *review) {
    for (size_t i = 0; i < review->netlist->nets.count; i++) {
        const tv_net *net = review->netlist->nets.items[i];
        if (net->kind == TV_NET_LATCH)
            tv_review_add(review, TV_FLAW_LATCH, net, net, "");
    }
}

static void find_two_drivers(const tv_review *review) {
    for (size_t i = 0; i < review->raw->nets.count; i++) {
        const tv_net *net = review->raw->nets.items[i];
        if (net->has_two_drivers)
            tv_review_add(review, TV_FLAW_TWO_DRIVERS, net, net, "");
    }
}

static void find_made_clocks(const tv_review *review) {
    const tv_netlist *netlist = review->netlist;
    bool *is_seen = tv_alloc(netlist->nets.count + 1, sizeof *is_seen);
    for (size_t i = 0; i < netlist->nets.count; i++) {
        tv_net *clock = ((const tv_net *)netlist->nets.items[i])->clock;
        if (!clock || is_seen[clock->number])
            continue;
        is_seen[clock->number] = true;
        const tv_net *origin = tv_net_origin(netlist, clock);
        if (origin->kind != TV_NET_OUTSIDE && origin->inputs.count > 0)
            tv_review_add(review, TV_FLAW_MADE_CLOCK, clock->name[0] == '$' ? origin : clock,
                          origin, "");
    }
    free(is_seen);
}

/* The output that a probe such as "~pins[3]" means. Its index counts up from the lowest bit. */
static tv_net *find_pin(const tv_netlist *netlist, const char *expression) {
    const char *name = tv_probe_next_name(expression);
    const size_t length = tv_path_length(name);
    tv_pointers bits = {0};
    unsigned long lowest = -1UL;
    for (size_t i = 0; i < netlist->outputs.count; i++) {
        tv_net *net = netlist->outputs.items[i];
        if (strncmp(net->name, name, length) != 0 || !strchr("[", net->name[length]))
            continue;
        tv_pointers_add(&bits, net);
        if (net->name[length])
            lowest = TV_MIN(lowest, strtoul(net->name + length + 1, NULL, 10));
    }
    const bool is_indexed = name[length] == '[' && bits.count > 1;
    const size_t index = is_indexed ? strtoul(name + length + 1, NULL, 10) - lowest : 0;
    tv_net *pin = index < bits.count ? bits.items[index] : NULL;
    free(bits.items);
    return pin;
}

/* Logic on one register cannot glitch; nor do inputs count, which are resets and straps. */
static size_t count_registers_behind(const tv_netlist *netlist, tv_net *pin) {
    tv_pointers registers = {0};
    tv_net_registers_behind(netlist, pin, &registers);
    free(registers.items);
    return registers.count;
}

static void find_decoded_syncs(const tv_review *review) {
    const char *const syncs[] = {review->probe->hsync, review->probe->vsync};
    for (size_t i = 0; i < TV_COUNT(syncs); i++) {
        tv_net *pin = syncs[i] ? find_pin(review->netlist, syncs[i]) : NULL;
        if (!pin || count_registers_behind(review->netlist, pin) < 2)
            continue;
        const tv_net *origin = tv_net_origin(review->netlist, pin);
        tv_flaw_add(review->flaws, TV_FLAW_DECODED_SYNC, tv_flat_place(review->flat, origin->line),
                    pin->name, "");
    }
}

void tv_review_netlist(const tv_review *review) {
    static void (*const rules[])(const tv_review *) = {find_latches,           find_two_drivers,
                                                       find_made_clocks,       find_decoded_syncs,
                                                       tv_find_decoded_resets, tv_find_crossings};
    for (size_t i = 0; i < TV_COUNT(rules); i++)
        rules[i](review);
}
