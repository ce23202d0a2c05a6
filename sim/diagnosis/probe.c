// SPDX-License-Identifier: MIT
#include "diagnosis/probe.h"

enum { CODES = 256, FEWEST_AT_EDGE = 32, SWATCH_COLOURS = 40 };

/* Adds each code whose glyph is lit in any of these pixel columns. Returns how many. */
static unsigned add_codes(const tv_font *font, uint32_t columns, tv_buffer *text) {
    unsigned count = 0;
    for (unsigned code = 0; code < CODES; code++) {
        if (tv_font_lit_columns(font->rows[code % font->glyph_count], font->height) & columns) {
            tv_buffer_printf(text, "\\x%02X", code);
            count++;
        }
    }
    return count;
}

/* Glyphs that touch a side of the cell are rare, and only they show a fault of one pixel there. */
static void favour_edge(const tv_font *font, uint32_t column, tv_buffer *text) {
    const unsigned count = add_codes(font, column, text);
    for (unsigned added = count; count > 0 && added < FEWEST_AT_EDGE; added += count)
        add_codes(font, column, text);
}

static void fill_cells(const tv_font *font, tv_buffer *text) {
    tv_buffer_printf(text, "fill random \"");
    if (add_codes(font, UINT32_MAX, text) == 0)
        tv_buffer_printf(text, "\\x00");
    favour_edge(font, 1, text);
    favour_edge(font, 1U << (font->width - 1), text);
    tv_buffer_printf(text, "\"\n");
}

/* The overlay's five words. No flip or shift turns an R into itself. */
static void place_lone_glyph(const tv_screen *screen, tv_buffer *text) {
    tv_buffer_printf(
        text,
        "write32 0 0xE1963C\nwrite32 4 0x1E4B87\nwrite32 8 %d\nwrite32 12 %u\nwrite32 16 %u\n", 'R',
        (screen->mode.h.active - screen->font->width) / 2 | 1,
        (screen->mode.v.active - screen->font->height) / 2 | 1);
}

static bool parse(tv_buffer *text, tv_scene *scene, tv_error *error) {
    const bool parsed = tv_scene_parse("probe", text->data, text->size, scene, error);
    tv_buffer_free(text);
    return parsed;
}

bool tv_probe_scene_for(const tv_golden *golden, const tv_screen *screen, tv_scene *scene,
                        tv_error *error) {
    tv_buffer text = {0};
    tv_buffer_printf(&text, "colour random%s\n", golden->colours.count ? " on random" : "");
    if (golden->lone_glyph)
        place_lone_glyph(screen, &text);
    else
        fill_cells(screen->font, &text);
    tv_buffer_printf(&text, "read memory\nshow\n");
    return parse(&text, scene, error);
}

size_t tv_swatch_count(const tv_golden *golden) {
    return golden->colours.count ? SWATCH_COLOURS * TV_LANES / golden->colours.count : 0;
}

bool tv_swatch_scene(const tv_golden *golden, tv_scene *scene, tv_error *error) {
    const uint32_t first = golden->colours.first;
    const uint32_t last = first + golden->colours.count - 1;
    tv_buffer text = {0};
    tv_buffer_printf(&text, "write %u..%u random\nread %u..%u\nshow\n", first, last, first, last);
    return parse(&text, scene, error);
}
