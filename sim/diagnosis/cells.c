// SPDX-License-Identifier: MIT
// Reads a console's picture back as cells, for a core whose memory cannot be probed.
#include "diagnosis/diagnose.h"

#include "golden/console.h"

enum { WIDTH = 8, HEIGHT = 16, GLYPHS = 256, CURSOR_FIRST_LINE = 14 };

typedef struct {
    tv_cell cell;
    bool has_cursor;
} reading;

typedef struct {
    unsigned characters, colours; // cells with a wrong one; the others with wrong colours
    tv_point first;
    tv_cell expected, actual; // there
    bool cursor_shows;
    tv_point cursor;
} tally;

void tv_describe_cell(tv_fault *fault, const char *label, tv_cell cell, bool with_colours) {
    if (cell.code >= ' ' && cell.code <= '~')
        tv_append(fault->place, sizeof fault->place, "%s '%c'", label, cell.code);
    else
        tv_append(fault->place, sizeof fault->place, "%s code 0x%02X", label, cell.code);
    if (with_colours)
        tv_append(fault->place, sizeof fault->place, " in #%06X on #%06X", cell.foreground,
                  cell.background);
}

/* Whether the place shows this glyph in any two colours. Sets those that can be seen. */
static bool shows(const tv_font *font, const tv_picture *picture, tv_point place, reading *guess) {
    const tv_sample *corner = tv_picture_line(picture, place.y * HEIGHT) + (size_t)place.x * WIDTH;
    uint32_t colours[2] = {guess->cell.background, guess->cell.foreground};
    bool seen[2] = {false, false};
    for (unsigned y = 0; y < HEIGHT; y++) {
        const bool is_cursor = guess->has_cursor && y >= CURSOR_FIRST_LINE;
        const uint32_t bits = is_cursor ? 0xFF : font->rows[guess->cell.code][y];
        for (unsigned x = 0; x < WIDTH; x++) {
            const tv_sample pixel = corner[y * picture->width + x];
            const bool lit = pixel & TV_PIN_DATA;
            if (lit != (bits >> (WIDTH - 1 - x) & 1) ||
                (seen[lit] && colours[lit] != (pixel & TV_PIN_RGB)))
                return false;
            seen[lit] = true;
            colours[lit] = pixel & TV_PIN_RGB;
        }
    }
    guess->cell.background = colours[false];
    guess->cell.foreground = colours[true];
    return true;
}

/* Starts from what was expected, and changes as little of it as will do. */
static bool read_cell(const tv_font *font, const tv_picture *picture, tv_point place,
                      reading *found) {
    const reading expected = *found;
    for (unsigned i = 0; i < 2 * (1 + GLYPHS); i++) {
        // A space comes before the other blank glyphs.
        found->cell.code = i < 2 ? expected.cell.code : (uint8_t)(' ' + i / 2 - 1);
        found->has_cursor = expected.has_cursor != i % 2;
        if (shows(font, picture, place, found))
            return true;
    }
    return false;
}

static void count(tally *tally, tv_point place, tv_cell expected, reading actual) {
    const bool is_other = actual.cell.code != expected.code;
    const bool is_tinted = actual.cell.foreground != expected.foreground ||
                           actual.cell.background != expected.background;
    if ((is_other || is_tinted) && tally->characters + tally->colours == 0) {
        tally->first = place;
        tally->expected = expected;
        tally->actual = actual.cell;
    }
    tally->characters += is_other;
    tally->colours += !is_other && is_tinted;
    if (actual.has_cursor) {
        tally->cursor_shows = true;
        tally->cursor = place;
    }
}

static bool is_at(tv_point one, tv_point other) {
    return one.x == other.x && one.y == other.y;
}

static bool read_screen(const tv_screen *screen, const tv_mismatch *mismatch, tally *tally) {
    tv_point cursor;
    const bool cursor_shows = tv_console_cursor(mismatch->memory, &cursor);
    for (unsigned i = 0; i < tv_screen_cells(screen); i++) {
        const tv_point place = {i % screen->columns, i / screen->columns};
        const tv_cell expected = tv_golden_console.cell(screen, mismatch->memory, place.x, place.y);
        reading actual = {expected, cursor_shows && is_at(place, cursor)};
        if (!read_cell(screen->font, &mismatch->actual, place, &actual))
            return false;
        count(tally, place, expected, actual);
    }
    return true;
}

static void describe_cursor(tv_buffer *text, bool is_on, tv_point place) {
    if (is_on)
        tv_buffer_printf(text, "at column %u, row %u", place.x, place.y);
    else
        tv_buffer_printf(text, "hidden");
}

static void describe(const tally *tally, const tv_mismatch *mismatch, tv_buffer *text) {
    const unsigned wrong = tally->characters + tally->colours;
    tv_buffer_append(text, "", 0);
    if (wrong > 0)
        tv_buffer_printf(text, "%u %s from the reference's%s", wrong,
                         wrong == 1 ? "cell differs" : "cells differ",
                         tally->characters ? "" : ", in colour only");
    tv_point cursor;
    const bool cursor_shows = tv_console_cursor(mismatch->memory, &cursor);
    if (cursor_shows == tally->cursor_shows && (!cursor_shows || is_at(cursor, tally->cursor)))
        return;
    tv_buffer_printf(text, "%sthe cursor is ", wrong > 0 ? "; " : "");
    describe_cursor(text, tally->cursor_shows, tally->cursor);
    tv_buffer_printf(text, ", and the reference's is ");
    describe_cursor(text, cursor_shows, cursor);
}

bool tv_explain_cells(const tv_screen *screen, const tv_mismatch *mismatch, tv_faults *faults) {
    tally tally = {0};
    if (!read_screen(screen, mismatch, &tally))
        return false;
    tv_buffer text = {0};
    describe(&tally, mismatch, &text);
    const bool differs = text.size > 0;
    if (differs) {
        const tv_fault_kind kind =
            tally.colours > 0 && tally.characters == 0 ? TV_FAULT_COLOUR : TV_FAULT_PIXELS;
        tv_fault *fault = tv_fault_add(faults, kind, mismatch->clock, "%s", text.data);
        tv_append(fault->place, sizeof fault->place, "first at frame %u", mismatch->frame);
        if (tally.characters + tally.colours > 0) {
            tv_append(fault->place, sizeof fault->place, ", column %u, row %u: ", tally.first.x,
                      tally.first.y);
            tv_describe_cell(fault, "expected", tally.expected, true);
            tv_describe_cell(fault, ", got", tally.actual, true);
        }
    }
    tv_buffer_free(&text);
    return differs;
}
