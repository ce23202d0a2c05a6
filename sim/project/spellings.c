// SPDX-License-Identifier: MIT
// Matches VHDL's names, which are in any letter case, with the units that they mean.
#include "project/project.h"

#include <stdlib.h>
#include <string.h>

static int rank(const tv_source_file *file, const char *unit, const char *name) {
    const int claim = tv_list_has(&file->outline.hollow, unit) ? 0
                      : file->is_ours                          ? 1
                                                               : 2 + file->given;
    return 2 * claim + (strcmp(unit, name) == 0);
}

tv_source_file *tv_project_any_case_definer(const tv_project *project, const char *name,
                                            const char **spelling) {
    char *folded = tv_lower_case(name);
    const tv_pointers units = tv_index_find(&project->spellings, folded);
    tv_source_file *found = NULL;
    int best = -1;
    for (size_t i = 0; i < units.count; i++) {
        tv_source_file *file = tv_project_definer(project, units.items[i]);
        if (file && rank(file, units.items[i], name) > best) {
            best = rank(file, units.items[i], name);
            found = file;
            *spelling = units.items[i];
        }
    }
    free(folded);
    return found;
}

static void respell(const tv_project *project, bool is_in_vhdl, char **name) {
    const char *spelling;
    if (!is_in_vhdl && tv_project_definer(project, *name))
        return;
    const tv_source_file *file = tv_project_any_case_definer(project, *name, &spelling);
    if (file && (is_in_vhdl || file->is_vhdl))
        memcpy(*name, spelling, strlen(spelling));
}

void tv_project_respell(tv_project *project) {
    const tv_pointers *files = &project->files.all;
    bool has_vhdl = false;
    for (size_t i = 0; i < files->count; i++)
        has_vhdl |= ((const tv_source_file *)files->items[i])->is_vhdl;
    if (!has_vhdl)
        return;
    tv_index_free(&project->spellings);
    project->spellings = (tv_index){0};
    for (size_t i = 0; i < files->count; i++) {
        const tv_list *units = &((const tv_source_file *)files->items[i])->outline.units;
        for (size_t j = 0; j < units->count; j++) {
            char *folded = tv_lower_case(units->items[j]);
            tv_index_add(&project->spellings, folded, units->items[j]);
            free(folded);
        }
    }
    for (size_t i = 0; i < files->count; i++) {
        tv_source_file *file = files->items[i];
        for (size_t j = 0; !file->is_ours && j < file->outline.uses.count; j++)
            respell(project, file->is_vhdl, &file->outline.uses.items[j]);
        for (size_t j = 0; !file->is_ours && j < file->outline.parts.count; j++)
            respell(project, file->is_vhdl, &file->outline.parts.items[j]);
    }
    if (project->top)
        respell(project, false, &project->top);
    if (project->stated_top)
        respell(project, false, &project->stated_top);
}
