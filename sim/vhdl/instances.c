// SPDX-License-Identifier: MIT
// Rewrites an instance in GHDL's Verilog, with the names and parameter types of its module.
#include "vhdl/rewriter.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

void tv_vhdl_start_instance(tv_vhdl_rewriter *self, char *line) {
    char *rest = line + 2;
    const char *name = strsep(&rest, " ");
    self->header.count = 0;
    self->component = tv_index_find(&self->modules, name).count ? NULL : name;
    if (self->component) {
        const char *mark = strstr(name, TV_VHDL_PART_MARK);
        char *bare = tv_format("%.*s", mark ? (int)(mark - name) : (int)strlen(name), name);
        const char *spelling = bare;
        const tv_source_file *file =
            tv_project_any_case_definer(self->job->project, bare, &spelling);
        if (file && !file->is_vhdl)
            tv_verilog_header_read(file, spelling, &self->header);
        tv_buffer_printf(self->out, "%s", spelling);
        free(bare);
    } else {
        tv_vhdl_put_module_name(self, name);
    }
    tv_buffer_printf(self->out, " ");
    tv_vhdl_put_code(self, rest ? rest : "");
}

static unsigned long long number_of(const char *bits, size_t count) {
    unsigned long long number = 0;
    while (count--)
        number = number << 1 | (*bits++ == '1');
    return number;
}

/* GHDL gives every generic as bits. */
static void put_generic(tv_vhdl_rewriter *self, const char *name, const tv_verilog_item *item,
                        const char *bits) {
    char *key = tv_format("%s %s", self->component, name);
    char *folded = tv_lower_case(key);
    const tv_pointers types = tv_index_find(&self->job->types, folded);
    const char *type = types.count ? types.items[0] : "";
    const size_t count = strspn(bits, "01XZ");
    const unsigned long long number = number_of(bits, count);
    if (strcmp(type, "real") == 0) {
        double real;
        memcpy(&real, &number, sizeof real);
        tv_buffer_printf(self->out, "%.17e", real);
    } else if (strcmp(type, "string") == 0) {
        tv_buffer_printf(self->out, "\"");
        for (size_t i = 0; i + 8 <= count; i += 8) {
            const int letter = (int)number_of(bits + i, 8);
            tv_buffer_printf(self->out,
                             isprint(letter) && !strchr("\"\\", letter) ? "%c" : "\\%03o", letter);
        }
        tv_buffer_printf(self->out, "\"");
    } else if (strcmp(type, "boolean") == 0 && item && *item->value == '"') {
        tv_buffer_printf(self->out, number ? "\"TRUE\"" : "\"FALSE\"");
    } else if (count <= 32 && count > 1 && !strstr(type, "vector") && !strstr(type, "signed")) {
        tv_buffer_printf(self->out, "%d", (int)number);
    } else {
        tv_vhdl_put_bits(self, count, bits, count, false);
    }
    free(folded);
    free(key);
}

/* A line such as "    .name(value)," */
void tv_vhdl_put_connection(tv_vhdl_rewriter *self, char *line) {
    char *value = line + strlen("    .");
    const char *name = strsep(&value, "(");
    const tv_verilog_item *item = tv_verilog_header_find(&self->header, name);
    tv_buffer_printf(self->out, tv_index_find(&self->keywords, name).count ? " .\\%s (" : " .%s(",
                     item ? item->name : name);
    if (self->component && value && isdigit((unsigned char)*value) && strchr(value, 'b')) {
        put_generic(self, name, item, strchr(value, 'b') + 1);
        tv_buffer_printf(self->out, "%s", strchr(value, ')'));
    } else if (value && *value == '"') {
        tv_buffer_printf(self->out, "%s", value);
    } else if (value) {
        tv_vhdl_put_code(self, value);
    }
}
