// SPDX-License-Identifier: MIT
// A simulator's .f file: paths and options, as on its command line.
#include "project/manifest.h"
#include "project/statements.h"

#include <stdlib.h>
#include <string.h>

/* Expands a leading $NAME, ${NAME} or $(NAME). Without it, the file is found by its name. */
static void add_path(tv_list *paths, const char *path) {
    const size_t length = *path == '$' ? strcspn(path, "/\\") : 0;
    const char *start = path + (length ? 1 + strspn(path + 1, "{(") : 0);
    char *name = tv_format("%.*s", length ? (int)strcspn(start, "})/\\") : 0, start);
    const char *value = getenv(name);
    if (*path)
        tv_list_add(paths, "%s%s", value ? value : "", path + (value ? length : 0));
    free(name);
}

static void add_define(tv_list *defines, const char *define) {
    if (*define)
        tv_list_add(defines, "%s", define);
}

static void add_each(tv_list *list, char *items, void (*add)(tv_list *, const char *)) {
    while (items)
        add(list, strsep(&items, "+"));
}

/* Returns whether the option took the next word. */
static bool obey(char *word, const char *next, tv_manifest *manifest) {
    const bool is_joined = strlen(word) > 2;
    if (strncmp(word, "+incdir+", 8) == 0) {
        add_each(&manifest->folders, word + 8, add_path);
    } else if (strncmp(word, "+define+", 8) == 0) {
        add_each(&manifest->defines, word + 8, add_define);
    } else if (strncmp(word, "-D", 2) == 0) {
        add_define(&manifest->defines, is_joined ? word + 2 : next);
        return !is_joined;
    } else if (strncmp(word, "-I", 2) == 0 || strcmp(word, "-y") == 0) {
        add_path(&manifest->folders, is_joined ? word + 2 : next);
        return !is_joined;
    } else if (strcasecmp(word, "-f") == 0) {
        add_path(&manifest->lists, next);
        return true;
    } else if (tv_name_fits(word, "--top --top-module -top")) {
        add_define(&manifest->tops, next);
        return true;
    } else if (*word != '-' && *word != '+') { // also what follows -v
        add_path(&manifest->files, word);
    }
    return false;
}

bool tv_read_file_list(const char *path, const char *text, tv_manifest *manifest, tv_error *error) {
    (void)path, (void)error;
    tv_list words = {0};
    tv_statement_next(&text, TV_SYNTAX_ARGUMENTS, &words);
    for (size_t i = 0; i < words.count; i++)
        i += obey(words.items[i], tv_word_at(&words, i + 1), manifest);
    tv_list_free(&words);
    return true;
}
