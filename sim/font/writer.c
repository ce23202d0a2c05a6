// SPDX-License-Identifier: MIT
#include "font/writer.h"

#include "base/file.h"
#include "base/memory.h"

#include <string.h>
#include <strings.h>

static const tv_font_writer *const writers[] = {
    &tv_font_memh_writer, &tv_font_coe_writer, &tv_font_mif_writer, &tv_font_mi_writer,
    &tv_font_c_writer,    &tv_font_png_writer, &tv_font_art_writer, &tv_font_bin_writer,
};

const tv_font_writer *tv_font_writer_find(const char *name, tv_error *error) {
    char known[128] = "";
    for (size_t i = 0; i < TV_COUNT(writers); i++) {
        if (strcasecmp(name, writers[i]->name) == 0)
            return writers[i];
        tv_append(known, sizeof known, "%s%s", i ? ", " : "", writers[i]->name);
    }
    tv_fail(error, "unknown format '%s'; choose from: %s", name, known);
    return NULL;
}

static bool has_extension(const tv_font_writer *writer, const char *extension) {
    for (size_t i = 0; i < TV_COUNT(writer->extensions) && writer->extensions[i]; i++)
        if (strcasecmp(extension, writer->extensions[i]) == 0)
            return true;
    return false;
}

const tv_font_writer *tv_font_writer_for_path(const char *path) {
    const char *extension = strrchr(tv_path_name(path), '.');
    for (size_t i = 0; extension && i < TV_COUNT(writers); i++)
        if (has_extension(writers[i], extension))
            return writers[i];
    return &tv_font_memh_writer;
}

bool tv_font_write(const tv_font_writer *writer, const tv_font_export *job, tv_buffer *output,
                   tv_error *error) {
    if (writer->check && !writer->check(job, error))
        return false;
    writer->write(job, output);
    return true;
}

void tv_font_write_memh(const tv_font *font, tv_buffer *output) {
    tv_font_memh_writer.write(&(tv_font_export){.font = font}, output);
}
