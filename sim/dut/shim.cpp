// SPDX-License-Identifier: MIT
// Wraps any verilated design in the C table of shim.h. Compiled once for each design.
#include "shim.h"

// Written by compile.c: the model's hot code, so that it inlines here, and the TV_ macros.
#include "tv_design.h"

#include <algorithm>
#include <cstdarg>
#include <cstring>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#if VM_TRACE
#include "verilated_fst_c.h"
#endif

extern const tv_variable tv_variables[]; // in the cold code

struct Halt {
    std::string why, data_file;
    bool is_file_missing;
};

struct tv_model {
    VerilatedContext context;
    std::unique_ptr<Vdut> top;
    std::vector<tv_port> ports;
    bool started = false;
    bool unsettled = true;
    size_t done = 0; // cycles of the run under way
    tv_listener listener = {};
    std::string complaint; // what a failed assertion printed, until its $stop
    tv_halt halted = {};
    Halt stop; // holds its strings
#if VM_TRACE
    VerilatedFstC trace;
#endif
};

namespace {

tv_tenancy tenancy;
const tv_host *host;

std::string place_of(const char *file, int line) {
    std::string place = file ? file : "";
#define TV_RESTORE(alias, path)                                                                    \
    if (place.rfind(alias, 0) == 0)                                                                \
        place.replace(0, sizeof(alias) - 1, path);
    TV_ALIASES(TV_RESTORE)
    return place.empty() || !line ? place : place + ":" + std::to_string(line);
}

[[noreturn]] void halt(const char *file, int line, const char *why) {
    const std::string place = place_of(file, line);
    const bool is_data_file = std::strstr(why, "$readmem");
    throw Halt{place.empty() ? why : place + ": " + why, is_data_file ? place_of(file, 0) : "",
               is_data_file && std::strstr(why, "not found")};
}

// Verilator's runtime keeps a context for each thread, and telling it which is slow.
thread_local tv_model *selected;

void select_model(tv_model *model) {
    if (VL_UNLIKELY(selected != model))
        Verilated::threadContextp(&model->context);
    selected = model;
}

template <typename Action> void unless_halted(tv_model *model, Action action) {
    if (VL_UNLIKELY(model->halted.why))
        return;
    select_model(model);
    try {
        action();
    } catch (const Halt &stop) {
        const Halt &kept = model->stop = stop;
        model->halted = {kept.why.c_str(),
                         kept.data_file.empty() ? nullptr : kept.data_file.c_str(),
                         kept.is_file_missing};
    }
}

void evaluate(tv_model *model) {
    model->unsettled = false;
#if TV_USES_INTERNALS
    if (VL_LIKELY(model->started))
        return Vdut___024root___eval(model->top->rootp);
#endif
    model->started = true;
    model->top->eval();
#define TV_FORCE(member, width)                                                                    \
    if (!std::exchange(model->top->rootp->member, ~0ULL >> (64 - (width))))                        \
        model->top->eval();
    TV_FORCES(TV_FORCE) // only now, as power-on releases them
}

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
        evaluate(model);
        note_fall(model, TV_SAMPLE(root) ^ before);
        root->TV_CLOCK = 1;
        evaluate(model);
        samples[model->done] = TV_SAMPLE(root);
    }
}
#endif

// Inputs that are still unsettled change as the clock falls.
void clock_cycles(tv_model *model, uint32_t *samples, size_t count) {
    Vdut___024root *root = model->top->rootp;
    if (model->unsettled && count) {
        root->TV_CLOCK = 0;
        evaluate(model);
    }
    clock_edges(model, root, samples, count);
}

tv_model *open_model(const tv_host *its_host, int fill, int seed) {
    host = its_host;
    auto *model = new tv_model;
    select_model(model);
    model->context.threads(1); // or it starts a pool of idle threads, which no fork survives
    model->context.randReset(VM_COVERAGE ? 0 : fill); // a random start would count as a toggle
    model->context.randSeed(seed);
    model->context.traceEverOn(VM_TRACE);
    model->context.commandArgs(0, static_cast<const char **>(nullptr));
    model->top.reset(new Vdut{&model->context});
#define TV_ADD_PORT(name, member, width, is_input)                                                 \
    model->ports.push_back(                                                                        \
        {name, &model->top->rootp->member, width, is_input, &model->unsettled});                   \
    if (is_input)                                                                                  \
        model->top->rootp->member = 0;
    TV_PORTS(TV_ADD_PORT)
    model->ports.push_back({});
#define TV_CLEAR(member) std::memset(&model->top->member, 0, sizeof model->top->member);
    TV_WIDE_INPUTS(TV_CLEAR)
    return model;
}

void close_model(tv_model *model) {
    if (model->started)
        unless_halted(model, [=] { model->top->final(); });
    select_model(model);
    delete model;
    selected = nullptr;
}

const tv_port *ports(tv_model *model) {
    return model->ports.data();
}

void settle(tv_model *model) {
    if (model->unsettled)
        unless_halted(model, [=] { evaluate(model); });
}

uint32_t sample(tv_model *model) {
    return TV_SAMPLE(model->top->rootp);
}

size_t run(tv_model *model, uint32_t *samples, size_t count) {
    unless_halted(model, [&] { clock_cycles(model, samples, count); });
    const size_t done = std::exchange(model->done, 0);
    if (VL_UNLIKELY(done < count))
        std::fill(samples + done, samples + count, sample(model));
    return done;
}

size_t run_edges(tv_model *model, uint32_t *samples, size_t count) {
    size_t done = 0;
    unless_halted(model, [&] {
        for (Vdut___024root *top = model->top->rootp; done < count; model->done = ++done / 2) {
            top->TV_CLOCK = !top->TV_CLOCK;
            evaluate(model);
            samples[done] = TV_SAMPLE(top);
        }
    });
    model->done = 0;
    return done;
}

void listen(tv_model *model, tv_listener listener) {
    model->listener = listener;
}

void *state(tv_model *model) {
    return model->top->rootp;
}

// A failed assertion, $error or $fatal prints "... Assertion failed in SCOPE: TEXT", then stops.
bool hold_complaint(const std::string &line) {
    const size_t start = line.find(": Assertion failed in ");
    if (start == line.npos ||
        (line.rfind("%Error: ", start) == line.npos && line.rfind("%Fatal: ", start) == line.npos))
        return false;
    const size_t text = line.find(": ", start + 1);
    const size_t end = line.find_last_not_of('\n') + 1;
    selected->complaint = text < end ? line.substr(text + 2, end - text - 2) : "";
    selected->complaint += '\0'; // so that it is never empty
    return true;
}

// The design runs on, so that all else is still checked. A hint to synthesis is no assertion.
bool pass_complaint_on(const char *file, int line) {
    const std::string text = std::exchange(selected->complaint, "");
    const tv_listener &listener = selected->listener;
    if (!text.empty() && listener.on_assertion && text.rfind("synthesis ", 0) != 0)
        listener.on_assertion(listener.context, selected->done, place_of(file, line).c_str(),
                              text.c_str());
    return !text.empty();
}

const tv_halt *halted(const tv_model *model) {
    return &model->halted;
}

#if VM_TRACE
bool trace_open(tv_model *model, const char *path) {
    if (model->trace.isOpen())
        return false;
    unless_halted(model, [=] {
        model->trace.set_time_unit("1ps");
        model->trace.set_time_resolution("1ps");
        model->top->trace(&model->trace, 99);
        model->trace.open(path);
    });
    return model->trace.isOpen();
}

void trace_dump(tv_model *model, uint64_t picoseconds) {
    if (model->trace.isOpen())
        model->trace.dump(picoseconds);
}
#else
constexpr auto trace_open = nullptr;
void trace_dump(tv_model *, uint64_t) {
}
#endif

#if VM_COVERAGE
void write_coverage(tv_model *model, const char *path) {
    select_model(model);
    model->context.coveragep()->write(path);
}
#else
constexpr auto write_coverage = nullptr;
#endif

} // namespace

// runtime.mk sends the runtime's and the design's calls here.
extern "C" {
size_t __real_fwrite(const void *, size_t, size_t, FILE *);

FILE *__wrap_fopen(const char *name, const char *mode) {
    return host->open_file(host, name, mode);
}

int __wrap_system(const char *command) {
    return host->run_command(host, command);
}

size_t __wrap_fwrite(const void *bytes, size_t size, size_t count, FILE *file) {
    FILE *to = file == stdout || file == stderr ? host->stream(host, file) : file;
    return to ? __real_fwrite(bytes, size, count, to) : count;
}
}

void tv_print(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = nullptr;
    const int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (length < 0)
        return;
    if (!selected || !hold_complaint(text))
        __wrap_fwrite(text, 1, length, stdout);
    std::free(text);
}

// These replace the runtime's own, which exit or abort.
void vl_finish(const char *file, int line, const char *) {
    halt(file, line, "$finish");
}

void vl_stop(const char *file, int line, const char *) {
    if (!pass_complaint_on(file, line))
        halt(file, line, "$stop");
}

// The runtime only warns of a memory file that is missing or short, and goes on with zeros.
void vl_warn(const char *file, int line, const char *, const char *message) {
    if (std::strstr(message, "$readmem"))
        halt(file, line, message);
}

void vl_fatal(const char *file, int line, const char *, const char *message) {
    if (std::strstr(message, "$readmem"))
        line++; // the runtime counts a memory file's lines from 0
    if (std::strstr(message, "converge"))
        message = "the logic oscillates and did not converge: look for a combinational loop";
    halt(file, line, message);
}

extern "C" __attribute__((visibility("default"))) const tv_shim tv_shim_table = {
    skips_scheduler, &tenancy,   open_model, close_model,    ports,     settle, sample,       run,
    halted,          trace_open, trace_dump, write_coverage, run_edges, listen, tv_variables, state,
};
