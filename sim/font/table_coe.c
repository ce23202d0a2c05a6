// SPDX-License-Identifier: MIT
// Reads AMD's .coe files.
#include "font/table.h"

#include "base/memory.h"
#include "memfile/coe.h"

/* People put comments between glyphs, so a semicolon ends the vector only if no word follows. */
static bool next_word(tv_coe_cursor *place) {
    if (tv_coe_next(place))
        return true;
    tv_coe_cursor ahead = *place;
    while (*ahead.at == ';') {
        ahead.at = strchrnul(ahead.at, '\n');
        tv_coe_next(&ahead);
    }
    if (!ahead.length || strspn(ahead.at, TV_HEX_DIGITS) != ahead.length)
        return false;
    *place = ahead;
    return true;
}

static bool parse_coe(const tv_table_file *file, tv_table *table) {
    tv_coe_cursor start;
    if (!tv_coe_start(file->path, file->text->data, &start, file->error))
        return false;
    // The format has no width, so the longest word gives it.
    size_t longest = 1;
    tv_coe_cursor place = start;
    while (next_word(&place))
        longest = TV_MAX(longest, place.length);
    if (*place.at != ';')
        return TV_FAIL_AT(file, place.line,
                          "the file ends before the vector's ';'; if it is whole, add that");
    const size_t bits = TV_MIN(longest * (start.radix == 2 ? 1 : 4), TV_TABLE_WIDEST);
    table->size = (bits + 7) / 8;
    table->width = start.radix == 10 ? 0 : (unsigned)bits;
    for (place = start; next_word(&place);)
        if (!tv_table_put(table, table->count, place.at, place.length, place.radix, file->error))
            return tv_fail_within(file->error, "%s:%u: ", file->path, place.line);
    return true;
}

static bool starts_as_coe(const char *text) {
    while (*(text += strspn(text, TV_BLANKS "\n")) == ';')
        text = strchrnul(text, '\n');
    static const char keyword[] = "memory_initialization_";
    if (strncasecmp(text, keyword, strlen(keyword)) == 0)
        return true;
    // Core Generator's files have other settings first.
    return strcspn(text, "=") < strcspn(text, "/#{\n") &&
           strcasestr(text, "\nmemory_initialization_");
}

const tv_table_format tv_table_coe = {"COE file", starts_as_coe, parse_coe};
