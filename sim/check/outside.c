// SPDX-License-Identifier: MIT
// What is not simulated answers with zeros. A twin of the design gets ones; does its video differ?
#include "check/outside.h"

#include "base/file.h"
#include "base/hash.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/pool.h"
#include "check/bench.h"
#include "mend/mends.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CLOCKS = 8 << 20, STRIDE = 509, VSYNC_EDGES = 8, MOST_WATCHED = 32, BUSY_MOVES = 4 };

typedef struct {
    const tv_subject *subject;
    const tv_subject_request *request;
    tv_project *project;
    tv_list raised;  // inputs that the twin gets as ones
    tv_list watched; // outputs to a memory
} inquiry;

/* Plain data, so it can cross a fork. */
typedef struct {
    const inquiry *job;
    const char *library;
    bool is_twin, ran, is_lit;
    tv_hash video;
    tv_sample last;
    unsigned vsync_edges, moves;
} viewing;

static void take_samples(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    (void)clock;
    viewing *seen = context;
    const bool has_enable = *tv_subject_pinout(seen->job->subject)->enable;
    for (size_t i = 0; i < count && seen->vsync_edges < VSYNC_EDGES; i++) {
        const bool is_blank = has_enable && !(samples[i] & TV_PIN_ENABLE);
        seen->video = (seen->video ^ samples[i]) * 0x9E3779B97F4A7C15U + (seen->video >> 32);
        seen->is_lit |= !is_blank && (samples[i] & TV_PIN_RGB);
        seen->vsync_edges += ((samples[i] ^ seen->last) & TV_PIN_VSYNC) != 0;
        seen->last = samples[i];
    }
}

static void watch(void *state) {
    viewing *seen = state;
    const inquiry *job = seen->job;
    tv_engine *engine = tv_subject_twin(job->subject, seen->library, &(tv_error){0});
    if (!engine)
        return;
    tv_dut *dut = engine->timeline.dut;
    for (size_t i = 0; seen->is_twin && i < job->raised.count; i++) {
        const tv_port *port = tv_dut_port(dut, job->raised.items[i]);
        tv_port_set(port, UINT64_MAX >> (64 - tv_port_width(port)));
    }
    tv_timeline_settle(&engine->timeline);
    tv_engine_add_checker(engine, (tv_checker){seen, .on_samples = take_samples});
    uint64_t levels[MOST_WATCHED] = {0};
    for (uint64_t clock = STRIDE;
         clock < MOST_CLOCKS && seen->vsync_edges < VSYNC_EDGES && !tv_engine_has_stopped(engine);
         clock += STRIDE) {
        tv_engine_run_to(engine, clock);
        bool moved = false;
        for (size_t i = 0; i < job->watched.count && i < MOST_WATCHED; i++) {
            const uint64_t level = tv_port_get(tv_dut_port(dut, job->watched.items[i]));
            moved |= level != levels[i];
            levels[i] = level;
        }
        seen->moves += moved;
    }
    tv_engine_close(engine);
    seen->ran = true;
}

/* The design itself, or with a draft of one of its files, its twin. */
static viewing view(const inquiry *job, const tv_source_file *file, const tv_draft *draft) {
    viewing seen = {job, .is_twin = file != NULL};
    tv_error ignored; // the caller warns that it cannot tell
    tv_design design = *tv_subject_design(job->subject);
    const tv_list *sources = &tv_subject_design(job->subject)->sources;
    tv_source_file twin = {.path = file ? file->path : NULL};
    if (file && draft->is_edited) {
        tv_draft_write(draft, &twin.mended);
        tv_project_stand_in(job->project, &twin, tv_path_name(twin.path), &ignored);
    }
    design.contain = job->request->policy.contain;
    design.sources = (tv_list){0};
    bool is_ready = !twin.mended.data;
    for (size_t i = 0; i < sources->count; i++) {
        const bool is_it =
            file && twin.stand_in &&
            strcmp(sources->items[i], file->stand_in ? file->stand_in : file->path) == 0;
        tv_list_add(&design.sources, "%s", is_it ? twin.stand_in : sources->items[i]);
        is_ready |= is_it;
    }
    char *cache = tv_cache_path();
    char *library = NULL;
    if (is_ready && tv_design_build(&design, cache, &library, &ignored)) {
        seen.library = library;
        if (job->request->in_process)
            watch(&seen);
        else
            tv_pool_isolate(watch, &seen, sizeof seen);
    }
    free(library);
    free(cache);
    free(twin.stand_in);
    tv_buffer_free(&twin.mended);
    tv_list_free(&design.sources);
    return seen;
}

static bool names_any(const char *name, const char *const *words) {
    char *lower = tv_format("%s", name);
    for (char *at = lower; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    for (char *at = lower; (at = strstr(at, "addr"));)
        memset(at, '_', strlen("addr"));
    while (*words && !strstr(lower, *words))
        words++;
    free(lower);
    return *words != NULL;
}

static const char *const chips[] = {"dram", "sram", "ddr", "hyper", "hram", "sdr_", NULL};
static const char *const memories[] = {"ram", "mem", "ddr", "hyper", "hr_", "sdr_", NULL};

static bool is_tied(const tv_subject_request *request, const char *name) {
    for (size_t i = 0; i < request->ties.count; i++)
        if (strncmp(request->ties.items[i], name, strlen(name)) == 0 &&
            strchr("=[", request->ties.items[i][strlen(name)]))
            return true;
    return false;
}

/* Where the module first reads a port or hands it on, or NULL. */
static const tv_token *find_reading(const tv_token *module, const char *port, bool *is_inout) {
    const tv_token *direction = NULL;
    const tv_token *found = NULL;
    bool in_header = true;
    for (const tv_token *at = module; at->length && !tv_token_is(at, "endmodule"); at++) {
        if (tv_token_is(at, "input output inout ;"))
            direction = *at->at == ';' ? NULL : at;
        in_header &= *at->at != ';';
        if (!tv_token_is(at, port))
            continue;
        if (direction)
            *is_inout = tv_token_is(direction, "inout");
        else if (!found && !in_header && !tv_token_is(at - 1, "assign wire ]"))
            found = at;
    }
    return found;
}

static bool judge_memory(const inquiry *job, const tv_source_file *file, const tv_draft *draft,
                         const tv_token *pin, tv_error *error) {
    const tv_pinout *pinout = tv_subject_pinout(job->subject);
    const viewing zeros = view(job, NULL, NULL);
    const char *symptom = NULL;
    if (zeros.moves >= BUSY_MOVES && !pinout->runs)
        symptom = "it drives that memory, and its syncs never start";
    else if (zeros.moves >= BUSY_MOVES && !zeros.is_lit && tv_pinout_has_colour(pinout))
        symptom = "it drives that memory, and its picture stays black";
    const viewing ones = symptom || !zeros.ran ? zeros : view(job, file, draft);
    if (ones.ran && ones.video != zeros.video)
        symptom = "its video changes with what that memory returns";
    if (!ones.ran)
        tv_warn(job->project->warnings, "%s:%u: cannot tell whether the picture depends on %.*s",
                file->path, pin->line, (int)pin->length, pin->at);
    return !symptom ||
           tv_fail(error,
                   "%s:%u: %s needs the external memory on %.*s, which is not simulated: %s\n"
                   "Give a stand-in top that joins it to a model of the memory, or pick a module "
                   "that does not need it with --top.",
                   file->path, pin->line, job->project->top, (int)pin->length, pin->at, symptom);
}

static bool try_memory(inquiry *job, tv_source_file *file, tv_draft *draft, tv_error *error) {
    const tv_ports *ports = tv_subject_pinout(job->subject)->ports;
    tv_token *module = tv_draft_module(draft, job->project->top);
    const tv_token *pin = NULL;
    unsigned widest = 0;
    for (const tv_port_info *port = ports->items; module && port < ports->items + ports->count;
         port++) {
        if (!names_any(port->name, memories))
            continue;
        bool is_inout = false;
        const tv_token *reading = find_reading(module, port->name, &is_inout);
        const bool is_data = port->is_input && port->high > port->low &&
                             names_any(port->name, chips) && !is_tied(job->request, port->name);
        if (!port->is_input && !is_inout && !names_any(port->name, (const char *[]){"clk", NULL}))
            tv_list_add(&job->watched, "%s", port->name);
        if (!reading || !(is_data || is_inout))
            continue;
        pin = tv_port_info_width(port) > widest ? reading : pin;
        widest = TV_MAX(widest, tv_port_info_width(port));
        char *pull = tv_format(" pullup (%s);", port->name);
        if (is_inout)
            tv_draft_append(draft, tv_token_seek(module, "endmodule") - 1, pull);
        else
            tv_list_add(&job->raised, "%s", port->name);
        free(pull);
    }
    return !pin || judge_memory(job, file, draft, pin, error);
}

static void raise_outputs(tv_draft *draft, tv_token *module) {
    tv_token *end = tv_token_seek(module, "endmodule");
    bool is_output = false;
    for (tv_token *at = module; at < end; at = *at->at == '[' ? tv_token_skip(at) : at + 1) {
        if (tv_token_is(at, "input output inout ;"))
            is_output = tv_token_is(at, "output");
        if (!is_output || !tv_token_is_name(at) || !tv_token_is(at + 1, ", ; )"))
            continue;
        char *driver = tv_format(" assign %.*s = -1;", (int)at->length, at->at);
        tv_draft_append(draft, end - 1, driver);
        free(driver);
    }
}

static bool try_box(const inquiry *job, tv_source_file *file, tv_draft *draft, const char *box,
                    tv_error *error) {
    tv_token *module = tv_draft_module(draft, box);
    if (!module)
        return true;
    raise_outputs(draft, module);
    const viewing zeros = view(job, NULL, NULL);
    const viewing ones = view(job, file, draft);
    if (!zeros.ran || !ones.ran || zeros.video == ones.video)
        return true;
    tv_fail(
        error,
        "%s: %s only declares its ports, and the video changes with its outputs\nName the file "
        "that has its logic, give a stand-in, or pick a module that does not need it with --top.",
        file->path, box);
    return tv_missing_locate(job->project, box, error);
}

bool tv_outside_is_harmless(const tv_subject *subject, const tv_subject_request *request,
                            tv_project *project, tv_error *error) {
    inquiry job = {subject, request, .project = project};
    tv_mender mender = {.project = project};
    tv_source_file *root = tv_project_definer(project, project->top);
    bool is_harmless = !root || try_memory(&job, root, tv_mender_draft(&mender, root), error);
    tv_mender_free(&mender);
    tv_list_free(&job.raised);
    tv_list_free(&job.watched);
    // One that leaves the design still is refused with the other causes of that.
    for (size_t i = 0; tv_subject_pinout(subject)->runs && i < project->files.all.count; i++) {
        tv_source_file *file = project->files.all.items[i];
        const tv_list *boxes = &file->outline.hollow;
        for (size_t j = 0; is_harmless && file->visited && !file->is_ours && j < boxes->count;
             j++) {
            mender = (tv_mender){.project = project};
            if (tv_index_find(&project->reviewed, boxes->items[j]).count &&
                tv_project_definer(project, boxes->items[j]) == file)
                is_harmless =
                    try_box(&job, file, tv_mender_draft(&mender, file), boxes->items[j], error);
            tv_mender_free(&mender);
        }
    }
    return is_harmless;
}
