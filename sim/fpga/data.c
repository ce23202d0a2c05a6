// SPDX-License-Identifier: MIT
// Copies the files that a design reads into the one folder that Yosys is sure to see.
#include "fpga/job.h"

#include "base/file.h"
#include "base/letters.h"
#include "base/path.h"
#include "dut/remarks.h"
#include "project/data_files.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { DATA_LIMIT_MIB = 256, LONGEST_NAME = 1024 };

/* Makes a name stay within its folder. It keeps its length, which a parameter's width may fix. */
static void confine(char *name, size_t length) {
    for (size_t i = 0; i < length; i++)
        if (name[i] == '.' && i + 1 < length && name[i + 1] == '.')
            name[i] = name[i + 1] = '_';
        else if (name[i] == '\\' || (name[i] == '/' && i == 0))
            name[i] = '_';
}

/* Moves *at to the next string's first character, and gives its length. False at the end. */
static bool next_string(char **at, size_t *length) {
    for (; **at; *at += **at == '\\' ? strcspn(*at, " \t\n") : tv_token_length(*at)) {
        const size_t whole = **at == '"' ? tv_token_length(*at) : 0;
        if (whole > 2 && whole < LONGEST_NAME && (*at)[whole - 1] == '"') {
            *length = whole - 2;
            ++*at;
            return true;
        }
    }
    return false;
}

static void add_strings(char *text, tv_list *strings) {
    for (size_t length = 0; next_string(&text, &length); text += length + 1)
        tv_list_add(strings, "%.*s", (int)length, text);
}

static void confine_strings(char *text, const tv_list *names) {
    for (size_t length = 0; next_string(&text, &length); text += length + 1)
        for (size_t i = 0; i < names->count; i++)
            if (strncmp(names->items[i], text, length) == 0)
                confine(text, length);
}

static bool ends_in_one_of(const char *name, const tv_list *strings) {
    for (size_t i = 0; i < strings->count; i++)
        if (strchr(strings->items[i], '.') && tv_path_ends(name, strings->items[i]))
            return true;
    return false;
}

/* A name may be put together, as in {PREFIX, ".font.memh"} or {FOLDER, "/font.hex"}. */
static void add_joined(const char *place, const char *start, const tv_list *strings,
                       tv_list *names) {
    char *stem = tv_path_from(place, start);
    const bool is_folder = tv_is_folder(stem);
    char *folder = is_folder ? tv_format("%s", stem) : tv_path_folder(stem);
    const char *begun = is_folder ? "" : tv_path_name(stem);
    tv_list files = {0};
    tv_folder_list(folder, "", &files, &(tv_error){0});
    for (size_t i = 0; i < files.count; i++) {
        const char *file = tv_path_name(files.items[i]);
        if (!tv_starts_with(file, begun))
            continue;
        char *rest = tv_format("%s%s", is_folder && !tv_path_ends(start, "/") ? "/" : "",
                               file + strlen(begun));
        if (ends_in_one_of(rest, strings) && !tv_source_is_named(file, true))
            tv_list_add(names, "%s%s", start, rest);
        free(rest);
    }
    tv_list_free(&files);
    free(folder);
    free(stem);
}

/* Reads the file that one name leads to, as the simulation would. False if there is none. */
static bool read_named(tv_fpga_job *job, const char *name, tv_buffer *bytes) {
    tv_project *project = &job->project;
    tv_list wanted = {0};
    tv_list found = {0};
    tv_list_add(&wanted, "%s", name);
    char *folder = NULL;
    tv_error unusable;
    bool is_read = tv_data_files_search(&project->tree, &project->places, &wanted, &folder, &found,
                                        NULL, &unusable) &&
                   found.count;
    if (is_read) {
        char *mended = tv_path_from(folder, name);
        is_read = tv_file_read(tv_file_exists(mended) ? mended : found.items[0], DATA_LIMIT_MIB,
                               bytes, &unusable);
        free(mended);
    }
    tv_list_extend(&project->inputs, &found);
    free(folder);
    tv_list_free(&found);
    tv_list_free(&wanted);
    return is_read;
}

void tv_fpga_find_data(tv_fpga_job *job) {
    tv_list strings = {0};
    tv_list_extend(&job->parameters, &job->request->parameters);
    add_strings(job->source.data, &strings);
    for (size_t i = 0; i < job->parameters.count; i++)
        add_strings(job->parameters.items[i], &strings);
    tv_list_drop_repeats(&strings);

    tv_list names = {0};
    tv_list_extend(&names, &strings);
    const tv_list *places = &job->project.places;
    for (size_t i = 0; i < strings.count; i++)
        for (size_t j = 0; j <= places->count; j++)
            add_joined(j < places->count ? places->items[j] : ".", strings.items[i], &strings,
                       &names);
    tv_list_drop_repeats(&names);
    for (size_t i = 0; i < names.count; i++) {
        tv_buffer bytes = {0};
        if (read_named(job, names.items[i], &bytes))
            tv_list_add(&job->data_names, "%s", names.items[i]);
        tv_buffer_free(&bytes);
    }

    confine_strings(job->source.data, &job->data_names);
    for (size_t i = 0; i < job->parameters.count; i++)
        confine_strings(job->parameters.items[i], &job->data_names);
    tv_list_free(&names);
    tv_list_free(&strings);
}

/* Else Yosys would find the last run's copy of a file that has gone since. */
static void remove_old_copies(const tv_fpga_job *job) {
    char *record = tv_fpga_path(job, "copies.list");
    tv_list names = {0};
    tv_read_lines(record, &names, &(tv_error){0});
    for (size_t i = 0; i < names.count; i++) {
        confine(names.items[i], strlen(names.items[i]));
        char *path = tv_fpga_path(job, names.items[i]);
        if (!tv_file_among(path, &job->project.inputs))
            unlink(path);
        free(path);
    }
    tv_list_free(&names);
    free(record);
}

/* Adds the copy's name to `record`, unless the file is in its place already. */
static bool stage(tv_fpga_job *job, const char *name, tv_buffer *record, tv_error *error) {
    char *copy = tv_format("sources/%s", name);
    confine(copy + strlen("sources/"), strlen(name));
    char *path = tv_fpga_path(job, copy);
    tv_buffer bytes = {0};
    bool is_staged = true;
    if (read_named(job, name, &bytes)) {
        tv_list_add(&job->staged, "%s", copy);
        if (!tv_file_among(path, &job->project.inputs)) {
            is_staged = tv_fpga_write(job, copy, &bytes, error);
            tv_buffer_printf(record, "%s\n", copy);
        }
    }
    tv_buffer_free(&bytes);
    free(path);
    free(copy);
    return is_staged;
}

bool tv_fpga_stage_data(tv_fpga_job *job, tv_error *error) {
    remove_old_copies(job);
    tv_list_free(&job->staged);
    tv_buffer record = {0};
    tv_buffer_append(&record, "", 0);
    bool is_staged = true;
    for (size_t i = 0; is_staged && i < job->data_names.count; i++)
        is_staged = stage(job, job->data_names.items[i], &record, error);
    is_staged = is_staged && tv_fpga_write(job, "copies.list", &record, error);
    tv_buffer_free(&record);
    return is_staged;
}
