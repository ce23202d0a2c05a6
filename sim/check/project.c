// SPDX-License-Identifier: MIT
#include "check/project.h"

#include "base/decode.h"
#include "base/file.h"
#include "base/hash.h"
#include "base/home.h"
#include "base/memory.h"
#include "check/names.h"
#include "check/outline.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { SOURCE_LIMIT_MIB = 64, MAX_FILES = 4096 };

typedef struct {
    char *path;
    tv_buffer mended; // its text, if Verilator cannot read it as it was saved
    tv_outline outline;
    bool given, included, visited;
} source;

typedef struct {
    source *files; // the given ones first
    size_t count;
    tv_project *project;
    tv_list *inputs;
    tv_list reviewed; // units
    tv_warnings *warnings;
    tv_error *error;
} gathering;

static void add_once(tv_list *list, const char *text) {
    if (!tv_list_has(list, text))
        tv_list_add(list, "%s", text);
}

static void add_folder_of(const char *path, tv_list *folders) {
    const int length = (int)(tv_path_name(path) - path);
    char *folder = length ? tv_format("%.*s", TV_MAX(length - 1, 1), path) : tv_format(".");
    add_once(folders, folder);
    free(folder);
}

/* Each file is read once, by whatever path. */
static source *load(gathering *job, const char *path, tv_error *error) {
    for (size_t i = 0; i < job->count; i++)
        if (tv_file_same(job->files[i].path, path))
            return &job->files[i];
    tv_buffer bytes = {0};
    source *file = NULL;
    if (job->count == MAX_FILES) {
        tv_fail(error, "%s: a design may have at most %d files", path, MAX_FILES);
    } else if (tv_file_read(path, SOURCE_LIMIT_MIB, &bytes, error)) {
        file = &job->files[job->count++];
        file->path = tv_format("%s", path);
        const bool is_awkward = strlen(bytes.data) < bytes.size || *bytes.data == '\xEF' ||
                                (strchr(bytes.data, '\r') && !strchr(bytes.data, '\n'));
        tv_error undecodable; // then Verilator has the last word
        if (is_awkward &&
            !tv_decode(path, bytes.data, bytes.size, NULL, &file->mended, &undecodable))
            tv_buffer_free(&file->mended);
        tv_outline_scan(file->mended.data ? file->mended.data : bytes.data, &file->outline);
    }
    tv_buffer_free(&bytes);
    return file;
}

/* Writes the mended text into a folder of the cache, as `name`, and adds that folder or the file
 * to the project. Errors in it still point to the original. */
static bool stand_in(gathering *job, const source *file, const char *name, bool is_include) {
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

static source *find_include(gathering *job, const source *user, const char *name) {
    const tv_list *folders = &job->project->places;
    source *file = NULL;
    for (size_t i = 0; !file && i <= folders->count + 1; i++) {
        char *path = i == 0                ? tv_path_beside(user->path, name)
                     : i <= folders->count ? tv_format("%s/%s", folders->items[i - 1], name)
                                           : tv_format("%s", name);
        tv_error absent;
        file = load(job, path, &absent);
        free(path);
    }
    return file;
}

static bool is_named_after(const source *file, const char *unit) {
    const char *name = tv_path_name(file->path);
    return strncmp(name, unit, strlen(unit)) == 0 && name[strlen(unit)] == '.';
}

/* Being named by the user counts most, and then being more than a black box. 0 for no claim. */
static int claim_to(const source *file, const char *unit) {
    if (!tv_list_has(&file->outline.units, unit))
        return 0;
    return 1 + 2 * (file->given || file->included) + !tv_list_has(&file->outline.hollow, unit);
}

/* Of files with equal claims, the one named after the unit, or else the first. */
static source *definer_of(gathering *job, const char *unit) {
    source *found = NULL;
    int best = 1;
    for (source *file = job->files; file < job->files + job->count; file++) {
        const int claim = 2 * claim_to(file, unit) + is_named_after(file, unit);
        if (claim > best)
            found = file;
        best = TV_MAX(best, claim);
    }
    return found;
}

/* Says what is doubtful about taking the unit from this file: an old copy may pass in its place. */
static void review(gathering *job, const source *file, const char *unit) {
    if (tv_list_has(&job->reviewed, unit))
        return;
    tv_list_add(&job->reviewed, "%s", unit);
    for (const source *other = job->files; other < job->files + job->count; other++)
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

static void enrol(gathering *job, const source *file) {
    add_once(job->inputs, file->path);
    add_folder_of(file->path, &job->project->places);
    add_folder_of(file->path, &job->project->folders);
    tv_list_extend(&job->project->strings, &file->outline.strings);
    if (file->outline.stray)
        tv_list_add(&job->project->strays, "%s:%u", file->path, file->outline.stray);
}

/* Adds a file after all that it depends on. */
static bool visit(gathering *job, source *file) { // NOLINT(misc-no-recursion)
    if (file->visited)
        return true;
    file->visited = true;
    enrol(job, file);
    bool added = true;
    for (size_t i = 0; added && i < file->outline.includes.count; i++) {
        const char *name = file->outline.includes.items[i];
        source *header = find_include(job, file, name);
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
            source *part = definer_of(job, unit);
            if (part && tv_list_has(&file->outline.parts, unit))
                review(job, part, unit);
            if (part && part->outline.has_package != after)
                added = visit(job, part);
        }
    }
    return added;
}

static bool is_part(const gathering *job, const char *module) {
    for (const source *file = job->files; file < job->files + job->count; file++)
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

static bool choose_top(gathering *job) {
    tv_list best = {0};
    int best_score = 0;
    for (const source *file = job->files; file < job->files + job->count; file++)
        for (size_t i = 0; file->given && i < file->outline.modules.count; i++) {
            const char *module = file->outline.modules.items[i];
            // Each has a user only if they are recursive.
            const int score =
                is_part(job, module) ? 0 : 1 + video_score(file->outline.headers.items[i]);
            if (score > best_score)
                tv_list_free(&best);
            if (score >= best_score)
                add_once(&best, module);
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

static bool load_given(gathering *job, const tv_subject_request *request) {
    tv_list *places = &job->project->places;
    for (size_t i = 0; i < request->files.count; i++) {
        add_once(job->inputs, request->files.items[i]);
        add_folder_of(request->files.items[i], places);
    }
    for (size_t i = 0; i < request->files.count; i++) {
        source *file = load(job, request->files.items[i], job->error);
        if (!file)
            return false;
        file->given = true;
    }
    for (size_t i = 0; i < request->include_folders.count; i++) {
        const char *folder = request->include_folders.items[i];
        if (!tv_file_exists(folder))
            return tv_fail(job->error, "-I %s: there is no such folder", folder);
        add_once(places, folder);
        add_once(&job->project->folders, folder);
    }
    return job->count > 0 || tv_fail(job->error, "no Verilog file was named");
}

/* A neighbour that cannot be read matters only if it is needed, and then Verilator says so. */
static void load_neighbours(gathering *job) {
    const tv_list *places = &job->project->places;
    tv_list paths = {0};
    tv_error ignored;
    for (size_t i = 0; i < places->count; i++) {
        tv_folder_list(places->items[i], ".v", &paths, &ignored);
        tv_folder_list(places->items[i], ".sv", &paths, &ignored);
    }
    for (size_t i = 0; i < paths.count && job->count < MAX_FILES / 2; i++)
        load(job, paths.items[i], &ignored);
    tv_list_free(&paths);
}

/* A file that another includes must not be compiled by itself too. */
static void mark_included(gathering *job) {
    for (const source *file = job->files; file < job->files + job->count; file++) {
        const bool is_bench = file->outline.units.count > 0 && file->outline.modules.count == 0;
        for (size_t i = 0; file->given && !is_bench && i < file->outline.includes.count; i++) {
            source *header = find_include(job, file, file->outline.includes.items[i]);
            if (header)
                header->included = true;
        }
    }
}

/* A bare instantiation to paste into a design, as Quartus writes in NAME_inst.v. */
static bool is_template(gathering *job, const source *file) {
    const tv_list *uses = &file->outline.uses;
    const source *part = uses->count ? definer_of(job, uses->items[0]) : NULL;
    return part && !file->outline.has_macro && tv_list_has(&part->outline.modules, uses->items[0]);
}

/* Given files with macros or no module keep their order; the rest come only if the top needs them.
 */
static bool order_sources(gathering *job) {
    source *root = definer_of(job, job->project->top);
    if (root) {
        tv_list_extend(&job->project->ascending, &root->outline.ascending);
        review(job, root, job->project->top);
    }
    bool added = true;
    for (source *file = job->files; added && file < job->files + job->count; file++)
        if (file->given && file->outline.units.count == 0 && !is_template(job, file))
            added = visit(job, file);
    for (source *file = job->files; added && file < job->files + job->count; file++) {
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
    gathering job = {.files = tv_alloc(MAX_FILES, sizeof(source)),
                     .project = project,
                     .inputs = inputs,
                     .warnings = warnings,
                     .error = error};
    bool gathered = load_given(&job, request);
    if (gathered) {
        mark_included(&job);
        load_neighbours(&job);
        if (request->top)
            project->top = tv_format("%s", request->top);
        gathered = (project->top || choose_top(&job)) && order_sources(&job);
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
