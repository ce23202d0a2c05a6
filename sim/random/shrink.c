// SPDX-License-Identifier: MIT
// Delta debugging on lines and bytes, and bisection on the numbers in them.
#include "random/shrink.h"

#include "base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    tv_list *steps;
    tv_still_fails *still_fails;
    void *context;
    unsigned tries_left;
    bool shrank;
} shrinker;

/* Puts `line`, or nothing, in the place of `count` lines, if the steps then still fail. */
static bool try_edit(shrinker *shrinker, size_t first, size_t count, const char *line) {
    if (shrinker->tries_left == 0)
        return false;
    shrinker->tries_left--;
    tv_list edited = {0};
    for (size_t i = 0; i < shrinker->steps->count; i++)
        if (i < first || i >= first + count)
            tv_list_add(&edited, "%s", shrinker->steps->items[i]);
        else if (line)
            tv_list_add(&edited, "%s", line);

    const bool fails = shrinker->still_fails(shrinker->context, &edited);
    tv_list_free(fails ? shrinker->steps : &edited);
    if (fails)
        *shrinker->steps = edited;
    shrinker->shrank |= fails;
    return fails;
}

/* All of them, then halves, quarters and so on. From the end, where a line affects least. */
static void drop_lines(shrinker *shrinker) {
    for (size_t size = shrinker->steps->count; size > 0; size = size > 1 ? (size + 1) / 2 : 0)
        for (size_t end = shrinker->steps->count; end > 0; end -= TV_MIN(size, end))
            try_edit(shrinker, end - TV_MIN(size, end), TV_MIN(size, end), NULL);
}

/* Moves the number at `offset` of a line as near to `goal` as still fails. */
static void move_number(shrinker *shrinker, size_t index, size_t offset, long goal) {
    char *original = tv_format("%s", shrinker->steps->items[index]);
    char *rest = NULL;
    const bool is_hex = strncmp(original + offset, "0x", 2) == 0;
    long failing = strtol(original + offset, &rest, 0);
    long passing = goal + (goal < failing ? -1 : 1);
    for (long value = goal; labs(failing - passing) > 1; value = (failing + passing) / 2) {
        char *line =
            tv_format(is_hex ? "%.*s0x%04lX%s" : "%.*s%ld%s", (int)offset, original, value, rest);
        *(try_edit(shrinker, index, 1, line) ? &failing : &passing) = value;
        free(line);
    }
    free(original);
}

static void lower_count(shrinker *shrinker, size_t index) {
    static const struct {
        const char *step;
        long least;
    } counted[] = {{"traffic ", 1}, {"wait ", 0}, {"reset ", 0}};
    for (size_t i = 0; i < TV_COUNT(counted); i++) {
        const char *line = shrinker->steps->items[index];
        const size_t length = strlen(counted[i].step);
        if (strncmp(line, counted[i].step, length) == 0 && isdigit((unsigned char)line[length]))
            move_number(shrinker, index, length, counted[i].least);
    }
}

/* Brings the last of FIRST..LAST down, then the first up. */
static void narrow_range(shrinker *shrinker, size_t index) {
    const char *line = shrinker->steps->items[index];
    const char *dots = strchr(line, '"') ? NULL : strstr(line, "..");
    const char *space = dots ? memrchr(line, ' ', (size_t)(dots - line)) : NULL;
    if (!space)
        return;
    const size_t first = (size_t)(space + 1 - line);
    const size_t last = (size_t)(dots + 2 - line);
    move_number(shrinker, index, last, strtol(line + first, NULL, 0));
    move_number(shrinker, index, first, strtol(shrinker->steps->items[index] + last, NULL, 0));
}

/* Where the byte that is spelled at `at` ends, or `count` of them, stopping at the last quote. */
static const char *skip_bytes(const char *at, size_t count) {
    for (; count > 0 && *at != '"'; count--)
        at += at[0] != '\\' ? 1 : at[1] == 'x' ? 4 : 2;
    return at;
}

/* Runs of bytes out of a `send`: long ones first, and short ones from every place. */
static void drop_bytes(shrinker *shrinker, size_t index) {
    static const char start[] = "send \"";
    if (strncmp(shrinker->steps->items[index], start, strlen(start)) != 0)
        return;
    for (size_t size = 64; size > 0; size = size > 4 ? size / 2 : size - 1)
        for (size_t kept = 0;;) {
            const char *line = shrinker->steps->items[index];
            const char *cut = skip_bytes(line + strlen(start), kept);
            if (*skip_bytes(cut, size - 1) == '"')
                break;
            char *shorter = tv_format("%.*s%s", (int)(cut - line), line, skip_bytes(cut, size));
            if (!try_edit(shrinker, index, 1, shorter))
                kept += size > 2 ? size : 1;
            free(shorter);
        }
}

/* Pieces of a sequence may mean something else to libvterm, which would be another failure. */
static bool is_verbatim(const tv_list *steps) {
    static const char setting[] = "reference verbatim";
    return steps->count > 0 && strncmp(steps->items[0], setting, strlen(setting)) == 0;
}

void tv_shrink(tv_list *steps, tv_still_fails *still_fails, void *context, unsigned most_tries) {
    shrinker shrinker = {steps, still_fails, context, most_tries, true};
    if (is_verbatim(steps))
        try_edit(&shrinker, 0, 1, NULL);
    while (shrinker.shrank) {
        shrinker.shrank = false;
        drop_lines(&shrinker);
        for (size_t i = 0; i < steps->count; i++) {
            lower_count(&shrinker, i);
            narrow_range(&shrinker, i);
            if (!is_verbatim(steps))
                drop_bytes(&shrinker, i);
        }
    }
}
