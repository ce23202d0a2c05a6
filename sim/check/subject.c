// SPDX-License-Identifier: MIT
#include "check/subject.h"

#include "base/home.h"
#include "base/memory.h"
#include "base/pool.h"
#include "check/behaviour.h"
#include "check/constrained.h"
#include "check/inouts.h"
#include "check/lanes.h"
#include "check/outside.h"
#include "check/reach.h"
#include "check/top.h"
#include "dut/inner.h"
#include "mend/survey.h"
#include "project/data_files.h"

#include <stdlib.h>
#include <string.h>

struct tv_subject {
    const tv_subject_request *request;
    tv_project project;
    tv_design design;
    tv_ports ports;
    tv_pinout pinout;
    tv_list expressions; // that the design's probe points to
    char *data_folder;
};

static bool read_project(tv_subject *subject, tv_error *error) {
    const tv_subject_request *request = subject->request;
    tv_project *project = &subject->project;
    project->top = request->top ? tv_format("%s", request->top) : NULL;
    if (!tv_project_open(project, &request->files, &request->include_folders, error))
        return false;
    tv_list_extend(&project->defines, &request->defines);
    return (project->top || tv_choose_top(project, error)) && tv_project_take_top(project, error);
}

static bool survey(tv_subject *subject, tv_error *error) {
    const tv_subject_request *request = subject->request;
    tv_list *flags = &subject->project.flags;
    tv_list_extend(&subject->design.parameters, &request->parameters);
    subject->design.contain = request->policy.contain;
    tv_list_add(flags, "-Wwarn-BLKANDNBLK"); // synthesis takes it
    tv_list_add(flags, "-Wno-ENUMVALUE");
    tv_list_add(flags, "-Wno-ASSIGNIN"); // an input pin on the inout port of a pad
    if (!request->seed) {                // as a synthesiser is likely to take an x
        tv_list_add(flags, "--x-assign");
        tv_list_add(flags, "0");
    }
    return tv_project_survey(&subject->project, &subject->design, &subject->ports, error);
}

/* A file may also be named by a flag: -G FONT='"font.hex"'. */
static void add_quoted(const tv_list *settings, tv_list *strings) {
    for (size_t i = 0; i < settings->count; i++) {
        const char *quote = strchr(settings->items[i], '"');
        if (quote)
            tv_list_add(strings, "%.*s", (int)strcspn(quote + 1, "\""), quote + 1);
    }
}

static bool find_data(tv_subject *subject, tv_warnings *warnings, tv_error *error) {
    free(subject->data_folder);
    return tv_data_files_search(&subject->project.tree, &subject->project.places,
                                &subject->project.strings, &subject->data_folder,
                                &subject->project.inputs, warnings, error);
}

/* Each that may run, so that what the trials learn of them does not call for another build. */
static void list_other_clocks(const tv_pinout *pinout, tv_list *names) {
    const tv_ports *ports = pinout->ports;
    tv_list_free(names);
    for (const tv_port_info *port = ports->items;
         port < ports->items + ports->count + ports->inner_count; port++)
        if (port->is_heeded && !tv_clock_is_timer(port) &&
            (tv_clock_find(&pinout->tree, port) || tv_inner_path_length(port->name, TV_TICK)))
            tv_list_add(names, "%s", port->name);
}

static void apply_pinout(tv_subject *subject) {
    subject->design.both_edges = *subject->pinout.lanes.positive || subject->pinout.comes_in_halves;
    list_other_clocks(&subject->pinout, &subject->design.other_clocks);
    subject->design.clock = subject->pinout.tree.main->name;
    tv_probe *probe = &subject->design.probe;
    *probe = tv_pinout_probe(&subject->pinout);
    const char **const pins[] = {&probe->hsync, &probe->vsync, &probe->enable,
                                 &probe->red,   &probe->green, &probe->blue};
    for (size_t i = 0; i < TV_COUNT(pins); i++) {
        if (!*pins[i])
            continue;
        tv_buffer text = {0};
        tv_probe_descend(*pins[i], &subject->ports, &text);
        tv_list_add(&subject->expressions, "%s", text.data);
        *pins[i] = subject->expressions.items[subject->expressions.count - 1];
        tv_buffer_free(&text);
    }
}

/* Returns the library, which the bench points to; or NULL. */
static char *build(const tv_subject *subject, double mhz, const tv_trace *trace, tv_bench *bench,
                   tv_error *error) {
    tv_design design = subject->design;
    design.trace = trace != NULL;
    design.contain = subject->request->policy.contain;
    char *cache = tv_cache_path();
    char *library = NULL;
    tv_design_build(&design, cache, &library, error);
    free(cache);
    *bench = (tv_bench){{library, subject->request->seed, design.clock, mhz, trace,
                         subject->request->policy,
                         subject->request->seed ? TV_FILL_RANDOM : TV_FILL_ZEROS},
                        .data_folder = subject->data_folder,
                        .is_quiet = subject->request->is_muted};
    return library;
}

typedef bool trial_step(const tv_bench *bench, tv_pinout *pinout, tv_error *error);

typedef struct {
    trial_step *step;
    tv_pinout pinout;
    tv_bench bench;
    bool done;
    tv_error error;
} trial_run;

static void perform(void *state) {
    trial_run *trial = state;
    trial->done = trial->step(&trial->bench, &trial->pinout, &trial->error);
}

/* A design that hangs here keeps its pinout. It will hang in the real run too, which reports it. */
static bool try_out(tv_subject *subject, trial_step *step, tv_error *error) {
    trial_run trial = {step, .pinout = subject->pinout};
    char *library = build(subject, tv_modes[0].mhz, NULL, &trial.bench, &trial.error);
    trial.bench.is_muted = true; // what it prints and does is for the real run
    trial.bench.mode = subject->request->mode;
    trial.bench.engine.fill = TV_FILL_ZEROS;
    tv_death death = {0};
    if (library && subject->request->in_process)
        perform(&trial);
    else if (library)
        death = tv_pool_isolate(perform, &trial, sizeof trial);
    if (death.is_shortage)
        trial.done = tv_death_explain(&death, &trial.error);
    const bool died = *death.how && !death.is_shortage;
    if (trial.done)
        subject->pinout = trial.pinout;
    else if (!died)
        *error = trial.error;
    apply_pinout(subject);
    free(library);
    return trial.done || died;
}

/* A name that the design puts together, as in {DIR, "/font.hex"}, shows only once it is missed. */
static bool learn_missed_file(tv_subject *subject, const tv_error *error) {
    tv_list *strings = &subject->project.strings;
    const bool is_new =
        error->cause == TV_ERROR_NO_DATA_FILE && !tv_list_has(strings, error->subject);
    if (is_new)
        tv_list_add(strings, "%s", error->subject);
    return is_new;
}

static bool make_run(tv_subject *subject, tv_warnings *warnings, tv_error *error) {
    add_quoted(&subject->request->parameters, &subject->project.strings);
    add_quoted(&subject->project.defines, &subject->project.strings);
    while (find_data(subject, warnings, error)) {
        if (try_out(subject, tv_behaviour_make_run, error))
            return true;
        if (!learn_missed_file(subject, error))
            break;
    }
    tv_data_file_blame(&subject->project.inputs, error);
    return false;
}

/* A design that stands still for want of what only a board would give it has no fault to report. */
static bool can_be_judged(const tv_subject *subject, tv_warnings *warnings, tv_error *error) {
    const tv_pinout *pinout = &subject->pinout;
    const tv_list *inert = &subject->project.inert;
    if (!tv_clock_check_ranges(&pinout->tree, error))
        return false;
    tv_clock_review(&pinout->tree, warnings);
    if (inert->count && !pinout->runs)
        return tv_fail(error,
                       "%s, and the design stands still\nFor a PLL, give a stand-in that passes "
                       "the clock through, or pick the module under it with --top.",
                       inert->items[0]);
    for (size_t i = 0; i < inert->count; i++)
        tv_warn(warnings, "%s", inert->items[i]);
    return true;
}

/* The top may be a bench with ports, or a board's, with its video serialised. */
static bool fail_to_wire(const tv_subject *subject, tv_error *error) {
    if (subject->project.top_has_parts && !subject->request->top &&
        error->cause == TV_ERROR_UNCLEAR_PINS)
        tv_append(error->message, sizeof error->message,
                  "\nIf the video pins are those of a module under it, pick that with --top.");
    return tv_fail_within(error, "%s: ", subject->project.top);
}

static void warn_of(const tv_subject *subject, const char *symptom, const char *advice,
                    tv_warnings *warnings) {
    tv_buffer low = {0};
    tv_buffer text = {0};
    tv_pinout_list_tied_low(&subject->pinout, &low);
    tv_buffer_printf(&text, "%s: %s", subject->design.top, symptom);
    if (low.size)
        tv_buffer_printf(&text,
                         "; if it needs an input that was tied low (%s), set that with --tie "
                         "PORT=VALUE",
                         low.data + 1);
    tv_warn(warnings, "%s; %s", text.data, advice);
    tv_buffer_free(&text);
    tv_buffer_free(&low);
}

/* TMDS goes first. If it is dead and there are parallel pins too, those are checked. */
static bool make_output_run(tv_subject *subject, tv_warnings *warnings, tv_error *error) {
    tv_pinout *pinout = &subject->pinout;
    const tv_pinout parallel = *pinout;
    if (!tv_lanes_guess(subject->request, pinout, error))
        return false;
    apply_pinout(subject);
    if (!make_run(subject, warnings, error))
        return false;
    if (!*pinout->lanes.positive || pinout->runs || subject->request->tmds || !*parallel.hsync)
        return true;
    const tv_pinout serial = *pinout;
    *pinout = parallel;
    apply_pinout(subject);
    if (!make_run(subject, warnings, error))
        return false;
    if (pinout->runs)
        tv_warn(warnings,
                "%s: the TMDS lanes carry no syncs, so the parallel pins are checked; "
                "--tmds '%s' overrules this",
                subject->design.top, serial.lanes.positive);
    else
        *pinout = serial;
    apply_pinout(subject);
    return true;
}

/* After the scene's own check, which knows the line of a misspelt name. */
static bool has_lines(const tv_subject *subject, tv_error *error) {
    const tv_list *lines = &subject->request->lines;
    bool found = true;
    for (size_t i = 0; found && i < lines->count; i++) {
        char *name = tv_format("%.*s", (int)tv_path_length(lines->items[i]), lines->items[i]);
        const tv_port_info *port = tv_ports_find(&subject->ports, name, error);
        found = port && (port->is_input || port->is_inout ||
                         port >= subject->ports.items + subject->ports.count ||
                         tv_fail(error, "%s is not an input", name));
        free(name);
        if (!found)
            tv_fail_within(error, "--pull-up %s: ", lines->items[i]);
    }
    return found;
}

static bool wire(tv_subject *subject, tv_warnings *warnings, tv_error *error) {
    // A reset that waits for a PLL's lock has no edge, and its clock may stand still until then.
    if (tv_ports_have_ticks(&subject->ports))
        tv_list_add(&subject->design.flags, "--x-initial-edge");
    const char *top = subject->project.top;
    const tv_source_file *root = tv_project_definer(&subject->project, top);
    tv_pinout *pinout = &subject->pinout;
    for (size_t i = 0; i < subject->ports.count; i++) {
        tv_port_info *port = &subject->ports.items[i];
        char *name = tv_format("%s.%s", top, port->name);
        port->ascends = root && tv_list_has(&root->outline.ascending, name);
        free(name);
    }
    const tv_subject_request *request = subject->request;
    pinout->ports = &subject->ports;
    if ((request->vet && !request->vet(request->context, subject, error)) ||
        !has_lines(subject, error))
        return false;
    if (!tv_pinout_guess(&subject->ports, subject->request, pinout, error))
        return fail_to_wire(subject, error);
    tv_pinout_constrain(&subject->project.constraints, pinout, warnings);
    if (!make_output_run(subject, warnings, error) ||
        !tv_outside_is_harmless(subject, subject->request, &subject->project, error) ||
        !can_be_judged(subject, warnings, error))
        return false;
    if (!tv_pinout_is_complete(pinout, error))
        return fail_to_wire(subject, error);
    pinout->enable_blanks |= request->enable_blanks;
    return (!*pinout->enable || try_out(subject, tv_behaviour_try_enable, error)) &&
           try_out(subject, tv_find_unset, error) &&
           (!subject->request->is_driven || try_out(subject, tv_find_pace, error));
}

tv_subject *tv_subject_discover(const tv_subject_request *request, tv_list *inputs,
                                tv_warnings *warnings, tv_error *error) {
    tv_subject *subject = tv_alloc(1, sizeof *subject);
    subject->request = request;
    subject->project.warnings = warnings;
    const bool found =
        read_project(subject, error) && survey(subject, error) &&
        tv_reach_inside(request, &subject->project, &subject->design, &subject->ports, error) &&
        tv_inouts_bind(&request->lines, &subject->ports, &subject->design, error) &&
        wire(subject, warnings, error);
    for (size_t i = 0; !found && !subject->ports.count && i < subject->project.cores.count; i++)
        tv_append(error->message, sizeof error->message,
                  "\n%s is in none of the design's files, so TextVRAM's own was taken; if yours is "
                  "another, name its file too.",
                  subject->project.cores.items[i]);
    tv_list_extend(inputs, &subject->project.inputs);
    tv_list_drop_repeats(inputs);
    if (found)
        return subject;
    tv_subject_free(subject);
    return NULL;
}

void tv_subject_free(tv_subject *subject) {
    if (!subject)
        return;
    tv_project_free(&subject->project);
    tv_design_free(&subject->design);
    tv_list_free(&subject->expressions);
    free(subject->ports.items);
    free(subject->data_folder);
    free(subject);
}

const tv_design *tv_subject_design(const tv_subject *subject) {
    return &subject->design;
}

const tv_pinout *tv_subject_pinout(const tv_subject *subject) {
    return &subject->pinout;
}

const char *tv_subject_reset(const tv_subject *subject) {
    for (size_t i = 0; i < subject->pinout.control_count; i++)
        if (subject->pinout.controls[i].role == TV_ROLE_RESET)
            return subject->pinout.controls[i].port->name;
    return NULL;
}

double tv_subject_clock_mhz(const tv_subject *subject) {
    return tv_pinout_clock_mhz(&subject->pinout);
}

void tv_subject_describe(const tv_subject *subject, tv_buffer *text) {
    if (subject->project.remarks.size)
        tv_buffer_printf(text, "%s", subject->project.remarks.data);
    for (size_t i = 0; i < subject->project.cores.count; i++)
        tv_buffer_printf(text, "core     %s\n", subject->project.cores.items[i]);
    tv_buffer_printf(text, "top      %s\n", subject->design.top);
    tv_pinout_describe(&subject->pinout, text);
}

void tv_subject_judge(const tv_subject *subject, tv_faults *faults) {
    if (subject->pinout.enable_is_inverted)
        tv_fault_add(faults, TV_FAULT_POLARITY, 0,
                     "the enable is low during the picture and high in blanking: invert it, or if "
                     "that is meant, give --de '%s'",
                     subject->pinout.enable);
}

void tv_subject_warn_of_black(const tv_subject *subject, tv_warnings *warnings) {
    if (tv_pinout_has_colour(&subject->pinout))
        warn_of(subject, "the picture is all black", "if it comes later, give --frames", warnings);
}

void tv_subject_warn_of_stillness(const tv_subject *subject, tv_warnings *warnings) {
    if (!subject->pinout.runs)
        warn_of(subject, "it did not start with any clock or reset that was tried",
                "if a counter holds it back for millions of clocks, shorten that with -G or -D",
                warnings);
}

tv_engine *tv_subject_engine(const tv_subject *subject, double mhz, const tv_trace *trace,
                             tv_error *error) {
    tv_bench bench;
    char *library = build(subject, mhz, trace, &bench, error);
    tv_engine *engine = library ? tv_bench_start(&bench, &subject->pinout, error) : NULL;
    free(library);
    return engine;
}

tv_engine *tv_subject_twin(const tv_subject *subject, const char *library, tv_error *error) {
    const double paced = subject->pinout.pace.mhz;
    const tv_bench bench = {{library, .clock = subject->design.clock,
                             .mhz = paced > 0 ? paced : tv_modes[0].mhz,
                             .policy = subject->request->policy, .fill = TV_FILL_ZEROS},
                            .data_folder = subject->data_folder,
                            .is_muted = true};
    return tv_bench_start(&bench, &subject->pinout, error);
}
