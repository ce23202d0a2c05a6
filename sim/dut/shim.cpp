// SPDX-License-Identifier: MIT
// Wraps any verilated design in the C table of shim.h. This half is compiled for each design, so it
// uses no template of the standard library; the other is shim_runtime.cpp.
#include "shim_model.h"

#include <cstring>

#include "signed_compares.h"

// Written by compile.c: the model's hot code, so that it inlines here, and the TV_ macros.
#include "tv_design.h"

#include "shim_pins.h"
#include "shim_schedule.h"

#include "shim_clocks.h"

extern const tv_variable tv_variables[]; // in the cold code

#define TV_ALIAS(link, path) {link, path},
const design::alias design::aliases[] = {TV_ALIASES(TV_ALIAS){}};
#define TV_COUNT_PORT(...) +1
const size_t design::port_count = 0 TV_PORTS(TV_COUNT_PORT);
const bool design::has_coverage = VM_COVERAGE;

static uint8_t moment_of(const Vdut___024root *root, const void *port) {
#define TV_IF_IT_IS(member, bit) port == &root->member ? 1 << (bit):
    return TV_OTHER_CLOCKS(TV_IF_IT_IS) 0;
}

void design::create(tv_model *model, VerilatedContext *context, tv_port *ports) {
    model->top = new Vdut{context};
    Vdut___024root *root = model->root = model->top->rootp;
#define TV_ADD_PORT(name, member, width, is_input)                                                 \
    *ports++ = {name,     &root->member,     width,                                                \
                is_input, &model->unsettled, moment_of(root, &root->member)};                      \
    if (is_input)                                                                                  \
        root->member = 0;
    TV_PORTS(TV_ADD_PORT)
#define TV_CLEAR(member) std::memset(&model->top->member, 0, sizeof model->top->member);
    TV_WIDE_INPUTS(TV_CLEAR)
}

void design::destroy(Vdut *top) {
    delete top;
}

void design::finish(tv_model *model) {
    model->top->final();
}

void design::evaluate(tv_model *model) {
    model->unsettled = false;
#ifdef TV_SCHEDULER
    if (VL_LIKELY(model->started))
        return schedule::settle(model->root);
#endif
    model->started = true;
    model->top->eval();
#define TV_FORCE(member, width)                                                                    \
    if (!std::exchange(model->root->member, ~0ULL >> (64 - (width))))                              \
        model->top->eval();
    TV_FORCES(TV_FORCE) // only now, as power-on releases them
}

uint32_t design::sample(tv_model *model) {
    return pins::sample(model->root);
}

#if VM_TRACE
void design::attach_trace(tv_model *model, VerilatedFstC *trace) {
    model->top->trace(trace, 99);
}
#endif

namespace {

void *state(tv_model *model) {
    return model->root;
}

// The symbol table holds every module that was not inlined, and the root.
const void *whole_state(tv_model *model, size_t *size) {
    *size = sizeof *model->root->vlSymsp;
    return TV_IS_CLOSED ? model->root->vlSymsp : nullptr;
}

#if VM_TRACE
constexpr auto trace_open = runtime::trace_open;
#else
constexpr auto trace_open = nullptr;
#endif

#if VM_COVERAGE
void write_coverage(tv_model *model, const char *path) {
    runtime::select(model)->coveragep()->write(path);
}
#else
constexpr auto write_coverage = nullptr;
#endif

#if defined TV_MEMBERS
constexpr tv_path path = TV_PATH_LOCALS;
#elif defined TV_SCHEDULER
constexpr tv_path path = TV_PATH_IN_PLACE;
#else
constexpr tv_path path = TV_WANTS_FAST_PATH ? TV_PATH_LOST : TV_PATH_PUBLIC;
#define TV_SKIPS_SCHEDULER false
#endif

tv_tenancy tenancy;

} // namespace

// Inputs that are still unsettled change as the clock falls.
void design::clock_cycles(tv_model *model, uint32_t *samples, size_t count) {
    if (model->unsettled && count) {
        model->root->TV_CLOCK = 0;
        evaluate(model);
    }
    const size_t first = count && !model->root->TV_CLOCK;
    clocks::run_in_place(model, &clocks::own_edge, first, samples, false);
    if (count > first)
        clocks::run_cycles(model, samples + first, count - first, false);
}

void design::toggle_clock(tv_model *model, uint32_t *samples, size_t count) {
    if (model->unsettled)
        evaluate(model);
    const size_t first = count && !model->root->TV_CLOCK;
    const size_t last = (count - first) % 2;
    clocks::run_in_place(model, &clocks::own_edge, first, samples, true);
    clocks::run_cycles(model, samples + first, (count - first) / 2, true);
    clocks::run_in_place(model, &clocks::own_edge, last, samples + count - last, true);
}

void design::move_clocks(tv_model *model, const uint8_t *moments, size_t count, uint32_t *samples,
                         bool both_edges) {
    if (model->unsettled)
        evaluate(model);
    clocks::run_moments(model, moments, count, samples, both_edges);
}

extern "C" __attribute__((visibility("default"))) const tv_shim tv_shim_table = {
    TV_SKIPS_SCHEDULER,   &tenancy,
    runtime::open,        runtime::close,
    runtime::ports,       runtime::settle,
    design::sample,       runtime::run,
    runtime::halted,      trace_open,
    runtime::trace_dump,  write_coverage,
    runtime::run_edges,   runtime::listen,
    tv_variables,         state,
    runtime::run_moments, path,
    whole_state,
};
