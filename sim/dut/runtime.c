// SPDX-License-Identifier: MIT
// Verilates an empty design to get a makefile for Verilator's runtime, and runs runtime.mk on it.
#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/process.h"
#include "dut/build.h"

#include <stdlib.h>
#include <string.h>

static bool verilate_empty_design(bool trace, tv_scratch *scratch, tv_error *error) {
    static const char source[] = "module empty (input clock);\nendmodule\n";
    tv_design design = {.top = "empty", .trace = trace};
    tv_list inputs = {0};
    tv_list_add(&design.sources, "%s/empty.v", scratch->folder);
    const bool verilated = tv_file_write(design.sources.items[0], source, strlen(source), error) &&
                           tv_verilate(&design, scratch, &inputs, error);
    tv_list_free(&inputs);
    tv_design_free(&design);
    return verilated;
}

tv_list tv_runtime_sources(void) {
    static const char *const names[] = {"runtime.mk", "shim_runtime.cpp", "shim_model.h", "shim.h"};
    char *folder = tv_home_path("sim/dut");
    tv_list paths = {0};
    for (size_t i = 0; i < TV_COUNT(names); i++)
        tv_list_add(&paths, "%s/%s", folder, names[i]);
    free(folder);
    return paths;
}

/* Our own folder's path may hold what make cannot take. */
static bool copy_sources(const tv_scratch *scratch, tv_error *error) {
    tv_list paths = tv_runtime_sources();
    bool copied = true;
    for (size_t i = 0; copied && i < paths.count; i++) {
        char *copy = tv_format("%s/%s", scratch->folder, tv_path_name(paths.items[i]));
        tv_buffer text = {0};
        copied = tv_file_read(paths.items[i], 1, &text, error) &&
                 tv_file_write(copy, text.data, text.size, error);
        tv_buffer_free(&text);
        free(copy);
    }
    tv_list_free(&paths);
    return copied;
}

/* The flags of whatever make started us are not in the cache key, so they must not get in. */
static bool run_make(const tv_scratch *scratch, tv_error *error) {
    char *make = tv_program_find("make", error);
    if (!make)
        return false;
    char *arguments[] = {"env",      "-uMAKEFLAGS", "-uCXXFLAGS", "-uCPPFLAGS", "-uLDFLAGS",
                         "-uLDLIBS", "-uLIBS",      "-uOPT",      "make",       "--silent",
                         "--jobs=4", "-f",          "runtime.mk", "-C",         scratch->folder,
                         "runtime",  NULL};
    const bool made = tv_process_run(arguments, NULL, error);
    free(make);
    return made || tv_fail_within(error, "cannot build Verilator's runtime: ");
}

bool tv_runtime_build(bool trace, const char *runtime, tv_error *error) {
    tv_scratch scratch;
    if (!tv_verilator_is_recent(error) || !tv_scratch_open(&scratch, error))
        return false;
    char *out = tv_format("%s/out", scratch.folder);
    char *move[] = {"mv", out, (char *)runtime, NULL}; // rename() cannot cross file systems
    const bool built = verilate_empty_design(trace, &scratch, error) &&
                       copy_sources(&scratch, error) && run_make(&scratch, error) &&
                       tv_process_run(move, NULL, error);
    free(out);
    tv_scratch_close(&scratch);
    return built;
}
