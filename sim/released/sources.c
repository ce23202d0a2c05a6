// SPDX-License-Identifier: MIT
#include "released/sources.h"

#include "base/decode.h"

#include <stdlib.h>

/* No survey follows to find a module that a macro instantiates, so any mention counts. */
static bool take_mentioned(tv_project *project, const char *path, tv_error *error) {
    tv_buffer text = {0};
    bool taken = true;
    const char *at = tv_decode_file(path, NULL, &text, error) && text.data ? text.data : "";
    for (; taken && *at; at += tv_token_length(at)) {
        char *name = tv_format("%.*s", (int)tv_token_length(at), at);
        tv_source_file *file = tv_project_definer(project, name);
        taken = !file || tv_project_take(project, file, error);
        free(name);
    }
    tv_buffer_free(&text);
    return taken;
}

bool tv_sources_pick(const char *folder, const char *top, tv_sources *sources,
                     tv_warnings *warnings, tv_error *error) {
    tv_project project = {0};
    bool picked = tv_project_open_folder(&project, folder, top, warnings, error);
    for (size_t i = 0; picked && i < project.inputs.count; i++)
        picked = take_mentioned(&project, project.inputs.items[i], error);
    if (picked)
        tv_sources_list(&project, sources, warnings);
    tv_project_free(&project);
    return picked;
}

void tv_sources_free(tv_sources *sources) {
    tv_list_free(&sources->files);
    tv_list_free(&sources->modules);
    tv_list_free(&sources->strings);
}
