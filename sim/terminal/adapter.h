// SPDX-License-Identifier: MIT
// Stands before libvterm, for "Differences from libvterm" in docs/terminal-sequences.md.
// It knows nothing of the cursor, the screen or the pen.
#ifndef TV_TERMINAL_ADAPTER_H
#define TV_TERMINAL_ADAPTER_H

#include "terminal/grammar.h"

#include <vterm.h>

/* Gives libvterm what stands for the character that the grammar has just taken, once any sequence
 * that it is part of is whole. */
void tv_adapter_pass(const tv_grammar *grammar, tv_token token, uint32_t character, VTerm *vterm);

/* As ESC c. */
void tv_adapter_reset(VTerm *vterm);

#endif
