// SPDX-License-Identifier: MIT
// Checks what a scene says to expect, which anchors the golden model as well as the design.
#include "diagnosis/diagnose.h"
#include "golden/console.h"
#include "run/rig_parts.h"

#include <inttypes.h>

void tv_rig_expect_pixel(tv_rig *rig, const tv_action *action) {
    const tv_picture *picture = &tv_comparer_state(rig->comparer)->last;
    const tv_sample actual =
        picture->pixels[(size_t)action->y * picture->width + action->x] & action->mask;
    if (actual == action->value || rig->unmet.count > 0)
        return;

    const uint64_t place = action->y * rig->line_clocks + action->x;
    const uint64_t clock =
        tv_rig_next_time_at(rig, place, rig->timeline->clock) - rig->frame_clocks;
    tv_fault *fault =
        tv_fault_add(&rig->unmet, TV_FAULT_PIXELS, clock,
                     "the picture is not what line %u of the scene expects, though it "
                     "equals the golden renderer's",
                     action->line);
    tv_append(fault->place, sizeof fault->place, "at x=%u y=%u: ", action->x, action->y);
    if (action->mask == TV_PIN_DATA)
        tv_append(fault->place, sizeof fault->place, "expected pixel_data %d, got %d", actual == 0,
                  actual != 0);
    else
        tv_append(fault->place, sizeof fault->place, "expected #%06X, got #%06X", action->value,
                  actual);
}

void tv_rig_expect_pin(tv_rig *rig, const tv_action *action) {
    const tv_port *pin = tv_dut_port(rig->timeline->dut, action->pin);
    if (!pin && !*rig->refusal.message)
        tv_fail(&rig->refusal, "%s:%u: expect: %s has no port %s", rig->setup.plan->scene->path,
                action->line, rig->core->top, action->pin);
    if (pin && tv_port_get(pin) != action->value && rig->unmet.count == 0)
        tv_fault_add(&rig->unmet, TV_FAULT_READ_BACK, rig->timeline->clock,
                     "%s is %" PRIu64 ", where line %u of the scene expects %u", action->pin,
                     tv_port_get(pin), action->line, action->value);
}

static tv_fault *add_unmet(tv_rig *rig, const tv_action *action) {
    return tv_fault_add(&rig->unmet, TV_FAULT_PIXELS, rig->stream.suspect.clock,
                        "the picture is not what line %u of the scene expects, though it equals "
                        "the reference's",
                        action->line);
}

void tv_rig_expect_text(tv_rig *rig, const tv_action *action) {
    const tv_cell wanted = action->cell;
    const tv_cell cell = rig->core->golden->cell(&rig->screen, rig->written, action->x, action->y);
    const uint32_t tint =
        (cell.foreground ^ wanted.foreground) | (cell.background ^ wanted.background);
    if ((cell.code == wanted.code && !(tint & action->mask)) || rig->unmet.count > 0)
        return;
    tv_fault *fault = add_unmet(rig, action);
    tv_append(fault->place, sizeof fault->place, "at column %u, row %u: ", action->x, action->y);
    tv_describe_cell(fault, "expected", wanted, action->mask);
    tv_describe_cell(fault, ", got", cell, action->mask);
}

void tv_rig_expect_cursor(tv_rig *rig, const tv_action *action) {
    tv_point place;
    const bool shows = tv_console_cursor(rig->written, &place);
    const bool is_met =
        action->value ? shows && place.x == action->x && place.y == action->y : !shows;
    if (is_met || rig->unmet.count > 0)
        return;
    tv_fault *fault = add_unmet(rig, action);
    tv_append(fault->place, sizeof fault->place, "the cursor %s at column %u, row %u",
              shows ? "shows" : "is hidden", place.x, place.y);
}
