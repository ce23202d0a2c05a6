// SPDX-License-Identifier: MIT
// expect shows "TEXT" [within TIME], and expect not shows "TEXT" [for TIME | within TIME].
#include "base/utf8.h"
#include "read/read.h"
#include "script/step.h"

#include <string.h>

typedef struct {
    tv_faces faces;
    tv_text_place place; // of the last text that was found
} reader;

typedef struct {
    tv_script *script;
    tv_buffer text;
    uint64_t clocks;       // for which to go on looking
    const tv_frame *frame; // the last that was looked at
} query;

static void release(void *state) {
    tv_faces_free(&((reader *)state)->faces);
}

static reader *reader_of(tv_script *script) {
    static const char key = 0;
    return tv_script_state(script, &key, sizeof(reader), release);
}

static bool take_text(tv_words *words, tv_buffer *text) {
    if (!tv_words_text(words, text))
        return false;
    tv_buffer_append(text, "", 0);
    return tv_text_check(text->data, text->size, words->error);
}

/* A design may load its font as it runs, so the fonts are gathered after a frame; and again before
 * a step rests on text not being there. */
static void gather(tv_script *script) {
    reader *self = reader_of(script);
    tv_faces_free(&self->faces);
    *self = (reader){tv_check_faces(script->setup, script->engine), .place = {0}};
}

static bool is_shown(void *context, const tv_frame *frame) {
    query *asked = context;
    reader *self = reader_of(asked->script);
    if (!self->faces.count)
        gather(asked->script);
    asked->frame = frame;
    return tv_text_find(&frame->picture, &self->faces, asked->text.data, &self->place);
}

static bool is_gone(void *context, const tv_frame *frame) {
    return !is_shown(context, frame);
}

static const char *remedy(const tv_script *script) {
    return script->setup->font ? "check the scene's font, cell and charset"
                               : "give the design's font with `font FILE`";
}

static void fail_as_absent(tv_script *script, const query *asked) {
    const tv_faces *faces = &reader_of(script)->faces;
    tv_transcript reading = tv_read_picture(&asked->frame->picture, faces);
    tv_buffer words = {0};
    tv_buffer hint = {0};
    tv_text_place place;
    tv_fault *fault = tv_script_fail(script, TV_FAULT_TEXT, "expected \"%.150s\" at frame %u, but ",
                                     asked->text.data, asked->frame->number);
    if (tv_transcript_nearest(&reading, asked->text.data, &words, &place)) {
        const uint32_t lacked = tv_face_lacks(place.face, asked->text.data);
        char character[TV_UTF8_MAX + 1];
        tv_utf8_put(lacked, character);
        tv_append(fault->message, sizeof fault->message, "the screen reads \"%.150s\" at x=%d y=%d",
                  words.data, place.x, place.y);
        tv_buffer_printf(&hint, "read in %s", place.face->name);
        if (lacked)
            tv_buffer_printf(&hint, ", which has no \"%s\": %s", character, remedy(script));
        else if (strstr(words.data, asked->text.data))
            tv_buffer_printf(&hint, "; its cells are unevenly spaced, or have pixels between them");
    } else {
        tv_append(fault->message, sizeof fault->message, "no text can be read on the screen");
        tv_buffer_printf(&hint, "if it has some, %s; looked in ", remedy(script));
        tv_faces_name(faces, &hint);
    }
    tv_append(fault->place, sizeof fault->place, "%s%s", *fault->place ? "; " : "", hint.data);
    tv_buffer_free(&hint);
    tv_buffer_free(&words);
    tv_transcript_free(&reading);
}

static void fail_as_present(tv_script *script, const query *asked) {
    const tv_text_place *place = &reader_of(script)->place;
    tv_fault *fault =
        tv_script_fail(script, TV_FAULT_TEXT,
                       "expected no \"%.150s\" at frame %u, but the screen reads it at x=%d y=%d",
                       asked->text.data, asked->frame->number, place->x, place->y);
    tv_append(fault->place, sizeof fault->place, "%sread in %s", *fault->place ? "; " : "",
              place->face->name);
}

static void expect_shown(tv_script *script, query *asked) {
    if (!tv_script_await(script, asked->clocks, is_shown, asked))
        return;
    gather(script);
    if (!is_shown(asked, asked->frame))
        fail_as_absent(script, asked);
}

bool tv_script_expect_shows(tv_script *script, tv_words *words) {
    query asked = {.script = script};
    const bool is_read =
        take_text(words, &asked.text) && tv_script_take_limit(script, words, &asked.clocks);
    if (is_read && script->pass == TV_PLAYING)
        expect_shown(script, &asked);
    tv_buffer_free(&asked.text);
    return is_read;
}

static bool is_legible(const query *asked) {
    return tv_text_is_legible(&asked->frame->picture, &reader_of(asked->script)->faces,
                              asked->text.data);
}

static bool expect_absent(tv_script *script, query *asked, bool throughout, tv_error *error) {
    tv_script_await(script, asked->clocks, throughout ? is_shown : is_gone, asked);
    asked->frame = tv_script_frame_in_hand(script);
    if (!asked->frame)
        return true; // the design gave none, which is a fault already
    if (is_gone(asked, asked->frame) && !is_legible(asked))
        gather(script);
    if (is_shown(asked, asked->frame))
        fail_as_present(script, asked);
    else if (!is_legible(asked))
        return tv_fail(
            error,
            "cannot tell whether the screen shows \"%.150s\", as no font that the design "
            "is known to use has all those characters; %s",
            asked->text.data, remedy(script));
    return true;
}

bool tv_script_expect_not(tv_script *script, tv_words *words) {
    query asked = {.script = script};
    bool is_done = (tv_words_take(words, "shows") || tv_words_expected(words, "shows")) &&
                   take_text(words, &asked.text);
    const bool throughout = is_done && tv_words_take(words, "for");
    is_done = is_done && (throughout ? tv_script_take_time(script, words, &asked.clocks)
                                     : tv_script_take_limit(script, words, &asked.clocks));
    if (is_done && script->pass == TV_PLAYING)
        is_done = expect_absent(script, &asked, throughout, words->error);
    tv_buffer_free(&asked.text);
    return is_done;
}
