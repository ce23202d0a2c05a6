// SPDX-License-Identifier: MIT
#include "dut/inner.h"

#include "base/memory.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

size_t tv_inner_path_length(const char *name, const char *suffix) {
    const size_t length = strlen(name);
    const size_t path = length - TV_MIN(length, strlen(suffix));
    return strcmp(name + path, suffix) == 0 ? path : 0;
}

void tv_ports_add_inner(const char *root_header, tv_ports *ports) {
    tv_list members = {0};
    tv_variables_parse(root_header, &members);
    for (size_t i = 0; i < members.count; i++) {
        char *name = tv_variable_name(members.items[i]);
        if (tv_inner_path_length(name, TV_TICK)) {
            const size_t at = ports->count + ports->inner_count++;
            ports->items = tv_grow(ports->items, &ports->capacity, at + 1, sizeof *ports->items);
            tv_port_info *port = &ports->items[at];
            *port = (tv_port_info){.is_input = true};
            snprintf(port->name, sizeof port->name, "%s", name);
            snprintf(port->member, sizeof port->member, "%s", members.items[i]);
        }
        free(name);
    }
    tv_list_free(&members);
}

/* A debug build's check of an input's width, or the copy that a PLL keeps of its reference. */
static bool is_bookkeeping(const char *statement) {
    return strstr(statement, "overWidthError") || strstr(statement, "tvram_reference");
}

static bool reads(const char *statement, const char *member) {
    for (const char *at = strstr(statement, member); at; at = strstr(at + 1, member)) {
        const unsigned char after = (unsigned char)at[strlen(member)];
        if (at > statement && strchr(">.", at[-1]) && !isalnum(after) && after != '_')
            return true;
    }
    return false;
}

void tv_ports_mark_heeded(const char *code, tv_ports *ports) {
    char *text = tv_format("%s", code);
    char *rest = text;
    for (const char *statement = NULL; (statement = strsep(&rest, ";"));)
        for (size_t i = 0; i < ports->count + ports->inner_count; i++) {
            tv_port_info *port = &ports->items[i];
            port->is_heeded =
                port->is_heeded || (port->is_input && port->high == port->low &&
                                    reads(statement, port->member) && !is_bookkeeping(statement));
        }
    free(text);
}
