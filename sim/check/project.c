// SPDX-License-Identifier: MIT
#include "check/project.h"

#include "base/file.h"
#include "base/hash.h"
#include "base/home.h"
#include "base/memory.h"
#include "check/gathering.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Writes the mended text into a folder of the cache, as `name`, and adds that folder or the file
 * to the project. Errors in it still point to the original. */
static bool stand_in(tv_gathering *job, const tv_source_file *file, const char *name,
                     bool is_include) {
    char *text =
        tv_format("`line 1 \"%s\" 0\n%s", strpbrk(file->path, "\"\n\\") ? "source" : file->path,
                  file->mended.data);
    tv_hash key = TV_HASH_START;
    tv_hash_text(&key, text);
    char *cache = tv_cache_path();
    char *folder = tv_format("%s/source-%016" PRIx64, cache, key);
    char *path = tv_format("%s/%s", folder, name);
    const bool written =
        tv_file_exists(path) || tv_file_write(path, text, strlen(text), job->error);
    if (is_include) { // ahead of the folder of the original
        tv_list folders = {0};
        tv_list_add(&folders, "%s", folder);
        tv_list_extend(&folders, &job->project->folders);
        tv_list_free(&job->project->folders);
        job->project->folders = folders;
    } else {
        tv_list_add(&job->project->sources, "%s", path);
    }
    free(path);
    free(folder);
    free(cache);
    free(text);
    return written;
}

static bool is_named_after(const tv_source_file *file, const char *unit) {
    const char *name = tv_path_name(file->path);
    return strncmp(name, unit, strlen(unit)) == 0 && name[strlen(unit)] == '.';
}

/* Being named by the user counts most, and then being more than a black box. 0 for no claim. */
static int claim_to(const tv_source_file *file, const char *unit) {
    if (!tv_list_has(&file->outline.units, unit))
        return 0;
    return 1 + 2 * (file->given || file->included) + !tv_list_has(&file->outline.hollow, unit);
}

/* Of files with equal claims, the one named after the unit, or else the first. */
static tv_source_file *definer_of(tv_gathering *job, const char *unit) {
    tv_source_file *found = NULL;
    int best = 1;
    for (tv_source_file *file = job->files; file < job->files + job->count; file++) {
        const int claim = 2 * claim_to(file, unit) + is_named_after(file, unit);
        if (claim > best)
            found = file;
        best = TV_MAX(best, claim);
    }
    return found;
}

/* Says what is doubtful about taking the unit from this file: an old copy may pass in its place. */
static void review(tv_gathering *job, const tv_source_file *file, const char *unit) {
    if (tv_list_has(&job->reviewed, unit))
        return;
    tv_list_add(&job->reviewed, "%s", unit);
    for (const tv_source_file *other = job->files; other < job->files + job->count; other++)
        if (other != file && claim_to(other, unit) == claim_to(file, unit) &&
            (file->given || !is_named_after(file, unit)))
            tv_warn(job->warnings,
                    "%s: is not used for %s, which %s has too; name only one of them", other->path,
                    unit, file->path);
    if (tv_list_has(&file->outline.delayed, unit))
        tv_list_add(&job->project->inert, "%s: %s keeps time by # delays, which are ignored",
                    file->path, unit);
    if (tv_list_has(&file->outline.hollow, unit) && strcmp(unit, job->project->top) != 0)
        tv_list_add(&job->project->inert, "%s: %s only declares its ports, so its outputs stay 0",
                    file->path, unit);
}

static void enrol(tv_gathering *job, const tv_source_file *file) {
    tv_list_add_once(job->inputs, file->path);
    tv_add_folder_of(file->path, &job->project->places);
    tv_add_folder_of(file->path, &job->project->folders);
    tv_list_extend(&job->project->strings, &file->outline.strings);
    if (file->outline.stray)
        tv_list_add(&job->project->strays, "%s:%u", file->path, file->outline.stray);
}

/* Adds a file after all that it depends on. */
static bool visit(tv_gathering *job, tv_source_file *file) { // NOLINT(misc-no-recursion)
    if (file->visited)
        return true;
    file->visited = true;
    enrol(job, file);
    bool added = true;
    for (size_t i = 0; added && i < file->outline.includes.count; i++) {
        const char *name = file->outline.includes.items[i];
        tv_source_file *header = tv_gathering_find_include(job, file, name);
        if (!header)
            continue;
        header->included = true;
        added = visit(job, header) &&
                (!header->mended.data || strstr(name, "..") || stand_in(job, header, name, true));
    }
    // Packages must come first. Modules come after, since they may use this file's macros.
    for (int after = 0; added && after < 2; after++) {
        if (after && !file->included && file->mended.data)
            added = stand_in(job, file, tv_path_name(file->path), false);
        else if (after && !file->included)
            tv_list_add(&job->project->sources, "%s", file->path);
        for (size_t i = 0; added && i < file->outline.uses.count; i++) {
            const char *unit = file->outline.uses.items[i];
            tv_source_file *part = definer_of(job, unit);
            if (part && tv_list_has(&file->outline.parts, unit))
                review(job, part, unit);
            if (part && part->outline.has_package != after)
                added = visit(job, part);
        }
    }
    return added;
}

/* A bare instantiation to paste into a design, as Quartus writes in NAME_inst.v. */
static bool is_template(tv_gathering *job, const tv_source_file *file) {
    const tv_list *uses = &file->outline.uses;
    const tv_source_file *part = uses->count ? definer_of(job, uses->items[0]) : NULL;
    return part && !file->outline.has_macro && tv_list_has(&part->outline.modules, uses->items[0]);
}

/* Given files with macros or no module keep their order; the rest come only if the top needs them.
 */
static bool order_sources(tv_gathering *job) {
    tv_source_file *root = definer_of(job, job->project->top);
    if (root) {
        tv_list_extend(&job->project->ascending, &root->outline.ascending);
        review(job, root, job->project->top);
    }
    bool added = true;
    for (tv_source_file *file = job->files; added && file < job->files + job->count; file++)
        if (file->given && file->outline.units.count == 0 && !is_template(job, file))
            added = visit(job, file);
    for (tv_source_file *file = job->files; added && file < job->files + job->count; file++) {
        const tv_outline *outline = &file->outline;
        const bool sets_scene =
            outline->has_package || (outline->has_macro && outline->modules.count);
        if (file == root || (file->given && (sets_scene || !root)))
            added = visit(job, file);
    }
    job->project->top_has_parts = job->reviewed.count > 1;
    // Its includer may be one that the top does not need.
    if (added && root && job->project->sources.count == 0)
        tv_list_add(&job->project->sources, "%s", root->path);
    return added;
}

bool tv_project_gather(const tv_subject_request *request, tv_project *project, tv_list *inputs,
                       tv_warnings *warnings, tv_error *error) {
    tv_gathering job = {.project = project, .inputs = inputs, .warnings = warnings, .error = error};
    bool gathered = tv_gathering_load(&job, request);
    if (gathered) {
        if (request->top)
            project->top = tv_format("%s", request->top);
        gathered = (project->top || tv_gathering_choose_top(&job)) && order_sources(&job);
    }
    for (size_t i = 0; i < job.count; i++) {
        free(job.files[i].path);
        tv_buffer_free(&job.files[i].mended);
        tv_outline_free(&job.files[i].outline);
    }
    free(job.files);
    tv_list_free(&job.reviewed);
    return gathered;
}

void tv_project_free(tv_project *project) {
    free(project->top);
    tv_list_free(&project->sources);
    tv_list_free(&project->folders);
    tv_list_free(&project->places);
    tv_list_free(&project->strings);
    tv_list_free(&project->ascending);
    tv_list_free(&project->inert);
    tv_list_free(&project->strays);
}
