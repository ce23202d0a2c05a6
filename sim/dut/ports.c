// SPDX-License-Identifier: MIT
#include "dut/ports.h"

#include "base/memory.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Verilator puts __SYM__ before a C++ keyword, and writes other awkward characters as __0XX. */
static void decode_name(const char *member, char *name) {
    if (strncmp(member, "__SYM__", 7) == 0)
        member += 7;
    while (*member) {
        if (strncmp(member, "__0", 3) == 0 && isxdigit((unsigned char)member[3]) && member[4]) {
            *name++ = (char)strtol((char[]){member[3], member[4], '\0'}, NULL, 16);
            member += 5;
        } else {
            *name++ = *member++;
        }
    }
    *name = '\0';
}

/* Reads a line such as "VL_IN16(&cpu_addr,14,0);". */
static bool parse_port(const char *line, tv_port_info *port) {
    char kind[16];
    char high[10];
    char low[10];
    if (sscanf(line, "VL_%15[INOUT123468](&%255[^,],%9[0-9],%9[0-9]", kind, port->member, high,
               low) != 4)
        return false;
    decode_name(port->member, port->name);
    port->ascends = false;
    port->high = (unsigned)strtoul(high, NULL, 10);
    port->low = (unsigned)strtoul(low, NULL, 10);
    port->is_input = !strstr(kind, "OUT");
    return true;
}

void tv_ports_parse(const char *header, tv_ports *ports) {
    for (const char *at = strstr(header, "VL_"); at; at = strstr(at + 1, "VL_")) {
        ports->items =
            tv_grow(ports->items, &ports->capacity, ports->count + 1, sizeof *ports->items);
        if (parse_port(at, &ports->items[ports->count]))
            ports->count++;
    }
}

void tv_port_append(const tv_port_info *port, tv_error *error) {
    tv_append(error->message, sizeof error->message, " %s", port->name);
    if (port->high != port->low)
        tv_append(error->message, sizeof error->message, "[%u:%u]",
                  port->ascends ? port->low : port->high, port->ascends ? port->high : port->low);
}

const tv_port_info *tv_ports_find(const tv_ports *ports, const char *name, tv_error *error) {
    for (size_t i = 0; i < ports->count; i++)
        if (strcmp(ports->items[i].name, name) == 0)
            return &ports->items[i];
    tv_fail(error, "no port is named '%s'; the ports are:%s", name, ports->count ? "" : " none");
    for (size_t i = 0; i < ports->count; i++)
        tv_port_append(&ports->items[i], error);
    return NULL;
}
