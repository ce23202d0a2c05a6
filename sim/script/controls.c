// SPDX-License-Identifier: MIT
#include "script/controls.h"

#include "base/memory.h"
#include "scene/words.h"

#include <stdlib.h>
#include <string.h>

struct tv_button_state {
    bool is_down;
    uint64_t still_until; // a frame
};

/* Where the button is to be, now that one of its keys has moved. */
static bool goes_down(const tv_controls *controls, size_t index, const tv_event *event) {
    const tv_button *button = &controls->bindings->buttons[index];
    const bool is_press = event->kind == TV_EVENT_DOWN;
    if (button->toggles)
        return controls->buttons[index].is_down != is_press;
    for (unsigned code = 0; code < TV_CODE_LIMIT; code++)
        if (code != event->code && button->is_moved_by[code] && controls->is_down[code])
            return true;
    return is_press;
}

static bool moves(const tv_controls *controls, size_t index, const tv_event *event) {
    return (event->kind == TV_EVENT_DOWN || event->kind == TV_EVENT_UP) &&
           controls->bindings->buttons[index].is_moved_by[event->code] &&
           goes_down(controls, index, event) != controls->buttons[index].is_down;
}

static bool must_wait(const tv_controls *controls, const tv_event *event) {
    for (size_t i = 0; i < controls->bindings->count; i++)
        if (moves(controls, i, event) && controls->frame < controls->buttons[i].still_until)
            return true;
    return false;
}

static void move_buttons(tv_controls *controls, const tv_event *event, tv_buffer *steps) {
    for (size_t i = 0; i < controls->bindings->count; i++) {
        struct tv_button_state *state = &controls->buttons[i];
        if (!moves(controls, i, event))
            continue;
        *state = (struct tv_button_state){!state->is_down, controls->frame + TV_LEAST_FRAMES_HELD};
        tv_buffer_printf(steps, "%s\n", controls->bindings->buttons[i].steps[state->is_down]);
    }
    controls->is_down[event->code] = event->kind != TV_EVENT_UP;
}

static bool is_a_pins_key(const tv_bindings *bindings, unsigned code) {
    for (size_t i = 0; i < bindings->count; i++)
        if (bindings->buttons[i].name && bindings->buttons[i].is_moved_by[code])
            return true;
    return false;
}

static void type(tv_controls *controls, const tv_event *event, tv_buffer *steps) {
    if (!controls->bindings->typing_step || event->kind == TV_EVENT_UP)
        return;
    if (event->kind != TV_EVENT_TEXT)
        controls->last_key_types = !is_a_pins_key(controls->bindings, event->code);
    tv_buffer bytes = {0};
    tv_keys_press(event->key, event->modifiers, &bytes);
    tv_keys_type(event->text, event->modifiers, &bytes);
    if (bytes.size > 0 && controls->last_key_types) {
        tv_buffer_printf(steps, "%s ", controls->bindings->typing_step);
        tv_words_spell(&bytes, 0, bytes.size, steps);
        tv_buffer_printf(steps, "\n");
    }
    tv_buffer_free(&bytes);
}

void tv_controls_take_turn(tv_controls *controls, tv_buffer *steps) {
    tv_buffer *events = &controls->events;
    if (!controls->buttons)
        controls->buttons = tv_alloc(controls->bindings->count + 1, sizeof *controls->buttons);
    size_t taken = 0;
    for (tv_event event; taken + sizeof event <= events->size; taken += sizeof event) {
        memcpy(&event, events->data + taken, sizeof event);
        if (must_wait(controls, &event))
            break;
        move_buttons(controls, &event, steps);
        type(controls, &event, steps);
    }
    if (taken > 0) {
        events->size -= taken;
        memmove(events->data, events->data + taken, events->size + 1);
    }
    controls->frame++;
}

void tv_controls_free(tv_controls *controls) {
    tv_buffer_free(&controls->events);
    free(controls->buttons);
}
