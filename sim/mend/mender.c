// SPDX-License-Identifier: MIT
// Keeps the drafts of the files that are being mended.
#include "base/file.h"
#include "base/memory.h"
#include "mend/mends.h"

#include <stdlib.h>
#include <string.h>

tv_draft *tv_mender_draft(tv_mender *mender, tv_source_file *file) {
    for (size_t i = 0; i < mender->files.count; i++)
        if (mender->files.items[i] == file)
            return mender->drafts.items[i];
    tv_buffer bytes = {0};
    if (!file->mended.data) // if it has gone, there is nothing to mend
        tv_file_read(file->path, TV_SOURCE_LIMIT_MIB, &bytes, &(tv_error){0});
    tv_buffer_append(&bytes, "", 0);
    tv_draft *draft = tv_alloc(1, sizeof *draft);
    tv_draft_open(draft, file->mended.data ? file->mended.data : bytes.data);
    tv_buffer_free(&bytes);
    tv_pointers_add(&mender->files, file);
    tv_pointers_add(&mender->drafts, draft);
    return draft;
}

bool tv_mender_begin(tv_mender *mender, const tv_complaint *said, tv_mending *job) {
    tv_source_file *file = tv_source_try(&mender->project->files, said->path);
    if (!said->line || !file || file->is_ours || file->is_vhdl || !file->visited)
        return false;
    *job = (tv_mending){mender, said, file, tv_mender_draft(mender, file)};
    return true;
}

bool tv_mender_is_first(const tv_mending *job, const char *deed, const char *subject) {
    char *key = tv_format("%s %s %s", deed, subject, job->file->path);
    const bool is_first = tv_index_add(&job->mender->done, key, NULL);
    free(key);
    return is_first;
}

/* A header needs a copy under each name by which it is included. */
static bool replace(tv_project *project, tv_source_file *file, tv_error *error) {
    const char *own_name = tv_path_name(file->path);
    tv_list names = {0};
    tv_list_add(&names, "%s", own_name);
    for (size_t i = 0; file->included && i < project->files.all.count; i++) {
        const tv_source_file *user = project->files.all.items[i];
        const tv_list *includes = &user->outline.includes;
        for (size_t j = 0; user->visited && j < includes->count; j++)
            if (strcmp(tv_path_name(includes->items[j]), own_name) == 0)
                tv_list_add_once(&names, includes->items[j]);
    }
    bool replaced = true;
    for (size_t i = 0; replaced && i < names.count; i++)
        replaced = tv_project_stand_in(project, file, names.items[i], error);
    tv_list_free(&names);
    return replaced;
}

static void drop_drafts(tv_mender *mender) {
    for (size_t i = 0; i < mender->drafts.count; i++) {
        tv_draft_free(mender->drafts.items[i]);
        free(mender->drafts.items[i]);
    }
    mender->drafts.count = mender->files.count = 0;
}

bool tv_mender_save(tv_mender *mender, tv_error *error) {
    bool saved = true;
    for (size_t i = 0; saved && i < mender->files.count; i++) {
        tv_source_file *file = mender->files.items[i];
        const tv_draft *draft = mender->drafts.items[i];
        if (!draft->is_edited)
            continue;
        tv_buffer_free(&file->mended);
        tv_draft_write(draft, &file->mended);
        saved = replace(mender->project, file, error);
    }
    drop_drafts(mender);
    return saved;
}

void tv_mender_free(tv_mender *mender) {
    drop_drafts(mender);
    free(mender->drafts.items);
    free(mender->files.items);
    tv_index_free(&mender->done);
    tv_list_free(&mender->set_aside);
}
