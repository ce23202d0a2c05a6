// SPDX-License-Identifier: MIT
// Plays a scene into golden memories.
#include "firmware/screens.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SCREENS = 1000 };

typedef struct {
    tv_screens *screens;
    uint8_t *memory;
    tv_error *error;
    bool refused;
} statement;

static void render_line(const tv_plan *plan, const uint8_t *memory, unsigned y, tv_sample *line) {
    plan->core->golden->render(&plan->screen, memory, y, 0, plan->screen.mode.h.active, line);
}

static void begin_frame(const tv_plan *plan, uint8_t *memory, unsigned frame) {
    if (plan->core->golden->begin_frame)
        plan->core->golden->begin_frame(&plan->screen, memory, frame);
}

static void refuse(statement *statement, unsigned line, const char *cause) {
    if (!statement->refused)
        tv_fail(statement->error, "%s:%u: %s", statement->screens->plan->scene->path, line, cause);
    statement->refused = true;
}

static void take_screen(statement *statement, unsigned line) {
    tv_screens *screens = statement->screens;
    const tv_plan *plan = screens->plan;
    const size_t size = tv_golden_state_size(plan->core->golden, &plan->screen);
    begin_frame(plan, statement->memory, 0);
    if (line > 0 && screens->count > 0 &&
        memcmp(screens->items[screens->count - 1].memory, statement->memory, size) == 0)
        return;
    if (line > 0 && screens->count == MOST_SCREENS) {
        refuse(statement, line, "a scene can state at most 1000 screens for firmware");
        return;
    }
    screens->items =
        tv_grow(screens->items, &screens->capacity, screens->count + 1, sizeof *screens->items);
    screens->items[screens->count++] =
        (tv_stated_screen){tv_duplicate(statement->memory, size), line};
}

/* The pins must equal the screen, so what holds for it holds for them. */
static void expect(statement *statement, const tv_action *action) {
    tv_sample line[TV_MODE_MAX_TOTAL];
    take_screen(statement, action->line);
    render_line(statement->screens->plan, statement->memory, action->y, line);
    if ((line[action->x] & action->mask) != action->value)
        refuse(statement, action->line,
               "expect: the scene's own steps draw something else at that pixel");
}

static void perform(void *context, const tv_action *action) {
    statement *statement = context;
    const tv_plan *plan = statement->screens->plan;
    if (action->kind == TV_DO_SHOW)
        take_screen(statement, action->line);
    else if (action->kind == TV_DO_EXPECT)
        expect(statement, action);
    else if (action->kind == TV_DO_EXPECT_PIN)
        refuse(statement, action->line,
               "expect: with firmware, a scene can expect only pixels, not other pins");
    else if (action->kind == TV_DO_RESET_BUS && plan->core->golden->reset)
        plan->core->golden->reset(&plan->screen, statement->memory);
}

static void perform_word(void *context, const tv_word *word) {
    const statement *statement = context;
    const tv_plan *plan = statement->screens->plan;
    if (word->write && word->effect != TV_IGNORED)
        tv_golden_write_word(plan->core->golden, &plan->screen, statement->memory, word);
}

bool tv_screens_state(const tv_plan *plan, tv_screens *screens, tv_error *error) {
    screens->plan = plan;
    statement statement = {screens, tv_golden_create(plan->core->golden, &plan->screen),
                           .error = error};
    const tv_stage stage = {plan->core, &plan->screen, plan->seed,
                            perform,    &statement,    .perform_word = perform_word};
    const bool played = tv_scene_play(plan->scene, &stage, error);
    take_screen(&statement, 0);
    free(statement.memory);
    return played && !statement.refused;
}

void tv_screens_render(const tv_screens *screens, size_t index, unsigned frame,
                       tv_picture *picture) {
    uint8_t *memory = screens->items[index].memory;
    begin_frame(screens->plan, memory, frame);
    for (unsigned y = 0; y < picture->height; y++)
        render_line(screens->plan, memory, y, picture->pixels + (size_t)y * picture->width);
}

void tv_screens_free(tv_screens *screens) {
    for (size_t i = 0; i < screens->count; i++)
        free(screens->items[i].memory);
    free(screens->items);
    *screens = (tv_screens){0};
}
