// SPDX-License-Identifier: MIT
// From the names of inputs to keys, and from key events to steps.
#include "base/memory.h"
#include "script/controls.h"
#include "script/key_names.h"
#include "suite.h"

START_TEST(a_name_suggests_a_key) {
    static const char *const cases[][2] = {
        {"btn_l", "left"},     {"btnL", "left"},    {"BTNU", "up"},          {"key_up", "up"},
        {"i_right", "right"},  {"left_up", "up"},   {"p2_down_n", "down"},   {"keyleft", "left"},
        {"btnC", "space"},     {"fire_n", "space"}, {"start_game", "enter"}, {"btn_a", "z"},
        {"LEFT_BTN_1", "left"}};
    for (size_t i = 0; i < TV_COUNT(cases); i++)
        ck_assert_pstr_eq(tv_name_use(cases[i][0]).keys[0], cases[i][1]);
}

START_TEST(a_name_suggests_another_use) {
    static const struct {
        const char *name;
        tv_use_kind kind;
    } cases[] = {
        {"KEY", TV_USE_BUTTON},      {"btn2", TV_USE_BUTTON},       {"ui_in", TV_USE_BUTTON},
        {"SW", TV_USE_SWITCH},       {"RsRx", TV_USE_UART},         {"uart_txd_in", TV_USE_UART},
        {"ps2c", TV_USE_PS2_CLOCK},  {"PS2Clk", TV_USE_PS2_CLOCK},  {"PS2Data", TV_USE_PS2_DATA},
        {"kb_dat", TV_USE_PS2_DATA}, {"rx_valid", TV_USE_NONE},     {"l", TV_USE_NONE},
        {"update", TV_USE_NONE},     {"ps2_mouse_clk", TV_USE_NONE}};
    for (size_t i = 0; i < TV_COUNT(cases); i++) {
        const tv_use use = tv_name_use(cases[i].name);
        ck_assert_msg(use.kind == cases[i].kind && !use.pad, "%s", cases[i].name);
    }
}

enum { ONE = 4, OTHER = 5 };

/* The steps of six frames, each of which ends in a bar, for a button with two keys. */
static void expect_steps(bool toggles, const tv_event *events, size_t size, const char *expected) {
    tv_button button = {.steps = {"up", "down"}, .toggles = toggles};
    button.is_moved_by[ONE] = button.is_moved_by[OTHER] = true;
    const tv_bindings bindings = {&button, .count = 1};
    tv_controls controls = {.bindings = &bindings};
    tv_buffer steps = {0};
    tv_buffer_append(&controls.events, events, size);
    for (unsigned frame = 0; frame < 6; frame++) {
        tv_controls_take_turn(&controls, &steps);
        tv_buffer_printf(&steps, "|");
    }
    ck_assert_str_eq(steps.data, expected);
    tv_buffer_free(&steps);
    tv_controls_free(&controls);
}

START_TEST(each_tap_lasts_two_frames) {
    const tv_event events[] = {{TV_EVENT_DOWN, .code = ONE},
                               {TV_EVENT_REPEAT, .code = ONE},
                               {TV_EVENT_UP, .code = ONE},
                               {TV_EVENT_DOWN, .code = ONE}};
    expect_steps(false, events, sizeof events, "down\n||up\n||down\n||");
    expect_steps(true, events, sizeof events, "down\n||up\n||||");
}

START_TEST(a_button_is_down_while_any_of_its_keys_is) {
    const tv_event events[] = {{TV_EVENT_UP, .code = ONE},
                               {TV_EVENT_DOWN, .code = ONE},
                               {TV_EVENT_DOWN, .code = OTHER},
                               {TV_EVENT_UP, .code = ONE},
                               {TV_EVENT_UP, .code = OTHER}};
    expect_steps(false, events, sizeof events - sizeof *events, "down\n||||||");
    expect_steps(false, events, sizeof events, "down\n||up\n||||");
}

Suite *test_suite(void) {
    return SUITE_OF("controls", a_name_suggests_a_key, a_name_suggests_another_use,
                    each_tap_lasts_two_frames, a_button_is_down_while_any_of_its_keys_is);
}
