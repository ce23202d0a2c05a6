// SPDX-License-Identifier: MIT
// Plays steps again on the design as a synthesiser reads it, if that may be another design.
#include "check/bench.h"
#include "script/step.h"
#include "structure/synthesis.h"

#include <stdlib.h>

static void replay(tv_script *script, const tv_steps *steps, tv_engine *twin) {
    tv_check_signal(script->setup, twin);
    tv_script *again = tv_script_attach(script->setup, twin);
    tv_error error;
    if (!tv_script_play(again, steps, &error)) {
        tv_warn(&script->warnings, "not played " TV_AS_SYNTHESISED ": %s", error.message);
    } else if (again->has_failed) {
        const tv_fault *failure = &again->faults.items[again->faults.count - 1];
        tv_fault *fault =
            tv_fault_add(&script->faults, TV_FAULT_SYNTHESIS, failure->clock,
                         "the scene fails " TV_AS_SYNTHESISED ": %s", failure->message);
        tv_append(fault->place, sizeof fault->place, "%s", failure->place);
    }
}

void tv_script_play_as_synthesised(tv_script *script, const tv_steps *steps) {
    const tv_engine *engine = script->engine;
    if (!steps->text || !*steps->text || script->has_failed || engine->trace.path ||
        engine->on_progress || tv_engine_has_stopped(engine) ||
        !tv_synthesis_may_differ(engine->library))
        return;
    tv_design design = *tv_subject_design(script->subject);
    design.contain = engine->policy.contain;
    // The checker of soundness tells why, if there is no such build or it does not start.
    char *library = tv_synthesis_build(&design, engine->library, NULL);
    tv_engine *twin = library ? tv_subject_twin(script->subject, library, &(tv_error){0}) : NULL;
    if (twin)
        replay(script, steps, twin);
    tv_engine_close(twin);
    free(library);
}
