// SPDX-License-Identifier: MIT
#include "cli/cli.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Messages quote users' names and text, which must not drive the terminal. */
static void print_message(const char *prefix, const char *text, size_t length) {
    fflush(stdout);
    fputs(prefix, stderr);
    for (const char *at = text; at < text + length; at++)
        fputc(iscntrl((unsigned char)*at) && *at != '\n' && *at != '\t' ? '?' : *at, stderr);
    fputc('\n', stderr);
}

void tv_cli_tell(const char *text) {
    print_message("", text, strlen(text));
}

void (*tv_cli_on_refusal)(const char *message);

void tv_cli_refuse(const char *format, ...) {
    char message[2 * sizeof(tv_error)];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    tv_cli_tell(message);
    if (tv_cli_on_refusal)
        tv_cli_on_refusal(message);
    exit(TV_EXIT_BAD_INPUT);
}

bool tv_cli_wants_colour(void) {
    const char *no_colour = getenv("NO_COLOR");
    return isatty(STDOUT_FILENO) && !(no_colour && *no_colour);
}

void tv_cli_warn(const tv_warnings *warnings) {
    static tv_list printed; // every scene loads the font, and would repeat its warnings
    for (const char *line = warnings->lines; *line; line = strchr(line, '\n') + 1) {
        char *warning = tv_format("%.*s", (int)strcspn(line, "\n"), line);
        if (!tv_list_has(&printed, warning)) {
            print_message("warning: ", warning, strlen(warning));
            tv_list_add(&printed, "%s", warning);
        }
        free(warning);
    }
}

void tv_cli_font_size(const char *command, const char *cell, const char *glyphs,
                      tv_font_options *options) {
    tv_error error;
    if (cell && !tv_font_parse_cell(cell, &options->width, &options->height, &error))
        tv_cli_refuse("tvram %s: --cell: %s", command, error.message);
    if (glyphs && strcmp(glyphs, "128") != 0 && strcmp(glyphs, "256") != 0)
        tv_cli_refuse("tvram %s: --glyphs takes 128 or 256, not '%s'", command, glyphs);
    options->glyph_count = glyphs ? (unsigned)strtoul(glyphs, NULL, 10) : 0;
}

static _Noreturn void print_help(const char *usage, const tv_option *options) {
    printf("usage: %s\n", usage);
    for (const tv_option *option = options; option->name; option++) {
        if (option->heading || option == options)
            printf("\n%s:\n", option->heading ? option->heading : "Options");
        printf("  %s %-*s %s\n", option->name, 22 - (int)strlen(option->name),
               option->value ? option->value : "", option->help);
    }
    exit(TV_EXIT_PASSED);
}

void tv_cli_parse(int argc, char **argv, const char *usage, const tv_option *options,
                  tv_list *operands) {
    tv_warnings warnings = {0};
    tv_error error;
    const bool is_read =
        tv_options_parse(argv + 1, (size_t)argc - 1, options, operands, &warnings, &error);
    tv_cli_warn(&warnings);
    if (is_read)
        return;
    if (error.cause == TV_ERROR_HELP_WANTED)
        print_help(usage, options);
    char program[64] = ""; // a command of tvram's, or a program beside it such as tvram-board
    tv_append(program, sizeof program, "tvram%s%s", strncmp(usage, "tvram-", 6) ? " " : "-",
              argv[0]);
    if (error.cause == TV_ERROR_UNKNOWN_OPTION)
        tv_append(error.message, sizeof error.message, "; see %s --help", program);
    tv_cli_refuse("%s: %s", program, error.message);
}
