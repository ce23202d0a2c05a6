// SPDX-License-Identifier: MIT
#include "aig.h"

#include "base/file.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_FILE_MIB = 64 };

static unsigned read_decimal(char **at) {
    return (unsigned)strtoul(*at, at, 10);
}

/* Seven bits a byte, the lowest first. */
static unsigned read_delta(char **at) {
    unsigned delta = 0;
    for (unsigned shift = 0;; shift += 7) {
        const unsigned byte = (unsigned char)*(*at)++;
        delta |= (byte & 0x7F) << shift;
        if (byte < 0x80)
            return delta;
    }
}

static void write_delta(tv_buffer *file, unsigned delta) {
    do {
        const unsigned char byte = (unsigned char)((delta & 0x7F) | (delta > 0x7F ? 0x80 : 0));
        tv_buffer_append(file, &byte, 1);
    } while (delta >>= 7);
}

bool tv_aig_read(const char *path, tv_aig *aig, tv_error *error) {
    *aig = (tv_aig){0};
    if (!tv_file_read(path, LARGEST_FILE_MIB, &aig->file, error))
        return false;
    if (strncmp(aig->file.data, "aig ", 4) != 0)
        return tv_fail(error, "%s: not a binary AIGER file", path);
    char *at = aig->file.data + 4;
    aig->count = 1 + read_decimal(&at);
    aig->first_latch = 1 + read_decimal(&at);
    aig->first_gate = aig->first_latch + read_decimal(&at);
    aig->fanins = tv_alloc(aig->count, sizeof *aig->fanins);
    bool plain = read_decimal(&at) == 1;
    plain = aig->first_gate + read_decimal(&at) == aig->count && plain && *at == '\n';
    for (unsigned node = aig->first_latch; plain && node < aig->first_gate; node++) {
        aig->fanins[node][0] = aig->fanins[node][1] = read_decimal(&at);
        plain = *at == '\n';
    }
    if (!plain)
        return tv_fail(error, "%s: expected one output, and latches that start at 0", path);
    aig->output = read_decimal(&at);
    at++;
    for (unsigned node = aig->first_gate; node < aig->count; node++) {
        aig->fanins[node][0] = 2 * node - read_delta(&at);
        aig->fanins[node][1] = aig->fanins[node][0] - read_delta(&at);
    }
    aig->symbols = at;
    return true;
}

bool tv_aig_write(const char *path, const tv_aig *aig, tv_error *error) {
    return tv_aig_write_outputs(path, aig, &aig->output, 1, error);
}

bool tv_aig_write_outputs(const char *path, const tv_aig *aig, const unsigned *outputs,
                          unsigned count, tv_error *error) {
    tv_buffer file = {0};
    tv_buffer_printf(&file, "aig %u %u %u %u %u\n", aig->count - 1, aig->first_latch - 1,
                     aig->first_gate - aig->first_latch, count, aig->count - aig->first_gate);
    for (unsigned node = aig->first_latch; node < aig->first_gate; node++)
        tv_buffer_printf(&file, "%u\n", aig->fanins[node][0]);
    for (unsigned i = 0; i < count; i++)
        tv_buffer_printf(&file, "%u\n", outputs[i]);
    for (unsigned node = aig->first_gate; node < aig->count; node++) {
        const unsigned *fanins = aig->fanins[node];
        const unsigned higher = TV_MAX(fanins[0], fanins[1]);
        write_delta(&file, 2 * node - higher);
        write_delta(&file, higher - TV_MIN(fanins[0], fanins[1]));
    }
    const bool written = tv_file_write(path, file.data, file.size, error);
    tv_buffer_free(&file);
    return written;
}

void tv_aig_free(tv_aig *aig) {
    free(aig->fanins);
    tv_buffer_free(&aig->file);
}

unsigned tv_aig_input(const tv_aig *aig, const char *name) {
    for (unsigned node = 1; node < aig->first_latch; node++) {
        char *line = tv_format("i%u %s\n", node - 1, name);
        const bool found = strstr(aig->symbols, line) != NULL;
        free(line);
        if (found)
            return node;
    }
    return 0;
}
