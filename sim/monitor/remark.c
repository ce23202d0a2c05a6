// SPDX-License-Identifier: MIT
// The wording of timing, polarity and blanking faults.
#include "monitor/remark.h"

#include "base/buffer.h"
#include "base/memory.h"
#include "base/numbers.h"

#include <inttypes.h>
#include <stdlib.h>

#define SAY(fault, ...) tv_append((fault)->message, sizeof(fault)->message, __VA_ARGS__)

/* In pixels or lines. Monitors centre a picture that is so far out, and clamp later than that. */
enum { SLIGHT_TIMING = 32, SLIGHT_OVERHANG = 16, SLIGHT_TOTAL_PERCENT = 3 };

/* Returned by value, so that several fit in one call. */
typedef struct {
    char text[80];
} phrase;

static phrase counted(int64_t count, const char *noun) {
    phrase said = {""};
    tv_append(said.text, sizeof said.text, "%" PRId64 " %s%s", count, noun, tv_plural(count));
    return said;
}

/* "3 clocks", "2 lines", "2 lines and 1 clock", "2 lines less 1 clock". */
static phrase duration(const tv_axis_summary *axis, int64_t clocks) {
    const int64_t steps = axis->vertical || axis->unit > 1 ? tv_nearest(clocks, axis->unit) : 0;
    const int64_t rest = clocks - steps * axis->unit;
    if (!steps)
        return counted(clocks, "clock");
    phrase said = counted(steps, axis->vertical ? "line" : "pixel");
    if (rest)
        tv_append(said.text, sizeof said.text, " %s %s", rest > 0 ? "and" : "less",
                  counted(llabs(rest), "clock").text);
    return said;
}

static bool is_in_lines(const tv_axis_summary *axis, tv_quantity quantity) {
    return axis->vertical && quantity == TV_ACTIVE;
}

static phrase amount(const tv_axis_summary *axis, tv_quantity quantity, int64_t value) {
    return is_in_lines(axis, quantity) ? counted(value, "line") : duration(axis, value);
}

static const char *sync_name(const tv_axis_summary *axis) {
    return axis->vertical ? "vsync" : "hsync";
}

static tv_fault_kind timing_kind(const tv_axis_summary *axis) {
    return axis->vertical ? TV_FAULT_V_TIMING : TV_FAULT_H_TIMING;
}

static int64_t pixels_per_clock(const tv_remark_context *remarks) {
    return TV_MAX(remarks->wording->pixels_per_clock, 1);
}

/* A fault with no message yet, at `clock`, which is no later than `seen`. */
static tv_fault *add(const tv_remark_context *remarks, tv_fault_kind kind, const tv_moment *seen,
                     uint64_t clock) {
    uint64_t frame = seen->frame;
    int64_t offset = (int64_t)(clock - seen->frame_start);
    for (; offset < 0 && frame; frame--)
        offset += remarks->frame_clocks;
    offset = TV_MAX(offset, 0);
    tv_fault *fault = tv_fault_add(remarks->faults, kind, clock, "%s", "");
    tv_append(fault->place, sizeof fault->place,
              "first at frame %" PRIu64 ", line %" PRId64 ", x=%" PRId64, frame,
              offset / remarks->line_clocks,
              offset % remarks->line_clocks * pixels_per_clock(remarks) / remarks->pixel_clocks);
    return fault;
}

uint64_t tv_first_wrong_clock(const tv_axis_summary *axis, tv_quantity quantity,
                              const tv_reading *reading, int64_t right) {
    if (reading->value <= right || is_in_lines(axis, quantity))
        return reading->first.clock;
    return reading->first.clock - TV_MIN((uint64_t)(reading->value - right), reading->first.clock);
}

int64_t tv_sync_delay(const tv_axis_summary *axis) {
    const int64_t delay = axis->usual[TV_START] - axis->expected[TV_START];
    const int64_t period = axis->usual[TV_PERIOD];
    return delay < -period / 2 ? delay + period : delay; // so late that the next line has begun
}

void tv_remark_no_enable(const tv_remark_context *remarks, const tv_reading *wait) {
    tv_fault *fault = add(remarks, TV_FAULT_H_TIMING, &wait->first, wait->first.frame_start);
    fault->cause = TV_BECAUSE_NO_ENABLE;
    SAY(fault,
        "%s never rises in the %s %s, so there is no picture: is it connected, and do the counters "
        "run?",
        remarks->enable, counted(wait->value, "clock").text,
        remarks->wording->enable ? "checked" : "after reset");
}

void tv_remark_no_sync(const tv_remark_context *remarks, const tv_axis_summary *axis,
                       const tv_moment *due) {
    tv_fault *fault = add(remarks, TV_FAULT_NO_SYNC, due, due->clock);
    SAY(fault, "%s never pulses: it stays %s, expected a pulse", sync_name(axis),
        axis->positive ? "low" : "high");
    if (!remarks->wording->mode_is_unknown)
        SAY(fault, " of %s", duration(axis, axis->expected[TV_PULSE]).text);
    SAY(fault, " in every %s: is it connected, and does the counter reach it?",
        axis->vertical ? "frame" : "line");
}

void tv_remark_polarity(const tv_remark_context *remarks, const tv_axis_summary *axis) {
    static const char *const senses[] = {"negative (idles high, pulses low)",
                                         "positive (idles low, pulses high)"};
    const tv_moment *first = &axis->tallies[TV_START].readings[0].first;
    tv_fault *fault = add(remarks, TV_FAULT_POLARITY, first, first->frame_start);
    fault->is_slight = true; // all but the oldest monitors go by the rates
    SAY(fault, "%s is %s, expected %s: invert it", sync_name(axis), senses[axis->positive],
        senses[!axis->positive]);
    if (!remarks->wording->enable)
        SAY(fault, ", or check %s", axis->vertical ? "V_SYNC_POL" : "H_SYNC_POL");
}

static void say_delay(const tv_remark_context *remarks, tv_fault *fault,
                      const tv_axis_summary *axis, bool vsync_too) {
    const int64_t delay = tv_sync_delay(axis);
    const int64_t steps = tv_nearest(delay, axis->unit);
    const bool whole_steps = steps * axis->unit == delay;
    fault->off = delay;
    if (remarks->wording->mode_is_unknown && whole_steps) { // which may have any porches
        SAY(fault, "%s overlaps the picture's %s by %s: a sync belongs in blanking",
            sync_name(axis), delay > 0 ? "start" : "end", duration(axis, llabs(delay)).text);
        return;
    }
    SAY(fault, "%s starts %s %s", sync_name(axis), duration(axis, llabs(delay)).text,
        delay > 0 ? "late" : "early");
    const int64_t scale = axis->vertical ? 1 : pixels_per_clock(remarks);
    if (whole_steps)
        SAY(fault, ": front porch %" PRId64 ", expected %" PRId64,
            (axis->mode->front_porch + steps) * scale, axis->mode->front_porch * scale);
    else
        SAY(fault, " against the start of line %u", axis->mode->active + axis->mode->front_porch);

    const char *subject = vsync_too ? "vsync moves with it, so the syncs have" : "it has";
    const char *more = delay > 0 ? "more" : "fewer";
    const long long stages = llabs(axis->vertical ? delay : steps);
    if (stages == 1)
        SAY(fault, ": %s one %s register than %s", subject, more, remarks->enable);
    else if (stages <= 8 && !(axis->vertical && whole_steps))
        SAY(fault, ": %s %lld %s registers than %s", subject, stages, more, remarks->enable);
    else if (axis->vertical && delay == axis->unit && *remarks->wording->late_vsync)
        SAY(fault, "%s", remarks->wording->late_vsync);
    else
        SAY(fault, ": check the count at which it starts, and that the porches are not swapped");
    if (stages == 1 && remarks->wording->enable) // a stranger's design, whose constants may be off
        SAY(fault, ", or its count is one off");
}

static void say_differences(const tv_remark_context *remarks, tv_fault *fault,
                            const tv_axis_summary *axis) {
    const int64_t *got = axis->usual;
    const int64_t *want = axis->expected;
    const int64_t unit = axis->unit;
    const int64_t phase = want[TV_START] - (axis->mode->active + axis->mode->front_porch) * unit;
    const int64_t start = got[TV_START] - phase;
    const int64_t active = got[TV_ACTIVE] * (axis->vertical ? unit : 1);
    const bool sync_differs = got[TV_PERIOD] != want[TV_PERIOD] || got[TV_PULSE] != want[TV_PULSE];
    const bool assumed = remarks->wording->is_assumed[axis->vertical] && sync_differs;
    const struct {
        const char *name;
        int64_t got, want;
        bool is_assumed;
    } parts[] = {
        {"total", got[TV_PERIOD], want[TV_PERIOD], false},
        {"active", active, axis->mode->active * unit, assumed},
        {"front porch", start - active, axis->mode->front_porch * unit, assumed},
        {"sync pulse", got[TV_PULSE], want[TV_PULSE], false},
        {"back porch", got[TV_PERIOD] - start - got[TV_PULSE], axis->mode->back_porch * unit,
         assumed},
        {"from pulse to pulse", got[TV_REPEAT], got[TV_PERIOD], false},
    };
    SAY(fault, "%s differ from the mode", axis->vertical ? "frames" : "lines");
    const char *separator = ":";
    for (size_t i = 0; i < TV_COUNT(parts); i++) {
        if (parts[i].is_assumed)
            continue;
        if (parts[i].got != parts[i].want) {
            SAY(fault, "%s %s %s, expected %s", separator, parts[i].name,
                duration(axis, parts[i].got).text, duration(axis, parts[i].want).text);
            separator = ";";
        }
        if (llabs(parts[i].got - parts[i].want) > llabs(fault->off))
            fault->off = parts[i].got - parts[i].want;
    }
    if (got[TV_PERIOD] == want[TV_PERIOD] + unit)
        SAY(fault, ": the counter may wrap at the total, not at the total less one");
    else if (!*remarks->wording->other_mode)
        SAY(fault, ": check the %s parameters, and each < and <= on the counter",
            axis->vertical ? "vertical" : "horizontal");
    SAY(fault, "%s", remarks->wording->other_mode);
}

/* A sync with a period of its own, or a frame that ends in mid-line, never keeps its place. */
static bool drifts(const tv_axis_summary *axis) {
    return axis->usual[TV_REPEAT] != axis->usual[TV_PERIOD] ||
           (axis->vertical && axis->usual[TV_PERIOD] % axis->unit);
}

static bool is_slight(const tv_axis_summary *axis, int64_t off) {
    const int64_t total = axis->expected[TV_PERIOD];
    return !drifts(axis) && llabs(off) <= SLIGHT_TIMING * axis->unit &&
           llabs(axis->usual[TV_PERIOD] - total) <=
               TV_MAX(total * SLIGHT_TOTAL_PERCENT / 100, axis->unit);
}

void tv_remark_steady(const tv_remark_context *remarks, const tv_axis_summary *axis,
                      bool vsync_too) {
    bool only_delayed = true;
    tv_moment seen = {0};
    uint64_t earliest = UINT64_MAX; // measurement of a usual value that is not the expected one
    for (tv_quantity quantity = 0; quantity < TV_QUANTITIES; quantity++) {
        const tv_reading reading = tv_tally_commonest(&axis->tallies[quantity]);
        const int64_t expected = axis->expected[quantity];
        const uint64_t clock = tv_first_wrong_clock(axis, quantity, &reading, expected);
        only_delayed &= quantity == TV_START || axis->usual[quantity] == expected;
        if (reading.count && axis->usual[quantity] != expected && clock < earliest) {
            earliest = clock;
            seen = reading.first;
        }
    }
    tv_fault *fault = add(remarks, timing_kind(axis), &seen, earliest);
    fault->cause = only_delayed ? TV_BECAUSE_SYNC_SKEW : TV_BECAUSE_OTHER_SIZES;
    fault->unit = axis->unit;
    if (only_delayed)
        say_delay(remarks, fault, axis, vsync_too);
    else
        say_differences(remarks, fault, axis);
    if (drifts(axis))
        fault->cause = TV_BECAUSE_IRREGULAR;
    fault->off *= axis->vertical ? 1 : pixels_per_clock(remarks);
    fault->is_slight = is_slight(axis, fault->off);
}

void tv_remark_oddity(const tv_remark_context *remarks, const tv_axis_summary *axis,
                      const tv_oddity *oddity) {
    // By whether it is overdue, then by quantity and axis. A leading space awaits the pin's name.
    static const char *const events[2][TV_QUANTITIES][2] = {
        {{" is irregular: it is high for", " is irregular: a picture has"},
         {"lines are irregular: one lasts", "frames are irregular: one lasts"},
         {" is irregular: it follows a line's first pixel by",
          " is irregular: it follows a frame's first pixel by"},
         {" is irregular: a pulse lasts", " is irregular: a pulse lasts"},
         {" is irregular: a pulse follows the last by",
          " is irregular: a pulse follows the last by"}},
        {{" does not fall: still high after", "the picture does not end: still going after"},
         {" stops: no next line after", " stops: no next frame after"},
         {" misses a pulse: none in a line's first", " misses a pulse: none in a frame's first"},
         {" sticks: still active after", " sticks: still active after"},
         {" stops: no next pulse after", " stops: no next pulse after"}},
    };
    const tv_quantity quantity = oddity->quantity;
    const tv_reading *odd = oddity->reading;
    const bool overdue = odd == &axis->tallies[quantity].unfinished;
    const char *event = events[overdue][quantity][axis->vertical];
    const char *pin = quantity < TV_START ? remarks->enable : sync_name(axis);
    tv_fault *fault = add(remarks, timing_kind(axis), &odd->first, oddity->clock);
    if (!axis->vertical && quantity >= TV_START && odd->value > axis->usual[TV_REPEAT] &&
        *remarks->wording->resting_hsync) {
        fault->cause = TV_BECAUSE_IRREGULAR;
        SAY(fault, "%s", remarks->wording->resting_hsync);
        return;
    }
    SAY(fault, "%s%s %s, expected %s", *event == ' ' ? pin : "", event,
        amount(axis, quantity, odd->value).text,
        amount(axis, quantity, axis->usual[quantity]).text);
    if (overdue) {
        fault->cause =
            quantity == TV_ACTIVE && !axis->vertical ? TV_BECAUSE_ENABLE_HIGH : TV_BECAUSE_OVERDUE;
        SAY(fault, ": a counter has stopped or misses its comparison");
        return;
    }
    fault->cause = TV_BECAUSE_IRREGULAR;
    fault->unit = axis->unit;
    fault->off =
        (odd->value - axis->usual[quantity]) * (is_in_lines(axis, quantity) ? axis->unit : 1);
    SAY(fault, " (%s in %" PRIu64 "): look for a glitch, or a counter that slips there",
        counted((int64_t)odd->count, "time").text, axis->tallies[quantity].count);
}

void tv_remark_pulse_after_reset(const tv_remark_context *remarks, const tv_axis_summary *axis) {
    const tv_moment *first = &axis->pulse_after_reset.first;
    tv_fault *fault = add(remarks, timing_kind(axis), first, first->clock);
    fault->cause = TV_BECAUSE_EARLY_PULSE;
    SAY(fault,
        "%s is active between reset and the first pixel, expected idle: check the reset value of "
        "each register that delays it",
        sync_name(axis));
}

void tv_note_overhang(tv_fault *fault, int64_t reach) {
    fault->cause = TV_BECAUSE_OVERHANG;
    fault->unit = 1;
    fault->off = TV_MAX(fault->off, reach);
    fault->is_slight = fault->off <= SLIGHT_OVERHANG;
}

void tv_remark_light(const tv_remark_context *remarks, const tv_light_record *light) {
    tv_fault *fault = add(remarks, TV_FAULT_LIT_IN_BLANKING, &light->first, light->first.clock);
    tv_append(fault->place, sizeof fault->place, ": expected #000000, got #%06X%s",
              light->first_sample & TV_PIN_RGB,
              light->first_sample & TV_PIN_DATA ? " with pixel_data 1" : "");
    const int64_t pixel = remarks->pixel_clocks;
    const int64_t clocks = TV_MAX(light->sideways, TV_MAX(light->after, light->before));
    tv_note_overhang(fault, TV_MAX((clocks * pixels_per_clock(remarks) + pixel - 1) / pixel,
                                   TV_MAX(light->lines, 1)));
    fault->is_slight &= !light->between_lines;
    SAY(fault, "%s is lit on %s of blanking",
        light->first_sample & TV_PIN_RGB ? "colour" : "pixel_data",
        counted((int64_t)light->clocks, "clock").text);
    if (light->after)
        SAY(fault, ", up to %s after the active pixels", counted(light->after, "clock").text);
    if (light->before)
        SAY(fault, ", up to %s before the active pixels", counted(light->before, "clock").text);
    if (light->between_lines)
        SAY(fault, ", in the middle of horizontal blanking");
    if (light->between_frames)
        SAY(fault, ", in vertical blanking");
    if (light->between_lines || light->between_frames || (light->after && light->before))
        SAY(fault, ": force it to 0 while %s is low; monitors take their black level there",
            remarks->enable);
    else
        SAY(fault, ": it has %s registers than %s, or is not gated by it",
            light->after ? "more" : "fewer", remarks->enable);
}
