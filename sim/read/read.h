// SPDX-License-Identifier: MIT
// Text from pixels, by exact bitmaps: at any place, whole-number scale and spacing, and in any
// colours. docs/your-design/testing.md has the rules.
#ifndef TV_READ_READ_H
#define TV_READ_READ_H

#include "read/face.h"

/* Where some text is. */
typedef struct {
    const tv_face *face;
    int x, y; // of its first cell
    int scale_x, scale_y;
    int pitch; // from one cell to the next, on the screen
} tv_text_place;

// find.c

/* Refuses text that no screen can show. The error names no place. */
bool tv_text_check(const char *text, size_t size, tv_error *error);

/* Whether not finding the text means anything: whether a face that has all its characters is the
 * design's own, or is seen in the picture. */
bool tv_text_is_legible(const tv_picture *picture, const tv_faces *faces, const char *text);

/* Looks for one line of UTF-8 text, which must have more than spaces. If *place has a face, that is
 * tried first, and there first. */
bool tv_text_find(const tv_picture *picture, const tv_faces *faces, const char *text,
                  tv_text_place *place);

// lines.c

typedef struct {
    tv_text_place place;
    uint32_t *characters; // one to a cell; TV_UNNAMED for one that holds no glyph
    size_t count;
} tv_text_line;

typedef struct {
    tv_text_line *lines; // in reading order
    size_t count, capacity;
} tv_transcript;

/* All the text of a picture. The faces must outlive it. */
tv_transcript tv_read_picture(const tv_picture *picture, const tv_faces *faces);
void tv_transcript_free(tv_transcript *transcript);

// quote.c

/* Appends the lines in UTF-8, indented as they are from the leftmost. */
void tv_transcript_spell(const tv_transcript *transcript, tv_buffer *text);

/* Appends their names, as in "A or B". */
void tv_faces_name(const tv_faces *faces, tv_buffer *names);

/* Appends the names of the faces that it is in. */
void tv_transcript_name_faces(const tv_transcript *transcript, tv_buffer *names);

/* Appends the words that are most like `text`, and says where they are. False if it has no line. */
bool tv_transcript_nearest(const tv_transcript *transcript, const char *text, tv_buffer *words,
                           tv_text_place *place);

/* Whether two transcripts of one line have other characters at x. If so, appends the word of each.
 */
bool tv_transcripts_differ(const tv_transcript *one, const tv_transcript *other, int x,
                           tv_buffer *words, tv_buffer *other_words);

#endif
