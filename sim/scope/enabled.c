// SPDX-License-Identifier: MIT
// Makes a stranger's enable what the monitor expects, and films the lines it gives back.
#include "scope/parts.h"

#include "base/memory.h"
#include "monitor/scan.h"

/* Colour that is part of a pixel late is right at the pixel's end; if early, at its start. Light
 * at the edges of the enable tells which. Failing that, the smaller skew is the likelier. */
static void choose_sample(tv_enabled *enabled, const tv_scanline *line) {
    const tv_lock *lock = enabled->film->lock;
    const tv_light_record light = tv_monitor_peek(enabled->monitor).light;
    const bool ends_lit = light.after || line->samples[line->length - 1] & TV_PIN_RGB;
    const bool early = light.before || (!ends_lit && 2 * enabled->phase > lock->pixel);
    enabled->sample_at = early ? 0 : (size_t)lock->pixel - 1;
}

static void on_line(void *context, const tv_scanline *line) {
    tv_enabled *enabled = context;
    const tv_lock *lock = enabled->film->lock;
    if (line->y == 0) {
        tv_film_begin(enabled->film, lock->mode.h.active, lock->mode.v.active);
        enabled->first_pixel = line->clock;
    }
    if (lock->pixel > 1 && !lock->figures.strobe && (enabled->phase < 0 || line->y == 0)) {
        const size_t change =
            tv_find_change(line->samples, 0, line->length, *line->samples, TV_PIN_RGB);
        if (change < line->length)
            enabled->phase = (int64_t)change % lock->pixel;
        choose_sample(enabled, line);
    }
    const size_t skipped = TV_MIN(enabled->sample_at, line->length);
    tv_film_row(enabled->film, line->y, line->clock + skipped, line->samples + skipped,
                line->length - skipped);
}

static void on_frame(void *context) {
    tv_enabled *enabled = context;
    tv_film_end(enabled->film, enabled->first_pixel);
}

void tv_enabled_start(tv_enabled *enabled, tv_film *film, tv_monitor_setup setup) {
    setup.on_line = on_line;
    setup.on_frame = on_frame;
    setup.context = enabled;
    *enabled = (tv_enabled){.film = film, .monitor = tv_monitor_create(&setup), .phase = -1};
}

/* Hides the rest of a frame that is under way, which the monitor would take for a short one. */
static tv_sample await_frame(tv_enabled *enabled, uint64_t clock, tv_sample sample) {
    const tv_lock *lock = enabled->film->lock;
    enabled->idle = sample & TV_PIN_ENABLE ? 0 : enabled->idle + 1;
    // An enable with no vertical blanking is let in between lines, and one stuck high at last.
    const int64_t waited = (int64_t)(clock - lock->figures.start);
    enabled->open = enabled->idle > lock->line - lock->figures.width / 2 ||
                    waited > (enabled->idle ? lock->frame : 2 * lock->frame);
    return sample & (TV_PIN_HSYNC | TV_PIN_VSYNC);
}

static tv_sample stretch_strobe(tv_enabled *enabled, tv_sample sample) {
    const tv_figures *figures = &enabled->film->lock->figures;
    if (sample & TV_PIN_ENABLE)
        enabled->held = figures->strobe - figures->strobe_width;
    else if (enabled->held-- > 0)
        return sample | TV_PIN_ENABLE;
    return sample;
}

void tv_enabled_feed(tv_enabled *enabled, uint64_t clock, const tv_sample *samples, size_t count) {
    size_t i = 0;
    while (i < count && (!enabled->open || enabled->film->lock->figures.strobe)) {
        tv_sample mended[1024];
        const size_t piece = TV_MIN(count - i, TV_COUNT(mended));
        for (size_t k = 0; k < piece; k++) {
            const tv_sample sample = stretch_strobe(enabled, samples[i + k]);
            mended[k] = enabled->open ? sample : await_frame(enabled, clock + i + k, sample);
        }
        tv_monitor_feed(enabled->monitor, clock + i, mended, piece);
        i += piece;
    }
    tv_monitor_feed(enabled->monitor, clock + i, samples + i, count - i);
}
