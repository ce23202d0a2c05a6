// SPDX-License-Identifier: MIT
// The steps for a core that takes a stream of bytes: send, and what to expect of it.
#include "base/decode.h"
#include "base/file.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "scene/steps.h"
#include "terminal/moves.h"
#include "terminal/reference.h"

#include <stdlib.h>

enum { MAX_BYTES = TV_TEXT_LIMIT_MIB * TV_MIB, MAX_CLOCKS = 100000, MAX_MOVES = 100000 };
enum { CHARACTER_BITS = 21, LAST_CHARACTER = (1 << CHARACTER_BITS) - 1, MAX_VALUES = 100000 };

static bool fits(uint64_t size, tv_error *error) {
    return size <= MAX_BYTES || tv_fail(error, "more than the limit of %d MiB", TV_TEXT_LIMIT_MIB);
}

/* Strings, each of which may be followed by "* COUNT". */
static bool read_strings(tv_words *words, tv_buffer *bytes) {
    bool read = true;
    do {
        tv_buffer string = {0};
        uint32_t count = 1;
        read = tv_words_text(words, &string) &&
               (!tv_words_take_mark(words, "*") ||
                tv_words_number(words, "a count", 0, MAX_BYTES, &count)) &&
               fits(bytes->size + (uint64_t)count * string.size, words->error);
        for (uint32_t i = 0; read && string.size > 0 && i < count; i++)
            tv_buffer_append(bytes, string.data, string.size);
        tv_buffer_free(&string);
    } while (read && tv_words_at_quote(words));
    return read;
}

static bool read_file(const tv_player *player, tv_words *words, tv_buffer *bytes) {
    char *path = tv_scene_take_path(player->scene, words, "a file");
    const bool read = path && tv_file_read(path, TV_TEXT_LIMIT_MIB, bytes, words->error);
    free(path);
    return read;
}

static bool read_random(tv_player *player, tv_words *words, tv_buffer *bytes) {
    if (tv_words_take(words, "screen")) {
        for (unsigned row = 0; row < TV_TERMINAL_ROWS; row++)
            tv_stream_row(&player->random, row, bytes);
        return true;
    }
    uint32_t moves = 0;
    if (!tv_words_number(words, "'screen' or a count", 1, MAX_MOVES, &moves))
        return false;
    for (const bool wild = tv_words_take(words, "wild"); moves > 0; moves--)
        tv_stream_move(&player->random, wild, bytes);
    return true;
}

typedef struct {
    uint32_t *items;
    size_t count, capacity;
} value_list;

static bool add_value(value_list *values, uint32_t value, tv_error *error) {
    if (values->count == MAX_VALUES)
        return tv_fail(error, "more than the limit of %d values", MAX_VALUES);
    values->items = tv_grow(values->items, &values->capacity, values->count + 1, sizeof value);
    values->items[values->count++] = value;
    return true;
}

/* Numbers and ranges. After "near", each value brings those that differ from it in one bit. */
static bool read_values(tv_words *words, value_list *values) {
    const unsigned bits = tv_words_take(words, "near") ? CHARACTER_BITS : 0;
    bool read = true;
    do {
        uint32_t first = 0;
        read = tv_words_number(words, "a value", 0, LAST_CHARACTER, &first);
        uint32_t last = first;
        if (read && tv_words_take_mark(words, ".."))
            read = tv_words_number(words, "a last value", first, LAST_CHARACTER, &last);
        for (uint32_t value = first; read && value <= last; value++)
            for (unsigned bit = 0; read && bit <= bits; bit++)
                read = add_value(values, value ^ 1U << bit >> 1, words->error);
    } while (read && tv_words_at_number(words));
    return read;
}

static bool read_item(tv_player *player, tv_words *words, uint32_t value, tv_buffer *bytes) {
    char text[TV_UTF8_MAX + 1];
    if (tv_words_at_quote(words))
        return read_strings(words, bytes);
    if (tv_words_take(words, "number"))
        tv_buffer_printf(bytes, "%u", value);
    else if (tv_words_take(words, "random"))
        tv_buffer_printf(bytes, "%u", tv_random_below(&player->random, 256));
    else if (tv_words_take(words, "character"))
        tv_buffer_append(bytes, text, tv_utf8_put(value, text));
    else if (!tv_words_take(words, "byte"))
        return tv_words_expected(words, "text in double quotes, number, character, byte or random");
    else if (value > UINT8_MAX)
        return tv_fail(words->error, "%u is too large for a byte", value);
    else
        tv_buffer_append(bytes, &(uint8_t){(uint8_t)value}, 1);
    return fits(bytes->size, words->error);
}

/* The rest of the line, once for each value. */
static bool read_sweep(tv_player *player, tv_words *words, tv_buffer *bytes) {
    value_list values = {0};
    bool read = read_values(words, &values);
    const tv_words items = *words;
    for (size_t i = 0; read && i < values.count; i++) {
        *words = items;
        do
            read = read_item(player, words, values.items[i], bytes);
        while (read && !tv_words_done(words));
    }
    free(values.items);
    return read;
}

bool tv_step_send(tv_player *player, tv_words *words) {
    const bool under_beam = tv_words_take(words, "under");
    if (under_beam && !tv_words_take(words, "beam"))
        return tv_words_expected(words, "'beam'");
    tv_buffer bytes = {0};
    const bool read = tv_words_take(words, "file")     ? read_file(player, words, &bytes)
                      : tv_words_take(words, "random") ? read_random(player, words, &bytes)
                      : tv_words_take(words, "for")    ? read_sweep(player, words, &bytes)
                                                       : read_strings(words, &bytes);
    if (read)
        tv_player_act(player, (tv_action){TV_DO_STREAM, .value = under_beam, .bytes = &bytes});
    tv_buffer_free(&bytes);
    return read;
}

bool tv_reset_during(tv_player *player, tv_words *words) {
    tv_buffer bytes = {0};
    uint32_t clocks = 0;
    const bool read = read_strings(words, &bytes) &&
                      (tv_words_take(words, "after") || tv_words_expected(words, "'after'")) &&
                      tv_words_number(words, "a clock count", 0, MAX_CLOCKS, &clocks);
    tv_words_take(words, "clocks");
    if (read)
        tv_player_act(player, (tv_action){TV_DO_RESET_BUS, .count = clocks, .bytes = &bytes});
    tv_buffer_free(&bytes);
    return read;
}

void tv_player_type(tv_player *player, const tv_buffer *text) {
    tv_buffer bytes = {0};
    for (size_t i = 0; i < text->size; i++) {
        tv_buffer_append(&bytes, "\r", text->data[i] == '\n');
        tv_buffer_append(&bytes, text->data + i, 1);
    }
    tv_player_act(player, (tv_action){TV_DO_STREAM, .bytes = &bytes});
    tv_buffer_free(&bytes);
}

bool tv_expect_reply(tv_player *player, tv_words *words) {
    tv_buffer bytes = {0};
    const bool read = read_strings(words, &bytes);
    if (read)
        tv_player_act(player, (tv_action){TV_DO_EXPECT_REPLY, .bytes = &bytes});
    tv_buffer_free(&bytes);
    return read;
}

bool tv_expect_cursor(tv_player *player, tv_words *words) {
    tv_action action = {TV_DO_EXPECT_CURSOR, .value = !tv_words_take(words, "hidden")};
    if (action.value &&
        !(tv_words_position(words, "'hidden' or a column", player->screen->columns, &action.x) &&
          tv_words_position(words, "a row", player->screen->rows, &action.y)))
        return false;
    tv_player_act(player, action);
    return true;
}
