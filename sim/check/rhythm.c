// SPDX-License-Identifier: MIT
// Finds the syncs and the enable in a recording.
#include "check/behaviour.h"

#include "base/memory.h"
#include "monitor/mode.h"
#include "monitor/tally.h"

enum {
    SHORTEST_LINE = 16,
    LONGEST_LINE = 8 * TV_MODE_MAX_TOTAL,
    FEWEST_LINES = 8,
    LONGEST_LEAD = 64, // clocks of a pipeline
};

/* The time from the edge before this one. */
static uint32_t run_before(const tv_track *track, size_t edge) {
    return track->edges[edge] - track->edges[edge - 1];
}

static bool level_before(const tv_track *track, size_t edge) {
    return track->first_level != (edge % 2 == 1);
}

/* The first edges may belong to the start, so of many only the later ones count. */
tv_rhythm tv_rhythm_of(const tv_track *track) {
    if (track->count < 4)
        return (tv_rhythm){0};
    const size_t last = track->count - 1;
    for (size_t edge = TV_MIN(last, 6); edge <= last; edge++)
        if (run_before(track, edge) != run_before(track, edge - 2))
            return (tv_rhythm){0};
    const size_t end = run_before(track, last) < run_before(track, last - 1) ? last : last - 1;
    return (tv_rhythm){track->edges[last] - track->edges[last - 2], run_before(track, end),
                       track->edges[end]};
}

/* Blanking is longer than the sync within it, so the shortest pulse wins. `line` is 0 for hsync. */
static const tv_track *find_sync(const tv_recording *recording, uint32_t line) {
    const tv_track *best = NULL;
    uint32_t shortest = UINT32_MAX;
    for (size_t i = TV_TRACK_SPARE; i < recording->count; i++) {
        const tv_rhythm rhythm = tv_rhythm_of(&recording->tracks[i]);
        const bool fits = line ? rhythm.period >= FEWEST_LINES * line && rhythm.pulse >= line
                               : rhythm.period >= SHORTEST_LINE && rhythm.period <= LONGEST_LINE &&
                                     rhythm.pulse > TV_MAX(rhythm.period / 100, 1);
        if (!fits || rhythm.pulse > rhythm.period / 4)
            continue;
        // A pulse of one line is more often a strobe.
        const uint32_t length = rhythm.pulse == line ? UINT32_MAX - 1 : rhythm.pulse;
        if (length <= shortest)
            best = length < shortest ? &recording->tracks[i] : NULL;
        shortest = TV_MIN(shortest, length);
    }
    return best;
}

const tv_track *tv_rhythm_find_hsync(const tv_recording *recording) {
    return find_sync(recording, 0);
}

const tv_track *tv_rhythm_find_vsync(const tv_recording *recording, uint32_t line) {
    return find_sync(recording, line);
}

/* Whether a window of the width of a known mode opens a little before that mode's. */
static bool leads_a_mode(tv_rhythm hsync, uint32_t opening, uint32_t width) {
    const uint32_t porch =
        (opening % hsync.period + hsync.period - hsync.end % hsync.period) % hsync.period;
    bool leads = false;
    for (size_t i = 0; i < tv_mode_count; i++) {
        const tv_axis *axis = &tv_modes[i].h;
        const uint32_t ratio = hsync.period / tv_axis_total(axis);
        if (hsync.period != ratio * tv_axis_total(axis) || hsync.pulse != ratio * axis->sync ||
            width != ratio * axis->active)
            continue;
        if (porch == ratio * axis->back_porch)
            return false;
        leads |=
            porch < ratio * axis->back_porch && porch + LONGEST_LEAD >= ratio * axis->back_porch;
    }
    return leads;
}

/* What a pin usually does, so that no one odd line decides. */
typedef struct {
    uint32_t lasts[2];  // low, high
    uint32_t longest;   // of its levels, counting the first and the last,
    bool resting_level; // and which that is
} habit;

static habit habit_of(const tv_track *track, uint32_t clocks) {
    tv_tally lasts[2] = {0};
    habit found = {0};
    const uint32_t end = track->count < TV_MAX_EDGES ? clocks : track->edges[track->count - 1];
    for (size_t edge = 1; edge <= track->count; edge++) {
        const uint32_t run =
            (edge < track->count ? track->edges[edge] : end) - track->edges[edge - 1];
        tv_tally_add(&lasts[level_before(track, edge)], run, &(tv_moment){0});
        if (run > found.longest) {
            found.longest = run;
            found.resting_level = level_before(track, edge);
        }
    }
    for (size_t level = 0; level < 2; level++)
        found.lasts[level] = (uint32_t)tv_usual(&lasts[level]);
    return found;
}

/* Only light can show that a pin leads the colour. */
static bool is_early(const tv_recording *recording, tv_rhythm hsync, uint32_t width) {
    const tv_track *track = &recording->tracks[TV_TRACK_ENABLE];
    if (recording->first_lit[1] <= 1)
        return false;
    if (recording->last_lit[0])
        return recording->last_lit[0] <= LONGEST_LEAD;
    const size_t last = track->count - 1;
    return leads_a_mode(hsync, track->edges[last - level_before(track, last)], width);
}

tv_enable_fit tv_rhythm_judge_enable(const tv_recording *recording) {
    const tv_track *track = &recording->tracks[TV_TRACK_ENABLE];
    const tv_rhythm hsync = tv_rhythm_of(&recording->tracks[TV_TRACK_HSYNC]);
    if (!track->count || track->edges[track->count - 1] <= LONGEST_LEAD)
        return TV_ENABLE_TIED;
    if (track->count < FEWEST_LINES)
        return TV_ENABLE_SLOW;
    if (!hsync.period) // the design is broken, so its names stand
        return TV_ENABLE_FITS;

    const habit pin = habit_of(track, recording->clocks);
    const uint32_t period = pin.lasts[0] + pin.lasts[1];
    if (period < hsync.period / 4)
        return TV_ENABLE_STROBE;
    if (period >= FEWEST_LINES * hsync.period)
        return TV_ENABLE_SLOW;
    if (period == hsync.period && TV_MIN(pin.lasts[0], pin.lasts[1]) == hsync.pulse)
        return TV_ENABLE_SYNC;
    if (pin.longest <= hsync.period)
        return TV_ENABLE_LINES_ONLY;
    const uint32_t width = pin.lasts[!pin.resting_level];
    const bool is_short = period == hsync.period && width < hsync.period / 2;
    if (is_short && recording->last_lit[pin.resting_level] > LONGEST_LEAD)
        return TV_ENABLE_PATCH;
    if (is_short) // one that is nearly always high is an enable that fails to fall
        return pin.resting_level ? TV_ENABLE_FITS : TV_ENABLE_WINDOW;
    if (pin.resting_level)
        return TV_ENABLE_INVERTED;
    return is_early(recording, hsync, width) ? TV_ENABLE_EARLY : TV_ENABLE_FITS;
}
