// SPDX-License-Identifier: MIT
// The steps of the scene language, played from a test.
#include "api/sim.h"

#include <string.h>

static bool play(const tv_api_kind *kind, tv_api_run *run, tv_api_step *step, tv_error *error) {
    (void)kind;
    const char *text = step->bytes.data;
    const tv_steps steps = {"steps", text, .first_line = strchr(text, '\n') != NULL};
    const bool is_played = tv_script_play(run->script, &steps, error);
    tv_api_note_change(run);
    return is_played;
}

bool tvram_play(tvram_sim *sim, const char *steps) {
    if (!tv_api_is_ready(sim))
        return false;
    if (!steps || !sim->run.script)
        return tv_api_refuse(sim, __func__, "%s",
                             steps ? "a core takes no steps: use its bus" : "the steps are NULL");
    tv_api_step step = {.play = play};
    tv_buffer_printf(&step.bytes, "%s", steps);
    const locale_t locale = tv_api_use_c_locale();
    const bool is_played = tv_api_take_step(sim, __func__, &step);
    uselocale(locale);
    return is_played && !tv_script_has_failed(sim->run.script);
}
