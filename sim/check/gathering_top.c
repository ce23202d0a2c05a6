// SPDX-License-Identifier: MIT
// Picks the top module among the given files.
#include "base/file.h"
#include "base/memory.h"
#include "check/gathering.h"
#include "check/names.h"

#include <stdlib.h>
#include <string.h>

static bool is_part(const tv_gathering *job, const char *module) {
    for (const tv_source_file *file = job->files; file < job->files + job->count; file++)
        if ((file->given || file->included) && tv_list_has(&file->outline.parts, module))
            return true;
    return false;
}

/* How much a port list looks like a video output's. */
static int video_score(const char *header) {
    char *names = tv_format("%s", header);
    char *rest = names;
    int score = strstr(header, "uo_out ") ? 7 : 0;
    bool is_input = false;
    for (const char *name = strsep(&rest, " "); name; name = strsep(&rest, " ")) {
        if (strcmp(name, "input") == 0 || strcmp(name, "output") == 0)
            is_input = *name == 'i';
        const tv_role role = is_input ? TV_ROLE_UNKNOWN : tv_name_meaning(name, false).role;
        score |= role == TV_ROLE_HSYNC ? 4 : role == TV_ROLE_VSYNC ? 2 : 0;
        score |= role >= TV_ROLE_RED && role <= TV_ROLE_GREY;
    }
    free(names);
    return score;
}

bool tv_gathering_choose_top(tv_gathering *job) {
    tv_list best = {0};
    int best_score = 0;
    for (const tv_source_file *file = job->files; file < job->files + job->count; file++)
        for (size_t i = 0; file->given && i < file->outline.modules.count; i++) {
            const char *module = file->outline.modules.items[i];
            // Each has a user only if they are recursive.
            const int score =
                is_part(job, module) ? 0 : 1 + video_score(file->outline.headers.items[i]);
            if (score > best_score)
                tv_list_free(&best);
            if (score >= best_score)
                tv_list_add_once(&best, module);
            best_score = TV_MAX(best_score, score);
        }
    if (best.count == 1 && strchr("`\\", *best.items[0]))
        tv_fail(job->error, "the top's name is a macro or is escaped; say it with --top");
    else if (best.count == 1)
        job->project->top = tv_format("%s", best.items[0]);
    else if (best.count == 0 && strcasestr(tv_path_name(job->files[0].path), ".vhd"))
        tv_fail(job->error, "%s: VHDL cannot be simulated; convert it to Verilog first",
                job->files[0].path);
    else if (best.count == 0)
        tv_fail(job->error, "%s: has no module with ports; name the design's file, not a testbench",
                job->files[0].path);
    else
        tv_fail(job->error, "cannot tell which module is the top; say with --top\n  candidates:");
    for (size_t i = 0; best.count > 1 && i < best.count; i++)
        tv_append(job->error->message, sizeof job->error->message, " %s", best.items[i]);
    tv_list_free(&best);
    return job->project->top != NULL;
}
