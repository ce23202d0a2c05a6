// SPDX-License-Identifier: MIT
// What the steps to a bitstream share. A step returns false for bad input, and adds a fault for a
// wrong design.
#ifndef TV_FPGA_JOB_H
#define TV_FPGA_JOB_H

#include "base/hash.h"
#include "fpga/bitstream.h"
#include "fpga/netlist.h"
#include "project/project.h"

typedef enum { TV_YOSYS, TV_NEXTPNR, TV_PACKER, TV_TOOL_COUNT } tv_fpga_tool;

typedef struct {
    const tv_wire *wire;
    double mhz;
    bool is_bound;  // logic makes it, so it may be slower
    bool has_paths; // between two of its own flip-flops
} tv_fpga_clock;

/* Zero-initialise. */
typedef struct {
    const tv_bitstream_request *request;
    tv_bitstream_result *result;
    char *tools[TV_TOOL_COUNT];
    tv_project project;
    tv_error misgiving; // why Verilator could not read the design, if it could not
    tv_buffer source;   // all of the design, preprocessed
    tv_list places;     // "file:line" for each line of that
    tv_list parameters; // with the names of data files as they are staged
    tv_list data_names; // as the design spells them
    tv_list staged;     // the data files' copies
    tv_gates netlist;
    tv_list pins; // for each of its ports, or ""
    tv_buffer cst;
    tv_list idle_buffers; // of inputs with neither a pin nor a use
    tv_fpga_clock *clocks;
    size_t clock_count;
} tv_fpga_job;

// sources.c

/* Reads the project into `source`. */
bool tv_fpga_read(tv_fpga_job *job, tv_error *error);

/* Fails with why the design has no module of that name, and what to do. */
bool tv_fpga_lacks(tv_fpga_job *job, const char *module, tv_error *error);

/* "file:line" for a line of `source`, or "". */
const char *tv_fpga_place(const tv_fpga_job *job, unsigned long line);

// data.c

/* Finds the files that the design's strings name, and respells those that lead out of a folder. */
void tv_fpga_find_data(tv_fpga_job *job);

/* Copies the files of `data_names` to where Yosys will look. */
bool tv_fpga_stage_data(tv_fpga_job *job, tv_error *error);

// tools.c

bool tv_fpga_find_tools(tv_fpga_job *job, tv_error *error);

/* What to type to install the tools. Release with free(). */
char *tv_fpga_setup_command(void);

typedef struct {
    tv_fpga_tool tool;
    const char *verb, *shown; // for the announcement
    const char *folder;       // in which it runs, within the job's
    tv_list arguments;
    tv_list inputs, outputs; // within the job's folder
    tv_buffer said;          // what it printed
    bool has_failed;         // the tool itself
} tv_fpga_step;

/* Runs a tool, unless its outputs came from the same inputs. Fails with the tool's own errors. */
bool tv_fpga_run(const tv_fpga_job *job, tv_fpga_step *step, tv_error *error);
void tv_fpga_step_free(tv_fpga_step *step);

/* A path in the job's folder. Release with free(). */
char *tv_fpga_path(const tv_fpga_job *job, const char *name);

/* Writes a file there, unless that would replace an input. */
bool tv_fpga_write(const tv_fpga_job *job, const char *name, const tv_buffer *text,
                   tv_error *error);

// synthesis.c and routing.c

bool tv_fpga_synthesise(tv_fpga_job *job, tv_error *error);
bool tv_fpga_route(tv_fpga_job *job, tv_error *error);
bool tv_fpga_pack(tv_fpga_job *job, tv_error *error);

// The checks, each in a file of its name; that of the pins starts in sheets.c

bool tv_fpga_check_fit(tv_fpga_job *job, tv_error *error);
bool tv_fpga_check_contents(tv_fpga_job *job, tv_error *error);
bool tv_fpga_check_pins(tv_fpga_job *job, tv_error *error);   // sets `pins` and `cst`
bool tv_fpga_check_clocks(tv_fpga_job *job, tv_error *error); // sets `clocks`
bool tv_fpga_check_timing(tv_fpga_job *job, tv_error *error);
void tv_fpga_check_pads(tv_fpga_job *job, const char *image); // only warns
void tv_fpga_check_pad_rates(tv_fpga_job *job);               // so does this

// pins.c

/* The same check, with these .cst files. */
bool tv_fpga_apply_sheets(tv_fpga_job *job, const tv_list *paths, tv_error *error);

#endif
