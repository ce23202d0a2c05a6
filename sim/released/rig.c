// SPDX-License-Identifier: MIT
// What only released programs call, of run/rig.h.
#include "run/rig_parts.h"

void tv_rig_judge_so_far(tv_rig *rig, tv_result *result) {
    tv_result verdict = {0};
    tv_engine_judge(rig->engine, &verdict);
    result->timing = verdict.timing;
    result->faults = verdict.faults;
}

void tv_rig_count(const tv_rig *rig, tv_result *result) {
    const tv_comparison *comparison = tv_rig_comparison(rig);
    result->frames += comparison->frames;
    result->pixels += comparison->pixels;
    result->clocks += rig->engine->clock;
    result->bus_clocks += rig->bus.busy_clocks;
    result->reads += rig->readback.reads;
    result->model_seconds += tv_dut_seconds(rig->timeline->dut);
    result->burst_clock = rig->stream.suspect.clock;
}

bool tv_rig_run(tv_rig *rig, tv_result *result) {
    if (!tv_rig_start(rig, &result->error))
        return false;
    tv_engine_finish(rig->engine);
    tv_rig_judge_so_far(rig, result);
    tv_rig_count(rig, result);
    return true;
}

bool tv_rig_go_on(tv_rig *rig) {
    tv_rig_run_to(rig, rig->timeline->clock + rig->frame_clocks);
    return !tv_engine_has_stopped(rig->engine);
}

const tv_comparison *tv_rig_comparison(const tv_rig *rig) {
    return tv_comparer_state(rig->comparer);
}

uint64_t tv_rig_first_lit(const tv_rig *rig) {
    return rig->first_lit;
}

uint64_t tv_rig_picoseconds(const tv_rig *rig, uint64_t clock) {
    const tv_timeline *timeline = rig->timeline;
    const uint64_t held_since = timeline->held_ps - timeline->held_before_marker_ps;
    return tv_timeline_rise_ps(timeline, clock) - held_since;
}

uint64_t tv_rig_period_ps(const tv_rig *rig) {
    return rig->timeline->period_ps;
}
