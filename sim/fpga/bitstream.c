// SPDX-License-Identifier: MIT
#include "fpga/job.h"

#include "base/file.h"
#include "base/memory.h"
#include "project/constraints.h"
#include "project/manifest.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

enum { PACKED_LIMIT_MIB = 64 };

typedef bool step(tv_fpga_job *job, tv_error *error);

/* These are told together, so that one run shows them all. */
static bool check_netlist(tv_fpga_job *job, tv_error *error) {
    char *path = tv_fpga_path(job, "netlist.json");
    const bool is_read = tv_gates_read(path, &job->netlist, error);
    free(path);
    return is_read && tv_fpga_check_fit(job, error) && tv_fpga_check_pins(job, error) &&
           tv_fpga_check_contents(job, error);
}

static bool deliver(tv_fpga_job *job, tv_error *error) {
    char *path = tv_fpga_path(job, "packed");
    tv_buffer bytes = {0};
    const bool written = tv_file_read(path, PACKED_LIMIT_MIB, &bytes, error) &&
                         tv_file_write(job->request->output, bytes.data, bytes.size, error);
    if (written && bytes.size)
        tv_fpga_check_pads(job, bytes.data);
    if (written)
        tv_list_add(&job->result->summary, "bitstream: %s", job->request->output);
    tv_buffer_free(&bytes);
    free(path);
    return written;
}

static bool take_steps(tv_fpga_job *job, step *const *steps, tv_error *error) {
    for (; *steps && !job->result->faults.count; steps++)
        if (!(*steps)(job, error))
            return false;
    return true;
}

static bool is_input(const tv_fpga_job *job, const char *path) {
    const tv_list *memories = &job->request->memories;
    for (size_t i = 0; i < memories->count; i++)
        if (tv_file_same(path, strchr(memories->items[i], '=') + 1))
            return true;
    return tv_source_is_named(path, true) || tv_constraints_is_named(path) ||
           tv_manifest_weight(path) || tv_file_among(path, &job->request->paths) ||
           tv_file_among(path, &job->project.inputs);
}

/* The last bitstream goes whether or not the project can be read, lest it be loaded as new. */
static bool read_and_clear(tv_fpga_job *job, tv_error *error) {
    const char *output = job->request->output;
    const bool is_read = tv_fpga_read(job, error);
    if (is_read)
        tv_fpga_find_data(job);
    if (is_input(job, output))
        return tv_fail(error, "%s: is an input, or is named like one: give another file with -o",
                       output);
    if ((tv_path_ends(output, ".fs") || tv_is_bitstream(output)) && unlink(output) != 0 &&
        errno != ENOENT)
        return tv_fail(error, "%s: cannot be replaced: %s", output, strerror(errno));
    if (is_read)
        tv_list_add(&job->result->summary, "top: %s", job->project.top);
    return is_read && tv_file_can_write(output, error);
}

/* Waits for any other build in the folder. Returns a descriptor to close, or -1. */
static int lock_folder(const char *folder, tv_error *error) {
    if (!tv_folder_make(folder, error))
        return -1;
    const int lock = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (lock < 0)
        tv_fail(error, "%s: %s", folder, strerror(errno));
    else
        flock(lock, LOCK_EX);
    return lock;
}

static void free_job(tv_fpga_job *job) {
    tv_list *const lists[] = {&job->places, &job->parameters, &job->data_names,
                              &job->staged, &job->pins,       &job->idle_buffers};
    for (size_t i = 0; i < TV_COUNT(lists); i++)
        tv_list_free(lists[i]);
    for (size_t i = 0; i < TV_TOOL_COUNT; i++)
        free(job->tools[i]);
    free(job->clocks);
    tv_buffer_free(&job->cst);
    tv_buffer_free(&job->source);
    tv_gates_free(&job->netlist);
    tv_project_free(&job->project);
}

bool tv_bitstream_build(const tv_bitstream_request *request, tv_bitstream_result *result,
                        tv_error *error) {
    static step *const steps[] = {tv_fpga_synthesise,
                                  check_netlist,
                                  tv_fpga_check_clocks,
                                  tv_fpga_route,
                                  tv_fpga_check_timing,
                                  tv_fpga_pack,
                                  deliver,
                                  NULL};
    tv_fpga_job job = {request, result, .project.warnings = &result->warnings};
    const int lock = read_and_clear(&job, error) && tv_fpga_find_tools(&job, error)
                         ? lock_folder(request->folder, error)
                         : -1;
    const bool ran = lock >= 0 && take_steps(&job, steps, error);
    if (lock >= 0)
        close(lock);
    free_job(&job);
    return ran;
}

bool tv_bitstream_recheck(const tv_bitstream_request *request, tv_bitstream_result *result,
                          tv_error *error) {
    static step *const steps[] = {check_netlist, tv_fpga_check_clocks, tv_fpga_check_timing, NULL};
    tv_fpga_job job = {request, .result = result};
    const bool ran = take_steps(&job, steps, error);
    free_job(&job);
    return ran;
}
