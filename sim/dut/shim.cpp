// SPDX-License-Identifier: MIT
// Wraps any verilated design in the C table of shim.h. This half is compiled for each design, so it
// uses no template of the standard library; the other is shim_runtime.cpp.
#include "shim_model.h"

// Written by compile.c: the model's hot code, so that it inlines here, and the TV_ macros.
#include "tv_design.h"

#include <cstring>

extern const tv_variable tv_variables[]; // in the cold code

#define TV_ALIAS(link, path) {link, path},
const design::alias design::aliases[] = {TV_ALIASES(TV_ALIAS){}};
#define TV_COUNT_PORT(...) +1
const size_t design::port_count = 0 TV_PORTS(TV_COUNT_PORT);
const bool design::has_coverage = VM_COVERAGE;

void design::create(tv_model *model, VerilatedContext *context, tv_port *ports) {
    model->top = new Vdut{context};
    Vdut___024root *root = model->root = model->top->rootp;
#define TV_ADD_PORT(name, member, width, is_input)                                                 \
    *ports++ = {name, &root->member, width, is_input, &model->unsettled};                          \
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
#if TV_USES_INTERNALS
    if (VL_LIKELY(model->started))
        return Vdut___024root___eval(model->root);
#endif
    model->started = true;
    model->top->eval();
#define TV_FORCE(member, width)                                                                    \
    if (!std::exchange(model->root->member, ~0ULL >> (64 - (width))))                              \
        model->top->eval();
    TV_FORCES(TV_FORCE) // only now, as power-on releases them
}

uint32_t design::sample(tv_model *model) {
    return TV_SAMPLE(model->root);
}

#if VM_TRACE
void design::attach_trace(tv_model *model, VerilatedFstC *trace) {
    model->top->trace(trace, 99);
}
#endif

namespace {

void note_fall(const tv_model *model, uint32_t moved) {
    if (VL_UNLIKELY(moved) && model->listener.on_fall)
        model->listener.on_fall(model->listener.context, model->done, moved);
}

#if defined TV_SKIPS_SCHEDULER && TV_USES_INTERNALS
constexpr bool skips_scheduler = true;

// The compiler follows constants through this, but not through an assignment of the whole.
template <typename Whole> void copy_bytes(Whole &to, const Whole &from) {
#pragma GCC unroll 64
    for (size_t i = 0; i < sizeof to; i++)
        reinterpret_cast<uint8_t *>(&to)[i] = reinterpret_cast<const uint8_t *>(&from)[i];
}

// fast_path.c has shown that a cycle does nothing but run the logic of the rising edge. Once all is
// inlined, the compiler works out the triggers and drops the logic of every other clock.
__attribute__((flatten)) void clock_edges(tv_model *model, Vdut___024root *__restrict root,
                                          uint32_t *__restrict samples, size_t count) {
    for (size_t i = 0; i < count; model->done = ++i) {
        root->TV_CLOCK = 0;
        TV_FIND_TRIGGERS(root);
        root->TV_CLOCK = 1;
        TV_FIND_TRIGGERS(root);
        copy_bytes(root->__VnbaTriggered, root->__VactTriggered);
        Vdut___024root___eval_nba(root);
        samples[i] = TV_SAMPLE(root);
    }
    std::memset(&root->__VnbaTriggered, 0, sizeof root->__VnbaTriggered); // as the scheduler does
}
#elif TV_USES_INTERNALS
constexpr bool skips_scheduler = false;

// Any clocking will do here: this is the whole scheduler, less eval()'s bookkeeping for threads.
__attribute__((flatten)) void clock_edges(tv_model *model, Vdut___024root *__restrict root,
                                          uint32_t *__restrict samples, size_t count) {
#ifdef TV_FIND_TRIGGERS // nothing heeds the clock's fall
    for (size_t i = 0; i < count; model->done = ++i) {
        root->TV_CLOCK = 0;
        TV_FIND_TRIGGERS(root);
        root->TV_CLOCK = 1;
        Vdut___024root___eval(root);
        samples[i] = TV_SAMPLE(root);
    }
#else
    uint32_t before = TV_SAMPLE(root);
    for (size_t edge = 0; edge < 2 * count; model->done = ++edge / 2) {
        root->TV_CLOCK = edge % 2;
        Vdut___024root___eval(root);
        const uint32_t pins = TV_SAMPLE(root);
        if (edge % 2)
            samples[edge / 2] = before = pins;
        else
            note_fall(model, pins ^ before);
    }
#endif
}
#else
constexpr bool skips_scheduler = false;

void clock_edges(tv_model *model, Vdut___024root *root, uint32_t *samples, size_t count) {
    for (; model->done < count; model->done++) {
        const uint32_t before = TV_SAMPLE(root);
        root->TV_CLOCK = 0;
        design::evaluate(model);
        note_fall(model, TV_SAMPLE(root) ^ before);
        root->TV_CLOCK = 1;
        design::evaluate(model);
        samples[model->done] = TV_SAMPLE(root);
    }
}
#endif

void *state(tv_model *model) {
    return model->root;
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

tv_tenancy tenancy;

} // namespace

// Inputs that are still unsettled change as the clock falls.
void design::clock_cycles(tv_model *model, uint32_t *samples, size_t count) {
    Vdut___024root *root = model->root;
    if (model->unsettled && count) {
        root->TV_CLOCK = 0;
        evaluate(model);
    }
    clock_edges(model, root, samples, count);
}

void design::toggle_clock(tv_model *model, uint32_t *samples, size_t count, size_t *done) {
    Vdut___024root *root = model->root;
    for (size_t edge = 0; edge < count; model->done = (*done = ++edge) / 2) {
        root->TV_CLOCK = !root->TV_CLOCK;
        evaluate(model);
        samples[edge] = TV_SAMPLE(root);
    }
}

extern "C" __attribute__((visibility("default"))) const tv_shim tv_shim_table = {
    skips_scheduler,    &tenancy,        runtime::open,       runtime::close,
    runtime::ports,     runtime::settle, design::sample,      runtime::run,
    runtime::halted,    trace_open,      runtime::trace_dump, write_coverage,
    runtime::run_edges, runtime::listen, tv_variables,        state,
};
