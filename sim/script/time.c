// SPDX-License-Identifier: MIT
// Lengths of time, and the steps that let it pass: wait and show.
#include "base/memory.h"
#include "check/bench.h"
#include "script/step.h"

#include <math.h>

static const double most_clocks = 1e12;

static const tv_video_pace *pace_of(const tv_script *script) {
    return &tv_subject_pinout(script->subject)->pace;
}

/* A design that gave no frame is waited for as 640x480 would be. */
static uint64_t line_clocks(const tv_script *script) {
    return pace_of(script)->frame ? pace_of(script)->line : tv_axis_total(&tv_modes[0].h);
}

uint64_t tv_script_frame_clocks(const tv_script *script) {
    const uint64_t known = pace_of(script)->frame;
    return known ? known : line_clocks(script) * tv_axis_total(&tv_modes[0].v);
}

static bool take_unit(const tv_script *script, tv_words *words, double *clocks) {
    const bool is_known = script->pass != TV_LISTING;
    const double second = is_known ? pace_of(script)->mhz * 1e6 : 0;
    const struct {
        const char *one, *many;
        double clocks;
    } units[] = {
        {"frame", "frames", is_known ? (double)tv_script_frame_clocks(script) : 0},
        {"line", "lines", is_known ? (double)line_clocks(script) : 0},
        {"clock", "clocks", 1},
        {"s", "seconds", second},
        {"ms", "ms", second / 1e3},
        {"\xC2\xB5s", "us", second / 1e6},
    };
    tv_list names = {0};
    size_t i = 0;
    for (; i < TV_COUNT(units) && !tv_words_take(words, units[i].one) &&
           !tv_words_take(words, units[i].many);
         i++)
        tv_list_add(&names, "%s", units[i].many);
    if (i < TV_COUNT(units))
        *clocks = units[i].clocks;
    else
        tv_words_expected_among(words, "frames, lines, clocks, s, ms or us", &names);
    tv_list_free(&names);
    return i < TV_COUNT(units);
}

bool tv_script_take_time(tv_script *script, tv_words *words, uint64_t *clocks) {
    double count = 0;
    double unit = 0;
    if (!tv_words_decimal(words, "a number", 0, most_clocks, &count) ||
        !take_unit(script, words, &unit))
        return false;
    if (count * unit > most_clocks)
        return tv_fail(words->error, "longer than the limit of 10^12 clocks");
    *clocks = (uint64_t)TV_MAX(llround(count * unit), count > 0);
    return true;
}

bool tv_script_take_limit(tv_script *script, tv_words *words, uint64_t *clocks) {
    return !tv_words_take(words, "within") || tv_script_take_time(script, words, clocks);
}

bool tv_script_take_place(const tv_script *script, tv_words *words, unsigned *x, unsigned *y) {
    const tv_video_pace *pace = script->subject ? pace_of(script) : NULL;
    const bool is_known = pace && pace->width;
    return tv_words_position(words, "an x", is_known ? pace->width : TV_MODE_MAX_TOTAL, x) &&
           tv_words_position(words, "a y", is_known ? pace->height : TV_MODE_MAX_TOTAL, y);
}

void tv_script_wait(tv_script *script, uint64_t clocks) {
    tv_engine_run_to(script->engine, tv_engine_now(script->engine) + clocks);
}

/* The next frame says where the beam is. */
static bool wait_for_pixel(tv_script *script, tv_words *words) {
    unsigned x = 0;
    unsigned y = 0;
    if (!tv_script_take_place(script, words, &x, &y))
        return false;
    const tv_frame *frame = script->pass == TV_PLAYING ? tv_script_frame(script) : NULL;
    if (!frame)
        return true;
    uint64_t due = tv_frame_clock_of(frame, x, y);
    while (due < tv_engine_now(script->engine))
        due += tv_script_frame_clocks(script);
    tv_engine_run_to(script->engine, due);
    return true;
}

bool tv_script_do_wait(tv_script *script, tv_words *words) {
    uint64_t clocks = 0;
    if (tv_words_take(words, "pixel"))
        return wait_for_pixel(script, words);
    if (!tv_script_take_time(script, words, &clocks))
        return false;
    if (script->pass == TV_PLAYING)
        tv_script_wait(script, clocks);
    return true;
}

bool tv_script_do_show(tv_script *script, tv_words *words) {
    uint32_t frames = 1;
    if (!tv_words_done(words) && !tv_words_number(words, "a frame count", 1, 1000000, &frames))
        return false;
    script->has_acted = script->has_acted || script->pass == TV_PLAYING;
    const tv_frame *frame = script->pass == TV_PLAYING ? tv_script_frame(script) : NULL;
    while (frame && --frames)
        frame = tv_script_next_frame(script);
    return true;
}
