// SPDX-License-Identifier: MIT
#include "input/keys.h"

#include "base/memory.h"

#include <string.h>
#include <strings.h>

// clang-format off
static const tv_keyboard_key keys[] = {
    {"a", "aA", 0x1C, 4}, {"b", "bB", 0x32, 5}, {"c", "cC", 0x21, 6}, {"d", "dD", 0x23, 7},
    {"e", "eE", 0x24, 8}, {"f", "fF", 0x2B, 9}, {"g", "gG", 0x34, 10}, {"h", "hH", 0x33, 11},
    {"i", "iI", 0x43, 12}, {"j", "jJ", 0x3B, 13}, {"k", "kK", 0x42, 14}, {"l", "lL", 0x4B, 15},
    {"m", "mM", 0x3A, 16}, {"n", "nN", 0x31, 17}, {"o", "oO", 0x44, 18}, {"p", "pP", 0x4D, 19},
    {"q", "qQ", 0x15, 20}, {"r", "rR", 0x2D, 21}, {"s", "sS", 0x1B, 22}, {"t", "tT", 0x2C, 23},
    {"u", "uU", 0x3C, 24}, {"v", "vV", 0x2A, 25}, {"w", "wW", 0x1D, 26}, {"x", "xX", 0x22, 27},
    {"y", "yY", 0x35, 28}, {"z", "zZ", 0x1A, 29}, {"1", "1!", 0x16, 30}, {"2", "2@", 0x1E, 31},
    {"3", "3#", 0x26, 32}, {"4", "4$", 0x25, 33}, {"5", "5%", 0x2E, 34}, {"6", "6^", 0x36, 35},
    {"7", "7&", 0x3D, 36}, {"8", "8*", 0x3E, 37}, {"9", "9(", 0x46, 38}, {"0", "0)", 0x45, 39},
    {"enter", "\r", 0x5A, 40}, {"escape", "\033", 0x76, 41}, {"backspace", "\b", 0x66, 42},
    {"tab", "\t", 0x0D, 43}, {"space", " ", 0x29, 44}, {"minus", "-_", 0x4E, 45},
    {"equals", "=+", 0x55, 46}, {"leftbracket", "[{", 0x54, 47}, {"rightbracket", "]}", 0x5B, 48},
    {"backslash", "\\|", 0x5D, 49}, {"semicolon", ";:", 0x4C, 51}, {"apostrophe", "'\"", 0x52, 52},
    {"grave", "`~", 0x0E, 53}, {"comma", ",<", 0x41, 54}, {"period", ".>", 0x49, 55},
    {"slash", "/?", 0x4A, 56}, {"capslock", "", 0x58, 57}, {"f1", "", 0x05, 58},
    {"f2", "", 0x06, 59}, {"f3", "", 0x04, 60}, {"f4", "", 0x0C, 61}, {"f5", "", 0x03, 62},
    {"f6", "", 0x0B, 63}, {"f7", "", 0x83, 64}, {"f8", "", 0x0A, 65}, {"f9", "", 0x01, 66},
    {"f10", "", 0x09, 67}, {"f11", "", 0x78, 68}, {"f12", "", 0x07, 69},
    {"scrolllock", "", 0x7E, 71}, {"insert", "", 0xE070, 73}, {"home", "", 0xE06C, 74},
    {"pageup", "", 0xE07D, 75}, {"delete", "", 0xE071, 76}, {"end", "", 0xE069, 77},
    {"pagedown", "", 0xE07A, 78}, {"right", "", 0xE074, 79}, {"left", "", 0xE06B, 80},
    {"down", "", 0xE072, 81}, {"up", "", 0xE075, 82}, {"numlock", "", 0x77, 83},
    {"kp_divide", "", 0xE04A, 84}, {"kp_multiply", "", 0x7C, 85}, {"kp_minus", "", 0x7B, 86},
    {"kp_plus", "", 0x79, 87}, {"kp_enter", "", 0xE05A, 88}, {"kp_1", "", 0x69, 89},
    {"kp_2", "", 0x72, 90}, {"kp_3", "", 0x7A, 91}, {"kp_4", "", 0x6B, 92}, {"kp_5", "", 0x73, 93},
    {"kp_6", "", 0x74, 94}, {"kp_7", "", 0x6C, 95}, {"kp_8", "", 0x75, 96}, {"kp_9", "", 0x7D, 97},
    {"kp_0", "", 0x70, 98}, {"kp_period", "", 0x71, 99}, {"menu", "", 0xE02F, 101},
    {"ctrl", "", 0x14, 224}, {"shift", "", 0x12, 225}, {"alt", "", 0x11, 226},
    {"gui", "", 0xE01F, 227}, {"rightctrl", "", 0xE014, 228}, {"rightshift", "", 0x59, 229},
    {"rightalt", "", 0xE011, 230}, {"rightgui", "", 0xE027, 231},
};
// clang-format on

static const char *const other_names[][2] = {
    {"return", "enter"},    {"esc", "escape"},    {"del", "delete"}, {"control", "ctrl"},
    {"leftshift", "shift"}, {"leftctrl", "ctrl"}, {"leftalt", "alt"}};

const tv_keyboard_key *tv_key_named(const char *name) {
    for (size_t i = 0; i < TV_COUNT(other_names); i++)
        if (strcasecmp(name, other_names[i][0]) == 0)
            name = other_names[i][1];
    for (const tv_keyboard_key *key = keys; key < keys + TV_COUNT(keys); key++)
        if (strcasecmp(name, key->name) == 0 || (name[0] && !name[1] && name[0] == key->types[0]))
            return key;
    return NULL;
}

const tv_keyboard_key *tv_key_of_usage(unsigned usage) {
    for (const tv_keyboard_key *key = keys; key < keys + TV_COUNT(keys); key++)
        if (key->usage == usage)
            return key;
    return NULL;
}

const tv_keyboard_key *tv_key_typing(char character, bool *needs_shift) {
    for (const tv_keyboard_key *key = keys; character && key < keys + TV_COUNT(keys); key++) {
        const char *found = strchr(key->types, character == '\n' ? '\r' : character);
        if (found) {
            *needs_shift = found != key->types;
            return key;
        }
    }
    return NULL;
}

void tv_key_names(tv_list *names) {
    for (size_t i = 0; i < TV_COUNT(keys); i++)
        tv_list_add(names, "%s", keys[i].name);
}
