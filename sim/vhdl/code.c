// SPDX-License-Identifier: MIT
// Writes the names and numbers in GHDL's Verilog as Verilator takes them.
#include "vhdl/rewriter.h"

#include "base/letters.h"
#include "base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { LITERAL_PIECE = 1024 };

/* Verilog's and SystemVerilog's, less those that VHDL reserves too. */
static const char keywords[] =
    "always always_comb always_ff always_latch assign automatic before bind bins binsof bit break "
    "buf bufif0 bufif1 byte casex casez cell chandle checker class clocking cmos config const "
    "constraint context continue cover covergroup coverpoint cross deassign default defparam "
    "design disable dist do edge enum event eventually expect export extends extern final "
    "first_match force foreach forever fork genvar global highz0 highz1 iff ifnone implements "
    "implies import incdir include initial input inside instance int integer interconnect "
    "interface intersect join large let liblist local localparam logic longint macromodule mailbox "
    "matches medium modport module nettype nexttime nmos notif0 notif1 output packed parameter "
    "pmos primitive priority program property protected pull0 pull1 pulldown pullup rand randc "
    "randcase rcmos real realtime ref reg release repeat restrict rnmos rpmos rtran scalared "
    "semaphore sequence shortint shortreal signed small soft solve specify specparam static string "
    "strong strong0 strong1 struct super supply0 supply1 table tagged task this throughout time "
    "timeprecision timeunit tran tranif0 tranif1 tri tri0 tri1 triand trior trireg typedef union "
    "unique unique0 unsigned untyped uwire var vectored virtual void wand weak weak0 weak1 "
    "wildcard wire within wor assume";

void tv_vhdl_index_keywords(tv_vhdl_rewriter *self) {
    tv_list words = {0};
    tv_list_add_words(&words, keywords);
    for (size_t i = 0; i < words.count; i++)
        tv_index_add(&self->keywords, words.items[i], NULL);
    tv_list_free(&words);
}

/* An FPGA has no unknown value. Verilator takes no very long number. */
void tv_vhdl_put_bits(tv_vhdl_rewriter *self, size_t width, const char *bits, size_t count,
                      bool may_float) {
    if (!width || !count) {
        tv_buffer_printf(self->out, "{0{1'b0}}");
        return;
    }
    tv_buffer_printf(self->out, "%s", count > LITERAL_PIECE ? "{" : "");
    for (size_t i = 0; i < count; i++) {
        if (i % LITERAL_PIECE == 0)
            tv_buffer_printf(self->out, "%s%zu'b", i ? ", " : "",
                             count > LITERAL_PIECE ? TV_MIN(count - i, LITERAL_PIECE) : width);
        const bool floats = may_float && toupper((unsigned char)bits[i]) == 'Z';
        tv_buffer_append(self->out, floats ? "z" : bits[i] == '1' ? "1" : "0", 1);
    }
    tv_buffer_printf(self->out, "%s", count > LITERAL_PIECE ? "}" : "");
}

void tv_vhdl_put_name(tv_vhdl_rewriter *self, const char *at, size_t length) {
    char *name = tv_format("%.*s", (int)length, at);
    const char *spelling = name;
    for (size_t i = 0; self->is_root && i < self->job->spellings.count; i++)
        if (strcasecmp(self->job->spellings.items[i], name) == 0)
            spelling = self->job->spellings.items[i];
    tv_buffer_printf(self->out, tv_index_find(&self->keywords, spelling).count ? "\\%s " : "%s",
                     spelling);
    free(name);
}

/* Copies code in which every word that is among `keywords` is a name. */
void tv_vhdl_put_code(tv_vhdl_rewriter *self, const char *code) {
    static const char letters[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789$";
    const bool may_float = strchr(code, '?') || (self->has_inout && strstr(code, "(inout"));
    const bool is_join = strchr(code, '{');
    for (const char *at = code; *at && !tv_starts_with(at, "//");) {
        size_t length = strspn(at, letters);
        if (*at == '"') {
            length = strcspn(at + 1, "\"");
            tv_vhdl_put_bits(self, TV_MAX(length, 1), at + 1, TV_MAX(length, 1), may_float);
            length += at[length + 1] ? 2 : 1;
        } else if (isdigit((unsigned char)*at) && tv_starts_with(at + length, "'b")) {
            const size_t count = strspn(at + length + 2, "01XZxz");
            tv_vhdl_put_bits(self, strtoul(at, NULL, 10), at + length + 2, count, may_float);
            length += 2 + count;
        } else if (length && is_join && at > strchr(code, '{') && tv_vhdl_fact(self, "empty", at)) {
            tv_buffer_printf(self->out, "{0{1'b0}}");
        } else if (length) {
            tv_vhdl_put_name(self, at, length);
        } else {
            tv_buffer_append(self->out, at, ++length);
        }
        at += length;
    }
}

void tv_vhdl_put_module_name(tv_vhdl_rewriter *self, const char *name) {
    const bool is_under_verilog = strcmp(self->job->entity, self->job->project->top) != 0;
    if (strcasecmp(name, self->job->entity) == 0)
        tv_vhdl_put_name(self, self->job->entity, strlen(self->job->entity));
    else if (is_under_verilog || strchr(name, '\\')) // another job may have it too
        tv_buffer_printf(self->out, "\\%s_in_%s ", name, self->job->entity);
    else
        tv_vhdl_put_name(self, name, strlen(name));
}
