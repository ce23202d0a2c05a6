// SPDX-License-Identifier: MIT
#include "script/lines.h"

#include "check/bench.h"

#include <stdlib.h>

enum { LEAST_CLOCKS_PER_BIT = 4, FRAMES_PER_TAP = 2 };

bool tv_script_take_line(tv_script *script, tv_words *words, tv_pins *pin) {
    if (!tv_script_take_pin(script, words, true, pin))
        return false;
    if (script->pass == TV_LISTING)
        tv_list_add_once(&script->needs->lines, pin->name);
    return true;
}

tv_pins tv_script_sense(const tv_script *script, const tv_pins *pin) {
    char *name = tv_format("%.*s", (int)tv_path_length(pin->name), pin->name);
    tv_pins line = *pin;
    line.port = tv_dut_port(script->engine->timeline.dut, name);
    free(name);
    return line;
}

bool tv_pins_are_same(const tv_pins *one, const tv_pins *other) {
    return one->port == other->port && one->low == other->low;
}

double tv_script_second_ps(const tv_script *script) {
    return tv_subject_pinout(script->subject)->pace.mhz * 1e6 *
           (double)tv_engine_period_ps(script->engine);
}

void tv_script_wait_until(tv_script *script, uint64_t picoseconds) {
    const uint64_t now_ps = script->engine->timeline.now_ps;
    if (picoseconds > now_ps)
        tv_script_wait(script, (picoseconds - now_ps) / tv_engine_period_ps(script->engine) + 1);
}

bool tv_script_check_rate(const tv_script *script, const char *what, double bits_a_second,
                          tv_error *error) {
    const tv_timeline *timeline = &script->engine->timeline;
    uint64_t period_ps = timeline->period_ps;
    for (size_t i = 0; i < timeline->clock_count; i++)
        if (timeline->clocks[i].period_ps < period_ps)
            period_ps = timeline->clocks[i].period_ps;
    const double hertz = tv_script_second_ps(script) / (double)period_ps;
    return hertz >= LEAST_CLOCKS_PER_BIT * bits_a_second ||
           tv_fail(error,
                   "%s is too fast for a clock of %.6g MHz: a bit must last at least %d clocks; if "
                   "the clock is faster, give --clock-mhz",
                   what, hertz / 1e6, LEAST_CLOCKS_PER_BIT);
}

tv_stroke tv_script_tap(const tv_script *script) {
    if (script->pass != TV_PLAYING)
        return (tv_stroke){true, true, 0};
    const uint64_t frame_ps = tv_script_frame_clocks(script) * tv_engine_period_ps(script->engine);
    return (tv_stroke){true, true, FRAMES_PER_TAP * frame_ps};
}

bool tv_script_take_stroke(tv_script *script, tv_words *words, tv_stroke *stroke) {
    uint64_t clocks = 0;
    *stroke = tv_script_tap(script);
    if (tv_words_take(words, "down"))
        stroke->goes_up = false;
    else if (tv_words_take(words, "up"))
        stroke->goes_down = false;
    else if (!tv_words_take(words, "for"))
        return tv_words_done(words) || tv_words_expected(words, "down, up or for");
    else if (!tv_script_take_time(script, words, &clocks))
        return false;
    else if (script->pass == TV_PLAYING)
        stroke->held_ps = clocks * tv_engine_period_ps(script->engine);
    return true;
}
