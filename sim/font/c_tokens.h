// SPDX-License-Identifier: MIT
// Just enough of C's tokens and constants to read an array's initialiser.
#ifndef TV_FONT_C_TOKENS_H
#define TV_FONT_C_TOKENS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Start with {text}, and step once. A directive is one token; at the end `length` is 0. */
typedef struct {
    const char *at;
    size_t length;
} tv_c_token;

/* The #defines that are constants. Zero-initialise. */
typedef struct {
    void *tree;
} tv_c_macros;

/* Steps over comments too, and over what `#if 0` leaves out. */
void tv_c_next(tv_c_token *token);

static inline bool tv_c_is(const tv_c_token *token, char mark) {
    return token->length == 1 && *token->at == mark;
}

/* Steps past the token if it is this mark. */
bool tv_c_accept(tv_c_token *token, char mark);

/* Steps past a constant expression. On failure the token is the one that is not understood. */
bool tv_c_constant(tv_c_token *token, const tv_c_macros *macros, uint64_t *value);

/* Notes the directive if it defines a constant. */
void tv_c_define(tv_c_macros *macros, const tv_c_token *directive);
void tv_c_macros_free(tv_c_macros *macros);

#endif
