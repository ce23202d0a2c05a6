// SPDX-License-Identifier: MIT
// Blanks what a vendor has encrypted, so that the rest of the file can be outlined.
#ifndef TV_HDL_ENCRYPTED_H
#define TV_HDL_ENCRYPTED_H

#include "base/buffer.h"

/* Returns whether any of the text is encrypted. If so, `clear` has the rest, line for line. */
bool tv_blank_encrypted(const char *text, tv_buffer *clear);

#endif
