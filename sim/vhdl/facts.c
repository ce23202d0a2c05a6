// SPDX-License-Identifier: MIT
// What is known of each signal in GHDL's result. GHDL 2.0's Verilog leaves out the default of a
// `case` and some initial values, so these are taken from the same netlist written in VHDL.
#include "vhdl/rewriter.h"

#include "base/letters.h"

#include <stdlib.h>
#include <string.h>

static char *fact_key(const tv_vhdl_rewriter *self, const char *kind, const char *name) {
    name += strspn(name, " ");
    char *key = tv_format("%s %s %.*s", kind, self->module, (int)strcspn(name, " ;,[]}"), name);
    char *folded = tv_lower_case(key);
    free(key);
    return folded;
}

void tv_vhdl_note(tv_vhdl_rewriter *self, const char *kind, const char *name, const char *value) {
    char *key = fact_key(self, kind, name);
    tv_index_add(&self->facts, key, (void *)value);
    free(key);
}

const char *tv_vhdl_fact(const tv_vhdl_rewriter *self, const char *kind, const char *name) {
    char *key = fact_key(self, kind, name);
    const tv_pointers values = tv_index_find(&self->facts, key);
    free(key);
    return values.count ? values.items[0] : NULL;
}

/* Cuts a VHDL value out of its line, as a name or a string of bits. */
static const char *cut_value(char *value) {
    value += strspn(value, " ");
    char *all = value[0] == '(' ? strchr(value, '\'') : NULL; // (7 downto 0 => 'X')
    value = all ? all : value;
    value[strcspn(value, " ;)")] = '\0';
    if (*value == '\'')
        value[0] = value[strlen(value) - 1] = '"';
    return value;
}

void tv_vhdl_read_netlist(tv_vhdl_rewriter *self) {
    const char *selected = NULL;
    for (size_t i = 0; i < self->netlist.count; i++) {
        char *line = self->netlist.items[i];
        if (tv_starts_with(line, "architecture rtl of ")) {
            self->module = cut_value(line + strlen("architecture rtl of "));
            tv_index_add(&self->modules, self->module, NULL);
        } else if (tv_starts_with(line, "  signal ") && strstr(line, "(-1 downto 0)")) {
            tv_vhdl_note(self, "empty", line + strlen("  signal "), "");
        } else if (tv_starts_with(line, "  signal ") && strstr(line, ":= ")) {
            tv_vhdl_note(self, "initial", line + strlen("  signal "),
                         cut_value(strstr(line, ":= ") + 3));
        } else if (tv_starts_with(line, "  with ") && strstr(line, " select ")) {
            selected = strstr(line, " select ") + strlen(" select ");
        } else if (selected && strstr(line, " when others;")) {
            tv_vhdl_note(self, "default", selected, cut_value(line));
            selected = NULL;
        }
    }
}
