// SPDX-License-Identifier: MIT
// Draws which key does what, in a strip along the bottom of the window.
#ifndef TV_LIVE_WINDOW_LEGEND_H
#define TV_LIVE_WINDOW_LEGEND_H

#include "live/event.h"

#include <SDL.h>

/* In a window this wide; 0 for an empty legend. */
int tv_legend_height(const tv_legend *legend, int width);

void tv_legend_draw(const tv_legend *legend, SDL_Renderer *renderer, SDL_Point window_size);

#endif
