// SPDX-License-Identifier: MIT
// Reads options as the command line spells them.
#include "api/sim.h"

#include <stdlib.h>
#include <string.h>

static bool refuse_unknown(const char *word, const tv_api_option *options, tv_error *error) {
    tv_fail(error, "unknown option '%s'; the options are:", word);
    for (const tv_api_option *option = options; option->name; option++)
        tv_append(error->message, sizeof error->message, " %s", option->name);
    return false;
}

/* Whether the word is "--name", "--name=value", "-x" or "-xvalue". */
static bool names(const char *word, const char *name) {
    const size_t length = strlen(name);
    return strncmp(word, name, length) == 0 && (length == 2 || strchr("=", word[length]));
}

bool tv_api_parse(const tv_list *words, const tv_api_option *options, tv_list *operands,
                  tv_error *error) {
    for (size_t i = 0; i < words->count; i++) {
        const char *word = words->items[i];
        if (word[0] != '-' && operands) {
            tv_list_add(operands, "%s", word);
            continue;
        }
        const tv_api_option *option = options;
        while (option->name && !names(word, option->name))
            option++;
        if (!option->name)
            return refuse_unknown(word, options, error);
        const char *rest = word + strlen(option->name);
        if (option->flag && *rest)
            return tv_fail(error, "%s takes no value", option->name);
        if (option->flag) {
            *option->flag = true;
            continue;
        }
        const char *value = *rest ? rest + (*rest == '=') : words->items[++i];
        if (!value || !*value)
            return tv_fail(error, "%s needs a value", option->name);
        if (option->text)
            *option->text = value;
        else
            tv_list_add(option->list, "%s", value);
    }
    return true;
}

bool tv_api_parse_number(const char *option, const char *text, uint32_t least, uint32_t most,
                         uint32_t *number, tv_error *error) {
    if (!text)
        return true;
    const unsigned long long value = strtoull(text, NULL, 10);
    *number = (uint32_t)value;
    return (!text[strspn(text, "0123456789")] && value >= least && value <= most) ||
           tv_fail(error, "%s takes a whole number from %u to %u, not '%s'", option, least, most,
                   text);
}

bool tv_api_parse_mode(const char *text, tv_mode *room, const tv_mode **mode, tv_error *error) {
    if (!text)
        return true;
    *mode = room;
    return tv_mode_parse(text, room, error) || tv_fail_within(error, "--mode: ");
}

bool tv_api_parse_mhz(const char *option, const char *text, double *mhz, tv_error *error) {
    if (!text)
        return true;
    char *end = NULL;
    *mhz = strtod(text, &end);
    return (!*end && *mhz >= TV_API_LEAST_MHZ && *mhz <= TV_API_MOST_MHZ) ||
           tv_fail(error, "%s takes a number from 0.001 to 10000, such as 25.175, not '%s'", option,
                   text);
}
