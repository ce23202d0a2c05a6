// SPDX-License-Identifier: MIT
// Shorthand for a core's pins and GTKWave groups, and the groups of the standard buses.
#ifndef TV_CORE_WAVES_H
#define TV_CORE_WAVES_H

#include "view/gtkwave.h"

// clang-format off
#define BIT(name) {name, TV_WAVE_BINARY}
#define HEX(name) {name, TV_WAVE_HEX}
#define NUMBER(name) {name, TV_WAVE_DECIMAL}
#define ASCII(name) {name, TV_WAVE_ASCII}

#define VIDEO_PROBE {"hsync", "vsync", "pixel_en", "pixel_data", "pixel_r", "pixel_g", "pixel_b"}
#define VIDEO_PINS BIT("hsync"), BIT("vsync"), BIT("pixel_en"), BIT("pixel_data"), HEX("pixel_r"), \
                   HEX("pixel_g"), HEX("pixel_b")
#define PIN_GROUP(stage) {"Stage " #stage ": pins", false, {VIDEO_PINS}}

/* An entry of `other_buses`. ON_ANY_BUS is the core's own list of the other fields. */
#define ADAPTED(driver, module, lister, groups)                                                    \
    {ON_ANY_BUS, .adapter_folder = "rtl/bus", .bus = &(driver), .top = (module),                   \
     .parameters = (lister), .wave_groups = (groups)}

/* `in` is the path from the top module down to text_console. */
#define CONSOLE_GROUPS(in) \
    {"This frame", true, {NUMBER(in "frame"), BIT(in "vblank"), NUMBER(in "top_row"), \
                          BIT(in "cursor_on"), NUMBER(in "cursor_column"), \
                          NUMBER(in "cursor_row"), BIT(in "text_blinks")}}, \
    {"Stage 0: counters", true, {NUMBER(in "s0_x"), NUMBER(in "s0_y"), NUMBER(in "s0_index"), \
                                 NUMBER(in "s0_line"), BIT(in "s0_in_grid")}}, \
    {"Stage 1: cell", true, {HEX(in "s1_cell"), ASCII(in "s1_char"), BIT(in "s1_cursor")}}, \
    {"Stage 2: font", true, {BIT(in "s2_glyph_line"), NUMBER(in "s2_dot"), BIT(in "s2_lit"), \
                             NUMBER(in "s2_entry")}}, \
    {"Stage 3: palette", true, {HEX(in "s3_colour")}}, \
    PIN_GROUP(4)

#define WISHBONE_GROUPS \
    {"Wishbone request", false, {BIT("wb_clk_i"), BIT("wb_rst_i"), BIT("wb_cyc_i"), \
                                 BIT("wb_stb_i"), BIT("wb_we_i"), HEX("wb_adr_i"), \
                                 BIT("wb_sel_i"), HEX("wb_dat_i")}}, \
    {"Wishbone response", false, {BIT("wb_stall_o"), BIT("wb_ack_o"), BIT("wb_err_o"), \
                                  HEX("wb_dat_o")}}

#define AXI_GROUPS \
    {"AXI clock and reset", false, {BIT("aclk"), BIT("aresetn")}}, \
    {"AXI write", false, {BIT("s_axi_awvalid"), BIT("s_axi_awready"), HEX("s_axi_awaddr"), \
                          BIT("s_axi_wvalid"), BIT("s_axi_wready"), BIT("s_axi_wstrb"), \
                          HEX("s_axi_wdata"), BIT("s_axi_bvalid"), BIT("s_axi_bready"), \
                          BIT("s_axi_bresp")}}, \
    {"AXI read", false, {BIT("s_axi_arvalid"), BIT("s_axi_arready"), HEX("s_axi_araddr"), \
                         BIT("s_axi_rvalid"), BIT("s_axi_rready"), BIT("s_axi_rresp"), \
                         HEX("s_axi_rdata")}}

#define AHB_GROUPS \
    {"AHB address phase", false, {BIT("hclk"), BIT("hresetn"), BIT("hsel"), BIT("htrans"), \
                                  BIT("hwrite"), NUMBER("hsize"), HEX("haddr")}}, \
    {"AHB data phase", false, {BIT("hready"), BIT("hreadyout"), BIT("hresp"), HEX("hwdata"), \
                               HEX("hrdata")}}
// clang-format on

#endif
