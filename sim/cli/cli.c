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

void tv_cli_refuse(const char *format, ...) {
    char message[2 * sizeof(tv_error)];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    tv_cli_tell(message);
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

void tv_cli_quote(const char *word, char *text, size_t size) {
    bool plain = *word != '\0';
    for (const char *at = word; *at; at++)
        plain = plain && (isalnum((unsigned char)*at) || strchr("+,-./:=@_", *at));
    const char *quote = plain ? "" : "'";
    tv_append(text, size, "%s", quote);
    for (const char *at = word; *at; at++)
        tv_append(text, size, *at == '\'' ? "'\\%c'" : "%c", *at);
    tv_append(text, size, "%s", quote);
}

static _Noreturn void print_help(const char *usage, const tv_option *options) {
    printf("usage: %s\n\n", usage);
    for (const tv_option *option = options; option->name; option++)
        printf("  %s %-*s %s\n", option->name, 22 - (int)strlen(option->name),
               option->value ? option->value : "", option->help);
    exit(TV_EXIT_PASSED);
}

/* Finds "--name", "--name=value", "-x" or "-xvalue"; *value is the attached value or NULL. */
static const tv_option *find_option(const tv_option *options, const char *word,
                                    const char **value) {
    for (const tv_option *option = options; option->name; option++) {
        const size_t length = strlen(option->name);
        if (strncmp(word, option->name, length) != 0)
            continue;
        const char *rest = word + length;
        const bool is_short = length == 2;
        if (*rest == '\0' || *rest == '=' || is_short) {
            *value = *rest == '\0' ? NULL : rest + (*rest == '=');
            return option;
        }
    }
    return NULL;
}

static void store(const char *command, const tv_option *option, const char *value) {
    if (option->text) {
        *option->text = value;
    } else if (option->list) {
        tv_list_add(option->list, "%s", value);
    } else {
        char *end = NULL;
        const unsigned long long number = strtoull(value, &end, 10);
        if (!isdigit((unsigned char)value[0]) || *end || number < option->minimum ||
            number > option->maximum)
            tv_cli_refuse("tvram %s: %s takes a whole number from %u to %u, not '%s'", command,
                          option->name, option->minimum, option->maximum, value);
        *option->number = (uint32_t)number;
    }
}

/* The last value of an option counts, but nobody names a file in order to have it ignored. */
static void warn_of_second_file(const tv_option *option, const char *value, tv_list *given) {
    if (!option->text || (strcmp(option->value, "FILE") != 0 && strcmp(option->value, "PNG") != 0))
        return;
    if (tv_list_has(given, option->name) && strcmp(*option->text, value) != 0) {
        tv_warnings warnings = {0};
        tv_warn(&warnings, "%s takes one file, so %s is ignored", option->name, *option->text);
        tv_cli_warn(&warnings);
    }
    tv_list_add(given, "%s", option->name);
}

void tv_cli_parse(int argc, char **argv, const char *usage, const tv_option *options,
                  tv_list *operands) {
    bool options_ended = false;
    tv_list files_given = {0};
    for (int i = 1; i < argc; i++) {
        const char *word = argv[i];
        if (options_ended || word[0] != '-' || word[1] == '\0') {
            tv_list_add(operands, "%s", word);
            continue;
        }
        options_ended = strcmp(word, "--") == 0;
        if (options_ended)
            continue;
        if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0)
            print_help(usage, options);

        const char *value = NULL;
        const tv_option *option = find_option(options, word, &value);
        if (!option)
            tv_cli_refuse("tvram %s: unknown option '%s'; see tvram %s --help", argv[0], word,
                          argv[0]);
        if (option->flag)
            *option->flag = true;
        if (!option->value) {
            if (value)
                tv_cli_refuse("tvram %s: %s takes no value", argv[0], option->name);
            continue;
        }
        if (!value && i + 1 < argc)
            value = argv[++i];
        if (!value || !*value)
            tv_cli_refuse("tvram %s: %s needs a value: %s %s", argv[0], option->name, option->name,
                          option->value);
        warn_of_second_file(option, value, &files_given);
        store(argv[0], option, value);
    }
    tv_list_free(&files_given);
}
