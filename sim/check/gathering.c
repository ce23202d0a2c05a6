// SPDX-License-Identifier: MIT
#include "check/gathering.h"

#include "base/decode.h"
#include "base/file.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { SOURCE_LIMIT_MIB = 64, MAX_FILES = 4096 };

/* Each file is read once, by whatever path. */
static tv_source_file *load(tv_gathering *job, const char *path, tv_error *error) {
    for (size_t i = 0; i < job->count; i++)
        if (tv_file_same(job->files[i].path, path))
            return &job->files[i];
    tv_buffer bytes = {0};
    tv_source_file *file = NULL;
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

tv_source_file *tv_gathering_find_include(tv_gathering *job, const tv_source_file *user,
                                          const char *name) {
    const tv_list *folders = &job->project->places;
    tv_source_file *file = NULL;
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

static bool load_given(tv_gathering *job, const tv_subject_request *request) {
    tv_list *places = &job->project->places;
    for (size_t i = 0; i < request->files.count; i++) {
        tv_list_add_once(job->inputs, request->files.items[i]);
        tv_add_folder_of(request->files.items[i], places);
    }
    for (size_t i = 0; i < request->files.count; i++) {
        tv_source_file *file = load(job, request->files.items[i], job->error);
        if (!file)
            return false;
        file->given = true;
    }
    for (size_t i = 0; i < request->include_folders.count; i++) {
        const char *folder = request->include_folders.items[i];
        if (!tv_file_exists(folder))
            return tv_fail(job->error, "-I %s: there is no such folder", folder);
        tv_list_add_once(places, folder);
        tv_list_add_once(&job->project->folders, folder);
    }
    return job->count > 0 || tv_fail(job->error, "no Verilog file was named");
}

/* A neighbour that cannot be read matters only if it is needed, and then Verilator says so. */
static void load_neighbours(tv_gathering *job) {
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
static void mark_included(tv_gathering *job) {
    for (const tv_source_file *file = job->files; file < job->files + job->count; file++) {
        const bool is_bench = file->outline.units.count > 0 && file->outline.modules.count == 0;
        for (size_t i = 0; file->given && !is_bench && i < file->outline.includes.count; i++) {
            tv_source_file *header =
                tv_gathering_find_include(job, file, file->outline.includes.items[i]);
            if (header)
                header->included = true;
        }
    }
}

bool tv_gathering_load(tv_gathering *job, const tv_subject_request *request) {
    job->files = tv_alloc(MAX_FILES, sizeof *job->files);
    if (!load_given(job, request))
        return false;
    mark_included(job);
    load_neighbours(job);
    return true;
}
