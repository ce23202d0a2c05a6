// SPDX-License-Identifier: MIT
// Prints Yosys's netlist as `tvram bitstream` hands it to nextpnr, so that every path is timed.
#include "fpga/netlist.h"

#include <stdio.h>

int main(int argc, char **argv) {
    tv_error error = {0};
    tv_buffer netlist = {0};
    const bool printed = (argc == 2 || tv_fail(&error, "usage: prepare-netlist NETLIST.json")) &&
                         tv_gates_prepare(argv[1], &(tv_list){0}, &netlist, &error) &&
                         ((puts(netlist.data) != EOF && fflush(stdout) == 0) ||
                          tv_fail(&error, "%s: cannot write the copy", argv[1]));
    if (!printed)
        fprintf(stderr, "%s\n", error.message);
    tv_buffer_free(&netlist);
    return printed ? 0 : 2;
}
