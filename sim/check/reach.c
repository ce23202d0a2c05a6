// SPDX-License-Identifier: MIT
#include "check/reach.h"

#include "base/decode.h"
#include "base/file.h"
#include "base/memory.h"
#include "check/check_pins.h"
#include "dut/inner.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef enum { READ, DRIVEN, STEERED } use;

static void configure(tv_list *names, use how, const tv_ports *ports, tv_list *signals,
                      tv_buffer *text) {
    for (size_t i = 0; i < names->count; i++) {
        const char *name = names->items[i];
        if (strcmp(name, "none") == 0 || tv_ports_find(ports, name, &(tv_error){0}))
            continue;
        tv_list_add(signals, "%s", name);
        if (how == STEERED)
            tv_list_add(signals, "%s" TV_FORCING, name);
        tv_inner_configure(name, how != READ, text);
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

    tv_list steered = {0};
    for (size_t i = 0; i < request->signals.count; i++)
        if (!tv_list_has(&driven, request->signals.items[i]))
            tv_list_add(&steered, "%s", request->signals.items[i]);

    tv_copy file = {.name = "inner.vlt"};
    tv_buffer_printf(&file.contents, "`verilator_config\n");
    configure(&read, READ, ports, &design->signals, &file.contents);
    configure(&steered, STEERED, ports, &design->signals, &file.contents);
    configure(&driven, DRIVEN, ports, &design->signals, &file.contents);
    char *folder = design->signals.count ? tv_copies_write(&file, 1, error) : NULL;
    tv_buffer_free(&file.contents);
    if (!folder)
        return design->signals.count == 0;
    tv_list_add(&project->flags, "%s/%s", folder, file.name);
    free(folder);
    ports->count = ports->inner_count = 0;
    return tv_project_survey(project, design, ports, error);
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
