// SPDX-License-Identifier: MIT
#include "run/replay.h"

#include "run/rig.h"

#include <stdlib.h>

typedef struct {
    const tv_replay *replay;
    tv_result verdict;
    unsigned shown;
    bool in_scene, wanted;
} showing;

static void show(showing *showing, const tv_picture *frame) {
    const tv_replay *replay = showing->replay;
    showing->shown++;
    showing->wanted = showing->wanted && replay->show(replay->context, frame, &showing->verdict);
}

static bool on_frame(void *context, const tv_picture *frame) {
    showing *showing = context;
    if (showing->in_scene)
        show(showing, frame);
    return showing->wanted;
}

/* The counts are of the trial and of the frames since its end. A failure stays as it was found. */
static bool check_frame(showing *showing, tv_rig *rig) {
    const tv_mode *mode = &showing->replay->trial->plan->screen.mode;
    tv_result *verdict = &showing->verdict;
    const tv_comparison *comparison = tv_rig_comparison(rig);
    const tv_comparison before = *comparison;
    const bool is_running = tv_rig_go_on(rig);
    if (verdict->status == TV_FAILED)
        return is_running;
    verdict->frames += comparison->frames - before.frames;
    verdict->pixels += comparison->pixels - before.pixels;
    verdict->clocks += (uint64_t)tv_axis_total(&mode->h) * tv_axis_total(&mode->v);
    tv_rig_judge_so_far(rig, verdict);
    verdict->status = verdict->faults.count > 0 ? TV_FAILED : TV_PASSED;
    return is_running;
}

static void run_on(showing *showing, tv_rig *rig) {
    const unsigned frames = showing->replay->frames;
    showing->in_scene = false;
    // By the clock, so that a design that gives no frames is shown too.
    for (bool is_running = true;
         is_running && showing->wanted && (!frames || showing->shown < frames);) {
        is_running = check_frame(showing, rig);
        show(showing, &tv_rig_comparison(rig)->last);
    }
}

bool tv_replay_run(const tv_replay *replay, tv_error *error) {
    const tv_trial *trial = replay->trial;
    showing showing = {replay, trial->result, .in_scene = true, .wanted = true};
    char *library = NULL;
    if (!tv_plan_build(trial->plan, trial->variant, false, &library, error))
        return false;
    const tv_rig_setup setup = {trial->plan, trial->variant, library, .on_frame = on_frame,
                                .context = &showing};
    tv_rig *rig = tv_rig_create(&setup, error);
    const bool played = rig && tv_rig_start(rig, error);
    if (played)
        run_on(&showing, rig);
    if (rig)
        tv_rig_free(rig);
    free(library);
    return played;
}
