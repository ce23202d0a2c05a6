// SPDX-License-Identifier: MIT
// Has nextpnr place and route the cells, and Apicula pack them.
#include "fpga/job.h"

#include "base/memory.h"
#include "base/path.h"

#include <stdlib.h>
#include <string.h>

/* Pins that serve to configure the chip, unless the bitstream frees them. */
static const struct {
    const char *pins, *option;
} shared_pins[] = {
    {"54 55 56", "--sspi_as_gpio"},
    {"57 59 60 61 62", "--mspi_as_gpio"},
    {"9", "--reconfign_as_gpio"},
};

/* nextpnr times nothing on the fast clock of a serialiser. */
static bool is_only_serial(const tv_wire *clock) {
    for (size_t i = 0; i < clock->readers.count; i++) {
        const tv_gate *reader = clock->readers.items[i];
        if (tv_gate_wire(reader, "FCLK") != clock && tv_gate_wire(reader, "HCLKIN") != clock)
            return false;
    }
    return true;
}

static bool write_clocks(const tv_fpga_job *job, tv_error *error) {
    tv_buffer text = {0};
    tv_buffer_append(&text, "", 0);
    for (size_t i = 0; i < job->clock_count; i++) {
        if (is_only_serial(job->clocks[i].wire))
            continue;
        const tv_list *names = &job->clocks[i].wire->names;
        tv_buffer_printf(&text, "create_clock -period %.6f [get_nets {", 1000 / job->clocks[i].mhz);
        for (const char *at = names->count ? names->items[0] : ""; *at; at++)
            tv_buffer_printf(&text, "%s%c", strchr("\\}", *at) ? "\\" : "", *at);
        tv_buffer_printf(&text, "}]\n");
    }
    const bool written = tv_fpga_write(job, "clocks.sdc", &text, error);
    tv_buffer_free(&text);
    return written;
}

static bool write_netlist(const tv_fpga_job *job, tv_error *error) {
    char *path = tv_fpga_path(job, "netlist.json");
    tv_buffer copy = {0};
    const bool written = tv_gates_prepare(path, &job->idle_buffers, &copy, error) &&
                         tv_fpga_write(job, "prepared.json", &copy, error);
    tv_buffer_free(&copy);
    free(path);
    return written;
}

/* nextpnr adds cells of its own, and logs each kind's use as in "Info:  LUT4:  9000/  8640". */
static void add_excesses(tv_fpga_job *job, char *log) {
    while (log) {
        char *line = strsep(&log, "\n");
        strsep(&line, ":");
        const char *kind = strsep(&line, ":");
        const unsigned long used = line ? strtoul(line, &line, 10) : 0;
        const unsigned long available = used && *line == '/' ? strtoul(line + 1, NULL, 10) : 0;
        if (available && used > available)
            tv_list_add(&job->result->faults,
                        "too big for the chip: this needs %lu %s cells, and there are %lu", used,
                        kind + strspn(kind, " \t"), available);
    }
}

/* What one of these tools refuses is a design that the chip cannot hold. */
static bool run(tv_fpga_job *job, tv_fpga_step *step, tv_error *error) {
    const bool ran = tv_fpga_run(job, step, error) || step->has_failed;
    if (step->has_failed) {
        add_excesses(job, step->said.data);
        tv_list_add(&job->result->faults, "%s", error->message);
    }
    tv_fpga_step_free(step);
    return ran;
}

/* Timing is judged from the report, which nextpnr writes only if it is allowed to go on. */
bool tv_fpga_route(tv_fpga_job *job, tv_error *error) {
    if (!write_netlist(job, error) || !write_clocks(job, error) ||
        !tv_fpga_write(job, "pins.nextpnr", &job->cst, error))
        return false;
    tv_fpga_step step = {TV_NEXTPNR, "ROUTE", "report.json", .folder = "."};
    tv_list_add_words(&step.arguments,
                      "--json prepared.json --write routed.json --device GW1NR-LV9QN88PC6/I5 "
                      "--vopt family=GW1N-9C --vopt cst=pins.nextpnr --sdc clocks.sdc "
                      "--timing-allow-fail --report report.json --seed");
    tv_list_add(&step.arguments, "%u", job->request->seed);
    tv_list_add_words(&step.inputs, "prepared.json pins.nextpnr clocks.sdc");
    tv_list_add_words(&step.outputs, "report.json routed.json");
    return run(job, &step, error);
}

bool tv_fpga_pack(tv_fpga_job *job, tv_error *error) {
    tv_fpga_step step = {TV_PACKER, "PACK", .folder = "."};
    for (size_t i = 0; i < TV_COUNT(shared_pins); i++)
        for (size_t j = 0; j < job->pins.count; j++)
            if (tv_name_fits(job->pins.items[j], shared_pins[i].pins))
                tv_list_add_once(&step.arguments, shared_pins[i].option);
    tv_list_add_words(&step.arguments, "-d GW1N-9C -o packed routed.json");
    tv_list_add(&step.inputs, "routed.json");
    tv_list_add(&step.outputs, "packed");
    return run(job, &step, error);
}
