// SPDX-License-Identifier: MIT
// Opens and closes a design, and keeps its steps and its first error.
#include "api/sim.h"

#include "base/memory.h"
#include "base/version.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

const char *tvram_version(void) {
    return TV_VERSION;
}

locale_t tv_api_use_c_locale(void) {
    return uselocale(newlocale(LC_ALL_MASK, "C", NULL)); // glibc's is static, so is never freed
}

static void note_frame(void *context, const tv_frame *frame) {
    tv_api_run *run = context;
    run->line_clocks = frame->line_clocks;
    run->last_frame_clock = frame->clock;
    run->frames_counted += frame->clock >= run->count_from;
}

void tv_api_note_change(tv_api_run *run) {
    run->model.from_clock = tv_engine_now(run->engine) + TV_PIPELINE_CLOCKS;
    run->is_model_due = true;
}

bool tv_api_start(const tvram_sim *sim, tv_api_run *run, const tv_trace *trace, tv_error *error) {
    if (!sim->kind->start(sim->state, run, trace, error)) {
        tv_engine_close(run->engine);
        run->engine = NULL;
        return false;
    }
    tv_engine_add_checker(run->engine, (tv_checker){run, .on_frame = note_frame});
    return true;
}

static tvram_sim *open_kind(const tv_api_kind *kind, const char *what, const char *const *options,
                            tvram_error *error) {
    tvram_sim *sim = tv_alloc(1, sizeof *sim);
    tv_error *cause = &sim->result.error;
    sim->kind = kind;
    for (; options && *options; options++)
        tv_list_add(&sim->options, "%s", *options);
    const locale_t locale = tv_api_use_c_locale();
    if (!what || !*what)
        tv_fail(cause, "name the design to open");
    const bool opened = what && *what && tv_api_has_home(cause) && kind->open(sim, what, cause) &&
                        tv_api_start(sim, &sim->run, NULL, cause);
    uselocale(locale);
    if (error)
        snprintf(error->message, sizeof error->message, "%s", opened ? "" : cause->message);
    if (!opened) {
        tvram_close(sim);
        return NULL;
    }
    *cause = (tv_error){0};
    return sim;
}

tvram_sim *tvram_open(const char *path, const char *const *options, tvram_error *error) {
    return open_kind(&tv_api_design, path, options, error);
}

tvram_sim *tvram_open_core(const char *name, const char *const *options, tvram_error *error) {
    return open_kind(&tv_api_core, name, options, error);
}

void tvram_close(tvram_sim *sim) {
    if (!sim || (sim->is_asking_model && !tv_api_is_ready(sim)))
        return;
    tv_engine_close(sim->run.engine);
    if (sim->state)
        sim->kind->close(sim->state);
    for (size_t i = 0; i < sim->step_count; i++)
        tv_buffer_free(&sim->steps[i].bytes);
    free(sim->steps);
    tv_list_free(&sim->options);
    tv_list_free(&sim->ports);
    tv_list_free(&sim->inputs);
    tv_buffer_free(&sim->description);
    tv_buffer_free(&sim->replies);
    tv_buffer_free(&sim->screen);
    tv_faces_free(&sim->faces);
    tv_buffer_free(&sim->text);
    free(sim);
}

const char *tvram_describe(tvram_sim *sim) {
    return sim ? sim->description.data : "";
}

bool tv_api_refuse(tvram_sim *sim, const char *call, const char *format, ...) {
    if (sim->is_refused)
        return false;
    tv_error *error = &sim->result.error;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    sim->is_refused = true;
    return tv_fail_within(error, "%s: ", call);
}

bool tv_api_is_ready(tvram_sim *sim) {
    if (sim && sim->is_asking_model)
        return tv_api_refuse(sim, "tvram_check_against", "the model may not call the library");
    return sim && !sim->is_refused;
}

const char *tvram_error_message(tvram_sim *sim) {
    if (!sim)
        return "no design is open";
    return sim->is_refused ? sim->result.error.message : NULL;
}

bool tv_api_take_step(tvram_sim *sim, const char *call, tv_api_step *step) {
    if (!tv_api_is_ready(sim))
        return false;
    sim->is_run_out = false;
    tv_error error;
    const bool played = step->play(sim->kind, &sim->run, step, &error);
    sim->steps = tv_grow(sim->steps, &sim->step_capacity, sim->step_count + 1, sizeof *step);
    sim->steps[sim->step_count++] = *step;
    if (!played)
        return tv_api_refuse(sim, call, "%s", error.message);
    return !sim->is_refused && !tv_engine_has_stopped(sim->run.engine);
}

bool tv_api_parse(const tv_list *words, const tv_option *options, tv_list *operands,
                  tv_error *error) {
    if (tv_options_parse(words->items, words->count, options, operands, NULL, error))
        return true;
    for (const tv_option *option = options; option->name && error->cause != TV_ERROR_OTHER;
         option++)
        tv_append(error->message, sizeof error->message, "%s %s",
                  option == options ? "; the options are:" : "", option->name);
    return false;
}
