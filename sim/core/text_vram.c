// SPDX-License-Identifier: MIT
// The main core's table entries: on its own CPU port, and on each standard bus.
#include "core/core.h"

#include "base/memory.h"
#include "core/contents.h"
#include "core/waves.h"

#include <string.h>

static const char *const parameter_names[] = {
    TV_MODE_PARAMETERS, "CHAR_WIDTH", "CHAR_HEIGHT", "COLS",     "ROWS", "ADDR_WIDTH",
    "CPU_READ_LATENCY", "GLYPHS",     "FONT_FILE",   "CONTENTS", NULL};

static void parameters(const tv_screen *screen, const char *font_file, bool all, tv_list *list) {
    const tv_mode *mode = &screen->mode;
    const tv_font *font = screen->font;
    const tv_parameter own[] = {
        {"CHAR_WIDTH", font->width, 8},
        {"CHAR_HEIGHT", font->height, 8},
        {"COLS", screen->columns, mode->h.active / font->width},
        {"ROWS", screen->rows, mode->v.active / font->height},
        {"ADDR_WIDTH", screen->address_bits, tv_address_bits(4 * tv_screen_cells(screen))},
        {"CPU_READ_LATENCY", screen->read_latency, 0},
        {"GLYPHS", font->glyph_count, 128},
    };
    tv_core_list_parameters(mode, own, TV_COUNT(own), font_file, all, list);
    if (screen->has_contents)
        tv_list_add(list, "CONTENTS=\"" TV_CONTENTS_PREFIX "\"");
}

/* An adapter sets the read latency itself. */
static void adapted_parameters(const tv_screen *screen, const char *font_file, bool all,
                               tv_list *list) {
    tv_list own = {0};
    parameters(screen, font_file, all, &own);
    for (size_t i = 0; i < own.count; i++)
        if (strcmp(own.items[i], "CPU_READ_LATENCY=1") != 0)
            tv_list_add(list, "%s", own.items[i]);
    tv_list_free(&own);
}

static void pipelined_parameters(const tv_screen *screen, const char *font_file, bool all,
                                 tv_list *list) {
    adapted_parameters(screen, font_file, all, list);
    tv_list_add(list, "PIPELINED=1");
}

static size_t cell_writes(const tv_screen *screen, unsigned column, unsigned row, tv_cell cell,
                          bool with_colour, tv_write writes[TV_MAX_CELL_WRITES]) {
    const uint32_t address = row * screen->columns + column;
    const uint32_t page = tv_screen_cells(screen);
    writes[0] = (tv_write){address, .value = cell.code};
    writes[1] = (tv_write){address + page, .value = (uint8_t)(cell.foreground >> 16)};
    writes[2] = (tv_write){address + 2 * page, .value = (uint8_t)(cell.foreground >> 8)};
    writes[3] = (tv_write){address + 3 * page, .value = (uint8_t)cell.foreground};
    return with_colour ? 4 : 1;
}

// clang-format off
#define CLOCK_GROUP {"Clock and reset", false, {BIT("pixel_clk"), BIT("rst_n")}}

static const tv_wave_group wave_groups[] = {
    CLOCK_GROUP,
    {"Stage 0: counters", true, {NUMBER("s0_x"), NUMBER("s0_y"), NUMBER("s0_cell"),
                                 NUMBER("s0_row"), BIT("s0_enable")}},
    {"Stage 1: VRAM", true, {ASCII("s1_char"), HEX("s1_colour"), BIT("s1_enable")}},
    {"Stage 2: font", true, {BIT("s2_glyph_row"), NUMBER("s2_bit"), BIT("s2_lit"),
                             HEX("s2_colour"), BIT("s2_enable")}},
    PIN_GROUP(3),
    {"CPU port", false, {BIT("cpu_clk"), BIT("cpu_we"), HEX("cpu_addr"), HEX("cpu_wdata"),
                         ASCII("cpu_wdata"), HEX("cpu_rdata")}},
    {0},
};

static const tv_wave_group wishbone_groups[] = {CLOCK_GROUP, PIN_GROUP(3), WISHBONE_GROUPS, {0}};
static const tv_wave_group axi_groups[] = {CLOCK_GROUP, PIN_GROUP(3), AXI_GROUPS, {0}};
static const tv_wave_group ahb_groups[] = {CLOCK_GROUP, PIN_GROUP(3), AHB_GROUPS, {0}};

#define ON_ANY_BUS                                                                                 \
    .name = "text-vram",                                                                           \
    .folder = "rtl",                                                                               \
    .font = "fonts/8x8.txt",                                                                       \
    .clock = "pixel_clk",                                                                          \
    .reset = "rst_n",                                                                              \
    .probe = VIDEO_PROBE,                                                                          \
    .latency = 3,                                                                                  \
    .golden = &tv_golden_text_vram,                                                                \
    .parameter_names = parameter_names,                                                            \
    .cell_writes = cell_writes
// clang-format on

static const tv_core other_buses[] = {
    ADAPTED(tv_wishbone, "text_vram_wishbone", adapted_parameters, wishbone_groups),
    ADAPTED(tv_wishbone_pipelined, "text_vram_wishbone", pipelined_parameters, wishbone_groups),
    ADAPTED(tv_axi, "text_vram_axi", adapted_parameters, axi_groups),
    ADAPTED(tv_ahb, "text_vram_ahb", adapted_parameters, ahb_groups),
    {0},
};

const tv_core tv_core_text_vram = {
    ON_ANY_BUS,
    .top = "text_vram_top",
    .bus = &tv_cpu_port,
    .other_buses = other_buses,
    .wave_groups = wave_groups,
    .parameters = parameters,
};
