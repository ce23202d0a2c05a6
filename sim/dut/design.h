// SPDX-License-Identifier: MIT
// Turns Verilog into a shared object, by way of Verilator and a cache.
#ifndef TV_DUT_DESIGN_H
#define TV_DUT_DESIGN_H

#include "base/buffer.h"

/* The pins that make a tv_sample. Each is a port, a slice or a concatenation, such as
 * "rgb[11:8]" or "{out[0],out[4]}", inverted by "~"; NULL samples as 0. Narrow colour is widened
 * to 8 bits. */
typedef struct {
    const char *hsync, *vsync, *enable, *data, *red, *green, *blue;
} tv_probe;

typedef struct {
    const char *top;
    const char *clock; // the port that tv_dut_run toggles
    tv_probe probe;
    tv_list sources;
    tv_list parameters;   // "NAME=VALUE", the value in Verilog
    tv_list flags;        // more arguments for Verilator
    tv_list data_files;   // read as it runs, like a font: they must exist
    bool trace;           // can record an FST; slower
    bool coverage;        // counts lines and toggles; also set by TVRAM_COVERAGE in the environment
    bool contain;         // refuse a design that has C of its own
    tv_list signals;      // paths below the top that a .vlt file has made public or forceable
    tv_list other_clocks; // inputs that tv_dut_run_moments can toggle too; the first 7 count
    bool both_edges;      // tv_dut_run_edges is to be the quick one, and not tv_dut_run
} tv_design;

/* Sets *library (release with free()) to the design's shared object under `cache`, building it
 * unless it is there. Safe beside other processes, and when killed. A compile error is given in
 * Verilator's words. */
bool tv_design_build(const tv_design *design, const char *cache, char **library, tv_error *error);

void tv_design_free(tv_design *design);

#endif
