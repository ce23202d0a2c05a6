// SPDX-License-Identifier: MIT
// Someone's design, on the engine that `tvram check` sets up.
#include "api/sim.h"

#include "base/memory.h"
#include "check/session.h"

#include <stdlib.h>

enum { FIRST_STRIDE = 256, PATIENCE_FRAMES = 4 };

typedef struct {
    tv_check_session check;
    const char *bus;
    double bus_mhz;
    bool is_verbose;
} design;

static bool read_options(const tv_list *words, design *design, tv_error *error) {
    tv_option *options = tv_check_options(
        &design->check, (tv_option[]){{"--bus", "NAME", .text = &design->bus},
                                      {"--bus-mhz", "F", .mhz = &design->bus_mhz},
                                      {"--signal", "PATH", .list = &design->check.request.signals},
                                      {"--verbose", .flag = &design->is_verbose},
                                      {0}});
    const bool is_read = tv_api_parse(words, options, &design->check.request.files, error);
    free(options);
    return is_read && tv_check_settle(&design->check, error);
}

static bool open_design(tvram_sim *sim, const char *path, tv_error *error) {
    design *design = sim->state = tv_alloc(1, sizeof *design);
    tv_subject_request *request = &design->check.request;
    tv_list_add(&request->files, "%s", path);
    if (!read_options(&sim->options, design, error))
        return false;
    tv_list_extend(&request->driven_signals, &request->signals);
    request->in_process = request->is_driven = true;
    request->is_muted = !design->is_verbose;
    if (!tv_check_discover(&design->check, &sim->inputs, &sim->result, error))
        return false;
    tv_subject_describe(design->check.subject, &sim->description);
    return true;
}

static void close_design(void *state) {
    tv_check_session_free(&((design *)state)->check);
    free(state);
}

static bool start(void *state, tv_api_run *run, const tv_trace *trace, tv_error *error) {
    design *design = state;
    design->check.setup.model = &run->model; // read only as the job starts
    const tv_job job = tv_check_job(&design->check.setup);
    run->engine = job.start(job.context, trace, error);
    if (!run->engine)
        return false;
    run->script = tv_script_attach(&design->check.setup, run->engine);
    if (!design->bus)
        return true;
    const tv_bus *bus = run->own =
        tv_api_attach_bus(run->engine, design->bus, design->bus_mhz, error);
    run->driver = bus ? bus->driver : NULL;
    tv_api_note_change(run);
    return bus != NULL;
}

static void set(tv_api_run *run, const tv_port *port, uint64_t value) {
    tv_script_set(run->script, &(tv_pins){port, .width = tv_port_width(port)}, value);
}

static void wait(tv_api_run *run, uint64_t clocks) {
    tv_engine_run_to(run->engine, tv_engine_now(run->engine) + clocks);
}

/* A line at a time, to stop in the blank. It gives up once the timing can be judged and a frame is
 * long overdue. */
static void show(tv_api_run *run, unsigned frames) {
    tv_engine *engine = run->engine;
    while (run->frames_counted < frames && !tv_engine_has_stopped(engine)) {
        const uint64_t since = TV_MAX(run->count_from, run->last_frame_clock);
        const uint64_t patience = PATIENCE_FRAMES * TV_MODE_MAX_TOTAL * run->line_clocks;
        if (tv_engine_now(engine) > since + patience && !tv_engine_wants_more(engine))
            return;
        wait(run, run->line_clocks ? run->line_clocks : FIRST_STRIDE);
    }
}

static void run_out(tv_api_run *run) {
    tv_engine_run_out(run->engine);
}

static bool transfer(tv_api_run *run, tv_word word, uint32_t *data, tv_error *error) {
    return tv_engine_has_stopped(run->engine) || tv_api_transfer(run->own, word, data, error);
}

static tv_faces faces(void *state, const tv_api_run *run) {
    return tv_check_faces(&((design *)state)->check.setup, run->engine);
}

const tv_api_kind tv_api_design = {open_design,   close_design, start,   set,
                                   wait,          show,         run_out, .transfer = transfer,
                                   .faces = faces};
