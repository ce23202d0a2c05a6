// SPDX-License-Identifier: MIT
// Quartus's two kinds of memory file, brought to the form that $readmemh reads.
#ifndef TV_HDL_MEMORY_IMAGE_H
#define TV_HDL_MEMORY_IMAGE_H

#include "base/buffer.h"

enum { TV_IMAGE_MOST_WORDS = 1 << 24, TV_IMAGE_MOST_BITS = 1 << 28, TV_IMAGE_WIDEST = 4096 };

/* Each takes text with LF line ends. A file for $readmemh is neither kind, whatever its name.
 * A reader appends to `memh`, and fails with "name:line: cause". */

// mif.c
bool tv_is_mif(const char *text);
bool tv_mif_read(const char *name, const char *text, tv_buffer *memh, tv_error *error);

// intel_hex.c: addresses count words, whose size the steps between the records tell.
bool tv_is_intel_hex(const char *text);
bool tv_intel_hex_read(const char *name, const char *text, tv_buffer *memh, tv_error *error);

/* init_attribute.c: if Verilog has arrays with a ram_init_file, appends it to `out` with a
 * $readmemh after each, and returns true. */
bool tv_init_attributes_expand(const char *text, tv_buffer *out);

// memory_image.c

typedef enum { TV_IMAGE_NONE, TV_IMAGE_READ, TV_IMAGE_BAD } tv_image_result;

/* If `bytes` are of either kind, however saved, replaces them with their $readmemh form. */
tv_image_result tv_image_convert(const char *path, tv_buffer *bytes, tv_error *error);

/* Looks for a .mif or .hex of either kind under a name that may be from Windows, or stale: by its
 * path in any letter case, then by its last part, in `places` and below `folders`.
 * Returns its path (release with free()), or NULL. */
char *tv_image_find(const char *name, const tv_list *places, const tv_list *folders,
                    tv_warnings *warnings);

#endif
