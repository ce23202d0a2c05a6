// SPDX-License-Identifier: MIT
// Rewrites GHDL's Verilog, which has one gate to a statement.
#include "vhdl/rewriter.h"

#include "base/letters.h"
#include "dut/line_directive.h"

#include <stdlib.h>
#include <string.h>

static void split_lines(const char *text, tv_list *lines) {
    for (size_t length; *text; text += length + (text[length] != 0)) {
        length = strcspn(text, "\n");
        tv_list_add(lines, "%.*s", (int)length, text);
    }
}

/* The first word is Verilog's own. */
static void put_statement(tv_vhdl_rewriter *self, const char *line) {
    const size_t indent = strspn(line, " (");
    const size_t length = indent + strcspn(line + indent, " ");
    tv_buffer_append(self->out, line, length);
    tv_vhdl_put_code(self, line + length);
}

static void read_place(tv_vhdl_rewriter *self, const char *comment) {
    char *end;
    const size_t index = strtoul(comment + strlen("  /* "), &end, 10);
    if (tv_starts_with(end, ".vhd:") && index < self->job->count) {
        self->source = &self->job->sources[index];
        self->line = (unsigned)strtoul(end + strlen(".vhd:"), NULL, 10);
    }
}

static void start_line(tv_vhdl_rewriter *self) {
    tv_buffer_printf(self->out, "\n");
    tv_line_directive(self->line, self->source->file->path, self->out);
}

/* Its text is the strings of its report. A note or a warning is no failure. */
static void put_assertion(tv_vhdl_rewriter *self) {
    const tv_vhdl_text *text = &self->source->text;
    size_t at = 0;
    while (at < text->count &&
           (text->items[at].line < self->line || !tv_vhdl_is(text, at, " assert report ")))
        at++;
    const size_t end = tv_vhdl_seek(text, at, " ; ");
    if (tv_vhdl_is(text, end - 2, " severity ") && tv_vhdl_is(text, end - 1, " note warning ")) {
        tv_buffer_printf(self->out, " ;");
        return;
    }
    const size_t start = tv_vhdl_seek(text, at, " report ; ") + 1;
    const size_t stop = tv_vhdl_seek(text, at, " severity ; ");
    tv_buffer_printf(self->out, " $error(\"%s", start < stop ? "" : "an assertion failed");
    for (at = start; at < stop; at = tv_vhdl_seek(text, at, " & severity ; ") + 1) {
        const char *word = tv_vhdl_word(text, at);
        for (const char *letter = *word == '"' ? word : "..."; *letter; letter++)
            if (*letter != '"')
                tv_buffer_printf(self->out, "%s%c",
                                 *letter == '%'    ? "%"
                                 : *letter == '\\' ? "\\"
                                                   : "",
                                 *letter);
    }
    tv_buffer_printf(self->out, "\");");
}

/* Whatever holds a value starts at 0, unless the design says otherwise. */
static void put_register(tv_vhdl_rewriter *self, const char *line) {
    const char *name = line + strlen("  reg ");
    name = *name == '[' ? strchr(name, ' ') + 1 : name;
    const size_t length = strcspn(name, "[ ;");
    if (tv_vhdl_fact(self, "signal", name) && !strstr(line, "// memory")) {
        tv_buffer_printf(self->out, "wire");
        tv_vhdl_put_code(self, line + strlen("  reg"));
        return;
    }
    put_statement(self, line);
    if (name[length] == '[') {
        const size_t last = strtoul(name + length + 1, NULL, 10);
        if (tv_vhdl_fact(self, "filled", name))
            return;
        tv_buffer_printf(self->out,
                         "\n`ifndef TVRAM_STRUCTURE\ninitial begin : clear_%.*s integer "
                         "tvram_i; for (tvram_i = 0; tvram_i <= %zu; tvram_i = tvram_i + 1) ",
                         (int)length, name, last);
        tv_vhdl_put_name(self, name, length);
        tv_buffer_printf(self->out, "[tvram_i] = 0; end\n`endif");
    } else if (!tv_starts_with(name + length - 2, "_o")) { // the output of a gate holds nothing
        const char *value = tv_vhdl_fact(self, "initial", name);
        const bool is_all_ones = value && strcmp(value, "\"1\"") == 0;
        tv_buffer_printf(self->out, " initial ");
        tv_vhdl_put_name(self, name, length);
        tv_buffer_printf(self->out, " = ");
        tv_vhdl_put_code(self, is_all_ones ? "~0" : value ? value : "0");
        tv_buffer_printf(self->out, ";");
    }
}

static const char *line_at(const tv_vhdl_rewriter *self, size_t index) {
    return index < self->lines.count ? self->lines.items[index] : "";
}

static void put_inner(tv_vhdl_rewriter *self, size_t index, char *line) {
    char *arrow = self->is_combinational ? strstr(line, " <= ") : NULL;
    if (arrow)
        arrow[1] = ' ';
    if (tv_starts_with(line, "    .")) {
        tv_vhdl_put_connection(self, line);
    } else if (tv_starts_with(line, "      $fatal")) {
        put_assertion(self);
    } else if (tv_starts_with(line, "    endcase")) {
        const char *name = strchr(line_at(self, index - 1), ':') + 1;
        const char *value = tv_vhdl_fact(self, "default", name);
        tv_buffer_printf(self->out, " default:%.*s = ", (int)strcspn(name, "<"), name);
        tv_vhdl_put_code(self, value ? value : "0");
        tv_buffer_printf(self->out, "; endcase");
    } else {
        if (strstr(line, "] = ")) // one word of a memory
            tv_buffer_printf(self->out, "\n");
        tv_vhdl_put_code(self, line);
    }
}

/* Returns how many lines it took. */
static size_t put_line(tv_vhdl_rewriter *self, size_t index) {
    char *line = self->lines.items[index];
    const char *next = line_at(self, index + 1);
    if (tv_starts_with(line, "  /* ")) {
        read_place(self, line);
        return 1;
    }
    if (strcmp(line, "  initial") == 0 &&
        (tv_vhdl_fact(self, "driven", next) || !tv_vhdl_fact(self, "signal", next)))
        return 2;
    char *mended = tv_vhdl_rewrite_gate(line);
    const bool is_inner = tv_starts_with(line, "    ");
    const bool is_wire = strcmp(line, "  initial") == 0 || strstr(next, "// (isignal)");
    if (!is_inner) {
        start_line(self);
        self->is_combinational = is_wire || tv_starts_with(line, "  always @*");
    }
    if (is_inner)
        put_inner(self, index, mended);
    else if (is_wire)
        tv_buffer_printf(self->out, "assign");
    else if (tv_starts_with(line, "  reg "))
        put_register(self, line);
    else if (*mended &&
             (tv_starts_with(next, "    .") || strcmp(line + strlen(line) - 3, " ()") == 0))
        tv_vhdl_start_instance(self, line);
    else
        put_statement(self, mended);
    free(mended);
    return 1;
}

/* The place of a port in the entity. GHDL lists inputs first, and Verilog may connect by order. */
static size_t port_order(const tv_vhdl_rewriter *self, const char *port) {
    const tv_outline *outline = &self->job->sources[self->job->count - 1].file->outline;
    char *word = tv_format(" %s ", strrchr(port, ' ') + 1);
    size_t order = 0;
    for (size_t i = 0; self->is_root && i < outline->modules.count; i++) {
        const char *at = strcasestr(outline->headers.items[i], word);
        if (at && strcmp(outline->modules.items[i], self->job->entity) == 0)
            order = (size_t)(at - outline->headers.items[i]);
    }
    free(word);
    return order;
}

/* Returns the index of the first line after the header. */
static size_t put_header(tv_vhdl_rewriter *self, size_t at) {
    tv_list ports = {0};
    for (bool is_last = false; !is_last && at < self->lines.count; at++) {
        const char *line = self->lines.items[at];
        const char *port =
            strstr(line, " *) ") ? strstr(line, " *) ") + 4 : line + strspn(line, " (");
        is_last = strchr(line, ';');
        if (strchr(port, ' '))
            tv_list_add(&ports, "%.*s", (int)strcspn(port, ",)"), port);
        self->has_inout |= tv_starts_with(port, "inout");
    }
    start_line(self);
    tv_buffer_printf(self->out, "module ");
    tv_vhdl_put_module_name(self, self->module);
    tv_buffer_printf(self->out, " (");
    for (size_t i = 0; i < ports.count; i++) {
        size_t first = i;
        for (size_t j = i + 1; self->is_root && j < ports.count; j++)
            first =
                port_order(self, ports.items[j]) < port_order(self, ports.items[first]) ? j : first;
        char *port = ports.items[first];
        ports.items[first] = ports.items[i];
        ports.items[i] = port;
        tv_buffer_printf(self->out, "%s", i ? ", " : "");
        put_statement(self, port);
    }
    tv_buffer_printf(self->out, "); %s",
                     self->is_root && self->job->guards.data ? self->job->guards.data : "");
    tv_list_free(&ports);
    return at;
}

/* Notes what the declarations depend on, and takes the module's first place for them. */
static bool look_ahead(tv_vhdl_rewriter *self, size_t at, size_t end) {
    size_t first_place = 0;
    for (; at < end; at++) {
        const char *line = self->lines.items[at];
        const char *next = line_at(self, at + 1);
        if (tv_starts_with(line, "  /* ")) {
            read_place(self, line);
            first_place = first_place ? first_place : at;
        } else if (strstr(line, "// (isignal)")) {
            tv_vhdl_note(self, "driven", line, "");
        } else if (strcmp(line, "  initial") == 0 &&
                   !tv_starts_with(line_at(self, at - 2), "  always @(")) {
            tv_vhdl_note(self, "signal", next, "");
        } else if (strcmp(line, "  initial begin") == 0) {
            tv_vhdl_note(self, "filled", next, "");
        } else if (strstr(line, "; // posedge") || strstr(line, "; // negedge")) {
            return tv_fail(self->error,
                           "%s:%u: GHDL cannot make a register of this use of a clock's edge",
                           self->source->file->path, self->line);
        }
    }
    if (first_place)
        read_place(self, self->lines.items[first_place]);
    return true;
}

static bool put_module(tv_vhdl_rewriter *self, size_t at, size_t end) {
    self->is_root = strcasecmp(self->module, self->job->entity) == 0;
    self->has_inout = false;
    if (!look_ahead(self, at, end))
        return false;
    for (at = put_header(self, at + 1); at < end;)
        at += put_line(self, at);
    tv_buffer_printf(self->out, "\nendmodule\n");
    return true;
}

bool tv_vhdl_rewrite(const tv_vhdl_job *job, tv_buffer *verilog, tv_error *error) {
    tv_vhdl_rewriter self = {
        job, verilog, error, .module = "", .source = &job->sources[job->count - 1], 1};
    split_lines(job->netlist.data, &self.netlist);
    split_lines(job->verilog.data, &self.lines);
    tv_vhdl_index_keywords(&self);
    tv_vhdl_read_netlist(&self);
    bool done = true;
    for (size_t i = 0, start = 0; done && i < self.lines.count; i++) {
        if (tv_starts_with(self.lines.items[i], "module ")) {
            self.module = self.lines.items[i] + strlen("module ");
            start = i;
        }
        if (strcmp(self.lines.items[i], "endmodule") == 0 &&
            tv_index_find(&self.modules, self.module).count)
            done = put_module(&self, start, i);
    }
    tv_list_free(&self.lines);
    tv_list_free(&self.netlist);
    tv_index_free(&self.keywords);
    tv_index_free(&self.facts);
    tv_index_free(&self.modules);
    free(self.header.items);
    return done;
}
