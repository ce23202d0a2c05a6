// SPDX-License-Identifier: MIT
// tvram font: converts a font to a character ROM.
#include "base/file.h"
#include "base/memory.h"
#include "cli/cli.h"
#include "font/writer.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

/* NULL where the option was not given. */
typedef struct {
    const char *cell, *glyphs, *format, *word, *bit_order, *in_word, *in_bit_order;
} option_texts;

typedef struct {
    tv_list files;
    tv_font_options options;
    const tv_font_writer *writer;
    tv_font_layout layout;
    const char *output; // NULL for standard output
    bool is_misnamed;
} font_request;

static tv_font_word parse_word(const char *option, const char *word) {
    if (!word || strcasecmp(word, "row") == 0)
        return TV_WORD_PER_ROW;
    if (strcasecmp(word, "pixel") == 0)
        return TV_WORD_PER_PIXEL;
    if (strcasecmp(word, "glyph") != 0)
        tv_cli_refuse("tvram font: %s takes row, pixel or glyph, not '%s'", option, word);
    return TV_WORD_PER_GLYPH;
}

static bool is_lsb_first(const char *option, const char *order) {
    if (!order || strcasecmp(order, "msb") == 0)
        return false;
    if (strcasecmp(order, "lsb") != 0)
        tv_cli_refuse("tvram font: %s takes msb or lsb, not '%s'", option, order);
    return true;
}

static void choose_input(const option_texts *given, tv_font_options *options) {
    tv_cli_font_size("font", given->cell, given->glyphs, options);
    options->layout.word = parse_word("--in-word", given->in_word);
    options->layout.lsb_first = is_lsb_first("--in-bit-order", given->in_bit_order);
}

static bool is_named_as_binary(const char *path) {
    const char *extension = tv_path_extension(path ? path : "");
    return strcasecmp(extension, ".bin") == 0 || strcasecmp(extension, ".rom") == 0 ||
           strcasecmp(extension, ".raw") == 0;
}

static void choose_output(const option_texts *given, font_request *request) {
    if (request->output && strcmp(request->output, "-") == 0)
        request->output = NULL;
    if (request->output && tv_file_exists(request->output) &&
        tv_file_same(request->files.items[0], request->output))
        tv_cli_refuse("%s: the output would replace the font; give -o another name",
                      request->output);

    tv_error error;
    const tv_font_writer *writer =
        given->format ? tv_font_writer_find(given->format, &error)
                      : tv_font_writer_for_path(request->output ? request->output : "");
    if (!writer)
        tv_cli_refuse("tvram font: --format: %s", error.message);
    if (!writer->has_words && (given->word || given->bit_order))
        tv_cli_refuse("tvram font: %s does not apply to %s, which has no words; leave it out, or "
                      "use --in-%s to describe the input",
                      given->word ? "--word" : "--bit-order", writer->name,
                      given->word ? "word" : "bit-order");
    if (writer->is_binary && !request->output && isatty(STDOUT_FILENO))
        tv_cli_refuse("tvram font: will not write %s to a terminal; give -o FILE", writer->name);
    request->writer = writer;
    request->is_misnamed = !given->format && is_named_as_binary(request->output);
    request->layout.word = parse_word("--word", given->word);
    request->layout.lsb_first = is_lsb_first("--bit-order", given->bit_order);
}

static void parse_request(int argc, char **argv, font_request *request) {
    option_texts given = {.glyphs = "128"};
    const tv_option options[] = {
        {"--cell", "WxH", "the character cell in pixels (default: the font's own)",
         .text = &given.cell},
        {"--crop", NULL, "cut glyphs that are too big for the cell",
         .flag = &request->options.crop},
        {"--glyphs", "128|256", "how many glyphs the ROM holds (default: 128)",
         .text = &given.glyphs},
        {"--charset", "NAME", "the order of the glyphs (default: ASCII, continued by CP437)",
         .text = &request->options.charset},
        {"--format", "NAME",
         "memh, coe, mif, mi, c, bin, png or txt (default: as -o ends, or memh)",
         .text = &given.format},
        {"--word", "row|pixel|glyph", "what a word of the ROM holds (default: row)",
         .text = &given.word},
        {"--bit-order", "msb|lsb", "which end of a word is the leftmost pixel (default: msb)",
         .text = &given.bit_order},
        {"--in-word", "KIND", "like --word, but for FILE, if it is a ROM", .text = &given.in_word},
        {"--in-bit-order", "msb|lsb", "like --bit-order, but for FILE, if it is a ROM",
         .text = &given.in_bit_order},
        {"-o", "FILE", "the file to write (default: standard output)", .text = &request->output},
        {0},
    };
    tv_cli_parse(
        argc, argv,
        "tvram font FILE [OPTION...]\n\n"
        "Converts a font to the contents of a character ROM. FILE is a font, a picture of\n"
        "the glyphs or another ROM; tvram works out its format.",
        options, &request->files);
    if (request->files.count != 1)
        tv_cli_refuse("tvram font: name one font file; see tvram font --help");
    choose_input(&given, &request->options);
    choose_output(&given, request);
}

static bool write_output(const char *path, const tv_buffer *rom, tv_error *error) {
    if (path)
        return tv_file_write(path, rom->data, rom->size, error);
    return (fwrite(rom->data, 1, rom->size, stdout) == rom->size && fflush(stdout) == 0) ||
           tv_fail(error, "standard output: cannot write: %s", strerror(errno));
}

int tv_cli_font(int argc, char **argv) {
    font_request request = {0};
    parse_request(argc, argv, &request);

    tv_font *font = tv_alloc(1, sizeof *font);
    tv_warnings warnings = {0};
    tv_error error;
    const char *input = request.files.items[0];
    if (!tv_font_load(input, &request.options, font, &warnings, &error))
        tv_cli_refuse("%s", error.message);
    if (request.is_misnamed)
        tv_warn(&warnings, "%s: written as hexadecimal text; for raw bytes, give --format bin",
                request.output);
    tv_cli_warn(&warnings);

    tv_buffer rom = {0};
    const tv_font_export export = {font, request.layout, request.output ? request.output : input};
    if (!tv_font_write(request.writer, &export, &rom, &error))
        tv_cli_refuse("%s: %s", input, error.message);
    if (!write_output(request.output, &rom, &error))
        tv_cli_refuse("%s", error.message);
    tv_buffer_free(&rom);
    free(font);
    tv_list_free(&request.files);
    return TV_EXIT_PASSED;
}
