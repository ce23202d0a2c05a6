// SPDX-License-Identifier: MIT
// What a VHDL file defines and what it uses, in the terms of a Verilog file's outline.
#include "hdl/vhdl_text.h"

#include "base/index.h"

#include <string.h>

typedef struct {
    tv_vhdl_text text;
    tv_outline *outline;
    tv_index declared, with_ports, with_body, with_logic; // by names in lower case
    const char *unit;                                     // that is being read
    bool is_bench;
} scan;

static void add_spelling(const scan *scan, size_t index, tv_list *list) {
    const tv_vhdl_token *token = &scan->text.items[index];
    tv_list_add(list, "%.*s", token->length, token->at);
}

static void list_ports(const tv_vhdl_text *text, size_t open, tv_buffer *header) {
    for (size_t at = open + 1; at < text->items[open].close;) {
        const size_t colon = tv_vhdl_seek(text, at, " : ) ");
        const bool is_output = tv_vhdl_is(text, colon + 1, " out buffer inout ");
        tv_buffer_printf(header, "%s ", is_output ? "output" : "input");
        for (; at < colon; at++)
            if (!tv_vhdl_is(text, at, " , signal "))
                tv_buffer_printf(header, "%.*s ", text->items[at].length, text->items[at].at);
        at = tv_vhdl_seek(text, colon, " ; ) ") + 1;
    }
}

static void declare(scan *scan, size_t name) {
    add_spelling(scan, name, &scan->outline->units);
    scan->unit = tv_vhdl_word(&scan->text, name);
    scan->is_bench = false;
    tv_index_add(&scan->declared, scan->unit, NULL);
}

static void read_entity(scan *scan, size_t name) {
    const tv_vhdl_text *text = &scan->text;
    declare(scan, name);
    scan->outline->has_module = true;
    const size_t port = tv_vhdl_seek(text, name, " port end entity ");
    if (!tv_vhdl_is(text, port, " port ") || !tv_vhdl_is(text, port + 1, " ( "))
        return;
    tv_buffer header = {0};
    list_ports(text, port + 1, &header);
    add_spelling(scan, name, &scan->outline->modules);
    tv_list_add(&scan->outline->headers, "%s", header.data ? header.data : "");
    tv_index_add(&scan->with_ports, scan->unit, NULL);
    tv_buffer_free(&header);
}

static void read_body(scan *scan, size_t name) {
    scan->unit = tv_vhdl_word(&scan->text, name);
    const bool is_declared = tv_index_find(&scan->declared, scan->unit).count;
    scan->is_bench = is_declared && !tv_index_find(&scan->with_ports, scan->unit).count;
    if (tv_index_add(&scan->with_body, scan->unit, NULL) && !is_declared)
        tv_list_add(&scan->outline->units, "%s(body)", scan->unit);
}

static void use_part(scan *scan, size_t name) {
    add_spelling(scan, name, &scan->outline->uses);
    if (!scan->is_bench)
        add_spelling(scan, name, &scan->outline->parts);
}

static void read_token(scan *scan, size_t at) {
    const tv_vhdl_text *text = &scan->text;
    const tv_vhdl_token *token = &text->items[at];
    const bool is_declaration = tv_vhdl_is(text, at + 2, " is ");
    const size_t part = tv_vhdl_instance(text, at);
    if (tv_vhdl_is(text, at, " <= map "))
        tv_index_add(&scan->with_logic, scan->unit, NULL);
    if (part) {
        use_part(scan, part);
    } else if (is_declaration && tv_vhdl_is(text, at, " entity ")) {
        read_entity(scan, at + 1);
    } else if (is_declaration && tv_vhdl_is(text, at, " package context ")) {
        declare(scan, at + 1);
    } else if (tv_vhdl_is(text, at, " architecture ") && tv_vhdl_is(text, at + 4, " is ")) {
        read_body(scan, at + 3);
    } else if (tv_vhdl_is(text, at, " package ") && tv_vhdl_is(text, at + 3, " is ")) {
        read_body(scan, at + 2);
    } else if (tv_vhdl_is(text, at, " configuration ") && tv_vhdl_is(text, at + 4, " is ")) {
        declare(scan, at + 1);
        add_spelling(scan, at + 3, &scan->outline->uses);
    } else if (*token->word == '.' && at + 1 < text->count) {
        if (tv_vhdl_is(text, at - 2, " use ") && tv_vhdl_is(text, at + 2, " ; , ") &&
            !tv_vhdl_is(text, at - 1, " ieee std work ")) // perhaps a package with no library
            add_spelling(scan, at - 1, &scan->outline->uses);
        if (tv_vhdl_is(text, at - 3, " use ") && tv_vhdl_is(text, at - 2, " entity "))
            use_part(scan, at + 1);
        else if (!tv_vhdl_is(text, at - 1, " ieee std ") &&
                 (tv_vhdl_is(text, at - 1, " work ") || tv_vhdl_is(text, at + 2, " . ") ||
                  tv_vhdl_is(text, at - 2, " use context new ")))
            add_spelling(scan, at + 1, &scan->outline->uses);
    } else if (*token->word == '"' && strspn(token->word, "\"01") < (size_t)token->length) {
        tv_list_add(&scan->outline->strings, "%.*s", token->length - 2, token->word + 1);
    }
}

/* Once all bodies are known. */
static void review_unit(scan *scan, size_t name) {
    const char *unit = tv_vhdl_word(&scan->text, name);
    if (!tv_index_find(&scan->with_body, unit).count)
        tv_list_add(&scan->outline->uses, "%s(body)", unit);
    else if (tv_index_find(&scan->with_ports, unit).count &&
             !tv_index_find(&scan->with_logic, unit).count)
        add_spelling(scan, name, &scan->outline->hollow);
}

void tv_vhdl_outline_scan(const char *source, tv_outline *outline) {
    scan scan = {.outline = outline, .unit = ""};
    tv_vhdl_split(source, &scan.text);
    for (size_t i = 0; i < scan.text.count; i++)
        read_token(&scan, i);
    for (size_t i = 0; i < scan.text.count; i++)
        if (tv_vhdl_is(&scan.text, i, " entity package ") && tv_vhdl_is(&scan.text, i + 2, " is "))
            review_unit(&scan, i + 1);
    tv_list_drop_repeats(&outline->uses);
    tv_list_drop_repeats(&outline->parts);
    tv_list_extend(&outline->readable, &outline->strings);
    tv_index_free(&scan.declared);
    tv_index_free(&scan.with_ports);
    tv_index_free(&scan.with_body);
    tv_index_free(&scan.with_logic);
    tv_vhdl_text_free(&scan.text);
}
