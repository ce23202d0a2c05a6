// SPDX-License-Identifier: MIT
#include "dut/ports.h"

#include "base/buffer.h"
#include "base/memory.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Verilator puts __SYM__ before a C++ keyword, and writes other awkward characters as __0XX. */
static void decode_name(const char *member, char *name) {
    static const char *const marks[] = {".__DOT__", "[__BRA__", "]__KET__"};
    if (strncmp(member, "__SYM__", 7) == 0)
        member += 7;
    while (*member) {
        size_t mark = 0;
        while (mark < TV_COUNT(marks) && strncmp(member, marks[mark] + 1, 7) != 0)
            mark++;
        if (mark < TV_COUNT(marks)) {
            *name++ = *marks[mark];
            member += 7;
        } else if (strncmp(member, "__0", 3) == 0 && isxdigit((unsigned char)member[3]) &&
                   member[4]) {
            *name++ = (char)strtol((char[]){member[3], member[4], '\0'}, NULL, 16);
            member += 5;
        } else {
            *name++ = *member++;
        }
    }
    *name = '\0';
}

char *tv_variable_name(const char *member) {
    const char *below_top = strstr(member, "__DOT__");
    char *name = tv_format("%s", member);
    decode_name(below_top ? below_top + strlen("__DOT__") : member, name);
    return name;
}

/* Its names have __V, as does the path to a signal or an instance whose own name begins with V. */
static bool is_verilators_own(const char *member) {
    for (const char *at = strstr(member, "__V"); at; at = strstr(at + 1, "__V"))
        if (at - member < 5 || strncmp(at - 5, "__DOT", 5) != 0)
            return true;
    return false;
}

/* Takes lines such as "VL_OUT8(q,0,0);" and "VlUnpacked<CData/ *7:0* /, 16> top__DOT__ram;". */
void tv_variables_parse(const char *header, tv_list *members) {
    char *text = tv_format("%s", header);
    char *rest = text;
    for (char *line = NULL; (line = strsep(&rest, "\n"));) {
        line += strspn(line, " ");
        const bool is_output = strncmp(line, "VL_OUT", 6) == 0;
        const bool is_plain = strstr(line, "Data/*") || strstr(line, "VlWide<");
        if (!is_output && (!is_plain || strpbrk(line, "(=&") || strstr(line, "Queue<") ||
                           strstr(line, "Assoc") || !strchr(line, ' ')))
            continue;
        char *member = 1 + (is_output ? strchr(line, '(') : strrchr(line, ' '));
        member[strcspn(member, ",;[")] = '\0';
        if (*member && !is_verilators_own(member))
            tv_list_add(members, "%s", member);
    }
    free(text);
}

/* Reads a line such as "VL_IN16(&cpu_addr,14,0);". */
static bool parse_port(const char *line, tv_port_info *port) {
    char kind[16];
    char high[10];
    char low[10];
    *port = (tv_port_info){0};
    if (sscanf(line, "VL_%15[INOUT123468](&%255[^,],%9[0-9],%9[0-9]", kind, port->member, high,
               low) != 4)
        return false;
    decode_name(port->member, port->name);
    port->high = (unsigned)strtoul(high, NULL, 10);
    port->low = (unsigned)strtoul(low, NULL, 10);
    if (strstr(port->member, "pinNumber") && strncmp(port->member, "__", 2) == 0)
        return false; // what Verilator makes of a stray comma
    port->is_input = !strstr(kind, "OUT");
    port->is_inout = strstr(kind, "INOUT") != NULL;
    return true;
}

/* Reads a line such as "VL_OUT8((&tmds)[3],0,0);": a few pins as an unpacked array. Each becomes a
 * port, as tmds.0. */
static void parse_pin_array(const char *line, tv_ports *ports) {
    char member[200];
    char count[2];
    int end = 0;
    if (sscanf(line, "VL_OUT8((&%199[^)])[%1[1-4]],0,0)%n", member, count, &end) != 2 || !end)
        return;
    for (int i = 0; i < *count - '0'; i++) {
        ports->items =
            tv_grow(ports->items, &ports->capacity, ports->count + 1, sizeof *ports->items);
        tv_port_info *port = &ports->items[ports->count++];
        *port = (tv_port_info){0};
        decode_name(member, port->name);
        tv_append(port->name, sizeof port->name, ".%d", i);
        tv_append(port->member, sizeof port->member, "%s[%d]", member, i);
    }
}

void tv_ports_parse(const char *header, tv_ports *ports) {
    for (const char *at = strstr(header, "VL_"); at; at = strstr(at + 1, "VL_")) {
        ports->items =
            tv_grow(ports->items, &ports->capacity, ports->count + 1, sizeof *ports->items);
        if (parse_port(at, &ports->items[ports->count]))
            ports->count++;
        else
            parse_pin_array(at, ports);
    }
}

void tv_port_append(const tv_port_info *port, tv_error *error) {
    tv_append(error->message, sizeof error->message, " %s", port->name);
    if (port->high != port->low)
        tv_append(error->message, sizeof error->message, "[%u:%u]",
                  port->ascends ? port->low : port->high, port->ascends ? port->high : port->low);
}

const tv_port_info *tv_ports_find(const tv_ports *ports, const char *name, tv_error *error) {
    for (size_t i = 0; i < ports->count + ports->inner_count; i++)
        if (strcmp(ports->items[i].name, name) == 0)
            return &ports->items[i];
    tv_fail(error, "no port is named '%s'; the ports are:%s", name, ports->count ? "" : " none");
    for (size_t i = 0; i < ports->count; i++)
        tv_port_append(&ports->items[i], error);
    return NULL;
}
