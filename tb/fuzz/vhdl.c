// SPDX-License-Identifier: MIT
// Outlines a VHDL file, and rewords it for GHDL.
#include "fuzz.h"

#include "base/memory.h"
#include "vhdl/job.h"

#include <stdlib.h>
#include <string.h>

void fuzz_vhdl(unsigned choices, fuzz_bytes file) {
    (void)choices;
    char *text = strndup(file.data, file.size);
    REQUIRE(text);
    tv_outline outline = {0};
    tv_vhdl_outline_scan(text, &outline);
    REQUIRE(outline.headers.count == outline.modules.count);
    for (size_t i = 0; i < outline.modules.count; i++)
        REQUIRE(tv_list_has(&outline.units, outline.modules.items[i]));
    for (size_t i = 0; i < outline.parts.count; i++)
        REQUIRE(tv_list_has(&outline.uses, outline.parts.items[i]));
    fuzz_accepted += outline.modules.count > 0;
    tv_outline_free(&outline);
    free(text);
}

/* What follows a ~ is the Verilog that the VHDL meets. */
void fuzz_vhdl_rewording(unsigned choices, fuzz_bytes file) {
    char *text = strndup(file.data, file.size);
    REQUIRE(text);
    char *verilog = text;
    strsep(&verilog, "~");
    tv_project project = {0};
    const tv_source_file *user = fuzz_take_source(
        &project, (fuzz_bytes){verilog ? verilog : "", verilog ? strlen(verilog) : 0});
    tv_index_add(&project.spellings, "m", project.top);

    tv_vhdl_job job = {&project, "e", .sources = tv_alloc(1, sizeof(tv_vhdl_source)), .count = 1};
    job.lacks_operator = fuzz_choose(&choices, 2);
    job.contain = fuzz_choose(&choices, 2);
    job.sources->file = user;
    tv_vhdl_split(text, &job.sources->text);
    tv_error error;
    if (!tv_vhdl_read_instances(&job, user, &error))
        fuzz_check_refusal(&error);
    tv_vhdl_reword(&job);
    tv_vhdl_widen_driven_signals(&job);
    if (tv_vhdl_prepare(&job, &error)) {
        REQUIRE(fuzz_count_lines(job.texts.items[0]) <= fuzz_count_lines(text) + 1);
        fuzz_accepted++;
    } else {
        fuzz_check_refusal(&error);
    }
    tv_vhdl_job_free(&job);
    tv_project_free(&project);
    free(text);
}
