// SPDX-License-Identifier: MIT
// Plays a scene line by line.
#include "base/memory.h"
#include "scene/steps.h"

#include <stdlib.h>

typedef enum { ANY_BUS, ADDRESSES, STREAM } need;

static const struct {
    const char *keyword;
    tv_step *play;
    need needs;
} steps[] = {
    {"colour", tv_step_colour, ADDRESSES}, {"color", tv_step_colour, ADDRESSES},
    {"text", tv_step_text, ADDRESSES},     {"fill", tv_step_fill, ADDRESSES},
    {"file", tv_step_file, ANY_BUS},       {"write", tv_step_write, ADDRESSES},
    {"read", tv_step_read, ADDRESSES},     {"traffic", tv_step_traffic, ADDRESSES},
    {"clock", tv_step_clock, ANY_BUS},     {"wait", tv_step_wait, ANY_BUS},
    {"show", tv_step_show, ANY_BUS},       {"reset", tv_step_reset, ANY_BUS},
    {"expect", tv_step_expect, ANY_BUS},   {"write32", tv_step_write32, ADDRESSES},
    {"read32", tv_step_read32, ADDRESSES}, {"await", tv_step_await, ADDRESSES},
    {"idle", tv_step_idle, ANY_BUS},       {"send", tv_step_send, STREAM},
    {"sweep", tv_step_sweep, ADDRESSES},
};

static bool suits(const tv_core *core, need needs, tv_error *error) {
    if (needs == ADDRESSES && core->bus->stream)
        return tv_fail(error, "core %s takes only a stream of bytes: use 'send'", core->name);
    return needs != STREAM || core->bus->stream ||
           tv_fail(error, "core %s takes no stream of bytes: use 'text', or 'core terminal'",
                   core->name);
}

static bool play_line(tv_player *player, tv_words *words) {
    if (tv_words_done(words))
        return true;
    for (size_t i = 0; i < TV_COUNT(steps); i++) {
        if (!tv_words_take(words, steps[i].keyword))
            continue;
        return (suits(player->stage->core, steps[i].needs, words->error) &&
                steps[i].play(player, words) && tv_words_end(words)) ||
               tv_fail_within(words->error, "%s: ", steps[i].keyword);
    }
    if (tv_scene_is_setting(*words))
        return tv_fail(words->error, "settings go before the first step: move this line up");
    tv_list keywords = {0};
    for (size_t i = 0; i < TV_COUNT(steps); i++)
        tv_list_add(&keywords, "%s", steps[i].keyword);
    tv_list_add(&keywords, "design");
    tv_words_expected_among(
        words,
        "a step (colour, text, fill, file, write, read, write32, read32, traffic, clock, "
        "sweep, idle, send, wait, await, show, reset or expect; --text shows plain text)",
        &keywords);
    tv_list_free(&keywords);
    return false;
}

static bool play_lines(tv_player *player, tv_error *error) {
    const tv_scene *scene = player->scene;
    const char *cursor = scene->source.data + scene->steps_offset;
    const char *end = scene->source.data + scene->source.size;
    tv_words words = {.error = error};
    for (player->line = scene->steps_line; tv_words_next_line(&words, &cursor, end); player->line++)
        if (!play_line(player, &words))
            return tv_fail_within(error, "%s:%u: ", scene->path, player->line);
    return true;
}

bool tv_scene_play(const tv_scene *scene, const tv_stage *stage, tv_error *error) {
    tv_player player = {.scene = scene,
                        .stage = stage,
                        .screen = stage->screen,
                        .random = {stage->seed},
                        .memory = tv_golden_create(stage->core->golden, stage->screen)};
    const bool played = scene->is_text
                            ? tv_player_try_text(&player, scene->path, &scene->source, error) ||
                                  tv_fail_within(error, "%s: ", scene->path)
                            : play_lines(&player, error);
    tv_player_await(&player, 0);
    free(player.memory);
    return played;
}
