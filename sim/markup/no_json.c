// SPDX-License-Identifier: MIT
// Takes the place of json.c in a build without Jansson.
#include "markup/json.h"

bool tv_json_read(const char *path, const char *text, tv_json_reader *reader, void *context,
                  tv_error *error) {
    (void)text, (void)reader, (void)context;
    return tv_fail(error, "%s: reading JSON needs Jansson; install libjansson-dev and build again",
                   path);
}
