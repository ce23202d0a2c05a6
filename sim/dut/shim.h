// SPDX-License-Identifier: MIT
// What shim.cpp exports from each design's shared object. Only dut/ calls it; see dut.h.
#ifndef TV_DUT_SHIM_H
#define TV_DUT_SHIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

struct tv_model;

struct tv_port {
    const char *name;
    void *value; // the narrowest unsigned integer of 8, 16, 32 or 64 bits that holds it
    unsigned width;
    bool is_input;
    bool *unsettled; // whoever changes the value sets this
    uint8_t moment;  // its bit in the moments of run_moments, if it is one of the other clocks
};

/* All that a design does to the world outside goes through its host. */
struct tv_host {
    FILE *(*open_file)(const struct tv_host *host, const char *name, const char *mode);
    int (*run_command)(const struct tv_host *host, const char *command);
    /* Stands in for stdout or stderr. NULL drops the text. */
    FILE *(*stream)(const struct tv_host *host, FILE *standard);
};

/* Hears of what the samples do not show. `cycle` counts within the run, and is 0 outside one. */
struct tv_listener {
    void *context;
    void (*on_fall)(void *context, size_t cycle, uint32_t moved); // pins, as the clock fell
    void (*on_assertion)(void *context, size_t cycle, const char *place, const char *text);
};

/* A register, a memory or a wire. */
struct tv_variable {
    const char *name; // its path below the top; NULL after the last
    size_t offset, size;
};

/* A loaded object runs one model at a time, since Verilator's seed is global to it. */
struct tv_tenancy {
    bool is_taken;
    const struct tv_shim *copy; // the same object loaded again, or NULL
};

struct tv_halt {
    const char *why;       // NULL while the design runs
    const char *data_file; // the memory file that stopped it, or NULL
    bool is_file_missing;
};

/* How a design is run. See docs/developing/architecture.md. */
enum tv_path {
    TV_PATH_PUBLIC,   // Verilator's public API, which the design or the build needs
    TV_PATH_LOST,     // the same, only because this Verilator's code is unfamiliar
    TV_PATH_IN_PLACE, // our scheduler
    TV_PATH_LOCALS,   // the same, on a local copy of the state
};

struct tv_shim {
    bool fast;
    struct tv_tenancy *tenancy;
    /* `fill` is as for Verilator's randReset, which takes a seed of 0 as "any". */
    struct tv_model *(*open)(const struct tv_host *host, int fill, int seed);
    void (*close)(struct tv_model *model);
    const struct tv_port *(*ports)(struct tv_model *model); // the last has no name
    void (*settle)(struct tv_model *model);
    uint32_t (*sample)(struct tv_model *model);
    size_t (*run)(struct tv_model *model, uint32_t *samples, size_t count);
    const struct tv_halt *(*halted)(const struct tv_model *model);
    bool (*trace_open)(struct tv_model *model, const char *path); // NULL if built without
    void (*trace_dump)(struct tv_model *model, uint64_t picoseconds);
    void (*write_coverage)(struct tv_model *model, const char *path); // NULL if built without
    size_t (*run_edges)(struct tv_model *model, uint32_t *samples, size_t count);
    void (*listen)(struct tv_model *model, struct tv_listener listener);
    const struct tv_variable *variables;
    void *(*state)(struct tv_model *model); // what their offsets count from
    size_t (*run_moments)(struct tv_model *model, const uint8_t *moments, size_t count,
                          uint32_t *samples, bool both_edges);
    enum tv_path path;
    const void *(*whole_state)(struct tv_model *model, size_t *size); // see dut.h
};

#endif
