// SPDX-License-Identifier: MIT
// The half of the shim that is the same for every design. Compiled once, with Verilator's runtime.
#include "shim_model.h"

#include "verilated.h"
#if VM_TRACE
#include "verilated_fst_c.h"
#endif

#include <algorithm>
#include <cstdarg>
#include <cstring>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace {

struct Halt {
    std::string why, data_file;
    bool is_file_missing;
};

struct Model : tv_model {
    VerilatedContext context;
    std::unique_ptr<Vdut, void (*)(Vdut *)> owner{nullptr, design::destroy};
    std::vector<tv_port> ports;
    std::string complaint; // what a failed assertion printed, until its $stop
    tv_halt halted = {};
    Halt stop; // holds its strings
#if VM_TRACE
    VerilatedFstC trace;
#endif
};

Model *whole(tv_model *model) {
    return static_cast<Model *>(model);
}

const tv_host *host;

std::string place_of(const char *file, int line) {
    std::string place = file ? file : "";
    for (const design::alias *alias = design::aliases; alias->link; alias++)
        if (place.rfind(alias->link, 0) == 0)
            place.replace(0, std::strlen(alias->link), alias->path);
    return place.empty() || !line ? place : place + ":" + std::to_string(line);
}

[[noreturn]] void halt(const char *file, int line, const char *why) {
    const std::string place = place_of(file, line);
    const bool is_data_file = std::strstr(why, "$readmem");
    throw Halt{place.empty() ? why : place + ": " + why, is_data_file ? place_of(file, 0) : "",
               is_data_file && std::strstr(why, "not found")};
}

// Verilator's runtime keeps a context for each thread, and telling it which is slow.
thread_local Model *selected;

void select_model(Model *model) {
    if (VL_UNLIKELY(selected != model))
        Verilated::threadContextp(&model->context);
    selected = model;
}

template <typename Action> void unless_halted(Model *model, Action action) {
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

} // namespace

VerilatedContext *runtime::select(tv_model *model) {
    select_model(whole(model));
    return &whole(model)->context;
}

tv_model *runtime::open(const tv_host *its_host, int fill, int seed) {
    host = its_host;
    auto *model = new Model;
    select_model(model);
    model->context.threads(1); // or it starts a pool of idle threads, which no fork survives
    model->context.randReset(design::has_coverage ? 0 : fill); // or the start counts as a toggle
    model->context.randSeed(seed);
    model->context.traceEverOn(VM_TRACE);
    model->context.commandArgs(0, static_cast<const char **>(nullptr));
    model->ports.resize(design::port_count + 1);
    design::create(model, &model->context, model->ports.data());
    model->owner.reset(model->top);
    return model;
}

void runtime::close(tv_model *model) {
    if (model->started)
        unless_halted(whole(model), [=] { design::finish(model); });
    select(model);
    delete whole(model);
    selected = nullptr;
}

const tv_port *runtime::ports(tv_model *model) {
    return whole(model)->ports.data();
}

void runtime::settle(tv_model *model) {
    if (model->unsettled)
        unless_halted(whole(model), [=] { design::evaluate(model); });
}

size_t runtime::run(tv_model *model, uint32_t *samples, size_t count) {
    unless_halted(whole(model), [&] { design::clock_cycles(model, samples, count); });
    const size_t done = std::exchange(model->done, 0);
    if (VL_UNLIKELY(done < count))
        std::fill(samples + done, samples + count, design::sample(model));
    return done;
}

size_t runtime::run_edges(tv_model *model, uint32_t *samples, size_t count) {
    unless_halted(whole(model), [&] { design::toggle_clock(model, samples, count); });
    const size_t rises = std::exchange(model->done, 0);
    return whole(model)->halted.why ? std::min(2 * rises - (rises > 0), count - (count > 0))
                                    : count;
}

size_t runtime::run_moments(tv_model *model, const uint8_t *moments, size_t count,
                            uint32_t *samples, bool both_edges) {
    unless_halted(whole(model),
                  [&] { design::move_clocks(model, moments, count, samples, both_edges); });
    return std::exchange(model->done, 0);
}

const tv_halt *runtime::halted(const tv_model *model) {
    return &static_cast<const Model *>(model)->halted;
}

void runtime::listen(tv_model *model, tv_listener listener) {
    model->listener = listener;
}

#if VM_TRACE
bool runtime::trace_open(tv_model *model, const char *path) {
    VerilatedFstC &trace = whole(model)->trace;
    if (trace.isOpen())
        return false;
    unless_halted(whole(model), [&] {
        trace.set_time_unit("1ps");
        trace.set_time_resolution("1ps");
        design::attach_trace(model, &trace);
        trace.open(path);
    });
    return trace.isOpen();
}

void runtime::trace_dump(tv_model *model, uint64_t picoseconds) {
    if (whole(model)->trace.isOpen())
        whole(model)->trace.dump(picoseconds);
}
#else
void runtime::trace_dump(tv_model *, uint64_t) {
}
#endif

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
