// SPDX-License-Identifier: MIT
#include "base/tree.h"

#include "base/file.h"
#include "base/memory.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char skipped[] = "node_modules __pycache__ venv obj_dir sim_build incremental_db "
                              "greybox_tmp xsim.dir *.runs *.cache *.sim *.hw *.ip_user_files";
static const char aside[] = "impl db build output_files runs gl *.gen tmp temp sim simulation tb "
                            "test tests testbench* bench formal old old[-_]* *[-_]old bak backup* "
                            "*[-_]backup archive* attic unused deprecated example_design";

static char *join(const char *folder, const char *name) {
    return strcmp(folder, ".") == 0
               ? tv_format("%s", name)
               : tv_format("%s%s%s", folder, tv_path_ends(folder, "/") ? "" : "/", name);
}

static int compare_names(const void *one, const void *other) {
    return strcmp(*(char *const *)one, *(char *const *)other);
}

/* Sorted, without the hidden ones, and cut off just past the limit. */
static bool list_names(const char *folder, tv_list *names) {
    DIR *stream = opendir(folder);
    if (!stream)
        return false;
    for (const struct dirent *entry;
         names->count <= TV_MAX_TREE_ENTRIES && (entry = readdir(stream));)
        if (*entry->d_name != '.')
            tv_list_add(names, "%s", entry->d_name);
    closedir(stream);
    if (names->count)
        qsort(names->items, names->count, sizeof *names->items, compare_names);
    return true;
}

/* A link to a folder above leads out to all the project's neighbours. */
static bool leads_up(const char *link, const char *folder) {
    char *target = realpath(link, NULL);
    char *from = realpath(folder, NULL);
    const size_t length = target ? strlen(target) : 0;
    const bool is_above = target && from && strncmp(target, from, length) == 0 &&
                          (length == 1 || from[length] == '/');
    free(target);
    free(from);
    return is_above;
}

static void add_entry(tv_tree *tree, const tv_tree_file *parent, const char *name,
                      tv_pointers *queue) {
    tv_tree_file entry = {join(parent->path, name), parent->depth, parent->is_aside};
    struct stat status;
    const bool exists = stat(entry.path, &status) == 0;
    if (exists && S_ISDIR(status.st_mode) && !tv_name_fits(name, skipped) &&
        !leads_up(entry.path, parent->path)) {
        entry.depth++;
        entry.is_aside |= tv_name_fits(name, aside);
        tv_pointers_add(queue, tv_duplicate(&entry, sizeof entry));
    } else if (exists && S_ISREG(status.st_mode)) {
        tv_tree_file *file = tv_duplicate(&entry, sizeof entry);
        char *key = tv_lower_case(name);
        tv_pointers_add(&tree->files, file);
        tv_index_add(&tree->by_name, key, file);
        free(key);
    } else {
        free(entry.path);
    }
}

static bool search_one(tv_tree *tree, const tv_tree_file *folder, tv_pointers *queue,
                       tv_error *error) {
    if (folder->depth > TV_MAX_TREE_DEPTH)
        return tv_fail(error, "%s: a project's folders may nest at most %d deep", folder->path,
                       TV_MAX_TREE_DEPTH);
    tv_list names = {0};
    if (!list_names(folder->path, &names)) // one further down may be closed to us
        return folder->depth ||
               tv_fail(error, "%s: cannot read: %s", folder->path, strerror(errno));
    tree->entries += names.count;
    const bool fits = tree->entries <= TV_MAX_TREE_ENTRIES;
    for (size_t i = 0; fits && i < names.count; i++)
        add_entry(tree, folder, names.items[i], queue);
    tv_list_free(&names);
    return fits || tv_fail(error,
                           "%s: a project may hold at most %d files and folders; name the "
                           "design's own folders",
                           folder->path, TV_MAX_TREE_ENTRIES);
}

static void free_files(tv_pointers *files) {
    for (size_t i = 0; i < files->count; i++) {
        free(((tv_tree_file *)files->items[i])->path);
        free(files->items[i]);
    }
    free(files->items);
}

bool tv_tree_search(tv_tree *tree, const char *folder, tv_error *error) {
    tv_pointers queue = {0};
    const tv_tree_file root = {.path = tv_format("%s", folder)};
    tv_pointers_add(&queue, tv_duplicate(&root, sizeof root));
    bool searched = true;
    for (size_t i = 0; searched && i < queue.count; i++) {
        const tv_tree_file *next = queue.items[i];
        const tv_inode inode = tv_inode_of(next->path);
        searched = !tv_index_add(&tree->searched, inode.key, NULL) ||
                   search_one(tree, next, &queue, error);
    }
    free_files(&queue);
    return searched;
}

static char *spelling_key(const char *folder, const char *name) {
    char *lower = tv_lower_case(name);
    char *key = tv_format("%s/%s", folder, lower);
    free(lower);
    return key;
}

/* The path of a folder's entry as it is really spelt, or NULL. Each folder is listed once. */
static char *step_into(tv_tree *tree, const char *folder, const char *name) {
    char *path = join(folder, name);
    if (tv_file_exists(path))
        return path;
    free(path);
    tv_list names = {0};
    if (tv_index_add(&tree->listed, folder, NULL))
        list_names(folder, &names);
    for (size_t i = 0; i < names.count; i++) {
        char *key = spelling_key(folder, names.items[i]);
        tv_list_add(&tree->names, "%s", names.items[i]);
        tv_index_add(&tree->spellings, key, tree->names.items[tree->names.count - 1]);
        free(key);
    }
    tv_list_free(&names);
    char *key = spelling_key(folder, name);
    const tv_pointers found = tv_index_find(&tree->spellings, key);
    free(key);
    return found.count ? join(folder, found.items[0]) : NULL;
}

/* In place. */
static char *with_slashes(char *name) {
    char *end = name;
    for (const char *at = name; *at; at++)
        if (*at != '\\' || at[1] != '\\')
            *end++ = (char)(*at == '\\' ? '/' : *at);
    *end = '\0';
    return name;
}

char *tv_tree_follow(tv_tree *tree, const char *folder, const char *name) {
    char *steps = with_slashes(tv_format("%s", name));
    char *path = tv_format("%s", *steps == '/' ? "/" : folder);
    for (char *rest = steps; rest && path;) {
        const char *step = strsep(&rest, "/");
        if (!*step || strcmp(step, ".") == 0)
            continue;
        char *next = step_into(tree, path, step);
        free(path);
        path = next;
    }
    free(steps);
    return path;
}

/* How many whole components two paths share at their ends. */
static long shared_tail(const char *one, const char *other) {
    size_t i = strlen(one);
    size_t j = strlen(other);
    long count = 0;
    for (; i && j && tolower((unsigned char)one[i - 1]) == tolower((unsigned char)other[j - 1]);
         i--, j--)
        count += one[i - 1] == '/';
    return count + ((!i || one[i - 1] == '/') && (!j || other[j - 1] == '/'));
}

char *tv_tree_find(tv_tree *tree, const char *folder, const char *name) {
    char *path = tv_tree_follow(tree, folder, name);
    if (path)
        return path;
    char *wanted = with_slashes(tv_lower_case(name));
    char *here = join(folder, "file");
    const tv_pointers namesakes = tv_index_find(&tree->by_name, tv_path_name(wanted));
    const tv_tree_file *found = NULL;
    long best = 0;
    for (size_t i = 0; i < namesakes.count; i++) {
        const tv_tree_file *file = namesakes.items[i];
        const long merit = (2 * shared_tail(file->path, wanted) + !file->is_aside) * 1024 -
                           (long)tv_path_distance(file->path, here);
        if (!found || merit > best) {
            found = file;
            best = merit;
        }
    }
    free(here);
    free(wanted);
    return found ? tv_format("%s", found->path) : NULL;
}

void tv_tree_free(tv_tree *tree) {
    free_files(&tree->files);
    tv_index_free(&tree->searched);
    tv_index_free(&tree->by_name);
    tv_index_free(&tree->listed);
    tv_index_free(&tree->spellings);
    tv_list_free(&tree->names);
}
