// SPDX-License-Identifier: MIT
// Holds measured figures against the known modes. docs/your-design/signal.md gives the rules.
#include "scope/lock.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "monitor/scan.h"

#include <math.h>
#include <stdlib.h>

enum { WIDEST_SPAN = 16 };

/* One figure as measured, 0 if unknown, and as in a mode. */
typedef struct {
    int64_t got, want;
} pair;

typedef struct {
    pair line, hsync, width;   // in clocks
    pair lines, vsync, height; // in lines
    int64_t pixel;
} likeness;

static int64_t lines_in(const tv_figures *figures, int64_t clocks, int64_t line) {
    return figures->long_line ? llround((double)clocks / figures->mean_line)
                              : tv_nearest(clocks, line);
}

int64_t tv_lines_in(const tv_lock *lock, int64_t clocks) {
    return lines_in(&lock->figures, clocks, lock->line);
}

static likeness compare(const tv_figures *figures, const tv_mode *mode, int64_t pixel) {
    const int64_t total = tv_axis_total(&mode->h) * pixel;
    const int64_t line = figures->line ? figures->line : total;
    return (likeness){
        .line = {figures->long_line && figures->long_line == total ? total : figures->line, total},
        .hsync = {figures->h.pulse, mode->h.sync * pixel},
        .width = {figures->width, mode->h.active * pixel},
        .lines = {lines_in(figures, figures->frame, line), tv_axis_total(&mode->v)},
        .vsync = {tv_nearest(figures->v.pulse, line), mode->v.sync},
        .height = {figures->height, mode->v.active},
        .pixel = pixel,
    };
}

static int64_t miss(pair figure) {
    return figure.got ? llabs(figure.got - figure.want) : 0;
}

bool tv_is_near(int64_t measured, int64_t expected) {
    return llabs(measured - expected) <= TV_MAX(2, expected * 3 / 100);
}

static bool is_near(pair total) {
    return !total.got || tv_is_near(total.got, total.want);
}

static bool is_power_of_two(int64_t value) {
    return value && !(value & (value - 1));
}

/* A counter that never wraps by itself. */
static bool ran_on(pair total, int64_t unit) {
    return total.got > total.want && is_power_of_two(tv_nearest(total.got, unit));
}

static bool syncs_match(const likeness *is) {
    return is->line.got && is->lines.got &&
           !(miss(is->line) + miss(is->hsync) + miss(is->lines) + miss(is->vsync));
}

static bool has_another_size(const likeness *is) {
    return 8 * miss(is->width) > is->width.want ||
           (8 * miss(is->height) > is->height.want && is->height.got < is->lines.got);
}

/* At many clocks a pixel, some multiple of another mode is often near on every figure by chance. */
static bool half_is_right(const likeness *is) {
    return (miss(is->line) <= 2 * is->pixel) + (miss(is->hsync) <= is->pixel) +
               (miss(is->lines) <= 2) + !miss(is->vsync) >=
           2;
}

static bool is_near_miss(const likeness *is) {
    if (!is->line.got || !is->lines.got) // a sync is dead, and the other must vouch for the mode
        return (is->line.got || is->lines.got) && is_near(is->line) && is_near(is->lines) &&
               8 * miss(is->hsync) <= is->hsync.want && !miss(is->vsync);
    if (is_near(is->line) && is_near(is->lines))
        return (8 * miss(is->hsync) <= is->hsync.want && half_is_right(is)) ||
               !(miss(is->line) + miss(is->lines) + miss(is->vsync));
    if (miss(is->hsync) || miss(is->vsync))
        return false;
    if (miss(is->line) && miss(is->lines))
        return ran_on(is->line, is->pixel) && ran_on(is->lines, 1);
    return ran_on(is->line, is->pixel) || ran_on(is->lines, 1) || // all else is right
           (is->width.got == is->width.want && is->height.got == is->height.want);
}

static double share(pair figure) {
    return (double)miss(figure) / (double)figure.want;
}

/* Totals say most about a mode, and polarity only breaks ties. */
static double distance(const tv_figures *figures, const tv_mode *mode, const likeness *is) {
    const int senses = (figures->h.period && figures->h.positive != mode->h.positive) +
                       (figures->v.period && figures->v.positive != mode->v.positive);
    return share(is->line) + share(is->lines) + share(is->width) + share(is->height) +
           share(is->hsync) / 4 + share(is->vsync) / 100 + senses / 1e5;
}

/* Of equals the first wins: the main table, and the fewest clocks a pixel. */
static void find_standard(tv_lock *lock) {
    const tv_figures *figures = &lock->figures;
    double best = INFINITY;
    for (size_t i = 0; i < tv_mode_count + tv_further_mode_count; i++) {
        const tv_mode *mode = tv_mode_at(i);
        for (int64_t pixel = 1; pixel <= TV_MAX_PIXEL_CLOCKS; pixel++) {
            const likeness is = compare(figures, mode, pixel);
            if ((figures->strobe && pixel != figures->strobe) || has_another_size(&is) ||
                !(i < tv_mode_count ? is_near_miss(&is) : syncs_match(&is)) ||
                distance(figures, mode, &is) >= best)
                continue;
            best = distance(figures, mode, &is);
            lock->mode = *mode;
            lock->pixel = pixel;
            lock->known = true;
        }
    }
}

/* The mode as a clock `span` times too slow draws it, if every edge then falls on a clock. */
static bool narrow(const tv_mode *mode, unsigned span, tv_mode *narrowed) {
    const tv_axis *h = &mode->h;
    *narrowed = *mode;
    narrowed->mhz /= span;
    narrowed->h = (tv_axis){h->active / span, h->front_porch / span, h->sync / span,
                            h->back_porch / span, h->positive};
    return tv_axis_total(&narrowed->h) * span == tv_axis_total(h);
}

/* Only an exact match counts: among so many fractions, a near one would be chance. */
static void find_slow_standard(tv_lock *lock) {
    const tv_figures *figures = &lock->figures;
    for (size_t i = 0; i < tv_mode_count + tv_further_mode_count && !figures->strobe; i++) {
        for (unsigned span = 2; span <= WIDEST_SPAN; span++) {
            tv_mode mode;
            if (!narrow(tv_mode_at(i), span, &mode))
                continue;
            const likeness is = compare(figures, &mode, 1);
            if (syncs_match(&is) && !miss(is.width) && !miss(is.height) &&
                figures->h.positive == mode.h.positive && figures->v.positive == mode.v.positive) {
                *lock = (tv_lock){*figures, mode, .known = true, .pixel = 1, .span = span};
                return;
            }
        }
    }
}

/* The longest step, dividing `step`, on which every change of colour falls. */
static int64_t colour_step(int64_t step, const tv_sample *samples, size_t count) {
    size_t previous = 0;
    for (size_t i = 0; i < count && step > 1;) {
        i = tv_find_change(samples, i, count, samples[i], TV_PIN_RGB);
        if (previous && i < count)
            step = tv_gcd(step, (int64_t)(i - previous));
        previous = i;
    }
    return step;
}

/* Wide bars look like slow pixels, so take the fewest clocks that give a screen's usual shape. */
static int64_t guess_pixel(const tv_figures *figures, const tv_sample *samples, size_t count) {
    const int64_t timing_step = tv_gcd(tv_gcd(figures->line, figures->h.pulse), figures->width);
    const int64_t step = colour_step(timing_step, samples, count);
    const int64_t lines = figures->line ? figures->frame / figures->line : 0;
    int64_t best = 1;
    for (int64_t pixel = 2; pixel <= TV_MAX_PIXEL_CLOCKS; pixel++) {
        const bool too_long = figures->line / best > TV_MODE_MAX_TOTAL;
        const bool too_wide = lines && 2 * (figures->line / best) >= 5 * lines;
        if ((too_long && timing_step % pixel == 0) || (too_wide && step % pixel == 0))
            best = pixel;
    }
    return best;
}

static tv_axis own_axis(int64_t total, int64_t sync, int64_t active, bool positive) {
    total = TV_MIN(TV_MAX(total, 2), TV_MODE_MAX_TOTAL);
    sync = TV_MIN(TV_MAX(sync, 1), total - 1);
    active = active ? TV_MIN(active, total - sync) : total - sync;
    return (tv_axis){(unsigned)active, 0, (unsigned)sync, (unsigned)(total - sync - active),
                     positive};
}

/* Where a dead sync leaves nothing to go by, the default mode stands in. */
static tv_mode own_mode(const tv_figures *figures, int64_t pixel) {
    tv_mode mode = {.h = tv_modes[0].h, .v = tv_modes[0].v};
    if (figures->line)
        mode.h = own_axis(figures->line / pixel, figures->h.pulse / pixel, figures->width / pixel,
                          figures->h.positive);
    const int64_t line = figures->line ? figures->line : tv_axis_total(&mode.h) * pixel;
    if (figures->frame)
        mode.v = own_axis(lines_in(figures, figures->frame, line),
                          tv_nearest(figures->v.pulse, line), figures->height, figures->v.positive);
    return mode;
}

static int64_t pixel_for(const tv_figures *figures, const tv_mode *mode) {
    const int64_t line = tv_axis_total(&mode->h);
    const int64_t pixel = figures->line
                              ? tv_nearest(figures->line, line)
                              : tv_nearest(figures->frame, line * tv_axis_total(&mode->v));
    return TV_MIN(TV_MAX(pixel, 1), TV_MAX_PIXEL_CLOCKS);
}

static bool is_same_shape(const tv_mode *one, const tv_mode *other) {
    return tv_axis_total(&one->h) == tv_axis_total(&other->h) &&
           tv_axis_total(&one->v) == tv_axis_total(&other->v);
}

static bool meet_demand_slowly(tv_lock *lock, const tv_mode *demanded) {
    const tv_figures *figures = &lock->figures;
    const int64_t span = figures->line ? tv_nearest(tv_axis_total(&demanded->h), figures->line) : 0;
    tv_mode mode;
    if (span < 2 || span > WIDEST_SPAN || figures->strobe ||
        !narrow(demanded, (unsigned)span, &mode))
        return false;
    const likeness is = compare(figures, &mode, 1);
    if (!is_near(is.line) || !is_near(is.lines) || miss(is.hsync) > 1 + is.hsync.want / 4)
        return false;
    *lock = (tv_lock){*figures, mode, .known = true, .pixel = 1, .span = (unsigned)span};
    return true;
}

/* A signal is measured as the demanded mode only if it could be meant for it. */
static void meet_demand(tv_lock *lock, const tv_mode *demanded) {
    const tv_figures *figures = &lock->figures;
    const int64_t pixel = figures->strobe ? figures->strobe : pixel_for(figures, demanded);
    const likeness is = compare(figures, demanded, pixel);
    const bool lines_fit = is_near(is.lines);
    const bool line_fits = lines_fit ? is_near(is.line) : miss(is.line) <= 2 * pixel;
    lock->is_other =
        figures->h.period && figures->v.period &&
        (lock->known ? !(line_fits && lines_fit) && !is_same_shape(&lock->mode, demanded)
                     : !line_fits && !lines_fit);
    if (lock->is_other)
        return;
    if (line_fits && (figures->line || !lock->known))
        lock->pixel = pixel;
    lock->mode = *demanded;
    lock->span = 1;
    lock->known = true;
}

tv_lock tv_lock_on(const tv_figures *figures, const tv_mode *demanded, const tv_sample *samples,
                   size_t count) {
    tv_lock lock = {.figures = *figures, .pixel = figures->strobe, .span = 1};
    if (!figures->has_no_syncs) // a panel takes any blanking
        find_standard(&lock);
    if (!lock.known && !figures->has_no_syncs)
        find_slow_standard(&lock);
    if (!lock.known) {
        if (!lock.pixel)
            lock.pixel = guess_pixel(figures, samples, count);
        lock.mode = own_mode(figures, lock.pixel);
    }
    if (demanded && !meet_demand_slowly(&lock, demanded))
        meet_demand(&lock, demanded);
    const int64_t due = tv_axis_total(&lock.mode.h) * lock.pixel;
    lock.line = figures->line && figures->long_line != due ? figures->line : due;
    lock.frame = figures->frame ? figures->frame : tv_axis_total(&lock.mode.v) * lock.line;
    return lock;
}

bool tv_vsync_is_hsync(const tv_lock *lock) {
    const int64_t period = lock->figures.v.period;
    const int64_t frame = (int64_t)tv_axis_total(&lock->mode.h) * tv_axis_total(&lock->mode.v);
    return !lock->figures.h.period && period &&
           period <= (int64_t)TV_MODE_MAX_TOTAL * TV_MAX_PIXEL_CLOCKS &&
           (!lock->known || 2 * period < frame);
}

int64_t tv_vsync_phase(const tv_lock *lock, int64_t clocks) {
    const int64_t phase = (clocks % lock->line + lock->line) % lock->line;
    const bool in_blanking = phase >= (lock->mode.h.active - 1) * lock->pixel;
    return 2 * phase >= lock->line || in_blanking ? phase - lock->line : phase;
}
