// SPDX-License-Identifier: MIT
#include "hdl/project.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "dut/survey.h"
#include "hdl/files.h"
#include "hdl/vhdl.h"

#include <stdlib.h>
#include <string.h>

/* NULL if it is nowhere. */
static tv_source_file *find_include(tv_project *project, const tv_source_file *user,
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
    if (file) // so it must not be compiled by itself too
        file->included = true;
    return file;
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
        for (size_t j = 0; !is_bench && j < file->outline.includes.count; j++)
            find_include(project, file, file->outline.includes.items[j]);
    }
    return paths->count > 0 || tv_fail(error, "no Verilog file was named");
}

static void read_library(tv_project *project) {
    static const char *const folders[] = {"primitives/common", "primitives/gowin",
                                          "primitives/lattice", "primitives/amd",
                                          "primitives/intel"};
    tv_list paths = {0};
    for (size_t i = 0; i < TV_COUNT(folders); i++) {
        char *root = tv_home_path("rtl");
        char *folder = tv_format("%s/%s", root, folders[i]);
        tv_source_list(folder, false, &paths, &(tv_error){0});
        free(folder);
        free(root);
    }
    for (size_t i = 0; i < paths.count; i++) {
        const size_t known = project->files.all.count;
        tv_source_file *file = tv_source_try(&project->files, paths.items[i]);
        if (project->files.all.count > known)
            file->is_ours = true;
    }
    tv_list_free(&paths);
}

bool tv_project_open(tv_project *project, const tv_list *paths, const tv_list *include_folders,
                     tv_error *error) {
    tv_list_extend(&project->inputs, paths);
    for (size_t i = 0; i < paths->count; i++)
        tv_add_folder_of(paths->items[i], &project->places);
    for (size_t i = 0; i < include_folders->count; i++) {
        const char *folder = include_folders->items[i];
        if (!tv_file_exists(folder))
            return tv_fail(error, "-I %s: there is no such folder", folder);
        tv_list_add_once(&project->places, folder);
        tv_list_add_once(&project->folders, folder);
    }
    tv_list neighbours = {0};
    bool opened = true;
    for (size_t i = 0; opened && i < project->places.count; i++) // one may be closed to us
        opened = tv_source_list(project->places.items[i], false, &neighbours, error) ||
                 neighbours.count <= TV_MAX_SOURCE_FILES;
    opened = opened && read_given(project, paths, error);
    for (size_t i = 0; opened && i < neighbours.count; i++)
        tv_source_try(&project->files, neighbours.items[i]);
    tv_list_free(&neighbours);
    read_library(project);
    tv_vhdl_link(project);
    return opened;
}

/* Copies the mended text into the cache, as `name`. Errors in it still point to the original. */
static bool stand_in(tv_project *project, tv_source_file *file, const char *name, tv_error *error) {
    if (!file->mended.data)
        return true;
    tv_copy copy = {.name = (char *)name};
    tv_buffer_printf(&copy.contents, "`line 1 \"");
    for (const char *at = strpbrk(file->path, "\"\n\\") ? "source" : file->path; *at; at++)
        tv_buffer_printf(&copy.contents, "%s",
                         *at == ' ' ? TV_SPACE_IN_LINE_PATH : (char[]){*at, 0});
    tv_buffer_printf(&copy.contents, "\" 0\n%s", file->mended.data);
    char *folder = tv_copies_write(&copy, 1, error);
    const bool written = folder != NULL;
    if (written && file->included)
        tv_list_add(&project->copies, "%s", folder);
    else if (written)
        file->stand_in = tv_format("%s/%s", folder, name);
    tv_buffer_free(&copy.contents);
    free(folder);
    return written;
}

static bool is_named_after(const tv_source_file *file, const char *unit) {
    const char *name = tv_path_name(file->path);
    return strncmp(name, unit, strlen(unit)) == 0 && name + strlen(unit) == strrchr(name, '.');
}

/* Being named by the user counts most, and then being more than a black box. */
static int claim_to(const tv_source_file *file, const char *unit) {
    return file->is_ours ? 0
                         : 1 + 2 * (file->given || file->included) +
                               !tv_list_has(&file->outline.hollow, unit);
}

/* Of files with equal claims, the one named after the unit, or else the first. Our own model comes
 * last, but before a black box. */
tv_source_file *tv_project_definer(const tv_project *project, const char *unit) {
    const tv_pointers files = tv_index_find(&project->files.by_unit, unit);
    tv_source_file *found = NULL;
    tv_source_file *ours = NULL;
    int best = -1;
    for (size_t i = 0; i < files.count; i++) {
        tv_source_file *file = files.items[i];
        const int claim = 2 * claim_to(file, unit) + is_named_after(file, unit);
        found = claim > best ? file : found;
        ours = file->is_ours ? file : ours;
        best = TV_MAX(best, claim);
    }
    return ours && tv_list_has(&found->outline.hollow, unit) ? ours : found;
}

/* Says what is doubtful about using the unit: an old copy may pass in its place. */
static void review(tv_project *project, const char *unit) {
    const tv_source_file *file = tv_project_definer(project, unit);
    if (!file || !tv_index_add(&project->reviewed, unit, NULL))
        return;
    const bool is_part = strcmp(unit, project->top) != 0;
    project->top_has_parts |= is_part;
    const tv_pointers others = tv_index_find(&project->files.by_unit, unit);
    for (size_t i = 0; i < others.count; i++) {
        const tv_source_file *other = others.items[i];
        if (other != file && claim_to(other, unit) == claim_to(file, unit) &&
            (file->given || !is_named_after(file, unit)))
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
    tv_list_add(&project->inputs, "%s", file->path);
    tv_add_folder_of(file->path, &project->places);
    tv_add_folder_of(file->path, &project->folders);
    tv_list_extend(&project->strings, &file->outline.strings);
    if (file->outline.stray)
        tv_list_add(&project->strays, "%s:%u", file->path, file->outline.stray);
}

// NOLINTNEXTLINE(misc-no-recursion)
bool tv_project_take(tv_project *project, tv_source_file *file, tv_error *error) {
    if (file->visited)
        return true;
    enrol(project, file);
    const tv_outline *outline = &file->outline;
    bool taken = true;
    for (size_t i = 0; taken && i < outline->includes.count; i++) {
        const char *name = outline->includes.items[i];
        tv_source_file *header = find_include(project, file, name);
        taken = !header ||
                (tv_project_take(project, header, error) && stand_in(project, header, name, error));
    }
    for (size_t i = 0; i < outline->parts.count; i++)
        review(project, outline->parts.items[i]);
    // Packages must come first. Modules come after, since they may use this file's macros.
    for (int after = 0; taken && after < 2; after++) {
        if (after && !file->included) {
            taken = stand_in(project, file, tv_path_name(file->path), error);
            tv_pointers_add(&project->order, file);
        }
        for (size_t i = 0; taken && i < outline->uses.count; i++) {
            tv_source_file *part = tv_project_definer(project, outline->uses.items[i]);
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

/* Given files with macros or no module keep their order. The rest come if the top needs them. */
bool tv_project_take_top(tv_project *project, tv_error *error) {
    tv_source_file *root = tv_project_definer(project, project->top);
    review(project, project->top);
    bool taken = true;
    for (int later = 0; later < 2; later++)
        for (size_t i = 0; taken && i < project->files.all.count; i++) {
            tv_source_file *file = project->files.all.items[i];
            const tv_outline *outline = &file->outline;
            const bool sets_scene =
                outline->has_package || (outline->has_macro && outline->modules.count);
            if (later ? file == root || (file->given && (sets_scene || !root))
                      : file->given && outline->units.count == 0 && !is_template(project, file))
                taken = tv_project_take(project, file, error);
        }
    if (!taken || !root || project->order.count)
        return taken;
    root->included = false; // by a file that the top does not need
    tv_pointers_add(&project->order, root);
    return stand_in(project, root, tv_path_name(root->path), error);
}

void tv_project_design(const tv_project *project, tv_design *design) {
    design->top = project->top;
    tv_list_free(&design->sources);
    tv_list_free(&design->flags);
    for (size_t i = 0; i < project->order.count; i++) {
        const tv_source_file *file = project->order.items[i];
        if (file->stand_in || !file->is_vhdl)
            tv_list_add(&design->sources, "%s", file->stand_in ? file->stand_in : file->path);
    }
    for (size_t i = project->copies.count; i-- > 0;)
        tv_list_add(&design->flags, "-I%s", project->copies.items[i]);
    for (size_t i = 0; i < project->folders.count; i++)
        tv_list_add(&design->flags, "-I%s", project->folders.items[i]);
    tv_list_drop_repeats(&design->flags);
    tv_list_extend(&design->flags, &project->flags);
}

void tv_project_free(tv_project *project) {
    tv_list *const lists[] = {&project->flags,  &project->folders, &project->copies,
                              &project->places, &project->inputs,  &project->strings,
                              &project->inert,  &project->strays};
    for (size_t i = 0; i < TV_COUNT(lists); i++)
        tv_list_free(lists[i]);
    free(project->top);
    free(project->order.items);
    tv_source_files_free(&project->files);
    tv_index_free(&project->reviewed);
    tv_index_free(&project->spellings);
}
