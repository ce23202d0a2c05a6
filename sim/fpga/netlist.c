// SPDX-License-Identifier: MIT
#include "fpga/netlist.h"

#include "base/memory.h"
#include "base/path.h"

#include <stdlib.h>
#include <string.h>

enum { MADE_UP = 1000 };

static void *first_of(const tv_index *index, const char *name) {
    const tv_pointers found = tv_index_find(index, name);
    return found.count ? found.items[0] : NULL;
}

tv_gate *tv_gate_named(const tv_gates *netlist, const char *name) {
    return first_of(&netlist->gates_by_name, name);
}

tv_wire *tv_wire_named(const tv_gates *netlist, const char *name) {
    return first_of(&netlist->wires_by_name, name);
}

tv_wire *tv_gate_wire(const tv_gate *gate, const char *pin) {
    for (size_t i = 0; i < gate->pin_count; i++)
        if (strcmp(gate->pins[i].name, pin) == 0)
            return gate->pins[i].wire;
    return NULL;
}

const char *tv_gate_text(const tv_gate *gate, const char *parameter) {
    for (size_t i = 0; i + 1 < gate->parameters.count; i += 2)
        if (strcmp(gate->parameters.items[i], parameter) == 0)
            return gate->parameters.items[i + 1];
    return NULL;
}

/* Yosys writes a number in binary, and puts a space after a string that looks like one. */
double tv_gate_number(const tv_gate *gate, const char *parameter, double usual) {
    const char *text = tv_gate_text(gate, parameter);
    if (!text)
        return usual;
    return text[strspn(text, "01")] ? strtod(text, NULL) : (double)strtoull(text, NULL, 2);
}

bool tv_gate_is_block_ram(const tv_gate *gate) {
    return tv_name_fits(gate->type, "SP SPX9 DP DPB DPX9* SDP SDPB SDPX9* ROM ROMX9 pROM*");
}

/* Lower is better: the author's own before one that Yosys made up, and then the outermost. */
static size_t obscurity(const char *name) {
    static const char *const made_up[] = {"$", "_LUT", "_DFF", "_ALU_", "_MUX2_", "BUF_"};
    size_t rank = 0;
    for (size_t i = 0; i < TV_COUNT(made_up); i++)
        rank += strstr(name, made_up[i]) ? MADE_UP : 0;
    for (const char *dot = strchr(name, '.'); dot; dot = strchr(dot + 1, '.'))
        rank += 2;
    return rank + (strchr(name, '[') != NULL);
}

const char *tv_wire_port(const tv_wire *wire) {
    if (!wire || wire->port)
        return wire ? wire->port : NULL;
    const tv_wire *pad = NULL;
    if (wire->driver && tv_name_fits(wire->driver->type, "*IBUF"))
        pad = tv_gate_wire(wire->driver, "I");
    for (size_t i = 0; !pad && i < wire->readers.count; i++) {
        const tv_gate *reader = wire->readers.items[i];
        pad = strcmp(reader->type, "OBUF") == 0 ? tv_gate_wire(reader, "O") : NULL;
    }
    return pad ? pad->port : NULL;
}

const char *tv_wire_title(const tv_wire *wire) {
    const bool is_input = !wire->driver || tv_name_fits(wire->driver->type, "*IBUF");
    if (is_input && tv_wire_port(wire))
        return tv_wire_port(wire);
    const char *best = NULL;
    for (size_t i = 0; i < wire->names.count; i++)
        if (!best || obscurity(wire->names.items[i]) < obscurity(best))
            best = wire->names.items[i];
    if (tv_wire_port(wire) && (!best || obscurity(best) >= MADE_UP))
        return tv_wire_port(wire);
    return best ? best : "a net with no name";
}

static void free_gate(tv_gate *gate) {
    for (size_t i = 0; i < gate->pin_count; i++)
        free(gate->pins[i].name);
    free(gate->pins);
    tv_list_free(&gate->parameters);
    free(gate->type);
    free(gate->name);
    free(gate);
}

void tv_gates_free(tv_gates *netlist) {
    for (size_t i = 0; i < netlist->gates.count; i++)
        free_gate(netlist->gates.items[i]);
    for (size_t i = 0; i < netlist->wires.count; i++) {
        tv_wire *wire = netlist->wires.items[i];
        if (!wire)
            continue;
        tv_list_free(&wire->names);
        free(wire->readers.items);
        free(wire);
    }
    free(netlist->gates.items);
    free(netlist->wires.items);
    tv_list_free(&netlist->ports);
    tv_index_free(&netlist->gates_by_name);
    tv_index_free(&netlist->wires_by_name);
}

void tv_routing_free(tv_routing *routing) {
    for (size_t i = 0; i < routing->clock_count; i++) {
        free(routing->clocks[i].net);
        free(routing->clocks[i].from);
        free(routing->clocks[i].to);
    }
    free(routing->clocks);
}
