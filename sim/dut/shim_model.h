// SPDX-License-Identifier: MIT
// Joins the two halves of the shim. Whatever need not know the design belongs in the runtime's.
#ifndef TV_DUT_SHIM_MODEL_H
#define TV_DUT_SHIM_MODEL_H

#include "shim.h"

// The shapes of Verilator's scheduler: that of 5.006, that of later versions, and that from 5.052
// on.
#define TV_BY_TRIGGERS 1
#define TV_BY_PHASES 2
#define TV_BY_REGIONS 3

#ifdef __cplusplus
class Vdut;
class Vdut___024root;
class VerilatedContext;
class VerilatedFstC;

struct tv_model {
    Vdut *top = nullptr;
    Vdut___024root *root = nullptr;
    bool started = false;
    bool unsettled = true;
    size_t done = 0; // cycles of the run under way
    tv_listener listener = {};
};

// In shim.cpp. Those that evaluate the design throw if it halts.
namespace design {
struct alias {
    const char *link, *path;
};
extern const alias aliases[]; // up to one with no link
extern const size_t port_count;
extern const bool has_coverage;

void create(tv_model *model, VerilatedContext *context, tv_port *ports);
void destroy(Vdut *top);
void finish(tv_model *model);
void evaluate(tv_model *model);
uint32_t sample(tv_model *model);
void clock_cycles(tv_model *model, uint32_t *samples, size_t count);
void toggle_clock(tv_model *model, uint32_t *samples, size_t count);
void move_clocks(tv_model *model, const uint8_t *moments, size_t count, uint32_t *samples,
                 bool both_edges);
void attach_trace(tv_model *model, VerilatedFstC *trace);
} // namespace design

// In shim_runtime.cpp: the entries of tv_shim, and a model's context for those that are not.
namespace runtime {
tv_model *open(const tv_host *host, int fill, int seed);
void close(tv_model *model);
const tv_port *ports(tv_model *model);
void settle(tv_model *model);
size_t run(tv_model *model, uint32_t *samples, size_t count);
size_t run_edges(tv_model *model, uint32_t *samples, size_t count);
size_t run_moments(tv_model *model, const uint8_t *moments, size_t count, uint32_t *samples,
                   bool both_edges);
const tv_halt *halted(const tv_model *model);
void listen(tv_model *model, tv_listener listener);
bool trace_open(tv_model *model, const char *path);
void trace_dump(tv_model *model, uint64_t picoseconds);
VerilatedContext *select(tv_model *model);
} // namespace runtime
#endif

#endif
