// SPDX-License-Identifier: MIT
// Reads bitstreams, and the constraints for one.
#include "fuzz.h"

#include "fpga/job.h"

#include <stdlib.h>
#include <string.h>

void fuzz_bitstream(unsigned choices, fuzz_bytes file) {
    (void)choices;
    char *text = strndup(file.data, file.size);
    REQUIRE(text);
    tv_error error;
    if (tv_bitstream_is_ours(FUZZ_FILE, text, &error))
        fuzz_accepted++;
    else
        fuzz_check_refusal(&error);
    free(text);
}

void fuzz_pins(unsigned choices, fuzz_bytes file) {
    const tv_bitstream_request request = {.is_strict = fuzz_choose(&choices, 2)};
    tv_bitstream_result result = {0};
    tv_fpga_job job = {&request, .result = &result};
    tv_wire wire = {0};
    tv_list_add_words(&job.netlist.ports, "clk a[0]");
    for (size_t i = 0; i < job.netlist.ports.count; i++)
        tv_index_add(&job.netlist.wires_by_name, job.netlist.ports.items[i], &wire);
    tv_list paths = {0};
    tv_list_add(&paths, "%s", FUZZ_FILE);
    fuzz_serve(file);
    tv_error error;
    if (!tv_fpga_apply_sheets(&job, &paths, &error)) {
        fuzz_check_refusal(&error);
    } else if (!result.faults.count) {
        REQUIRE(*job.pins.items[0] && *job.pins.items[1]);
        fuzz_accepted++;
    }
    tv_list_free(&paths);
    tv_list_free(&result.faults);
    tv_list_free(&result.summary);
    tv_list_free(&job.pins);
    tv_buffer_free(&job.cst);
    tv_gates_free(&job.netlist);
}
