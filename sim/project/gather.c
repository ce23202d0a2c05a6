// SPDX-License-Identifier: MIT
// From the paths that the user gave to the files that a design may be made of.
#include "project/project.h"

#include "base/file.h"
#include "project/constraints.h"
#include "project/manifest.h"
#include "project/statements.h"

#include <stdlib.h>

/* One path's share of the tree. */
typedef struct {
    const char *folder;
    tv_tree_file **files;
    size_t count;
} branch;

static branch branch_from(const tv_project *project, const char *folder, size_t first) {
    const tv_pointers *files = &project->tree.files;
    if (!files->items)
        return (branch){.folder = folder};
    return (branch){folder, (tv_tree_file **)files->items + first, files->count - first};
}

static bool add_constraints(tv_project *project, const char *path, tv_error *error) {
    tv_buffer text = {0};
    const bool is_read = tv_settings_read(path, &text, error);
    if (is_read)
        tv_pointers_add(&project->constraints, tv_constraints_parse(path, text.data));
    tv_list_add(&project->inputs, "%s", path);
    tv_buffer_free(&text);
    return is_read;
}

static void add_branch_constraints(tv_project *project, branch all) {
    tv_error unusable; // nothing says that the design needs it
    for (size_t i = 0; i < all.count; i++)
        if (!all.files[i]->is_aside && tv_constraints_is_named(all.files[i]->path))
            add_constraints(project, all.files[i]->path, &unusable);
}

static bool add_branch_sources(tv_project *project, branch all, tv_origin origin, tv_error *error) {
    size_t count = 0;
    for (size_t i = 0; i < all.count; i++)
        count += tv_source_is_named(all.files[i]->path, true);
    if (count > TV_MAX_SOURCE_FILES)
        return origin == TV_FROM_SPARE ||
               tv_fail(error, "%s: a project may hold at most %d sources; name the design's own",
                       all.folder, TV_MAX_SOURCE_FILES);
    for (size_t i = 0; i < all.count; i++) {
        const char *path = all.files[i]->path;
        tv_source_file *file =
            tv_source_is_named(path, true) ? tv_source_try(&project->files, path) : NULL;
        if (file && file->origin < origin) {
            file->origin = origin;
            file->is_aside = all.files[i]->is_aside;
            file->depth = all.files[i]->depth;
        }
    }
    return true;
}

static void add_root(tv_project *project, const char *folder) {
    tv_list_add_once(&project->places, folder);
    tv_list_add_once(&project->folders, folder);
}

static void adopt_settings(tv_project *project, const char *path, const tv_manifest *manifest) {
    tv_buffer_printf(&project->remarks, "project  %s\n", path);
    tv_list_extend(&project->inputs, &manifest->lists);
    tv_list_extend(&project->defines, &manifest->defines);
    tv_list_extend(&project->offered, &manifest->folders);
    char *folder = tv_path_folder(path);
    add_root(project, folder);
    free(folder);
    for (size_t i = 0; i < manifest->folders.count; i++)
        add_root(project, manifest->folders.items[i]);
    if (manifest->tops.count && !project->stated_top)
        project->stated_top = tv_format("%s", manifest->tops.items[manifest->tops.count - 1]);
    for (size_t i = 0; i < manifest->disabled.count; i++) {
        const char *name = manifest->disabled.items[i];
        tv_source_file *file =
            tv_source_is_named(name, true) ? tv_source_try(&project->files, name) : NULL;
        if (file)
            file->is_disabled = true;
    }
}

static bool adopt_constraints(tv_project *project, const char *path, const tv_manifest *manifest,
                              branch all, tv_error *error) {
    const size_t before = project->constraints.count;
    if (manifest->clock_mhz > 0) {
        tv_constraints *sheet = tv_constraints_parse(path, "");
        tv_constraints_set_rate(sheet, "clk", manifest->clock_mhz);
        tv_pointers_add(&project->constraints, sheet);
    }
    bool adopted = true;
    for (size_t i = 0; adopted && i < manifest->files.count; i++)
        if (tv_constraints_is_named(manifest->files.items[i]))
            adopted = add_constraints(project, manifest->files.items[i], error);
    if (project->constraints.count == before)
        add_branch_constraints(project, all);
    for (size_t i = 0; adopted && i < manifest->lists.count; i++)
        if (tv_constraints_is_named(manifest->lists.items[i]))
            adopted = add_constraints(project, manifest->lists.items[i], error);
    return adopted;
}

static bool adopt(tv_project *project, const char *path, const tv_manifest *manifest, branch all,
                  tv_error *error) {
    if (manifest->files.count > TV_MAX_SOURCE_FILES)
        return tv_fail(error, "%s: a project may list at most %d files", path, TV_MAX_SOURCE_FILES);
    adopt_settings(project, path, manifest);
    bool has_sources = false;
    for (size_t i = 0; i < manifest->files.count; i++) {
        const char *name = manifest->files.items[i];
        tv_source_file *file =
            tv_source_is_named(name, true) ? tv_source_try(&project->files, name) : NULL;
        if (file) {
            file->origin = TV_FROM_PROJECT;
            file->is_aside = file->is_disabled = false;
        }
        has_sources |= file != NULL;
    }
    if (manifest->missing.count)
        tv_warn(project->warnings, "%s: lists %s%s, which is missing; the folder's files stand in",
                path, manifest->missing.items[0], manifest->missing.count > 1 ? " and more" : "");
    const bool is_whole = has_sources && !manifest->missing.count;
    return add_branch_sources(project, all, is_whole ? TV_FROM_SPARE : TV_FROM_FOLDER, error) &&
           adopt_constraints(project, path, manifest, all, error);
}

/* The project files that may stand for a folder: those at its top if any, and of the weightiest
 * kind in each place. A list further down is some part's. */
static tv_list list_project_files(branch all) {
    tv_index heaviest = {0};
    tv_list paths = {0};
    bool has_own = false;
    for (size_t i = 0; i < all.count; i++)
        has_own |= !all.files[i]->depth && tv_manifest_weight(all.files[i]->path) > 1;
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < all.count; i++) {
            const tv_tree_file *file = all.files[i];
            const unsigned weight = file->is_aside ? 0 : tv_manifest_weight(file->path);
            if (!weight || (file->depth && (has_own || weight == 1)))
                continue;
            char *folder = tv_path_folder(file->path);
            for (unsigned lighter = 1; pass == 0 && lighter < weight; lighter++) {
                char *key = tv_format("%u %s", lighter, folder);
                tv_index_add(&heaviest, key, NULL);
                free(key);
            }
            char *key = tv_format("%u %s", weight, folder);
            if (pass == 1 && !tv_index_find(&heaviest, key).count)
                tv_list_add(&paths, "%s", file->path);
            free(key);
            free(folder);
        }
    tv_index_free(&heaviest);
    return paths;
}

static bool gather_folder(tv_project *project, const char *folder, tv_error *error) {
    const size_t first = project->tree.files.count;
    if (!tv_tree_search(&project->tree, folder, error))
        return false;
    const branch all = branch_from(project, folder, first);
    tv_list paths = list_project_files(all);
    tv_list_extend(&project->inputs, &paths);
    tv_manifest manifest = {0};
    tv_error unusable;
    bool is_project = paths.count == 1;
    if (is_project && !tv_manifest_load(paths.items[0], &project->tree, &manifest, &unusable)) {
        tv_warn(project->warnings, "%s; the folder's files stand in", unusable.message);
        is_project = false;
    }
    if (paths.count > 1)
        tv_warn(project->warnings,
                "%s: holds %zu project files, such as %s and %s, so none is used; name one to use "
                "it",
                folder, paths.count, paths.items[0], paths.items[1]);
    is_project = is_project && (manifest.files.count || manifest.tops.count);
    const bool gathered = is_project ? adopt(project, paths.items[0], &manifest, all, error)
                                     : add_branch_sources(project, all, TV_FROM_FOLDER, error);
    if (!is_project)
        add_branch_constraints(project, all);
    add_root(project, folder);
    tv_manifest_free(&manifest);
    tv_list_free(&paths);
    return gathered;
}

static bool gather_project_file(tv_project *project, const char *path, tv_error *error) {
    const size_t first = project->tree.files.count;
    char *folder = tv_path_folder(path);
    tv_manifest manifest = {0};
    tv_error too_large; // the search only makes up for what the file gets wrong
    if (tv_file_exists(path))
        tv_tree_search(&project->tree, folder, &too_large);
    const bool gathered =
        tv_manifest_load(path, &project->tree, &manifest, error) &&
        adopt(project, path, &manifest, branch_from(project, folder, first), error);
    tv_manifest_free(&manifest);
    free(folder);
    return gathered;
}

static bool has_sources(const tv_project *project) {
    for (size_t i = 0; i < project->files.all.count; i++)
        if (((const tv_source_file *)project->files.all.items[i])->origin >= TV_FROM_FOLDER)
            return true;
    return false;
}

bool tv_project_gather(tv_project *project, const tv_list *paths, tv_list *sources,
                       tv_error *error) {
    bool gathered = true;
    for (size_t i = 0; gathered && i < paths->count; i++) {
        const char *path = paths->items[i];
        if (tv_is_folder(path)) {
            gathered = gather_folder(project, path, error);
            continue;
        }
        tv_list_add(&project->inputs, "%s", path);
        if (tv_manifest_weight(path))
            gathered = gather_project_file(project, path, error);
        else if (tv_constraints_is_named(path))
            gathered = add_constraints(project, path, error);
        else
            tv_list_add(sources, "%s", path);
    }
    if (!gathered || sources->count || has_sources(project))
        return gathered;
    return paths->count
               ? tv_fail(error, "%s: has no .v or .sv file, nor any other source", paths->items[0])
               : tv_fail(error, "no Verilog file was named");
}
