// SPDX-License-Identifier: MIT
// Reads project files and constraints.
#include "fuzz.h"

#include "base/memory.h"
#include "project/constraints.h"
#include "project/manifest.h"

#include <stdlib.h>
#include <string.h>

void fuzz_project(unsigned choices, fuzz_bytes file) {
    static tv_manifest_reader *const readers[] = {
        tv_read_gprj, tv_read_gowin_settings, tv_read_qsf,         tv_read_qpf,
        tv_read_xpr,  tv_read_file_list,      tv_read_tiny_tapeout};
    char *text = strndup(file.data, file.size);
    REQUIRE(text);
    tv_manifest manifest = {0};
    tv_error error;
    if (!readers[fuzz_choose(&choices, TV_COUNT(readers))](FUZZ_FILE, text, &manifest, &error))
        fuzz_check_refusal(&error);
    REQUIRE(manifest.clock_mhz >= 0 && manifest.clock_mhz < 1e4);
    for (size_t i = 0; i < manifest.defines.count; i++)
        REQUIRE(*manifest.defines.items[i]);
    fuzz_accepted += manifest.files.count > 0;
    tv_manifest_free(&manifest);
    free(text);
}

void fuzz_constraints(unsigned choices, fuzz_bytes file) {
    static const char *const names[] = {"a.xdc", "a.qsf", "a.pcf", "a.ucf", "a.lpf", "a.cst"};
    char *text = strndup(file.data, file.size);
    REQUIRE(text);
    tv_constraints *sheet =
        tv_constraints_parse(names[fuzz_choose(&choices, TV_COUNT(names))], text);
    const double mhz = tv_constraints_mhz(sheet, "clk");
    REQUIRE(mhz >= 0 && mhz < 1e5);
    REQUIRE(sheet->pinned_count || !tv_constraints_pin(sheet, "clk"));
    fuzz_accepted += mhz > 0;
    tv_constraints_free(sheet);
    free(text);
}
