// SPDX-License-Identifier: MIT
#include "check/outline.h"

#include "dut/sources.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char *skip_blanks(const char *at) {
    while (isspace((unsigned char)*at) || (at[0] == '/' && (at[1] == '/' || at[1] == '*')))
        at += tv_token_length(at);
    return at;
}

static const char *next(const char *at) {
    return *at ? skip_blanks(at + tv_token_length(at)) : at;
}

static bool is(const char *at, const char *word) {
    return *at == *word && tv_token_length(at) == strlen(word) &&
           strncmp(at, word, strlen(word)) == 0;
}

static bool is_name(const char *at) {
    return isalpha((unsigned char)*at) || *at == '_';
}

static void add_once(tv_list *list, const char *at) {
    char *name = tv_format("%.*s", (int)tv_token_length(at), at);
    if (!tv_list_has(list, name))
        tv_list_add(list, "%s", name);
    free(name);
}

/* From an opening bracket to what follows its partner. */
static const char *skip_group(const char *at) {
    int depth = 0;
    do {
        depth += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
        at = next(at);
    } while (*at && depth > 0);
    return at;
}

/* Takes what follows `module`. Returns whether it has ports. */
static bool scan_header(const char *name, tv_outline *outline) {
    const char *at = next(name);
    while (is(at, "import")) {
        while (*at && *at != ';')
            at = next(at);
        at = next(at);
    }
    if (*at == '#')
        at = skip_group(next(at));
    if (*at == ';' || (*at == '(' && *next(at) == ')'))
        return false;
    tv_buffer names = {0};
    tv_buffer_append(&names, "", 0);
    for (; *at && *at != ';'; at = next(at))
        if (is_name(at))
            tv_buffer_printf(&names, "%.*s ", (int)tv_token_length(at), at);
    tv_list_add(&outline->modules, "%.*s", (int)tv_token_length(name), name);
    tv_list_add(&outline->headers, "%s", names.data);
    tv_buffer_free(&names);
    return true;
}

/* As in `pkg::`, `part #(`, `part name (` or `part name [`. */
static bool is_use(const char *at) {
    const char *second = next(at);
    if (strncmp(second, "::", 2) == 0 || *second == '#')
        return true;
    return is_name(second) && (*next(second) == '(' || *next(second) == '[');
}

/* Takes a bracket. Adds the names of a declaration such as `[0:3] r, g, b`. */
static void scan_range(const char *at, tv_outline *outline) {
    const char *unit = outline->units.items[outline->units.count - 1];
    const char *left = next(at);
    const char *right = next(next(left));
    if (!isdigit((unsigned char)*left) || *next(left) != ':')
        return;
    const bool is_literal = isdigit((unsigned char)*right) && *next(right) == ']';
    if (is_literal ? strtoul(left, NULL, 10) >= strtoul(right, NULL, 10) : !is(left, "0"))
        return;
    for (at = skip_group(at); is_name(at) && !is_name(next(at)) && *next(at) != '[';) {
        tv_list_add(&outline->ascending, "%s.%.*s", unit, (int)tv_token_length(at), at);
        at = *next(at) == ',' ? next(next(at)) : "";
    }
}

static void scan_mark(const char *previous, const char *at, tv_outline *outline) {
    const int length = (int)tv_token_length(at);
    if (*at == '"' && length > 2)
        tv_list_add(is(previous, "include") ? &outline->includes : &outline->strings, "%.*s",
                    length - 2, at + 1);
    if (*at == '[' && outline->units.count)
        scan_range(at, outline);
}

void tv_outline_scan(const char *text, tv_outline *outline) {
    bool in_module = false; // with ports
    const char *previous = "";
    for (const char *at = skip_blanks(text); *at; previous = at, at = next(at)) {
        if (!is_name(at)) {
            scan_mark(previous, at, outline);
            continue;
        }
        outline->has_macro |= *previous == '`' && is(at, "define");
        const bool is_module = is(at, "module") || is(at, "macromodule");
        if (is_module || is(at, "interface") || is(at, "package")) {
            outline->has_package |= is(at, "package");
            at = next(at);
            if (is(at, "automatic") || is(at, "static"))
                at = next(at);
            if (!*at)
                break;
            add_once(&outline->units, at);
            in_module = is_module && scan_header(at, outline);
        } else if (*previous != ':' && is_use(at)) { // not the label after `endmodule :`
            add_once(&outline->uses, at);
            if (in_module)
                add_once(&outline->parts, at);
        }
    }
}

void tv_outline_free(tv_outline *outline) {
    tv_list_free(&outline->units);
    tv_list_free(&outline->modules);
    tv_list_free(&outline->headers);
    tv_list_free(&outline->uses);
    tv_list_free(&outline->parts);
    tv_list_free(&outline->includes);
    tv_list_free(&outline->strings);
    tv_list_free(&outline->ascending);
}
