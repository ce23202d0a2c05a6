// SPDX-License-Identifier: MIT
#include "dut/dut.h"

#include "base/clock.h"
#include "base/file.h"
#include "base/memory.h"
#include "base/random.h"
#include "base/shortage.h"
#include "dut/build.h"
#include "dut/host.h"

#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LIBRARY_LIMIT_MIB = 1024 };

struct tv_dut {
    tv_outside outside;
    const struct tv_shim *shim;
    struct tv_model *model;
    double seconds;
};

/* A library stays loaded: Verilator's runtime leaves destructors to run as the thread ends. */
static const struct tv_shim *load(const char *library, tv_error *error) {
    void *handle = dlopen(library, RTLD_NOW | RTLD_LOCAL);
    const struct tv_shim *shim = handle ? dlsym(handle, "tv_shim_table") : NULL;
    if (!shim) {
        tv_fail(error, "cannot load the design: %s", dlerror());
        tv_shortage_explain(NULL, error);
    }
    // std::set_new_handler, or a model that does not fit in memory would seem to crash.
    void *(*on_failed_new)(void (*)(void)) = NULL;
    if (shim && tv_on_out_of_memory)
        *(void **)&on_failed_new = dlsym(handle, "_ZSt15set_new_handlerPFvvE");
    if (on_failed_new)
        on_failed_new(tv_out_of_memory);
    return shim;
}

/* The loader shares whatever has the same name or inode, so the copy's name is never used again. */
static const struct tv_shim *load_copy(const char *library, tv_error *error) {
    static unsigned copies;
    char *path = tv_format("%s.%d-%u", library, (int)gettid(), copies++);
    tv_buffer bytes = {0};
    const bool copied = tv_file_read(library, LIBRARY_LIMIT_MIB, &bytes, error) &&
                        tv_file_write(path, bytes.data, bytes.size, error);
    const struct tv_shim *shim = copied ? load(path, error) : NULL;
    unlink(path);
    tv_buffer_free(&bytes);
    free(path);
    return shim;
}

static pthread_mutex_t tenancies = PTHREAD_MUTEX_INITIALIZER;

tv_dut *tv_dut_open(const char *library, uint32_t seed, tv_error *error) {
    return tv_dut_open_filled(library, TV_FILL_RANDOM, seed, error);
}

tv_dut *tv_dut_open_filled(const char *library, tv_fill fill, uint32_t seed, tv_error *error) {
    static const int resets[] = {[TV_FILL_ZEROS] = 0, [TV_FILL_ONES] = 1, [TV_FILL_RANDOM] = 2};
    pthread_mutex_lock(&tenancies);
    const struct tv_shim *shim = load(library, error);
    for (; shim && shim->tenancy->is_taken; shim = shim->tenancy->copy)
        if (!shim->tenancy->copy)
            shim->tenancy->copy = load_copy(library, error);
    if (shim)
        shim->tenancy->is_taken = true;
    pthread_mutex_unlock(&tenancies);
    if (!shim)
        return NULL;
    tv_random random = {seed};
    tv_dut *dut = tv_alloc(1, sizeof *dut);
    dut->shim = shim;
    tv_outside_open(&dut->outside);
    dut->model =
        shim->open(&dut->outside.hooks, resets[fill], 1 + (int)tv_random_below(&random, INT32_MAX));
    return dut;
}

void tv_dut_mute(tv_dut *dut) {
    tv_outside_make_trial(&dut->outside);
}

void tv_dut_quieten(tv_dut *dut) {
    dut->outside.printing.is_off = true;
}

void tv_dut_contain(tv_dut *dut) {
    dut->outside.is_contained = true;
}

void tv_dut_ration_lines(tv_dut *dut, unsigned more) {
    tv_printing_ration(&dut->outside.printing, more);
}

void tv_dut_take_notes(tv_dut *dut, tv_warnings *notes) {
    if (tv_dut_path(dut) == TV_PATH_LOST)
        tv_warn(notes, "this Verilator writes code that the fast path does not know, so the design "
                       "runs several times slower; the verdict is the same");
    tv_outside_take_notes(&dut->outside, notes);
}

bool tv_dut_power_on(tv_dut *dut, const char *folder, tv_error *error) {
    if (access(folder, X_OK) != 0)
        return tv_fail(error, "%s: cannot enter: %s", folder, strerror(errno));
    tv_outside_begin_power_on(&dut->outside, folder);
    tv_dut_settle(dut);
    tv_outside_end_power_on(&dut->outside);
    const struct tv_halt *halt = dut->shim->halted(dut->model);
    if (!halt->data_file)
        return true;
    tv_fail(error, "%s, looking from %s", halt->why, folder);
    if (dut->outside.has_skipped_command)
        tv_append(error->message, sizeof error->message,
                  "\nIf its $system makes that file, run the command first: a trial run, or one "
                  "under --contain, leaves it out.");
    return tv_fail_because(error,
                           halt->is_file_missing ? TV_ERROR_NO_DATA_FILE : TV_ERROR_BAD_DATA_FILE,
                           halt->data_file);
}

/* Verilator aborts if it cannot write the file, so counts are never lost unnoticed. */
static void leave_coverage(const tv_dut *dut, const char *folder) {
    char *path = tv_format("%s/XXXXXX.dat", folder);
    const int file = mkstemps(path, sizeof ".dat" - 1);
    if (file >= 0)
        close(file);
    dut->shim->write_coverage(dut->model, path);
    free(path);
}

void tv_dut_close(tv_dut *dut) {
    if (!dut)
        return;
    const char *folder = tv_coverage_folder();
    if (folder && dut->shim->write_coverage)
        leave_coverage(dut, folder);
    dut->shim->close(dut->model);
    tv_outside_close(&dut->outside);
    pthread_mutex_lock(&tenancies);
    dut->shim->tenancy->is_taken = false;
    pthread_mutex_unlock(&tenancies);
    free(dut);
}

const struct tv_variable *tv_dut_variables(const tv_dut *dut) {
    return dut->shim->variables;
}

void *tv_dut_bytes(tv_dut *dut, const struct tv_variable *variable) {
    return (char *)dut->shim->state(dut->model) + variable->offset;
}

const void *tv_dut_whole_state(tv_dut *dut, size_t *size) {
    return dut->shim->whole_state(dut->model, size);
}

void tv_dut_listen(tv_dut *dut, struct tv_listener listener) {
    dut->shim->listen(dut->model, listener);
}

const tv_port *tv_dut_port(tv_dut *dut, const char *name) {
    for (const tv_port *port = dut->shim->ports(dut->model); port->name; port++)
        if (strcmp(port->name, name) == 0)
            return port;
    return NULL;
}

unsigned tv_port_width(const tv_port *port) {
    return port->width;
}

bool tv_port_is_input(const tv_port *port) {
    return port->is_input;
}

uint64_t tv_port_get(const tv_port *port) {
    if (port->width <= 8)
        return *(const uint8_t *)port->value;
    if (port->width <= 16)
        return *(const uint16_t *)port->value;
    if (port->width <= 32)
        return *(const uint32_t *)port->value;
    return *(const uint64_t *)port->value;
}

void tv_port_set(const tv_port *port, uint64_t value) {
    value &= UINT64_MAX >> (64 - port->width); // the model relies on spare bits being clear
    if (value == tv_port_get(port))
        return;
    *port->unsettled = true;
    if (port->width <= 8)
        *(uint8_t *)port->value = (uint8_t)value;
    else if (port->width <= 16)
        *(uint16_t *)port->value = (uint16_t)value;
    else if (port->width <= 32)
        *(uint32_t *)port->value = (uint32_t)value;
    else
        *(uint64_t *)port->value = value;
}

void tv_dut_settle(tv_dut *dut) {
    dut->shim->settle(dut->model);
}

tv_sample tv_dut_sample(tv_dut *dut) {
    return dut->shim->sample(dut->model);
}

void tv_dut_run(tv_dut *dut, tv_sample *samples, size_t count) {
    tv_dut_run_cycles(dut, samples, count);
}

size_t tv_dut_run_cycles(tv_dut *dut, tv_sample *samples, size_t count) {
    const bool is_timed = count >= 256;
    dut->seconds -= is_timed ? tv_seconds_now() : 0;
    const size_t done = dut->shim->run(dut->model, samples, count);
    dut->seconds += is_timed ? tv_seconds_now() : 0;
    return done;
}

size_t tv_dut_run_moments(tv_dut *dut, const uint8_t *moments, size_t count, tv_sample *samples,
                          bool both_edges) {
    return dut->shim->run_moments(dut->model, moments, count, samples, both_edges);
}

size_t tv_dut_run_edges(tv_dut *dut, tv_sample *samples, size_t count) {
    return dut->shim->run_edges(dut->model, samples, count);
}

double tv_dut_seconds(const tv_dut *dut) {
    return dut->seconds;
}

const char *tv_dut_halted(const tv_dut *dut) {
    return dut->shim->halted(dut->model)->why;
}

enum tv_path tv_dut_path(const tv_dut *dut) {
    return dut->shim->path;
}

bool tv_dut_is_fast(const tv_dut *dut) {
    return dut->shim->fast;
}

bool tv_dut_trace_open(tv_dut *dut, const char *path, tv_error *error) {
    if (!dut->shim->trace_open)
        return tv_fail(error, "%s: the design was built without tracing", path);
    free(dut->outside.waveform);
    dut->outside.waveform = tv_format("%s", path);
    // The FST writer does not say why it cannot make a file, so try first.
    return tv_file_write(path, "", 0, error) &&
           (dut->shim->trace_open(dut->model, path) ||
            tv_fail(error, "%s: cannot start the trace", path));
}

void tv_dut_trace_dump(tv_dut *dut, uint64_t picoseconds) {
    dut->shim->trace_dump(dut->model, picoseconds);
}
