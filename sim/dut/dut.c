// SPDX-License-Identifier: MIT
#include "dut/dut.h"

#include "base/clock.h"
#include "base/file.h"
#include "base/memory.h"
#include "base/random.h"
#include "dut/build.h"
#include "dut/shim.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct tv_dut {
    const struct tv_shim *shim;
    struct tv_model *model;
    double seconds;
};

/* A library stays loaded: Verilator's runtime leaves destructors to run as the thread ends. */
tv_dut *tv_dut_open(const char *library, uint32_t seed, tv_error *error) {
    void *handle = dlopen(library, RTLD_NOW | RTLD_LOCAL);
    const struct tv_shim *shim = handle ? dlsym(handle, "tv_shim_table") : NULL;
    if (!shim) {
        tv_fail(error, "cannot load the design: %s; remove that file to have it rebuilt",
                dlerror());
        return NULL;
    }
    tv_random random = {seed};
    tv_dut *dut = tv_alloc(1, sizeof *dut);
    dut->shim = shim;
    dut->model = shim->open(1 + (int)tv_random_below(&random, INT32_MAX));
    return dut;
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
    free(dut);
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
    const bool is_timed = count >= 256;
    dut->seconds -= is_timed ? tv_seconds_now() : 0;
    dut->shim->run(dut->model, samples, count);
    dut->seconds += is_timed ? tv_seconds_now() : 0;
}

double tv_dut_seconds(const tv_dut *dut) {
    return dut->seconds;
}

const char *tv_dut_halted(const tv_dut *dut) {
    return dut->shim->halted(dut->model);
}

bool tv_dut_is_fast(const tv_dut *dut) {
    return dut->shim->fast;
}

bool tv_dut_trace_open(tv_dut *dut, const char *path, tv_error *error) {
    if (!dut->shim->trace_open)
        return tv_fail(error, "%s: the design was built without tracing", path);
    // The FST writer does not say why it cannot make a file, so try first.
    return tv_file_write(path, "", 0, error) &&
           (dut->shim->trace_open(dut->model, path) ||
            tv_fail(error, "%s: cannot start the trace", path));
}

void tv_dut_trace_dump(tv_dut *dut, uint64_t picoseconds) {
    dut->shim->trace_dump(dut->model, picoseconds);
}
