// SPDX-License-Identifier: MIT
#include "dut/inner.h"

#include "base/letters.h"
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

void tv_inner_configure(const char *path, const char *driven_in, tv_buffer *text) {
    const char *dot = strrchr(path, '.');
    const char *name = dot ? dot + 1 : path;
    for (const char *at = name; *at; at++)
        if (!tv_is_in_name(*at))
            return;
    tv_buffer_printf(text, "public_flat_rd -module \"*\" -var \"%s\"\n", name);
    // What is only forceable is optimised away.
    for (unsigned i = 0; driven_in && i < 4; i++)
        tv_buffer_printf(text, "%s -module \"%s\" -var \"%s%s\"\n",
                         i % 2 ? "forceable" : "public_flat_rw", driven_in, name,
                         i / 2 ? TV_STAND_IN : "");
}

/* From a line such as "SData/ *11:0* / member;". 0 for an array, or past 64 bits. */
static unsigned width_of(const char *header, const char *member) {
    char *ending = tv_format(":0*/ %s;", member);
    const char *at = strstr(header, ending);
    free(ending);
    while (at && isdigit((unsigned char)at[-1]))
        at--;
    const unsigned long high = at ? strtoul(at, NULL, 10) : 64;
    return high < 64 ? (unsigned)high + 1 : 0;
}

static void add_port(const char *name, const char *member, const char *suffix, unsigned width,
                     bool is_input, tv_ports *ports) {
    const size_t at = ports->count + ports->inner_count++;
    ports->items = tv_grow(ports->items, &ports->capacity, at + 1, sizeof *ports->items);
    tv_port_info *port = &ports->items[at];
    *port = (tv_port_info){.high = width - 1, .is_input = is_input};
    snprintf(port->name, sizeof port->name, "%s%s", name, suffix);
    snprintf(port->member, sizeof port->member, "%s%s", member, suffix);
}

static void add_inner(const char *header, const char *member, const char *name,
                      const tv_list *signals, tv_ports *ports) {
    const unsigned width = width_of(header, member);
    if (!width || tv_ports_find(ports, name, &(tv_error){0}))
        return;
    char *forced = tv_format("%s" TV_FORCED, member);
    char *forcing = tv_format("%s" TV_FORCING, name);
    const bool is_forceable = width_of(header, forced) > 0;
    if (is_forceable && tv_list_has(signals, forcing)) {
        add_port(name, member, "", width, false, ports);
        add_port(name, member, TV_FORCED, width, false, ports);
        add_port(name, member, TV_FORCING, width, false, ports);
    } else {
        add_port(name, is_forceable ? forced : member, "", width,
                 is_forceable || tv_inner_path_length(name, TV_TICK), ports);
    }
    free(forcing);
    free(forced);
}

void tv_ports_add_inner(const char *root_header, const tv_list *signals, tv_ports *ports) {
    tv_list members = {0};
    tv_variables_parse(root_header, &members);
    for (size_t i = 0; i < members.count; i++) {
        char *name = tv_variable_name(members.items[i]);
        if (tv_inner_path_length(name, TV_TICK) || tv_list_has(signals, name)) {
            char *stand_in = tv_format("%s" TV_STAND_IN, members.items[i]);
            add_inner(root_header, width_of(root_header, stand_in) ? stand_in : members.items[i],
                      name, signals, ports);
            free(stand_in);
        }
        free(name);
    }
    tv_list_free(&members);
}

bool tv_ports_have_ticks(const tv_ports *ports) {
    for (size_t i = ports->count; i < ports->count + ports->inner_count; i++)
        if (tv_inner_path_length(ports->items[i].name, TV_TICK))
            return true;
    return false;
}

static bool reads(const char *statement, const char *member) {
    for (const char *at = strstr(statement, member); at; at = strstr(at + 1, member))
        if (at > statement && strchr(">.", at[-1]) && !tv_is_in_name(at[strlen(member)]))
            return true;
    return false;
}

/* The member that a statement assigns, if that is a PLL's copy of its reference; else NULL. */
static char *reference_set_by(const char *statement) {
    const char *end = strstr(statement, "tvram_reference");
    end = end ? end + strlen("tvram_reference") : NULL;
    const char *next = end ? end + strspn(end, " \n") : "";
    if (next[0] != '=' || next[1] == '=')
        return NULL;
    const char *start = end;
    while (start > statement && tv_is_in_name(start[-1]))
        start--;
    return tv_format("%.*s", (int)(end - start), start);
}

/* A debug check of a width, or the note of a level that is not looked at for an edge. */
static bool is_bookkeeping(const char *statement) {
    return strstr(statement, "overWidthError") ||
           (strstr(statement, "__Vtrig") && !strstr(statement, "__VactTriggered"));
}

/* Verilator may read a clock by way of a PLL's copy of it. */
// NOLINTNEXTLINE(misc-no-recursion)
static bool is_read(const tv_list *statements, const char *member, unsigned depth) {
    bool found = false;
    for (size_t i = 0; i < statements->count && !found; i++) {
        const char *statement = statements->items[i];
        if (!reads(statement, member) || is_bookkeeping(statement))
            continue;
        char *copy = reference_set_by(statement);
        found = !copy ||
                (strcmp(copy, member) != 0 && (!depth || is_read(statements, copy, depth - 1)));
        free(copy);
    }
    return found;
}

void tv_ports_mark_heeded(const char *code, tv_ports *ports) {
    enum { LONGEST_CHAIN = 3 }; // past which the clock just runs
    tv_list statements = {0};
    for (size_t length = 0; *code; code += length + (code[length] != '\0')) {
        length = strcspn(code, ";");
        tv_list_add(&statements, "%.*s", (int)length, code);
    }
    for (tv_port_info *port = ports->items; port < ports->items + ports->count + ports->inner_count;
         port++)
        port->is_heeded = port->is_input && port->high == port->low &&
                          is_read(&statements, port->member, LONGEST_CHAIN);
    tv_list_free(&statements);
}
