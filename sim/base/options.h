// SPDX-License-Identifier: MIT
// Reads options, for the commands and for the C library.
#ifndef TV_BASE_OPTIONS_H
#define TV_BASE_OPTIONS_H

#include "base/buffer.h"

#include <stdint.h>

#define TV_LEAST_MHZ 0.001
#define TV_MOST_MHZ 10000

/* An option and where its value goes: one of text, list, number and mhz, or none. `parse` gets it
 * first. */
typedef struct {
    const char *name;  // "--frames" or "-o"
    const char *value; // its placeholder in the help; NULL for a flag
    const char *help;
    const char **text;
    tv_list *list;
    uint32_t *number;
    uint32_t minimum, maximum;
    bool *flag; // with a value too, set when the option is given
    double *mhz;
    bool (*parse)(const char *text, void *to, tv_error *error);
    void *to;
    const char *heading; // in the help, of the group of options that this one begins
} tv_option;

/* Reads `count` words, and adds those that are no options to `operands`, which may be NULL to
 * refuse them. `options` ends with an empty entry. It reads on after an error, and gives the first:
 * with TV_ERROR_UNKNOWN_OPTION or TV_ERROR_HELP_WANTED, the caller has more to say. */
bool tv_options_parse(char *const *words, size_t count, const tv_option *options, tv_list *operands,
                      tv_warnings *warnings, tv_error *error);

/* A clock's rate, as an option takes it. */
bool tv_parse_mhz(const char *text, double *mhz);

/* Reads 12, 0xC, 0b1100 or 4'hC. */
bool tv_parse_value(const char *text, uint64_t *value);

#endif
