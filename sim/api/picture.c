// SPDX-License-Identifier: MIT
// The last frame, and the test's own golden model.
#include "api/sim.h"

#include "base/memory.h"

static uint32_t ask(void *context, int x, int y) {
    tvram_sim *sim = context;
    sim->run.is_model_due = false;
    sim->is_asking_model = true;
    const uint32_t colour = sim->model(sim->model_context, x, y);
    sim->is_asking_model = false;
    return colour;
}

bool tvram_check_against(tvram_sim *sim, tvram_model *model, void *context) {
    if (!tv_api_is_ready(sim))
        return false;
    tv_api_run *run = &sim->run;
    sim->model = model;
    sim->model_context = context;
    sim->is_run_out = false;
    run->is_model_due = true;
    run->model =
        (tv_model){model ? ask : NULL, sim, TV_MAX(run->model.from_clock, tvram_clocks(sim))};
    return true;
}

/* NULL if there is none. */
static const tv_picture *last_frame(tvram_sim *sim) {
    return tv_api_is_ready(sim) && sim->run.line_clocks ? &sim->run.engine->picture : NULL;
}

const tv_picture *tv_api_last_frame(tvram_sim *sim, const char *call) {
    const tv_picture *picture = last_frame(sim);
    if (sim && !picture)
        tv_api_refuse(sim, call, "no whole frame has come: run one first");
    return picture;
}

unsigned tvram_width(tvram_sim *sim) {
    return last_frame(sim) ? last_frame(sim)->width : 0;
}

unsigned tvram_height(tvram_sim *sim) {
    return last_frame(sim) ? last_frame(sim)->height : 0;
}

uint32_t tvram_pixel(tvram_sim *sim, int x, int y) {
    const tv_picture *picture = tv_api_last_frame(sim, __func__);
    if (!picture)
        return 0;
    if ((unsigned)x >= picture->width || (unsigned)y >= picture->height)
        return tv_api_refuse(sim, __func__, "(%d, %d) is outside the picture, which is %ux%u", x, y,
                             picture->width, picture->height);
    return tv_picture_line(picture, (unsigned)y)[x] & TV_PIN_RGB;
}
