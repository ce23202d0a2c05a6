// SPDX-License-Identifier: MIT
// The characters that take no cell of their own. The same in every locale.
#ifndef TV_TEXT_UNICODE_H
#define TV_TEXT_UNICODE_H

#include <stdbool.h>
#include <stdint.h>

/* Control characters, joiners, direction marks, variation selectors and the like. */
bool tv_unicode_is_invisible(uint32_t character);

/* An accent or other mark that belongs to the character before it. */
bool tv_unicode_is_mark(uint32_t character);

/* The one character that a European letter and its accent make, or 0. */
uint32_t tv_unicode_compose(uint32_t letter, uint32_t mark);

#endif
