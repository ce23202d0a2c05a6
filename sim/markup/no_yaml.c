// SPDX-License-Identifier: MIT
// Takes the place of yaml.c in a build without libyaml.
#include "markup/yaml.h"

bool tv_yaml_read(const char *path, const char *text, tv_yaml_reader *reader, void *context,
                  tv_error *error) {
    (void)text, (void)reader, (void)context;
    return tv_fail(error, "%s: reading YAML needs libyaml; install libyaml-dev and build again",
                   path);
}
