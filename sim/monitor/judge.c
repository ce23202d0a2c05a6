// SPDX-License-Identifier: MIT
// Holds a record against the mode, and tells faults from their consequences.
//
// An axis can be wrong in two ways: steadily, when its usual values are not the mode's, and
// oddly, when a value is not the usual one. Nothing is excused unless a fault already explains it.
#include "base/memory.h"
#include "monitor/record.h"
#include "monitor/remark.h"

#include <stdlib.h>

/* What has been reported of an axis. */
typedef struct {
    bool dead;
    tv_oddity enable, sync;
} findings;

static int64_t commonest(const tv_axis_summary *axis, tv_quantity quantity) {
    return tv_usual(&axis->tallies[quantity]);
}

// What was measured

/* A sync idles while there are pixels. Failing those, its pulse is the shorter level. */
static bool is_positive(const tv_axis_record *record, const tv_axis *mode) {
    const tv_level_record *low = &record->levels[0];
    const tv_level_record *high = &record->levels[1];
    if (low->votes != high->votes)
        return low->votes > high->votes;
    if (!low->votes && low->pulse.count && high->pulse.count)
        return tv_usual(&high->pulse) < tv_usual(&low->pulse);
    return mode->positive;
}

static tv_axis_summary summarise(const tv_axis_record *record, const tv_axis *mode, int64_t unit,
                                 bool vertical) {
    const bool positive = is_positive(record, mode);
    const tv_level_record *pulse = &record->levels[positive];
    const int64_t total = tv_axis_total(mode) * unit;
    return (tv_axis_summary){
        .vertical = vertical,
        .positive = positive,
        .mode = mode,
        .unit = unit,
        .tallies = {record->active, record->period, pulse->start, pulse->pulse, pulse->repeat},
        .expected = {mode->active * (vertical ? 1 : unit), total,
                     (mode->active + mode->front_porch) * unit, mode->sync * unit, total},
        .pulse_after_reset = pulse->after_reset,
    };
}

static int64_t measured_line(const tv_axis_summary *h) {
    if (tv_tally_is_settled(&h->tallies[TV_PERIOD]))
        return commonest(h, TV_PERIOD);
    return tv_tally_is_settled(&h->tallies[TV_REPEAT]) ? commonest(h, TV_REPEAT)
                                                       : h->expected[TV_PERIOD];
}

static tv_axis measured_axis(const tv_axis_summary *axis) {
    const int64_t active = tv_nearest(commonest(axis, TV_ACTIVE), axis->vertical ? 1 : axis->unit);
    const int64_t start = tv_nearest(commonest(axis, TV_START), axis->unit);
    const int64_t pulse = tv_nearest(commonest(axis, TV_PULSE), axis->unit);
    const tv_quantity period = axis->tallies[TV_PERIOD].count ? TV_PERIOD : TV_REPEAT;
    const int64_t total = tv_nearest(commonest(axis, period), axis->unit);
    return (tv_axis){
        .active = (unsigned)active,
        .front_porch = active ? (unsigned)TV_MAX(start - active, 0) : 0,
        .sync = (unsigned)pulse,
        .back_porch = start && pulse ? (unsigned)TV_MAX(total - start - pulse, 0) : 0,
        .positive = axis->positive,
    };
}

static bool is_uniform(const tv_axis_summary *axis) {
    for (tv_quantity quantity = 0; quantity < TV_QUANTITIES; quantity++) {
        const tv_tally *tally = &axis->tallies[quantity];
        if (tally->distinct > 1 ||
            (tally->count && tally->unfinished.value > commonest(axis, quantity)))
            return false;
    }
    return true;
}

/* A value is usual if it is settled, or if nothing on the axis ever varies. */
static void find_usual(tv_axis_summary *axis) {
    const bool uniform = is_uniform(axis);
    for (tv_quantity quantity = 0; quantity < TV_QUANTITIES; quantity++) {
        const tv_tally *tally = &axis->tallies[quantity];
        if (tally->count && (uniform || tv_tally_is_settled(tally)))
            axis->usual[quantity] = commonest(axis, quantity);
        else
            axis->usual[quantity] =
                quantity == TV_REPEAT ? axis->usual[TV_PERIOD] : axis->expected[quantity];
    }
    if (!axis->tallies[TV_PERIOD].count)
        axis->usual[TV_PERIOD] = axis->usual[TV_REPEAT];
}

// Where vsync may move

/* hsync's delay, if that is only a delay. vsync may share it without being a second fault. */
static int64_t shared_delay(const tv_axis_summary *h) {
    return h->usual[TV_PERIOD] == h->expected[TV_PERIOD] ? tv_sync_delay(h) : 0;
}

/* Clocks from the nearest start of a line. */
static int64_t phase_of(int64_t clocks, int64_t line) {
    return clocks - tv_nearest(clocks, line) * line;
}

/* The allowed phase nearest to the design's; the latest, if vsync has not moved yet. */
static int64_t vsync_phase(const tv_axis_summary *h, const tv_axis_summary *v,
                           bool any_convention) {
    const int64_t line = v->unit;
    const int64_t delay = shared_delay(h);
    const int64_t allowed[] = {0, delay, phase_of(h->expected[TV_START], line) + delay,
                               phase_of(h->usual[TV_START], line),
                               phase_of(h->usual[TV_ACTIVE], line)};
    const int64_t measured = commonest(v, TV_START) - v->expected[TV_START];
    int64_t best = 0;
    for (size_t i = 1; i < (any_convention ? TV_COUNT(allowed) : 2); i++) {
        const bool nearer =
            llabs(phase_of(measured - allowed[i], line)) < llabs(phase_of(measured - best, line));
        if (v->tallies[TV_START].count ? nearer : allowed[i] > best)
            best = allowed[i];
    }
    return best;
}

// Faults of one axis

static bool is_steadily_wrong(const tv_axis_summary *axis) {
    for (tv_quantity quantity = 0; quantity < TV_QUANTITIES; quantity++)
        if (axis->usual[quantity] != axis->expected[quantity])
            return true;
    return false;
}

static bool is_overdue(const tv_axis_summary *axis, tv_quantity quantity) {
    return axis->tallies[quantity].unfinished.value > axis->usual[quantity];
}

static void keep_earlier(tv_oddity *earliest, const tv_axis_summary *axis, tv_quantity quantity,
                         const tv_reading *reading) {
    const uint64_t clock = tv_first_wrong_clock(axis, quantity, reading, axis->usual[quantity]);
    if (!earliest->reading || clock < earliest->clock)
        *earliest = (tv_oddity){quantity, reading, clock};
}

static tv_oddity first_oddity(const tv_axis_summary *axis, tv_quantity first, tv_quantity last) {
    tv_oddity earliest = {0};
    for (tv_quantity quantity = first; quantity <= last; quantity++) {
        const tv_tally *tally = &axis->tallies[quantity];
        if (quantity == TV_START && axis->usual[TV_REPEAT] != axis->usual[TV_PERIOD])
            continue; // a sync with a period of its own is bound to drift
        for (size_t i = 0; i < tally->distinct; i++)
            if (tally->readings[i].value != axis->usual[quantity])
                keep_earlier(&earliest, axis, quantity, &tally->readings[i]);
        // On an axis that is wrong anyway, there is no telling when these edges are due.
        const bool excused = is_steadily_wrong(axis) && (!tally->count || quantity == TV_START);
        if (is_overdue(axis, quantity) && !excused)
            keep_earlier(&earliest, axis, quantity, &tally->unfinished);
    }
    return earliest;
}

/* Both pins show the same odd period, though the sync may show it first, in blanking. */
static bool share_a_period(const tv_oddity *enable, const tv_oddity *sync) {
    return enable->quantity == TV_PERIOD && sync->quantity == TV_REPEAT &&
           enable->reading->value == sync->reading->value;
}

/* One slip or glitch upsets several measurements of both pins, close together. */
static void report_oddities(const tv_remark_context *remarks, const tv_axis_summary *axis,
                            const findings *found) {
    const tv_oddity *enable = &found->enable;
    const tv_oddity *sync = &found->sync;
    if (enable->reading && sync->reading &&
        (llabs((int64_t)(enable->clock - sync->clock)) <= 2 * axis->usual[TV_PERIOD] ||
         share_a_period(enable, sync))) {
        tv_remark_oddity(remarks, axis, sync->clock < enable->clock ? sync : enable);
        return;
    }
    if (enable->reading)
        tv_remark_oddity(remarks, axis, enable);
    if (sync->reading)
        tv_remark_oddity(remarks, axis, sync);
}

static bool never_moves(const tv_axis_record *record) {
    return !record->levels[0].repeat.unfinished.count && !record->levels[1].repeat.unfinished.count;
}

static findings judge_axis(const tv_remark_context *remarks, const tv_axis_summary *axis,
                           const tv_axis_record *record, bool vsync_too) {
    findings found = {.dead = never_moves(record) && is_overdue(axis, TV_START),
                      .enable = first_oddity(axis, TV_ACTIVE, TV_PERIOD)};
    if (found.dead) {
        const tv_reading *wait = &axis->tallies[TV_START].unfinished;
        tv_moment due = wait->first;
        due.clock = tv_first_wrong_clock(axis, TV_START, wait, axis->usual[TV_START]);
        tv_remark_no_sync(remarks, axis, &due);
    } else {
        found.sync = first_oddity(axis, TV_START, TV_REPEAT);
        if (axis->positive != axis->mode->positive)
            tv_remark_polarity(remarks, axis);
    }
    if (is_steadily_wrong(axis))
        tv_remark_steady(remarks, axis, vsync_too);
    else if (axis->pulse_after_reset.count && !found.sync.reading && !found.enable.reading)
        tv_remark_pulse_after_reset(remarks, axis);
    report_oddities(remarks, axis, &found);
    return found;
}

// What faults in the lines do to the frames

/* Whether the enable has split, merged or added lines, so that counting them means nothing. */
static bool lines_are_miscounted(const tv_axis_summary *h) {
    for (tv_quantity quantity = TV_ACTIVE; quantity <= TV_PERIOD; quantity++) {
        const tv_tally *tally = &h->tallies[quantity];
        const int64_t usual = h->usual[quantity];
        for (size_t i = 0; i < tally->distinct; i++)
            if (2 * llabs(tally->readings[i].value - usual) >= usual)
                return true;
    }
    return h->tallies[TV_ACTIVE].unfinished.value > h->usual[TV_PERIOD];
}

/* Whether time was gained or lost. A mere glitch leaves the later pulses on their grid. */
static bool lines_have_slipped(const tv_axis_summary *h, const tv_axis_summary *v,
                               const findings *found) {
    if (found->dead)
        return found->enable.reading;
    return found->sync.reading && (h->tallies[TV_REPEAT].sum % v->unit ||
                                   commonest(v, TV_PERIOD) % v->unit || is_overdue(h, TV_REPEAT));
}

static void excuse_consequences(const tv_axis_summary *h, tv_axis_summary *v,
                                const findings *found) {
    const uint64_t line = (uint64_t)v->unit;
    const uint64_t frame = (uint64_t)v->expected[TV_PERIOD];
    const bool slipped = lines_have_slipped(h, v, found);
    const bool miscounted = found->enable.reading && lines_are_miscounted(h);
    const tv_reading *silence = &h->tallies[TV_REPEAT].unfinished;
    const uint64_t last_pulse = silence->first.clock - (uint64_t)silence->value;
    for (tv_quantity quantity = 0; quantity < TV_QUANTITIES; quantity++) {
        tv_tally *tally = &v->tallies[quantity];
        const bool from_enable = quantity <= TV_START;
        if (found->sync.reading && is_overdue(h, TV_REPEAT))
            tv_tally_forget(tally, last_pulse - TV_MIN(line, last_pulse), silence->first.clock);
        if (miscounted && from_enable)
            tv_tally_forget(tally, found->enable.clock - TV_MIN(line, found->enable.clock),
                            found->enable.clock + 2 * frame);
        if (quantity != TV_ACTIVE && (slipped || (found->enable.reading && from_enable)))
            tv_tally_round(tally, v->expected[quantity], v->unit);
    }
}

// The whole

static void judge_timing(const tv_remark_context *remarks, const tv_record *record,
                         tv_axis_summary *h, tv_axis_summary *v, bool any_convention) {
    find_usual(h);
    if (!h->tallies[TV_ACTIVE].count && h->tallies[TV_ACTIVE].unfinished.value > v->unit) {
        tv_oddity endless = {0};
        keep_earlier(&endless, h, TV_ACTIVE, &h->tallies[TV_ACTIVE].unfinished);
        tv_remark_oddity(remarks, h, &endless);
        return; // there are no lines to measure from
    }
    const int64_t phase = vsync_phase(h, v, any_convention);
    v->expected[TV_START] += phase;
    const bool vsync_too = phase == shared_delay(h) && v->tallies[TV_START].count;
    const findings found = judge_axis(remarks, h, &record->h, vsync_too);
    excuse_consequences(h, v, &found);
    find_usual(v);
    judge_axis(remarks, v, &record->v, false);
}

void tv_record_judge(const tv_record *record, const tv_monitor_setup *setup,
                     const tv_wording *wording, tv_timing *timing, tv_faults *faults) {
    tv_axis_summary h = summarise(&record->h, &setup->mode.h, tv_pixel_clocks(setup), false);
    tv_axis_summary v = summarise(&record->v, &setup->mode.v, measured_line(&h), true);
    const tv_light_record *light = &record->light;
    *timing = (tv_timing){.h = measured_axis(&h),
                          .v = measured_axis(&v),
                          .lit_after = light->after,
                          .lit_before = light->before,
                          .lit_elsewhere = light->between_lines || light->between_frames};

    const tv_remark_context remarks = {faults,
                                       wording,
                                       wording->enable ? wording->enable : "pixel_en",
                                       v.unit,
                                       v.expected[TV_PERIOD],
                                       h.unit};
    const tv_reading *wait = &record->lead_in.unfinished;
    if (wait->value > remarks.frame_clocks) {
        tv_remark_no_enable(&remarks, wait);
        if (!record->lead_in.count)
            return; // all else is measured from the enable
        h.pulse_after_reset.count = v.pulse_after_reset.count = 0;
    }
    judge_timing(&remarks, record, &h, &v, setup->any_vsync_convention);
    if (light->clocks)
        tv_remark_light(&remarks, light);
}
