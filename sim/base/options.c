// SPDX-License-Identifier: MIT
#include "base/options.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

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

bool tv_parse_mhz(const char *text, double *mhz) {
    char *end = NULL;
    *mhz = strtod(text, &end);
    return !*end && !text[strspn(text, "0123456789.")] && *mhz >= TV_LEAST_MHZ &&
           *mhz <= TV_MOST_MHZ;
}

static bool store(const tv_option *option, const char *value, tv_error *error) {
    if (option->parse && !option->parse(value, option->to, error))
        return tv_fail_within(error, "%s: ", option->name);
    if (option->mhz)
        return tv_parse_mhz(value, option->mhz) ||
               tv_fail(error, "%s takes a number from 0.001 to 10000, such as 25.175, not '%s'",
                       option->name, value);
    if (option->text) {
        *option->text = value;
    } else if (option->list) {
        tv_list_add(option->list, "%s", value);
    } else if (option->number) {
        char *end = NULL;
        const unsigned long long number = strtoull(value, &end, 10);
        if (!isdigit((unsigned char)value[0]) || *end || number < option->minimum ||
            number > option->maximum)
            return tv_fail(error, "%s takes a whole number from %u to %u, not '%s'", option->name,
                           option->minimum, option->maximum, value);
        *option->number = (uint32_t)number;
    }
    return true;
}

typedef struct {
    char *const *next, *const *end;
    const tv_option *options;
    tv_list files_given; // the options that have named a file
    tv_warnings *warnings;
} reader;

/* The last value of an option counts, but nobody names a file in order to have it ignored. */
static void warn_of_second_file(reader *in, const tv_option *option, const char *value) {
    if (!option->text || (strcmp(option->value, "FILE") != 0 && strcmp(option->value, "PNG") != 0))
        return;
    if (tv_list_has(&in->files_given, option->name) && strcmp(*option->text, value) != 0)
        tv_warn(in->warnings, "%s takes one file, so %s is ignored", option->name, *option->text);
    tv_list_add(&in->files_given, "%s", option->name);
}

static bool read_option(reader *in, const char *word, tv_error *error) {
    const char *value = NULL;
    const tv_option *option = find_option(in->options, word, &value);
    if (!option) {
        const bool wants_help = strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
        tv_fail(error, "unknown option '%s'", word);
        return tv_fail_because(error, wants_help ? TV_ERROR_HELP_WANTED : TV_ERROR_UNKNOWN_OPTION,
                               word);
    }
    if (option->flag)
        *option->flag = true;
    if (!option->value)
        return !value || tv_fail(error, "%s takes no value", option->name);
    if (!value && in->next < in->end)
        value = *in->next++;
    if (!value || !*value)
        return tv_fail(error, "%s needs a value: %s %s", option->name, option->name, option->value);
    warn_of_second_file(in, option, value);
    return store(option, value, error);
}

bool tv_options_parse(char *const *words, size_t count, const tv_option *options, tv_list *operands,
                      tv_warnings *warnings, tv_error *error) {
    reader in = {words, count ? words + count : words, options, .warnings = warnings};
    bool has_ended = false;
    bool is_read = true;
    while (in.next < in.end) {
        const char *word = *in.next++;
        if (operands && (has_ended || word[0] != '-' || word[1] == '\0'))
            tv_list_add(operands, "%s", word);
        else if (strcmp(word, "--") == 0)
            has_ended = true;
        else
            is_read &= read_option(&in, word, is_read ? error : &(tv_error){0});
    }
    tv_list_free(&in.files_given);
    return is_read;
}

bool tv_parse_value(const char *text, uint64_t *value) {
    const char *mark = text + strspn(text, "0123456789");
    const bool has_base = *mark == '\'' || (mark == text + 1 && *text == '0' && *mark);
    mark += *mark == '\'';
    static const char letters[] = "bodhx";
    static const int bases[] = {2, 8, 10, 16, 16};
    const char *letter = has_base && *mark ? strchr(letters, tolower((unsigned char)*mark)) : NULL;
    char digits[128] = "";
    for (const char *at = letter ? mark + 1 : text; *at; at++)
        if (*at != '_')
            tv_append(digits, sizeof digits, "%c", *at);
    char *end = NULL;
    errno = 0;
    *value = strtoull(digits, &end, letter ? bases[letter - letters] : 10);
    return isxdigit((unsigned char)*digits) && !*end && errno == 0;
}
