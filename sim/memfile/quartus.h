// SPDX-License-Identifier: MIT
// Quartus's two kinds of memory file: MIF and Intel HEX.
#ifndef TV_MEMFILE_QUARTUS_H
#define TV_MEMFILE_QUARTUS_H

#include "base/buffer.h"

#include <stdint.h>

enum { TV_IMAGE_MOST_WORDS = 1 << 24, TV_IMAGE_MOST_BITS = 1 << 28, TV_IMAGE_WIDEST = 4096 };

/* Each takes text with LF line ends, and fails with "name:line: cause". A file for $readmemh is
 * neither kind, whatever its name. A `read` appends the form that $readmemh takes to `memh`. */

// mif.c

typedef struct {
    size_t width, depth, size; // `size` is a word's, in bytes
    uint8_t *words;            // each with its lowest byte first; release with free()
    size_t given;              // how many words the entries set, with repeats
    unsigned cut_line;         // of the first value too wide for a word, or 0
} tv_mif;

bool tv_is_mif(const char *text);
bool tv_mif_parse(const char *name, const char *text, tv_mif *mif, tv_error *error);
bool tv_mif_read(const char *name, const char *text, tv_buffer *memh, tv_error *error);

// intel_hex.c

typedef struct {
    size_t address, size;
    const char *digits; // in the text
    unsigned line;
} tv_intel_record;

typedef struct {
    tv_intel_record *records; // those with data; release with free(), even after a failure
    size_t count;
    size_t word_size; // addresses count words, whose size the steps between the records tell
} tv_intel_hex;

bool tv_is_intel_hex(const char *text);
bool tv_intel_hex_parse(const char *name, const char *text, tv_intel_hex *file, tv_error *error);
bool tv_intel_hex_read(const char *name, const char *text, tv_buffer *memh, tv_error *error);

#endif
