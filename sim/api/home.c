// SPDX-License-Identifier: MIT
// Finds our RTL, fonts and shim from inside someone else's program.
#include "api/sim.h"

#include "base/file.h"
#include "base/home.h"
#include "base/process.h"

#include <dlfcn.h>
#include <limits.h>
#include <stdlib.h>

/* Where tvram was put. scripts/stamp-archive fills this in, as a static library has no path. */
__attribute__((section(".tvram_program"))) static volatile char stamp[PATH_MAX] = " ";

static char program[PATH_MAX];

static bool has_home(const char *file) {
    if (!file || !realpath(file, program))
        return false;
    char *shim = tv_home_path("sim/dut/shim.cpp");
    const bool found = tv_file_exists(shim);
    free(shim);
    return found;
}

/* Before main(), so before any thread starts or the working directory changes. The last resort is
 * for a static program whose prefix has been moved. */
__attribute__((constructor(101))) static void find_home(void) {
    tv_program_file = program;
    Dl_info library;
    if ((dladdr(program, &library) && has_home(library.dli_fname)) || has_home((char *)stamp))
        return;
    char *command = tv_program_find("tvram", &(tv_error){0});
    if (!has_home(command))
        *program = '\0';
    free(command);
}

bool tv_api_has_home(tv_error *error) {
    return *program || tv_fail(error, "cannot find the files that were installed with libtvram: "
                                      "put the tvram command on PATH");
}
