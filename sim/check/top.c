// SPDX-License-Identifier: MIT
#include "check/top.h"

#include "base/file.h"
#include "base/memory.h"
#include "check/names.h"

#include <stdlib.h>
#include <string.h>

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

static tv_list list_candidates(const tv_project *project) {
    tv_index parts = {0};
    for (size_t i = 0; i < project->files.all.count; i++) {
        const tv_source_file *file = project->files.all.items[i];
        for (size_t j = 0; (file->given || file->included) && j < file->outline.parts.count; j++)
            tv_index_add(&parts, file->outline.parts.items[j], NULL);
    }
    tv_list best = {0};
    int best_score = 0;
    for (size_t i = 0; i < project->files.all.count; i++) {
        const tv_source_file *file = project->files.all.items[i];
        for (size_t j = 0; file->given && j < file->outline.modules.count; j++) {
            const char *module = file->outline.modules.items[j];
            // Each has a user only if they are recursive.
            const int score = tv_index_find(&parts, module).count
                                  ? 0
                                  : 1 + video_score(file->outline.headers.items[j]);
            if (score > best_score)
                tv_list_free(&best);
            if (score >= best_score)
                tv_list_add(&best, "%s", module);
            best_score = TV_MAX(best_score, score);
        }
    }
    tv_index_free(&parts);
    tv_list_drop_repeats(&best);
    return best;
}

bool tv_choose_top(tv_project *project, tv_error *error) {
    tv_list best = list_candidates(project);
    const char *first = ((tv_source_file *)project->files.all.items[0])->path;
    if (best.count == 1 && strchr("`\\", *best.items[0]))
        tv_fail(error, "the top's name is a macro or is escaped; say it with --top");
    else if (best.count == 1)
        project->top = tv_format("%s", best.items[0]);
    else if (best.count == 0 && strcasestr(tv_path_name(first), ".vhd"))
        tv_fail(error, "%s: has no VHDL entity with ports; name the design's file, not a testbench",
                first);
    else if (best.count == 0)
        tv_fail(error, "%s: has no module with ports; name the design's file, not a testbench",
                first);
    else
        tv_fail(error, "cannot tell which module is the top; say with --top\n  candidates:");
    for (size_t i = 0; best.count > 1 && i < best.count; i++)
        tv_append(error->message, sizeof error->message, " %s", best.items[i]);
    tv_list_free(&best);
    return project->top != NULL;
}
