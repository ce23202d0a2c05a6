// SPDX-License-Identifier: MIT
// The short forms of the harness's functions. tvram needs the long ones, but programs call these.
#include "base/home.h"
#include "diagnosis/probe.h"
#include "dut/fast_path.h"
#include "run/data_files.h"
#include "run/power_on.h"
#include "scene/steps.h"
#include "scratch.h"

static tv_error error;
static tv_font font = {.width = 8, .height = 8, .glyph_count = 128, .rows = {['A'] = {0x18}}};

START_TEST(a_probe_needs_only_a_font) {
    tv_scene scene;
    ck_assert_msg(tv_probe_scene(&font, &scene, &error), "%s", error.message);
    ck_assert_str_eq(scene.source.data,
                     "colour random\nfill random \"\\x41\\xC1\"\nread memory\nshow\n");
    tv_scene_free(&scene);
}

START_TEST(the_fast_path_is_a_yes_or_no) {
    static const char rises[] =
        "void Vdut___024root___eval_triggers__act(Vdut___024root* vlSelf) {\n"
        "    ((IData)(vlSelf->clk) & (~ (IData)(vlSelf->__Vtrig_clk)));\n}";
    tv_port_info clock = {.name = "clk", .member = "clk", .is_input = true};
    const tv_ports ports = {.items = &clock, .count = 1};
    ck_assert(tv_fast_path_is_safe(rises, &ports, &clock));
    ck_assert(!tv_fast_path_is_safe("", &ports, &clock));
}

START_TEST(data_files_are_found_from_one_folder) {
    enter_scratch();
    ck_assert(tv_folder_make("board/rtl", &error));
    write_text("board/glyphs.hex", "00\n");
    tv_list strings = {0};
    tv_list_add(&strings, "glyphs.hex");
    char *folder = NULL;
    ck_assert(tv_data_files_find("board/rtl", &strings, &folder, NULL, &error));
    ck_assert_str_eq(folder, "board/rtl/..");
    free(folder);
    tv_list_free(&strings);
}

START_TEST(a_font_is_loaded_as_the_main_core_reads_it) {
    enter_scratch();
    write_text("top.v", "module top(input clk, output [7:0] q);\n"
                        "  reg [7:0] rom[0:1023];\n"
                        "  initial $readmemh(\"" TV_FONT_FILE "\", rom);\n"
                        "  assign q = rom[65 * 8];\n"
                        "endmodule\n");
    tv_design design = {.top = "top", .clock = "clk", .probe = {.blue = "q"}};
    tv_list_add(&design.sources, "top.v");
    char *cache = tv_build_path("dut's \"cache\""); // dut_test's, to share Verilator's runtime
    char *library = NULL;
    ck_assert_int_eq(setenv("TVRAM_CACHE", cache, 1), 0);
    ck_assert_msg(tv_design_build(&design, cache, &library, &error), "%s", error.message);
    tv_dut *dut = tv_dut_open(library, 1, &error);
    ck_assert_msg(dut && tv_power_on_with_font(dut, &font, &error), "%s", error.message);
    ck_assert_uint_eq(tv_dut_sample(dut), 0x18);
    tv_dut_close(dut);
    free(library);
    free(cache);
    tv_design_free(&design);
}

static uint8_t first_code_shown(const tv_core *core, tv_warnings *warnings) {
    const tv_screen screen = {.font = &font, .columns = 2, .rows = 1, .address_bits = 3};
    const tv_stage stage = {.core = core, .screen = &screen, .warnings = warnings};
    tv_player player = {
        .stage = &stage, .screen = &screen, .memory = tv_golden_create(core->golden, &screen)};
    tv_buffer text = {0};
    tv_buffer_printf(&text, "A");
    tv_player_show_text(&player, "a.txt", &text);
    const uint8_t code = player.memory[0];
    tv_buffer_free(&text);
    free(player.memory);
    return code;
}

START_TEST(text_is_shown_or_warned_of) {
    ck_assert(tv_core_font(&tv_core_text_vram, &(tv_font_options){0}, &font, &error));
    tv_warnings warnings = {0};
    ck_assert_uint_eq(first_code_shown(&tv_core_text_vram, &warnings), 'A');
    ck_assert_str_eq(warnings.lines, "");
    first_code_shown(&tv_core_overlay, &warnings);
    assert_contains(warnings.lines, "a.txt: core overlay has no cells for text");
}

Suite *test_suite(void) {
    return SUITE_OF("short forms", a_probe_needs_only_a_font, the_fast_path_is_a_yes_or_no,
                    data_files_are_found_from_one_folder,
                    a_font_is_loaded_as_the_main_core_reads_it, text_is_shown_or_warned_of);
}
