// SPDX-License-Identifier: MIT
// Tiny Tapeout's info.yaml.
#include "markup/yaml.h"
#include "project/manifest.h"

#include <stdlib.h>
#include <string.h>

/* YAML allows 25_175_000. */
static double read_mhz(const char *hertz) {
    char digits[32] = "";
    for (; *hertz; hertz++)
        if (*hertz != '_')
            tv_append(digits, sizeof digits, "%c", *hertz);
    char *end = NULL;
    const double mhz = strtod(digits, &end) / 1e6;
    return !*end && mhz > 0 && mhz < 1e4 ? mhz : 0;
}

static void take(void *context, const char *keys, const char *value) {
    tv_manifest *manifest = context;
    if (*value && strcmp(keys, "/project/source_files") == 0)
        tv_list_add(&manifest->files, "src/%s", value);
    else if (*value && strcmp(keys, "/project/top_module") == 0)
        tv_list_add(&manifest->tops, "%s", value);
    else if (tv_name_fits(keys, "/project/clock_hz /documentation/clock_hz"))
        manifest->clock_mhz = read_mhz(value);
}

bool tv_read_tiny_tapeout(const char *path, const char *text, tv_manifest *manifest,
                          tv_error *error) {
    return tv_yaml_read(path, text, take, manifest, error);
}
