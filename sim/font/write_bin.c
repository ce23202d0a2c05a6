// SPDX-License-Identifier: MIT
// Writes a raw dump: each word starts at a byte, and is padded with zeros after its last pixel.
#include "font/write_words.h"

static void write_bin(const tv_font_export *job, tv_buffer *output) {
    const unsigned bits = tv_font_word_bits(job);
    const bool lsb_first = job->layout.lsb_first || job->layout.word == TV_WORD_PER_PIXEL;
    for (unsigned address = 0; address < tv_font_word_count(job); address++)
        for (unsigned first = 0; first < bits; first += 8) {
            uint8_t byte = 0;
            for (unsigned pixel = first; pixel < first + 8 && pixel < bits; pixel++)
                if (tv_font_word_bit(job, address, lsb_first ? pixel : bits - 1 - pixel))
                    byte |= (uint8_t)(lsb_first ? 1 << pixel % 8 : 0x80 >> pixel % 8);
            tv_buffer_append(output, &byte, 1);
        }
}

/* It has no extension: `-o rom.bin` has always meant hexadecimal text. */
const tv_font_writer tv_font_bin_writer = {
    .name = "bin",
    .has_words = true,
    .is_binary = true,
    .write = write_bin,
};
