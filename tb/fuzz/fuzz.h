// SPDX-License-Identifier: MIT
// What the fuzz targets share. See docs/evidence/fuzzing.md.
#ifndef TV_FUZZ_H
#define TV_FUZZ_H

#include "font/font.h"
#include "project/project.h"

#define FUZZ_FILE "fuzzed \"100%s\" file"

typedef struct {
    const char *data;
    size_t size;
} fuzz_bytes;

/* `choices` is the input's first two bytes, which stand for the command line; `file` is the rest.
 * Zero takes every default. */
typedef void fuzz_target(unsigned choices, fuzz_bytes file);

// clang-format off
#define FUZZ_TARGETS(X) \
    X(art) \
    X(bdf) \
    X(bitstream) \
    X(coe) \
    X(constraints) \
    X(design_scene) \
    X(font_c) \
    X(font_coe) \
    X(font_intel_hex) \
    X(font_mi) \
    X(font_mif) \
    X(font_sheet) \
    X(font_windows) \
    X(font_yaff) \
    X(gzip) \
    X(hex) \
    X(init_attribute) \
    X(intel_hex) \
    X(memh) \
    X(mend) \
    X(mif) \
    X(netlist) \
    X(opentype) \
    X(pins) \
    X(png) \
    X(project) \
    X(psf) \
    X(raw) \
    X(scene) \
    X(text) \
    X(verilog) \
    X(vhdl) \
    X(vhdl_rewording) \
    X(xci)
// clang-format on
#define FUZZ_DECLARE(name) fuzz_target fuzz_##name;
FUZZ_TARGETS(FUZZ_DECLARE)

/* How often a reader took a file: a target that meets only refusals tests little. */
extern unsigned long fuzz_accepted;

/* Takes a number below `count` out of the choices. */
unsigned fuzz_choose(unsigned *choices, size_t count);

/* Sets what reading FUZZ_FILE gives. No other file exists. */
void fuzz_serve(fuzz_bytes file);

/* Serves the file, and makes it the one source of a project whose top is `m`. */
tv_source_file *fuzz_take_source(tv_project *project, fuzz_bytes file);

size_t fuzz_count_lines(const char *text);

/* A font with a glyph for each character of CP437. It lasts until the next call. */
const tv_font *fuzz_full_font(unsigned width, unsigned height, unsigned glyph_count);

_Noreturn void fuzz_fail(const char *file, int line, const char *property);
#define REQUIRE(property) ((property) ? (void)0 : fuzz_fail(__FILE__, __LINE__, #property))

/* The message must be FUZZ_FILE, a colon and a cause. */
void fuzz_check_refusal(const tv_error *error);

#endif
