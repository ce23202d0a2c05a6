// SPDX-License-Identifier: MIT
#include "report/github.h"

#include "base/path.h"
#include "report/escape.h"
#include "verdict/report.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static void put_row(const tv_result *result, tv_buffer *output) {
    static const char *const words[] = {[TV_PASSED] = "✅ pass",
                                        [TV_FAILED] = "❌ fail",
                                        [TV_SKIPPED] = "➖ skip",
                                        [TV_REFUSED] = "❌ error"};
    tv_buffer_printf(output, "| %s | ", words[result->status]);
    tv_escape(output, TV_IN_MARKDOWN, result->name);
    tv_buffer_printf(output, " | ");
    tv_escape(output, TV_IN_MARKDOWN, result->mode);
    tv_buffer_printf(output, " | %u | ", result->frames);
    for (size_t i = 0; i < result->faults.count; i++)
        tv_buffer_printf(output, "%s%s", i ? ", " : "",
                         tv_fault_name(result->faults.items[i].kind));
    tv_buffer_printf(output, " |\n");
}

/* As on the terminal, in a fence that is longer than any that the text could hold. */
static void put_words(const tv_result *result, tv_buffer *output) {
    tv_buffer words = {0};
    tv_buffer fence = {0};
    tv_report_text(result, 0, false, &words);
    tv_buffer_printf(&fence, "```");
    while (strstr(words.data, fence.data))
        tv_buffer_printf(&fence, "`");
    tv_buffer_printf(output, "\n%stext\n%s%s\n", fence.data, words.data, fence.data);
    tv_buffer_free(&fence);
    tv_buffer_free(&words);
}

/* Those that went wrong come first, so that they are the last to be left out. */
void tv_github_summary(const tv_result *results, size_t count, size_t room, tv_buffer *output) {
    tv_buffer table = {0};
    tv_buffer details = {0};
    tv_buffer_append(&details, "", 0);
    tv_buffer_printf(&table,
                     "| Verdict | Name | Mode | Frames | Faults |\n|---|---|---|--:|---|\n");
    size_t told = 0;
    size_t *order = tv_report_order(results, count);
    for (size_t turn = 0; turn < count; turn++) {
        const tv_result *result = &results[order[turn]];
        const size_t rows = table.size;
        const size_t words = details.size;
        put_row(result, &table);
        if (result->status != TV_PASSED || result->doubts.count)
            put_words(result, &details);
        if (table.size + details.size > room) {
            table.data[rows] = details.data[words] = '\0';
            break;
        }
        told++;
    }
    tv_buffer_printf(output, "\n### tvram: ");
    tv_report_totals(results, count, output);
    if (told)
        tv_buffer_printf(output, "\n%s%s", table.data, details.data);
    if (told < count)
        tv_buffer_printf(output, "\nThere is no room for %zu of the verdicts.\n", count - told);
    free(order);
    tv_buffer_free(&table);
    tv_buffer_free(&details);
}

/* The path of a plain file from the workspace, or NULL. Release with free(). */
static char *find_in(const char *workspace, const char *path) {
    if (!tv_is_plain_file(path))
        return NULL;
    char *root = realpath(workspace, NULL);
    char *full = realpath(path, NULL);
    const size_t length = root && root[1] ? strlen(root) : 0;
    char *inside = root && full && strncmp(full, root, length) == 0 && full[length] == '/'
                       ? tv_format("%s", full + length + 1)
                       : NULL;
    free(root);
    free(full);
    return inside;
}

/* Puts the properties of the place that a line begins with, "PATH:" or "PATH:LINE", if it does. A
 * path may hold colons itself, so it is the file's being there that decides. */
static bool put_place_at(const char *line, size_t length, const char *workspace,
                         tv_buffer *output) {
    for (const char *end = line; end < line + length; end++) {
        if (*end != ':')
            continue;
        char *path = tv_format("%.*s", (int)(end - line), line);
        char *file = find_in(workspace, path);
        free(path);
        if (!file)
            continue;
        tv_buffer_printf(output, "file=");
        tv_escape(output, TV_IN_PROPERTY, file);
        if (isdigit((unsigned char)end[1]))
            tv_buffer_printf(output, ",line=%lu", strtoul(end + 1, NULL, 10));
        tv_buffer_printf(output, ",");
        free(file);
        return true;
    }
    return false;
}

/* A compiler's message may give it on a later line. */
static bool put_place(const char *text, const char *workspace, tv_buffer *output) {
    for (const char *line = text; *line; line += strcspn(line, "\n")) {
        line += strspn(line, "\n ");
        if (put_place_at(line, line == text ? strlen(line) : strcspn(line, "\n"), workspace,
                         output))
            return true;
    }
    return false;
}

static void put_command(const char *level, const char *title, const char *message,
                        const char *place, const char *workspace, tv_buffer *output) {
    tv_buffer_printf(output, "::%s ", level);
    if (!put_place(place, workspace, output))
        put_place(message, workspace, output);
    tv_buffer_printf(output, "title=");
    tv_escape(output, TV_IN_PROPERTY, title);
    tv_buffer_printf(output, "::");
    tv_escape(output, TV_IN_COMMAND, message);
    tv_escape(output, TV_IN_COMMAND, *place ? "\n" : "");
    tv_escape(output, TV_IN_COMMAND, place);
    tv_buffer_printf(output, "\n");
}

static void put_faults(const char *level, const char *name, const tv_faults *faults,
                       const char *workspace, tv_buffer *output) {
    for (const tv_fault *fault = faults->items; fault < faults->items + faults->count; fault++) {
        char *title = tv_format("%s: %s", name, tv_fault_name(fault->kind));
        put_command(level, title, fault->message, fault->place, workspace, output);
        free(title);
    }
}

void tv_github_annotate(const tv_result *result, const char *workspace, tv_buffer *output) {
    if (result->status == TV_REFUSED)
        put_command("error", result->name, result->error.message, "", workspace, output);
    put_faults("error", result->name, &result->faults, workspace, output);
    put_faults("warning", result->name, &result->doubts, workspace, output);
}
