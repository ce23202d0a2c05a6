// SPDX-License-Identifier: MIT
// A core is one table entry: its top module, its bus and its golden model.
#ifndef TV_CORE_CORE_H
#define TV_CORE_CORE_H

#include "bus/bus.h"
#include "dut/design.h"
#include "golden/golden.h"
#include "view/gtkwave.h"

enum { TV_MAX_CELL_WRITES = 5 };

typedef struct {
    uint32_t address, value;
    unsigned size; // in bytes, all within one word; 0 stands for 1
} tv_write;

typedef struct tv_core {
    const char *name;
    const char *folder, *font; // its RTL and its built-in font, under the project's home
    const char *top, *clock;
    const char *reset; // of the video, asynchronous; NULL if it runs from power-on
    tv_probe probe;
    const tv_bus_driver *bus;
    const char *adapter_folder;        // NULL, or more RTL: what puts the core on this bus
    const struct tv_core *other_buses; // NULL, or the same core on each, up to one with no name
    const tv_golden *golden;
    const tv_wave_group *wave_groups;
    const char *const *parameter_names; // up to a NULL

    /* Adds "NAME=VALUE" for all parameters, or only for those that are not to have their defaults:
     * leaving a default alone is what tests it. `font_file` is NULL for the built-in font. */
    void (*parameters)(const tv_screen *screen, const char *font_file, bool all,
                       tv_list *parameters);

    /* The writes that put a cell on the screen, or only its character. Returns how many. NULL for a
     * core that has no cells. */
    size_t (*cell_writes)(const tv_screen *screen, unsigned column, unsigned row, tv_cell cell,
                          bool with_colour, tv_write writes[TV_MAX_CELL_WRITES]);

    unsigned latency; // rising edges from the end of reset to pixel (0, 0)

    // The rest is zero for the main core.
    unsigned glyphs;            // of a font that must have the built-in one's cell
    tv_font_layout font_layout; // of its FONT_FILE
    bool reset_level;
    bool has_one_colour;       // a cell's colours become the whole screen's
    uint32_t base_address;     // if its bus has 32 address bits and no error response
    const char *const *shared; // more RTL, up to a NULL: folders, and files that end in .v
    /* Given the mode, the font and what the scene asks for (0 where it does not), settles the grid,
     * `top` and `colour_bits`; or says why the core cannot show it. */
    bool (*lay_out)(tv_screen *screen, tv_error *error);
} tv_core;

/* The first is the default. */
extern const tv_core tv_core_text_vram, tv_core_console, tv_core_bitmap, tv_core_overlay;
extern const tv_core tv_core_terminal;

/* NULL past the last. */
const tv_core *tv_core_at(size_t index);

bool tv_core_find(const char *name, const tv_core **core, tv_error *error);

/* Replaces *core with its entry for this bus. */
bool tv_core_put_on_bus(const tv_core **core, const tv_bus_driver *bus, tv_error *error);

/* Loads a core's built-in font. `options` may be NULL. */
bool tv_core_font(const tv_core *core, const tv_font_options *options, tv_font *font,
                  tv_error *error);

/* Adds the paths of its Verilog files. */
bool tv_core_sources(const tv_core *core, tv_list *sources, tv_error *error);

/* Appends its FONT_FILE. */
void tv_core_write_font(const tv_core *core, const tv_font *font, tv_buffer *output);

typedef struct {
    const char *name;
    unsigned value, usual;
} tv_parameter;

/* For a core's `parameter_names`. */
#define TV_MODE_PARAMETERS                                                                         \
    "H_ACTIVE", "H_FRONT_PORCH", "H_SYNC_PULSE", "H_BACK_PORCH", "V_ACTIVE", "V_FRONT_PORCH",      \
        "V_SYNC_PULSE", "V_BACK_PORCH", "H_SYNC_POL", "V_SYNC_POL"

/* For a core's `parameters`: adds the mode's, then the core's own, then FONT_FILE. */
void tv_core_list_parameters(const tv_mode *mode, const tv_parameter *own, size_t count,
                             const char *font_file, bool all, tv_list *list);

/* The fewest address bits that reach `size` bytes. */
unsigned tv_address_bits(uint32_t size);

#endif
