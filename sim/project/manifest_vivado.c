// SPDX-License-Identifier: MIT
// Vivado's .xpr: the sets of sources, IP and constraints, but not those for simulation.
#include "base/file.h"
#include "base/memory.h"
#include "markup/xml.h"
#include "project/manifest.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    tv_manifest *manifest;
    char *name;  // the project's
    char *file;  // whose element is open, or NULL
    bool is_set; // inside a set that is synthesised
    bool is_design, is_off, has_uses, is_synthesised;
} reading;

static char *expand(const reading *job, const char *path) {
    static const char *const variables[][2] = {
        {"$PPRDIR", NULL}, {"$PSRCDIR", "srcs"}, {"$PGENDIR", "gen"}};
    for (size_t i = 0; i < TV_COUNT(variables); i++) {
        const size_t length = strlen(variables[i][0]);
        if (strncmp(path, variables[i][0], length) == 0)
            return variables[i][1] ? tv_format("%s.%s%s", job->name, variables[i][1], path + length)
                                   : tv_format(".%s", path + length);
    }
    return tv_format("%s", path);
}

static void set_attribute(reading *job, const char *name, const char *value) {
    job->is_off |= strcmp(name, "UserDisabled") == 0 && strcmp(value, "1") == 0;
    job->has_uses |= strcmp(name, "UsedIn") == 0;
    job->is_synthesised |= strcmp(name, "UsedIn") == 0 && strcmp(value, "simulation") != 0;
}

static void set_option(reading *job, const char *name, const char *value) {
    char *path = expand(job, value);
    if (strcmp(name, "TopModule") == 0 && *value)
        tv_list_add(&job->manifest->tops, "%s", value);
    else if (strcmp(name, "VerilogDir") == 0)
        tv_list_add(&job->manifest->folders, "%s", path);
    free(path);
}

static void open_element(void *context, const char *element, const char **attributes) {
    reading *job = context;
    const char *name = tv_xml_attribute(attributes, "Name");
    const char *value = tv_xml_attribute(attributes, "Val");
    if (strcmp(element, "FileSet") == 0) {
        const char *type = tv_xml_attribute(attributes, "Type");
        job->is_design = strcmp(type, "DesignSrcs") == 0;
        job->is_set = tv_name_fits(type, "DesignSrcs BlockSrcs Constrs");
    } else if (job->is_set && strcmp(element, "File") == 0) {
        free(job->file);
        job->file = expand(job, tv_xml_attribute(attributes, "Path"));
        job->is_off = job->has_uses = job->is_synthesised = false;
    } else if (strcmp(element, "Attr") == 0) {
        set_attribute(job, name, value);
    } else if (job->is_design && strcmp(element, "Option") == 0) {
        set_option(job, name, value);
    } else if (job->is_design && *name && tv_name_fits(element, "Define Verilog_Define")) {
        tv_list_add(&job->manifest->defines, "%s%s%s", name, *value ? "=" : "", value);
    }
}

static void close_element(void *context, const char *element, const char *text) {
    (void)text;
    reading *job = context;
    if (strcmp(element, "FileSet") == 0)
        job->is_set = job->is_design = false;
    if (strcmp(element, "File") != 0 || !job->file)
        return;
    const bool is_off = job->is_off || (job->has_uses && !job->is_synthesised);
    tv_list_add(is_off ? &job->manifest->disabled : &job->manifest->files, "%s", job->file);
    free(job->file);
    job->file = NULL;
}

bool tv_read_xpr(const char *path, const char *text, tv_manifest *manifest, tv_error *error) {
    reading job = {manifest, .name = tv_format("%s", tv_path_name(path))};
    char *dot = strrchr(job.name, '.');
    if (dot)
        *dot = '\0';
    const bool is_read =
        tv_xml_read(path, text, &(tv_xml_reader){open_element, close_element}, &job, error);
    free(job.name);
    free(job.file);
    return is_read;
}
