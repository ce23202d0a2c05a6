// SPDX-License-Identifier: MIT
// ANSI escape sequences in a text file: colours are taken, all else is skipped.
#include "text/parts.h"

#include "base/memory.h"
#include "base/utf8.h"

#include <string.h>

enum { ESCAPE = 0x1B, C1_CSI = 0x9B, C1_STRING_TERMINATOR = 0x9C };
enum { FOREGROUND = 38, BACKGROUND = 48, UNDERLINE_COLOUR = 58 };
enum { DIRECT = 2, INDEXED = 5 };

/* The parameters of a colour sequence that are still to be read. */
typedef struct {
    const char *cursor, *end;
} parameters;

/* A number, or several joined by colons. An empty one is 0. */
typedef struct {
    unsigned values[6];
    size_t count;
} parameter;

/* ANSI has red in bit 0 and blue in bit 2; the PC has them the other way round. */
static uint32_t basic_colour(unsigned index) {
    return tv_console_palette[(index & 0xA) | (index & 1) << 2 | (index >> 2 & 1)];
}

uint32_t tv_xterm_colour(unsigned index) {
    static const uint32_t levels[] = {0x00, 0x5F, 0x87, 0xAF, 0xD7, 0xFF};
    if (index < 16)
        return basic_colour(index);
    if (index >= 232)
        return (8 + 10 * (index - 232)) * 0x010101;
    const unsigned cube = index - 16;
    return levels[cube / 36] << 16 | levels[cube / 6 % 6] << 8 | levels[cube % 6];
}

static bool has_more(const parameters *list) {
    return list->cursor <= list->end;
}

static parameter next_parameter(parameters *list) {
    enum { TOO_LARGE = 1000 };
    parameter next = {.count = 1};
    for (; list->cursor < list->end && *list->cursor != ';'; list->cursor++) {
        if (*list->cursor == ':') {
            next.count++;
        } else if (next.count <= TV_COUNT(next.values)) {
            unsigned *value = &next.values[next.count - 1];
            *value = TV_MIN(*value * 10 + (unsigned)(*list->cursor - '0'), TOO_LARGE);
        }
    }
    list->cursor++;
    return next;
}

/* Reads "38;5;N" and "38;2;R;G;B" as if they had colons. */
static void gather_colour(parameters *list, parameter *colour) {
    size_t wanted = 2;
    while (colour->count < wanted && has_more(list)) {
        colour->values[colour->count++] = next_parameter(list).values[0];
        wanted = colour->values[1] == DIRECT ? 5 : 3;
    }
}

/* "38:5:N", "38:2:R:G:B", or the standard's "38:2:SPACE:R:G:B". */
static bool extended_colour(const parameter *colour, uint32_t *rgb) {
    if (colour->values[1] == INDEXED && colour->count >= 3 && colour->values[2] <= 255) {
        *rgb = tv_xterm_colour(colour->values[2]);
        return true;
    }
    const unsigned *channels = &colour->values[colour->count == 5 ? 2 : 3];
    *rgb = channels[0] << 16 | channels[1] << 8 | channels[2];
    return colour->values[1] == DIRECT && colour->count >= 5 &&
           (channels[0] | channels[1] | channels[2]) <= 255;
}

static void set_foreground(tv_pen *pen, uint32_t plain, uint32_t bright) {
    pen->plain = plain;
    pen->bright = bright;
}

static void apply_extended(parameters *list, parameter colour, tv_pen *pen) {
    if (colour.count == 1)
        gather_colour(list, &colour);
    uint32_t rgb = 0;
    if (!extended_colour(&colour, &rgb))
        return;
    if (colour.values[0] == FOREGROUND)
        set_foreground(pen, rgb, rgb);
    else if (colour.values[0] == BACKGROUND)
        pen->background = rgb;
}

static void apply_basic(unsigned code, tv_pen *pen) {
    const unsigned index = code % 10;
    if (code == 0)
        *pen = TV_DEFAULT_PEN;
    else if (code == 1 || code == 22)
        pen->bold = code == 1;
    else if (code >= 30 && code <= 37)
        set_foreground(pen, basic_colour(index), basic_colour(index + 8));
    else if (code >= 90 && code <= 97)
        set_foreground(pen, basic_colour(index + 8), basic_colour(index + 8));
    else if (code == 39)
        set_foreground(pen, TV_DEFAULT_PEN.plain, TV_DEFAULT_PEN.bright);
    else if (code >= 40 && code <= 47)
        pen->background = basic_colour(index);
    else if (code >= 100 && code <= 107)
        pen->background = basic_colour(index + 8);
    else if (code == 49)
        pen->background = TV_DEFAULT_PEN.background;
}

static void apply_colours(parameters list, tv_pen *pen) {
    while (has_more(&list)) {
        const parameter next = next_parameter(&list);
        const unsigned code = next.values[0];
        if (code == FOREGROUND || code == BACKGROUND || code == UNDERLINE_COLOUR)
            apply_extended(&list, next, pen);
        else
            apply_basic(code, pen);
    }
}

static const char *skip_range(const char *cursor, const char *end, char first, char last) {
    while (cursor < end && *cursor >= first && *cursor <= last)
        cursor++;
    return cursor;
}

static const char *skip_final(const char *cursor, const char *end) {
    return cursor < end && *cursor >= '0' && *cursor <= '~' ? cursor + 1 : cursor;
}

static const char *take_control_sequence(const char *start, const char *end, tv_pen *pen) {
    const char *numbers_end = skip_range(start, end, '0', ';');
    if (numbers_end < end && *numbers_end == 'm')
        apply_colours((parameters){start, numbers_end}, pen);
    return skip_final(skip_range(numbers_end, end, ' ', '?'), end);
}

/* A window title, a link or a picture. Another escape sequence breaks it off. */
static const char *skip_string(const char *start, const char *end) {
    const char *stop = start;
    while (stop < end && *stop != ESCAPE) {
        const uint32_t character = tv_utf8_next(&stop, end);
        if (character == '\a' || character == C1_STRING_TERMINATOR)
            return stop;
    }
    if (end - stop >= 2 && stop[1] == '\\')
        return stop + 2;
    const char *line_end = memchr(start, '\n', (size_t)(stop - start));
    return line_end ? line_end : stop;
}

static const char *take_escape(const char *start, const char *end, tv_pen *pen) {
    if (start < end && *start == '[')
        return take_control_sequence(start + 1, end, pen);
    if (start < end && *start && strchr("]PX^_", *start))
        return skip_string(start + 1, end);
    return skip_final(skip_range(start, end, ' ', '/'), end);
}

bool tv_ansi_take(const char **cursor, const char *end, tv_pen *pen) {
    const char *rest = *cursor;
    const uint32_t first = tv_utf8_next(&rest, end);
    if (first != ESCAPE && first != C1_CSI)
        return false;
    *cursor = first == ESCAPE ? take_escape(rest, end, pen) : take_control_sequence(rest, end, pen);
    return true;
}
