// SPDX-License-Identifier: MIT
// Reads a netlist as Yosys writes it.
#include "fuzz.h"

#include "structure/netlist.h"

#include <stdlib.h>
#include <string.h>

void fuzz_netlist(unsigned choices, fuzz_bytes file) {
    (void)choices;
    char *text = strndup(file.data, file.size);
    REQUIRE(text);
    tv_netlist netlist = {0};
    tv_netlist_read(text, &netlist);
    for (size_t i = 0; i < netlist.nets.count; i++) {
        tv_net *net = netlist.nets.items[i];
        REQUIRE(tv_net_origin(&netlist, net) && tv_net_family(net));
        free(tv_net_signal(net));
    }
    fuzz_accepted += netlist.outputs.count > 0;
    tv_netlist_free(&netlist);
    free(text);
}
