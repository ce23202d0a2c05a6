// SPDX-License-Identifier: MIT
// A font as the words of a ROM, for the writers of formats that hold words.
#ifndef TV_FONT_WRITE_WORDS_H
#define TV_FONT_WRITE_WORDS_H

#include "font/writer.h"

unsigned tv_font_word_bits(const tv_font_export *job);
unsigned tv_font_word_count(const tv_font_export *job);
bool tv_font_word_bit(const tv_font_export *job, unsigned address, unsigned bit);

/* Appends a word in upper-case hexadecimal, with the leading zeros that its width needs. */
void tv_font_put_word(const tv_font_export *job, unsigned address, tv_buffer *output);

/* Appends a comment's opening, and a sentence on the cell and the layout. */
void tv_font_put_summary(const tv_font_export *job, const char *opening, tv_buffer *output);

#endif
