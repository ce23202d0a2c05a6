// SPDX-License-Identifier: MIT
#include "project/data_files.h"

#include "base/cache.h"
#include "base/decode.h"
#include "base/file.h"
#include "base/memory.h"
#include "base/path.h"
#include "dut/line_directive.h"
#include "hdl/copies.h"
#include "memfile/memory_image.h"
#include "project/files.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { DATA_LIMIT_MIB = 256 };

typedef struct {
    tv_copy *items;
    size_t count, capacity;
    const char *place; // of the first
    bool need_copies;  // some are mended, or they lie in several places
    tv_error *error;
    bool is_refused;
} data_files;

/* A picture for $fread may have no zero in it either. */
static bool is_memory_text(const tv_buffer *bytes) {
    for (size_t i = 0; i < bytes->size; i++)
        if ((unsigned char)bytes->data[i] < ' ' && !isspace((unsigned char)bytes->data[i]))
            return false;
    return true;
}

/* To Verilator only LF ends a comment. Returns whether any line ended in CR alone. */
static bool mend_line_ends(tv_buffer *bytes) {
    bool mended = false;
    for (char *at = strchr(bytes->data, '\r'); at; at = strchr(at + 1, '\r'))
        if (at[1] != '\n') {
            *at = '\n';
            mended = true;
        }
    return mended;
}

/* Brings text to the form that Verilator reads whole. Returns whether it needed that. */
static bool mend(const char *path, tv_buffer *bytes, tv_warnings *warnings) {
    tv_buffer text = {0};
    tv_error unusable;
    const bool had_bare_returns = is_memory_text(bytes) && mend_line_ends(bytes);
    if (!tv_decode(path, bytes->data, bytes->size, NULL, &text, &unusable)) {
        tv_buffer_free(&text);
        if (strlen(bytes->data) < bytes->size) // binary, for $fread
            return false;
        // What is not Unicode can only be in a comment, which Verilator skips.
        tv_buffer_append(&text, bytes->data, bytes->size);
    }
    if (!text.size)
        tv_warn(warnings, "%s: is empty, so a memory that is read from it stays unset", path);
    const bool is_cut = text.size && !strchr("\n\r \t", text.data[text.size - 1]);
    if (is_cut) {
        tv_warn(warnings, "%s: has no newline at its end, so a tool may drop its last word", path);
        tv_buffer_printf(&text, "\n");
    }
    const bool mended = had_bare_returns || is_cut || text.data[0] != bytes->data[0] ||
                        strlen(bytes->data) < bytes->size;
    tv_buffer_free(mended ? bytes : &text);
    if (mended)
        *bytes = text;
    return mended;
}

/* Adds the file and returns true, if there is one. Frees `path`. */
static bool add_file(const char *place, const char *name, char *path, data_files *files,
                     tv_list *paths, tv_warnings *warnings) {
    tv_buffer bytes = {0};
    tv_error unusable;
    struct stat status;
    const bool is_file =
        strncmp(path, "/dev/", 5) != 0 && stat(path, &status) == 0 && S_ISREG(status.st_mode);
    const bool found = is_file && tv_file_read(path, DATA_LIMIT_MIB, &bytes, &unusable);
    if (is_file && status.st_size > (off_t)DATA_LIMIT_MIB * TV_MIB) {
        *files->error = unusable;
        files->is_refused = true;
    }
    const bool mended = found && mend(path, &bytes, warnings);
    if (found)
        tv_list_add_once(paths, path);
    if (found && name[0] != '/') { // no copy can stand in for a full path
        files->place = files->place ? files->place : place;
        files->need_copies |= mended || place != files->place;
        files->items =
            tv_grow(files->items, &files->capacity, files->count + 1, sizeof *files->items);
        files->items[files->count++] = (tv_copy){tv_format("%s", name), bytes};
    } else {
        tv_buffer_free(&bytes);
    }
    free(path);
    return found;
}

/* The name that a string literal spells. */
static char *unescaped(const char *literal) {
    char *name = tv_format("%s", literal);
    char *end = name;
    for (const char *at = literal; *at; at++) {
        at += at[0] == '\\' && at[1] == '\\';
        *end++ = *at;
    }
    *end = '\0';
    return name;
}

/* Adds the $readmemh form and returns true, if the string names one of Quartus's memory files. */
static bool add_image(const char *literal, const tv_list *places, const tv_list *folders,
                      data_files *files, tv_list *paths, tv_warnings *warnings) {
    char *path = tv_image_find(literal, places, folders, warnings);
    if (!path)
        return false;
    tv_buffer bytes = {0};
    tv_error error;
    if (!tv_file_read(path, DATA_LIMIT_MIB, &bytes, &error) ||
        tv_image_convert(path, &bytes, &error) == TV_IMAGE_BAD) {
        *files->error = error;
        files->is_refused = true;
    }
    tv_list_add_once(paths, path);
    free(path);
    files->place = files->place ? files->place : places->items[0];
    files->need_copies = true;
    files->items = tv_grow(files->items, &files->capacity, files->count + 1, sizeof *files->items);
    files->items[files->count++] = (tv_copy){unescaped(literal), bytes};
    return true;
}

/* A copy then stands under the name that the design asks for. */
static void add_astray(tv_tree *tree, const tv_list *places, const char *literal, data_files *files,
                       tv_list *paths, tv_warnings *warnings) {
    if (!strchr(literal, '.') || *literal == '/' || strchr(literal, '%'))
        return;
    char *path = NULL;
    for (size_t i = 0; !path && i < places->count; i++)
        path = tv_tree_follow(tree, places->items[i], literal);
    path = path ? path : tv_tree_find(tree, places->items[0], literal);
    char *name = unescaped(literal);
    if (path && add_file(places->items[0], name, path, files, paths, warnings))
        files->need_copies = true;
    free(name);
}

/* What the design writes belongs where it would be without the copies. */
static char *write_copies(data_files *files, tv_error *error) {
    files->items = tv_grow(files->items, &files->capacity, files->count + 1, sizeof *files->items);
    tv_copy *origin = &files->items[files->count++];
    *origin = (tv_copy){.name = tv_format("%s", TV_ORIGIN_FILE)};
    tv_buffer_printf(&origin->contents, "%s", files->place);
    return tv_copies_write(files->items, files->count, error);
}

bool tv_data_files_search(tv_tree *tree, const tv_list *folders, const tv_list *strings,
                          char **data_folder, tv_list *paths, tv_warnings *warnings,
                          tv_error *error) {
    // A design's author ran it from its own folder, from the one above, or from here.
    tv_list places = {0};
    tv_list_extend(&places, folders);
    for (size_t i = 0; i < folders->count; i++)
        tv_list_add(&places, "%s/..", folders->items[i]);
    tv_list_add(&places, ".");
    data_files files = {.error = error};
    for (size_t i = 0; i < strings->count; i++) {
        const char *name = strings->items[i];
        bool found = add_image(name, &places, folders, &files, paths, warnings);
        for (size_t j = 0; !found && j < places.count; j++)
            found = add_file(places.items[j], name, tv_path_from(places.items[j], name), &files,
                             paths, warnings);
        if (!found)
            add_astray(tree, &places, name, &files, paths, warnings);
    }

    if (files.is_refused)
        *data_folder = NULL;
    else if (files.need_copies)
        *data_folder = write_copies(&files, error);
    else
        *data_folder = tv_format("%s", files.place ? files.place : places.items[0]);
    for (size_t i = 0; i < files.count; i++) {
        free(files.items[i].name);
        tv_buffer_free(&files.items[i].contents);
    }
    free(files.items);
    tv_list_free(&places);
    return *data_folder != NULL;
}

bool tv_data_files_gather(const tv_list *folders, const tv_list *strings, char **data_folder,
                          tv_list *paths, tv_warnings *warnings, tv_error *error) {
    tv_tree tree = {0};
    const bool gathered =
        tv_data_files_search(&tree, folders, strings, data_folder, paths, warnings, error);
    tv_tree_free(&tree);
    return gathered;
}

/* Blames the first line that has these words outside a line comment. In a mended copy, that is the
 * line of the user's file. */
static bool blame_line_with(const char *path, const char *words, tv_error *error) {
    tv_buffer bytes = {0};
    tv_buffer text = {0};
    tv_buffer original = {0};
    tv_error unusable;
    bool is_found = false;
    if (tv_file_read(path, TV_TEXT_LIMIT_MIB, &bytes, &unusable)) {
        const bool decoded = tv_decode(path, bytes.data, bytes.size, NULL, &text, &unusable);
        char *rest = decoded ? text.data : bytes.data;
        const unsigned first = rest ? tv_line_directive_read(rest, &original) : 0;
        for (unsigned number = first ? first - 1 : 1; rest && !is_found; number++) {
            const char *line = strsep(&rest, "\n");
            const char *at = strstr(line, words);
            const char *comment = strstr(line, "//");
            is_found = at && (!comment || at < comment);
            if (is_found)
                tv_fail_within(error, "%s:%u: ", tv_path_shown(first ? original.data : path),
                               number);
        }
    }
    tv_buffer_free(&original);
    tv_buffer_free(&text);
    tv_buffer_free(&bytes);
    return is_found;
}

void tv_data_file_blame(const tv_list *sources, tv_error *error) {
    if (error->cause != TV_ERROR_NO_DATA_FILE)
        return;
    const char *name = error->subject;
    tv_list clues = {0}; // the name may be put together from parts, or come from a flag
    tv_list_add(&clues, "\"%s\"", name);
    tv_list_add(&clues, "%s\"", tv_path_name(name));
    tv_list_add(&clues, "$readmem");
    for (size_t i = 0; i < clues.count * sources->count; i++)
        if (blame_line_with(sources->items[i % sources->count], clues.items[i / sources->count],
                            error))
            break;
    tv_list_free(&clues);
}
