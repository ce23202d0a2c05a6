// SPDX-License-Identifier: MIT
#include "check/check_pins.h"

#include "dut/ports.h"

#include <stdlib.h>
#include <string.h>

/* Takes the next port, and its slice's width or else 0. Returns NULL at the end. */
static char *next_port(const char **cursor, unsigned *slice) {
    const char *name = tv_probe_next_name(*cursor);
    const int length = (int)tv_path_length(name);
    const char *rest = name + length + strspn(name + length, " \t");
    *slice = 0;
    if (*rest == '[') {
        char *end = NULL;
        const unsigned long high = strtoul(rest + 1, &end, 10);
        end += strspn(end, " \t");
        *slice = *end == ':' ? (unsigned)(high - strtoul(end + 1, NULL, 10) + 1) : 1;
    }
    *cursor = rest + strcspn(rest, ",");
    return length ? tv_format("%.*s", length, name) : NULL;
}

void tv_pin_ports(const char *pin, tv_list *ports) {
    unsigned slice = 0;
    for (char *name = NULL; pin && (name = next_port(&pin, &slice)); free(name))
        tv_list_add_once(ports, name);
}

unsigned tv_pin_width(const char *pin, tv_dut *dut) {
    unsigned width = 0;
    unsigned slice = 0;
    for (char *name = NULL; pin && (name = next_port(&pin, &slice)); free(name)) {
        const tv_port *port = tv_dut_port(dut, name);
        width += slice || !port ? slice : tv_port_width(port);
    }
    return width;
}

char *tv_pin_name(const tv_port_info *port, unsigned bit) {
    return port->high == port->low
               ? tv_format("%s", port->name)
               : tv_format("%s[%lu]", port->name, tv_port_index(port, port->low + bit));
}
