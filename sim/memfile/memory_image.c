// SPDX-License-Identifier: MIT
// Finds Quartus's memory files, and tells them from others by their contents.
#include "memfile/memory_image.h"

#include "base/decode.h"
#include "base/file.h"
#include "base/path.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

enum { MOST_FOLDERS = 2000, LIMIT_MIB = 256 };

static bool has_ending(const char *name) {
    return tv_path_ends(name, ".mif") || tv_path_ends(name, ".hex");
}

/* What is not Unicode can only be in a comment. */
static void decode(const char *path, const tv_buffer *bytes, tv_buffer *text) {
    tv_error unusable;
    if (tv_decode(path, bytes->data, bytes->size, NULL, text, &unusable))
        return;
    tv_buffer_free(text);
    if (memchr(bytes->data, 0, bytes->size) ||
        !tv_decode(path, bytes->data, bytes->size, "ISO-8859-1", text, &unusable))
        tv_buffer_free(text);
}

tv_image_result tv_image_convert(const char *path, tv_buffer *bytes, tv_error *error) {
    tv_buffer text = {0};
    tv_buffer memh = {0};
    tv_image_result result = TV_IMAGE_NONE;
    if (bytes->size && has_ending(path))
        decode(path, bytes, &text);
    const char *name = tv_path_shown(path);
    if (text.size && tv_is_mif(text.data))
        result = tv_mif_read(name, text.data, &memh, error) ? TV_IMAGE_READ : TV_IMAGE_BAD;
    else if (text.size && tv_is_intel_hex(text.data))
        result = tv_intel_hex_read(name, text.data, &memh, error) ? TV_IMAGE_READ : TV_IMAGE_BAD;
    tv_buffer_free(&text);
    tv_buffer_free(result == TV_IMAGE_READ ? bytes : &memh);
    if (result == TV_IMAGE_READ)
        *bytes = memh;
    return result;
}

static bool is_image(const char *path) {
    tv_buffer bytes = {0};
    tv_error unusable;
    const bool is = tv_is_plain_file(path) && tv_file_read(path, LIMIT_MIB, &bytes, &unusable) &&
                    tv_image_convert(path, &bytes, &unusable) != TV_IMAGE_NONE;
    tv_buffer_free(&bytes);
    return is;
}

static void list_entries(const char *folder, tv_list *paths) {
    struct dirent **entries = NULL;
    const int count = scandir(folder, &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        tv_list_add(paths, "%s/%s", folder, entries[i]->d_name);
        free(entries[i]);
    }
    free((void *)entries);
}

static char *follow(const char *place, const char *name) {
    char *path = tv_format("%s", place);
    for (const char *at = name; path && *(at += strspn(at, "/\\"));) {
        const size_t length = strcspn(at, "/\\");
        tv_list entries = {0};
        list_entries(path, &entries);
        free(path);
        path = NULL;
        for (size_t i = 0; i < entries.count && !path; i++) {
            const char *entry = tv_path_name(entries.items[i]);
            if (strlen(entry) == length && strncasecmp(entry, at, length) == 0)
                path = tv_format("%s", entries.items[i]);
        }
        tv_list_free(&entries);
        at += length;
    }
    if (path && is_image(path))
        return path;
    free(path);
    return NULL;
}

static char *follow_from_any(const tv_list *places, const char *name) {
    char *path = NULL;
    for (size_t i = 0; i < places->count && !path; i++)
        path = follow(places->items[i], name);
    return path;
}

/* The nearest come first. Links are not followed. */
static void add_subfolders(const tv_list *folders, tv_list *all) {
    tv_list_extend(all, folders);
    for (size_t i = 0; i < all->count && all->count < MOST_FOLDERS; i++) {
        tv_list entries = {0};
        list_entries(all->items[i], &entries);
        struct stat status;
        for (size_t j = 0; j < entries.count && all->count < MOST_FOLDERS; j++)
            if (tv_path_name(entries.items[j])[0] != '.' && lstat(entries.items[j], &status) == 0 &&
                S_ISDIR(status.st_mode))
                tv_list_add_once(all, entries.items[j]);
        tv_list_free(&entries);
    }
}

char *tv_image_find(const char *name, const tv_list *places, const tv_list *folders,
                    tv_warnings *warnings) {
    if (!has_ending(name))
        return NULL;
    // A file of exactly this name wins, even if it is for $readmemh.
    for (size_t i = 0; i < places->count; i++) {
        char *exact = tv_path_from(places->items[i], name);
        const bool exists = tv_file_exists(exact);
        if (exists && is_image(exact))
            return exact;
        free(exact);
        if (exists)
            return NULL;
    }
    char *path = follow_from_any(places, name);
    if (path)
        return path;
    tv_list all = {0};
    tv_list_extend(&all, places);
    tv_list below = {0};
    add_subfolders(folders, &below);
    tv_list_extend(&all, &below);
    // The more of the name that fits, the likelier the file.
    for (const char *rest = name; *rest && !path; rest += strspn(rest, "/\\")) {
        if (*rest != '.' || !strpbrk(rest, "/\\"))
            path = follow_from_any(&all, rest);
        rest += strcspn(rest, "/\\");
    }
    if (path)
        tv_warn(warnings, "%s: taken for \"%s\", which is not where its name says",
                tv_path_shown(path), name);
    tv_list_free(&below);
    tv_list_free(&all);
    return path;
}
