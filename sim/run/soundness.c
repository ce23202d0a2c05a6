// SPDX-License-Identifier: MIT
// Asks whether the design is sound hardware, and plays the scene again as a synthesiser reads it.
#include "base/memory.h"
#include "dut/remarks.h"
#include "engine/job.h"
#include "run/rig_parts.h"
#include "structure/structure.h"
#include "structure/synthesis.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    tv_rig_setup setup;
    tv_design design;
    bool has_replayed;
    tv_result replay;
    tv_rig *rig; // while it replays
} checker;

static tv_engine *start(void *context, const tv_trace *trace, tv_error *error) {
    (void)trace;
    checker *self = context;
    self->rig = tv_rig_create(&self->setup, error);
    return self->rig ? self->rig->engine : NULL;
}

static bool play(void *context, tv_engine *engine, tv_error *error) {
    (void)engine;
    return tv_rig_start(((checker *)context)->rig, error);
}

static void replay(checker *self) {
    tv_result *result = &self->replay;
    char *library = tv_synthesis_build(&self->design, self->setup.library, &result->warnings);
    self->has_replayed = true;
    self->setup.library = library;
    if (library)
        tv_engine_close(tv_job_run(&(tv_job){self, start, play}, result));
    if (result->status == TV_REFUSED)
        tv_warn(&result->warnings, "%s: not run " TV_AS_SYNTHESISED ": %s", self->design.top,
                result->error.message);
    free(library);
}

static bool has_failed(const checker *self, const tv_result *result) {
    tv_result *judged = tv_duplicate(result, sizeof *result);
    tv_policy policy = self->setup.plan->choices->policy;
    policy.strict = false;
    tv_policy_apply(&policy, judged);
    const bool failed = judged->faults.count > 0;
    free(judged);
    return failed;
}

static void judge(void *context, tv_result *result) {
    checker *self = context;
    if (result->frames == 0 || has_failed(self, result))
        return;
    if (!self->has_replayed)
        replay(self);
    const char *note = self->replay.warnings.lines;
    if (*note)
        tv_warn(&result->warnings, "%.*s", (int)strcspn(note, "\n"), note);
    for (size_t i = 0; i < self->replay.faults.count; i++) {
        const tv_fault *found = &self->replay.faults.items[i];
        if (tv_fault_has(&result->faults, found->kind) ||
            tv_fault_has(&result->doubts, found->kind))
            continue;
        tv_fault *fault =
            tv_fault_add(&result->faults, TV_FAULT_SYNTHESIS, found->clock,
                         "it simulates well, but fails " TV_AS_SYNTHESISED ": %s", found->message);
        memcpy(fault->place, found->place, sizeof fault->place);
        return;
    }
}

static void release(void *context) {
    tv_design_free(&((checker *)context)->design);
    free(context);
}

/* Our own cores all mention SYNTHESIS, and would be built and run twice for every user. */
static bool needs_replay(const tv_rig_setup *setup) {
    const tv_choices *choices = setup->plan->choices;
    tv_remarks remarks = {0};
    tv_remarks_read(setup->library, &remarks, &(tv_error){0});
    tv_remarks_free(&remarks);
    return remarks.mentions_pragma ||
           (remarks.mentions_macro && (choices->foreign || choices->policy.strict));
}

void tv_rig_check_soundness(const tv_rig *rig) {
    const tv_rig_setup *setup = &rig->setup;
    checker *self = tv_alloc(1, sizeof *self);
    self->setup =
        (tv_rig_setup){setup->plan, setup->variant, .library = setup->library, .as_on_fpga = true};
    const bool is_wanted = !setup->waveform && tv_plan_design(setup->plan, setup->variant,
                                                              &self->design, &(tv_error){0});
    self->design.contain = rig->engine->policy.contain;
    if (is_wanted)
        tv_structure_plug_in(&self->design, setup->library, rig->engine);
    tv_engine_add_checker(
        rig->engine, (tv_checker){self, .judge = is_wanted && needs_replay(setup) ? judge : NULL,
                                  .release = release});
}
