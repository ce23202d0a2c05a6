// SPDX-License-Identifier: MIT
// The caller runs the watcher's timeline, which is lent by the engine until the end.
#include "released/watcher.h"

bool tv_watcher_start(tv_watcher *watcher, const tv_plan *plan, const tv_screens *screens,
                      const char *library, tv_error *error) {
    *watcher = (tv_watcher){plan, screens, .engine = tv_start_video(plan, library, NULL, error)};
    if (!watcher->engine)
        return false;
    watcher->scoreboard = tv_scoreboard_add(watcher->engine, plan, screens);
    watcher->monitor = watcher->scoreboard->monitor;
    watcher->timeline = watcher->engine->timeline;
    return true;
}

void tv_watcher_finish(tv_watcher *watcher, tv_result *result) {
    tv_engine *engine = watcher->engine;
    const tv_scoreboard *scoreboard = watcher->scoreboard;
    tv_result verdict = {0};
    engine->timeline = watcher->timeline;
    tv_scoreboard_play_out(watcher->scoreboard);
    tv_engine_finish(engine);
    tv_engine_judge(engine, &verdict);
    result->timing = verdict.timing;
    result->frames = verdict.frames;
    result->clocks = verdict.clocks;
    result->pixels = verdict.pixels;
    for (size_t i = 0; i < verdict.faults.count; i++)
        tv_fault_keep(&result->faults, &verdict.faults.items[i]);

    watcher->timeline = engine->timeline;
    watcher->frames = scoreboard->frames;
    watcher->first_steady = scoreboard->first_steady;
    watcher->coming = scoreboard->coming;
    watcher->last = scoreboard->lit;
    watcher->wanted = scoreboard->wanted;
    watcher->seen = verdict.pixels / tv_picture_area(&scoreboard->lit);
    watcher->nearest.wrong_pixels = scoreboard->nearest.count;
    watcher->nearest.actual = scoreboard->nearest.actual;
    watcher->nearest.expected = scoreboard->nearest.expected;
}

void tv_watcher_free(tv_watcher *watcher) {
    tv_engine_close(watcher->engine);
}
