// SPDX-License-Identifier: MIT
// Output in a code page, brought to the terminal's UTF-8.
#ifndef TV_TERM_ENCODING_H
#define TV_TERM_ENCODING_H

#include "base/buffer.h"
#include "font/charset.h"

/* Zeroed, it leaves the bytes as they are. */
typedef struct {
    bool translates;
    bool is_dos_file; // most controls are pictures, and SUB ends it
    bool has_ended;
    tv_charset charset;
} tv_encoding;

/* `name` is UTF-8, or any code page that iconv knows. */
bool tv_encoding_open(tv_encoding *encoding, const char *name, bool is_file, tv_error *error);

/* Replaces the next bytes of the output with their UTF-8. */
void tv_encoding_translate(tv_encoding *encoding, tv_buffer *bytes);

#endif
