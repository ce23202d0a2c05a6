// SPDX-License-Identifier: MIT
// Reads an Intel HEX file as Quartus does: an address counts words, whose highest byte comes first.
#include "memfile/quartus.h"

#include "base/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { DATA, END, SEGMENT, START_SEGMENT, LINEAR, START_LINEAR };
enum { FRAME_BYTES = 5, DATA_COLUMN = 9, WIDEST_LONE_WORD = 4 };

typedef tv_intel_record record;

typedef struct {
    const char *name;
    unsigned line;
    tv_error *error;
    record *records;
    size_t count, capacity, base;
    bool has_ended;
} reader;

static size_t byte_at(const char *digits) {
    return strtoul((char[]){digits[0], digits[1], '\0'}, NULL, 16);
}

static bool refuse(const reader *in, const char *cause) {
    return tv_fail(in->error, "%s:%u: %s", in->name, in->line, cause);
}

static bool read_record(reader *in, const char *at) {
    if (*at != ':')
        return refuse(in, "a record must start with ':'");
    const size_t digits = strspn(at + 1, "0123456789ABCDEFabcdef");
    if (!strchr("\n", at[1 + digits + strspn(at + 1 + digits, " \t")]))
        return refuse(in, "a record may hold only hexadecimal digits");
    if (digits < 2 || digits != 2 * (FRAME_BYTES + byte_at(at + 1)))
        return refuse(in, "the record is not as long as its first byte says");
    size_t sum = 0;
    for (size_t i = 1; i < digits - 1; i += 2)
        sum += byte_at(at + i);
    if ((sum + byte_at(at + digits - 1)) & 0xFF)
        return tv_fail(in->error, "%s:%u: the checksum is %.2s, and should be %02X", in->name,
                       in->line, at + digits - 1, (unsigned)(-sum & 0xFF));
    const size_t size = byte_at(at + 1);
    const size_t type = byte_at(at + 7);
    const char *data = at + DATA_COLUMN;
    if (type > START_LINEAR)
        return refuse(in, "the record's type is not from 00 to 05");
    if ((type == SEGMENT || type == LINEAR) && size != 2)
        return refuse(in, "an extended address must have two bytes");
    if (type == SEGMENT || type == LINEAR)
        in->base = (byte_at(data) << 8 | byte_at(data + 2)) << (type == SEGMENT ? 4 : 16);
    in->has_ended = type == END;
    if (type == DATA && size) {
        in->records = tv_grow(in->records, &in->capacity, in->count + 1, sizeof *in->records);
        in->records[in->count++] =
            (record){in->base + (byte_at(at + 3) << 8 | byte_at(at + 5)), size, data, in->line};
    }
    return true;
}

/* The smallest word with which no record runs into the next. */
static size_t word_size(const reader *in) {
    size_t size = in->count == 1 && in->records->size <= WIDEST_LONE_WORD ? in->records->size : 1;
    for (size_t i = 1; i < in->count; i++) {
        const record *one = &in->records[i - 1];
        const record *other = &in->records[i];
        const record *lower = one->address < other->address ? one : other;
        const size_t step = one->address + other->address - 2 * lower->address;
        if (step)
            size = TV_MAX(size, (lower->size + step - 1) / step);
    }
    return size;
}

/* The zeros at the end are left out, so that the file may be deeper than its memory. */
static bool write_words(reader *in, size_t size, tv_buffer *memh) {
    size_t end = 1;
    for (const record *at = in->records; in->count && at < in->records + in->count; at++) {
        in->line = at->line;
        const size_t beyond = at->address + (at->size + size - 1) / size;
        if (beyond > TV_IMAGE_MOST_WORDS)
            return refuse(in, "the address is beyond any block memory");
        if (strspn(at->digits, "0") < 2 * at->size)
            end = TV_MAX(end, beyond);
    }
    tv_buffer_printf(memh, "0\n");
    for (const record *at = in->records; in->count && at < in->records + in->count; at++)
        for (size_t i = 0; i < at->size && at->address + i / size < end; i += size)
            tv_buffer_printf(memh, "@%zX %.*s\n", at->address + i / size,
                             (int)(2 * TV_MIN(size, at->size - i)), at->digits + 2 * i);
    return true;
}

bool tv_is_intel_hex(const char *text) {
    return text[strspn(text, " \t\n")] == ':';
}

bool tv_intel_hex_parse(const char *name, const char *text, tv_intel_hex *file, tv_error *error) {
    reader in = {.name = name, .error = error};
    bool is_read = true;
    for (const char *at = text; is_read && *at && !in.has_ended; at += *at == '\n') {
        in.line++;
        at += strspn(at, " \t");
        is_read = strchr("\n", *at) || read_record(&in, at);
        at += strcspn(at, "\n");
    }
    *file = (tv_intel_hex){in.records, in.count, word_size(&in)};
    return is_read && (in.has_ended || refuse(&in, "the last record, :00000001FF, is missing"));
}

bool tv_intel_hex_read(const char *name, const char *text, tv_buffer *memh, tv_error *error) {
    tv_intel_hex file;
    const bool is_parsed = tv_intel_hex_parse(name, text, &file, error);
    reader in = {.name = name, .error = error, .records = file.records, .count = file.count};
    const bool is_read = is_parsed && write_words(&in, file.word_size, memh);
    free(file.records);
    return is_read;
}
