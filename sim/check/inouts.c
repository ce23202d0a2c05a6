// SPDX-License-Identifier: MIT
#include "check/inouts.h"

#include "check/check_pins.h"
#include "dut/inner.h"
#include "hdl/copies.h"
#include "project/files.h"

#include <stdlib.h>

#define LINE "tvram_line_%s"

static const char line_module[] =
    "module tvram_line #(parameter WIDTH = 1) (inout wire [WIDTH-1:0] pins);\n"
    "    reg [WIDTH-1:0] tvram_level /*verilator public_flat_rw*/ = {WIDTH{1'b1}};\n"
    "    for (genvar i = 0; i < WIDTH; i++) begin : each\n"
    "        assign pins[i] = tvram_level[i] ? 1'bz : 1'b0;\n"
    "        pullup (pins[i]);\n"
    "    end\n"
    "endmodule\n";

bool tv_inouts_bind(const tv_list *pins, const tv_ports *ports, tv_design *design,
                    tv_error *error) {
    tv_list names = {0};
    for (size_t i = 0; i < pins->count; i++)
        tv_pin_ports(pins->items[i], &names);
    const size_t signals_before = design->signals.count;
    tv_copy file = {.name = "inouts.sv"};
    tv_buffer_printf(&file.contents, "`ifndef TVRAM_STRUCTURE\n%s", line_module);
    for (const tv_port_info *port = ports->items; port < ports->items + ports->count; port++) {
        if (!port->is_inout || !tv_list_has(&names, port->name))
            continue;
        tv_buffer_printf(&file.contents, "bind %s tvram_line #(%u) " LINE " (\\%s );\n",
                         design->top, tv_port_info_width(port), port->name, port->name);
        tv_list_add(&design->signals, LINE TV_LEVEL, port->name);
    }
    tv_buffer_printf(&file.contents, "`endif\n");
    const bool has_any = design->signals.count > signals_before;
    char *folder = has_any ? tv_copies_write(&file, 1, error) : NULL;
    const bool bound = folder || !has_any;
    if (folder)
        tv_list_add(&design->flags, "%s/%s", folder, file.name);
    free(folder);
    tv_buffer_free(&file.contents);
    tv_list_free(&names);
    return bound;
}

const tv_port *tv_inout_driver(tv_dut *dut, const char *port) {
    char *name = tv_format(LINE TV_LEVEL, port);
    const tv_port *driver = tv_dut_port(dut, name);
    free(name);
    return driver;
}
