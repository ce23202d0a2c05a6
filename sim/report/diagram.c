// SPDX-License-Identifier: MIT
// A line and a frame as they were measured, each under the mode's.
#include "report/html.h"

#include "base/memory.h"

enum { PARTS = 4, SYNC = 2 };
enum { WIDTH = 960, LABEL = 84, ACTIVE = 300, BLANKING = 500, ROW = 62, SWING = 18, BAR = 22 };

static const char *const part_names[PARTS] = {"active", "front porch", "sync", "back porch"};

typedef struct {
    const char *title, *unit;
    const tv_axis *measured, *wanted; // the second is NULL if there is no mode
    bool is_assumed;                  // the active size and the porches
} comparison;

static unsigned length_of(const tv_axis *axis, size_t part) {
    return (const unsigned[PARTS]){axis->active, axis->front_porch, axis->sync,
                                   axis->back_porch}[part];
}

static unsigned longest_of(const comparison *axes, size_t part) {
    const unsigned wanted = axes->wanted ? length_of(axes->wanted, part) : 0;
    return TV_MAX(wanted, length_of(axes->measured, part));
}

/* The active area would dwarf the rest, and a part of one line needs room for its figure. But a
 * unit more is as much wider in any part, so edges that agree in time line up. */
static double width_of(const comparison *axes, size_t part, unsigned length) {
    enum { LEAST = 72 };
    const unsigned blanking = longest_of(axes, 1) + longest_of(axes, SYNC) + longest_of(axes, 3);
    const double unit = (double)(BLANKING - 3 * LEAST) / TV_MAX(blanking, 1);
    return part ? LEAST + unit * length
                : TV_MAX(ACTIVE - unit * (longest_of(axes, 0) - length), LEAST);
}

static const char *class_of(const comparison *axes, const tv_axis *axis, size_t part) {
    if (axis != axes->measured)
        return "";
    if (part == SYNC ? !axis->sync : axes->is_assumed || !axis->active)
        return " assumed";
    return axes->wanted && length_of(axis, part) != length_of(axes->wanted, part) ? " differs" : "";
}

static void put_row(tv_buffer *output, const comparison *axes, const tv_axis *axis, int top) {
    const bool is_measured = axis == axes->measured;
    const bool is_judged = is_measured && axes->wanted;
    const int middle = top + SWING + 6 + BAR / 2;
    tv_buffer_printf(output, "<g class=\"%s\"><text class=\"label\" y=\"%d\">%s</text>\n",
                     is_measured ? "measured" : "wanted", middle,
                     is_measured ? "measured" : "mode");
    double starts[PARTS + 1] = {LABEL};
    for (size_t part = 0; part < PARTS; part++) {
        const unsigned length = length_of(axis, part);
        const double width = width_of(axes, part, length);
        starts[part + 1] = starts[part] + width;
        tv_buffer_printf(output,
                         "<g class=\"part%zu%s\"><rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" "
                         "height=\"%d\"/><text x=\"%.1f\" y=\"%d\">%u</text></g>\n",
                         part, class_of(axes, axis, part), starts[part], middle - BAR / 2, width,
                         BAR, starts[part] + width / 2, middle, length);
    }
    const int idle = top + (axis->positive ? SWING : 0);
    const int pulse = axis->sync ? 2 * top + SWING - idle : idle;
    const bool is_inverted = is_judged && axis->sync && axis->positive != axes->wanted->positive;
    tv_buffer_printf(output, "<path class=\"wave%s\" d=\"M%d %dH%.1fV%dH%.1fV%dH%.1f\"/>\n",
                     is_inverted ? " differs" : "", LABEL, idle, starts[SYNC], pulse,
                     starts[SYNC + 1], idle, starts[PARTS]);
    const bool differs = is_judged && tv_axis_total(axis) != tv_axis_total(axes->wanted);
    tv_buffer_printf(output, "<text class=\"total%s\" x=\"%d\" y=\"%d\">= %u</text></g>\n",
                     differs ? " differs" : "", WIDTH, middle, tv_axis_total(axis));
}

static void put_axis(tv_buffer *output, const comparison *axes) {
    enum { HEADING = 30 };
    if (!tv_axis_total(axes->measured))
        return;
    tv_buffer_printf(output,
                     "<svg class=\"timing\" viewBox=\"0 0 %d %d\" role=\"img\">"
                     "<title>%s, in %s</title>\n<text class=\"title\" y=\"10\">%s, in %s</text>\n",
                     WIDTH, HEADING + ROW * (axes->wanted ? 2 : 1), axes->title, axes->unit,
                     axes->title, axes->unit);
    double left = LABEL;
    for (size_t part = 0; part < PARTS; part++) {
        const double width = width_of(axes, part, longest_of(axes, part));
        tv_buffer_printf(output, "<text class=\"column\" x=\"%.1f\" y=\"10\">%s</text>\n",
                         left + width / 2, part_names[part]);
        left += width;
    }
    if (axes->wanted)
        put_row(output, axes, axes->wanted, HEADING);
    put_row(output, axes, axes->measured, HEADING + (axes->wanted ? ROW : 0));
    tv_buffer_printf(output, "</svg>\n");
}

void tv_html_put_timing(const tv_result *result, tv_buffer *output) {
    const tv_timing *timing = &result->timing;
    const tv_mode *mode = tv_axis_total(&result->wanted.h) ? &result->wanted : NULL;
    if (!tv_axis_total(&timing->h) && !tv_axis_total(&timing->v))
        return;
    tv_buffer_printf(output, "<h3>Timing</h3>\n");
    put_axis(output, &(comparison){"A line", "pixels", &timing->h, mode ? &mode->h : NULL,
                                   timing->h_is_assumed});
    put_axis(output, &(comparison){"A frame", "lines", &timing->v, mode ? &mode->v : NULL,
                                   timing->v_is_assumed});
    tv_buffer_printf(output,
                     "<p class=\"legend\">The trace is the sync pin. Widths are not to scale. "
                     "%s%s</p>\n",
                     mode ? "Red differs from the mode." : "The timing is no known mode's.",
                     timing->h_is_assumed || timing->v_is_assumed
                         ? " A dashed part is assumed, as no pin shows where it ends."
                         : "");
}
