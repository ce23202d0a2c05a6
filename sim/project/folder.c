// SPDX-License-Identifier: MIT
#include "project/folder.h"

#include "base/file.h"

#include <stdlib.h>
#include <string.h>

/* A file of macros or a package has no module, and must come before its users. */
static bool is_preamble(const tv_source_file *file) {
    const tv_outline *outline = &file->outline;
    return !outline->has_module && (outline->has_macro || outline->has_package) &&
           file->path[strlen(file->path) - 1] != 'h';
}

/* Modules follow in the order of their names, as when a tool is given *.v. */
static void arrange(tv_project *project) {
    tv_pointers order = {0};
    for (int later = 0; later < 2; later++) {
        const tv_pointers *files = later ? &project->files.all : &project->order;
        for (size_t i = 0; i < files->count; i++) {
            tv_source_file *file = files->items[i];
            if (file->visited && !file->included && is_preamble(file) != later)
                tv_pointers_add(&order, file);
        }
    }
    free(project->order.items);
    project->order = order;
}

bool tv_project_open_folder(tv_project *project, const char *folder, const char *top,
                            tv_warnings *warnings, tv_error *error) {
    project->top = tv_format("%s", top);
    tv_list paths = {0};
    bool opened = tv_source_list(folder, true, &paths, error);
    for (size_t i = 0; opened && i < paths.count; i++) {
        tv_source_file *file = tv_source_read(&project->files, paths.items[i], error);
        opened = file != NULL;
        if (file && file->is_garbled)
            tv_warn(warnings,
                    "%s: is not UTF-8 or ASCII, so Verilator cannot read it; save it as one",
                    file->path);
    }
    tv_list_free(&paths);
    tv_source_file *root = tv_project_definer(project, top);
    if (opened && !root)
        return tv_fail(error, "%s: no .v or .sv file here defines module %s", folder, top);
    for (size_t i = 0, count = project->files.all.count; opened && i < count; i++)
        if (is_preamble(project->files.all.items[i]))
            opened = tv_project_take(project, project->files.all.items[i], error);
    opened = opened && tv_project_take(project, root, error);
    arrange(project);
    return opened;
}

/* Verilator keeps the first of two modules with one name. A verdict on an old copy must not be
 * taken for one on the new. */
void tv_sources_list(const tv_project *project, tv_sources *sources, tv_warnings *warnings) {
    tv_design design = {0};
    tv_project_design(project, &design);
    tv_list_extend(&sources->files, &design.sources);
    tv_design_free(&design);
    tv_list_extend(&sources->strings, &project->strings);
    tv_index listed = {0};
    for (size_t i = 0; i < project->files.all.count; i++) {
        const tv_source_file *file = project->files.all.items[i];
        for (size_t j = 0; file->visited && j < file->outline.units.count; j++) {
            const char *unit = file->outline.units.items[j];
            if (!file->outline.has_module || !tv_index_add(&listed, unit, NULL))
                continue;
            tv_list_add(&sources->modules, "%s", unit);
            const tv_pointers copies = tv_index_find(&project->files.by_unit, unit);
            for (size_t k = 0; k < copies.count; k++)
                if (copies.items[k] != file)
                    tv_warn(warnings, "%s: also defines %s; the one in %s is tested",
                            ((tv_source_file *)copies.items[k])->path, unit,
                            tv_path_name(file->path));
        }
    }
    tv_index_free(&listed);
}
