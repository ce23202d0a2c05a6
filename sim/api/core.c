// SPDX-License-Identifier: MIT
// One of our cores, on the rig that plays scenes. The test's calls take the place of a scene's
// steps.
#include "api/sim.h"

#include "base/memory.h"
#include "bus/master.h"
#include "read/fonts.h"
#include "run/rig_parts.h"
#include "scene/steps.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    tv_scene scene; // with settings only
    tv_choices choices;
    tv_mode mode;
    tv_plan plan;
    double bus_mhz;
} core;

typedef struct {
    tv_rig *rig;
    tv_stage stage;
    tv_player player;
    uint32_t bytes_read;
} core_run;

static bool read_parameters(const tv_list *parameters, tv_scene *scene, tv_error *error) {
    tv_buffer text = {0};
    tv_buffer_append(&text, "", 0);
    bool is_read = true;
    for (size_t i = 0; is_read && i < parameters->count; i++) {
        const char *word = parameters->items[i];
        const int length = (int)strcspn(word, "=");
        is_read = (word[length] && !strpbrk(word, "\r\n#")) ||
                  tv_fail(error, "-G takes NAME=N, not '%s'", word);
        tv_buffer_printf(&text, "param %.*s %s\n", length, word, word + length + is_read);
    }
    is_read = is_read && tv_scene_parse("-G", text.data, text.size, scene, error);
    tv_buffer_free(&text);
    return is_read;
}

static bool read_options(const tv_list *words, core *core, bool *is_verbose, tv_error *error) {
    tv_choices *choices = &core->choices;
    tv_font_options *font = &choices->font_options;
    const char *bus = NULL, *cell = NULL;
    tv_list parameters = {0};
    bool has_mode = false;
    const tv_option options[] = {
        {"--bus", "NAME", .text = &bus},
        {"--bus-mhz", "F", .mhz = &core->bus_mhz},
        {"--mode", "MODE", .flag = &has_mode, .parse = tv_mode_option, .to = &core->mode},
        {"--font", "FILE", .text = &choices->font},
        {"--cell", "WxH", .text = &cell},
        {"--glyphs", "128|256", .number = &font->glyph_count, 128, 256},
        {"--charset", "NAME", .text = &font->charset},
        {"--seed", "N", .number = &choices->seed.value, 0, UINT32_MAX, &choices->seed.given},
        {"-G", "NAME=N", .list = &parameters},
        TV_POLICY_OPTIONS(&choices->policy),
        {"--verbose", .flag = is_verbose},
        {0}};
    const bool is_read =
        tv_api_parse(words, options, NULL, error) &&
        read_parameters(&parameters, &core->scene, error) &&
        (!bus || tv_bus_find(bus, &choices->bus, error)) &&
        (!cell || tv_font_parse_cell(cell, &font->width, &font->height, error)) &&
        (font->glyph_count % 128 == 0 || tv_fail(error, "--glyphs takes 128 or 256"));
    choices->mode = has_mode ? &core->mode : NULL;
    tv_list_free(&parameters);
    return is_read;
}

static bool open_core(tvram_sim *sim, const char *name, tv_error *error) {
    core *core = sim->state = tv_alloc(1, sizeof *core);
    const tv_plan *plan = &core->plan;
    bool is_verbose = false; // our cores print nothing
    if (!tv_core_find(name, &core->choices.core, error) ||
        !read_options(&sim->options, core, &is_verbose, error) ||
        !tv_plan_make(&core->scene, &core->choices, &core->plan, &sim->result.warnings, error))
        return false;
    if (plan->variants == 0)
        return tv_fail(error, "%s needs %s, which this build of libtvram lacks", name,
                       plan->lacking);
    if (core->choices.font)
        tv_list_add(&sim->inputs, "%s", core->choices.font);
    tv_append(sim->result.name, sizeof sim->result.name, "%s", plan->core->name);
    tv_buffer_printf(&sim->description, "top      %s\nbus      %s\nmode     %s\n", plan->core->top,
                     plan->core->bus->name, plan->screen.mode.name);
    return true;
}

static void close_core(void *state) {
    tv_scene_free(&((core *)state)->scene);
    free(state);
}

static void perform(void *context, const tv_action *action) {
    core_run *own = context;
    tv_rig_perform(own->rig, action);
    if (action->kind == TV_DO_TRANSFER && !action->transfer.write)
        own->bytes_read |= (uint32_t)own->rig->bus.last_byte
                           << 8 * (action->transfer.address % TV_LANES);
}

static void perform_word(void *context, const tv_word *word) {
    tv_rig_send(((core_run *)context)->rig, word);
}

static void act(const tv_api_run *run, tv_action action) {
    tv_player_act(&((core_run *)run->own)->player, action);
}

static bool start(void *state, tv_api_run *run, const tv_trace *trace, tv_error *error) {
    const core *core = state;
    tv_rig *rig = tv_rig_build(&core->plan, 0, 0, trace, error);
    if (!rig)
        return false;
    run->engine = tv_rig_engine(rig);
    run->driver = rig->core->bus;
    core_run *own = run->own = tv_engine_own(run->engine, tv_alloc(1, sizeof *own), free);
    own->rig = rig;
    own->stage = (tv_stage){
        rig->core, &rig->screen, core->plan.seed,
        perform,   own,          .perform_word = run->driver->send ? perform_word : NULL};
    uint8_t *memory = tv_golden_create(rig->core->golden, &rig->screen);
    own->player = (tv_player){&core->scene, &own->stage, &rig->screen,
                              .memory = tv_engine_own(run->engine, memory, free)};
    tv_check_model(&(tv_check_setup){.mode = &rig->screen.mode,
                                     .model = &run->model,
                                     .probe = &rig->core->probe},
                   run->engine);
    if (core->bus_mhz > 0)
        tv_rig_set_bus_clock(rig, core->bus_mhz / rig->screen.mode.mhz, 0);
    return true;
}

static void set(tv_api_run *run, const tv_port *port, uint64_t value) {
    const tv_rig *rig = ((core_run *)run->own)->rig;
    if (port == rig->reset_pin) // the checks must know
        act(run, (tv_action){.kind = value == rig->core->reset_level ? TV_DO_ENTER_RESET
                                                                     : TV_DO_LEAVE_RESET});
    else
        tv_api_design.set(run, port, value);
}

static void wait(tv_api_run *run, uint64_t clocks) {
    act(run, (tv_action){TV_DO_WAIT, .count = clocks});
}

static void show(tv_api_run *run, unsigned frames) {
    tv_rig *rig = ((core_run *)run->own)->rig;
    wait(run, 0); // which ends a stream's burst
    rig->steady_from = TV_MAX(rig->steady_from, run->count_from);
    act(run, (tv_action){TV_DO_SHOW, .count = frames});
}

static void run_out(tv_api_run *run) {
    tv_rig *rig = ((core_run *)run->own)->rig;
    const uint64_t timed_by = rig->origin + 2 * rig->frame_clocks + rig->line_clocks;
    if (!rig->shown || tv_engine_now(run->engine) < timed_by)
        tv_rig_start(rig, &(tv_error){0}); // its scene has no step to fail
}

static bool transfer(tv_api_run *run, tv_word word, uint32_t *data, tv_error *error) {
    core_run *own = run->own;
    const tv_bus *bus = &own->rig->bus;
    if (!tv_api_address_fits(&word, bus->screen->address_bits, error))
        return false;
    if (!word.write) {
        const unsigned unwanted = TV_ALL_LANES & ~word.lanes;
        word = tv_player_stored_word(&own->player, word.address);
        word.unknown |= unwanted;
    }
    own->bytes_read = 0;
    tv_player_send(&own->player, word);
    wait(run, 0); // for the response, and for any command that this starts
    if (run->driver->protocol)
        *data = ((const tv_master *)bus->state)->last_read;
    else // the overlay's inputs hold what was driven
        *data = run->driver->transfer ? own->bytes_read : word.data;
    return true;
}

static void send(tv_api_run *run, const tv_buffer *bytes) {
    act(run, (tv_action){TV_DO_STREAM, .bytes = bytes});
}

static void receive(tv_api_run *run, tv_buffer *replies) {
    tv_rig_take_replies(((core_run *)run->own)->rig, replies);
}

static tv_faces faces(void *state, const tv_api_run *run) {
    (void)state;
    return tv_faces_of_core(((core_run *)run->own)->rig->screen.font);
}

const tv_api_kind tv_api_core = {open_core, close_core, start, set,     wait,          show,
                                 run_out,   transfer,   send,  receive, .faces = faces};
