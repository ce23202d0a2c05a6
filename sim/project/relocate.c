// SPDX-License-Identifier: MIT
// Full paths from the author's machine, which no copy could stand in for, become relative ones.
#include "project/project.h"

#include "base/file.h"
#include "project/statements.h"

#include <stdlib.h>
#include <string.h>

static bool is_astray(tv_tree *tree, const char *name) {
    if (*name != '/' || !strchr(tv_path_name(name), '.') || tv_file_exists(name))
        return false;
    char *path = tv_tree_find(tree, ".", name);
    const bool is_found = path != NULL;
    free(path);
    return is_found;
}

static void rename_astray(tv_tree *tree, tv_list *names, tv_index *renamed) {
    for (size_t i = 0; i < names->count; i++) {
        char *name = names->items[i];
        if (!is_astray(tree, name))
            continue;
        tv_index_add(renamed, name, NULL);
        names->items[i] = tv_format(".%s", name);
        free(name);
    }
}

void tv_source_relocate(tv_tree *tree, tv_source_file *file) {
    tv_index renamed = {0};
    tv_buffer text = {0};
    tv_error unusable;
    if (!file->is_vhdl && !file->is_ours) {
        rename_astray(tree, &file->outline.includes, &renamed);
        rename_astray(tree, &file->outline.strings, &renamed);
    }
    if (renamed.root &&
        (file->mended.data || tv_settings_read(file->path, &file->mended, &unusable))) {
        for (const char *at = file->mended.data; *at; at += tv_token_length(at)) {
            const int length = (int)tv_token_length(at);
            char *name = tv_format("%.*s", *at == '"' && length > 2 ? length - 2 : 0, at + 1);
            if (tv_index_find(&renamed, name).count)
                tv_buffer_printf(&text, "\".%s\"", name);
            else
                tv_buffer_append(&text, at, (size_t)length);
            free(name);
        }
        tv_buffer_free(&file->mended);
        file->mended = text;
    }
    tv_index_free(&renamed);
}
