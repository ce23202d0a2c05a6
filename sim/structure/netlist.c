// SPDX-License-Identifier: MIT
#include "structure/netlist.h"

#include "base/letters.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

/* A cell's pins are found by their port's name. A constant is a NULL net. */
typedef struct {
    tv_netlist *netlist;
    const char *type;
    tv_index ports;
    tv_pointers pins;
    unsigned long line;
} cell;

static tv_net *add_net(tv_netlist *netlist, const char *name) {
    tv_net *net = tv_duplicate(&(tv_net){name, .number = netlist->nets.count}, sizeof *net);
    tv_pointers_add(&netlist->nets, net);
    return net;
}

static tv_net *net_named(tv_netlist *netlist, const char *name) {
    if (!name || !strcmp(name, "$false") || !strcmp(name, "$true") || !strcmp(name, "$undef"))
        return NULL;
    const tv_pointers known = tv_index_find(&netlist->by_name, name);
    if (known.count)
        return known.items[0];
    tv_net *net = add_net(netlist, name);
    tv_index_add(&netlist->by_name, name, net);
    return net;
}

static void add_link(tv_links *links, tv_net_input link) {
    links->items = tv_grow(links->items, &links->capacity, links->count + 1, sizeof link);
    links->items[links->count++] = link;
}

static void feed(tv_net *net, tv_net *input, tv_net_input_role role) {
    if (!net || !input)
        return;
    add_link(&net->inputs, (tv_net_input){input, role});
    add_link(&input->readers, (tv_net_input){net, role});
}

static tv_pointers port(const cell *cell, const char *name) {
    return tv_index_find(&cell->ports, name);
}

static tv_net *bit(tv_pointers port, size_t index) {
    return index < port.count ? port.items[index] : NULL;
}

/* Feeds one of the equal parts of a port. */
static void feed_part(tv_net *net, tv_pointers port, size_t part, size_t parts,
                      tv_net_input_role role) {
    for (size_t i = 0; i < port.count / parts; i++)
        feed(net, port.items[part * (port.count / parts) + i], role);
}

/* Any number of three-state drivers may share a net. */
static tv_net *drive(const cell *cell, tv_net *net, tv_net_kind kind) {
    if (!net)
        return NULL;
    const bool can_float = cell->type && strcmp(cell->type, "$tribuf") == 0;
    net->has_two_drivers |= net->is_always_driven && !can_float;
    net->is_always_driven |= !can_float;
    net->kind = kind;
    net->line = cell->line;
    return net;
}

static tv_net *inner_net(const cell *cell, tv_net_kind kind) {
    return drive(cell, add_net(cell->netlist, "$"), kind);
}

static void add_storage(const cell *cell, tv_net_kind kind) {
    const tv_pointers outputs = port(cell, "Q");
    for (size_t i = 0; i < outputs.count; i++) {
        tv_net *net = drive(cell, outputs.items[i], kind);
        feed(net, bit(port(cell, "D"), i), TV_INPUT_DATA);
        feed(net, bit(port(cell, "EN"), 0), TV_INPUT_CONTROL);
        feed(net, bit(port(cell, "SRST"), 0), TV_INPUT_RESET);
        if (net) {
            net->clock = bit(port(cell, "CLK"), 0);
            net->clear = bit(port(cell, "ARST"), 0);
        }
    }
}

static void add_bitwise(const cell *cell, tv_net_kind kind) {
    const tv_pointers outputs = port(cell, "Y");
    const tv_pointers others = port(cell, "B");
    const tv_pointers selects = port(cell, "S");
    tv_net *select = selects.count ? inner_net(cell, TV_NET_GATE) : NULL;
    feed_part(select, selects, 0, 1, TV_INPUT_DATA);
    for (size_t i = 0; i < outputs.count; i++) {
        tv_net *net = drive(cell, outputs.items[i], kind);
        feed(net, bit(port(cell, "A"), i), TV_INPUT_DATA);
        for (size_t choice = 0; choice < TV_MAX(selects.count, 1); choice++)
            feed(net, bit(others, choice * outputs.count + i), TV_INPUT_DATA);
        feed(net, select, TV_INPUT_CONTROL);
    }
}

/* Each output is taken to depend on every input. */
static void add_word(const cell *cell, tv_net_kind kind) {
    const tv_pointers outputs = port(cell, "Y");
    tv_net *all = inner_net(cell, kind);
    feed_part(all, port(cell, "A"), 0, 1, TV_INPUT_DATA);
    feed_part(all, port(cell, "B"), 0, 1, TV_INPUT_DATA);
    feed_part(all, port(cell, "S"), 0, 1, TV_INPUT_DATA);
    for (size_t i = 0; i < outputs.count; i++)
        feed(drive(cell, outputs.items[i], TV_NET_WIRE), all, TV_INPUT_DATA);
}

/* What is read depends on the address alone, so a memory parts the clocks of its ports. */
static void add_memory(const cell *cell, tv_net_kind kind) {
    const tv_pointers data = port(cell, "RD_DATA");
    const tv_pointers read_clocks = port(cell, "RD_CLK");
    const tv_pointers clocks = port(cell, "WR_CLK");
    for (size_t i = 0; i < read_clocks.count; i++) {
        const size_t width = data.count / read_clocks.count;
        tv_net *word = inner_net(cell, read_clocks.items[i] ? TV_NET_REGISTER : TV_NET_LOGIC);
        word->clock = read_clocks.items[i];
        feed_part(word, port(cell, "RD_ADDR"), i, read_clocks.count, TV_INPUT_DATA);
        for (size_t j = 0; j < width; j++)
            feed(drive(cell, data.items[i * width + j], TV_NET_WIRE), word, TV_INPUT_DATA);
    }
    for (size_t i = 0; i < clocks.count; i++) {
        tv_net *store = inner_net(cell, kind);
        store->clock = clocks.items[i];
        feed_part(store, port(cell, "WR_ADDR"), i, clocks.count, TV_INPUT_DATA);
        feed_part(store, port(cell, "WR_DATA"), i, clocks.count, TV_INPUT_DATA);
        feed_part(store, port(cell, "WR_EN"), i, clocks.count, TV_INPUT_CONTROL);
    }
}

static void add_black_box(const cell *cell) {
    tv_net *family = inner_net(cell, TV_NET_OUTSIDE);
    for (size_t i = 0; i < cell->pins.count; i++) {
        tv_net *other = cell->pins.items[i] ? tv_net_family(cell->pins.items[i]) : family;
        if (other != family)
            other->relative = family;
    }
}

/* By how a type begins. The first that fits counts. */
static const struct {
    const char *type;
    void (*add)(const cell *cell, tv_net_kind kind);
    tv_net_kind kind;
} types[] = {
    {"$dff", add_storage, TV_NET_REGISTER},  {"$adff", add_storage, TV_NET_REGISTER},
    {"$sdff", add_storage, TV_NET_REGISTER}, {"$aldff", add_storage, TV_NET_REGISTER},
    {"$dlatch", add_storage, TV_NET_LATCH},  {"$adlatch", add_storage, TV_NET_LATCH},
    {"$mem", add_memory, TV_NET_STORE},      {"$not", add_bitwise, TV_NET_WIRE},
    {"$pos", add_bitwise, TV_NET_WIRE},      {"$and", add_bitwise, TV_NET_GATE},
    {"$or", add_bitwise, TV_NET_GATE},       {"$xor", add_bitwise, TV_NET_LOGIC},
    {"$xnor", add_bitwise, TV_NET_LOGIC},    {"$mux", add_bitwise, TV_NET_LOGIC},
    {"$pmux", add_bitwise, TV_NET_LOGIC},    {"$tribuf", add_bitwise, TV_NET_LOGIC},
    {"$logic_", add_word, TV_NET_GATE},      {"$reduce_", add_word, TV_NET_GATE},
    {"$ne", add_word, TV_NET_GATE},          {"$", add_word, TV_NET_LOGIC},
};

static void finish_cell(cell *cell) {
    if (!cell->type)
        return;
    size_t i = tv_starts_with(cell->type, "$paramod") ? TV_COUNT(types) : 0;
    while (i < TV_COUNT(types) && !tv_starts_with(cell->type, types[i].type))
        i++;
    if (i < TV_COUNT(types))
        types[i].add(cell, types[i].kind);
    else
        add_black_box(cell);
    tv_index_free(&cell->ports);
    free(cell->pins.items);
    *cell = (__typeof__(*cell)){.netlist = cell->netlist};
}

/* Such as: $and A[0]=x[4] A[1]=x[5] B=y Y=z */
static void start_cell(cell *cell, char *words) {
    cell->type = strsep(&words, " ");
    while (words) {
        char *pin = strsep(&words, " ");
        char *name = strsep(&pin, "=");
        tv_net *net = net_named(cell->netlist, pin);
        tv_index_add(&cell->ports, strsep(&name, "["), net);
        tv_pointers_add(&cell->pins, net);
    }
}

void tv_netlist_read(char *blif, tv_netlist *netlist) {
    cell cell = {.netlist = netlist};
    while (blif) {
        char *words = strsep(&blif, "\n");
        const char *keyword = strsep(&words, " ");
        if (strcmp(keyword, ".attr") == 0) {
            const char *colon = words && tv_starts_with(words, "src ") ? strchr(words, ':') : NULL;
            cell.line = colon ? strtoul(colon + 1, NULL, 10) : cell.line;
            continue;
        }
        finish_cell(&cell);
        if (strcmp(keyword, ".end") == 0)
            break;
        if (strcmp(keyword, ".subckt") == 0) {
            start_cell(&cell, words);
        } else if (strcmp(keyword, ".conn") == 0) {
            tv_net *from = net_named(netlist, strsep(&words, " "));
            feed(drive(&cell, net_named(netlist, words), TV_NET_WIRE), from, TV_INPUT_DATA);
        } else if (strcmp(keyword, ".outputs") == 0) {
            for (tv_net *net = NULL; (net = net_named(netlist, strsep(&words, " ")));)
                tv_pointers_add(&netlist->outputs, net);
        }
    }
    finish_cell(&cell);
}

void tv_netlist_free(tv_netlist *netlist) {
    for (size_t i = 0; i < netlist->nets.count; i++) {
        tv_net *net = netlist->nets.items[i];
        free(net->inputs.items);
        free(net->readers.items);
        free(net);
    }
    free(netlist->nets.items);
    free(netlist->outputs.items);
    tv_index_free(&netlist->by_name);
}

/* The count of steps ends a ring of inverters. */
tv_net *tv_net_origin(const tv_netlist *netlist, tv_net *net) {
    for (size_t steps = 0; steps < netlist->nets.count; steps++) {
        if (net->kind > TV_NET_LOGIC || net->inputs.count != 1)
            break;
        net = net->inputs.items[0].net;
    }
    return net;
}

void tv_net_registers_behind(const tv_netlist *netlist, tv_net *end, tv_pointers *registers) {
    bool *is_seen = tv_alloc(netlist->nets.count, sizeof *is_seen);
    tv_pointers due = {0};
    tv_pointers_add(&due, end);
    while (due.count > 0) {
        tv_net *net = due.items[--due.count];
        if (is_seen[net->number])
            continue;
        is_seen[net->number] = true;
        if (net->kind == TV_NET_REGISTER)
            tv_pointers_add(registers, net);
        for (size_t i = 0; i < net->inputs.count && net->kind != TV_NET_REGISTER; i++)
            tv_pointers_add(&due, net->inputs.items[i].net);
    }
    free(due.items);
    free(is_seen);
}

tv_net *tv_net_family(tv_net *net) {
    for (; net->relative; net = net->relative)
        if (net->relative->relative)
            net->relative = net->relative->relative;
    return net;
}

char *tv_net_signal(const tv_net *net) {
    const size_t length = strlen(net->name);
    const char *index = length && net->name[length - 1] == ']' ? strrchr(net->name, '[') : NULL;
    if (net->name[0] == '$')
        return tv_format("%s", net->kind == TV_NET_STORE ? "a memory" : "an expression");
    return tv_format("%.*s", (int)(index ? (size_t)(index - net->name) : length), net->name);
}
