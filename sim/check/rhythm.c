// SPDX-License-Identifier: MIT
// Finds the syncs and the enable in a recording.
#include "check/behaviour.h"

#include "base/memory.h"
#include "monitor/mode.h"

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
        leads |= porch < ratio * axis->back_porch;
    }
    return leads;
}

tv_enable_fit tv_rhythm_judge_enable(const tv_recording *recording) {
    const tv_track *track = &recording->tracks[TV_TRACK_ENABLE];
    const tv_rhythm hsync = tv_rhythm_of(&recording->tracks[TV_TRACK_HSYNC]);
    if (track->count < FEWEST_LINES)
        return TV_ENABLE_UNLIKE;
    if (!hsync.period) // the design is broken, so its names stand
        return TV_ENABLE_FITS;

    size_t gap = 1; // the edge that ends vertical blanking
    for (size_t edge = 1; edge + 3 < track->count; edge++)
        if (run_before(track, edge) >= run_before(track, gap))
            gap = edge;
    const uint32_t width = run_before(track, gap + 3); // on the second line
    if (run_before(track, gap) <= hsync.period || width + hsync.pulse >= hsync.period ||
        width < hsync.period / 2) {
        const uint32_t high = run_before(track, gap + 2 + level_before(track, gap + 3));
        return high >= hsync.period / 2 ? TV_ENABLE_MISSHAPEN : TV_ENABLE_UNLIKE;
    }
    if (level_before(track, gap))
        return TV_ENABLE_INVERTED;

    const bool lit_from_start = recording->first_lit[1] == 1;
    const uint32_t overhang = recording->last_lit[0];
    const bool early =
        overhang ? overhang <= LONGEST_LEAD : leads_a_mode(hsync, track->edges[gap + 2], width);
    return early && !lit_from_start ? TV_ENABLE_EARLY : TV_ENABLE_FITS;
}
