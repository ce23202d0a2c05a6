// SPDX-License-Identifier: MIT
#include "dut/generated.h"

#include "base/file.h"
#include "base/letters.h"
#include "base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_LOCAL_WORDS = 4096 };

/* The comments with which Verilator introduces a design's own C. A place may follow. */
static const struct {
    const char *comment, *what;
} embeddings[] = {
    {"// $c statement at ", "$c"},
    {"// $c function at ", "$c"},
    {"// $c expression at ", "$c"},
    {"// DPI import at ", "a DPI import"},
    {"// From `systemc at ", "a `systemc section"},
};

/* Of a type such as VlUnpacked<VlWide<3>, 1024>, in which comments give ranges of bits. */
static double words_in(const char *type) {
    double words = 1;
    for (const char *at = type; *at && *at != ';' && *at != '\n'; at++)
        if (isdigit((unsigned char)at[1]) && (*at == '<' || *at == ' '))
            words *= strtod(at + 1, NULL);
    return words;
}

static void note_embedding(const tv_scratch *scratch, const char *line, tv_generated *found) {
    for (size_t i = 0; i < TV_COUNT(embeddings) && !*found->embedded_c; i++) {
        if (!tv_starts_with(line, embeddings[i].comment))
            continue;
        line += strlen(embeddings[i].comment);
        char *place = tv_format("%.*s", (int)strcspn(line, "\n"), line);
        char *column = strrchr(place, ':');
        if (column && column != strchr(place, ':'))
            *column = '\0';
        tv_buffer restored = {0};
        tv_scratch_restore(scratch, place, &restored);
        tv_append(found->embedded_c, sizeof found->embedded_c, "%s: %s", restored.data,
                  embeddings[i].what);
        tv_buffer_free(&restored);
        free(place);
    }
}

static bool review_file(const tv_scratch *scratch, const char *path, bool is_code,
                        tv_generated *found, tv_error *error) {
    static const char dump[] = "vlSymsp->_traceDumpOpen()";
    tv_buffer text = {0};
    const bool read = tv_scratch_read(scratch, tv_path_name(path), &text, error);
    bool is_edited = false;
    for (char *line = text.data; read && *line; line = strchrnul(line, '\n')) {
        line += strspn(line, "\n \t");
        note_embedding(scratch, line, found);
        if (is_code && (tv_starts_with(line, "VlUnpacked<") || tv_starts_with(line, "VlWide<")))
            found->has_large_local |= words_in(line) > LARGEST_LOCAL_WORDS;
        if (tv_starts_with(line, dump)) {
            memset(line, ' ', strlen(dump));
            is_edited = true;
        }
    }
    const bool reviewed = read && (!is_edited || tv_file_write(path, text.data, text.size, error));
    tv_buffer_free(&text);
    return reviewed;
}

bool tv_generated_review(const tv_scratch *scratch, tv_generated *found, tv_error *error) {
    *found = (tv_generated){0};
    tv_list files = {0};
    bool reviewed = tv_folder_list(scratch->folder, ".h", &files, error);
    const size_t headers = files.count;
    reviewed = reviewed && tv_folder_list(scratch->folder, ".cpp", &files, error);
    for (size_t i = 0; reviewed && i < files.count; i++)
        reviewed = review_file(scratch, files.items[i], i >= headers, found, error);
    tv_list_free(&files);
    return reviewed;
}
