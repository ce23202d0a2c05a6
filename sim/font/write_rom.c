// SPDX-License-Identifier: MIT
// Writes memory initialisation files: $readmemh, Xilinx COE, Intel MIF and Gowin MI.
#include "font/write_words.h"

#include <stdio.h>

/* Every word, each after its address if `numbered`. */
static void put_words(const tv_font_export *job, bool numbered, const char *between,
                      const char *end, tv_buffer *output) {
    const unsigned count = tv_font_word_count(job);
    const int address_digits = snprintf(NULL, 0, "%X", count - 1);
    for (unsigned address = 0; address < count; address++) {
        if (numbered)
            tv_buffer_printf(output, "%0*X : ", address_digits, address);
        tv_font_put_word(job, address, output);
        tv_buffer_printf(output, "%s", address + 1 < count ? between : end);
    }
}

static void write_memh(const tv_font_export *job, tv_buffer *output) {
    put_words(job, false, "\n", "\n", output);
}

static void write_coe(const tv_font_export *job, tv_buffer *output) {
    tv_font_put_summary(job, "; ", output);
    // The format has no keywords for the size, which the user types into the memory generator.
    tv_buffer_printf(output,
                     "\n; Width %u, depth %u.\n"
                     "memory_initialization_radix=16;\n"
                     "memory_initialization_vector=\n",
                     tv_font_word_bits(job), tv_font_word_count(job));
    put_words(job, false, ",\n", ";\n", output);
}

static void write_mif(const tv_font_export *job, tv_buffer *output) {
    tv_font_put_summary(job, "-- ", output);
    tv_buffer_printf(output,
                     "\nDEPTH = %u;\nWIDTH = %u;\nADDRESS_RADIX = HEX;\nDATA_RADIX = HEX;\n"
                     "CONTENT\nBEGIN\n",
                     tv_font_word_count(job), tv_font_word_bits(job));
    put_words(job, true, ";\n", ";\nEND;\n", output);
}

static void write_mi(const tv_font_export *job, tv_buffer *output) {
    tv_buffer_printf(output, "#File_format=Hex\n#Address_depth=%u\n#Data_width=%u\n",
                     tv_font_word_count(job), tv_font_word_bits(job));
    write_memh(job, output);
}

const tv_font_writer tv_font_memh_writer = {
    .name = "memh",
    .extensions = {".memh", ".mem", ".hex"},
    .has_words = true,
    .write = write_memh,
};

const tv_font_writer tv_font_coe_writer = {
    .name = "coe",
    .extensions = {".coe"},
    .has_words = true,
    .write = write_coe,
};

const tv_font_writer tv_font_mif_writer = {
    .name = "mif",
    .extensions = {".mif"},
    .has_words = true,
    .write = write_mif,
};

const tv_font_writer tv_font_mi_writer = {
    .name = "mi",
    .extensions = {".mi"},
    .has_words = true,
    .write = write_mi,
};
