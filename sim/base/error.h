// SPDX-License-Identifier: MIT
// Errors and warnings travel up to cli/, which alone prints them and exits.
#ifndef TV_BASE_ERROR_H
#define TV_BASE_ERROR_H

#include <stdbool.h>

#define TV_PRINTF(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

/* For an error that a caller may act on. The comment says what its `subject` holds. */
typedef enum {
    TV_ERROR_OTHER,
    TV_ERROR_SYNTAX,
    TV_ERROR_NO_MODULE,     // the module
    TV_ERROR_NO_PARAMETERS, // their names, with spaces between
    TV_ERROR_ARRAY_LOOP,    // a loop that fills an array was not unrolled
    TV_ERROR_NO_DATA_FILE,  // the file, as the design calls it
    TV_ERROR_BAD_DATA_FILE, // likewise
    TV_ERROR_UNCLEAR_PINS,
    TV_ERROR_UNKNOWN_OPTION, // the word
    TV_ERROR_HELP_WANTED,
} tv_error_cause;

/* Reads as "file:line: cause", with what to do. Plain data, so it can cross a fork. */
typedef struct {
    char message[4096];
    tv_error_cause cause;
    char subject[1024];
} tv_error;

/* Sets the message and returns false, for `return tv_fail(...)`. */
bool tv_fail(tv_error *error, const char *format, ...) TV_PRINTF(2);

/* Gives an error its cause, after tv_fail, and returns false. `subject` may be NULL. */
bool tv_fail_because(tv_error *error, tv_error_cause cause, const char *subject);

/* Puts a place such as "file:line: " in front of the message, and returns false. */
bool tv_fail_within(tv_error *error, const char *format, ...) TV_PRINTF(2);

/* Warnings, a line each. Zero-initialise. Those that do not fit are dropped whole. */
typedef struct {
    char lines[4096];
} tv_warnings;

/* Adds a warning, unless the same one is there already. `warnings` may be NULL. */
void tv_warn(tv_warnings *warnings, const char *format, ...) TV_PRINTF(2);

/* Adds each of some others. */
void tv_warn_again(tv_warnings *warnings, const tv_warnings *others);

#endif
