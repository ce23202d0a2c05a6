// SPDX-License-Identifier: MIT
// XML, an element at a time. It needs expat, which a build may lack.
#ifndef TV_MARKUP_XML_H
#define TV_MARKUP_XML_H

#include "base/buffer.h"

#include <string.h>

/* Any may be NULL. `attributes` are names and values in turn, and then NULL. `text` is what came
 * since the last tag. */
typedef struct {
    void (*open)(void *context, const char *element, const char **attributes);
    void (*close)(void *context, const char *element, const char *text);
} tv_xml_reader;

/* Takes UTF-8, whatever the text declares. `path` is for messages. */
bool tv_xml_read(const char *path, const char *text, const tv_xml_reader *reader, void *context,
                 tv_error *error);

/* The value of an attribute, or "". */
static inline const char *tv_xml_attribute(const char **attributes, const char *name) {
    while (*attributes && strcmp(*attributes, name) != 0)
        attributes += 2;
    return *attributes ? attributes[1] : "";
}

#endif
