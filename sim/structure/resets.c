// SPDX-License-Identifier: MIT
// Finds asynchronous resets that are decoded from a count, and so can glitch as its bits change.
#include "structure/rules.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

static bool is_of_word(const tv_net *net, const tv_net *word) {
    const char *index = strrchr(word->name, '[');
    return index && strncmp(net->name, word->name, (size_t)(index + 1 - word->name)) == 0;
}

static size_t count_bits_of(const tv_pointers *registers, const tv_net *word) {
    size_t count = 0;
    for (size_t i = 0; i < registers->count; i++)
        count += is_of_word(registers->items[i], word);
    return count;
}

/* A power-on counter serves only itself and the reset, and stands still once that is over. */
static bool has_other_use(const tv_netlist *netlist, tv_net *word, const tv_net *reset) {
    bool *is_seen = tv_alloc(netlist->nets.count, sizeof *is_seen);
    tv_pointers due = {0};
    bool is_used = false;
    is_seen[reset->number] = true;
    tv_pointers_add(&due, word);
    while (due.count > 0 && !is_used) {
        const tv_net *net = due.items[--due.count];
        for (size_t i = 0; i < net->readers.count; i++) {
            tv_net *reader = net->readers.items[i].net;
            if (reader->kind >= TV_NET_REGISTER)
                is_used |= !is_of_word(reader, word);
            else if (!is_seen[reader->number])
                tv_pointers_add(&due, reader);
            is_seen[reader->number] = true;
        }
    }
    free(due.items);
    free(is_seen);
    return is_used;
}

static void judge(const tv_review *review, const tv_net *cleared, tv_net *reset) {
    tv_pointers registers = {0};
    tv_net_registers_behind(review->netlist, reset, &registers);
    for (size_t i = 0; i < registers.count; i++) {
        tv_net *word = registers.items[i];
        if (count_bits_of(&registers, word) < 2 || !has_other_use(review->netlist, word, reset))
            continue;
        char *name = tv_net_signal(word);
        char *detail = tv_format(" from %s", name);
        tv_review_add(review, TV_FLAW_DECODED_RESET, cleared, cleared, detail);
        free(detail);
        free(name);
        break;
    }
    free(registers.items);
}

void tv_find_decoded_resets(const tv_review *review) {
    const tv_netlist *netlist = review->netlist;
    bool *is_seen = tv_alloc(netlist->nets.count + 1, sizeof *is_seen);
    for (size_t i = 0; i < netlist->nets.count; i++) {
        const tv_net *net = netlist->nets.items[i];
        tv_net *reset = net->clear ? tv_net_origin(netlist, net->clear) : NULL;
        if (!reset || is_seen[reset->number])
            continue;
        is_seen[reset->number] = true;
        judge(review, net, reset);
    }
    free(is_seen);
}
