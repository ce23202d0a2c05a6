// SPDX-License-Identifier: MIT
#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

bool tv_fail(tv_error *error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    return tv_fail_because(error, TV_ERROR_OTHER, NULL);
}

bool tv_fail_because(tv_error *error, tv_error_cause cause, const char *subject) {
    error->cause = cause;
    snprintf(error->subject, sizeof error->subject, "%s", subject ? subject : "");
    return false;
}

bool tv_fail_within(tv_error *error, const char *format, ...) {
    const tv_error inner = *error;
    tv_error place;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(place.message, sizeof place.message, format, arguments);
    va_end(arguments);
    tv_fail(error, "%s%s", place.message, inner.message);
    return tv_fail_because(error, inner.cause, inner.subject);
}

static bool has_line(const char *lines, const char *line) {
    for (const char *at = strstr(lines, line); at; at = strstr(at + 1, line))
        if (at == lines || at[-1] == '\n')
            return true;
    return false;
}

void tv_warn(tv_warnings *warnings, const char *format, ...) {
    if (!warnings)
        return;
    char line[sizeof warnings->lines];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line - 1, format, arguments);
    va_end(arguments);

    size_t length = strlen(line);
    line[length++] = '\n';
    line[length] = '\0';
    const size_t used = strlen(warnings->lines);
    if (!has_line(warnings->lines, line) && used + length < sizeof warnings->lines)
        memcpy(warnings->lines + used, line, length + 1);
}

void tv_warn_again(tv_warnings *warnings, const tv_warnings *others) {
    for (const char *line = others->lines; *line; line += strcspn(line, "\n") + 1)
        tv_warn(warnings, "%.*s", (int)strcspn(line, "\n"), line);
}
