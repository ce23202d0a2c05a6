// SPDX-License-Identifier: MIT
#include "check/reach.h"

#include "base/memory.h"
#include "check/check_pins.h"
#include "dut/inner.h"

#include <stdlib.h>
#include <string.h>

static void configure(tv_list *names, bool are_driven, const tv_ports *ports, tv_list *signals,
                      tv_buffer *text) {
    for (size_t i = 0; i < names->count; i++) {
        const char *name = names->items[i];
        if (strcmp(name, "none") == 0 || tv_ports_find(ports, name, &(tv_error){0}))
            continue;
        tv_list_add(signals, "%s", name);
        tv_inner_configure(name, are_driven, text);
    }
    tv_list_free(names);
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

    tv_copy file = {.name = "inner.vlt"};
    tv_buffer_printf(&file.contents, "`verilator_config\n");
    configure(&read, false, ports, &design->signals, &file.contents);
    configure(&driven, true, ports, &design->signals, &file.contents);
    char *folder = design->signals.count ? tv_copies_write(&file, 1, error) : NULL;
    tv_buffer_free(&file.contents);
    if (!folder)
        return design->signals.count == 0;
    tv_list_add(&project->flags, "%s/%s", folder, file.name);
    free(folder);
    ports->count = ports->inner_count = 0;
    return tv_project_survey(project, design, ports, error);
}
