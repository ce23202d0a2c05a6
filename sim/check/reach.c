// SPDX-License-Identifier: MIT
#include "check/reach.h"

#include "base/decode.h"
#include "base/file.h"
#include "base/memory.h"
#include "check/check_pins.h"
#include "dut/inner.h"
#include "hdl/copies.h"
#include "mend/steerable.h"
#include "mend/survey.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    tv_project *project;
    const tv_ports *ports;
    tv_list *signals;
    tv_list registers;
    tv_copy file;
} reach;

static bool is_inside(const reach *job, const char *name) {
    return strcmp(name, "none") != 0 && !tv_ports_find(job->ports, name, &(tv_error){0});
}

static bool configure(reach *job, const tv_list *names, bool are_driven, tv_error *error) {
    for (size_t i = 0; i < names->count; i++) {
        const char *name = names->items[i];
        tv_steerable signal = {0};
        if (!is_inside(job, name))
            continue;
        if (are_driven && !tv_make_steerable(job->project, name, &signal, error))
            return false;
        if (are_driven) // that optimiser would route logic round a forced signal
            tv_list_add_once(&job->project->flags, "-fno-dfg");
        if (signal.is_register)
            tv_list_add(&job->registers, "%s", name);
        tv_list_add_once(job->signals, name);
        tv_inner_configure(name, are_driven ? signal.module : NULL, &job->file.contents);
    }
    return true;
}

static bool survey_again(reach *job, tv_design *design, tv_ports *ports, tv_error *error) {
    char *folder = tv_copies_write(&job->file, 1, error);
    if (!folder)
        return false;
    tv_list_add(&job->project->flags, "%s/%s", folder, job->file.name);
    free(folder);
    ports->count = ports->inner_count = 0;
    const bool is_surveyed = tv_project_survey(job->project, design, ports, error);
    for (size_t i = ports->count; i < ports->count + ports->inner_count; i++)
        ports->items[i].is_register = tv_list_has(&job->registers, ports->items[i].name);
    return is_surveyed;
}

bool tv_reach_inside(const tv_subject_request *request, tv_project *project, tv_design *design,
                     tv_ports *ports, tv_error *error) {
    const tv_probe *probe = &request->probe;
    const char *const pins[] = {probe->hsync, probe->vsync, probe->enable, probe->red,
                                probe->green, probe->blue,  request->tmds, request->tmds_clock};
    tv_list read = {0};
    tv_list driven = {0};
    for (size_t i = 0; i < TV_COUNT(pins); i++)
        tv_pin_ports(pins[i], &read);
    tv_pin_ports(request->reset, &driven);
    for (size_t i = 0; i < request->clocks.count; i++)
        tv_pin_ports(request->clocks.items[i], &driven);
    for (size_t i = 0; i < request->ties.count; i++)
        tv_pin_ports(request->ties.items[i], &driven);

    reach job = {project, ports, &design->signals, .file.name = "inner.vlt"};
    tv_list_extend(&read, &request->signals);
    for (size_t i = 0; i < read.count; i++) // only what a flag drives is forced from the start
        if (is_inside(&job, read.items[i]) && !tv_list_has(&driven, read.items[i]))
            tv_list_add(&design->signals, "%s" TV_FORCING, read.items[i]);
    tv_list_extend(&driven, &request->driven_signals);

    tv_buffer_printf(&job.file.contents, "`verilator_config\n");
    const bool is_reached = configure(&job, &read, false, error) &&
                            configure(&job, &driven, true, error) &&
                            (!design->signals.count || survey_again(&job, design, ports, error));
    tv_buffer_free(&job.file.contents);
    tv_list_free(&job.registers);
    tv_list_free(&driven);
    tv_list_free(&read);
    return is_reached;
}

void tv_reach_list_names(const tv_design *design, tv_list *names) {
    for (size_t i = 0; i < design->sources.count; i++) {
        tv_buffer text = {0};
        tv_file_read(design->sources.items[i], TV_TEXT_LIMIT_MIB, &text, &(tv_error){0});
        for (size_t at = 0, end = 0; at < text.size; at = ++end) {
            while (isalnum((unsigned char)text.data[end]) || text.data[end] == '_')
                end++;
            if (end > at && !isdigit((unsigned char)text.data[at]))
                tv_list_add(names, "%.*s", (int)(end - at), text.data + at);
        }
        tv_buffer_free(&text);
    }
}
