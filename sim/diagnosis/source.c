// SPDX-License-Identifier: MIT
// Rules for which cell's contents each place on the screen shows.
#include "diagnosis/explain.h"

#include "base/numbers.h"

#include <stdlib.h>

enum { MOST_OFFSETS = 8 }; // a first row that fits more than these says nothing

typedef struct {
    const tv_screen *screen;
    tv_source_test *test;
    void *context;
    tv_source *found;
} search;

int tv_source_of(const tv_source *source, const tv_screen *screen, unsigned place) {
    const int columns = (int)screen->columns;
    const int rows = (int)screen->rows;
    const int column = (int)place % columns;
    const int row = (int)place / columns;
    const tv_slip slip = source->slip;
    int cell = (int)place;
    switch (source->kind) {
    case TV_OWN_CELL: break;
    case TV_ROTATED: cell = (cell + source->offset + columns * rows) % (columns * rows); break;
    case TV_ROTATED_IN_ROW: cell += (column + source->offset) % columns - column; break;
    case TV_LINEAR: cell = row * source->stride + column + source->offset; break;
    case TV_TRANSPOSED: cell = column * rows + row; break;
    case TV_COLUMNS_REVERSED: cell = row * columns + columns - 1 - column; break;
    case TV_ROWS_REVERSED: cell = (rows - 1 - row) * columns + column; break;
    case TV_ADDRESS_SLIP: cell = (int)tv_slip_apply(slip, place); break;
    case TV_COLUMN_SLIP: cell = row * columns + (int)tv_slip_apply(slip, (uint32_t)column); break;
    case TV_ROW_SLIP: cell = (int)tv_slip_apply(slip, (uint32_t)row) * columns + column; break;
    }
    return cell >= 0 && cell < columns * rows ? cell : -1;
}

static bool fits(const search *search, tv_source source) {
    if (!search->test(search->context, &source, tv_screen_cells(search->screen)))
        return false;
    *search->found = source;
    return true;
}

static bool search_slips(const search *search, tv_source source, uint32_t count) {
    for (unsigned i = 0; tv_slip_at(i, tv_address_bits(count), &source.slip); i++)
        if (fits(search, source))
            return true;
    return false;
}

static bool search_rotations(const search *search) {
    const int cells = (int)tv_screen_cells(search->screen);
    for (int offset = 1; 2 * offset <= cells; offset++)
        if (fits(search, (tv_source){TV_ROTATED, .offset = offset}) ||
            fits(search, (tv_source){TV_ROTATED, .offset = -offset}))
            return true;
    for (int offset = 1; offset < (int)search->screen->columns; offset++)
        if (fits(search, (tv_source){TV_ROTATED_IN_ROW, .offset = offset}))
            return true;
    return false;
}

static bool search_strides(const search *search, int offset) {
    for (int stride = 0; stride <= 4 * (int)search->screen->columns; stride++)
        if (fits(search, (tv_source){TV_LINEAR, stride, offset, {0}}))
            return true;
    return false;
}

/* The first row gives the offset, whatever the stride. */
static bool search_lines(const search *search) {
    const int columns = (int)search->screen->columns;
    unsigned tried = 0;
    for (int size = 0; size < (int)tv_screen_cells(search->screen); size++) {
        for (int offset = size; offset >= -size; offset -= size ? 2 * size : 1) {
            const tv_source source = {TV_LINEAR, columns, offset, {0}};
            if (offset != 0 && fits(search, source))
                return true;
            if (2 * offset > -columns && tried < MOST_OFFSETS &&
                search->test(search->context, &source, (unsigned)columns)) {
                tried++;
                if (search_strides(search, offset))
                    return true;
            }
        }
    }
    return false;
}

bool tv_source_search(const tv_screen *screen, tv_source_test *test, void *context,
                      tv_source *found) {
    const search search = {screen, test, context, found};
    return search_rotations(&search) ||
           search_slips(&search, (tv_source){.kind = TV_ADDRESS_SLIP}, tv_screen_cells(screen)) ||
           search_slips(&search, (tv_source){.kind = TV_COLUMN_SLIP}, screen->columns) ||
           search_slips(&search, (tv_source){.kind = TV_ROW_SLIP}, screen->rows) ||
           fits(&search, (tv_source){.kind = TV_TRANSPOSED}) ||
           fits(&search, (tv_source){.kind = TV_COLUMNS_REVERSED}) ||
           fits(&search, (tv_source){.kind = TV_ROWS_REVERSED}) || search_lines(&search);
}

static void describe_offset(int offset, const tv_screen *screen, tv_buffer *text) {
    const bool in_rows = offset % (int)screen->columns == 0;
    const int size = abs(in_rows ? offset / (int)screen->columns : offset);
    tv_buffer_printf(text, "each place shows the cell %d %s%s %s it (address offset %+d)", size,
                     in_rows ? "row" : "place", tv_plural(size), offset > 0 ? "after" : "before",
                     offset);
}

static void describe_line(const tv_source *source, const tv_screen *screen, tv_buffer *text) {
    const bool wrong_stride = source->kind == TV_LINEAR && source->stride != (int)screen->columns;
    if (wrong_stride)
        tv_buffer_printf(text, "the row stride is %d, expected %u%s", source->stride,
                         screen->columns, source->offset ? ", and the first row is off: " : "");
    if (source->offset)
        describe_offset(source->offset, screen, text);
    if (source->kind == TV_ROTATED && source->offset == -(int)screen->columns)
        tv_buffer_printf(text, ", so the last row comes first");
    tv_buffer_printf(text, wrong_stride ? ": the address must be row * COLS + column"
                                        : ": check where the address starts in each frame");
}

static void describe_slip(const tv_source *source, const tv_screen *screen, tv_buffer *text) {
    const tv_slip slip = source->slip;
    const bool across = source->kind == TV_COLUMN_SLIP;
    const bool flat = source->kind == TV_ADDRESS_SLIP;
    tv_slip_describe(slip, flat ? "the cell address" : across ? "the column" : "the row", text);
    if (slip.kind == TV_CUT && !flat)
        tv_buffer_printf(text, " (%c=%u)", across ? 'x' : 'y',
                         (across ? screen->font->width : screen->font->height) << slip.bit);
    tv_buffer_printf(text, slip.kind == TV_CUT ? ": a wire or register is too narrow"
                                               : ": check the address's wiring");
}

void tv_source_describe(const tv_source *source, const tv_screen *screen, tv_buffer *text) {
    switch (source->kind) {
    case TV_OWN_CELL: break;
    case TV_ROTATED:
    case TV_LINEAR: describe_line(source, screen, text); break;
    case TV_ROTATED_IN_ROW:
        tv_buffer_printf(text, "each row starts at column %d and wraps: check the column counter",
                         source->offset);
        break;
    case TV_TRANSPOSED:
        tv_buffer_printf(text, "the address is column * ROWS + row, expected row * COLS + column");
        break;
    case TV_COLUMNS_REVERSED:
    case TV_ROWS_REVERSED:
        tv_buffer_printf(text, "the %s come in reverse order: their counter runs backwards",
                         source->kind == TV_ROWS_REVERSED ? "rows" : "columns");
        break;
    case TV_ADDRESS_SLIP:
    case TV_COLUMN_SLIP:
    case TV_ROW_SLIP: describe_slip(source, screen, text); break;
    }
}
