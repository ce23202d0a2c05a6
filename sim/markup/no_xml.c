// SPDX-License-Identifier: MIT
// Takes the place of xml.c in a build without expat.
#include "markup/xml.h"

bool tv_xml_read(const char *path, const char *text, const tv_xml_reader *reader, void *context,
                 tv_error *error) {
    (void)text, (void)reader, (void)context;
    return tv_fail(error, "%s: reading XML needs expat; install libexpat1-dev and build again",
                   path);
}
