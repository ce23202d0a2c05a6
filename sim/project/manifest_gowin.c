// SPDX-License-Identifier: MIT
// Gowin's .gprj, and the settings that its tool keeps in impl/.
#include "base/file.h"
#include "markup/json.h"
#include "markup/xml.h"
#include "project/manifest.h"

#include <string.h>

static void open_element(void *context, const char *element, const char **attributes) {
    tv_manifest *manifest = context;
    const char *path = tv_xml_attribute(attributes, "path");
    const bool is_off = strcmp(tv_xml_attribute(attributes, "enable"), "0") == 0;
    if (strcmp(element, "File") == 0 && *path)
        tv_list_add(is_off ? &manifest->disabled : &manifest->files, "%s", path);
}

bool tv_read_gprj(const char *path, const char *text, tv_manifest *manifest, tv_error *error) {
    const char *name = tv_path_name(path);
    const char *dot = strrchr(name, '.');
    tv_list_add(&manifest->files, "impl/project_process_config.json");
    tv_list_add(&manifest->files, "impl/%.*s_process_config.json", dot ? (int)(dot - name) : 0,
                name); // since version 1.9.9
    return tv_xml_read(path, text, &(tv_xml_reader){.open = open_element}, manifest, error);
}

static void take_setting(void *context, const char *keys, const char *value) {
    tv_manifest *manifest = context;
    if (*value && strcmp(keys, "/TopModule") == 0)
        tv_list_add(&manifest->tops, "%s", value);
    else if (*value && strcmp(keys, "/IncludePath") == 0)
        tv_list_add(&manifest->folders, "../%s", value);
}

bool tv_read_gowin_settings(const char *path, const char *text, tv_manifest *manifest,
                            tv_error *error) {
    return tv_json_read(path, text, take_setting, manifest, error);
}
