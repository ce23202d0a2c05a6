// SPDX-License-Identifier: MIT
// The steps for a core that takes a stream of bytes: send, and what to expect of it.
#include "base/decode.h"
#include "base/file.h"
#include "scene/steps.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_BYTES = TV_TEXT_LIMIT_MIB * TV_MIB, MAX_CLOCKS = 100000 };

static bool read_string(tv_words *words, tv_buffer *bytes) {
    static const char letters[] = "abefnrtv";
    static const char controls[] = "\a\b\033\f\n\r\t\v";
    tv_words text = {0};
    if (!tv_words_quoted(words, &text))
        return false;
    while (text.at < text.end) {
        uint8_t byte = (uint8_t)*text.at;
        const char *letter = byte == '\\' ? memchr(letters, text.at[1], sizeof letters - 1) : NULL;
        if (letter) {
            byte = (uint8_t)controls[letter - letters];
            text.at += 2;
        } else if (byte != '\\') {
            text.at++;
        } else if (!tv_words_take_escape(&text, &byte)) {
            return tv_words_expected(&text,
                                     "\\a, \\b, \\e, \\f, \\n, \\r, \\t, \\v, \\\", \\\\ or \\xNN");
        }
        tv_buffer_append(bytes, &byte, 1);
    }
    return true;
}

/* Strings, each of which may be followed by "* COUNT". */
static bool read_strings(tv_words *words, tv_buffer *bytes) {
    bool read = true;
    do {
        tv_buffer string = {0};
        uint32_t count = 1;
        read = read_string(words, &string) &&
               (!tv_words_take_mark(words, "*") ||
                tv_words_number(words, "a count", 0, MAX_BYTES, &count)) &&
               (bytes->size + (uint64_t)count * string.size <= MAX_BYTES ||
                tv_fail(words->error, "more than the limit of %d MiB", TV_TEXT_LIMIT_MIB));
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

bool tv_step_send(tv_player *player, tv_words *words) {
    tv_buffer bytes = {0};
    const bool read = tv_words_take(words, "file") ? read_file(player, words, &bytes)
                                                   : read_strings(words, &bytes);
    if (read)
        tv_player_act(player, (tv_action){TV_DO_STREAM, .bytes = &bytes});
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
