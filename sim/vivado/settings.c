// SPDX-License-Identifier: MIT
// The settings in an .xci file: IP-XACT's XML, or JSON since Vivado 2022.2.
#include "base/letters.h"
#include "markup/json.h"
#include "markup/xml.h"
#include "vivado/xci.h"

#include <ctype.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void tv_xci_refuse(tv_xci *ip, const char *format, ...) {
    char cause[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    if (!ip->is_refused)
        tv_fail(&ip->refusal, "%s: %s", ip->path, cause);
    ip->is_refused = true;
}

void tv_xci_unmodelled(tv_xci *ip, const char *what) {
    tv_xci_refuse(ip,
                  "%s uses %s, of which there is no model; write a module %s that stands in for "
                  "it, or pick a module that does without it, with --top",
                  ip->name, what, ip->name);
}

static void add(tv_xci *ip, const char *name, size_t length, const char *value) {
    tv_list_add(&ip->settings, "%.*s", (int)length, name);
    tv_list_add(&ip->settings, "%s", value);
}

static const char *after(const char *text, const char *start) {
    return tv_starts_with(text, start) ? text + strlen(start) : NULL;
}

static const char *local_name(const char *name) {
    return strchr(name, ':') ? strchr(name, ':') + 1 : name;
}

typedef struct {
    tv_xci *ip;
    char setting[128]; // of the open element
} xml_reading;

static void open_element(void *context, const char *element, const char **attributes) {
    xml_reading *job = context;
    const bool is_kind = strcmp(local_name(element), "componentRef") == 0;
    const bool is_value = strcmp(local_name(element), "configurableElementValue") == 0;
    *job->setting = '\0';
    for (; *attributes; attributes += 2) {
        const char *name = local_name(attributes[0]);
        const char *value = attributes[1];
        if (is_kind && strcmp(name, "name") == 0 && !*job->ip->kind)
            tv_append(job->ip->kind, sizeof job->ip->kind, "%s", value);
        if (is_kind && strcmp(name, "version") == 0)
            job->ip->version = strtod(value, NULL);
        if (is_value && (after(value, "PARAM_VALUE.") || after(value, "MODELPARAM_VALUE.")))
            tv_append(job->setting, sizeof job->setting, "%s", strchr(value, '.') + 1);
    }
}

static void close_element(void *context, const char *element, const char *text) {
    xml_reading *job = context;
    if (*job->setting)
        add(job->ip, job->setting, strlen(job->setting), text);
    else if (strcmp(local_name(element), "instanceName") == 0)
        add(job->ip, "instance", strlen("instance"), text);
    *job->setting = '\0';
}

static void read_string(void *context, const char *keys, const char *value) {
    tv_xci *ip = context;
    const char *name = after(keys, "/ip_inst/parameters/component_parameters/");
    name = name ? name : after(keys, "/ip_inst/parameters/model_parameters/");
    const char *field = name ? memchr(name, '/', strnlen(name, 128)) : NULL;
    if (field && strcmp(field, "/value") == 0)
        add(ip, name, (size_t)(field - name), value);
    if (strcmp(keys, "/ip_inst/xci_name") == 0)
        add(ip, "instance", strlen("instance"), value);
    if (strcmp(keys, "/ip_inst/component_reference") == 0 && !*ip->kind) {
        const char *kind = local_name(local_name(value)); // vendor:library:kind:version
        tv_append(ip->kind, sizeof ip->kind, "%.*s", (int)strcspn(kind, ":"), kind);
        ip->version = strtod(local_name(kind), NULL);
    }
}

void tv_xci_read(tv_xci *ip, const char *text) {
    static const tv_xml_reader elements = {open_element, close_element};
    xml_reading job = {.ip = ip};
    ip->is_refused = !(text[strspn(text, " \t\r\n")] == '{'
                           ? tv_json_read(ip->path, text, read_string, ip, &ip->refusal)
                           : tv_xml_read(ip->path, text, &elements, &job, &ip->refusal));
}

const char *tv_xci_text(const tv_xci *ip, const char *setting) {
    for (size_t i = 0; i < ip->settings.count; i += 2)
        if (strcasecmp(ip->settings.items[i], setting) == 0)
            return ip->settings.items[i + 1];
    return "";
}

bool tv_xci_is(const tv_xci *ip, const char *setting, const char *value) {
    return strcasecmp(tv_xci_text(ip, setting), value) == 0;
}

bool tv_xci_has(const tv_xci *ip, const char *setting) {
    return tv_xci_is(ip, setting, "true");
}

double tv_xci_real(tv_xci *ip, const char *setting, double otherwise) {
    const char *text = tv_xci_text(ip, setting);
    char *end;
    const double number = strtod(text, &end);
    const bool is_number = !*end && fabs(number) < 1e9;
    if (!is_number)
        tv_xci_refuse(ip, "%s is not a number", setting);
    return *text && is_number ? number : otherwise;
}

unsigned tv_xci_count(tv_xci *ip, const char *setting, unsigned otherwise, unsigned least,
                      unsigned most) {
    const double number = tv_xci_real(ip, setting, otherwise);
    if (number >= least && number <= most && number == floor(number))
        return (unsigned)number;
    tv_xci_refuse(ip, "%s must be %u to %u", setting, least, most);
    return least;
}

bool tv_xci_is_name(const char *text) {
    const char *at = text;
    while (isalpha((unsigned char)*at) || *at == '_' || (at > text && isdigit((unsigned char)*at)))
        at++;
    return at > text && !*at && at - text < 256;
}

const char *tv_xci_name(tv_xci *ip, const char *setting, const char *otherwise) {
    const char *text = tv_xci_text(ip, setting);
    if (*text && !tv_xci_is_name(text))
        tv_xci_refuse(ip, "%s is not a name that Verilog allows", setting);
    return tv_xci_is_name(text) ? text : otherwise;
}

void tv_xci_port(tv_xci *ip, const char *direction, unsigned width, const char *name,
                 const char *ending) {
    tv_buffer_printf(&ip->ports, "%s%s wire ", ip->ports.size ? ", " : "", direction);
    if (width)
        tv_buffer_printf(&ip->ports, "[%u:0] ", width - 1);
    tv_buffer_printf(&ip->ports, "%s%s", name, ending);
}
