// SPDX-License-Identifier: MIT
// Builds and runs the system of tb/soc/: PicoRV32, RAM and one display.
#ifndef TV_FIRMWARE_SOC_H
#define TV_FIRMWARE_SOC_H

#include "engine/job.h"
#include "firmware/scoreboard.h"

enum { TV_SOC_RAM_BYTES = 64 * 1024, TV_SOC_CLOCKS_PER_MS = 12500 };

/* How a core sits in the system. */
typedef struct {
    const char *core;
    uint32_t base;
    const char *driver;  // its name in driver/display.h
    const char *example; // in examples/
} tv_soc_display;

/* Where the system runs: simulated alone, or on a board. */
typedef struct {
    const char *ram_name;
    uint32_t ram_bytes, clock_hz;
    bool is_board;
} tv_soc_system;

extern const tv_soc_system tv_soc_simulated;

/* What to compile, and for what. */
typedef struct {
    tv_list files, include_folders, defines;
    const tv_soc_system *system;
} tv_firmware_sources;

/* What RAM is to hold, from address 0. */
typedef struct {
    tv_buffer bytes;    // whole words, at least one
    uint32_t read_only; // so many bytes are code and constants; 0 if that is not known
} tv_image;

typedef struct {
    const tv_plan *plan; // its core must be on Wishbone
    const tv_soc_display *display;
    tv_image image;
    const char *program; // the file that it came from, to find a crash's line in
    uint64_t most_clocks;
    tv_screens screens;
    tv_scoreboard *scoreboard; // while it runs
} tv_firmware;

/* NULL and an error if the system cannot hold this core. */
const tv_soc_display *tv_soc_display_for(const tv_core *core, tv_error *error);

/* Adds the path of PicoRV32's source. */
bool tv_soc_find_cpu(tv_list *sources, tv_error *error);

tv_job tv_firmware_job(tv_firmware *firmware);

/* The CPU as a stimulus: loads the image, and runs it until it parks, crashes or is out of time.
 * Its clock then stands still. The result's summary says which it was, in a few words. */
void tv_cpu_add(const tv_firmware *firmware, tv_engine *engine);

// compile.c and image.c: from a user's files to the contents of the CPU's RAM.

/* Whether the name is that of C or assembly. */
bool tv_firmware_is_source(const char *path);

/* Compiles the sources with the driver, the start-up code and, if they need it, Picolibc. Appends
 * the compiler's warnings to `remarks`. */
bool tv_firmware_compile(const tv_firmware_sources *program, const tv_soc_display *display,
                         const tv_screen *screen, const char *elf, tv_buffer *remarks,
                         tv_error *error);

/* Appends "file:line: " for an address in an ELF file, if that can be found. */
void tv_firmware_locate(const char *elf, uint32_t address, char *text, size_t size);

/* Reads an ELF file or a flat binary into a zeroed image. Messages call it `name`. */
bool tv_firmware_load(const char *path, const char *name, const tv_soc_system *system,
                      tv_image *image, tv_error *error);

#endif
