// SPDX-License-Identifier: MIT
// The terminal: a console that takes a stream of bytes. Its golden model gets libvterm's screen.
#include "core/core.h"

#include "core/waves.h"
#include "terminal/reference.h"

static bool same_axis(const tv_axis *one, const tv_axis *other) {
    return one->active == other->active && one->front_porch == other->front_porch &&
           one->sync == other->sync && one->back_porch == other->back_porch &&
           one->positive == other->positive;
}

static bool lay_out(tv_screen *screen, tv_error *error) {
    const tv_mode *own = &tv_modes[0];
    if (!same_axis(&screen->mode.h, &own->h) || !same_axis(&screen->mode.v, &own->v))
        return tv_fail(error, "core terminal has only the mode %s", own->name);
    if ((screen->columns && screen->columns != TV_TERMINAL_COLUMNS) ||
        (screen->rows && screen->rows != TV_TERMINAL_ROWS))
        return tv_fail(error, "param: core terminal always has %dx%d cells", TV_TERMINAL_COLUMNS,
                       TV_TERMINAL_ROWS);
    screen->columns = TV_TERMINAL_COLUMNS;
    screen->rows = TV_TERMINAL_ROWS;
    screen->colour_bits = screen->colour_bits ? screen->colour_bits : 24;
    return true;
}

static void parameters(const tv_screen *screen, const char *font_file, bool all, tv_list *list) {
    if (all || screen->colour_bits != 24)
        tv_list_add(list, "RGB_BITS=%u", screen->colour_bits);
    if (font_file)
        tv_list_add(list, "FONT_FILE=\"%s\"", font_file);
}

// clang-format off
static const tv_wave_group wave_groups[] = {
    {"Bytes in", false, {BIT("clk"), BIT("rst_n"), BIT("in_valid"), BIT("in_ready"),
                         ASCII("in_data"), BIT("idle")}},
    {"Decoder", true, {BIT("code_valid"), HEX("code")}},
    {"Parser", true, {BIT("command_valid"), ASCII("command"), NUMBER("first"), NUMBER("second"),
                      BIT("number_ends"), NUMBER("number")}},
    {"Screen", true, {BIT("screen.step"), ASCII("screen.action"), NUMBER("screen.column"),
                      NUMBER("screen.row"), BIT("screen.wrap_due"), NUMBER("screen.top"),
                      NUMBER("screen.bottom"), HEX("screen.glyph"), HEX("screen.text_colours")}},
    {"Blitter", true, {BIT("screen.blitting"), NUMBER("screen.origin"), BIT("cpu_we"),
                       HEX("cpu_addr"), HEX("cpu_wdata"), HEX("cpu_rdata")}},
    {"Replies", false, {BIT("reply_valid"), BIT("reply_ready"), ASCII("reply_data")}},
    {"Pixel clock and reset", false, {BIT("pixel_clk"), BIT("pixel_rst_n")}},
    CONSOLE_GROUPS("console."),
    {0},
};
// clang-format on

static const char *const shared[] = {"rtl/vga_timing.v", "rtl/common", "rtl/console", NULL};

const tv_core tv_core_terminal = {
    .name = "terminal",
    .folder = "rtl/terminal",
    .shared = shared,
    .font = "fonts/8x16.txt",
    .glyphs = 256,
    .top = "text_terminal",
    .clock = "pixel_clk",
    .reset = "pixel_rst_n",
    .probe = VIDEO_PROBE,
    .latency = 4,
    .bus = &tv_byte_stream,
    .golden = &tv_golden_console,
    .wave_groups = wave_groups,
    .lay_out = lay_out,
    .parameters = parameters,
};
