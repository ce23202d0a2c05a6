// SPDX-License-Identifier: MIT
// Stands in for json.c in a build without Jansson.
#include "fpga/netlist.h"

static bool refuse(const char *path, tv_error *error) {
    return tv_fail(error, "%s: reading it needs Jansson: install libjansson-dev, and build again",
                   path);
}

bool tv_gates_read(const char *path, tv_gates *netlist, tv_error *error) {
    (void)netlist;
    return refuse(path, error);
}

bool tv_gates_prepare(const char *path, const tv_list *cells, tv_buffer *copy, tv_error *error) {
    (void)cells;
    (void)copy;
    return refuse(path, error);
}

bool tv_routing_read(const char *path, tv_routing *routing, tv_error *error) {
    (void)routing;
    return refuse(path, error);
}
