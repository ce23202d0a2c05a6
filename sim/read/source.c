// SPDX-License-Identifier: MIT
// Tables of constants in Verilog text. Verilator turns most of these into logic, so the running
// design does not have them. Nothing here need be right about the language: a table counts only if
// it turns out to hold a font.
#include "base/memory.h"
#include "hdl/outline.h"
#include "read/rom.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_KEYS = 8, MOST_LABELS = 32, MOST_TABLES = 256, MOST_LINES = 64, LEAST_BITS = 30 };

/* A constant, with the last two of the case labels and indices that it stands under. */
typedef struct {
    size_t outer, inner;
    size_t at; // in the table's bits
} entry;

typedef struct {
    char *name;
    size_t width;
    unsigned keys; // with none, the entries are in order
    tv_buffer bits;
    entry *entries;
    size_t count, capacity;
} table;

/* The item of a `case` that is being read. */
typedef struct {
    size_t labels[MOST_LABELS];
    size_t count; // 0 for the default
    size_t items;
} branch;

typedef struct {
    const char *at; // the token
    size_t length;
    branch branches[MOST_KEYS];
    size_t depth;
    table tables[MOST_TABLES];
    size_t count;
} scanner;

static void advance(scanner *scan) {
    do {
        scan->at += scan->length;
        scan->length = *scan->at ? tv_token_length(scan->at) : 0;
    } while (isspace((unsigned char)*scan->at) ||
             (*scan->at == '/' && (scan->at[1] == '/' || scan->at[1] == '*')));
}

static void move_to(scanner *scan, const char *at) {
    scan->at = at;
    scan->length = 0;
    advance(scan);
}

static bool take(scanner *scan, const char *token) {
    if (scan->length != strlen(token) || strncmp(scan->at, token, scan->length) != 0)
        return false;
    advance(scan);
    return true;
}

static bool at_name(const scanner *scan) {
    return isalpha((unsigned char)*scan->at) || *scan->at == '_' || *scan->at == '`';
}

static void put_bits(tv_buffer *bits, uint64_t value, size_t width) {
    while (width-- > 0)
        tv_buffer_append(bits, &(char){(char)(width < 64 && value >> width & 1)}, 1);
}

static const char *put_digits(const char *at, char base, tv_buffer *bits) {
    uint64_t decimal = 0;
    for (; isxdigit((unsigned char)*at) || (*at && strchr("_xXzZ?", *at)); at++) {
        const uint64_t digit = strtoul((char[]){*at, '\0'}, NULL, 16);
        if (*at != '_' && base == 'd')
            decimal = decimal * 10 + digit;
        else if (*at != '_')
            put_bits(bits, digit, base == 'h' ? 4 : 1 + 2 * (base == 'o'));
    }
    if (base == 'd')
        put_bits(bits, decimal, 32);
    return at;
}

/* Appends the bits of 8'h3C, 'b0110, 65 or "A". */
static bool take_literal(scanner *scan, tv_buffer *bits) {
    if (*scan->at == '"' && scan->length == 3) {
        put_bits(bits, (uint8_t)scan->at[1], 8);
        advance(scan);
        return true;
    }
    char *after = (char *)scan->at;
    size_t width = isdigit((unsigned char)*after) ? strtoul(scan->at, &after, 10) : 0;
    const char *at = after + strspn(after, " ");
    const char *letter = *at == '\'' ? at + 1 + (tolower((unsigned char)at[1]) == 's') : "";
    const char base = (char)tolower((unsigned char)*letter);
    const bool is_based = base && strchr("bodh", base);
    if ((!is_based && after == scan->at) || (is_based && width > TV_ROM_MOST_BITS))
        return false;
    tv_buffer digits = {0};
    move_to(scan, is_based ? put_digits(letter + 1 + strspn(letter + 1, " "), base, &digits)
                           : put_digits(scan->at, 'd', &digits));
    width = is_based && width ? width : digits.size;
    const size_t kept = TV_MIN(width, digits.size);
    if (bits->size < TV_ROM_MOST_BITS && kept) {
        put_bits(bits, 0, width - kept);
        tv_buffer_append(bits, digits.data + digits.size - kept, kept);
    }
    tv_buffer_free(&digits);
    return true;
}

/* A literal, or lists of them in braces. `word` is the width of each, or else of them all. */
static bool take_constant(scanner *scan, tv_buffer *bits, size_t *word) {
    size_t depth = 0;
    bool is_even = true;
    *word = 0;
    do {
        while (take(scan, "{") || (scan->at[0] == '\'' && scan->at[1] == '{' && take(scan, "'")))
            depth += scan->at[-1] != '\'';
        const size_t before = bits->size;
        if (!take_literal(scan, bits))
            return false;
        is_even &= !*word || *word == bits->size - before;
        *word = bits->size - before;
        while (depth && take(scan, "}"))
            depth--;
    } while (depth && take(scan, ","));
    *word = is_even ? *word : bits->size;
    return !depth && *word;
}

static bool take_number(scanner *scan, size_t *number) {
    tv_buffer bits = {0};
    size_t word = 0;
    const bool taken = take_constant(scan, &bits, &word);
    *number = 0;
    for (size_t i = 0; i < bits.size; i++)
        *number = TV_MIN(*number << 1 | (size_t)bits.data[i], TV_ROM_MOST_BITS);
    tv_buffer_free(&bits);
    return taken;
}

/* Sums of products of numbers, as in rom[65*8+3] or rom["A"]. */
static bool take_index(scanner *scan, size_t *index) {
    *index = 0;
    do {
        size_t product = 1;
        size_t factor = 0;
        do {
            if (!take_number(scan, &factor))
                return false;
            product = TV_MIN(product * factor, TV_ROM_MOST_BITS);
        } while (take(scan, "*"));
        *index = TV_MIN(*index + product, TV_ROM_MOST_BITS);
    } while (take(scan, "+"));
    return true;
}

/* A label that is a name is taken to count up from 0. */
static bool take_labels(scanner *scan) {
    branch *current = &scan->branches[scan->depth - 1];
    branch next = {.items = current->items + 1};
    const char *start = scan->at;
    const bool is_default = take(scan, "default");
    while (!is_default && next.count < MOST_LABELS) {
        next.labels[next.count] = current->items;
        if (at_name(scan) && strncmp(scan->at, "begin", 5) != 0)
            advance(scan);
        else if (!take_index(scan, &next.labels[next.count]))
            break;
        next.count++;
        if (!take(scan, ","))
            break;
    }
    if ((!take(scan, ":") || !next.count) && !is_default) {
        move_to(scan, start);
        return false;
    }
    *current = next;
    return true;
}

static table *table_for(scanner *scan, const char *name, size_t width, unsigned keys) {
    for (table *known = scan->tables; known < scan->tables + scan->count; known++)
        if (known->width == width && known->keys == keys && (!keys || !strcmp(known->name, name)))
            return known;
    if (scan->count == MOST_TABLES)
        return NULL;
    scan->tables[scan->count] = (table){tv_format("%s", name), width, .keys = keys};
    return &scan->tables[scan->count++];
}

static void enter(table *into, size_t outer, size_t inner, const char *bits) {
    if (!into || into->bits.size >= TV_ROM_MOST_BITS)
        return;
    into->entries = tv_grow(into->entries, &into->capacity, into->count + 1, sizeof(entry));
    into->entries[into->count++] = (entry){outer, inner, into->bits.size};
    tv_buffer_append(&into->bits, bits, into->width);
}

static void record(scanner *scan, const char *name, const branch *keys, size_t count,
                   const tv_buffer *bits, size_t word) {
    if (count == 0 && bits->size == 32) // an integer parameter
        return;
    if (count == 0) { // a list is a table; single words join their like, as do INIT_00 and INIT_01
        table *into = table_for(scan, name, word, word < bits->size);
        for (size_t at = 0; into && at + word <= bits->size; at += word)
            enter(into, 0, into->count, bits->data + at);
        return;
    }
    const branch *outer = count > 1 ? &keys[count - 2] : &(branch){.count = 1};
    const branch *inner = &keys[count - 1];
    table *into = table_for(scan, name, bits->size, count > 1 ? 2 : 1);
    for (size_t o = 0; o < outer->count; o++) {
        for (size_t i = 0; i < inner->count; i++)
            enter(into, outer->labels[o], inner->labels[i], bits->data);
        if (!inner->count && count > 1)
            enter(into, outer->labels[o], SIZE_MAX, bits->data);
    }
}

/* At a name: `name[1][2] = constant`, with <= or, for a parameter, in brackets. */
static void take_assignment(scanner *scan) {
    char *name = tv_format("%.*s", (int)scan->length, scan->at);
    branch keys[MOST_KEYS + 2];
    size_t count = scan->depth;
    memcpy(keys, scan->branches, count * sizeof *keys);
    advance(scan);
    while (take(scan, "[")) {
        branch index = {.count = 1};
        if (take_index(scan, index.labels) && take(scan, "]")) {
            if (count < TV_COUNT(keys))
                keys[count++] = index;
            continue;
        }
        while (*scan->at && *scan->at != ';' && !take(scan, "]"))
            advance(scan);
    }
    take(scan, "<");
    tv_buffer bits = {0};
    size_t word = 0;
    if ((take(scan, "=") || take(scan, "(") || !strcmp(name, "return")) &&
        take_constant(scan, &bits, &word) && *scan->at && strchr(";,)", *scan->at))
        record(scan, name, keys, count, &bits, word);
    tv_buffer_free(&bits);
    free(name);
}

static void take_case(scanner *scan) {
    for (size_t depth = 0; *scan->at && (depth || *scan->at == '(');) {
        depth += (size_t)((*scan->at == '(') - (*scan->at == ')'));
        advance(scan);
    }
    if (scan->depth < MOST_KEYS)
        scan->branches[scan->depth++] = (branch){0};
}

typedef struct {
    size_t outer_step, inner_step; // in words
    size_t inners, words;
} grid;

static void place(const table *from, const entry *item, grid shape, uint8_t *bits) {
    const bool is_default = item->inner == SIZE_MAX;
    const size_t end = is_default ? shape.inners : item->inner + 1;
    for (size_t i = is_default ? 0 : item->inner; i < end; i++) {
        const size_t at = item->outer * shape.outer_step + i * shape.inner_step;
        if (at < shape.words)
            memcpy(bits + at * from->width, from->bits.data + item->at, from->width);
    }
}

/* With two keys the inner one is the row, unless `is_swapped`. A default fills the rows left out.
 */
static void lay_out(const table *from, bool is_swapped, tv_rom_visitor *visit, void *context) {
    size_t inners = 1;
    size_t outers = 1;
    for (const entry *item = from->entries; item < from->entries + from->count; item++) {
        inners = item->inner == SIZE_MAX ? inners : TV_MAX(inners, item->inner + 1);
        outers = TV_MAX(outers, item->outer + 1);
    }
    if (from->keys == 2 && (is_swapped ? outers : inners) > MOST_LINES)
        return;
    const size_t words = TV_MIN(inners * outers, TV_ROM_MOST_BITS / from->width);
    uint8_t *bits = tv_alloc(words + 1, from->width);
    for (int defaults = inners <= MOST_LINES; defaults >= 0; defaults--)
        for (const entry *item = from->entries; item < from->entries + from->count; item++)
            if ((item->inner == SIZE_MAX) == defaults)
                place(from, item,
                      is_swapped ? (grid){1, outers, inners, words}
                                 : (grid){inners, 1, inners, words},
                      bits);
    visit(context, &(tv_rom){from->name, bits, words, from->width});
    free(bits);
}

void tv_roms_of_source(const char *text, tv_rom_visitor *visit, void *context) {
    scanner *scan = tv_alloc(1, sizeof *scan);
    for (move_to(scan, text); *scan->at;) {
        if (take(scan, "case") || take(scan, "casez") || take(scan, "casex"))
            take_case(scan);
        else if (take(scan, "endcase"))
            scan->depth -= scan->depth > 0;
        else if (scan->depth && take_labels(scan))
            continue;
        else if (at_name(scan))
            take_assignment(scan);
        else
            advance(scan);
    }
    for (table *found = scan->tables; found < scan->tables + scan->count; found++) {
        if (found->bits.size >= LEAST_BITS)
            lay_out(found, false, visit, context);
        if (found->bits.size >= LEAST_BITS && found->keys == 2)
            lay_out(found, true, visit, context);
        tv_buffer_free(&found->bits);
        free(found->entries);
        free(found->name);
    }
    free(scan);
}
