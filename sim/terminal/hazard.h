// SPDX-License-Identifier: MIT
// Input on which libvterm 0.1.4 may crash or never return.
#ifndef TV_TERMINAL_HAZARD_H
#define TV_TERMINAL_HAZARD_H

#include "terminal/grammar.h"

/* Of the character that the grammar has just taken, as the splitter gave it. Once it is true in a
 * sequence, it stays so to that sequence's end. */
bool tv_is_hazard(const tv_grammar *grammar, tv_token token, const char *bytes, size_t size);

#endif
