// SPDX-License-Identifier: MIT
// tvram-window: shows the frames and the title that tvram sends, and sends back the user's input.
#include "base/memory.h"
#include "live/channel.h"
#include "live/window/gamepad.h"
#include "live/window/input.h"
#include "live/window/legend.h"

#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_WIDTH = 640, FIRST_HEIGHT = 480, INPUT_MILLISECONDS = 10, SURROUND_GREY = 0x20 };

static const SDL_Point outside = {-1, -1};

typedef struct {
    int channel;
    const tv_slot *slots;
    SDL_Window *window;
    SDL_Renderer *renderer;
    SDL_Texture *texture; // NULL until the first frame
    int width, height;    // of the picture
    SDL_Point pointer;    // as last told to tvram
    unsigned frame;       // the number of the one on show
    tv_legend legend;
} window;

static int scale_to_fit(const window *window, int width, int height) {
    const int across = width / TV_MAX(window->width, 1);
    const int down = height / TV_MAX(window->height, 1);
    return TV_MAX(1, TV_MIN(across, down));
}

/* Where the picture is, in the screen's own pixels. */
static SDL_Rect place_picture(const window *window, SDL_Point *size) {
    SDL_GetRendererOutputSize(window->renderer, &size->x, &size->y);
    const int room = size->y - tv_legend_height(&window->legend, size->x);
    const int scale = scale_to_fit(window, size->x, room);
    const int width = window->width * scale;
    const int height = window->height * scale;
    return (SDL_Rect){(size->x - width) / 2, (room - height) / 2, width, height};
}

static void present(const window *window) {
    SDL_SetRenderDrawColor(window->renderer, SURROUND_GREY, SURROUND_GREY, SURROUND_GREY, 0xFF);
    SDL_RenderClear(window->renderer);
    if (window->texture) {
        SDL_Point size;
        const SDL_Rect place = place_picture(window, &size);
        SDL_RenderCopy(window->renderer, window->texture, NULL, &place);
        tv_legend_draw(&window->legend, window->renderer, size);
    }
    SDL_RenderPresent(window->renderer);
}

/* A picture of a new size gets a window that it fills, on up to three quarters of the desktop. */
static void fit_window(const window *window) {
    SDL_Rect desktop = {0};
    const int display = SDL_GetWindowDisplayIndex(window->window);
    SDL_GetDisplayUsableBounds(display, &desktop);
    const int scale = scale_to_fit(window, desktop.w * 3 / 4, desktop.h * 3 / 4);
    const int centred = (int)(SDL_WINDOWPOS_CENTERED_MASK | (unsigned)TV_MAX(display, 0));
    const int width = window->width * scale;
    SDL_SetWindowSize(window->window, width,
                      window->height * scale + tv_legend_height(&window->legend, width));
    SDL_SetWindowPosition(window->window, centred, centred);
}

static bool show(window *window, const tv_slot *slot) {
    const bool has_new_legend = strcmp(window->legend.text, slot->legend.text) != 0;
    window->legend = slot->legend;
    window->frame = slot->frame;
    if (*window->legend.text && has_new_legend)
        SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER); // if this fails, there is still the keyboard
    if (window->width != (int)slot->width || window->height != (int)slot->height ||
        has_new_legend) {
        window->width = (int)slot->width;
        window->height = (int)slot->height;
        if (window->texture)
            SDL_DestroyTexture(window->texture);
        fit_window(window);
        window->texture =
            SDL_CreateTexture(window->renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STREAMING,
                              window->width, window->height);
    }
    if (SDL_UpdateTexture(window->texture, NULL, slot->pixels,
                          window->width * (int)sizeof(tv_sample)) != 0)
        return false;
    tv_channel_say(window->channel, TV_SAY_READY, "");
    present(window);
    return true;
}

/* The picture's pixel at a point of the window. */
static SDL_Point pixel_at(const window *window, SDL_Point at) {
    if (!window->texture)
        return outside;
    SDL_Point points;
    SDL_Point pixels;
    SDL_GetWindowSize(window->window, &points.x, &points.y);
    const SDL_Rect place = place_picture(window, &pixels);
    at = (SDL_Point){at.x * pixels.x / points.x, at.y * pixels.y / points.y};
    const int scale = place.w / window->width;
    return SDL_PointInRect(&at, &place)
               ? (SDL_Point){(at.x - place.x) / scale, (at.y - place.y) / scale}
               : outside;
}

static SDL_Point pixel_under_pointer(const window *window) {
    SDL_Point at;
    SDL_GetMouseState(&at.x, &at.y);
    return SDL_GetMouseFocus() == window->window ? pixel_at(window, at) : outside;
}

static void forward_click(const window *window, const SDL_MouseButtonEvent *click) {
    const SDL_Point at = pixel_at(window, (SDL_Point){click->x, click->y});
    if (click->button == SDL_BUTTON_LEFT && at.x >= 0)
        tv_channel_send(window->channel,
                        &(tv_message){TV_SAY_CLICK, .frame = window->frame, .x = at.x, .y = at.y});
}

static void take_events(window *window) {
    bool is_stale = false;
    for (SDL_Event event; SDL_PollEvent(&event);) {
        tv_input_forward(window->channel, &event);
        tv_gamepad_forward(window->channel, &event);
        if (event.type == SDL_MOUSEBUTTONDOWN)
            forward_click(window, &event.button);
        if (event.type == SDL_QUIT)
            tv_channel_say(window->channel, TV_SAY_CLOSE, "");
        if (event.type == SDL_WINDOWEVENT)
            is_stale = is_stale || event.window.event == SDL_WINDOWEVENT_EXPOSED ||
                       event.window.event == SDL_WINDOWEVENT_SIZE_CHANGED;
    }
    if (is_stale)
        present(window);
    const SDL_Point at = pixel_under_pointer(window);
    if (at.x != window->pointer.x || at.y != window->pointer.y)
        tv_channel_send(window->channel, &(tv_message){TV_SAY_POINTER, .x = at.x, .y = at.y});
    window->pointer = at;
}

/* Returns true when tvram has gone. */
static bool serve(window *window) {
    tv_channel_say(window->channel, TV_SAY_READY, "");
    for (tv_message message;;) {
        take_events(window);
        if (poll(&(struct pollfd){window->channel, POLLIN, 0}, 1, INPUT_MILLISECONDS) <= 0)
            continue;
        if (!tv_channel_receive(window->channel, &message))
            return true;
        if (message.kind == TV_SAY_TITLE)
            SDL_SetWindowTitle(window->window, message.text);
        else if (!show(window, &window->slots[message.slot]))
            return false;
    }
}

/* With no display, SDL falls back on drivers that show nothing. Those must be asked for. */
static bool find_display(void) {
    if (SDL_Init(SDL_INIT_VIDEO) != 0)
        return false;
    const char *driver = SDL_GetCurrentVideoDriver();
    const char *chosen = getenv("SDL_VIDEODRIVER");
    return !strstr("dummy evdev offscreen", driver) || (chosen && strcasecmp(chosen, driver) == 0);
}

static bool open_window(window *window) {
    window->window =
        SDL_CreateWindow("tvram", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, FIRST_WIDTH,
                         FIRST_HEIGHT, SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    window->renderer = window->window ? SDL_CreateRenderer(window->window, -1, 0) : NULL;
    return window->renderer;
}

int main(int argc, char **argv) {
    window window = {.pointer = outside};
    window.slots = argc == 3 ? tv_slots_map((int)strtol(argv[2], NULL, 10)) : NULL;
    if (!window.slots) {
        fputs("tvram-window is a part of tvram: see tvram run --live\n", stderr);
        return 2;
    }
    window.channel = (int)strtol(argv[1], NULL, 10);
    signal(SIGINT, SIG_IGN); // Ctrl-C is for tvram, which then closes the channel
    SDL_SetHint(SDL_HINT_RENDER_SCALE_QUALITY, "nearest");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");

    tv_error error = {0};
    if (!find_display())
        tv_fail(&error, "there is no display for a window: set DISPLAY, or use --png instead");
    else if (!open_window(&window) || !serve(&window))
        tv_fail(&error, "the window failed: %s", SDL_GetError());
    if (*error.message)
        tv_channel_say(window.channel, TV_SAY_REFUSED, error.message);
    SDL_Quit();
    return *error.message ? 2 : 0;
}
