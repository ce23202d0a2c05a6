// SPDX-License-Identifier: MIT
// The steps that work in time: clock, idle, wait, await, show, reset and expect.
#include "base/utf8.h"
#include "read/read.h"
#include "scene/steps.h"

enum { MAX_COUNT = 1000000000, MAX_CLOCK_RATIO = 100 };

static bool read_clock_ratio(const tv_player *player, tv_words *words, double *ratio) {
    double rate = 0;
    double against = player->screen->mode.mhz;
    if (!tv_words_decimal(words, "MHz or a ratio, with numbers", 0.001, 10000, &rate) ||
        (tv_words_take_mark(words, ":") &&
         !tv_words_decimal(words, "a number", 0.001, 10000, &against)))
        return false;
    *ratio = rate / against;
    return (*ratio >= 1.0 / 1000 && *ratio <= MAX_CLOCK_RATIO) ||
           tv_fail(words->error, "the CPU clock must be from 1:1000 to %d:1 of the pixel clock",
                   MAX_CLOCK_RATIO);
}

bool tv_step_clock(tv_player *player, tv_words *words) {
    tv_action action = {.kind = TV_DO_SET_CLOCK};
    double degrees = 0;
    if (!read_clock_ratio(player, words, &action.clock_ratio))
        return false;
    tv_words_take(words, "MHz");
    if (tv_words_take(words, "phase") && !tv_words_decimal(words, "degrees", 0, 360, &degrees))
        return false;
    action.clock_phase = degrees / 360;
    tv_player_act(player, action);
    return true;
}

bool tv_step_idle(tv_player *player, tv_words *words) {
    if (!tv_words_take(words, "clock"))
        return tv_words_expected(words, "'clock on' or 'clock off'");
    const bool on = tv_words_take(words, "on");
    if (!on && !tv_words_take(words, "off"))
        return tv_words_expected(words, "'on' or 'off'");
    const tv_core *core = player->stage->core;
    if (!core->bus->idle)
        return tv_fail(words->error, "core %s has no such clock on bus %s", core->name,
                       core->bus->name);
    tv_player_act(player, (tv_action){TV_DO_IDLE_CLOCK, .count = on});
    return true;
}

bool tv_step_await(tv_player *player, tv_words *words) {
    uint32_t within = 0;
    if (tv_words_take(words, "within") &&
        !tv_words_number(words, "a clock count", 1, MAX_COUNT, &within))
        return false;
    tv_words_take(words, "clocks");
    if (!player->is_busy)
        return tv_fail(words->error, "no command is running: put this after the write of one");
    tv_player_await(player, within);
    return true;
}

static bool read_pixel(tv_words *words, unsigned width, unsigned height, tv_action *action) {
    return tv_words_position(words, "an x", width, &action->x) &&
           tv_words_position(words, "a y", height, &action->y);
}

static bool read_duration(const tv_mode *mode, tv_words *words, uint64_t *clocks) {
    uint32_t count = 0;
    if (!tv_words_number(words, "'pixel' or a count", 0, MAX_COUNT, &count))
        return false;
    *clocks = count;
    if (tv_words_take(words, "clocks") || tv_words_take(words, "clock"))
        return true;
    *clocks *= tv_axis_total(&mode->h);
    if (tv_words_take(words, "lines") || tv_words_take(words, "line"))
        return true;
    *clocks *= tv_axis_total(&mode->v);
    return tv_words_take(words, "frames") || tv_words_take(words, "frame") ||
           tv_words_expected(words, "'clocks', 'lines' or 'frames'");
}

bool tv_step_wait(tv_player *player, tv_words *words) {
    const tv_mode *mode = &player->screen->mode;
    tv_action action = {.kind = tv_words_take(words, "pixel") ? TV_DO_WAIT_PIXEL : TV_DO_WAIT};
    if (action.kind == TV_DO_WAIT
            ? !read_duration(mode, words, &action.count)
            : !read_pixel(words, tv_axis_total(&mode->h), tv_axis_total(&mode->v), &action))
        return false;
    if (action.count > 1000ULL * MAX_COUNT)
        return tv_fail(words->error, "longer than the limit of 10^12 clocks");
    tv_player_act(player, action);
    return true;
}

static bool outside_reset(const tv_player *player, tv_words *words) {
    return !player->in_reset ||
           tv_fail(words->error, "there is no picture in reset: put 'reset off' first");
}

bool tv_step_show(tv_player *player, tv_words *words) {
    uint32_t frames = 1;
    if (!outside_reset(player, words) ||
        (!tv_words_done(words) && !tv_words_number(words, "a frame count", 1, 1000000, &frames)))
        return false;
    tv_player_act(player, (tv_action){TV_DO_SHOW, .count = frames});
    return true;
}

static bool reset_bus(tv_player *player, tv_words *words) {
    const tv_core *core = player->stage->core;
    if (!core->bus->reset)
        return tv_fail(words->error, "core %s has no reset on bus %s", core->name, core->bus->name);
    if (core->bus->stream && tv_words_take(words, "during"))
        return tv_reset_during(player, words);
    if (core->golden->reset)
        core->golden->reset(player->screen, player->memory);
    tv_player_act(player, (tv_action){.kind = TV_DO_RESET_BUS});
    return true;
}

bool tv_step_reset(tv_player *player, tv_words *words) {
    if (tv_words_take(words, "bus"))
        return reset_bus(player, words);
    if (!player->stage->core->reset)
        return tv_fail(words->error, "the video of core %s has no reset; it has 'reset bus'",
                       player->stage->core->name);
    const bool leave_only = tv_words_take(words, "off");
    player->in_reset = !leave_only && tv_words_take(words, "on");
    uint32_t clocks = 4;
    const bool pulse = !leave_only && !player->in_reset;
    if (pulse && !tv_words_done(words) &&
        !tv_words_number(words, "'on', 'off', 'bus' or a clock count", 0, MAX_COUNT, &clocks))
        return false;

    if (!leave_only)
        tv_player_act(player, (tv_action){.kind = TV_DO_ENTER_RESET});
    if (pulse)
        tv_player_act(player, (tv_action){TV_DO_WAIT, .count = clocks});
    if (!player->in_reset)
        tv_player_act(player, (tv_action){.kind = TV_DO_LEAVE_RESET});
    return true;
}

static bool expect_cell(tv_player *player, tv_words *words) {
    const tv_font *font = player->screen->font;
    unsigned column = 0;
    unsigned row = 0;
    if (!tv_words_position(words, "a column", player->screen->columns, &column) ||
        !tv_words_position(words, "a row", player->screen->rows, &row))
        return false;
    for (unsigned y = 0; y < font->height; y++) {
        uint32_t bits = 0;
        if (!tv_words_number(words, "the bits of a row", 0, (uint32_t)((1ULL << font->width) - 1),
                             &bits))
            return false;
        for (unsigned x = 0; x < font->width; x++)
            tv_player_act(player,
                          (tv_action){TV_DO_EXPECT, .x = column * font->width + x,
                                      .y = player->screen->top + row * font->height + y,
                                      .mask = TV_PIN_DATA,
                                      .value = (bits >> (font->width - 1 - x) & 1) * TV_PIN_DATA});
    }
    return true;
}

static bool expect_pin(tv_player *player, tv_words *words) {
    tv_buffer name = {0};
    tv_action action = {.kind = TV_DO_EXPECT_PIN};
    const bool read = tv_words_name(words, "a port's name", &name) &&
                      tv_words_number(words, "a value", 0, UINT32_MAX, &action.value);
    action.pin = name.data;
    if (read)
        tv_player_act(player, action);
    tv_buffer_free(&name);
    return read;
}

static bool expect_shows(tv_player *player, tv_words *words, bool is_wanted) {
    tv_buffer text = {0};
    tv_buffer_append(&text, "", 0);
    bool read = tv_words_text(words, &text) && tv_text_check(text.data, text.size, words->error);
    for (const char *at = text.data, *end = at + text.size; read && at < end;) {
        const char *start = at;
        if (tv_font_slot(player->screen->font, tv_utf8_next(&at, end)) < 0)
            read = tv_fail(words->error, "the font has no \"%.*s\"", (int)(at - start), start);
    }
    if (read)
        tv_player_act(player, (tv_action){TV_DO_EXPECT, .count = is_wanted, .bytes = &text});
    tv_buffer_free(&text);
    return read;
}

bool tv_step_expect(tv_player *player, tv_words *words) {
    if (tv_words_take(words, "pin"))
        return expect_pin(player, words);
    const bool has_stream = player->stage->core->bus->stream;
    if (has_stream && tv_words_take(words, "reply"))
        return tv_expect_reply(player, words);
    if (!outside_reset(player, words))
        return false;
    if (has_stream && tv_words_take(words, "text"))
        return tv_expect_text(player, words);
    if (has_stream && tv_words_take(words, "row"))
        return tv_expect_row(player, words);
    if (has_stream && tv_words_take(words, "cursor"))
        return tv_expect_cursor(player, words);
    if (tv_words_take(words, "shows"))
        return expect_shows(player, words, true);
    if (tv_words_take(words, "not"))
        return (tv_words_take(words, "shows") || tv_words_expected(words, "'shows'")) &&
               expect_shows(player, words, false);
    if (tv_words_take(words, "cell"))
        return expect_cell(player, words);
    if (!tv_words_take(words, "pixel"))
        return tv_words_expected(
            words, has_stream ? "'text', 'row', 'cursor', 'reply', 'pixel', 'cell' or 'pin'"
                              : "'pixel', 'cell' or 'pin'");
    const tv_mode *mode = &player->screen->mode;
    tv_action action = {TV_DO_EXPECT, .mask = TV_PIN_RGB};
    if (!read_pixel(words, mode->h.active, mode->v.active, &action) ||
        !tv_words_colour(words, &action.value))
        return false;
    tv_player_act(player, action);
    return true;
}
