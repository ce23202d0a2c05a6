// SPDX-License-Identifier: MIT
// Gowin's .gprj, and the settings that its tool keeps in impl/.
#include "base/file.h"
#include "hdl/manifest.h"
#include "hdl/outline.h"
#include "hdl/xml.h"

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

/* Adds the strings of a key's value. JSON writes them as Verilog does. */
static void add_strings(const char *text, const char *key, const char *prefix, tv_list *values) {
    const char *at = strstr(text, key);
    if (!at)
        return;
    at += strlen(key);
    at += strspn(at, " \t\n:");
    const char *ends = *at == '[' ? "]" : ",}";
    for (; *at && !strchr(ends, *at); at += tv_token_length(at))
        if (*at == '"' && tv_token_length(at) > 2)
            tv_list_add(values, "%s%.*s", prefix, (int)tv_token_length(at) - 2, at + 1);
}

bool tv_read_gowin_settings(const char *path, const char *text, tv_manifest *manifest,
                            tv_error *error) {
    (void)path, (void)error;
    add_strings(text, "\"TopModule\"", "", &manifest->tops);
    add_strings(text, "\"IncludePath\"", "../", &manifest->folders);
    return true;
}
