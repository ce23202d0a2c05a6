// SPDX-License-Identifier: MIT
#include "font/write_words.h"

unsigned tv_font_word_bits(const tv_font_export *job) {
    if (job->layout.word == TV_WORD_PER_PIXEL)
        return 1;
    return job->font->width * (job->layout.word == TV_WORD_PER_GLYPH ? job->font->height : 1);
}

unsigned tv_font_word_count(const tv_font_export *job) {
    return job->font->glyph_count * job->font->height * job->font->width / tv_font_word_bits(job);
}

/* Every layout cuts its words from the same run of pixels: left to right, row after row. */
bool tv_font_word_bit(const tv_font_export *job, unsigned address, unsigned bit) {
    const tv_font *font = job->font;
    const unsigned bits = tv_font_word_bits(job);
    const unsigned pixel = address * bits + (job->layout.lsb_first ? bit : bits - 1 - bit);
    const unsigned row = pixel / font->width;
    unsigned x = pixel % font->width;
    if (job->layout.word == TV_WORD_PER_PIXEL && job->layout.lsb_first)
        x = font->width - 1 - x;
    return tv_font_pixel(font, row / font->height, x, row % font->height);
}

void tv_font_put_word(const tv_font_export *job, unsigned address, tv_buffer *output) {
    unsigned digit = 0;
    for (unsigned bit = tv_font_word_bits(job); bit-- > 0;) {
        digit = digit << 1 | tv_font_word_bit(job, address, bit);
        if (bit % 4 == 0) {
            tv_buffer_append(output, &"0123456789ABCDEF"[digit], 1);
            digit = 0;
        }
    }
}

void tv_font_put_summary(const tv_font_export *job, const char *opening, tv_buffer *output) {
    const tv_font *font = job->font;
    const bool lsb_first = job->layout.lsb_first;
    const unsigned first_bit = lsb_first ? 0 : tv_font_word_bits(job) - 1;
    tv_buffer_printf(output, "%s%u glyphs of %ux%u: a word per ", opening, font->glyph_count,
                     font->width, font->height);
    if (job->layout.word == TV_WORD_PER_PIXEL)
        tv_buffer_printf(output, "pixel, each row from the %s.", lsb_first ? "right" : "left");
    else if (job->layout.word == TV_WORD_PER_GLYPH)
        tv_buffer_printf(output, "glyph, the top left pixel in bit %u.", first_bit);
    else
        tv_buffer_printf(output, "row, the leftmost pixel in bit %u.", first_bit);
}
