// SPDX-License-Identifier: MIT
#include "hdl/files.h"

#include "base/decode.h"
#include "base/file.h"
#include "base/memory.h"
#include "hdl/memory_image.h"
#include "hdl/vhdl_text.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { SOURCE_LIMIT_MIB = 64 };

static const struct {
    const char *suffix;
    bool is_header, is_vhdl;
} kinds[] = {{".v", false, false},  {".sv", false, false}, {".vh", true, false},
             {".svh", true, false}, {".vhd", false, true}, {".vhdl", false, true},
             {".VHD", false, true}};

static bool is_vhdl(const char *path) {
    const char *suffix = strrchr(tv_path_name(path), '.');
    for (size_t i = 0; suffix && i < TV_COUNT(kinds); i++)
        if (strcasecmp(suffix, kinds[i].suffix) == 0)
            return kinds[i].is_vhdl;
    return false;
}

/* What cannot be decoded stays as it is, and Verilator has the last word. */
static void outline(tv_source_file *file, const tv_buffer *bytes) {
    const bool is_wide = strlen(bytes->data) < bytes->size;
    const bool is_awkward = is_wide || *bytes->data == '\xEF' ||
                            (strchr(bytes->data, '\r') && !strchr(bytes->data, '\n'));
    tv_error undecodable;
    if (is_awkward &&
        !tv_decode(file->path, bytes->data, bytes->size, NULL, &file->mended, &undecodable))
        tv_buffer_free(&file->mended);
    file->is_garbled = is_wide && !file->mended.data;
    file->is_vhdl = is_vhdl(file->path);
    if (file->is_vhdl) {
        tv_buffer_printf(&file->vhdl, "%s", file->mended.data ? file->mended.data : bytes->data);
        tv_buffer_free(&file->mended);
        tv_vhdl_outline_scan(file->vhdl.data, &file->outline);
        return;
    }
    tv_buffer loading = {0};
    if (tv_init_attributes_expand(file->mended.data ? file->mended.data : bytes->data, &loading)) {
        tv_buffer_free(&file->mended);
        file->mended = loading;
    }
    tv_outline_scan(file->mended.data ? file->mended.data : bytes->data, &file->outline);
}

tv_source_file *tv_source_read(tv_source_files *files, const char *path, tv_error *error) {
    struct stat status;
    char inode[48] = "";
    if (stat(path, &status) == 0)
        tv_append(inode, sizeof inode, "%jx %jx", (uintmax_t)status.st_dev,
                  (uintmax_t)status.st_ino);
    const tv_pointers known = tv_index_find(&files->by_inode, inode);
    tv_source_file *file = known.count ? known.items[0] : NULL;
    tv_buffer bytes = {0};
    if (!file && tv_file_read(path, SOURCE_LIMIT_MIB, &bytes, error)) {
        file = tv_alloc(1, sizeof *file);
        file->path = tv_format("%s", path);
        outline(file, &bytes);
        tv_pointers_add(&files->all, file);
        tv_index_add(&files->by_inode, *inode ? inode : path, file);
        for (size_t i = 0; i < file->outline.units.count; i++)
            tv_index_add(&files->by_unit, file->outline.units.items[i], file);
    }
    tv_buffer_free(&bytes);
    return file;
}

tv_source_file *tv_source_try(tv_source_files *files, const char *path) {
    struct stat status;
    tv_error ignored; // if the file is needed, Verilator says so
    const bool is_plain = stat(path, &status) == 0 && S_ISREG(status.st_mode);
    return is_plain ? tv_source_read(files, path, &ignored) : NULL;
}

bool tv_source_list(const char *folder, bool headers, tv_list *paths, tv_error *error) {
    for (size_t i = 0; i < TV_COUNT(kinds); i++)
        if ((headers || !kinds[i].is_header) &&
            !tv_folder_list(folder, kinds[i].suffix, paths, error))
            return false;
    return paths->count <= TV_MAX_SOURCE_FILES ||
           tv_fail(error,
                   "%s: a design's folders may hold at most %d Verilog files; move the design's "
                   "own to a folder of their own",
                   folder, TV_MAX_SOURCE_FILES);
}

void tv_source_files_free(tv_source_files *files) {
    for (size_t i = 0; i < files->all.count; i++) {
        tv_source_file *file = files->all.items[i];
        free(file->path);
        free(file->stand_in);
        tv_buffer_free(&file->mended);
        tv_buffer_free(&file->vhdl);
        tv_outline_free(&file->outline);
        free(file);
    }
    free(files->all.items);
    tv_index_free(&files->by_inode);
    tv_index_free(&files->by_unit);
}
