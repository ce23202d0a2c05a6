// SPDX-License-Identifier: MIT
// The bitmap controller's table entry.
#include "core/core.h"

#include "base/memory.h"
#include "core/waves.h"
#include "golden/bitmap.h"

enum { MAX_COLUMNS = 64, MAX_ROWS = 32 }; // all that CHAR_POS can name

static const char *const parameter_names[] = {TV_MODE_PARAMETERS, "COLS", "ROWS", "FONT_FILE",
                                              NULL};

static unsigned most_columns(const tv_mode *mode) {
    return TV_MIN(mode->h.active / TV_BITMAP_CELL, (unsigned)MAX_COLUMNS);
}

static unsigned most_rows(const tv_mode *mode) {
    return TV_MIN(mode->v.active / TV_BITMAP_CELL, (unsigned)MAX_ROWS);
}

static bool lay_out(tv_screen *screen, tv_error *error) {
    if (screen->colour_bits != 0)
        return tv_fail(error, "param: core bitmap has no RGB_BITS");
    if (screen->columns > MAX_COLUMNS || screen->rows > MAX_ROWS)
        return tv_fail(error, "param: core bitmap has at most %dx%d cells", MAX_COLUMNS, MAX_ROWS);
    screen->columns = screen->columns ? screen->columns : most_columns(&screen->mode);
    screen->rows = screen->rows ? screen->rows : most_rows(&screen->mode);
    screen->colour_bits = 24;
    return true;
}

static void parameters(const tv_screen *screen, const char *font_file, bool all, tv_list *list) {
    const tv_parameter own[] = {
        {"COLS", screen->columns, most_columns(&screen->mode)},
        {"ROWS", screen->rows, most_rows(&screen->mode)},
    };
    tv_core_list_parameters(&screen->mode, own, TV_COUNT(own), font_file, all, list);
}

static size_t cell_writes(const tv_screen *screen, unsigned column, unsigned row, tv_cell cell,
                          bool with_colour, tv_write writes[TV_MAX_CELL_WRITES]) {
    (void)screen;
    size_t count = 0;
    writes[count++] = (tv_write){TV_BITMAP_CHAR_POS, row << 8 | column, 4};
    writes[count++] = (tv_write){TV_BITMAP_ASCII_CODE, cell.code, 4};
    if (with_colour) {
        writes[count++] = (tv_write){TV_BITMAP_CHAR_COLOR, cell.foreground, 4};
        writes[count++] = (tv_write){TV_BITMAP_BG_COLOR, cell.background, 4};
    }
    writes[count++] = (tv_write){TV_BITMAP_CONTROL, TV_BITMAP_DRAW, 4};
    return count;
}

// clang-format off
static const tv_wave_group wave_groups[] = {
    {"Wishbone", false, {BIT("wb_clk_i"), BIT("wb_rst_i"), BIT("wb_cyc_i"), BIT("wb_stb_i"),
                         BIT("wb_we_i"), HEX("wb_adr_i"), BIT("wb_sel_i"), HEX("wb_dat_i")}},
    {"Wishbone response", false, {BIT("wb_ack_o"), HEX("wb_dat_o")}},
    {"Command", true, {BIT("start"), BIT("busy"), BIT("pending"), BIT("finish"), BIT("clear"),
                       NUMBER("column"), NUMBER("row"), ASCII("code")}},
    {"Painter", true, {BIT("paint"), NUMBER("paint_address"), BIT("paint_bit")}},
    {"Stage 0: counters", true, {NUMBER("s0_x"), NUMBER("s0_y"), NUMBER("s0_address"),
                                 BIT("s0_enable")}},
    {"Stage 1: frame buffer", true, {BIT("s1_lit"), HEX("s1_foreground"), HEX("s1_background"),
                                     BIT("s1_enable")}},
    {"Stage 2: pins", false, {BIT("pixel_clk"), VIDEO_PINS}},
    {0},
};
// clang-format on

static const char *const shared[] = {"rtl/vga_timing.v",           "rtl/common",
                                     "rtl/bus/wishbone_adapter.v", "rtl/bus/skid_buffer.v",
                                     "rtl/bus/address_range.v",    NULL};

const tv_core tv_core_bitmap = {
    .name = "bitmap",
    .folder = "rtl/bitmap",
    .shared = shared,
    .font = "fonts/16x16.txt",
    .glyphs = 256,
    .font_layout = {TV_WORD_PER_GLYPH, .lsb_first = true},
    .top = "vga_controller",
    .clock = "pixel_clk",
    .probe = VIDEO_PROBE,
    .latency = 2,
    .bus = &tv_wishbone,
    .base_address = 0x80001500,
    .golden = &tv_golden_bitmap,
    .has_one_colour = true,
    .wave_groups = wave_groups,
    .parameter_names = parameter_names,
    .parameters = parameters,
    .cell_writes = cell_writes,
    .lay_out = lay_out,
};
