// SPDX-License-Identifier: MIT
// The checker of --read, which finds no fault: it puts the last frame's text in the result.
#include "read/read.h"

#include "base/memory.h"
#include "check/check.h"
#include "read/fonts.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const tv_check_setup *setup;
    tv_engine *engine;
} reader;

tv_faces tv_check_faces(const tv_check_setup *setup, const tv_engine *engine) {
    return tv_faces_for(setup->font, setup->subject ? tv_subject_design(setup->subject) : NULL,
                        engine->timeline.dut);
}

static void keep_text(tv_buffer *text, tv_result *result) {
    if (text->size >= sizeof result->text) {
        const char *last = memrchr(text->data, '\n', sizeof result->text - 1);
        text->size = last ? (size_t)(last + 1 - text->data) : 0;
        tv_warn(&result->warnings, "the screen's text is cut to its first %zu bytes", text->size);
    }
    memcpy(result->text, text->data, text->size);
    result->text[text->size] = '\0';
}

static void judge(void *context, tv_result *result) {
    const reader *self = context;
    if (!self->engine->picture.pixels)
        return;
    tv_faces faces = tv_check_faces(self->setup, self->engine);
    tv_transcript reading = tv_read_picture(&self->engine->picture, &faces);
    tv_buffer text = {0};
    tv_buffer names = {0};
    tv_transcript_spell(&reading, &text);
    keep_text(&text, result);
    result->has_text = true;
    if (reading.count) {
        tv_transcript_name_faces(&reading, &names);
        tv_append(result->summary, sizeof result->summary, "in %s, the screen reads:\n",
                  names.data);
    } else {
        tv_faces_name(&faces, &names);
        tv_append(result->summary, sizeof result->summary, "the screen has no text in %s%s\n",
                  names.data, self->setup->font ? "" : "; give its font with --font FILE");
    }
    tv_buffer_free(&names);
    tv_buffer_free(&text);
    tv_transcript_free(&reading);
    tv_faces_free(&faces);
}

void tv_check_read(const tv_check_setup *setup, tv_engine *engine) {
    if (setup->reads)
        tv_engine_add_checker(engine,
                              (tv_checker){tv_duplicate(&(reader){setup, engine}, sizeof(reader)),
                                           .judge = judge, .release = free});
}
