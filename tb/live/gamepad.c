// SPDX-License-Identifier: MIT
// Preloaded into the window: one of SDL's virtual joysticks, which follows the file `moves`. A line
// is + to plug it in, - to pull it out, "b BUTTON LEVEL", "a AXIS VALUE", or . to make the file
// `moved`.
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

#include <SDL2/SDL.h>

static void make_move(const char *line) {
    static SDL_Joystick *stick;
    static int device;
    char *rest = NULL;
    const int number = (int)strtol(line + 1, &rest, 10);
    const long value = strtol(rest, NULL, 10);
    if (*line == '+') {
        device = SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER,
                                           SDL_CONTROLLER_AXIS_MAX, SDL_CONTROLLER_BUTTON_MAX, 0);
        stick = SDL_JoystickOpen(device);
    } else if (*line == '-') {
        SDL_JoystickDetachVirtual(device);
    } else if (*line == 'b') {
        SDL_JoystickSetVirtualButton(stick, number, (Uint8)value);
    } else if (*line == '.') {
        fclose(fopen("moved", "w"));
    } else {
        SDL_JoystickSetVirtualAxis(stick, number, (Sint16)value);
    }
}

/* One move each time that the queue is empty, so that none hides another. */
int SDL_PollEvent(SDL_Event *event) {
    static FILE *moves;
    int (*poll_event)(SDL_Event *) = NULL;
    *(void **)&poll_event = dlsym(RTLD_NEXT, "SDL_PollEvent");
    if (poll_event(event))
        return 1;
    char line[64];
    moves = moves ? moves : fopen("moves", "r");
    if (moves)
        clearerr(moves);
    if (moves && fgets(line, sizeof line, moves))
        make_move(line);
    return 0;
}
