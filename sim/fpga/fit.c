// SPDX-License-Identifier: MIT
// Refuses a design that is too large, before nextpnr spends minutes on it.
#include "fpga/job.h"

#include "base/memory.h"

static bool is_logic(const tv_gate *gate) {
    return tv_name_fits(gate->type, "LUT[1-4] ALU");
}

static bool is_flip_flop(const tv_gate *gate) {
    return tv_name_fits(gate->type, "DFF*");
}

static bool is_lut_ram(const tv_gate *gate) {
    return tv_name_fits(gate->type, "RAM16*");
}

static bool is_pll(const tv_gate *gate) {
    return tv_name_fits(gate->type, "rPLL");
}

static const struct {
    const char *title;
    bool (*counts)(const tv_gate *gate);
    size_t available;
} resources[] = {
    {"LUTs and ALU cells", is_logic, 8640},
    {"flip-flops", is_flip_flop, 6480},
    {"block RAMs", tv_gate_is_block_ram, 26},
    {"LUT RAMs", is_lut_ram, 270},
    {"PLLs", is_pll, 2},
};

bool tv_fpga_check_fit(tv_fpga_job *job, tv_error *error) {
    (void)error;
    for (size_t i = 0; i < TV_COUNT(resources); i++) {
        size_t needed = 0;
        for (size_t j = 0; j < job->netlist.gates.count; j++)
            needed += resources[i].counts(job->netlist.gates.items[j]);
        if (needed > resources[i].available)
            tv_list_add(&job->result->faults,
                        "too big for the chip: this needs %zu %s, and there are %zu", needed,
                        resources[i].title, resources[i].available);
    }
    return true;
}
