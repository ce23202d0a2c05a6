// SPDX-License-Identifier: MIT
// Verdicts as one page that needs no other file.
#ifndef TV_REPORT_HTML_H
#define TV_REPORT_HTML_H

#include "base/buffer.h"
#include "verdict/result.h"

/* A verdict's pictures as PNG, in the order of view/picture_files.h. One that it lacks is empty. */
typedef struct {
    tv_buffer png[3];
} tv_gallery;

/* Fills an empty gallery, for a result that has a picture. */
typedef void tv_gallery_source(const void *context, const tv_result *result, tv_gallery *gallery);

/* `source` may be NULL. */
bool tv_html_write(const char *path, const tv_result *results, size_t count,
                   tv_gallery_source *source, const void *context, tv_error *error);

/* Whether a file's text is such a page. */
bool tv_html_is_ours(const char *text);

/* diagram.c: the measured timing against the mode's, in SVG, if any was measured. */
void tv_html_put_timing(const tv_result *result, tv_buffer *output);

#endif
