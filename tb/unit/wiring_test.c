// SPDX-License-Identifier: MIT
// What flags and port names alone say about how to wire a design up.
#include "suite.h"

#include "base/memory.h"
#include "check/pinout.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Takes "clk rst > hs rgb:11:0", inputs first. Returns the description, or the error. */
static const char *wire(const char *list, const tv_subject_request *request) {
    static tv_port_info items[32];
    static tv_pinout pinout;
    static tv_error result;
    tv_ports ports = {.items = items};
    char *words = tv_format("%s", list);
    char *rest = words;
    bool is_input = true;
    for (char *word = strsep(&rest, " "); word; word = strsep(&rest, " ")) {
        is_input &= *word != '>';
        if (*word == '>')
            continue;
        tv_port_info *port = &items[ports.count++];
        *port = (tv_port_info){.is_input = is_input};
        snprintf(port->name, sizeof port->name, "%s", strsep(&word, ":"));
        const unsigned left = word ? (unsigned)strtoul(strsep(&word, ":"), NULL, 10) : 0;
        const unsigned right = word ? (unsigned)strtoul(word, NULL, 10) : 0;
        port->high = TV_MAX(left, right);
        port->low = TV_MIN(left, right);
        port->ascends = left < right;
    }
    free(words);
    if (tv_pinout_guess(&ports, request, &pinout, &result) &&
        tv_pinout_is_complete(&pinout, &result)) {
        tv_buffer text = {0};
        tv_pinout_describe(&pinout, &text);
        tv_fail(&result, "%s", text.data);
        tv_buffer_free(&text);
    }
    return result.message;
}

static void expect(const char *list, const tv_subject_request *request, const char *part) {
    const char *text = wire(list, request);
    ck_assert_msg(strstr(text, part), "%s\ngave: %s\nnot: %s", list, text, part);
}

START_TEST(names_give_the_wiring) {
    static const char *const cases[][2] = {
        {"clk rst > hs vs rgb:2", "clock clk, reset rst (active high)\n"},
        {"sys_rst_n sys_clk > hs vs rgb:2", "clock sys_clk, reset sys_rst_n (active low)\n"},
        {"iCLK iRST_N > hs vs rgb:2", "clock iCLK, reset iRST_N (active low)\n"},
        {"clk_i rst_ni > hs vs rgb:2", "reset rst_ni (active low)"},
        {"aclk aresetn > hs vs rgb:2", "clock aclk, reset aresetn (active low)"},
        {"clk nRST > hs vs rgb:2", "reset nRST (active low)"},
        {"clk_en clk burst first > hs vs rgb:2", "clock clk, no reset, tied low: clk_en burst"},
        {"clk_sys clk_pix rst_pix > hs vs rgb:2", "clock clk_pix, reset rst_pix (active high)"},
        {"CLOCK_50 KEY:3 > hs vs rgb:2", "clock CLOCK_50, no reset, resting high: KEY\n"},
        {"rst > hs vs rgb:2", "which input is the clock; say with --clock\n  inputs:  rst\n"},
        {"clk > VGA_CLK VGA_SYNC_N VGA_BLANK_N VGA_HS VGA_VS VGA_R:7 VGA_G:7 VGA_B:7 LEDR:9",
         "hsync VGA_HS, vsync VGA_VS, enable VGA_BLANK_N, red VGA_R, green VGA_G, blue VGA_B\n"},
        {"clk > Hsync Vsync vgaRed:3 vgaGreen:3 vgaBlue:3 led_r led_g led_b",
         "hsync Hsync, vsync Vsync, no enable, red vgaRed, green vgaGreen, blue vgaBlue\n"},
        {"clk > o_h_sync o_v_sync o_blank o_red:2 o_grn:2 o_blu:2:1",
         "hsync o_h_sync, vsync o_v_sync, enable ~o_blank, red o_red, green o_grn, blue o_blu\n"},
        {"clk > hs_n vs_n video_on pixel_x:9 pixel_y:9 rgb:11",
         "hs_n, vsync vs_n, enable video_on, red rgb[11:8], green rgb[7:4], blue rgb[3:0]\n"},
        {"clk > lcd_hs lcd_vs lcd_de lcd_bl lcd_rgb:15",
         "enable lcd_de, red lcd_rgb[15:11], green lcd_rgb[10:5], blue lcd_rgb[4:0]\n"},
        {"clk > hs vs color:7", "red color[7:5], green color[4:2], blue color[1:0]\n"},
        {"clk > hs vs bgr:5", "red bgr[1:0], green bgr[3:2], blue bgr[5:4]\n"},
        {"clk > hs vs rgb:0:5", "red rgb[0:1], green rgb[2:3], blue rgb[4:5]\n"},
        {"clk > hs vs rgb:3:1", "red rgb[3], green rgb[2], blue rgb[1]\n"},
        {"clk > hs vs pixel_data:23", "red pixel_data[23:16]"},
        {"clk > hs vs R0 R1 G0 G1 B1 B0", "red {R1,R0}, green {G1,G0}, blue {B1,B0}\n"},
        {"clk > hs vs Rout:7 Gout:7 Bout:7", "red Rout, green Gout, blue Bout\n"},
        {"clk > hs vs o_Red_Video o_Grn_Video o_Blu_Video", "green o_Grn_Video"},
        {"clk > hs vs vga_col_o:7", "red vga_col_o[7:5]"},
        {"clk > hs vs red led", "red red, green none"},
        {"clk > hs vs pix_r:3 pix_g:3 pix_b:3 a b c d e f g", "green pix_g, blue pix_b\n"},
        {"clk > hs vs video", "no enable, video video\n"},
        {"clk > hs vs pix_req fetch hblank h_active frame_start line rgb:2", "no enable"},
        {"clk > hs vs display_on hpos:9 vpos:9", "enable display_on, no colour\n"},
        {"clk > vga_horizontal_sync vga_vertical_sync r g b", "hsync vga_horizontal_sync"},
        {"clk > hs vs q:4", "say with --red, --green and --blue\n  inputs:  clk\n"
                            "  outputs: hs vs q[4:0]"},
        {"clk > LCD_HYNC vs rgb:2", "hsync LCD_HYNC"},
        {"clk > HDMI_TX_HS HDMI_TX_VS HDMI_TX_D:23", "red HDMI_TX_D[23:16]"},
        {"clk > hs vs col:11", "only the timing is checked; if an output is colour, say with"},
        {"clk > hs vs r g bl", "blue none\nnote     if an output is blue, say with --blue\n"},
        {"clk > hs vs rgb:10", "which outputs are the colour"},
        {"clk > vga_hs lcd_hs vs rgb:2", "which output is hsync; say with --hsync"},
        {"ui_in:7 uio_in:7 ena clk rst_n > uo_out:7 uio_out:7 uio_oe:7",
         "rst_n (active low), ena tied high, tied low: ui_in uio_in\noutputs  hsync uo_out[7], "
         "vsync uo_out[3], no enable, red {uo_out[0],uo_out[4]}, green {uo_out[1],uo_out[5]}, "
         "blue {uo_out[2],uo_out[6]}\n"},
    };
    for (size_t i = 0; i < TV_COUNT(cases); i++)
        expect(cases[i][0], &(tv_subject_request){0}, cases[i][1]);
}
END_TEST

static const char board[] = "clk clk2 rst_n key:3 sw:3 > hs vs de rgb:11 up:0:3";

START_TEST(flags_overrule_names) {
    static const struct {
        tv_subject_request request;
        const char *part;
    } cases[] = {
        {{.clock = "clk2"}, "clock clk2,"},
        {{.reset = "none"}, "no reset"},
        {{.reset = "rst_n=1"}, "reset rst_n (active high)"},
        {{.reset = "key[2]=0"},
         "reset key[2] (active low), resting high: rst_n key, tied low: clk2 sw"},
        {{.probe.enable = "none"}, "no enable"},
        {{.probe.hsync = "!vs", .probe.vsync = "hs"}, "hsync !vs, vsync hs"},
        {{.probe.red = "up[0:1]"}, "red up[0:1], green rgb[7:4]"},
        {{.probe.red = "up[1:0]"}, "the bits of up are [0:3]"},
        {{.probe.red = "rot"}, "no port is named 'rot'"},
        {{.clock = "hs"}, "--clock hs: hs is not an input"},
        {{.clock = "sw"}, "--clock sw: must be an input of one bit"},
        {{.clock = "sw[0]"}, "wrap the design in a module"},
        {{.reset = "key"}, "must be one bit, such as key[0]"},
        {{.reset = "key[4]"}, "the bits of key are [3:0]"},
        {{.reset = "rst_n=low"}, "expected PORT, PORT=0, PORT=1 or none"},
        {{.clock = "clk", .reset = "clk"}, "another flag already drives clk"},
    };
    for (size_t i = 0; i < TV_COUNT(cases); i++)
        expect(board, &cases[i].request, cases[i].part);
}
END_TEST

START_TEST(ties_take_any_base) {
    static const char *const cases[][2] = {
        {"sw=12", "sw=12"},          {"sw=0xC", "sw=12"},
        {"sw=0b1100", "sw=12"},      {"sw=4'b11_00", "sw=12"},
        {"sw='hc", "sw=12"},         {"sw=012", "sw=12"},
        {"rst_n=1", "no reset"},     {"sw=16", "does not fit the 4 bits of sw"},
        {"sw=-1", "expected a"},     {"sw=", "expected a"},
        {"sw=0b2", "expected a"},    {"sw", "expected PORT=VALUE"},
        {"hs=1", "is not an input"}, {"sv=1", "no port is named 'sv'"},
    };
    for (size_t i = 0; i < TV_COUNT(cases); i++) {
        tv_subject_request request = {0};
        tv_list_add(&request.ties, "%s", cases[i][0]);
        expect(board, &request, cases[i][1]);
        tv_list_free(&request.ties);
    }
}
END_TEST

START_TEST(a_clock_may_name_its_rate) {
    static const struct {
        const char *name;
        double mhz;
    } cases[] = {{"clk_50mhz", 50},     {"CLOCK2_50", 50},      {"CLK100MHZ", 100},
                 {"clk25", 25},         {"clk_25_175", 25.175}, {"clk74m25", 74.25},
                 {"MAX10_CLK1_50", 50}, {"i_clk_12M", 12},      {"clk", 0},
                 {"clk2", 0},           {"clk_5x", 0},          {"ice40_clk", 0}};
    for (size_t i = 0; i < TV_COUNT(cases); i++)
        ck_assert_msg(fabs(tv_name_mhz(cases[i].name) - cases[i].mhz) < 1e-6, "%s: %g",
                      cases[i].name, tv_name_mhz(cases[i].name));
}
END_TEST

Suite *test_suite(void) {
    return SUITE_OF("wiring", names_give_the_wiring, flags_overrule_names, ties_take_any_base,
                    a_clock_may_name_its_rate);
}
