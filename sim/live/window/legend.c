// SPDX-License-Identifier: MIT
#include "live/window/legend.h"

#include <string.h>

enum { MARGIN = 6, GAP = 3 * TV_LEGEND_CELL_WIDTH, LINE = TV_LEGEND_CELL_HEIGHT + 2 };

static void draw_glyph(const uint8_t *rows, SDL_Renderer *renderer, SDL_Point at) {
    SDL_Point lit[TV_LEGEND_CELL_WIDTH * TV_LEGEND_CELL_HEIGHT];
    int count = 0;
    for (int y = 0; y < TV_LEGEND_CELL_HEIGHT; y++)
        for (int x = 0; x < TV_LEGEND_CELL_WIDTH; x++)
            if (rows[y] << x & 0x80)
                lit[count++] = (SDL_Point){at.x + x, at.y + y};
    SDL_RenderDrawPoints(renderer, lit, count);
}

static void draw_entry(const tv_legend *legend, const char *entry, SDL_Renderer *renderer,
                       SDL_Point at) {
    SDL_SetRenderDrawColor(renderer, 0xFF, 0xD0, 0x60, 0xFF);
    for (; *entry && *entry != '\n'; entry++, at.x += TV_LEGEND_CELL_WIDTH)
        if (*entry == '\t')
            SDL_SetRenderDrawColor(renderer, 0xC8, 0xC8, 0xC8, 0xFF);
        else
            draw_glyph(legend->glyphs[(uint8_t)*entry % TV_LEGEND_GLYPHS], renderer, at);
}

/* Fills lines with whole entries, and returns their height. With no renderer it only measures. */
static int lay_out(const tv_legend *legend, SDL_Renderer *renderer, int width, int top) {
    SDL_Point at = {MARGIN, top + MARGIN};
    for (const char *entry = legend->text; *entry;) {
        const size_t length = strcspn(entry, "\n");
        const int span = (int)length * TV_LEGEND_CELL_WIDTH;
        if (at.x > MARGIN && at.x + span > width - MARGIN)
            at = (SDL_Point){MARGIN, at.y + LINE};
        if (renderer)
            draw_entry(legend, entry, renderer, at);
        at.x += span + GAP;
        entry += length + (entry[length] != '\0');
    }
    return at.y - top + TV_LEGEND_CELL_HEIGHT + MARGIN;
}

int tv_legend_height(const tv_legend *legend, int width) {
    return *legend->text ? lay_out(legend, NULL, width, 0) : 0;
}

void tv_legend_draw(const tv_legend *legend, SDL_Renderer *renderer, SDL_Point window_size) {
    lay_out(legend, renderer, window_size.x,
            window_size.y - tv_legend_height(legend, window_size.x));
}
