// SPDX-License-Identifier: MIT
#include "project/project.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "dut/line_directive.h"
#include "hdl/copies.h"
#include "project/constraints.h"
#include "project/files.h"

#include <stdlib.h>
#include <string.h>

/* Where Verilator would find it; or NULL. */
static tv_source_file *follow_include(tv_project *project, const tv_source_file *user,
                                      const char *name) {
    const tv_list *folders = &project->places;
    tv_source_file *file = NULL;
    for (size_t i = 0; !file && i <= folders->count + 1; i++) {
        char *path = i == 0                ? tv_path_beside(user->path, name)
                     : i <= folders->count ? tv_format("%s/%s", folders->items[i - 1], name)
                                           : tv_format("%s", name);
        file = tv_source_try(&project->files, path);
        free(path);
    }
    return file;
}

/* Also by a path from Windows, or anywhere in the project. NULL if it is nowhere. */
static tv_source_file *search_include(tv_project *project, const tv_source_file *user,
                                      const char *name) {
    tv_source_file *file = follow_include(project, user, name);
    char *folder = tv_path_folder(user->path);
    for (size_t i = 0; !file && i <= project->places.count; i++) {
        char *path = i ? tv_tree_follow(&project->tree, project->places.items[i - 1], name)
                       : tv_tree_find(&project->tree, folder, name);
        file = path ? tv_source_try(&project->files, path) : NULL;
        free(path);
    }
    free(folder);
    return file;
}

static tv_source_file *find_include(tv_project *project, const tv_source_file *user,
                                    const char *name) {
    tv_source_file *file = search_include(project, user, name);
    if (file) // so it must not be compiled by itself too
        file->included = true;
    return file;
}

/* A file with no unit that something includes may be only a piece of a module. */
static void mark_pieces(tv_project *project) {
    for (size_t i = 0, count = project->files.all.count; i < count; i++) {
        const tv_source_file *file = project->files.all.items[i];
        for (size_t j = 0; file->origin && j < file->outline.includes.count; j++) {
            tv_source_file *piece = search_include(project, file, file->outline.includes.items[j]);
            if (piece && !piece->outline.units.count && !piece->given)
                piece->included = true;
        }
    }
}

static bool read_given(tv_project *project, const tv_list *paths, tv_error *error) {
    for (size_t i = 0; i < paths->count; i++) {
        tv_source_file *file = tv_source_read(&project->files, paths->items[i], error);
        if (!file)
            return false;
        file->given = true;
    }
    for (size_t i = 0, given = project->files.all.count; i < given; i++) {
        const tv_source_file *file = project->files.all.items[i];
        const bool is_bench = file->outline.units.count > 0 && file->outline.modules.count == 0;
        for (size_t j = 0; file->given && !is_bench && j < file->outline.includes.count; j++)
            find_include(project, file, file->outline.includes.items[j]);
    }
    return true;
}

/* The models of primitives, and our cores. */
static void read_library(tv_project *project) {
    tv_tree library = {0};
    char *root = tv_home_path("rtl");
    tv_tree_search(&library, root, &(tv_error){0});
    for (size_t i = 0; i < library.files.count; i++) {
        const char *path = ((const tv_tree_file *)library.files.items[i])->path;
        const size_t known = project->files.all.count;
        tv_source_file *file =
            tv_source_is_named(path, false) ? tv_source_try(&project->files, path) : NULL;
        if (file && project->files.all.count > known) {
            file->is_ours = true;
            file->is_core = !strstr(path + strlen(root), "/primitives/");
        }
    }
    free(root);
    tv_tree_free(&library);
}

static bool read_sources(tv_project *project, const tv_list *sources,
                         const tv_list *include_folders, tv_error *error) {
    tv_list *offered = &project->offered;
    for (size_t i = 0; i < sources->count; i++) {
        tv_add_folder_of(sources->items[i], &project->places);
        tv_add_folder_of(sources->items[i], offered);
    }
    for (size_t i = 0; i < include_folders->count; i++) {
        const char *folder = include_folders->items[i];
        if (!tv_file_exists(folder))
            return tv_fail(error, "-I %s: there is no such folder", folder);
        tv_list_add_once(offered, folder);
        tv_list_add_once(&project->places, folder);
        tv_list_add_once(&project->folders, folder);
    }
    tv_list neighbours = {0};
    bool opened = true;
    for (size_t i = 0; opened && i < offered->count; i++) // one may be closed to us
        opened = tv_source_list(offered->items[i], false, &neighbours, error) ||
                 neighbours.count <= TV_MAX_SOURCE_FILES;
    opened = opened && read_given(project, sources, error);
    for (size_t i = 0; opened && i < neighbours.count; i++)
        tv_source_try(&project->files, neighbours.items[i]);
    tv_list_free(&neighbours);
    return opened;
}

bool tv_project_open(tv_project *project, const tv_list *paths, const tv_list *include_folders,
                     tv_error *error) {
    tv_list sources = {0};
    const bool opened = tv_project_gather(project, paths, &sources, error) &&
                        read_sources(project, &sources, include_folders, error);
    tv_list_free(&sources);
    mark_pieces(project);
    read_library(project);
    tv_project_respell(project);
    return opened;
}

bool tv_project_stand_in(tv_project *project, tv_source_file *file, const char *name,
                         tv_error *error) {
    if (!file->mended.data)
        return true;
    tv_copy copy = {.name = (char *)name};
    tv_line_directive(1, file->path, &copy.contents);
    tv_buffer_printf(&copy.contents, "%s", file->mended.data);
    char *folder = tv_copies_write(&copy, 1, error);
    const bool written = folder != NULL;
    free(file->stand_in);
    file->stand_in = NULL;
    if (written && file->included)
        tv_list_add(&project->copies, "%s", folder);
    if (written)
        file->stand_in = tv_format("%s/%s", folder, name);
    tv_buffer_free(&copy.contents);
    free(folder);
    return written;
}

/* Gives Verilator a header under a name that would not lead it there. */
static bool forward(tv_project *project, const tv_source_file *header, const char *name,
                    tv_error *error) {
    char *path = realpath(header->path, NULL);
    tv_copy copy = {.name = (char *)name};
    tv_buffer_printf(&copy.contents, "`include \"%s\"\n", path ? path : header->path);
    char *folder = tv_copies_write(&copy, 1, error);
    const bool written = folder != NULL;
    if (written)
        tv_list_add(&project->copies, "%s", folder);
    tv_buffer_free(&copy.contents);
    free(folder);
    free(path);
    return written;
}

/* Settles the unit's file, and says what is doubtful about it: an old copy may pass in its place.
 */
static void review(tv_project *project, const char *unit, const tv_source_file *user) {
    tv_source_file *file =
        user || !project->root ? tv_project_definer_for(project, unit, user) : project->root;
    if (!file || !tv_index_add(&project->reviewed, unit, file))
        return;
    if (file->is_core && user && !user->is_ours)
        tv_list_add(&project->cores, "%s", unit);
    const bool is_part = strcmp(unit, project->top) != 0;
    project->top_has_parts |= is_part;
    const tv_pointers others = tv_index_find(&project->files.by_unit, unit);
    for (size_t i = 0; i < others.count; i++) {
        const tv_source_file *other = others.items[i];
        if (tv_source_rivals(file, other, unit, user))
            tv_warn(project->warnings,
                    "%s: is not used for %s, which %s has too; name only one of them", other->path,
                    unit, file->path);
    }
    if (file->is_ours)
        return;
    if (tv_list_has(&file->outline.delayed, unit))
        tv_list_add(&project->inert, "%s: %s keeps time by # delays, which are ignored", file->path,
                    unit);
    if (tv_list_has(&file->outline.hollow, unit) && is_part)
        tv_list_add(&project->inert, "%s: %s only declares its ports, so its outputs stay 0",
                    file->path, unit);
}

static void enrol(tv_project *project, tv_source_file *file) {
    file->visited = true;
    tv_source_relocate(&project->tree, file);
    tv_list_add(&project->inputs, "%s", file->path);
    tv_list_extend(&project->inputs, &file->needs);
    tv_add_folder_of(file->path, &project->places);
    tv_add_folder_of(file->path, &project->folders);
    tv_list_extend(&project->strings, &file->outline.strings);
    if (file->outline.stray)
        tv_list_add(&project->strays, "%s:%u", file->path, file->outline.stray);
}

// NOLINTNEXTLINE(misc-no-recursion)
static bool take_header(tv_project *project, const tv_source_file *user, const char *name,
                        tv_error *error) {
    const bool is_in_reach = follow_include(project, user, name) != NULL;
    tv_source_file *header = find_include(project, user, name);
    return !header ||
           (tv_project_take(project, header, error) &&
            (is_in_reach || header->mended.data ? tv_project_stand_in(project, header, name, error)
                                                : forward(project, header, name, error)));
}

/* A vendor's tool reads all of a project as one text, so a macro may come from any file. */
// NOLINTNEXTLINE(misc-no-recursion)
static bool take_macros(tv_project *project, const tv_source_file *user, bool are_only_tested,
                        tv_error *error) {
    const tv_list *macros = are_only_tested ? &user->outline.tested : &user->outline.expanded;
    bool taken = true;
    for (size_t i = 0; taken && !user->is_ours && i < macros->count; i++) {
        tv_source_file *file =
            tv_project_macro_definer(project, macros->items[i], are_only_tested, user);
        if (file) {
            file->included = false;
            taken = tv_project_take(project, file, error);
        }
    }
    return taken;
}

// NOLINTNEXTLINE(misc-no-recursion)
bool tv_project_take(tv_project *project, tv_source_file *file, tv_error *error) {
    if (file->visited)
        return true;
    enrol(project, file);
    if (file->refusal)
        return tv_fail(error, "%s", file->refusal);
    const tv_outline *outline = &file->outline;
    bool taken = true;
    for (size_t i = 0; taken && i < outline->includes.count; i++)
        taken = take_header(project, file, outline->includes.items[i], error);
    taken = taken && take_macros(project, file, false, error) &&
            take_macros(project, file, true, error);
    for (size_t i = 0; i < outline->parts.count; i++)
        review(project, outline->parts.items[i], file);
    // Packages must come first. Modules come after, since they may use this file's macros.
    for (int after = 0; taken && after < 2; after++) {
        if (after && !file->included) {
            taken = tv_project_stand_in(project, file, tv_path_name(file->path), error);
            tv_pointers_add(&project->order, file);
        }
        for (size_t i = 0; taken && i < outline->uses.count; i++) {
            tv_source_file *part = tv_project_definer_for(project, outline->uses.items[i], file);
            if (part && part->outline.has_package != after)
                taken = tv_project_take(project, part, error);
        }
    }
    return taken;
}

/* A bare instantiation to paste into a design, as Quartus writes in NAME_inst.v. */
static bool is_template(const tv_project *project, const tv_source_file *file) {
    const tv_list *uses = &file->outline.uses;
    const tv_source_file *part = uses->count ? tv_project_definer(project, uses->items[0]) : NULL;
    return part && !file->outline.has_macro && tv_list_has(&part->outline.modules, uses->items[0]);
}

/* Types and constants outside any unit are for all the files near it. */
static bool declares_globals(const tv_source_file *file, const tv_source_file *root) {
    const bool is_near = file->origin == TV_FROM_FOLDER && root &&
                         tv_path_ends(file->path, ".sv") &&
                         tv_path_distance(file->path, root->path) <= 1;
    return (is_near || file->origin == TV_FROM_PROJECT) && file->outline.has_globals &&
           !file->outline.units.count && !file->included && !file->is_disabled &&
           !tv_source_doubt(file);
}

/* Given files with macros or no module keep their order. The rest come if the top needs them. */
bool tv_project_take_top(tv_project *project, tv_error *error) {
    review(project, project->top, NULL);
    tv_source_file *root = tv_project_definer(project, project->top);
    bool taken = true;
    for (int later = 0; later < 2; later++)
        for (size_t i = 0; taken && i < project->files.all.count; i++) {
            tv_source_file *file = project->files.all.items[i];
            const tv_outline *outline = &file->outline;
            const bool sets_scene =
                outline->has_package || (outline->has_macro && outline->modules.count);
            if (later ? file == root || ((file->given || (!root && file->origin >= TV_FROM_FOLDER &&
                                                          !project->order.count)) &&
                                         (sets_scene || !root))
                      : declares_globals(file, root) || (file->given && outline->units.count == 0 &&
                                                         !is_template(project, file)))
                taken = tv_project_take(project, file, error);
        }
    if (!taken || !root || project->order.count)
        return taken;
    root->included = false; // by a file that the top does not need
    tv_pointers_add(&project->order, root);
    return tv_project_stand_in(project, root, tv_path_name(root->path), error);
}

void tv_project_design(const tv_project *project, tv_design *design) {
    design->top = project->top;
    tv_list_free(&design->sources);
    tv_list_free(&design->flags);
    // Verilator keeps the first of two modules, and a file in use may hold a primitive's black box.
    const size_t count = project->order.count;
    for (size_t i = 0; i < 2 * count; i++) {
        const bool is_first_round = i < count;
        const tv_source_file *file = project->order.items[is_first_round ? i : i - count];
        if ((file->is_ours && !file->is_core) != is_first_round)
            continue;
        if (file->is_vhdl && !file->stand_in)
            continue; // it is within the stand-in of another
        if (file->origin && file->included && file->outline.has_module &&
            file != tv_project_definer(project, project->top))
            continue; // a file that came later includes it
        tv_list_add(&design->sources, "%s", file->stand_in ? file->stand_in : file->path);
    }
    for (size_t i = project->copies.count; i-- > 0;)
        tv_list_add(&design->flags, "-I%s", project->copies.items[i]);
    for (size_t i = 0; i < project->folders.count; i++)
        tv_list_add(&design->flags, "-I%s", project->folders.items[i]);
    tv_list_drop_repeats(&design->flags);
    for (size_t i = 0; i < project->defines.count; i++)
        tv_list_add(&design->flags, "-D%s", project->defines.items[i]);
    tv_list_extend(&design->flags, &project->flags);
}

void tv_project_free(tv_project *project) {
    tv_list *const lists[] = {&project->flags,  &project->folders, &project->copies,
                              &project->places, &project->inputs,  &project->strings,
                              &project->inert,  &project->strays};
    for (size_t i = 0; i < TV_COUNT(lists); i++)
        tv_list_free(lists[i]);
    for (size_t i = 0; i < project->constraints.count; i++)
        tv_constraints_free(project->constraints.items[i]);
    free(project->constraints.items);
    tv_list_free(&project->defines);
    tv_list_free(&project->offered);
    tv_list_free(&project->cores);
    tv_buffer_free(&project->remarks);
    tv_tree_free(&project->tree);
    free(project->stated_top);
    free(project->top);
    free(project->order.items);
    tv_source_files_free(&project->files);
    tv_index_free(&project->reviewed);
    tv_index_free(&project->spellings);
}
