// SPDX-License-Identifier: MIT
// Times the edges of a signal until two frames agree, or until waiting longer is of no use.
#include "scope/learn.h"

#include "base/memory.h"
#include "monitor/mode.h"
#include "monitor/scan.h"

#include <string.h>

#define CONTROL (TV_PIN_ENABLE | TV_PIN_HSYNC | TV_PIN_VSYNC)

enum {
    SETTLING_CLOCKS = 256, // pipelines still hold their power-on values
    SHORTEST_LINE = TV_MAX_PIXEL_CLOCKS + 1,
    FEWEST_LINES = 6,
    MOST_FALSE_STARTS = 4,
    LONGEST_LINE = TV_MODE_MAX_TOTAL * TV_MAX_PIXEL_CLOCKS,
    PATIENCE = 1 << 25,
};

/* No edge lies at clock 0, so that stands for "never". */
static void measure(tv_tally *tally, uint64_t from, uint64_t to) {
    if (from)
        tv_tally_add(tally, (int64_t)(to - from), &(tv_moment){0});
}

static void hsync_edge(tv_learner *learner, bool level) {
    measure(&learner->stretch.h_level[!level], learner->h_edge[!level], learner->clock);
    if (level) {
        measure(&learner->stretch.h_period, learner->h_edge[level], learner->clock);
        learner->lines++;
        learner->lines_since_vsync++;
    }
    learner->h_edge[level] = learner->clock;
}

static void conclude(tv_learner *learner, tv_beat v, uint64_t start);

/* With no syncs, a frame is trusted if it is as long as one before. Else the fourth is judged. */
static void begin_enabled_frame(tv_learner *learner) {
    tv_stretch *stretch = &learner->stretch;
    const bool repeats =
        (int64_t)(learner->clock - learner->frame_start) == tv_usual(&stretch->frame);
    if (learner->frame_start)
        tv_tally_add(&stretch->height, learner->height, &(tv_moment){0});
    measure(&stretch->frame, learner->frame_start, learner->clock);
    if (learner->has_no_syncs && (repeats || stretch->frame.count >= MOST_FALSE_STARTS))
        conclude(learner, (tv_beat){0}, learner->blanking_start);
    learner->frame_start = learner->clock;
    learner->blanking_start = learner->fall;
    learner->height = 0;
}

static void begin_enabled_line(tv_learner *learner) {
    tv_stretch *stretch = &learner->stretch;
    measure(&stretch->width, learner->line_start, learner->fall);
    const int64_t gap = (int64_t)(learner->clock - learner->line_start);
    if (stretch->line.count && 2 * gap > 3 * tv_usual(&stretch->line))
        begin_enabled_frame(learner);
    if (stretch->enabled_lines++)
        measure(&stretch->line, learner->line_start, learner->clock);
    learner->height++;
    learner->line_start = learner->clock;
}

static void enable_edge(tv_learner *learner, bool level) {
    if (!level) {
        learner->fall = learner->clock;
        return;
    }
    if (learner->rise && learner->clock - learner->rise <= TV_MAX_PIXEL_CLOCKS) {
        measure(&learner->stretch.strobe, learner->rise, learner->clock);
        measure(&learner->stretch.strobe_width, learner->rise, learner->fall);
    } else {
        begin_enabled_line(learner);
    }
    learner->rise = learner->clock;
}

tv_beat tv_beat_of(const tv_tally *low, const tv_tally *high) {
    if (!low->count || !high->count)
        return (tv_beat){0};
    return (tv_beat){tv_usual(low) + tv_usual(high), TV_MIN(tv_usual(low), tv_usual(high)),
                     tv_usual(high) < tv_usual(low)};
}

static void note_uneven_lines(const tv_tally *lines, tv_figures *figures) {
    const int64_t shortest = tv_tally_recurring(lines, 0).value;
    const int64_t longest = tv_tally_recurring(lines, INT32_MAX).value;
    if (shortest == longest || 2 * longest > 3 * shortest) // that is a pulse too many or too few
        return;
    figures->line = shortest;
    figures->long_line = longest;
    figures->mean_line = (double)lines->sum / (double)lines->count;
}

static tv_beat hsync_beat(const tv_learner *learner) {
    const tv_stretch *stretch = &learner->stretch;
    if (stretch->h_period.count < 2 || learner->clock - learner->h_edge[1] > PATIENCE / 2)
        return (tv_beat){.positive = !(learner->pins & TV_PIN_HSYNC)};
    const bool positive = tv_usual(&stretch->h_level[1]) < tv_usual(&stretch->h_level[0]);
    return (tv_beat){tv_usual(&stretch->h_period), tv_usual(&stretch->h_level[positive]), positive};
}

static void conclude(tv_learner *learner, tv_beat v, uint64_t start) {
    const tv_stretch *stretch = &learner->stretch;
    tv_figures *figures = &learner->figures;
    *figures = (tv_figures){
        .h = hsync_beat(learner), .v = v, .start = start, .has_no_syncs = learner->has_no_syncs};
    figures->line = figures->h.period ? figures->h.period : tv_usual(&stretch->line);
    if (figures->h.period)
        note_uneven_lines(&stretch->h_period, figures);
    figures->frame = v.period ? v.period : tv_usual(&stretch->frame);
    figures->height = v.period ? (int64_t)stretch->enabled_lines : tv_usual(&stretch->height);
    figures->width = tv_usual(&stretch->width);
    if (stretch->strobe.count > 2 * stretch->enabled_lines && figures->width) {
        figures->strobe = tv_usual(&stretch->strobe);
        figures->strobe_width = tv_usual(&stretch->strobe_width);
        figures->width += figures->strobe - figures->strobe_width;
    }
    figures->vsync_offset = (int64_t)(learner->v_edges[1] - learner->h_edge[figures->h.positive]);
    learner->done = true;
}

static bool has_steady_lines(const tv_stretch *stretch) {
    return stretch->h_period.count >= FEWEST_LINES && tv_tally_is_settled(&stretch->h_period) &&
           tv_usual(&stretch->h_period) >= SHORTEST_LINE;
}

/* The pulse is the shorter level. A frame is trusted if the pulses on both sides of it agree and
 * its lines are steady; with no steady lines, only if the frame before was as long. */
static void vsync_edge(tv_learner *learner, bool level) {
    uint64_t *edges = learner->v_edges;
    memmove(edges + 1, edges, sizeof learner->v_edges - sizeof *edges);
    edges[0] = learner->clock;
    learner->lines_since_vsync = 0;
    const uint64_t pulse = edges[0] - edges[1];
    if (!edges[1] || pulse > edges[1] - edges[2])
        return;
    const uint64_t period = edges[1] - edges[3];
    const bool agree = pulse == edges[2] - edges[3];
    const bool repeats = edges[5] && period == edges[3] - edges[5] &&
                         period >= (uint64_t)FEWEST_LINES * SHORTEST_LINE;
    const bool plausible = edges[3] && (has_steady_lines(&learner->stretch) || repeats);
    learner->earlier_hsync = tv_beat_of(&learner->stretch.h_level[0], &learner->stretch.h_level[1]);
    if (plausible && (agree || ++learner->false_starts >= MOST_FALSE_STARTS))
        conclude(learner, (tv_beat){(int64_t)period, (int64_t)pulse, !level}, edges[3] - 1);
    else
        learner->stretch = (tv_stretch){0};
}

/* A counter that powers up beyond its total has to overflow first, hence two frames. */
static bool is_hopeless(const tv_learner *learner) {
    if (learner->lines_since_vsync > 2 * (uint64_t)TV_MODE_MAX_TOTAL &&
        has_steady_lines(&learner->stretch))
        return true;
    return learner->clock >= PATIENCE && (learner->clock - learner->h_edge[1] > LONGEST_LINE ||
                                          learner->lines_since_vsync > TV_MODE_MAX_TOTAL ||
                                          learner->lines > 3 * (uint64_t)TV_MODE_MAX_TOTAL);
}

/* A vsync that moves, but never in a frame's rhythm, is left for the monitor to fault. */
static void give_up(tv_learner *learner) {
    conclude(learner, (tv_beat){.positive = !(learner->pins & TV_PIN_VSYNC)}, learner->clock);
}

static void step(tv_learner *learner, tv_sample sample) {
    const tv_sample changed = learner->clock < SETTLING_CLOCKS ? 0 : sample ^ learner->pins;
    learner->pins = sample & CONTROL;
    if (changed & TV_PIN_ENABLE)
        enable_edge(learner, sample & TV_PIN_ENABLE);
    if (changed & TV_PIN_HSYNC)
        hsync_edge(learner, sample & TV_PIN_HSYNC);
    if (changed & TV_PIN_VSYNC)
        vsync_edge(learner, sample & TV_PIN_VSYNC);
}

size_t tv_learn(tv_learner *learner, const tv_sample *samples, size_t count) {
    const uint64_t first = learner->clock;
    size_t i = 0;
    while (i < count && !learner->done) {
        i = tv_find_change(samples, i, count, learner->pins, CONTROL);
        learner->clock = first + i;
        if (i < count)
            step(learner, samples[i++]);
        learner->clock = first + i;
        if (!learner->done && is_hopeless(learner))
            give_up(learner);
    }
    return i;
}
