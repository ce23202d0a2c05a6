// SPDX-License-Identifier: MIT
// There is no list of such sequences to fall out of date. Each is put on trial: it is skipped if it
// makes no difference to the adapted reference, and matters if it makes one to the verbatim one.
#include "terminal/skipped.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "terminal/parts.h"
#include "terminal/reference.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST = 63, MOST_TRIALS = 1024, MOST_NAMED = 24 };

/* A sequence may act at once, or on what comes later. So each of these follows it in turn. */
static const char *const sequels[] = {
    "",
    "#aq\tb\016#q\017\033N#q\033O#q\033n#q\033o#q\017\ne\0338f\033[2;3Hg\033[99Ch\033[99Bij\n\n",
    "\033[12H\tk\tl\tm\033[2H\033[?2K\033[9;30s\033[15;25Hnopqrstuvwxyz\033[L",
};

typedef struct {
    tv_terminal_screen screens[TV_COUNT(sequels)];
} outcome;

typedef struct {
    char text[LONGEST + 1]; // all that follows ESC
    enum { HARMLESS, MISSED, OBEYED } finding;
    uint64_t count;
} sequence;

struct tv_skipped {
    tv_splitter splitter;
    tv_grammar grammar;
    outcome without[2];         // adapted, and verbatim
    bool obeyed[UINT8_MAX + 1]; // the final letters of CSI sequences that hold only numbers
    sequence tried[MOST_TRIALS];
    size_t count;
    uint64_t untried;
};

tv_skipped *tv_skipped_create(void) {
    return tv_alloc(1, sizeof(tv_skipped));
}

void tv_skipped_free(tv_skipped *skipped) {
    if (skipped)
        tv_buffer_free(&skipped->grammar.sequence);
    free(skipped);
}

/* On a screen with text in each row, a region, a saved cursor and a colour: once off a tab stop,
 * and once on one. */
static void play(const char *text, bool verbatim, outcome *outcome) {
    tv_reference *reference = tv_reference_create(verbatim);
    tv_buffer bytes = {0};
    for (unsigned row = 1; row <= TV_TERMINAL_ROWS; row++)
        tv_buffer_printf(&bytes, "\033[%uH%u\033[10GABCDEF\033[79GYZ", row, row);
    tv_buffer_printf(&bytes, "\033[4;27r\033[20;50H\0337\033[33;44m");
    for (unsigned column = 11; column <= 16; column += 5)
        tv_buffer_printf(&bytes, "\033[%u;%uHG%s%s", column, column, *text ? "\033" : "", text);
    memset(outcome, 0, sizeof *outcome);
    for (size_t i = 0; i < TV_COUNT(sequels); i++) {
        tv_buffer_printf(&bytes, "%s", sequels[i]);
        tv_reference_write(reference, bytes.data, bytes.size, NULL);
        tv_reference_screen(reference, &outcome->screens[i]);
        bytes.size = 0;
    }
    tv_buffer_free(&bytes);
    tv_reference_free(reference);
}

static bool is_same(const tv_terminal_screen *one, const tv_terminal_screen *other) {
    return memcmp(one->cells, other->cells, sizeof one->cells) == 0 &&
           one->cursor_column == other->cursor_column && one->cursor_row == other->cursor_row &&
           one->cursor_shows == other->cursor_shows;
}

static bool makes_a_difference(const tv_skipped *skipped, const char *text, bool verbatim) {
    outcome with;
    play(text, verbatim, &with);
    for (size_t i = 0; i < TV_COUNT(sequels); i++)
        if (!is_same(&with.screens[i], &skipped->without[verbatim].screens[i]))
            return true;
    return false;
}

/* NULL if there is no room for another. */
static sequence *find_or_try(tv_skipped *skipped, const char *text) {
    for (size_t i = 0; i < skipped->count; i++)
        if (strcmp(skipped->tried[i].text, text) == 0)
            return &skipped->tried[i];
    if (skipped->count == MOST_TRIALS)
        return NULL;
    if (skipped->count == 0) {
        play("", false, &skipped->without[false]);
        play("", true, &skipped->without[true]);
    }
    sequence *added = &skipped->tried[skipped->count++];
    snprintf(added->text, sizeof added->text, "%s", text);
    added->finding = makes_a_difference(skipped, text, false)  ? OBEYED
                     : makes_a_difference(skipped, text, true) ? MISSED
                                                               : HARMLESS;
    return added;
}

/* Returns whether the terminal obeys it. */
static bool count(tv_skipped *skipped, const char *text) {
    sequence *known = find_or_try(skipped, text);
    ++*(known ? &known->count : &skipped->untried);
    return known && known->finding == OBEYED;
}

/* The terminal may have some of a list's modes, and lack others. */
static void count_modes(tv_skipped *skipped, const char *list, bool is_private, char final) {
    for (; *list != final; list += *list != final) {
        char text[LONGEST + 1];
        const int length = (int)strspn(list, "0123456789");
        snprintf(text, sizeof text, "[%s%.*s%c", is_private ? "?" : "", TV_MIN(length, 16), list,
                 final);
        count(skipped, text);
        list += length;
    }
}

static void take_sequence(tv_skipped *skipped, const char *text, size_t size) {
    const char final = text[size - 1];
    const bool is_private = text[1] == '?';
    const char *list = text + 1 + is_private;
    const bool has_only_numbers = text[0] == '[' && list[strspn(list, "0123456789:;")] == final;
    if (has_only_numbers && (final == 'h' || final == 'l')) {
        count_modes(skipped, list, is_private, final);
    } else if (size <= LONGEST && has_only_numbers && !is_private) {
        // Places and colours are too many to try each.
        bool *obeyed = &skipped->obeyed[(uint8_t) final];
        *obeyed = *obeyed || count(skipped, text);
    } else if (size <= LONGEST) {
        count(skipped, text);
    }
}

static void on_character(void *context, const char *bytes, size_t size) {
    tv_skipped *skipped = context;
    const uint32_t character = size == 1 ? (uint8_t)bytes[0] : TV_REPLACEMENT_CHARACTER;
    if (tv_grammar_take(&skipped->grammar, character) == TV_ITEM_SEQUENCE)
        take_sequence(skipped, skipped->grammar.sequence.data, skipped->grammar.sequence.size);
}

void tv_skipped_scan(tv_skipped *skipped, const void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++)
        tv_splitter_take(&skipped->splitter, ((const uint8_t *)bytes)[i], on_character, skipped);
}

/* As the manuals do: CSI ? 69 h. */
static void spell(const char *text, tv_buffer *name) {
    const bool is_csi = text[0] == '[';
    tv_buffer_printf(name, "%s", is_csi ? "CSI" : "ESC");
    for (const char *at = text + is_csi; *at; at++) {
        const bool continues = at > text && isdigit((uint8_t)at[0]) && isdigit((uint8_t)at[-1]);
        if (*at == ' ')
            tv_buffer_printf(name, " SP");
        else
            tv_buffer_printf(name, "%s%c", continues ? "" : " ", *at);
    }
}

void tv_skipped_warn(const tv_skipped *skipped, tv_warnings *warnings) {
    size_t missed = 0;
    for (const sequence *each = skipped->tried; each < skipped->tried + skipped->count; each++) {
        if (each->finding != MISSED || ++missed > MOST_NAMED)
            continue;
        tv_buffer name = {0};
        spell(each->text, &name);
        tv_warn(warnings,
                "the terminal skipped %s (%" PRIu64 " time%s), which libvterm acts on, so the "
                "screen may be wrong",
                name.data, each->count, tv_plural((int64_t)each->count));
        tv_buffer_free(&name);
    }
    if (missed > MOST_NAMED)
        tv_warn(warnings, "the terminal skipped %zu more that libvterm acts on",
                missed - MOST_NAMED);
    if (skipped->untried > 0)
        tv_warn(warnings,
                "only the first %d different sequences were tried on libvterm, so the terminal may "
                "have skipped others",
                MOST_TRIALS);
}
