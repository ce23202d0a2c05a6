// SPDX-License-Identifier: MIT
// The colour console's table entries: on its own CPU port, and on each standard bus.
#include "core/core.h"

#include "base/memory.h"
#include "core/waves.h"

#include <limits.h>

enum { CELL_WIDTH = 8, CELL_HEIGHT = 16, MAX_SIDE = 255, MAX_CELLS = 4096 };

static unsigned usual_columns(const tv_mode *mode) {
    return TV_MIN(80, mode->h.active / CELL_WIDTH);
}

static unsigned usual_rows(const tv_mode *mode) {
    return TV_MIN(25, mode->v.active / CELL_HEIGHT);
}

static bool lay_out(tv_screen *screen, tv_error *error) {
    screen->columns = screen->columns ? screen->columns : usual_columns(&screen->mode);
    screen->rows = screen->rows ? screen->rows : usual_rows(&screen->mode);
    screen->colour_bits = screen->colour_bits ? screen->colour_bits : 16;
    screen->top = (screen->mode.v.active - screen->rows * CELL_HEIGHT) / 2;
    if (screen->colour_bits != 16 && screen->colour_bits != 24)
        return tv_fail(error, "param: RGB_BITS must be 16 or 24");
    if (TV_MAX(screen->columns, screen->rows) > MAX_SIDE || tv_screen_cells(screen) > MAX_CELLS)
        return tv_fail(error, "param: the console holds at most %d cells, and %d a side, not %ux%u",
                       MAX_CELLS, MAX_SIDE, screen->columns, screen->rows);
    return true;
}

static void parameters(const tv_screen *screen, const char *font_file, bool all, tv_list *list) {
    const tv_parameter own[] = {
        {"COLS", screen->columns, usual_columns(&screen->mode)},
        {"ROWS", screen->rows, usual_rows(&screen->mode)},
        {"RGB_BITS", screen->colour_bits, 16},
    };
    tv_core_list_parameters(&screen->mode, own, TV_COUNT(own), font_file, all, list);
}

static void pipelined_parameters(const tv_screen *screen, const char *font_file, bool all,
                                 tv_list *list) {
    parameters(screen, font_file, all, list);
    tv_list_add(list, "PIPELINED=1");
}

/* In the palette as it is at power-on. */
static uint32_t nearest_entry(uint32_t colour) {
    uint32_t nearest = 0;
    int least = INT_MAX;
    for (uint32_t entry = 0; entry < TV_COUNT(tv_console_palette); entry++) {
        int distance = 0;
        for (unsigned channel = 0; channel < 3; channel++) {
            const int gap = tv_lane(colour, channel) - tv_lane(tv_console_palette[entry], channel);
            distance += gap * gap;
        }
        if (distance < least) {
            least = distance;
            nearest = entry;
        }
    }
    return nearest;
}

static size_t cell_writes(const tv_screen *screen, unsigned column, unsigned row, tv_cell cell,
                          bool with_colour, tv_write writes[TV_MAX_CELL_WRITES]) {
    writes[0] = (tv_write){2 * (row * screen->columns + column), cell.code, 1};
    if (with_colour) {
        writes[0].value |= nearest_entry(cell.background) << 12 | nearest_entry(cell.foreground)
                                                                      << 8;
        writes[0].size = 2;
    }
    return 1;
}

// clang-format off
#define VIDEO_GROUPS(in) \
    {"Clock and reset", false, {BIT("pixel_clk"), BIT("rst_n")}}, CONSOLE_GROUPS(in), \
    {"Interrupt", false, {BIT("irq")}}

static const tv_wave_group wave_groups[] = {
    VIDEO_GROUPS(""),
    {"CPU port", false, {BIT("cpu_clk"), BIT("cpu_rst_n"), BIT("cpu_we"), HEX("cpu_addr"),
                         HEX("cpu_wdata"), HEX("cpu_rdata")}},
    {0},
};

static const tv_wave_group wishbone_groups[] = {VIDEO_GROUPS("core."), WISHBONE_GROUPS, {0}};
static const tv_wave_group axi_groups[] = {VIDEO_GROUPS("core."), AXI_GROUPS, {0}};
static const tv_wave_group ahb_groups[] = {VIDEO_GROUPS("core."), AHB_GROUPS, {0}};

static const char *const shared[] = {"rtl/vga_timing.v", "rtl/common", NULL};

#define ON_ANY_BUS                                                                                 \
    .name = "console",                                                                             \
    .folder = "rtl/console",                                                                       \
    .shared = shared,                                                                              \
    .font = "fonts/8x16.txt",                                                                      \
    .glyphs = 256,                                                                                 \
    .clock = "pixel_clk",                                                                          \
    .reset = "rst_n",                                                                              \
    .probe = VIDEO_PROBE,                                                                          \
    .latency = 4,                                                                                  \
    .golden = &tv_golden_console,                                                                  \
    .lay_out = lay_out,                                                                            \
    .cell_writes = cell_writes
// clang-format on

static const tv_core other_buses[] = {
    ADAPTED(tv_wishbone, "text_console_wishbone", parameters, wishbone_groups),
    ADAPTED(tv_wishbone_pipelined, "text_console_wishbone", pipelined_parameters, wishbone_groups),
    ADAPTED(tv_axi, "text_console_axi", parameters, axi_groups),
    ADAPTED(tv_ahb, "text_console_ahb", parameters, ahb_groups),
    {0},
};

const tv_core tv_core_console = {
    ON_ANY_BUS,
    .top = "text_console",
    .bus = &tv_word_port,
    .other_buses = other_buses,
    .wave_groups = wave_groups,
    .parameters = parameters,
};
