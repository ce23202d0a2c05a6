// SPDX-License-Identifier: MIT
#include "hdl/outline.h"

#include "base/index.h"
#include "base/letters.h"
#include "base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static bool is_name_part(char character) {
    return isalnum((unsigned char)character) || character == '_' || character == '$';
}

size_t tv_token_length(const char *at) {
    if (strncmp(at, "//", 2) == 0)
        return strcspn(at, "\r\n");
    if (strncmp(at, "/*", 2) == 0) {
        const char *end = strstr(at + 2, "*/");
        return end ? (size_t)(end + 2 - at) : strlen(at);
    }
    size_t length = 1;
    if (*at == '"') {
        while (at[length] && at[length] != '"' && at[length] != '\n')
            length += at[length] == '\\' && at[length + 1] ? 2 : 1;
        return length + (at[length] == '"');
    }
    while (is_name_part(*at) && is_name_part(at[length]))
        length++;
    return length;
}

/* Such as the no-break spaces in code pasted from a web page. */
static bool is_stray(const char *at) {
    return (unsigned char)*at > 0x7F;
}

static unsigned line_of_stray(const char *text) {
    const char *at = text;
    while (*at && !is_stray(at))
        at += tv_token_length(at);
    unsigned line = 1;
    for (; *at && text < at; text++)
        line += *text == '\n';
    return *at ? line : 0;
}

static const char *skip_blanks(const char *at) {
    while (isspace((unsigned char)*at) || is_stray(at) ||
           (at[0] == '/' && (at[1] == '/' || at[1] == '*')))
        at += tv_token_length(at);
    return at;
}

static const char *next(const char *at) {
    return *at ? skip_blanks(at + tv_token_length(at)) : at;
}

static bool is(const char *at, const char *word) {
    return *at == *word && tv_token_length(at) == strlen(word) && tv_starts_with(at, word);
}

static bool is_name(const char *at) {
    return isalpha((unsigned char)*at) || *at == '_';
}

static bool is_any(const char *at, const char *words) {
    char *word = tv_format(" %.*s ", (int)tv_token_length(at), at);
    const bool found = strstr(words, word) != NULL;
    free(word);
    return found;
}

static void add(tv_list *list, const char *at) {
    tv_list_add(list, "%.*s", (int)tv_token_length(at), at);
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

/* Skips attributes, and the directives of conditional compilation. */
static const char *skip_to_item(const char *at) {
    for (;;) {
        if (*at == '(')
            at = skip_group(at);
        else if (*at == '`' && is_any(next(at), " ifdef ifndef elsif "))
            at = next(next(next(at)));
        else if (*at == '`' && is_any(next(at), " else endif "))
            at = next(next(at));
        else
            return at;
    }
}

/* Takes a module's port list. */
static bool is_hollow(const char *at) {
    bool has_output = false;
    do {
        const bool is_constant = is_any(at, " parameter localparam ");
        for (; *at && *at != ';'; at = next(at)) {
            has_output |= is(at, "output");
            if (*at == '=' && !is_constant)
                return false;
        }
        at = skip_to_item(next(at));
    } while (is_any(at, " input output inout wire reg logic tri0 tri1 parameter localparam "));
    return has_output && is(at, "endmodule");
}

/* Takes a name. Whether it starts a loop in which a delay comes before any event. */
static bool loops_on_delay(const char *at) {
    if (!is(at, "always") && !is(at, "forever"))
        return false;
    at = next(at);
    if (is(at, "begin"))
        while (*at && *at != '#' && *at != '@' && !is(at, "end"))
            at = next(at);
    return *at == '#';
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
    if (is_hollow(at))
        add(&outline->hollow, name);
    tv_buffer names = {0};
    tv_buffer_append(&names, "", 0);
    for (; *at && *at != ';'; at = next(at))
        if (is_name(at))
            tv_buffer_printf(&names, "%.*s ", (int)tv_token_length(at), at);
    add(&outline->modules, name);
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

/* Takes a use. */
static bool connects_by_order(const char *at) {
    at = next(at);
    if (*at == '#' && *next(at) == '(')
        at = skip_group(next(at));
    return is_name(at) && *next(at) == '(' && !strchr(".)`", *next(next(at)));
}

static void add_use(const char *at, bool in_module, tv_outline *outline) {
    add(&outline->uses, at);
    if (connects_by_order(at))
        add(&outline->by_order, at);
    if (in_module)
        add(&outline->parts, at);
}

/* Whether these two come before a name as in `endmodule : name`, unlike `default: part`. */
static bool is_label(const char *first, const char *second) {
    return *second == ':' && (*first == ':' || is(first, "begin") || strncmp(first, "end", 3) == 0);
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

static void scan_mark(const char *previous, const char *at, bool *writes, tv_outline *outline) {
    if (*at == '$' && is_any(at, " $fopen $dumpfile $writememh $writememb "))
        *writes = true;
    *writes &= *at != ';';
    const int length = (int)tv_token_length(at);
    if (*at == '"' && length > 2)
        tv_list_add(is(previous, "include") ? &outline->includes : &outline->strings, "%.*s",
                    length - 2, at + 1);
    if (*at == '"' && length > 2 && !*writes && !is(previous, "include"))
        tv_list_add(&outline->readable, "%.*s", length - 2, at + 1);
    if (*at == '[' && outline->units.count)
        scan_range(at, outline);
}

/* Takes what follows a backtick. */
static void scan_directive(const char *at, tv_outline *outline) {
    if (is(at, "define") && is_name(next(at)))
        add(&outline->defined, next(at));
    else if (is_any(at, " ifdef ifndef elsif ") && is_name(next(at)))
        add(&outline->tested, next(at));
    else
        add(&outline->expanded, at);
}

void tv_outline_scan(const char *text, tv_outline *outline) {
    outline->stray = line_of_stray(text);
    bool in_module = false; // with ports
    bool writes = false;    // this statement
    const char *previous = "";
    const char *earlier = "";
    for (const char *at = skip_blanks(text); *at;
         earlier = previous, previous = at, at = next(at)) {
        if (!is_name(at)) {
            scan_mark(previous, at, &writes, outline);
            continue;
        }
        outline->has_macro |= *previous == '`' && is(at, "define");
        if (*previous == '`')
            scan_directive(at, outline);
        outline->has_globals |=
            !outline->units.count && is_any(at, " typedef parameter localparam ");
        const bool is_module = is(at, "module") || is(at, "macromodule");
        if (is_module || is(at, "interface") || is(at, "package")) {
            outline->has_module |= is_module;
            outline->has_package |= is(at, "package");
            at = next(at);
            if (is(at, "automatic") || is(at, "static"))
                at = next(at);
            if (!*at)
                break;
            add(&outline->units, at);
            in_module = is_module && scan_header(at, outline);
        } else if (in_module && loops_on_delay(at)) {
            add(&outline->delayed, outline->units.items[outline->units.count - 1]);
        } else if (!is_label(earlier, previous) && is_use(at)) {
            add_use(at, in_module, outline);
        }
    }
    tv_list_drop_repeats(&outline->defined);
    tv_list_drop_repeats(&outline->expanded);
    tv_list_drop_repeats(&outline->tested);
    tv_list_drop_repeats(&outline->by_order);
    tv_list_drop_repeats(&outline->units);
    tv_list_drop_repeats(&outline->uses);
    tv_list_drop_repeats(&outline->parts);
}

void tv_outline_free(tv_outline *outline) {
    tv_list *const lists[] = {&outline->units,    &outline->modules,   &outline->headers,
                              &outline->uses,     &outline->parts,     &outline->hollow,
                              &outline->delayed,  &outline->includes,  &outline->strings,
                              &outline->readable, &outline->ascending, &outline->defined,
                              &outline->expanded, &outline->tested,    &outline->by_order};
    for (size_t i = 0; i < TV_COUNT(lists); i++)
        tv_list_free(lists[i]);
}
