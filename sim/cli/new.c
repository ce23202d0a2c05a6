// SPDX-License-Identifier: MIT
// tvram new: copies template/ into an empty folder, under that folder's name.
#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "cli/cli.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LONGEST_NAME = 32 }; // it must fit TEXT in top.v

static const char *const files[] = {
    ".github/workflows/test.yml", ".gitignore",  "Makefile",  "README.md",
    "rtl/decimal_counter.v",      "rtl/top.cst", "rtl/top.v", "tests/count.scene",
};

/* The folder's name, in the two forms that the template asks for. */
typedef struct {
    char plain[LONGEST_NAME + 1]; // @NAME@: needs no quoting in Verilog, make, a shell or a scene
    char title[2 * NAME_MAX + 1]; // @TITLE@: Markdown
} project_name;

static void make_plain(const char *name, char *plain) {
    size_t length = 0;
    for (const char *at = name; *at && length < LONGEST_NAME; at++)
        if (isalnum((unsigned char)*at))
            plain[length++] = *at;
        else if (length && isalnum((unsigned char)plain[length - 1]))
            plain[length++] = *at == '_' ? '_' : '-';
    if (length && !isalnum((unsigned char)plain[length - 1]))
        plain[--length] = '\0';
    if (!length)
        tv_append(plain, LONGEST_NAME + 1, "project");
}

static project_name name_project(const char *folder) {
    char *path = realpath(folder, NULL);
    const char *name = tv_path_name(path ? path : folder);
    project_name names = {0};
    make_plain(name, names.plain);
    for (const char *at = name; *at; at++)
        tv_append(names.title, sizeof names.title, "%s%c", strchr("\\`*_[]<>&#~$", *at) ? "\\" : "",
                  iscntrl((unsigned char)*at) ? ' ' : *at);
    free(path);
    return names;
}

static bool make_empty_folder(const char *folder, tv_error *error) {
    if (!tv_folder_make(folder, error))
        return false;
    DIR *entries = opendir(folder);
    if (!entries)
        return tv_fail(error, "%s: cannot read: %s", folder, strerror(errno));
    const struct dirent *entry = readdir(entries);
    while (entry && (!strcmp(entry->d_name, ".") || !strcmp(entry->d_name, "..")))
        entry = readdir(entries);
    const bool is_empty =
        !entry || tv_fail(error, "%s: the folder is not empty, as it holds %s: name a new one",
                          folder, entry->d_name);
    closedir(entries);
    return is_empty;
}

static bool skip(const char **text, const char *word) {
    const bool found = !strncmp(*text, word, strlen(word));
    *text += found ? strlen(word) : 0;
    return found;
}

static void fill_in(const char *text, const project_name *name, tv_buffer *filled) {
    while (text && *text)
        if (skip(&text, "@NAME@"))
            tv_buffer_printf(filled, "%s", name->plain);
        else if (skip(&text, "@TITLE@"))
            tv_buffer_printf(filled, "%s", name->title);
        else
            tv_buffer_printf(filled, "%c", *text++);
}

static bool copy_file(const char *file, const char *folder, const project_name *name,
                      tv_error *error) {
    char *template = tv_home_path("template");
    char *from = tv_format("%s/%s", template, file);
    char *to = tv_format("%s/%s", folder, file);
    tv_buffer text = {0}, filled = {0};
    const bool read = tv_file_read(from, 1, &text, error);
    fill_in(text.data, name, &filled);
    const bool copied = read && tv_file_write(to, filled.data, filled.size, error);
    tv_buffer_free(&filled);
    tv_buffer_free(&text);
    free(to);
    free(from);
    free(template);
    return copied;
}

/* Removes a file, and each folder of the project that this leaves empty. */
static void take_back(const char *file, const char *folder) {
    char *path = tv_format("%s/%s", folder, file);
    unlink(path);
    for (char *slash; (slash = strrchr(path + strlen(folder) + 1, '/'));) {
        *slash = '\0';
        rmdir(path);
    }
    free(path);
}

/* All or nothing, so that a second try finds the folder empty. */
static bool copy_template(const char *folder, tv_error *error) {
    const project_name name = name_project(folder);
    bool copied = true;
    for (size_t i = 0; i < TV_COUNT(files) && copied; i++)
        copied = copy_file(files[i], folder, &name, error);
    for (size_t i = 0; i < TV_COUNT(files) && !copied; i++)
        take_back(files[i], folder);
    return copied;
}

/* The Makefile finds us by this link, which keeps our path out of the files that are committed. */
static void link_program(const char *folder) {
    char *program = tv_program_path("tvram");
    char *link = tv_format("%s/.tvram", folder);
    if (symlink(program, link) != 0)
        fprintf(stderr, "%s: cannot link: %s; make will need tvram on PATH\n", link,
                strerror(errno));
    free(link);
    free(program);
}

int tv_cli_new(int argc, char **argv) {
    static tv_list operands; // lasts until the program exits
    tv_cli_parse(argc, argv,
                 "tvram new DIR\n\n"
                 "Starts a Tang Nano 9K project in a new or empty folder: a design that prints a\n"
                 "counter over HDMI, its pins, a scene, a Makefile and a GitHub workflow.",
                 (const tv_option[]){{0}}, &operands);
    if (operands.count != 1 || !*operands.items[0])
        tv_cli_refuse("tvram new: name one folder, as in: tvram new sign");
    const char *folder = operands.items[0];
    tv_error error;
    if (!make_empty_folder(folder, &error) || !copy_template(folder, &error))
        tv_cli_refuse("%s", error.message);
    link_program(folder);

    char quoted[PATH_MAX] = "";
    tv_append_quoted(quoted, sizeof quoted, folder);
    printf("The design is in rtl/top.v. To simulate it and build it:\n"
           "  cd %s%s && make test bitstream\n",
           *folder == '-' ? "./" : "", quoted);
    return TV_EXIT_PASSED;
}
