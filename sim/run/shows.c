// SPDX-License-Identifier: MIT
// Reads the text on a core's screen: for `expect shows`, and to quote it in a wrong picture's
// fault.
#include "base/memory.h"
#include "read/fonts.h"
#include "read/read.h"
#include "run/rig_parts.h"

static void append_nearest(const tv_picture *picture, const tv_faces *faces, const char *text,
                           tv_fault *fault) {
    tv_transcript reading = tv_read_picture(picture, faces);
    tv_buffer words = {0};
    tv_text_place place;
    if (tv_transcript_nearest(&reading, text, &words, &place))
        tv_append(fault->message, sizeof fault->message, "the screen reads \"%.150s\" at x=%d y=%d",
                  words.data, place.x, place.y);
    else
        tv_append(fault->message, sizeof fault->message, "no text can be read on the screen");
    tv_buffer_free(&words);
    tv_transcript_free(&reading);
}

void tv_rig_expect_shows(tv_rig *rig, const tv_action *action) {
    const tv_picture *picture = &tv_comparer_state(rig->comparer)->last;
    const char *text = action->bytes->data;
    const bool is_wanted = action->count;
    tv_faces faces = tv_faces_of_core(rig->screen.font);
    tv_text_place place = {0};
    if (tv_text_find(picture, &faces, text, &place) != is_wanted && rig->unmet.count == 0) {
        tv_fault *fault = tv_fault_add(&rig->unmet, TV_FAULT_TEXT, rig->timeline->clock,
                                       "expected %s\"%.150s\", but ", is_wanted ? "" : "no ", text);
        if (is_wanted)
            append_nearest(picture, &faces, text, fault);
        else
            tv_append(fault->message, sizeof fault->message, "the screen reads it at x=%d y=%d",
                      place.x, place.y);
        tv_append(fault->place, sizeof fault->place, "at line %u of the scene", action->line);
    }
    tv_faces_free(&faces);
}

/* The rows that a line of text through row y may cover. */
static tv_picture band_of(const tv_picture *picture, unsigned y, unsigned height) {
    const unsigned top = y - TV_MIN(y, height - 1);
    return (tv_picture){picture->width, TV_MIN(y + height, picture->height) - top,
                        tv_picture_line(picture, top)};
}

void tv_rig_quote_text(const tv_rig *rig, const tv_mismatch *mismatch, tv_fault *fault) {
    if (!mismatch->actual.pixels || !mismatch->expected.pixels || !rig->screen.font)
        return;
    const unsigned height = rig->screen.font->height;
    const tv_picture expected = band_of(&mismatch->expected, mismatch->y, height);
    const tv_picture actual = band_of(&mismatch->actual, mismatch->y, height);
    tv_faces faces = tv_faces_of_core(rig->screen.font);
    tv_transcript wanted = tv_read_picture(&expected, &faces);
    tv_transcript seen = tv_read_picture(&actual, &faces);
    tv_buffer words[2] = {0};
    if (tv_transcripts_differ(&wanted, &seen, (int)mismatch->x, &words[0], &words[1]))
        tv_append(fault->place, sizeof fault->place, "%sexpected \"%s\", the screen reads \"%s\"",
                  *fault->place ? "; " : "", words[0].data, words[1].data);
    tv_buffer_free(&words[0]);
    tv_buffer_free(&words[1]);
    tv_transcript_free(&seen);
    tv_transcript_free(&wanted);
    tv_faces_free(&faces);
}
