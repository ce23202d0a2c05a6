// SPDX-License-Identifier: MIT
#include "markup/xml.h"

#include "base/memory.h"

#include <expat.h>
#include <string.h>

typedef struct {
    const tv_xml_reader *reader;
    void *context;
    tv_buffer text;
} reading;

static void forget_text(reading *job) {
    job->text.size = 0;
    tv_buffer_append(&job->text, "", 0);
}

static void open_element(void *state, const char *element, const char **attributes) {
    reading *job = state;
    if (job->reader->open)
        job->reader->open(job->context, element, attributes);
    forget_text(job);
}

static void close_element(void *state, const char *element) {
    reading *job = state;
    if (job->reader->close)
        job->reader->close(job->context, element, job->text.data);
    forget_text(job);
}

static void add_text(void *state, const char *text, int length) {
    tv_buffer_append(&((reading *)state)->text, text, (size_t)length);
}

bool tv_xml_read(const char *path, const char *text, const tv_xml_reader *reader, void *context,
                 tv_error *error) {
    // Gowin's declaration has a version that XML does not allow.
    const char *body = strncmp(text, "<?xml", 5) == 0 ? text + strcspn(text, ">\n") : text;
    body = body != text && *body == '>' ? body + 1 : text;
    reading job = {reader, context, {0}};
    XML_Parser parser = XML_ParserCreate("UTF-8");
    if (!parser)
        tv_out_of_memory();
    XML_SetUserData(parser, &job);
    XML_SetElementHandler(parser, open_element, close_element);
    XML_SetCharacterDataHandler(parser, add_text);
    const bool is_read =
        XML_Parse(parser, body, (int)strlen(body), XML_TRUE) == XML_STATUS_OK ||
        tv_fail(error, "%s:%lu: bad XML: %s", path, (unsigned long)XML_GetCurrentLineNumber(parser),
                XML_ErrorString(XML_GetErrorCode(parser)));
    XML_ParserFree(parser);
    tv_buffer_free(&job.text);
    return is_read;
}
