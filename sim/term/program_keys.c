// SPDX-License-Identifier: MIT
#include "term/program_keys.h"

#include "base/decode.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "live/keys.h"
#include "scene/words.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const char *name;
    unsigned value;
} named;

static const named modifier_names[] = {{"ctrl+", TV_CTRL}, {"alt+", TV_ALT}, {"shift+", TV_SHIFT}};

static const named key_names[] = {
    {"enter", TV_KEY_ENTER},
    {"escape", TV_KEY_ESCAPE},
    {"tab", TV_KEY_TAB},
    {"backspace", TV_KEY_BACKSPACE},
    {"space", ' '},
    {"up", TV_KEY_UP},
    {"down", TV_KEY_DOWN},
    {"right", TV_KEY_RIGHT},
    {"left", TV_KEY_LEFT},
    {"home", TV_KEY_HOME},
    {"end", TV_KEY_END},
    {"insert", TV_KEY_INSERT},
    {"delete", TV_KEY_DELETE},
    {"page-up", TV_KEY_PAGE_UP},
    {"page-down", TV_KEY_PAGE_DOWN},
};

/* Steps past one modifier and returns it, or else 0. */
static unsigned take_modifier(const char **name) {
    for (size_t i = 0; i < TV_COUNT(modifier_names); i++) {
        const size_t length = strlen(modifier_names[i].name);
        if (strncasecmp(*name, modifier_names[i].name, length) == 0) {
            *name += length;
            return modifier_names[i].value;
        }
    }
    return 0;
}

static bool is_one_character(const char *text) {
    return *text && tv_utf8_next(&text, text + strlen(text)) != TV_UTF8_INVALID && !*text;
}

/* 0 if there is no such key, or its character is not ASCII. */
static unsigned key_named(const char *name) {
    for (size_t i = 0; i < TV_COUNT(key_names); i++)
        if (strcasecmp(name, key_names[i].name) == 0)
            return key_names[i].value;
    if (!name[0] || !name[1])
        return (unsigned char)name[0];
    char *end = NULL;
    const unsigned long number = strtoul(name + 1, &end, 10);
    const bool is_function_key =
        tolower((unsigned char)name[0]) == 'f' && isdigit((unsigned char)name[1]) && !*end;
    return is_function_key && number >= 1 && number <= 12 ? TV_KEY_F1 + (unsigned)number - 1 : 0;
}

/* As the window would send it: a press, and then the character, if the key has one. */
static bool press(const char *name, tv_buffer *bytes, tv_error *error) {
    const char *rest = name;
    unsigned modifiers = 0;
    for (unsigned modifier = 0; (modifier = take_modifier(&rest));)
        modifiers |= modifier;
    const unsigned key = key_named(rest);
    if (!key && !is_one_character(rest))
        return tv_fail(error, "unknown key '%s'; try enter, escape, up, page-down, f1 or ctrl+c",
                       name);
    const size_t before = bytes->size;
    tv_keys_press(key, modifiers, bytes);
    if (key >= ' ' && key <= '~') {
        const char text[] = {(char)(modifiers & TV_SHIFT ? toupper((int)key) : (int)key), '\0'};
        tv_keys_type(text, modifiers, bytes);
    } else if (!key) {
        tv_keys_type(rest, modifiers, bytes);
    }
    return bytes->size > before || tv_fail(error, "'%s' sends nothing on a terminal", name);
}

static bool parse_presses(tv_words *words, tv_buffer *bytes) {
    bool parsed = true;
    do {
        tv_buffer name = {0};
        parsed = tv_words_name(words, "a key", &name) && press(name.data, bytes, words->error);
        tv_buffer_free(&name);
    } while (parsed && !tv_words_done(words));
    return parsed;
}

static bool parse_step(tv_words *words, tv_key_step *step) {
    if (tv_words_take(words, "type"))
        return tv_words_name(words, "the text to type", &step->text);
    if (tv_words_take(words, "press"))
        return parse_presses(words, &step->text);
    step->kind = TV_KEYS_WAIT;
    if (tv_words_take(words, "wait"))
        return tv_words_name(words, "the text to wait for", &step->text);
    step->kind = TV_KEYS_HANG_UP;
    return tv_words_take(words, "hang-up") ||
           tv_words_expected(words, "type, press, wait or hang-up");
}

bool tv_key_script_load(const char *path, tv_key_script *script, tv_error *error) {
    tv_buffer text = {0};
    bool loaded = tv_decode_file(path, NULL, &text, error);
    const char *cursor = text.data;
    tv_words words = {.error = error};
    script->path = path;
    for (unsigned line = 1; loaded && tv_words_next_line(&words, &cursor, text.data + text.size);
         line++) {
        if (tv_words_done(&words))
            continue;
        script->steps =
            tv_grow(script->steps, &script->capacity, script->count + 1, sizeof *script->steps);
        tv_key_step *step = &script->steps[script->count++];
        *step = (tv_key_step){TV_KEYS_TYPE, .line = line};
        loaded = (parse_step(&words, step) &&
                  (tv_words_done(&words) || tv_words_expected(&words, "the end of the line"))) ||
                 tv_fail_within(error, "%s:%u: ", path, line);
    }
    tv_buffer_free(&text);
    return loaded;
}
