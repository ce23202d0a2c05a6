// SPDX-License-Identifier: MIT
#include "diagnosis/diagnose.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "diagnosis/explain.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void describe_cell(const tv_findings *findings, char *place, size_t size) {
    const tv_screen *screen = findings->screen;
    const tv_mismatch *mismatch = findings->mismatch;
    const unsigned row = (mismatch->y - screen->top) / screen->font->height;
    if (findings->golden->lone_glyph) {
        const tv_point corner = findings->golden->lone_glyph(mismatch->memory);
        tv_append(place, size, "glyph at %u, %u, ", corner.x, corner.y);
    } else if (screen->top > 0 && (mismatch->y < screen->top || row >= screen->rows)) {
        tv_append(place, size, "in the border");
        return;
    } else {
        tv_append(place, size, "column %u, row %u, ", mismatch->x / screen->font->width, row);
    }
    const unsigned code = mismatch->cell.code;
    tv_append(place, size, code >= ' ' && code <= '~' ? "'%c'" : "code 0x%02X", code);
}

static void describe_place(const tv_findings *findings, tv_fault *fault) {
    char cell[128] = "";
    describe_cell(findings, cell, sizeof cell);
    tv_mismatch_locate(findings->mismatch, cell, fault);
}

// Faults of storage, which show on the screen too

static const tv_exhibit *probe_frames(const tv_findings *findings, size_t *count) {
    *count = findings->swatches ? findings->swatch_count : 1;
    return findings->swatches ? findings->swatches : &findings->probe;
}

/* The first of the probe's frames whose memory read back wrong, or NULL. */
static const tv_exhibit *find_misread(const tv_findings *findings) {
    size_t count = 0;
    const tv_exhibit *frames = probe_frames(findings, &count);
    for (size_t i = 0; i < count && frames[i].read; i++)
        if (memcmp(frames[i].read, frames[i].written, findings->golden->size(findings->screen)) !=
            0)
            return &frames[i];
    return NULL;
}

static size_t doubt(const tv_opinion *opinion) {
    const tv_explanation *explanation = &opinion->explanation;
    if (!opinion->differs)
        return 0;
    return opinion->faults.count +
           (size_t)8 * (2 * TV_EXACT - explanation->shape.fit - explanation->ink.fit);
}

/* Wrong contents, well drawn, are what a memory that reads back wrong would show. */
static bool excuse_contents(tv_opinion *opinion) {
    const tv_explanation *explanation = &opinion->explanation;
    const size_t before = opinion->faults.count;
    if (!explanation->shape.fit || !explanation->ink.fit)
        return false;
    if (explanation->shape.fit == TV_WHOLE_CELLS)
        tv_fault_drop(&opinion->faults, TV_FAULT_PIXELS);
    if (explanation->ink.fit == TV_WHOLE_CELLS && !explanation->ink.background)
        tv_fault_drop(&opinion->faults, TV_FAULT_COLOUR);
    if (explanation->strays)
        tv_fault_drop(&opinion->faults, TV_FAULT_WRONG_CELL);
    return opinion->faults.count < before;
}

/* Sets *stored if the screen shows, in part or whole, the fault that reading back found. */
static tv_opinion examine_probe(const tv_findings *findings, bool *stored) {
    size_t count = 0;
    const tv_exhibit *frames = probe_frames(findings, &count);
    tv_opinion best = tv_examine(findings, frames, count, false);
    if (!best.differs || !find_misread(findings))
        return best;
    const tv_opinion as_read = tv_examine(findings, frames, count, true);
    *stored = doubt(&as_read) < doubt(&best);
    if (*stored)
        best = as_read;
    *stored = excuse_contents(&best) || *stored;
    return best;
}

static const char *describe_passing(const tv_findings *findings) {
    if (!findings->last.picture || findings->mismatch->steady)
        return "the picture differs from the golden renderer's";
    if (findings->mismatch->may_be_torn)
        return "a passing fault, as the last frame is right: registers were changing, and a frame "
               "must show one state of those that it takes as it starts; or else look at the "
               "writes just before this pixel";
    return "a passing fault, as the last frame is right: look at the writes or the reset just "
           "before this pixel";
}

static tv_opinion examine_scene(const tv_findings *findings) {
    const tv_mismatch *mismatch = findings->mismatch;
    tv_opinion found = {0};
    if (mismatch->steady)
        found = tv_examine(findings, &(tv_exhibit){&mismatch->actual, mismatch->memory, NULL}, 1,
                           false);
    else if (findings->last.picture)
        found = tv_examine(findings, &findings->last, 1, false);
    if (!found.differs)
        tv_fault_add(&found.faults, TV_FAULT_PIXELS, 0, "%s", describe_passing(findings));
    const tv_readback *readback = findings->readback;
    if (readback->wrong && readback->lowest < findings->golden->size(findings->screen)) {
        // The probe has cleared the display, so what went wrong is in memory.
        if (findings->probe.picture || !found.differs)
            found.faults.count = 0;
        excuse_contents(&found);
    }
    return found;
}

static void report_reads(const tv_findings *findings, bool stored, tv_faults *faults) {
    const tv_screen *screen = findings->screen;
    const uint32_t size = findings->golden->size(screen);
    if (findings->readback->wrong)
        tv_readback_finish(findings->readback, size, faults);
    else if (stored)
        describe_place(findings,
                       tv_fault_add(faults, TV_FAULT_READ_BACK, findings->mismatch->clock,
                                    "memory does not hold its power-on value or what was written"));
    else
        return;
    const tv_exhibit *misread = find_misread(findings);
    if (!misread)
        return;

    uint8_t *power_on = tv_golden_create(findings->golden, screen);
    const bool has_pages = findings->golden->colours.count == 0;
    const tv_storage storage = {size, has_pages ? tv_screen_cells(screen) : size, power_on,
                                misread->written, misread->read};
    tv_fault *fault = &faults->items[faults->count - 1];
    tv_buffer text = {0};
    if (tv_storage_describe(&storage, &text))
        snprintf(fault->message, sizeof fault->message, "%s", text.data);
    if (stored)
        tv_append(fault->message, sizeof fault->message, "; the screen shows it too");
    tv_buffer_free(&text);
    free(power_on);
}

// Faults of timing, which show in the picture too

enum { NARROW_FROM = 256 }; // a smaller total is too likely to fit by chance

static int excess(unsigned measured, unsigned expected) {
    return (int)measured - (int)expected;
}

/* Whether it is the enable's first edge that has moved, against both the picture and the sync. */
static bool enable_has_moved(const tv_axis *measured, const tv_axis *mode, int shift) {
    return shift == 0 || (tv_axis_total(measured) == tv_axis_total(mode) &&
                          excess(mode->back_porch, measured->back_porch) == shift);
}

static void blame_enable(int late, tv_faults *faults) {
    for (size_t i = 0; i < faults->count; i++) {
        tv_fault *fault = &faults->items[i];
        if (fault->kind != TV_FAULT_H_TIMING)
            continue;
        fault->cause = TV_BECAUSE_ENABLE_SKEW;
        fault->off = late;
        fault->unit = 1;
        snprintf(fault->message, sizeof fault->message,
                 "pixel_en is %d clock%s %s against both the syncs and the picture: it has %s "
                 "registers than they have",
                 abs(late), tv_plural(late), late > 0 ? "late" : "early",
                 late > 0 ? "more" : "fewer");
        return;
    }
}

static void excuse_mistiming(const tv_findings *findings, tv_opinion *opinion, tv_faults *faults) {
    const tv_mode *mode = &findings->screen->mode;
    const tv_timing *timing = findings->timing;
    const tv_geometry *geometry = &opinion->explanation.shape.geometry;
    const tv_shift shift = geometry->shift;
    const tv_shift lag = opinion->explanation.ink.lag;
    if (!tv_fault_has(faults, TV_FAULT_H_TIMING) && !tv_fault_has(faults, TV_FAULT_V_TIMING))
        return;
    if (!geometry->band && !geometry->rolled && !tv_is_moved(lag) &&
        enable_has_moved(&timing->h, &mode->h, shift.dx) &&
        enable_has_moved(&timing->v, &mode->v, shift.dy)) {
        tv_fault_drop(&opinion->faults, TV_FAULT_SHIFTED);
        if (shift.dx && timing->h.active == mode->h.active && timing->h.sync == mode->h.sync)
            blame_enable(-shift.dx, faults);
    }
    // Counters that step with a raster of the wrong size can draw anything.
    if (timing->h.active != mode->h.active || timing->v.active != mode->v.active ||
        tv_axis_total(&timing->h) != tv_axis_total(&mode->h) ||
        tv_axis_total(&timing->v) != tv_axis_total(&mode->v)) {
        if (!opinion->explanation.shape.code_slips)
            tv_fault_drop(&opinion->faults, TV_FAULT_PIXELS);
        tv_fault_drop(&opinion->faults, TV_FAULT_WRONG_CELL);
    }
}

/* A counter that cannot hold the total wraps by itself, or at what is left of the total's bits. */
static void blame_narrow_counter(const tv_axis *measured, const tv_axis *mode, tv_fault_kind kind,
                                 tv_faults *faults) {
    const unsigned total = tv_axis_total(mode);
    const unsigned needed = tv_address_bits(total);
    const unsigned reach = 1U << (needed - 1);
    const unsigned got = tv_axis_total(measured);
    const tv_fault *first = faults->items;
    while (first < faults->items + faults->count && first->kind != kind)
        first++;
    if (first == faults->items + faults->count || got == 0 || total < NARROW_FROM ||
        (got != reach && got != total - reach) || total - got <= 1)
        return;
    tv_fault fault = *first;
    const bool is_line = kind == TV_FAULT_H_TIMING;
    snprintf(fault.message, sizeof fault.message,
             "a %s lasts %u %s, expected %u: its counter has %u bits, and needs %u",
             is_line ? "line" : "frame", got, is_line ? "clocks" : "lines", total, needed - 1,
             needed);
    tv_fault_drop(faults, kind);
    tv_fault_keep(faults, &fault);
}

static bool has_pin_stuck_high(const tv_ink *ink) {
    if (ink->fit != TV_EXACT)
        return false;
    if (ink->layers == TV_BOTH_LAYERS && ink->miscolour_count == 0)
        return tv_wirings_light_black(ink->wirings);
    bool stuck = ink->background;
    for (unsigned channel = 0; channel < 3 && stuck; channel++)
        stuck = (ink->background >> 8 * channel & 0xFF) == 0 ||
                !tv_wiring_is_straight(&ink->wirings[channel], channel);
    return stuck;
}

/* Light in blanking is no fault of its own if it is only the picture overhanging pixel_en, or a
 * colour pin that is never low. */
static void excuse_light(const tv_findings *findings, const tv_opinion *opinion,
                         tv_faults *faults) {
    const tv_timing *timing = findings->timing;
    const tv_geometry *geometry = &opinion->explanation.shape.geometry;
    const tv_ink *ink = &opinion->explanation.ink;
    const int data = geometry->rolled ? 0 : geometry->shift.dx;
    const int colour = data + ink->lag.dx;
    const int cut = excess(findings->screen->mode.h.active, timing->h.active);
    const bool overhangs = !timing->lit_elsewhere &&
                           (int)timing->lit_after <= TV_MAX(TV_MAX(data, colour) + cut, 0) &&
                           (int)timing->lit_before <= TV_MAX(-TV_MIN(data, colour), 0);
    const bool lost_lines = timing->v.active < findings->screen->mode.v.active &&
                            tv_fault_has(faults, TV_FAULT_V_TIMING) && !timing->lit_after;
    const bool stuck = has_pin_stuck_high(ink);
    const bool has_cause = opinion->faults.count || tv_fault_has(faults, TV_FAULT_H_TIMING);
    if ((has_cause && (overhangs || stuck)) || lost_lines)
        tv_fault_drop(faults, TV_FAULT_LIT_IN_BLANKING);
}

// The whole

int tv_diagnose(const tv_findings *findings, tv_faults *faults) {
    const tv_mismatch *mismatch = findings->mismatch;
    tv_opinion found = {0};
    bool stored = false;
    if (mismatch->count && findings->probe.picture)
        found = examine_probe(findings, &stored);
    const bool from_probe = found.differs;
    const char *probe_name = findings->golden->lone_glyph
                                 ? "with an R in the middle of the screen, "
                                 : "on a screen of random text, ";
    if (mismatch->count && !found.differs && !stored)
        found = examine_scene(findings);
    excuse_mistiming(findings, &found, faults);
    excuse_light(findings, &found, faults);
    const tv_mode *mode = &findings->screen->mode;
    blame_narrow_counter(&findings->timing->h, &mode->h, TV_FAULT_H_TIMING, faults);
    blame_narrow_counter(&findings->timing->v, &mode->v, TV_FAULT_V_TIMING, faults);
    for (size_t i = 0; i < found.faults.count; i++) {
        const tv_fault *fault = &found.faults.items[i];
        const bool counts_cells =
            fault->kind == TV_FAULT_PIXELS && !found.explanation.shape.code_slips;
        describe_place(findings,
                       tv_fault_add(faults, fault->kind, mismatch->clock, "%s%s",
                                    from_probe && counts_cells ? probe_name : "", fault->message));
    }
    report_reads(findings, stored, faults);
    if (faults->count == 0) // whatever was excused, a wrong pixel never passes
        tv_diagnose_briefly(findings, faults);
    return found.explanation.shape.geometry.shift.dx;
}

void tv_diagnose_briefly(const tv_findings *findings, tv_faults *faults) {
    const tv_mismatch *mismatch = findings->mismatch;
    if (mismatch->count > 0)
        describe_place(findings, tv_fault_add(faults, TV_FAULT_PIXELS, mismatch->clock,
                                              "the picture differs from the golden renderer's"));
    tv_readback_finish(findings->readback, findings->golden->size(findings->screen), faults);
}
