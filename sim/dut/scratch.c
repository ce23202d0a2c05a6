// SPDX-License-Identifier: MIT
// The temporary folder of a build, and its aliases for awkward paths.
#include "base/file.h"
#include "dut/build.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { GENERATED_LIMIT_MIB = 256 };

static bool is_plain(const char *path) {
    for (const char *at = path; *at; at++)
        if (!isalnum((unsigned char)*at) && !strchr("/._-", *at))
            return false;
    return path[0] != '-';
}

bool tv_scratch_open(tv_scratch *scratch, tv_error *error) {
    const char *parent = getenv("TMPDIR");
    if (!parent || parent[0] != '/' || !is_plain(parent))
        parent = "/tmp";
    *scratch = (tv_scratch){.folder = tv_format("%s/tvram-XXXXXX", parent)};
    if (mkdtemp(scratch->folder))
        return true;
    tv_fail(error, "cannot make a folder in %s: %s; set TMPDIR", parent, strerror(errno));
    free(scratch->folder);
    return false;
}

void tv_scratch_close(tv_scratch *scratch) {
    tv_folder_remove(scratch->folder);
    free(scratch->folder);
    tv_buffer_free(&scratch->said);
    tv_list_free(&scratch->aliases);
    tv_list_free(&scratch->paths);
}

/* Verilator picks the language by the extension. */
static const char *add_alias(tv_scratch *scratch, const char *path) {
    const char *extension = strrchr(tv_path_name(path), '.');
    tv_list_add(&scratch->aliases, "%s/%zu-alias%s", scratch->folder, scratch->paths.count,
                extension && is_plain(extension) ? extension : "");
    tv_list_add(&scratch->paths, "%s", path);
    return scratch->aliases.items[scratch->aliases.count - 1];
}

bool tv_scratch_add_copy(tv_scratch *scratch, const char *path, const tv_buffer *text,
                         tv_list *arguments, tv_error *error) {
    const char *alias = add_alias(scratch, path);
    tv_list_add(arguments, "%s", alias);
    return tv_file_write(alias, text->data, text->size, error);
}

bool tv_scratch_add_path(tv_scratch *scratch, const char *prefix, const char *path,
                         tv_list *arguments, tv_error *error) {
    if (is_plain(path)) {
        tv_list_add(arguments, "%s%s", prefix, path);
        return true;
    }
    const char *alias = add_alias(scratch, path);
    char *target = realpath(path, NULL);
    const bool linked = target && symlink(target, alias) == 0;
    if (!linked)
        tv_fail(error, "%s: cannot link to it: %s", path, strerror(errno));
    tv_list_add(arguments, "%s%s", prefix, alias);
    free(target);
    return linked;
}

void tv_scratch_restore(const tv_scratch *scratch, const char *text, tv_buffer *restored) {
    tv_buffer_append(restored, "", 0);
    while (*text) {
        size_t length = 0;
        for (size_t i = 0; !length && i < scratch->aliases.count; i++) {
            const char *alias = scratch->aliases.items[i];
            if (strncmp(text, alias, strlen(alias)) == 0) {
                tv_buffer_printf(restored, "%s", scratch->paths.items[i]);
                length = strlen(alias);
            }
        }
        if (!length)
            tv_buffer_append(restored, text, ++length);
        text += length;
    }
}

bool tv_scratch_read(const tv_scratch *scratch, const char *name, tv_buffer *contents,
                     tv_error *error) {
    char *path = tv_format("%s/%s", scratch->folder, name);
    const bool read = tv_file_read(path, GENERATED_LIMIT_MIB, contents, error);
    free(path);
    return read;
}

bool tv_read_lines(const char *path, tv_list *lines, tv_error *error) {
    tv_buffer text = {0};
    const bool read = tv_file_read(path, GENERATED_LIMIT_MIB, &text, error);
    char *rest = read ? text.data : NULL;
    for (const char *line = strsep(&rest, "\n"); line; line = strsep(&rest, "\n"))
        if (*line)
            tv_list_add(lines, "%s", line);
    tv_buffer_free(&text);
    return read;
}
