// SPDX-License-Identifier: MIT
// The glyph overlay's table entries: on its own inputs, and on AXI4-Lite.
#include "core/core.h"

#include "core/waves.h"

static const char *const parameter_names[] = {TV_MODE_PARAMETERS, "FONT_FILE", NULL};

static const char *const shared[] = {"rtl/vga_timing.v", "rtl/common", NULL};

static void parameters(const tv_screen *screen, const char *font_file, bool all, tv_list *list) {
    tv_core_list_parameters(&screen->mode, NULL, 0, font_file, all, list);
}

/* The core has no grid. This one is only for `expect cell`. */
static bool lay_out(tv_screen *screen, tv_error *error) {
    if (screen->columns || screen->rows || screen->colour_bits)
        return tv_fail(error, "param: core overlay has no COLS, ROWS or RGB_BITS");
    screen->columns = screen->mode.h.active / screen->font->width;
    screen->rows = screen->mode.v.active / screen->font->height;
    screen->colour_bits = 24;
    return true;
}

// clang-format off
#define CLOCK_GROUP {"Clock and reset", false, {BIT("pix_clk"), BIT("reset_int")}}
#define FIVE_VALUES {HEX("foreground"), HEX("background"), ASCII("ascii_code"), NUMBER("char_x"),  \
                     NUMBER("char_y")}

static const tv_wave_group wave_groups[] = {
    CLOCK_GROUP,
    {"Inputs", false, FIVE_VALUES},
    {"Stage 0: counters", true, {NUMBER("s0_x"), NUMBER("s0_y"), BIT("s0_enable"),
                                 BIT("s0_frame_start")}},
    {"This frame's inputs", true, {HEX("frame_foreground"), HEX("frame_background"),
                                   HEX("frame_code"), NUMBER("frame_x"), NUMBER("frame_y")}},
    {"Stage 1: place in the glyph", true, {NUMBER("s1_column"), NUMBER("s1_row"),
                                           BIT("s1_in_glyph")}},
    {"Stage 2: font", true, {BIT("s2_glyph_row"), NUMBER("s2_bit"), BIT("s2_lit"),
                             HEX("s2_colour")}},
    PIN_GROUP(3),
    {0},
};

static const tv_wave_group axi_groups[] = {
    CLOCK_GROUP,
    PIN_GROUP(3),
    AXI_GROUPS,
    {"Registers", true, FIVE_VALUES},
    {"On the pixel clock", true, {HEX("crossed_foreground"), HEX("crossed_background"),
                                  ASCII("crossed_code"), NUMBER("crossed_x"), NUMBER("crossed_y")}},
    {0},
};

#define ON_ANY_BUS                                                                                 \
    .name = "overlay",                                                                             \
    .folder = "rtl/overlay",                                                                       \
    .shared = shared,                                                                              \
    .font = "fonts/16x16.txt",                                                                     \
    .glyphs = 128,                                                                                 \
    .clock = "pix_clk",                                                                            \
    .reset = "reset_int",                                                                          \
    .reset_level = true,                                                                           \
    .probe = VIDEO_PROBE,                                                                          \
    .latency = 3,                                                                                  \
    .golden = &tv_golden_overlay,                                                                  \
    .parameter_names = parameter_names,                                                            \
    .lay_out = lay_out

static const tv_core other_buses[] = {
    ADAPTED(tv_axi, "vga_core_axi", parameters, axi_groups),
    {0},
};
// clang-format on

const tv_core tv_core_overlay = {
    ON_ANY_BUS,
    .top = "vga_core",
    .bus = &tv_overlay_inputs,
    .other_buses = other_buses,
    .wave_groups = wave_groups,
    .parameters = parameters,
};
