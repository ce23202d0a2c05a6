// SPDX-License-Identifier: MIT
// Inside scene/: the player's state, and the steps. Each step reads its own words and acts.
#ifndef TV_SCENE_STEPS_H
#define TV_SCENE_STEPS_H

#include "base/random.h"
#include "scene/scene.h"
#include "scene/words.h"

typedef enum { TV_INK_UNCHANGED, TV_INK_RAMP, TV_INK_RANDOM } tv_ink_kind;

typedef struct {
    const tv_scene *scene;
    const tv_stage *stage;
    const tv_screen *screen;
    unsigned line;
    tv_random random;
    uint8_t *memory; // the golden model, as the bus sees it
    bool in_reset;
    bool is_busy; // a command has been started and not awaited
    tv_ink_kind ink;
    uint32_t ink_first, ink_last; // equal for a plain colour
    uint32_t paper;
    bool paper_is_random;
} tv_player;

void tv_player_act(tv_player *player, tv_action action);
void tv_player_write(tv_player *player, uint32_t address, uint8_t value);
void tv_player_read(tv_player *player, uint32_t address, uint8_t expected);
void tv_player_send(tv_player *player, tv_word word);
uint8_t tv_player_stored(const tv_player *player, uint32_t address);

/* A read that expects what the golden model holds, as far as that can be known. */
tv_word tv_player_stored_word(const tv_player *player, uint32_t address);
void tv_player_read_stored(tv_player *player, uint32_t address);

/* If a command is running, waits for its end: within so many clocks, unless that is 0. */
void tv_player_await(tv_player *player, uint32_t within);

bool tv_player_try_text(tv_player *player, const char *name, const tv_buffer *text,
                        tv_error *error);

/* The same, but a core with no cells for text gets a warning. */
void tv_player_show_text(tv_player *player, const char *name, const tv_buffer *text);

/* Takes a file's name, and gives its path as seen from the scene, or NULL. Release with free(). */
char *tv_scene_take_path(const tv_scene *scene, tv_words *words, const char *what);

bool tv_scene_is_setting(tv_words words);

typedef bool tv_step(tv_player *player, tv_words *words);
tv_step tv_step_colour, tv_step_text, tv_step_fill, tv_step_file;
tv_step tv_step_write, tv_step_read, tv_step_write32, tv_step_read32, tv_step_traffic;
tv_step tv_step_clock, tv_step_wait, tv_step_show, tv_step_reset, tv_step_expect;
tv_step tv_step_await, tv_step_idle, tv_step_sweep;
tv_step tv_step_send, tv_reset_during, tv_expect_reply, tv_expect_cursor, tv_expect_text,
    tv_expect_row;

/* Sends decoded text as a tty would, with each LF as CR LF. */
void tv_player_type(tv_player *player, const tv_buffer *text);

#endif
