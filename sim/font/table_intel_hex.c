// SPDX-License-Identifier: MIT
// Reads Intel HEX: of a raw dump, or as Quartus writes it, with an address for each word.
#include "font/table.h"

#include "memfile/quartus.h"

#include <stdlib.h>

static int by_address(const void *one, const void *other) {
    const tv_intel_record *a = one;
    const tv_intel_record *b = other;
    return a->address != b->address ? (a->address < b->address ? -1 : 1)
                                    : (int)a->line - (int)b->line;
}

/* Records that run into each other count words only if each holds whole ones. */
static size_t word_size(const tv_intel_hex *hex) {
    size_t abutting = 0;
    for (size_t i = 0; i < hex->count; i++) {
        const tv_intel_record *record = &hex->records[i];
        if (record->size % hex->word_size)
            return 1;
        abutting += i && record[-1].address + record[-1].size == record->address;
    }
    return 2 * abutting >= hex->count - 1 ? 1 : hex->word_size;
}

static bool put_record(const tv_intel_record *record, tv_table *table, tv_error *error) {
    const size_t address = record->address - table->origin;
    if (address < table->count)
        return tv_fail(error, "a second record for address 0x%zX; remove one of the two",
                       record->address);
    table->has_gaps |= address > table->count;
    for (size_t i = 0; i < record->size / table->size; i++)
        if (!tv_table_put(table, address + i, record->digits + 2 * i * table->size, 2 * table->size,
                          16, error))
            return false;
    return true;
}

static bool put_records(const tv_table_file *file, const tv_intel_hex *hex, tv_table *table) {
    qsort(hex->records, hex->count, sizeof *hex->records, by_address);
    table->size = word_size(hex);
    table->width = 8 * (unsigned)table->size;
    table->is_dump = table->size == 1;
    table->origin = hex->records->address;
    for (size_t i = 0; i < hex->count; i++)
        if (!put_record(&hex->records[i], table, file->error))
            return tv_fail_within(file->error, "%s:%u: ", file->path, hex->records[i].line);
    if (table->has_gaps)
        tv_warn(file->warnings, "%s: the addresses that it skips are left blank", file->path);
    return true;
}

static bool parse_intel_hex(const tv_table_file *file, tv_table *table) {
    tv_intel_hex hex;
    const bool is_parsed = tv_intel_hex_parse(file->path, file->text->data, &hex, file->error) &&
                           (!hex.count || put_records(file, &hex, table));
    free(hex.records);
    return is_parsed;
}

const tv_table_format tv_table_intel_hex = {"Intel HEX file", tv_is_intel_hex, parse_intel_hex};
