// SPDX-License-Identifier: MIT
// Mends for what depends on the order of files, or on a vendor's settings for finding them.
#include "base/file.h"
#include "mend/mends.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* Headers are otherwise read only when something includes them. */
static void read_headers(const tv_mending *job) {
    tv_project *project = job->mender->project;
    if (!tv_index_add(&job->mender->done, "headers", NULL))
        return;
    tv_list paths = {0};
    for (size_t i = 0; i < project->places.count; i++)
        tv_source_list(project->places.items[i], true, &paths, &(tv_error){0});
    for (size_t i = 0; i < paths.count && i < TV_MAX_SOURCE_FILES; i++)
        tv_source_try(&project->files, paths.items[i]);
    tv_list_free(&paths);
}

/* The rest of the line that defines it, or NULL. Release with free(). */
static char *definition(tv_mender *mender, tv_source_file *file, const char *macro) {
    const tv_draft *draft = tv_mender_draft(mender, file);
    for (const tv_token *at = draft->first; at < draft->end; at++)
        if (tv_token_is(at, "define") && tv_token_is(at - 1, "`") && tv_token_is(at + 1, macro))
            return tv_token_text(at + 1, tv_draft_line(draft, at[1].line + 1));
    return NULL;
}

/* One in the design wins, then one that was named. NULL if those that come first disagree. */
static tv_source_file *find_definer(const tv_mending *job, const char *macro) {
    const tv_pointers *files = &job->mender->project->files.all;
    tv_source_file *found = NULL;
    char *meaning = NULL;
    int best = -1;
    for (size_t i = 0; i < files->count; i++) {
        tv_source_file *file = files->items[i];
        const int claim = file->visited ? 2 : file->given;
        if (!file->outline.has_macro || file->is_ours || file == job->file || claim < best)
            continue;
        char *text = definition(job->mender, file, macro);
        if (text && claim > best) {
            free(meaning);
            meaning = tv_format("%s", text);
            found = file;
            best = claim;
        } else if (text && meaning && strcmp(text, meaning) != 0) {
            found = NULL;
        }
        free(text);
    }
    free(meaning);
    return found;
}

static size_t position(const tv_pointers *order, const void *file) {
    size_t at = 0;
    while (at < order->count && order->items[at] != file)
        at++;
    return at;
}

/* Has the file that defines it read before the one that uses it. */
bool tv_mend_macro(const tv_mending *job) {
    tv_project *project = job->mender->project;
    const char *macro = job->said->subject + (*job->said->subject == '`');
    if (!tv_mender_is_first(job, "macro", macro))
        return false;
    read_headers(job);
    tv_source_file *definer = find_definer(job, macro);
    if (!definer || !tv_mender_is_first(job, "after", definer->path) ||
        !tv_project_take(project, definer, &(tv_error){0}))
        return false;
    tv_pointers *order = &project->order;
    const size_t user = position(order, job->file);
    const size_t to = user < order->count ? user : 0;
    const size_t from = position(order, definer);
    if (from == order->count)
        tv_pointers_add(order, definer);
    for (size_t i = from; i > to; i--) {
        order->items[i] = order->items[i - 1];
        order->items[i - 1] = definer;
    }
    return from > to;
}

/* Takes the only known file of that name, in any folder and letter case. */
bool tv_mend_include(const tv_mending *job) {
    tv_project *project = job->mender->project;
    const char *name = tv_path_name(job->said->subject);
    name = strrchr(name, '\\') ? strrchr(name, '\\') + 1 : name;
    read_headers(job);
    tv_source_file *header = NULL;
    for (size_t i = 0; i < project->files.all.count; i++) {
        tv_source_file *file = project->files.all.items[i];
        if (file->is_ours || strcasecmp(tv_path_name(file->path), name) != 0)
            continue;
        if (header)
            return false;
        header = file;
    }
    tv_token *include = tv_draft_find(job->draft, "include", job->said->line, job->said->column);
    if (!header || !include || *include[1].at != '"' || strpbrk(header->path, "\"\n") ||
        !tv_mender_is_first(job, "include", job->said->subject))
        return false;
    const size_t at = position(&project->order, header);
    if (at < project->order.count) // it was taken for a source
        memmove(project->order.items + at, project->order.items + at + 1,
                (--project->order.count - at) * sizeof(void *));
    header->included = true;
    char *quoted = tv_format("\"%s\"", tv_path_name(header->path));
    tv_draft_replace(job->draft, include + 1, quoted);
    free(quoted);
    return tv_project_take(project, header, &(tv_error){0}) &&
           tv_project_stand_in(project, header, tv_path_name(header->path), &(tv_error){0});
}
