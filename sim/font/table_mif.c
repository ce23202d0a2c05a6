// SPDX-License-Identifier: MIT
// Reads Quartus's .mif files.
#include "font/table.h"

#include "memfile/quartus.h"

static bool parse_mif(const tv_table_file *file, tv_table *table) {
    tv_mif mif;
    if (!tv_mif_parse(file->path, file->text->data, &mif, file->error))
        return false;
    table->words = mif.words;
    table->count = table->capacity = mif.depth;
    table->size = mif.size;
    table->width = (unsigned)mif.width;
    table->is_width_exact = true;
    if (mif.cut_line)
        return TV_FAIL_AT(file, mif.cut_line, "a value is wider than WIDTH, %zu bits", mif.width);
    if (mif.given < mif.depth && table->summary.width)
        return tv_fail(
            file->error,
            "%s: gives %zu of its %zu words; restore the file, or remove the comment at its top",
            file->path, mif.given, mif.depth);
    if (mif.given < mif.depth)
        tv_warn(file->warnings, "%s: gives %zu of its %zu words; the rest are blank", file->path,
                mif.given, mif.depth);
    return true;
}

const tv_table_format tv_table_mif = {"MIF file", tv_is_mif, parse_mif};
