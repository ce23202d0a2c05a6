// SPDX-License-Identifier: MIT
#include "script/key_names.h"

#include "base/memory.h"
#include "check/names.h"

#include <string.h>

/* Each list of words has a space on either side of each. */
static const char button_words[] = " btn btns button buttons but key keys pb push joy joystick ";

static const struct {
    const char *words;
    const char *letter; // that stands for it, after one of the button words
    tv_use use;
} purposes[] = {
    {" up ", " u ", {TV_USE_BUTTON, {"up", "w", "i"}, "pad_up"}},
    {" down dn dwn ", " d ", {TV_USE_BUTTON, {"down", "s", "k"}, "pad_down"}},
    {" left lft ", " l ", {TV_USE_BUTTON, {"left", "a", "j"}, "pad_left"}},
    {" right rgt ", " r ", {TV_USE_BUTTON, {"right", "d", "l"}, "pad_right"}},
    {" fire shoot jump flap action serve launch space drop hit center centre mid middle ",
     " c ",
     {TV_USE_BUTTON, {"space", "f", "h"}, "pad_a"}},
    {" start enter ok play restart ", "", {TV_USE_BUTTON, {"enter", "e", "o"}, "pad_start"}},
    {" select pause ", "", {TV_USE_BUTTON, {"tab", "t", "u"}, "pad_select"}},
    {" rotate ", " a ", {TV_USE_BUTTON, {"z", "c", "m"}, "pad_a"}},
    {"", " b ", {TV_USE_BUTTON, {"x", "v", "b"}, "pad_b"}},
};

static bool is_among(const char *word, const char *words) {
    const size_t length = strlen(word);
    for (const char *at = words; length && (at = strstr(at, word)); at++)
        if (at[-1] == ' ' && at[length] == ' ')
            return true;
    return false;
}

static bool has_any(const tv_list *name, const char *words) {
    for (size_t i = 0; i < name->count; i++)
        if (is_among(name->items[i], words))
            return true;
    return false;
}

/* Parts BTNU and keyleft, which have no mark between their words. */
static void list_words(const char *name, tv_list *words) {
    static const char *const fronts[] = {"button", "btn", "key"};
    tv_name_words(name, words);
    for (size_t i = 0, count = words->count; i < count; i++)
        for (size_t j = 0; j < TV_COUNT(fronts); j++) {
            const size_t length = strlen(fronts[j]);
            const char *word = words->items[i];
            if (strncmp(word, fronts[j], length) == 0 && word[length]) {
                tv_list_add(words, "%s", word + length);
                tv_list_add(words, "%s", fronts[j]);
            }
        }
}

static tv_use use_of_words(const tv_list *words) {
    const bool is_keyboard = has_any(words, " ps kb kbd keyb keyboard ");
    if (has_any(words, " mouse "))
        return (tv_use){.kind = TV_USE_NONE};
    if (is_keyboard ? has_any(words, " c ck clk clock ") : has_any(words, " kclk kbclk "))
        return (tv_use){.kind = TV_USE_PS2_CLOCK};
    if (is_keyboard ? has_any(words, " d dat data ") : has_any(words, " kdata kbdata "))
        return (tv_use){.kind = TV_USE_PS2_DATA};
    if (has_any(words, " rx rxd uart uartrx serial ") &&
        !has_any(words, " clk clock valid ready done en start cts rts dtr rst reset eth midi "))
        return (tv_use){.kind = TV_USE_UART};

    // The last word decides, as left_up is the left player's.
    const bool is_button = has_any(words, button_words);
    for (size_t i = words->count; i-- > 0;)
        for (size_t j = 0; j < TV_COUNT(purposes); j++)
            if (is_among(words->items[i], purposes[j].words))
                return purposes[j].use;
    for (size_t i = 0; is_button && i < words->count; i++)
        for (size_t j = 0; j < TV_COUNT(purposes); j++)
            if (is_among(words->items[i], purposes[j].letter))
                return purposes[j].use;
    if (is_button || has_any(words, " ui "))
        return (tv_use){.kind = TV_USE_BUTTON};
    return (tv_use){.kind = has_any(words, " sw sws switch switches dip ") ? TV_USE_SWITCH
                                                                           : TV_USE_NONE};
}

tv_use tv_name_use(const char *name) {
    tv_list words = {0};
    list_words(name, &words);
    const tv_use use = use_of_words(&words);
    tv_list_free(&words);
    return use;
}
