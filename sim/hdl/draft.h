// SPDX-License-Identifier: MIT
// Verilog as tokens, with edits that leave every line its number.
#ifndef TV_HDL_DRAFT_H
#define TV_HDL_DRAFT_H

#include "base/buffer.h"

typedef struct {
    const char *at;
    size_t length;
    unsigned line, column;
    char *instead, *after; // edits, or NULL
} tv_token;

/* Enough empty tokens lie before the first and after the last to look around without a check. */
enum { TV_DRAFT_MARGIN = 8 };

typedef struct {
    char *text; // may be overwritten in place outside tokens
    tv_token *first, *end;
    bool is_edited;
} tv_draft;

void tv_draft_open(tv_draft *draft, const char *text);
void tv_draft_free(tv_draft *draft);

/* Appends the text as edited. */
void tv_draft_write(const tv_draft *draft, tv_buffer *text);

/* The first replacement of a token stands. Neither takes a newline. */
void tv_draft_replace(tv_draft *draft, tv_token *token, const char *text);
void tv_draft_append(tv_draft *draft, tv_token *token, const char *text);

/* Writes `digit` for each z in a token that has no edit yet. Returns whether there was one. */
bool tv_draft_replace_z(tv_draft *draft, tv_token *token, char digit);

/* Removes those from `from` up to `to`. */
void tv_draft_remove(tv_draft *draft, tv_token *from, const tv_token *to);

/* The first token on that line or after it. */
tv_token *tv_draft_line(const tv_draft *draft, unsigned line);

/* That word on that line, nearest to the column; or NULL. */
tv_token *tv_draft_find(const tv_draft *draft, const char *word, unsigned line, unsigned column);

/* The `module` of that name, or NULL. */
tv_token *tv_draft_module(const tv_draft *draft, const char *name);

/* `words` has spaces between them. */
bool tv_token_is(const tv_token *token, const char *words);
bool tv_token_is_name(const tv_token *token);
bool tv_token_equals(const tv_token *one, const tv_token *other);

/* From an opening bracket to what follows its partner. */
tv_token *tv_token_skip(tv_token *token);

/* From the name of a module, in its header or an instance, to what follows any #(...). */
tv_token *tv_token_after_parameters(tv_token *name);

/* The first of `words` from here that is in no further bracket, or else the end. */
tv_token *tv_token_seek(tv_token *token, const char *words);

/* The `module` that the token is in, or else the first token. */
tv_token *tv_token_module(tv_token *token);

/* Those from `from` up to `to`, on one line. Release with free(). */
char *tv_token_text(const tv_token *from, const tv_token *to);

#endif
