// SPDX-License-Identifier: MIT
#include "dut/sources.h"

#include "base/file.h"
#include "base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { SOURCE_LIMIT_MIB = 64 };

typedef struct {
    const char *path;
    tv_list modules, names, strings, includes;
    bool needed, included;
} source;

static bool is_name_part(char character) {
    return isalnum((unsigned char)character) || character == '_' || character == '$';
}

size_t tv_token_length(const char *at) {
    if (strncmp(at, "//", 2) == 0)
        return strcspn(at, "\r\n");
    if (strncmp(at, "/*", 2) == 0) {
        const char *end = strstr(at + 2, "*/");
        return end ? (size_t)(end + 2 - at) : strlen(at);
    }
    size_t length = 1;
    if (*at == '"') {
        while (at[length] && at[length] != '"' && at[length] != '\n')
            length += at[length] == '\\' && at[length + 1] ? 2 : 1;
        return length + (at[length] == '"');
    }
    while (is_name_part(*at) && is_name_part(at[length]))
        length++;
    return length;
}

static void scan(const char *text, source *file) {
    const char *previous = ""; // the last name
    for (const char *at = text; *at; at += tv_token_length(at)) {
        const int length = (int)tv_token_length(at);
        if (*at == '"' && length > 2)
            tv_list_add(strcmp(previous, "include") == 0 ? &file->includes : &file->strings, "%.*s",
                        length - 2, at + 1);
        if (!isalpha((unsigned char)*at) && *at != '_')
            continue;
        tv_list *list = strcmp(previous, "module") == 0 ? &file->modules : &file->names;
        tv_list_add(list, "%.*s", length, at);
        previous = list->items[list->count - 1];
    }
}

static bool read_source(source *file, tv_warnings *warnings, tv_error *error) {
    tv_buffer text = {0};
    const bool read = tv_file_read(file->path, SOURCE_LIMIT_MIB, &text, error);
    if (read && strlen(text.data) < text.size)
        tv_warn(warnings, "%s: is not UTF-8 or ASCII, so Verilator cannot read it; save it as one",
                file->path);
    else if (read)
        scan(text.data, file);
    tv_buffer_free(&text);
    return read;
}

static bool is_named_after(const source *file, const char *module) {
    const char *name = tv_path_name(file->path);
    return strncmp(name, module, strlen(module)) == 0 &&
           name + strlen(module) == strrchr(name, '.');
}

static bool is_header(const source *file) {
    return file->path[strlen(file->path) - 1] == 'h';
}

static bool includes(const source *user, const source *file) {
    for (size_t i = 0; i < user->includes.count; i++)
        if (strcmp(tv_path_name(user->includes.items[i]), tv_path_name(file->path)) == 0)
            return true;
    return false;
}

/* Of several files that define a module, the one named after it, or else the first. */
static source *definer_of(source *files, size_t count, const char *module) {
    source *found = NULL;
    for (source *file = files; file < files + count; file++)
        if (tv_list_has(&file->modules, module) && (!found || is_named_after(file, module)))
            found = file;
    return found;
}

/* Marks what one needed file mentions. Returns whether that marked any more. */
static bool follow(const source *user, source *files, size_t count) {
    bool more = false;
    for (source *file = files; file < files + count; file++) {
        file->included |= includes(user, file);
        bool wanted = file->included;
        for (size_t i = 0; i < file->modules.count && !wanted; i++) {
            const char *module = file->modules.items[i];
            wanted = tv_list_has(&user->names, module) && !tv_list_has(&user->modules, module) &&
                     definer_of(files, count, module) == file;
        }
        more |= wanted && !file->needed;
        file->needed |= wanted;
    }
    return more;
}

/* A file of macros or a package has no module, and must come before its users. */
static bool is_preamble(const source *file) {
    return file->modules.count == 0 && !is_header(file) &&
           (tv_list_has(&file->names, "define") || tv_list_has(&file->names, "package"));
}

static void mark_needed(source *files, size_t count) {
    for (size_t i = 0; i < count; i++)
        files[i].needed |= is_preamble(&files[i]);
    for (bool more = true; more;) {
        more = false;
        for (size_t i = 0; i < count; i++)
            more |= files[i].needed && follow(&files[i], files, count);
    }
}

/* A verdict on an old copy must not be taken for one on the new. */
static void warn_of_copies(const source *used, const char *module, const source *files,
                           size_t count, tv_warnings *warnings) {
    for (const source *file = files; file < files + count; file++)
        if (file != used && tv_list_has(&file->modules, module))
            tv_warn(warnings, "%s: also defines %s; the one in %s is tested", file->path, module,
                    tv_path_name(used->path));
}

/* Verilator keeps the first of two modules with one name. */
static void take(const source *file, const source *files, size_t count, tv_sources *sources,
                 tv_warnings *warnings) {
    if (!file->included)
        tv_list_add(&sources->files, "%s", file->path);
    tv_list_extend(&sources->strings, &file->strings);
    for (size_t i = 0; i < file->modules.count; i++) {
        const char *module = file->modules.items[i];
        if (tv_list_has(&sources->modules, module))
            continue;
        tv_list_add(&sources->modules, "%s", module);
        warn_of_copies(file, module, files, count, warnings);
    }
}

bool tv_sources_pick(const char *folder, const char *top, tv_sources *sources,
                     tv_warnings *warnings, tv_error *error) {
    static const char *const suffixes[] = {".v", ".sv", ".vh", ".svh"};
    tv_list paths = {0};
    bool picked = true;
    for (size_t i = 0; picked && i < TV_COUNT(suffixes); i++)
        picked = tv_folder_list(folder, suffixes[i], &paths, error);
    const size_t count = paths.count;
    source *files = tv_alloc(count, sizeof *files);
    for (size_t i = 0; picked && i < count; i++) {
        files[i].path = paths.items[i];
        picked = read_source(&files[i], warnings, error);
    }

    source *root = picked ? definer_of(files, count, top) : NULL;
    if (root) {
        root->needed = true;
        mark_needed(files, count);
        for (int later = 0; later < 2; later++)
            for (const source *file = files; file < files + count; file++)
                if (file->needed && is_preamble(file) != later)
                    take(file, files, count, sources, warnings);
    } else if (picked) {
        picked = tv_fail(error, "%s: no .v or .sv file here defines module %s", folder, top);
    }
    for (size_t i = 0; i < count; i++) {
        tv_list_free(&files[i].modules);
        tv_list_free(&files[i].names);
        tv_list_free(&files[i].strings);
        tv_list_free(&files[i].includes);
    }
    free(files);
    tv_list_free(&paths);
    return picked;
}

void tv_sources_free(tv_sources *sources) {
    tv_list_free(&sources->files);
    tv_list_free(&sources->modules);
    tv_list_free(&sources->strings);
}
