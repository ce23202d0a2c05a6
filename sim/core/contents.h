// SPDX-License-Identifier: MIT
// The files that the main core's CONTENTS parameter names.
#ifndef TV_CORE_CONTENTS_H
#define TV_CORE_CONTENTS_H

#include "base/buffer.h"
#include "golden/screen.h"

#define TV_CONTENTS_PREFIX "screen" // in a simulation

typedef struct {
    char suffix[16]; // after the prefix and a dot
    tv_buffer text;
} tv_contents_file;

enum { TV_MOST_CONTENTS_FILES = 8 };

/* Returns how many files hold `memory`. Each text needs tv_buffer_free. */
size_t tv_contents_files(const tv_screen *screen, const uint8_t *memory,
                         tv_contents_file files[TV_MOST_CONTENTS_FILES]);

#endif
