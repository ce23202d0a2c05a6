// SPDX-License-Identifier: MIT
// YAML, a value at a time. It needs libyaml, which a build may lack.
#ifndef TV_MARKUP_YAML_H
#define TV_MARKUP_YAML_H

#include "base/buffer.h"

/* `keys` leads to the value, as in "/project/source_files"; a list adds nothing to it. */
typedef void tv_yaml_reader(void *context, const char *keys, const char *value);

/* `path` is for messages. */
bool tv_yaml_read(const char *path, const char *text, tv_yaml_reader *reader, void *context,
                  tv_error *error);

#endif
