// SPDX-License-Identifier: MIT
#include "live/window/input.h"

#include "live/channel.h"

/* 0 for a key that tvram has no use for. */
static unsigned key_of(const SDL_Keysym *key) {
    switch (key->sym) {
    case SDLK_UP: return TV_KEY_UP;
    case SDLK_DOWN: return TV_KEY_DOWN;
    case SDLK_RIGHT: return TV_KEY_RIGHT;
    case SDLK_LEFT: return TV_KEY_LEFT;
    case SDLK_HOME: return TV_KEY_HOME;
    case SDLK_END: return TV_KEY_END;
    case SDLK_INSERT: return TV_KEY_INSERT;
    case SDLK_DELETE: return TV_KEY_DELETE;
    case SDLK_PAGEUP: return TV_KEY_PAGE_UP;
    case SDLK_PAGEDOWN: return TV_KEY_PAGE_DOWN;
    case SDLK_KP_ENTER: return TV_KEY_ENTER;
    default: break;
    }
    if (key->sym >= SDLK_F1 && key->sym <= SDLK_F12)
        return TV_KEY_F1 + (unsigned)(key->sym - SDLK_F1);
    if (key->sym < 0x80)
        return (unsigned)key->sym;
    // In a layout with no Latin letters, commands go by the key's place.
    const bool is_letter = key->scancode >= SDL_SCANCODE_A && key->scancode <= SDL_SCANCODE_Z;
    return is_letter ? 'a' + (unsigned)(key->scancode - SDL_SCANCODE_A) : 0;
}

static unsigned code_of(unsigned key, SDL_Scancode place) {
    if (key >= 'a' && key <= 'z')
        return SDL_SCANCODE_A + key - 'a';
    return place > SDL_SCANCODE_Z && place <= SDL_SCANCODE_RGUI ? place : 0;
}

/* The right Alt is left out: many layouts type characters with it. */
static unsigned modifiers_of(unsigned held) {
    return (held & KMOD_SHIFT ? TV_SHIFT : 0U) | (held & KMOD_CTRL ? TV_CTRL : 0U) |
           (held & KMOD_LALT ? TV_ALT : 0U);
}

void tv_input_forward(int channel, const SDL_Event *event) {
    static unsigned modifiers; // as of this event; SDL_GetModState is as of the last in the queue
    tv_event sent = {.kind = TV_EVENT_TEXT};
    if (event->type == SDL_KEYDOWN || event->type == SDL_KEYUP) {
        modifiers = modifiers_of(event->key.keysym.mod);
        sent.key = key_of(&event->key.keysym);
        sent.code = code_of(sent.key, event->key.keysym.scancode);
        sent.kind = event->key.repeat ? TV_EVENT_REPEAT : TV_EVENT_DOWN;
        if (event->type == SDL_KEYUP) // SDL also makes these when the window loses the focus
            sent.kind = TV_EVENT_UP;
    } else if (event->type == SDL_TEXTINPUT) {
        SDL_strlcpy(sent.text, event->text.text, sizeof sent.text);
    } else {
        return;
    }
    sent.modifiers = modifiers;
    tv_channel_send(channel, &(tv_message){TV_SAY_EVENT, .event = sent});
}
