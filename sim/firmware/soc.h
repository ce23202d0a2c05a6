// SPDX-License-Identifier: MIT
// Builds and runs the system of tb/soc/: PicoRV32, RAM and one display.
#ifndef TV_FIRMWARE_SOC_H
#define TV_FIRMWARE_SOC_H

#include "engine/timeline.h"
#include "run/plan.h"

enum { TV_SOC_RAM_BYTES = 64 * 1024, TV_SOC_CLOCKS_PER_MS = 12500 };

/* How a core sits in the system. */
typedef struct {
    const char *core;
    uint32_t base;
    const char *driver;  // its name in driver/display.h
    const char *example; // in examples/
} tv_soc_display;

/* What RAM is to hold, from address 0. */
typedef struct {
    tv_buffer bytes;    // whole words, at least one
    uint32_t read_only; // so many bytes are code and constants; 0 if that is not known
} tv_image;

typedef struct {
    enum {
        TV_SOC_PARKED,
        TV_SOC_OUT_OF_TIME,
        TV_SOC_TRAPPED,
        TV_SOC_BUS_ERROR,
        TV_SOC_OVERWROTE
    } cause;
    uint64_t clocks;
    uint32_t pc;
    uint32_t address; // of the word on the bus
    bool write;
} tv_soc_stop;

/* NULL and an error if the system cannot hold this core. */
const tv_soc_display *tv_soc_display_for(const tv_core *core, tv_error *error);

/* The plan's core must be on Wishbone. Release *library with free(). */
bool tv_soc_build(const tv_plan *plan, const tv_soc_display *display, char **library,
                  tv_error *error);

/* Loads an image into RAM, and runs it for at most so many CPU clocks. The CPU's clock then stands
 * still. */
tv_soc_stop tv_soc_run(tv_timeline *timeline, const tv_image *image, uint64_t most_clocks);

#endif
