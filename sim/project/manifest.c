// SPDX-License-Identifier: MIT
#include "project/manifest.h"

#include "base/file.h"
#include "base/memory.h"
#include "project/files.h"
#include "project/statements.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *names;
    tv_manifest_reader *read;
    unsigned weight; // 0 for a part of a project
} format;

static const format formats[] = {
    {"*.gprj", tv_read_gprj, 3},   {"*_process_config.json", tv_read_gowin_settings, 0},
    {"*.qpf", tv_read_qpf, 3},     {"*.qsf", tv_read_qsf, 2},
    {"*.qip", tv_read_qsf, 0},     {"*.xpr", tv_read_xpr, 3},
    {"*.f", tv_read_file_list, 1}, {"info.yaml info.yml", tv_read_tiny_tapeout, 4},
};

typedef struct {
    tv_tree *tree;
    tv_manifest *whole;
    tv_index loaded; // real paths
    tv_error *error;
} loading;

static const format *format_of(const char *path) {
    for (size_t i = 0; i < TV_COUNT(formats); i++)
        if (tv_name_fits(tv_path_name(path), formats[i].names))
            return &formats[i];
    return NULL;
}

unsigned tv_manifest_weight(const char *path) {
    const format *kind = format_of(path);
    return kind ? kind->weight : 0;
}

/* A list's paths may start from where its tool was run. */
static char *follow(loading *job, const char *folder, const format *kind, const char *name) {
    char *path = tv_tree_follow(job->tree, folder, name);
    if (!path && kind->read == tv_read_file_list)
        path = tv_tree_follow(job->tree, ".", name);
    return path;
}

static char *find(loading *job, const char *folder, const format *kind, const char *name) {
    char *path = follow(job, folder, kind, name);
    if (!path && kind->read != tv_read_gprj)
        return tv_tree_find(job->tree, folder, name);
    // Another project's settings will not do for those that a .gprj may have.
    return path || tv_path_ends(name, ".json") ? path : tv_tree_find(job->tree, folder, name);
}

/* A folder from another machine is known by the end of its path. */
static void add_folder(loading *job, const char *folder, const format *kind, const char *name) {
    char *path = follow(job, folder, kind, name);
    for (const char *tail = name; !path && (tail = strpbrk(tail, "/\\"));) {
        tail += strspn(tail, "/\\");
        path = *tail ? tv_tree_follow(job->tree, folder, tail) : NULL;
    }
    if (path && tv_is_folder(path))
        tv_list_add(&job->whole->folders, "%s", path);
    free(path);
}

static bool load(loading *job, const char *path, const format *kind, unsigned depth);

// NOLINTNEXTLINE(misc-no-recursion)
static bool add_file(loading *job, const char *folder, const format *kind, const char *name,
                     bool is_list, unsigned depth) {
    char *path = find(job, folder, kind, name);
    const format *inner = is_list ? kind : format_of(name);
    bool added = true;
    if (path && inner)
        added = load(job, path, inner, depth + 1);
    else if (path)
        tv_list_add(&job->whole->files, "%s", path);
    else if (tv_source_is_named(name, true) || (inner && !tv_path_ends(name, ".json")))
        tv_list_add(&job->whole->missing, "%s", name);
    free(path);
    return added;
}

// NOLINTNEXTLINE(misc-no-recursion)
static bool merge(loading *job, const char *folder, const format *kind, const tv_manifest *part,
                  unsigned depth) {
    tv_manifest *whole = job->whole;
    tv_list_extend(&whole->defines, &part->defines);
    tv_list_extend(&whole->tops, &part->tops);
    whole->clock_mhz = TV_MAX(whole->clock_mhz, part->clock_mhz);
    for (size_t i = 0; i < part->folders.count; i++)
        add_folder(job, folder, kind, part->folders.items[i]);
    for (size_t i = 0; i < part->disabled.count; i++) {
        char *path = tv_tree_follow(job->tree, folder, part->disabled.items[i]);
        if (path)
            tv_list_add(&whole->disabled, "%s", path);
        free(path);
    }
    bool merged = true;
    for (size_t i = 0; merged && i < part->lists.count; i++)
        merged = add_file(job, folder, kind, part->lists.items[i], true, depth);
    for (size_t i = 0; merged && i < part->files.count; i++)
        merged = add_file(job, folder, kind, part->files.items[i], false, depth);
    return merged;
}

// NOLINTNEXTLINE(misc-no-recursion)
static bool load(loading *job, const char *path, const format *kind, unsigned depth) {
    char *real = realpath(path, NULL);
    const bool is_new = tv_index_add(&job->loaded, real ? real : path, NULL);
    free(real);
    if (!is_new)
        return true;
    if (depth > TV_MAX_MANIFEST_NESTING)
        return tv_fail(job->error, "%s: project files may nest at most %d deep", path,
                       TV_MAX_MANIFEST_NESTING);
    tv_list_add(&job->whole->lists, "%s", path);
    tv_buffer text = {0};
    tv_manifest part = {0};
    char *folder = tv_path_folder(path);
    const bool loaded = tv_settings_read(path, &text, job->error) &&
                        kind->read(path, text.data, &part, job->error) &&
                        merge(job, folder, kind, &part, depth);
    free(folder);
    tv_manifest_free(&part);
    tv_buffer_free(&text);
    return loaded;
}

bool tv_manifest_load(const char *path, tv_tree *tree, tv_manifest *manifest, tv_error *error) {
    loading job = {tree, manifest, .error = error};
    const bool loaded = load(&job, path, format_of(path), 0);
    tv_index_free(&job.loaded);
    return loaded;
}

void tv_manifest_free(tv_manifest *manifest) {
    tv_list *const lists[] = {&manifest->files,   &manifest->lists,   &manifest->disabled,
                              &manifest->folders, &manifest->defines, &manifest->tops,
                              &manifest->missing};
    for (size_t i = 0; i < TV_COUNT(lists); i++)
        tv_list_free(lists[i]);
}
