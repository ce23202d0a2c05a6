// SPDX-License-Identifier: MIT
// Reads Yosys's netlist and nextpnr's report.
#include "fpga/netlist.h"

#include "base/memory.h"
#include "base/path.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_WIRES = 1 << 24, LUT4_ENTRIES = 16 };

static json_t *load(const char *path, tv_error *error) {
    json_error_t problem;
    json_t *root = json_load_file(path, 0, &problem);
    if (!root)
        tv_fail(error, "%s: %s", path, problem.text);
    return root;
}

static const char *text_of(const json_t *object, const char *key) {
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

/* A bit is a wire's number, or a constant as a string. */
static tv_wire *wire_of(tv_gates *netlist, const json_t *bit) {
    const char *constant = json_string_value(bit);
    const size_t number =
        constant ? *constant == '1' : (size_t)json_integer_value(bit) % MOST_WIRES;
    while (netlist->wires.count <= number)
        tv_pointers_add(&netlist->wires, NULL);
    if (!netlist->wires.items[number])
        netlist->wires.items[number] = tv_duplicate(&(tv_wire){.number = number}, sizeof(tv_wire));
    return netlist->wires.items[number];
}

static void add_bit_name(const char *name, const json_t *net, size_t bit, tv_list *names) {
    const size_t width = json_array_size(json_object_get(net, "bits"));
    const long long offset = json_integer_value(json_object_get(net, "offset"));
    const size_t step = json_integer_value(json_object_get(net, "upto")) ? width - 1 - bit : bit;
    if (width == 1 && !offset)
        tv_list_add(names, "%s", name);
    else
        tv_list_add(names, "%s[%lld]", name, offset + (long long)step);
}

static void read_names(json_t *nets, bool are_ports, tv_gates *netlist) {
    const char *name = NULL;
    json_t *net = NULL;
    json_object_foreach(nets, name, net) {
        const json_t *bits = json_object_get(net, "bits");
        for (size_t i = 0; i < json_array_size(bits); i++) {
            tv_wire *wire = wire_of(netlist, json_array_get(bits, i));
            tv_list *names = are_ports ? &netlist->ports : &wire->names;
            add_bit_name(name, net, i, names);
            tv_index_add(&netlist->wires_by_name, names->items[names->count - 1], wire);
            if (are_ports)
                wire->port = names->items[names->count - 1];
        }
    }
}

static void read_pins(const json_t *cell, tv_gate *gate, tv_gates *netlist) {
    const char *name = NULL;
    json_t *bits = NULL;
    json_object_foreach(json_object_get(cell, "connections"), name, bits) {
        const char *direction = text_of(json_object_get(cell, "port_directions"), name);
        for (unsigned i = 0; i < json_array_size(bits); i++) {
            const tv_gate_pin pin = {tv_format("%s", name), i, strcmp(direction, "output") == 0,
                                     wire_of(netlist, json_array_get(bits, i))};
            gate->pins = tv_grow(gate->pins, &gate->pin_capacity, gate->pin_count + 1, sizeof pin);
            gate->pins[gate->pin_count++] = pin;
            if (pin.is_output) {
                pin.wire->driver = gate;
                pin.wire->driver_pin = pin.name;
            } else {
                tv_pointers_add(&pin.wire->readers, gate);
            }
        }
    }
}

static void read_gate(const char *name, const json_t *cell, tv_gates *netlist) {
    tv_gate *gate = tv_alloc(1, sizeof *gate);
    gate->name = tv_format("%s", name);
    gate->type = tv_format("%s", text_of(cell, "type"));
    const char *source = text_of(json_object_get(cell, "attributes"), "src");
    const char *place = strstr(source, TV_STAGED_SOURCE ":");
    gate->line = place ? strtoul(place + strlen(TV_STAGED_SOURCE ":"), NULL, 10) : 0;
    json_t *parameters = json_object_get(cell, "parameters");
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(parameters, key, value) {
        tv_list_add(&gate->parameters, "%s", key);
        tv_list_add(&gate->parameters, "%s", text_of(parameters, key));
    }
    read_pins(cell, gate, netlist);
    tv_pointers_add(&netlist->gates, gate);
    tv_index_add(&netlist->gates_by_name, name, gate);
}

static json_t *top_of(const json_t *root) {
    const char *name = NULL;
    json_t *module = NULL;
    json_object_foreach(json_object_get(root, "modules"), name, module) {
        if (json_object_get(json_object_get(module, "attributes"), "top"))
            return module;
    }
    return NULL;
}

bool tv_gates_read(const char *path, tv_gates *netlist, tv_error *error) {
    json_t *root = load(path, error);
    if (!root)
        return false;
    const char *name = NULL;
    json_t *item = NULL;
    const json_t *top = top_of(root);
    read_names(json_object_get(top, "ports"), true, netlist);
    read_names(json_object_get(top, "netnames"), false, netlist);
    json_object_foreach(json_object_get(top, "cells"), name, item) {
        read_gate(name, item, netlist);
    }
    const bool has_top = top != NULL;
    json_decref(root);
    return has_top || tv_fail(error, "%s: has no top module", path);
}

/* The table is repeated, so the new inputs do not matter. They stay unconnected. */
static void widen_lut(json_t *cell) {
    const char *type = text_of(cell, "type");
    if (!tv_name_fits(type, "LUT[1-3]"))
        return;
    json_t *parameters = json_object_get(cell, "parameters");
    const char *table = text_of(parameters, "INIT");
    const size_t length = strlen(table);
    const size_t entries = type[3] == '1' ? 2 : type[3] == '2' ? 4 : 8;
    char wide[LUT4_ENTRIES + 1] = "";
    for (size_t i = 0; i < LUT4_ENTRIES; i++) {
        const size_t entry = i % entries;
        wide[LUT4_ENTRIES - 1 - i] = entry < length && table[length - 1 - entry] == '1' ? '1' : '0';
    }
    json_object_set_new(parameters, "INIT", json_string(wide));
    json_object_set_new(cell, "type", json_string("LUT4"));
}

bool tv_gates_prepare(const char *path, const tv_list *cells, tv_buffer *copy, tv_error *error) {
    json_t *root = load(path, error);
    if (!root)
        return false;
    json_t *all = json_object_get(top_of(root), "cells");
    for (size_t i = 0; i < cells->count; i++)
        json_object_del(all, cells->items[i]);
    const char *name = NULL;
    json_t *cell = NULL;
    json_object_foreach(all, name, cell) {
        widen_lut(cell);
    }
    char *text = json_dumps(root, JSON_COMPACT);
    if (!text)
        tv_out_of_memory();
    tv_buffer_append(copy, text, strlen(text));
    free(text);
    json_decref(root);
    return true;
}

/* An end is such as "posedge clk". */
static bool is_edge_of(const char *end, const char *net) {
    return strchr(end, ' ') && strcmp(strchr(end, ' ') + 1, net) == 0;
}

static void read_slowest_path(const json_t *paths, tv_timed_clock *clock) {
    for (size_t i = 0; i < json_array_size(paths) && !clock->from; i++) {
        const json_t *path = json_array_get(paths, i);
        if (!is_edge_of(text_of(path, "from"), clock->net) ||
            !is_edge_of(text_of(path, "to"), clock->net))
            continue;
        const json_t *steps = json_object_get(path, "path");
        const json_t *first = json_array_get(steps, 0);
        for (size_t j = 0; j < json_array_size(steps); j++) // the clock's skew may come before it
            if (strcmp(text_of(json_array_get(steps, j), "type"), "clk-to-q") == 0)
                first = json_array_get(steps, j);
        const json_t *last = json_array_get(steps, json_array_size(steps) - 1);
        clock->from = tv_format("%s", text_of(json_object_get(first, "to"), "cell"));
        clock->to = tv_format("%s", text_of(json_object_get(last, "to"), "cell"));
    }
}

bool tv_routing_read(const char *path, tv_routing *routing, tv_error *error) {
    static const char *const kinds[TV_USE_KINDS] = {"LUT4", "ALU", "DFF", "BSRAM"};
    json_t *root = load(path, error);
    if (!root)
        return false;
    for (size_t i = 0; i < TV_USE_KINDS; i++) {
        const json_t *use = json_object_get(json_object_get(root, "utilization"), kinds[i]);
        routing->uses[i].used = json_integer_value(json_object_get(use, "used"));
        routing->uses[i].available = json_integer_value(json_object_get(use, "available"));
    }
    json_t *limits = json_object_get(root, "fmax");
    routing->clocks = tv_alloc(json_object_size(limits) + 1, sizeof *routing->clocks);
    const char *net = NULL;
    json_t *limit = NULL;
    json_object_foreach(limits, net, limit) {
        tv_timed_clock *clock = &routing->clocks[routing->clock_count++];
        clock->net = tv_format("%s", net);
        clock->asked_mhz = json_number_value(json_object_get(limit, "constraint"));
        clock->reached_mhz = json_number_value(json_object_get(limit, "achieved"));
        read_slowest_path(json_object_get(root, "critical_paths"), clock);
    }
    json_decref(root);
    return true;
}
