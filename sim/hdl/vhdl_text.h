// SPDX-License-Identifier: MIT
// VHDL as a row of tokens, and its outline.
#ifndef TV_HDL_VHDL_TEXT_H
#define TV_HDL_VHDL_TEXT_H

#include "hdl/outline.h"

typedef struct {
    const char *at; // in the text, which must outlive it
    int length;
    unsigned line;
    char *word;                 // a copy, in lower case unless it is quoted
    char *instead;              // what GHDL is given in its place, or NULL
    size_t close;               // for "(", the index of its ")" or the count; for all else, its own
    const char *before, *after; // what GHDL is given round it, or NULL
} tv_vhdl_token;

/* Zero-initialise. Comments, and what lies between translate_off and translate_on, are left out. */
typedef struct {
    tv_vhdl_token *items;
    size_t count, capacity;
} tv_vhdl_text;

void tv_vhdl_split(const char *source, tv_vhdl_text *text);
void tv_vhdl_text_free(tv_vhdl_text *text);

/* Gives GHDL `word` in place of a token. */
void tv_vhdl_replace(tv_vhdl_text *text, size_t index, const char *word);

/* "" for an index outside the text. */
const char *tv_vhdl_word(const tv_vhdl_text *text, size_t index);

/* Whether a token is one of `words`, each of which has a space on both sides. */
bool tv_vhdl_is(const tv_vhdl_text *text, size_t index, const char *words);

/* The first of `words` from `index` on, outside any brackets that open there; or the count. */
size_t tv_vhdl_seek(const tv_vhdl_text *text, size_t index, const char *words);

/* If an instance's label is at `label`, the index of the name of its entity or component; or 0. */
size_t tv_vhdl_instance(const tv_vhdl_text *text, size_t label);

// vhdl_outline.c

/* Units are spelled as declared, and uses as written. An architecture or a package body that is
 * apart from its declaration is the unit "name(body)", which the declaration uses. */
void tv_vhdl_outline_scan(const char *source, tv_outline *outline);

#endif
