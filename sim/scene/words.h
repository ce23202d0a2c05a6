// SPDX-License-Identifier: MIT
// Takes one line of a scene apart. Errors say what was expected and what was found.
#ifndef TV_SCENE_WORDS_H
#define TV_SCENE_WORDS_H

#include "base/buffer.h"

#include <stdint.h>

typedef struct {
    const char *at, *end;
    tv_error *error;
} tv_words;

/* Makes *words the line at *cursor, and steps past it. Returns false at the end of the text. */
bool tv_words_next_line(tv_words *words, const char **cursor, const char *end);

/* Whether only blanks and a comment are left. */
bool tv_words_done(tv_words *words);

/* Fails if more than that is left. */
bool tv_words_end(tv_words *words);

/* Takes the keyword if it is next, in any case. */
bool tv_words_take(tv_words *words, const char *keyword);

/* Takes this punctuation if it is next. */
bool tv_words_take_mark(tv_words *words, const char *mark);

bool tv_words_at_number(tv_words *words);
bool tv_words_at_quote(tv_words *words);

/* Fails with "expected <what>, found <the next word>". */
bool tv_words_expected(tv_words *words, const char *what);

/* The same, with the keyword that is nearest to that word. */
bool tv_words_expected_among(tv_words *words, const char *what, const tv_list *keywords);

/* Decimal, or hexadecimal after 0x. */
bool tv_words_number(tv_words *words, const char *what, uint32_t minimum, uint32_t maximum,
                     uint32_t *number);

/* 0 to count - 1, or -1 for the last, -2 for the one before it, and so on. */
bool tv_words_position(tv_words *words, const char *what, unsigned count, unsigned *position);

bool tv_words_decimal(tv_words *words, const char *what, double minimum, double maximum,
                      double *number);

/* RRGGBB, after an optional # or 0x. */
bool tv_words_colour(tv_words *words, uint32_t *colour);

/* The next run of non-blanks, or what stands in double quotes, where \" and \\ are escapes. */
bool tv_words_name(tv_words *words, const char *what, tv_buffer *name);

/* What stands in double quotes, with its escapes as they are. */
bool tv_words_quoted(tv_words *words, tv_words *inside);

/* Appends the bytes of text in double quotes, with C's escapes and \e. */
bool tv_words_text(tv_words *words, tv_buffer *bytes);

/* At a backslash inside quotes: takes \", \\ or \xNN, if it is one of those. */
bool tv_words_take_escape(tv_words *inside, uint8_t *byte);

/* Appends the bytes from `from` up to `to` as a scene would write them, in double quotes. */
void tv_words_spell(const tv_buffer *bytes, size_t from, size_t to, tv_buffer *text);

/* All that is left before a comment. */
void tv_words_rest(tv_words *words, tv_buffer *rest);

#endif
