// SPDX-License-Identifier: MIT
#include "live/window/gamepad.h"

#include "base/memory.h"
#include "live/channel.h"

enum { STICK_PRESSES = 16000, STICK_RELEASES = 12000 }; // apart, so that a stick does not chatter

static const unsigned code_of_button[SDL_CONTROLLER_BUTTON_MAX] = {
    [SDL_CONTROLLER_BUTTON_DPAD_UP] = TV_PAD_UP,
    [SDL_CONTROLLER_BUTTON_DPAD_DOWN] = TV_PAD_DOWN,
    [SDL_CONTROLLER_BUTTON_DPAD_LEFT] = TV_PAD_LEFT,
    [SDL_CONTROLLER_BUTTON_DPAD_RIGHT] = TV_PAD_RIGHT,
    [SDL_CONTROLLER_BUTTON_A] = TV_PAD_A,
    [SDL_CONTROLLER_BUTTON_B] = TV_PAD_B,
    [SDL_CONTROLLER_BUTTON_X] = TV_PAD_X,
    [SDL_CONTROLLER_BUTTON_Y] = TV_PAD_Y,
    [SDL_CONTROLLER_BUTTON_LEFTSHOULDER] = TV_PAD_L,
    [SDL_CONTROLLER_BUTTON_RIGHTSHOULDER] = TV_PAD_R,
    [SDL_CONTROLLER_BUTTON_BACK] = TV_PAD_SELECT,
    [SDL_CONTROLLER_BUTTON_START] = TV_PAD_START,
};

/* What holds each key down. */
enum { BY_BUTTON = 1, BY_STICK = 2 };
static unsigned holders[TV_CODE_LIMIT];

static void hold(int channel, unsigned code, unsigned holder, bool is_down) {
    const bool was_down = holders[code];
    holders[code] = is_down ? holders[code] | holder : holders[code] & ~holder;
    const tv_event event = {is_down ? TV_EVENT_DOWN : TV_EVENT_UP, .code = code};
    if (code && was_down != (holders[code] != 0))
        tv_channel_send(channel, &(tv_message){TV_SAY_EVENT, .event = event});
}

static void lean(int channel, unsigned code, int how_far) {
    hold(channel, code, BY_STICK,
         how_far > (holders[code] & BY_STICK ? STICK_RELEASES : STICK_PRESSES));
}

static void move_stick(int channel, const SDL_ControllerAxisEvent *stick) {
    const bool is_across = stick->axis == SDL_CONTROLLER_AXIS_LEFTX;
    if (!is_across && stick->axis != SDL_CONTROLLER_AXIS_LEFTY)
        return;
    lean(channel, is_across ? TV_PAD_LEFT : TV_PAD_UP, -stick->value);
    lean(channel, is_across ? TV_PAD_RIGHT : TV_PAD_DOWN, stick->value);
}

void tv_gamepad_forward(int channel, const SDL_Event *event) {
    switch (event->type) {
    case SDL_CONTROLLERDEVICEADDED: SDL_GameControllerOpen(event->cdevice.which); break;
    case SDL_CONTROLLERDEVICEREMOVED:
        SDL_GameControllerClose(SDL_GameControllerFromInstanceID(event->cdevice.which));
        for (unsigned code = TV_PAD_UP; code < TV_CODE_LIMIT; code++)
            hold(channel, code, BY_BUTTON | BY_STICK, false);
        break;
    case SDL_CONTROLLERBUTTONDOWN:
    case SDL_CONTROLLERBUTTONUP:
        if (event->cbutton.button < TV_COUNT(code_of_button))
            hold(channel, code_of_button[event->cbutton.button], BY_BUTTON, event->cbutton.state);
        break;
    case SDL_CONTROLLERAXISMOTION: move_stick(channel, &event->caxis); break;
    default: break;
    }
}
