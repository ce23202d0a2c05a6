// SPDX-License-Identifier: MIT
#include "dut/inputs.h"

#include "base/file.h"
#include "base/index.h"
#include "base/memory.h"
#include "dut/build.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { CLOCK_SLACK_SECONDS = 2 }; // some file systems round their dates by so much

static int by_name(const void *one, const void *other) {
    return strcmp(*(char *const *)one, *(char *const *)other);
}

static void sort_without_repeats(tv_list *list) {
    if (!list->count)
        return;
    qsort(list->items, list->count, sizeof *list->items, by_name);
    tv_list_drop_repeats(list);
}

tv_list tv_search_folders(const tv_design *design) {
    tv_list folders = {0};
    for (size_t i = 0; i < design->flags.count; i++) {
        const char *flag = design->flags.items[i];
        if (strncmp(flag, "-I", 2) == 0)
            tv_list_add_once(&folders, flag + 2);
        else if (strncmp(flag, "+incdir+", 8) == 0)
            tv_list_add_once(&folders, flag + 8);
        else if (i > 0 && strcmp(design->flags.items[i - 1], "-y") == 0)
            tv_list_add_once(&folders, flag);
    }
    for (size_t i = 0; i < design->sources.count; i++)
        tv_add_folder_of(design->sources.items[i], &folders);
    tv_list_add_once(&folders, ".");
    return folders;
}

static const char *past_dots(const char *path) {
    while (path[0] == '.' && (path[1] == '/' || !path[1]))
        path += 1 + strspn(path + 1, "/");
    return path;
}

/* The name that leads from the folder to the path, or NULL. */
static const char *name_within(const char *folder, const char *path) {
    folder = past_dots(folder);
    path = past_dots(path);
    size_t length = strlen(folder);
    if (!length)
        return path[0] == '/' ? NULL : path;
    while (length && folder[length - 1] == '/')
        length--;
    if (strncmp(folder, path, length) != 0 || path[length] != '/')
        return NULL;
    return path + length + strspn(path + length, "/");
}

/* In each folder Verilator tries a name as it is, then with each suffix of a source. */
static void add_rivals(const tv_list *folders, size_t found_in, const char *name, tv_list *rivals) {
    static const char *const suffixes[] = {"", ".v", ".sv"};
    const char *dot = strrchr(name, '.');
    const bool is_source = dot && (strcmp(dot, ".v") == 0 || strcmp(dot, ".sv") == 0);
    const int stem = (int)(is_source ? (size_t)(dot - name) : strlen(name));
    for (size_t i = 0; i <= found_in; i++)
        for (size_t j = 0; j < (is_source ? TV_COUNT(suffixes) : 1); j++) {
            if (i == found_in && strcmp(name + stem, suffixes[j]) == 0)
                return;
            tv_list_add(rivals, "%s/%.*s%s", folders->items[i], stem, name, suffixes[j]);
        }
}

void tv_inputs_complete(const tv_design *design, tv_inputs *inputs) {
    tv_list_extend(&inputs->read, &design->sources);
    sort_without_repeats(&inputs->read);
    tv_list folders = tv_search_folders(design);
    for (size_t i = 0; i < inputs->read.count; i++) {
        if (tv_list_has(&design->sources, inputs->read.items[i]))
            continue;
        for (size_t j = 0; j < folders.count; j++) {
            const char *name = name_within(folders.items[j], inputs->read.items[i]);
            if (name)
                add_rivals(&folders, j, name, &inputs->rivals);
        }
    }
    sort_without_repeats(&inputs->rivals);
    tv_list_free(&folders);
}

static bool is_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

char *tv_source_spelling(const tv_list *folders, const char *path) {
    bool has_rival = false;
    for (size_t i = 0; path[0] != '/' && !has_rival && i < folders->count; i++) {
        char *found = tv_format("%s/%s", folders->items[i], path);
        has_rival = is_file(found) && !tv_file_same(found, path);
        free(found);
    }
    char *full = has_rival ? realpath(path, NULL) : NULL;
    return full ? full : tv_format("%s", path);
}

bool tv_inputs_hash(tv_hash *hash, const tv_inputs *inputs, tv_error *error) {
    tv_hash_list(hash, &inputs->read);
    tv_hash_list(hash, &inputs->rivals);
    for (size_t i = 0; i < inputs->rivals.count; i++)
        tv_hash_text(hash, is_file(inputs->rivals.items[i]) ? "there" : "absent");
    return tv_hash_files(hash, &inputs->read, error);
}

bool tv_inputs_save(const char *path, const tv_inputs *inputs, tv_error *error) {
    tv_buffer text = {0};
    for (size_t i = 0; i < inputs->read.count; i++)
        tv_buffer_printf(&text, "+%s\n", inputs->read.items[i]);
    for (size_t i = 0; i < inputs->rivals.count; i++)
        tv_buffer_printf(&text, "?%s\n", inputs->rivals.items[i]);
    const bool saved = tv_file_write(path, text.data, text.size, error);
    tv_buffer_free(&text);
    return saved;
}

bool tv_inputs_load(const char *path, tv_inputs *inputs, tv_error *error) {
    tv_list lines = {0};
    const bool loaded = tv_read_lines(path, &lines, error);
    for (size_t i = 0; i < lines.count; i++)
        tv_list_add(*lines.items[i] == '+' ? &inputs->read : &inputs->rivals, "%s",
                    lines.items[i] + 1);
    tv_list_free(&lines);
    return loaded;
}

void tv_inputs_free(tv_inputs *inputs) {
    tv_list_free(&inputs->read);
    tv_list_free(&inputs->rivals);
    *inputs = (tv_inputs){0};
}

/* The date shows a save that was undone, and the contents one that the date is too coarse for. A
 * folder counts only if another takes its place. */
static tv_hash state_of(char *path) {
    tv_hash state = TV_HASH_START;
    struct stat status;
    tv_error ignored;
    if (stat(path, &status) != 0)
        return state;
    tv_hash_bytes(&state, &status.st_ino, sizeof status.st_ino);
    if (S_ISREG(status.st_mode)) {
        tv_hash_bytes(&state, &status.st_ctim, sizeof status.st_ctim);
        tv_hash_files(&state, &(tv_list){&path, .count = 1}, &ignored);
    }
    return state;
}

tv_snapshot tv_snapshot_take(const tv_design *design, const tv_inputs *likely) {
    tv_snapshot snapshot = {tv_search_folders(design), .taken = time(NULL)};
    tv_list *paths = &snapshot.paths;
    tv_list_extend(paths, &design->sources);
    tv_list_extend(paths, &likely->read);
    tv_list_extend(paths, &likely->rivals);
    sort_without_repeats(paths);
    snapshot.states = tv_alloc(paths->count, sizeof *snapshot.states);
    for (size_t i = 0; i < paths->count; i++)
        snapshot.states[i] = state_of(paths->items[i]);
    return snapshot;
}

/* A program can set any date of a file but this one. */
static bool is_recent(const tv_snapshot *snapshot, const char *path) {
    const time_t since = snapshot->taken - CLOCK_SLACK_SECONDS;
    struct stat link;
    struct stat file;
    return lstat(path, &link) == 0 && stat(path, &file) == 0 && !S_ISDIR(file.st_mode) &&
           TV_MAX(link.st_ctime, file.st_ctime) >= since;
}

static const char *recent_stranger(const tv_snapshot *snapshot, const tv_list *paths) {
    const tv_list *known = &snapshot->paths;
    for (char **path = paths->items; path && *path; path++)
        if (!bsearch(path, known->items, known->count, sizeof *path, by_name) &&
            is_recent(snapshot, *path))
            return *path;
    return NULL;
}

const char *tv_snapshot_doubt(const tv_snapshot *snapshot, const tv_inputs *inputs) {
    for (size_t i = 0; i < snapshot->paths.count; i++)
        if (state_of(snapshot->paths.items[i]) != snapshot->states[i])
            return snapshot->paths.items[i];
    const char *stranger = recent_stranger(snapshot, &inputs->read);
    return stranger ? stranger : recent_stranger(snapshot, &inputs->rivals);
}

void tv_snapshot_free(tv_snapshot *snapshot) {
    tv_list_free(&snapshot->paths);
    free(snapshot->states);
}
