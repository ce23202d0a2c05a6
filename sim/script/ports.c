// SPDX-License-Identifier: MIT
// The steps that move and read any port: set, release, press, reset and expect pin.
#include "base/memory.h"
#include "base/numbers.h"
#include "base/options.h"
#include "check/bench.h"
#include "script/step.h"

#include <inttypes.h>

enum { PRESS_FRAMES = 2, MOST_REMEMBERED = 32 };

typedef struct {
    bool is_in_reset;
    struct {
        const tv_port *port;
        uint64_t bits, clock;
    } releases[MOST_REMEMBERED]; // the last so many
    unsigned release_count;
} history;

static history *history_of(tv_script *script) {
    static const char key;
    return tv_script_state(script, &key, sizeof(history), NULL);
}

/* Each `control` of the design that is a reset. */
#define FOR_EACH_RESET(pinout)                                                                     \
    for (const tv_control *control = (pinout)->controls;                                           \
         control < (pinout)->controls + (pinout)->control_count; control++)                        \
        if (control->role == TV_ROLE_RESET)

static tv_pins pin_of(const tv_script *script, const tv_control *control) {
    return (tv_pins){tv_dut_port(script->engine->timeline.dut, control->port->name), control->bit,
                     .width = 1};
}

static void note_reset(tv_script *script, bool is_held) {
    if (is_held != history_of(script)->is_in_reset)
        tv_engine_note_reset(script->engine, is_held);
    if (!is_held)
        tv_script_forget_uarts(script, NULL);
    history_of(script)->is_in_reset = is_held;
}

static bool is_reset_held(const tv_script *script) {
    FOR_EACH_RESET(tv_subject_pinout(script->subject)) {
        const tv_pins pin = pin_of(script, control);
        if (tv_pins_get(&pin) != control->level)
            return true;
    }
    return false;
}

void tv_script_set(tv_script *script, const tv_pins *pins, uint64_t value) {
    const bool was_held = is_reset_held(script);
    script->has_acted = true;
    tv_pins_set(pins, value);
    if (was_held != is_reset_held(script))
        note_reset(script, !was_held);
    tv_timeline_settle(&script->engine->timeline);
}

static void release(tv_script *script, const tv_pins *pins) {
    tv_pins_release(pins);
    tv_timeline_settle(&script->engine->timeline);
}

static bool take_value(tv_words *words, const tv_pins *pins, uint64_t *value) {
    const char *what = "a value such as 12, 0xC, 0b1100 or 4'hC";
    tv_words before = *words;
    tv_buffer text = {0};
    const bool is_read = tv_words_name(words, what, &text) && tv_parse_value(text.data, value);
    tv_buffer_free(&text);
    if (!is_read)
        return tv_words_expected(&before, what);
    return !pins->width || *value <= tv_pins_all(pins) ||
           tv_fail(words->error, "%" PRIu64 " does not fit the %u bit%s of %s", *value, pins->width,
                   tv_plural(pins->width), pins->name);
}

bool tv_script_do_set(tv_script *script, tv_words *words) {
    tv_pins pins;
    uint64_t value = 0;
    if (!tv_script_take_pins(script, words, true, &pins) || !take_value(words, &pins, &value))
        return false;
    if (script->pass == TV_PLAYING)
        tv_script_set(script, &pins, value);
    if (script->pass == TV_PLAYING && pins.forcing && pins.is_register)
        release(script, &pins); // the design goes on from that value
    return true;
}

bool tv_script_do_release(tv_script *script, tv_words *words) {
    tv_pins pins;
    if (!tv_script_take_pins(script, words, true, &pins))
        return false;
    if (script->pass == TV_PREPARING && !pins.forcing)
        return tv_fail(words->error, "%s is an input: set it to its idle level", pins.name);
    if (script->pass == TV_PLAYING)
        release(script, &pins);
    return true;
}

/* Holds the pins at the other level. */
static void pulse(tv_script *script, const tv_pins *pins, uint64_t clocks) {
    const uint64_t idle = tv_pins_get(pins);
    const bool is_designs = pins->forcing && !(tv_port_get(pins->forcing) >> pins->low & 1);
    tv_script_set(script, pins, idle ^ tv_pins_all(pins));
    tv_script_wait(script, clocks);
    tv_script_set(script, pins, idle);
    if (is_designs)
        release(script, pins);
}

/* Two presses in a row are two for a debouncer only if the button rests between them. */
static void press(tv_script *script, const tv_pins *pins, uint64_t clocks) {
    history *past = history_of(script);
    const uint64_t bits = tv_pins_all(pins) << pins->low;
    const uint64_t rest = TV_MIN(clocks, PRESS_FRAMES * tv_script_frame_clocks(script));
    for (size_t i = 0; i < MOST_REMEMBERED; i++)
        if (past->releases[i].port == pins->port && past->releases[i].bits & bits)
            tv_engine_run_to(script->engine, past->releases[i].clock + rest);
    pulse(script, pins, clocks);
    const size_t slot = past->release_count++ % MOST_REMEMBERED;
    past->releases[slot].port = pins->port;
    past->releases[slot].bits = bits;
    past->releases[slot].clock = tv_engine_now(script->engine);
}

bool tv_script_do_press(tv_script *script, tv_words *words) {
    tv_pins pins;
    uint64_t clocks = script->subject ? PRESS_FRAMES * tv_script_frame_clocks(script) : 0;
    if (!tv_script_take_pins(script, words, true, &pins) ||
        (tv_words_take(words, "for") && !tv_script_take_time(script, words, &clocks)))
        return false;
    if (script->pass == TV_PLAYING)
        press(script, &pins, clocks);
    return true;
}

static bool take_reset_time(tv_script *script, tv_words *words, uint64_t *clocks) {
    tv_words rest = *words;
    uint32_t count = 0;
    if (tv_words_number(&rest, "", 0, UINT32_MAX, &count) && tv_words_done(&rest)) {
        *words = rest; // as on our cores, a bare number is of clocks
        *clocks = count;
    }
    return tv_words_done(words) ||
           (tv_words_take(words, "for"), tv_script_take_time(script, words, clocks));
}

static bool reset_by_port(tv_script *script, tv_words *words) {
    tv_pins pin;
    uint64_t clocks = TV_RESET_CLOCKS;
    if (!tv_script_take_pin(script, words, true, &pin) || !take_reset_time(script, words, &clocks))
        return false;
    if (script->pass == TV_PLAYING) {
        note_reset(script, true);
        pulse(script, &pin, clocks);
        note_reset(script, false);
    }
    return true;
}

static void drive_resets(tv_script *script, bool is_held) {
    FOR_EACH_RESET(tv_subject_pinout(script->subject)) {
        const tv_pins pin = pin_of(script, control);
        tv_script_set(script, &pin, control->level != is_held);
    }
}

void tv_script_finish(tv_script *script) {
    if (is_reset_held(script))
        drive_resets(script, false);
}

bool tv_script_do_reset(tv_script *script, tv_words *words) {
    const bool enters = !tv_words_take(words, "off");
    const bool leaves = !enters || !tv_words_take(words, "on");
    uint64_t clocks = enters && leaves ? TV_RESET_CLOCKS : 0;
    tv_words ahead = *words;
    if (clocks && !tv_words_take(&ahead, "for") && !tv_words_done(words) &&
        !tv_words_at_number(words))
        return reset_by_port(script, words);
    if (clocks && !take_reset_time(script, words, &clocks))
        return false;
    const bool is_wired = script->subject && tv_subject_pinout(script->subject)->clock_count;
    if (is_wired && !tv_subject_reset(script->subject))
        return tv_fail(words->error, "no reset was found in %s: name it, as in 'reset btn_n'",
                       tv_subject_design(script->subject)->top);
    if (script->pass != TV_PLAYING)
        return true;
    drive_resets(script, enters);
    tv_script_wait(script, clocks);
    drive_resets(script, !leaves);
    return true;
}

static void spell(const tv_pins *pins, uint64_t value, char *text, size_t size) {
    tv_append(text, size, "%" PRIu64, value);
    if (pins->width > 4 && value > 9)
        tv_append(text, size, " (0x%" PRIX64 ")", value);
}

bool tv_script_expect_pin(tv_script *script, tv_words *words) {
    tv_pins pins;
    uint64_t value = 0;
    uint64_t within = 0;
    if (!tv_script_take_pins(script, words, false, &pins) || !take_value(words, &pins, &value) ||
        !tv_script_take_limit(script, words, &within))
        return false;
    if (script->pass != TV_PLAYING)
        return true;
    for (uint64_t waited = 0; waited < within && tv_pins_get(&pins) != value; waited++) {
        if (tv_engine_has_stopped(script->engine))
            return true;
        tv_script_wait(script, 1);
    }
    if (tv_pins_get(&pins) == value)
        return true;
    char due[64] = "";
    char found[64] = "";
    spell(&pins, value, due, sizeof due);
    spell(&pins, tv_pins_get(&pins), found, sizeof found);
    tv_script_fail(script, TV_FAULT_EXPECT,
                   "expected %s to be %s %s clock %" PRIu64 ", but it is %s", pins.name, due,
                   within ? "by" : "at", tv_engine_now(script->engine), found);
    return true;
}
