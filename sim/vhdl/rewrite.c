// SPDX-License-Identifier: MIT
// Rewrites GHDL's Verilog, which has one gate to a statement. GHDL 2.0 leaves out the default of a
// `case` and some initial values; these are taken from the same netlist written in VHDL.
#include "vhdl/rewriter.h"

#include "base/memory.h"
#include "dut/survey.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { LITERAL_PIECE = 1024 };

/* Verilog's and SystemVerilog's, less those that VHDL reserves too. */
static const char keywords[] =
    " always always_comb always_ff always_latch assign automatic before bind bins binsof bit break "
    "buf bufif0 bufif1 byte casex casez cell chandle checker class clocking cmos config const "
    "constraint context continue cover covergroup coverpoint cross deassign default defparam "
    "design "
    "disable dist do edge enum event eventually expect export extends extern final first_match "
    "force foreach forever fork genvar global highz0 highz1 iff ifnone implements implies import "
    "incdir include initial input inside instance int integer interconnect interface intersect "
    "join "
    "large let liblist local localparam logic longint macromodule mailbox matches medium modport "
    "module nettype nexttime nmos notif0 notif1 output packed parameter pmos primitive priority "
    "program property protected pull0 pull1 pulldown pullup rand randc randcase rcmos real "
    "realtime "
    "ref reg release repeat restrict rnmos rpmos rtran scalared semaphore sequence shortint "
    "shortreal signed small soft solve specify specparam static string strong strong0 strong1 "
    "struct super supply0 supply1 table tagged task this throughout time timeprecision timeunit "
    "tran tranif0 tranif1 tri tri0 tri1 triand trior trireg typedef union unique unique0 unsigned "
    "untyped uwire var vectored virtual void wand weak weak0 weak1 wildcard wire within wor "
    "assume ";

static bool starts(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static char *fact_key(const tv_vhdl_mender *m, const char *kind, const char *name) {
    name += strspn(name, " ");
    char *key = tv_format("%s %s %.*s", kind, m->module, (int)strcspn(name, " ;,[]}"), name);
    char *folded = tv_lower_case(key);
    free(key);
    return folded;
}

static void note(tv_vhdl_mender *m, const char *kind, const char *name, const char *value) {
    char *key = fact_key(m, kind, name);
    tv_index_add(&m->facts, key, (void *)value);
    free(key);
}

static const char *fact(const tv_vhdl_mender *m, const char *kind, const char *name) {
    char *key = fact_key(m, kind, name);
    const tv_pointers values = tv_index_find(&m->facts, key);
    free(key);
    return values.count ? values.items[0] : NULL;
}

static void split(const char *text, const char *separators, tv_list *pieces) {
    for (size_t length; *text; text += length + (text[length] != 0)) {
        length = strcspn(text, separators);
        tv_list_add(pieces, "%.*s", (int)length, text);
    }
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

static void read_netlist(tv_vhdl_mender *m) {
    split(m->job->netlist.data, "\n", &m->netlist);
    const char *selected = NULL;
    for (size_t i = 0; i < m->netlist.count; i++) {
        char *line = m->netlist.items[i];
        if (starts(line, "architecture rtl of ")) {
            m->module = cut_value(line + strlen("architecture rtl of "));
            tv_index_add(&m->modules, m->module, NULL);
        } else if (starts(line, "  signal ") && strstr(line, "(-1 downto 0)")) {
            note(m, "empty", line + strlen("  signal "), "");
        } else if (starts(line, "  signal ") && strstr(line, ":= ")) {
            note(m, "initial", line + strlen("  signal "), cut_value(strstr(line, ":= ") + 3));
        } else if (starts(line, "  with ") && strstr(line, " select ")) {
            selected = strstr(line, " select ") + strlen(" select ");
        } else if (selected && strstr(line, " when others;")) {
            note(m, "default", selected, cut_value(line));
            selected = NULL;
        }
    }
}

/* An FPGA has no unknown value. Verilator takes no very long number. */
void tv_vhdl_put_bits(tv_vhdl_mender *m, size_t width, const char *bits, size_t count,
                      bool may_float) {
    if (!width || !count) {
        tv_buffer_printf(m->out, "{0{1'b0}}");
        return;
    }
    tv_buffer_printf(m->out, "%s", count > LITERAL_PIECE ? "{" : "");
    for (size_t i = 0; i < count; i++) {
        if (i % LITERAL_PIECE == 0)
            tv_buffer_printf(m->out, "%s%zu'b", i ? ", " : "",
                             count > LITERAL_PIECE ? TV_MIN(count - i, LITERAL_PIECE) : width);
        const bool floats = may_float && toupper((unsigned char)bits[i]) == 'Z';
        tv_buffer_append(m->out, floats ? "z" : bits[i] == '1' ? "1" : "0", 1);
    }
    tv_buffer_printf(m->out, "%s", count > LITERAL_PIECE ? "}" : "");
}

static void put_name(tv_vhdl_mender *m, const char *at, size_t length) {
    char *name = tv_format("%.*s", (int)length, at);
    const char *spelling = name;
    for (size_t i = 0; m->is_root && i < m->job->spellings.count; i++)
        if (strcasecmp(m->job->spellings.items[i], name) == 0)
            spelling = m->job->spellings.items[i];
    tv_buffer_printf(m->out, tv_index_find(&m->keywords, spelling).count ? "\\%s " : "%s",
                     spelling);
    free(name);
}

/* Copies code in which every word that is among `keywords` is a name. */
void tv_vhdl_put_code(tv_vhdl_mender *m, const char *code) {
    static const char letters[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789$";
    const bool may_float = strchr(code, '?') || (m->has_inout && strstr(code, "(inout"));
    const bool is_join = strchr(code, '{');
    for (const char *at = code; *at && !starts(at, "//");) {
        size_t length = strspn(at, letters);
        if (*at == '"') {
            length = strcspn(at + 1, "\"");
            tv_vhdl_put_bits(m, TV_MAX(length, 1), at + 1, TV_MAX(length, 1), may_float);
            length += at[length + 1] ? 2 : 1;
        } else if (isdigit((unsigned char)*at) && starts(at + length, "'b")) {
            const size_t count = strspn(at + length + 2, "01XZxz");
            tv_vhdl_put_bits(m, strtoul(at, NULL, 10), at + length + 2, count, may_float);
            length += 2 + count;
        } else if (length && is_join && at > strchr(code, '{') && fact(m, "empty", at)) {
            tv_buffer_printf(m->out, "{0{1'b0}}");
        } else if (length) {
            put_name(m, at, length);
        } else {
            tv_buffer_append(m->out, at, ++length);
        }
        at += length;
    }
}

/* The first word is Verilog's own. */
static void put_statement(tv_vhdl_mender *m, const char *line) {
    const size_t indent = strspn(line, " (");
    const size_t length = indent + strcspn(line + indent, " ");
    tv_buffer_append(m->out, line, length);
    tv_vhdl_put_code(m, line + length);
}

static void read_place(tv_vhdl_mender *m, const char *comment) {
    char *end;
    const size_t index = strtoul(comment + strlen("  /* "), &end, 10);
    if (starts(end, ".vhd:") && index < m->job->count) {
        m->source = &m->job->sources[index];
        m->line = (unsigned)strtoul(end + strlen(".vhd:"), NULL, 10);
    }
}

static void start_line(tv_vhdl_mender *m) {
    const char *path = m->source->file->path;
    tv_buffer_printf(m->out, "\n`line %u \"", m->line);
    for (const char *at = strpbrk(path, "\"\n\\") ? "source" : path; *at; at++)
        tv_buffer_printf(m->out, "%s", *at == ' ' ? TV_SPACE_IN_LINE_PATH : (char[]){*at, 0});
    tv_buffer_printf(m->out, "\" 0\n");
}

/* Its text is the strings of its report. A note or a warning is no failure. */
static void put_assertion(tv_vhdl_mender *m) {
    const tv_vhdl_text *text = &m->source->text;
    size_t at = 0;
    while (at < text->count &&
           (text->items[at].line < m->line || !tv_vhdl_is(text, at, " assert report ")))
        at++;
    const size_t end = tv_vhdl_seek(text, at, " ; ");
    if (tv_vhdl_is(text, end - 2, " severity ") && tv_vhdl_is(text, end - 1, " note warning ")) {
        tv_buffer_printf(m->out, " ;");
        return;
    }
    const size_t start = tv_vhdl_seek(text, at, " report ; ") + 1;
    const size_t stop = tv_vhdl_seek(text, at, " severity ; ");
    tv_buffer_printf(m->out, " $error(\"%s", start < stop ? "" : "an assertion failed");
    for (at = start; at < stop; at = tv_vhdl_seek(text, at, " & severity ; ") + 1) {
        const char *word = tv_vhdl_word(text, at);
        for (const char *letter = *word == '"' ? word : "..."; *letter; letter++)
            if (*letter != '"')
                tv_buffer_printf(m->out, "%s%c",
                                 *letter == '%'    ? "%"
                                 : *letter == '\\' ? "\\"
                                                   : "",
                                 *letter);
    }
    tv_buffer_printf(m->out, "\");");
}

void tv_vhdl_put_module_name(tv_vhdl_mender *m, const char *name) {
    const bool is_under_verilog = strcmp(m->job->entity, m->job->project->top) != 0;
    if (strcasecmp(name, m->job->entity) == 0)
        put_name(m, m->job->entity, strlen(m->job->entity));
    else if (is_under_verilog || strchr(name, '\\')) // another job may have it too
        tv_buffer_printf(m->out, "\\%s_in_%s ", name, m->job->entity);
    else
        put_name(m, name, strlen(name));
}

/* Whatever holds a value starts at 0, unless the design says otherwise. */
static void put_register(tv_vhdl_mender *m, const char *line) {
    const char *name = line + strlen("  reg ");
    name = *name == '[' ? strchr(name, ' ') + 1 : name;
    const size_t length = strcspn(name, "[ ;");
    if (fact(m, "signal", name) && !strstr(line, "// memory")) {
        tv_buffer_printf(m->out, "wire");
        tv_vhdl_put_code(m, line + strlen("  reg"));
        return;
    }
    put_statement(m, line);
    if (name[length] == '[') {
        const size_t last = strtoul(name + length + 1, NULL, 10);
        if (fact(m, "filled", name))
            return;
        tv_buffer_printf(m->out,
                         "\n`ifndef TVRAM_STRUCTURE\ninitial begin : clear_%.*s integer "
                         "tvram_i; for (tvram_i = 0; tvram_i <= %zu; tvram_i = tvram_i + 1) ",
                         (int)length, name, last);
        put_name(m, name, length);
        tv_buffer_printf(m->out, "[tvram_i] = 0; end\n`endif");
    } else if (!starts(name + length - 2, "_o")) { // the output of a gate holds nothing
        const char *value = fact(m, "initial", name);
        const bool is_all_ones = value && strcmp(value, "\"1\"") == 0;
        tv_buffer_printf(m->out, " initial ");
        put_name(m, name, length);
        tv_buffer_printf(m->out, " = ");
        tv_vhdl_put_code(m, is_all_ones ? "~0" : value ? value : "0");
        tv_buffer_printf(m->out, ";");
    }
}

static const char *line_at(const tv_vhdl_mender *m, size_t index) {
    return index < m->lines.count ? m->lines.items[index] : "";
}

static void put_inner(tv_vhdl_mender *m, size_t index, char *line) {
    char *arrow = m->is_combinational ? strstr(line, " <= ") : NULL;
    if (arrow)
        arrow[1] = ' ';
    if (starts(line, "    .")) {
        tv_vhdl_put_connection(m, line);
    } else if (starts(line, "      $fatal")) {
        put_assertion(m);
    } else if (starts(line, "    endcase")) {
        const char *name = strchr(line_at(m, index - 1), ':') + 1;
        const char *value = fact(m, "default", name);
        tv_buffer_printf(m->out, " default:%.*s = ", (int)strcspn(name, "<"), name);
        tv_vhdl_put_code(m, value ? value : "0");
        tv_buffer_printf(m->out, "; endcase");
    } else {
        if (strstr(line, "] = ")) // one word of a memory
            tv_buffer_printf(m->out, "\n");
        tv_vhdl_put_code(m, line);
    }
}

/* Returns how many lines it took. */
static size_t put_line(tv_vhdl_mender *m, size_t index) {
    char *line = m->lines.items[index];
    const char *next = line_at(m, index + 1);
    if (starts(line, "  /* ")) {
        read_place(m, line);
        return 1;
    }
    if (strcmp(line, "  initial") == 0 && (fact(m, "driven", next) || !fact(m, "signal", next)))
        return 2;
    char *mended = tv_vhdl_mend_gate(line);
    const bool is_inner = starts(line, "    ");
    const bool is_wire = strcmp(line, "  initial") == 0 || strstr(next, "// (isignal)");
    if (!is_inner) {
        start_line(m);
        m->is_combinational = is_wire || starts(line, "  always @*");
    }
    if (is_inner)
        put_inner(m, index, mended);
    else if (is_wire)
        tv_buffer_printf(m->out, "assign");
    else if (starts(line, "  reg "))
        put_register(m, line);
    else if (*mended && (starts(next, "    .") || strcmp(line + strlen(line) - 3, " ()") == 0))
        tv_vhdl_start_instance(m, line);
    else
        put_statement(m, mended);
    free(mended);
    return 1;
}

/* The place of a port in the entity. GHDL lists inputs first, and Verilog may connect by order. */
static size_t port_order(const tv_vhdl_mender *m, const char *port) {
    const tv_outline *outline = &m->job->sources[m->job->count - 1].file->outline;
    char *word = tv_format(" %s ", strrchr(port, ' ') + 1);
    size_t order = 0;
    for (size_t i = 0; m->is_root && i < outline->modules.count; i++) {
        const char *at = strcasestr(outline->headers.items[i], word);
        if (at && strcmp(outline->modules.items[i], m->job->entity) == 0)
            order = (size_t)(at - outline->headers.items[i]);
    }
    free(word);
    return order;
}

/* Returns the index of the first line after the header. */
static size_t put_header(tv_vhdl_mender *m, size_t at) {
    tv_list ports = {0};
    for (bool is_last = false; !is_last && at < m->lines.count; at++) {
        const char *line = m->lines.items[at];
        const char *port =
            strstr(line, " *) ") ? strstr(line, " *) ") + 4 : line + strspn(line, " (");
        is_last = strchr(line, ';');
        if (strchr(port, ' '))
            tv_list_add(&ports, "%.*s", (int)strcspn(port, ",)"), port);
        m->has_inout |= starts(port, "inout");
    }
    start_line(m);
    tv_buffer_printf(m->out, "module ");
    tv_vhdl_put_module_name(m, m->module);
    tv_buffer_printf(m->out, " (");
    for (size_t i = 0; i < ports.count; i++) {
        size_t first = i;
        for (size_t j = i + 1; m->is_root && j < ports.count; j++)
            first = port_order(m, ports.items[j]) < port_order(m, ports.items[first]) ? j : first;
        char *port = ports.items[first];
        ports.items[first] = ports.items[i];
        ports.items[i] = port;
        tv_buffer_printf(m->out, "%s", i ? ", " : "");
        put_statement(m, port);
    }
    tv_buffer_printf(m->out, "); %s", m->is_root && m->job->guards.data ? m->job->guards.data : "");
    tv_list_free(&ports);
    return at;
}

/* Notes what the declarations depend on, and takes the module's first place for them. */
static bool look_ahead(tv_vhdl_mender *m, size_t at, size_t end) {
    size_t first_place = 0;
    for (; at < end; at++) {
        const char *line = m->lines.items[at];
        const char *next = line_at(m, at + 1);
        if (starts(line, "  /* ")) {
            read_place(m, line);
            first_place = first_place ? first_place : at;
        } else if (strstr(line, "// (isignal)")) {
            note(m, "driven", line, "");
        } else if (strcmp(line, "  initial") == 0 && !starts(line_at(m, at - 2), "  always @(")) {
            note(m, "signal", next, "");
        } else if (strcmp(line, "  initial begin") == 0) {
            note(m, "filled", next, "");
        } else if (strstr(line, "; // posedge") || strstr(line, "; // negedge")) {
            return tv_fail(m->error,
                           "%s:%u: GHDL cannot make a register of this use of a clock's edge",
                           m->source->file->path, m->line);
        }
    }
    if (first_place)
        read_place(m, m->lines.items[first_place]);
    return true;
}

static bool put_module(tv_vhdl_mender *m, size_t at, size_t end) {
    m->is_root = strcasecmp(m->module, m->job->entity) == 0;
    m->has_inout = false;
    if (!look_ahead(m, at, end))
        return false;
    for (at = put_header(m, at + 1); at < end;)
        at += put_line(m, at);
    tv_buffer_printf(m->out, "\nendmodule\n");
    return true;
}

bool tv_vhdl_mend(const tv_vhdl_job *job, tv_buffer *verilog, tv_error *error) {
    tv_vhdl_mender m = {job, verilog, error, .module = "", .source = &job->sources[job->count - 1],
                        1};
    tv_list words = {0};
    split(keywords + 1, " ", &words);
    for (size_t i = 0; i < words.count; i++)
        tv_index_add(&m.keywords, words.items[i], NULL);
    read_netlist(&m);
    split(job->verilog.data, "\n", &m.lines);
    bool done = true;
    for (size_t i = 0, start = 0; done && i < m.lines.count; i++) {
        if (starts(m.lines.items[i], "module ")) {
            m.module = m.lines.items[i] + strlen("module ");
            start = i;
        }
        if (strcmp(m.lines.items[i], "endmodule") == 0 && tv_index_find(&m.modules, m.module).count)
            done = put_module(&m, start, i);
    }
    tv_list_free(&words);
    tv_list_free(&m.lines);
    tv_list_free(&m.netlist);
    tv_index_free(&m.keywords);
    tv_index_free(&m.facts);
    tv_index_free(&m.modules);
    free(m.header.items);
    return done;
}
