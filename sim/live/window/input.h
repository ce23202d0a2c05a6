// SPDX-License-Identifier: MIT
// SDL's keyboard events, as messages to tvram.
#ifndef TV_LIVE_WINDOW_INPUT_H
#define TV_LIVE_WINDOW_INPUT_H

#include <SDL.h>

/* Ignores any other event. */
void tv_input_forward(int channel, const SDL_Event *event);

#endif
