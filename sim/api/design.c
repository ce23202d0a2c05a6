// SPDX-License-Identifier: MIT
// Someone's design, on the engine that `tvram check` sets up.
#include "api/sim.h"

#include "base/file.h"
#include "base/memory.h"
#include "check/check.h"
#include "view/png.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { FIRST_STRIDE = 256, PATIENCE_FRAMES = 4 };

typedef struct {
    tv_subject_request request;
    tv_check_setup setup;
    tv_subject *subject;
    tv_mode mode;
    tv_picture expected;
    const char *bus;
    double bus_mhz;
    bool is_verbose;
} design;

static bool read_options(const tv_list *words, design *design, tv_error *error) {
    tv_subject_request *request = &design->request;
    tv_probe *probe = &request->probe;
    tv_check_setup *setup = &design->setup;
    struct {
        const char *mode, *mhz, *bus_mhz, *frames, *seed;
    } given = {0};
    const tv_api_option options[] = {
        {"--top", .text = &request->top},
        {"--clock", .text = &request->clock},
        {"--clock-mhz", .text = &given.mhz},
        {"--reset", .text = &request->reset},
        {"--hsync", .text = &probe->hsync},
        {"--vsync", .text = &probe->vsync},
        {"--de", .text = &probe->enable},
        {"--de-blanks", .flag = &setup->enable_blanks},
        {"--red", .text = &probe->red},
        {"--green", .text = &probe->green},
        {"--blue", .text = &probe->blue},
        {"--tie", .list = &request->ties},
        {"-I", .list = &request->include_folders},
        {"-D", .list = &request->defines},
        {"-G", .list = &request->parameters},
        {"--mode", .text = &given.mode},
        {"--expect", .text = &setup->expected_name},
        {"--frames", .text = &given.frames},
        {"--still", .flag = &setup->still},
        {"--seed", .text = &given.seed},
        {"--bus", .text = &design->bus},
        {"--bus-mhz", .text = &given.bus_mhz},
        {"--verbose", .flag = &design->is_verbose},
        {0},
    };
    return tv_api_parse(words, options, &request->files, error) &&
           tv_api_parse_mode(given.mode, &design->mode, &setup->mode, error) &&
           tv_api_parse_mhz("--clock-mhz", given.mhz, &setup->clock_mhz, error) &&
           tv_api_parse_mhz("--bus-mhz", given.bus_mhz, &design->bus_mhz, error) &&
           tv_api_parse_number("--frames", given.frames, 1, 10000000, &setup->frames, error) &&
           tv_api_parse_number("--seed", given.seed, 0, UINT32_MAX, &request->seed, error);
}

static bool read_expected(design *design, tv_list *inputs, tv_error *error) {
    tv_check_setup *setup = &design->setup;
    if (!setup->expected_name)
        return !setup->still || tv_fail(error, "--still needs a picture: give --expect PNG");
    tv_list_add(inputs, "%s", setup->expected_name);
    setup->expected = &design->expected;
    setup->still = setup->still || setup->frames == 0;
    return tv_png_read(setup->expected_name, &design->expected, error);
}

/* A folder stands for the Verilog files in it. */
static bool list_sources(tv_list *paths, tv_error *error) {
    tv_list files = {0};
    bool listed = true;
    for (size_t i = 0; listed && i < paths->count; i++) {
        const char *path = paths->items[i];
        const size_t before = files.count;
        struct stat status;
        if (stat(path, &status) != 0 || !S_ISDIR(status.st_mode))
            tv_list_add(&files, "%s", path);
        else
            listed = tv_folder_list(path, ".v", &files, error) &&
                     tv_folder_list(path, ".sv", &files, error) &&
                     (files.count > before || tv_fail(error, "%s: has no .v or .sv file", path));
    }
    tv_list_free(paths);
    *paths = files;
    return listed;
}

static bool open_design(tvram_sim *sim, const char *path, tv_error *error) {
    design *design = sim->state = tv_alloc(1, sizeof *design);
    tv_list_add(&design->request.files, "%s", path);
    design->request.in_process = true;
    if (!read_options(&sim->options, design, error) ||
        !list_sources(&design->request.files, error) || !read_expected(design, &sim->inputs, error))
        return false;
    design->request.is_muted = !design->is_verbose;
    design->setup.subject = design->subject =
        tv_subject_discover(&design->request, &sim->inputs, &sim->result.warnings, error);
    if (!design->subject)
        return false;
    const tv_design *found = tv_subject_design(design->subject);
    tv_append(sim->result.name, sizeof sim->result.name, "%.200s", found->top);
    for (char *slash = NULL; (slash = strchr(sim->result.name, '/'));)
        *slash = '_'; // it names files
    tv_subject_describe(design->subject, &sim->description);
    return true;
}

static void close_design(void *state) {
    design *design = state;
    tv_subject_request *request = &design->request;
    tv_subject_free(design->subject);
    tv_list *lists[] = {&request->files, &request->include_folders, &request->defines,
                        &request->parameters, &request->ties};
    for (size_t i = 0; i < TV_COUNT(lists); i++)
        tv_list_free(lists[i]);
    free(design->expected.pixels);
    free(design);
}

static bool start(void *state, tv_api_run *run, const tv_trace *trace, tv_error *error) {
    design *design = state;
    design->setup.model = &run->model; // read only as the job starts
    const tv_job job = tv_check_job(&design->setup);
    run->engine = job.start(job.context, trace, error);
    if (!run->engine)
        return false;
    tv_timeline_settle(&run->engine->timeline);
    if (!design->bus)
        return true;
    const tv_bus *bus = run->own =
        tv_api_attach_bus(run->engine, design->bus, design->bus_mhz, error);
    run->driver = bus ? bus->driver : NULL;
    tv_api_note_change(run);
    return bus != NULL;
}

static void set(tv_api_run *run, const tv_port *port, uint64_t value) {
    tv_port_set(port, value);
    tv_timeline_settle(&run->engine->timeline);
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

const tv_api_kind tv_api_design = {open_design, close_design, start,   set,
                                   wait,        show,         run_out, .transfer = transfer};
