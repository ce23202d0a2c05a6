// SPDX-License-Identifier: MIT
// SDL's game controllers, as keys. All of them act as one, and may come and go at any time.
#ifndef TV_LIVE_WINDOW_GAMEPAD_H
#define TV_LIVE_WINDOW_GAMEPAD_H

#include <SDL.h>

/* Ignores any other event. */
void tv_gamepad_forward(int channel, const SDL_Event *event);

#endif
