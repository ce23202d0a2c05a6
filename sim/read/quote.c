// SPDX-License-Identifier: MIT
// What has been read, in words.
#include "base/memory.h"
#include "base/utf8.h"
#include "read/read.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_WORD = 12 }; // cells by which a quotation grows, to end with a whole word

static void put(uint32_t character, tv_buffer *text) {
    char bytes[TV_UTF8_MAX + 1];
    tv_buffer_append(text, bytes, tv_utf8_put(character < ' ' ? TV_UNNAMED : character, bytes));
}

static void spell(const tv_text_line *line, size_t from, size_t to, tv_buffer *text) {
    for (size_t i = from; i < to; i++)
        put(line->characters[i], text);
}

void tv_transcript_spell(const tv_transcript *transcript, tv_buffer *text) {
    int left = INT16_MAX;
    for (size_t i = 0; i < transcript->count; i++)
        left = TV_MIN(left, transcript->lines[i].place.x);
    tv_buffer_append(text, "", 0);
    for (size_t i = 0; i < transcript->count; i++) {
        const tv_text_line *line = &transcript->lines[i];
        tv_buffer_printf(text, "%*s", (line->place.x - left) / line->place.pitch, "");
        spell(line, 0, line->count, text);
        tv_buffer_printf(text, "\n");
    }
}

void tv_faces_name(const tv_faces *faces, tv_buffer *names) {
    size_t own = 0;
    for (; own < faces->count && !faces->items[own].is_ours; own++)
        tv_buffer_printf(names, "%s%s", own ? " or " : "", faces->items[own].name);
    if (own < faces->count)
        tv_buffer_printf(names, "%sthe built-in fonts", own ? " or " : "");
    if (faces->count == 0)
        tv_buffer_printf(names, "a font with no glyphs");
}

void tv_transcript_name_faces(const tv_transcript *transcript, tv_buffer *names) {
    tv_list used = {0};
    for (size_t i = 0; i < transcript->count; i++)
        tv_list_add_once(&used, transcript->lines[i].place.face->name);
    for (size_t i = 0; i < used.count; i++)
        tv_buffer_printf(names, "%s%s", i ? " and " : "", used.items[i]);
    tv_list_free(&used);
}

/* The fewest edits that make the text of a stretch of the line which starts at `from`. */
typedef struct {
    size_t edits, from, to;
} stretch;

static stretch nearest_in(const tv_text_line *line, const char *text) {
    stretch *ending =
        tv_alloc(line->count + 1, sizeof *ending); // at each cell, for the text so far
    for (size_t i = 0; i <= line->count; i++)
        ending[i].from = i;
    for (const char *end = text + strlen(text); text < end;) {
        const uint32_t character = tv_utf8_next(&text, end);
        stretch diagonal = ending[0];
        ending[0].edits++;
        for (size_t i = 1; i <= line->count; i++) {
            stretch best = diagonal;
            best.edits += line->characters[i - 1] != character;
            diagonal = ending[i];
            for (size_t k = i - 1; k <= i; k++)
                if (ending[k].edits + 1 < best.edits)
                    best = (stretch){ending[k].edits + 1, .from = ending[k].from};
            ending[i] = best;
        }
    }
    stretch best = {.edits = SIZE_MAX};
    for (size_t i = 1; i <= line->count; i++)
        if (ending[i].edits < best.edits ||
            (ending[i].edits == best.edits && ending[i].from == best.from))
            best = (stretch){ending[i].edits, ending[i].from, i};
    free(ending);
    return best;
}

bool tv_transcript_nearest(const tv_transcript *transcript, const char *text, tv_buffer *words,
                           tv_text_place *place) {
    const tv_text_line *line = NULL;
    stretch best = {.edits = SIZE_MAX};
    for (size_t i = 0; i < transcript->count; i++) {
        const stretch found = nearest_in(&transcript->lines[i], text);
        if (found.edits < best.edits) {
            best = found;
            line = &transcript->lines[i];
        }
    }
    if (!line)
        return false;
    const uint32_t *cells = line->characters;
    while (best.to > best.from + 1 && cells[best.to - 1] == ' ')
        best.to--;
    while (best.from + 1 < best.to && cells[best.from] == ' ')
        best.from++;
    for (int i = 0; i < LONGEST_WORD && best.from > 0 && cells[best.from - 1] != ' '; i++)
        best.from--;
    for (int i = 0; i < LONGEST_WORD && best.to < line->count && cells[best.to] != ' '; i++)
        best.to++;
    tv_buffer_append(words, "", 0);
    spell(line, best.from, best.to, words);
    *place = line->place;
    place->x += (int)best.from * place->pitch;
    return true;
}

static uint32_t character_at(const tv_text_line *line, int x) {
    const int cell = x < line->place.x ? -1 : (x - line->place.x) / line->place.pitch;
    return cell >= 0 && (size_t)cell < line->count ? line->characters[cell] : ' ';
}

static bool is_blank_in(const tv_text_line *const *lines, int x) {
    return character_at(lines[0], x) == ' ' && character_at(lines[1], x) == ' ';
}

bool tv_transcripts_differ(const tv_transcript *one, const tv_transcript *other, int x,
                           tv_buffer *words, tv_buffer *other_words) {
    if (one->count != 1 || other->count != 1)
        return false;
    const tv_text_line *const lines[] = {one->lines, other->lines};
    const int pitch = one->lines->place.pitch;
    if (pitch != other->lines->place.pitch || (lines[0]->place.x - lines[1]->place.x) % pitch ||
        character_at(lines[0], x) == character_at(lines[1], x))
        return false;
    int from = x;
    while (x - from < LONGEST_WORD * pitch && !is_blank_in(lines, from - pitch))
        from -= pitch;
    for (int at = from; at <= x + LONGEST_WORD * pitch && !is_blank_in(lines, at); at += pitch) {
        put(character_at(lines[0], at), words);
        put(character_at(lines[1], at), other_words);
    }
    return true;
}
