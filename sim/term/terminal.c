// SPDX-License-Identifier: MIT
// The simulated terminal beside its reference: the scenes' rig, with no scene.
#include "term/terminal.h"

#include "base/memory.h"
#include "run/rig.h"

#include <stdlib.h>
#include <string.h>

struct tv_terminal {
    tv_scene scene;
    tv_choices choices;
    tv_plan plan;
    tv_rig *rig;
};

static void release(void *thing) {
    tv_scene_free(&((tv_terminal *)thing)->scene);
    free(thing);
}

tv_terminal *tv_terminal_start(const tv_terminal_setup *setup, const tv_trace *trace,
                               tv_error *error) {
    const char *settings = setup->verbatim ? "reference verbatim\n" : "\n";
    tv_terminal *terminal = tv_alloc(1, sizeof *terminal);
    terminal->choices = (tv_choices){&tv_core_terminal, .seed = {true, setup->seed}};
    if (!tv_scene_parse("terminal", settings, strlen(settings), &terminal->scene, error) ||
        !tv_plan_make(&terminal->scene, &terminal->choices, &terminal->plan, NULL, error) ||
        !(terminal->rig = tv_rig_build(&terminal->plan, 0, 0, trace, error))) {
        release(terminal);
        return NULL;
    }
    tv_engine_own(tv_terminal_engine(terminal), terminal, release);
    tv_rig_start(terminal->rig, error); // two frames, so that the timing can be judged from now on
    return terminal;
}

tv_engine *tv_terminal_engine(const tv_terminal *terminal) {
    return tv_rig_engine(terminal->rig);
}

void tv_terminal_write(tv_terminal *terminal, const void *bytes, size_t size, tv_buffer *replies) {
    const tv_buffer view = {(char *)bytes, size, size};
    tv_rig_perform(terminal->rig, &(tv_action){TV_DO_STREAM, .bytes = &view});
    tv_rig_take_replies(terminal->rig, replies);
}

const tv_picture *tv_terminal_show(tv_terminal *terminal) {
    tv_rig_perform(terminal->rig, &(tv_action){TV_DO_SHOW, .count = 1});
    return &tv_terminal_engine(terminal)->picture;
}
