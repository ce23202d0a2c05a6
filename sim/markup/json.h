// SPDX-License-Identifier: MIT
// JSON, a string at a time. It needs Jansson, which a build may lack.
#ifndef TV_MARKUP_JSON_H
#define TV_MARKUP_JSON_H

#include "base/buffer.h"

/* `keys` leads to the string, as in "/ip_inst/xci_name"; a list adds nothing to it. */
typedef void tv_json_reader(void *context, const char *keys, const char *value);

/* `path` is for messages. */
bool tv_json_read(const char *path, const char *text, tv_json_reader *reader, void *context,
                  tv_error *error);

#endif
