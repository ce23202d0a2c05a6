// SPDX-License-Identifier: MIT
#include "base/nearest.h"

#include "base/memory.h"

#include <ctype.h>
#include <stdint.h>
#include <string.h>

enum { LONGEST = 255 };

static bool is_same(char one, char other) {
    return tolower((unsigned char)one) == tolower((unsigned char)other);
}

/* A slip adds, drops or changes a letter, or swaps two neighbours. Letter case is none. */
static size_t count_slips(const char *word, const char *name) {
    const size_t length = strnlen(word, LONGEST);
    const size_t name_length = strnlen(name, LONGEST);
    size_t rows[3][LONGEST + 1];
    for (size_t i = 0; i <= length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i + 2) % 3];
        for (size_t j = 0; j <= name_length; j++) {
            row[j] = i + j;
            if (i == 0 || j == 0)
                continue;
            row[j] = TV_MIN(TV_MIN(above[j], row[j - 1]) + 1,
                            above[j - 1] + !is_same(word[i - 1], name[j - 1]));
            if (i > 1 && j > 1 && is_same(word[i - 1], name[j - 2]) &&
                is_same(word[i - 2], name[j - 1]))
                row[j] = TV_MIN(row[j], rows[(i + 1) % 3][j - 2] + 1);
        }
    }
    return rows[length % 3][name_length];
}

const char *tv_nearest_name(const char *word, const tv_list *names) {
    const char *nearest = NULL;
    size_t fewest = SIZE_MAX;
    for (size_t i = 0; i < names->count; i++) {
        const char *name = names->items[i];
        const size_t slips = count_slips(word, name);
        const bool is_near = 2 * slips <= TV_MAX(strlen(word), strlen(name)) ||
                             (strlen(word) > 2 && strcasestr(name, word));
        if (is_near && slips < fewest) {
            fewest = slips;
            nearest = name;
        }
    }
    return nearest;
}

bool tv_suggest(const char *word, const tv_list *names, tv_error *error) {
    const char *nearest = tv_nearest_name(word, names);
    if (nearest)
        tv_append(error->message, sizeof error->message, "; did you mean '%s'?", nearest);
    return false;
}
