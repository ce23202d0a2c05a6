// SPDX-License-Identifier: MIT
#include "dut/locals.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

static const char name_characters[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
static const char root_parameter[] = "(Vdut___024root* vlSelf";

/* Copies each declaration and definition that takes the root, to take a tv_local instead. The
 * scheduler is left out. */
static void copy_functions(const char *logic, tv_buffer *copy) {
    bool is_inside = false;
    for (size_t length = 0; *logic; logic += length + (logic[length] != '\0')) {
        length = strcspn(logic, "\n");
        const char *parameter = memmem(logic, length, root_parameter, strlen(root_parameter));
        if (is_inside) {
            tv_buffer_printf(copy, "%.*s\n", (int)length, logic);
            is_inside = *logic != '}';
        } else if (parameter && *logic != ' ' && !memmem(logic, length, "___eval(", 8)) {
            const char *start = logic;
            while (strncmp(start, "VL_", 3) == 0) // attributes
                start += strcspn(start, " ") + 1;
            const char *rest = parameter + strlen(root_parameter);
            tv_buffer_printf(copy, "static inline %.*s(tv_local* vlSelf%.*s\n",
                             (int)(parameter - start), start, (int)(logic + length - rest), rest);
            is_inside = logic[length - 1] == '{';
        }
    }
}

static void list_members(const char *code, const char *access, tv_list *members) {
    for (const char *at = strstr(code, access); at; at = strstr(at, access)) {
        at += strlen(access);
        char *member = tv_format("%.*s", (int)strspn(at, name_characters), at);
        tv_list_add_once(members, member);
        free(member);
    }
}

static bool outlives_a_run(const char *member, const tv_ports *ports,
                           const tv_port_info *const *clocks, size_t clock_count) {
    for (size_t i = 0; i < clock_count; i++)
        if (strcmp(clocks[i]->member, member) == 0)
            return true;
    for (size_t i = 0; i < ports->count + ports->inner_count; i++)
        if (strcmp(ports->items[i].member, member) == 0)
            return !ports->items[i].is_input;
    return strcmp(member, "vlSymsp") != 0 && strncmp(member, "__Vdly__", 8) != 0;
}

void tv_locals_write(const char *logic, const tv_ports *ports, const tv_port_info *const *clocks,
                     size_t clock_count, tv_buffer *code) {
    if (strstr(logic, "vlSymsp->TOP.") || strstr(logic, "vlSymsp->TOP)") || strstr(logic, "__Vdpi"))
        return;
    tv_buffer copy = {0};
    tv_list members = {0};
    tv_buffer_append(&copy, "", 0);
    copy_functions(logic, &copy);
    for (size_t i = 0; i < ports->count + ports->inner_count; i++)
        tv_list_add_once(&members, ports->items[i].member);
    if (strstr(logic, "__VnbaTriggered")) { // the scheduler uses them, even if no logic does
        tv_list_add(&members, "__VactTriggered");
        tv_list_add(&members, "__VnbaTriggered");
    }
    list_members(copy.data, "vlSelf->", &members);
    list_members(copy.data, "vlSelfRef.", &members);

    tv_buffer_printf(code, "#define TV_MEMBERS(X)");
    for (size_t i = 0; i < members.count; i++)
        tv_buffer_printf(code, " X(%s, %d)", members.items[i],
                         outlives_a_run(members.items[i], ports, clocks, clock_count));
    tv_buffer_printf(code, "\n#define TV_START_FLAGS(X)");
    for (size_t i = 0; i < members.count; i++)
        if (strcmp(members.items[i], "__VactDidInit") == 0 ||
            strcmp(members.items[i], "__VicoDidInit") == 0)
            tv_buffer_printf(code, " X(%s)", members.items[i]);
    tv_buffer_printf(code, "\n#include \"shim_locals.h\"\n%s", copy.data);
    tv_list_free(&members);
    tv_buffer_free(&copy);
}
