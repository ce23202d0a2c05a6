// SPDX-License-Identifier: MIT
// Rewords what vendors' tools take and GHDL 2.0 refuses, crashes on or gets wrong.
#include "vhdl/job.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

#define WIDE "1048576" // GHDL gives 20 bits to a number modulo this

static void enclose(tv_vhdl_text *text, size_t first, size_t last, const char *closing) {
    text->items[first].before = "(";
    text->items[last].after = closing;
}

static bool is_same(const tv_vhdl_text *text, size_t one, size_t other) {
    return strcmp(tv_vhdl_word(text, one), tv_vhdl_word(text, other)) == 0;
}

/* Adds every name that is declared as anything but a constant or a generic. */
static void list_variables(const tv_vhdl_text *text, tv_index *variables) {
    for (size_t i = 0; i < text->count; i++) {
        if (tv_vhdl_is(text, i, " generic ") && tv_vhdl_is(text, i + 1, " ( "))
            i = text->items[i + 1].close;
        else if (tv_vhdl_is(text, i, " constant ") && !tv_vhdl_is(text, i - 1, " ( ") &&
                 tv_vhdl_is(text, tv_vhdl_seek(text, i, " := ; ) "), " := "))
            i = tv_vhdl_seek(text, i, " := ");
        else if (tv_vhdl_is(text, i, " alias "))
            tv_index_add(variables, tv_vhdl_word(text, i + 1), NULL);
        else if (tv_vhdl_is(text, i + 1, " : "))
            for (size_t name = i;; name -= 2) {
                tv_index_add(variables, tv_vhdl_word(text, name), NULL);
                if (!tv_vhdl_is(text, name - 1, " , "))
                    break;
            }
    }
}

/* The last token, before `end`, of the number, name or bracket that starts at `at`. */
static size_t primary_end(const tv_vhdl_text *text, size_t at, size_t end) {
    at = at < end ? text->items[at].close : at;
    while (at + 1 < end && tv_vhdl_is(text, at + 1, " ( . ' "))
        at = tv_vhdl_is(text, at + 1, " ( ") ? text->items[at + 1].close : at + 2;
    return TV_MIN(at, end - 1);
}

/* GHDL crashes on a bare literal that is assigned to a variable slice. */
static void wrap_literal(tv_vhdl_text *text, size_t at) {
    const char *word = tv_vhdl_word(text, at);
    const bool is_bits =
        strncmp(word, "x\"", 2) == 0 || (*word == '"' && !word[strspn(word, "\"01")]);
    if (is_bits && tv_vhdl_is(text, at - 1, " <= := ") && tv_vhdl_is(text, at + 1, " ; ")) {
        text->items[at].before = " not (not ";
        text->items[at].after = ")";
    }
}

/* Counts the terms from `at` to before `end` that may vary, and widens them if asked. */
static size_t widen_terms(tv_vhdl_text *text, size_t at, size_t end, const tv_index *variables,
                          bool widens) {
    size_t count = 0;
    for (; at < end; at++) {
        const char first = *tv_vhdl_word(text, at);
        if (widens && tv_vhdl_is(text, at, " mod ")) { // its result is narrow again
            at = primary_end(text, at + 1, end);
            if (tv_vhdl_is(text, at + 1, " * ") && tv_vhdl_is(text, at + 2, " * "))
                at = primary_end(text, at + 3, end);
            text->items[at].after = " mod " WIDE " ";
            continue;
        }
        if (first < 'a' || first > 'z' || tv_vhdl_is(text, at, " mod rem abs "))
            continue;
        size_t last = at;
        bool has_attribute = false;
        while (last + 1 < end && tv_vhdl_is(text, last + 1, " ( . ' ")) {
            has_attribute |= tv_vhdl_is(text, last + 1, " ' ");
            last = tv_vhdl_is(text, last + 1, " ( ") ? text->items[last + 1].close : last + 2;
        }
        bool varies = false;
        for (size_t i = at; !has_attribute && last < end && i <= last; i++)
            varies |= tv_index_find(variables, tv_vhdl_word(text, i)).count &&
                      !tv_vhdl_is(text, i + 1, " ' ");
        if (varies && widens && !tv_vhdl_is(text, last + 1, " mod "))
            enclose(text, at, last, " mod " WIDE ")");
        count += varies;
        at = last;
    }
    return count;
}

/* GHDL works out where v(j + 5 downto j + 2) lies in only as many bits as j has. */
static void widen_slice(tv_vhdl_text *text, size_t open, const tv_index *variables) {
    const size_t close = text->items[open].close;
    const size_t middle = tv_vhdl_seek(text, open + 1, " downto to : , => range ) ");
    if (close < text->count && tv_vhdl_is(text, middle, " downto to ") &&
        tv_vhdl_seek(text, middle, " , => ) ") == close &&
        widen_terms(text, open + 1, middle, variables, false) &&
        widen_terms(text, middle + 1, close, variables, false)) {
        widen_terms(text, open + 1, middle, variables, true);
        widen_terms(text, middle + 1, close, variables, true);
        wrap_literal(text, close + 2);
    }
}

/* GHDL sees no edge in `enable and clk = '1' and clk'event` without brackets round the last two. */
static void bracket_edge(tv_vhdl_text *text, size_t clock) {
    if (tv_vhdl_is(text, clock + 2, " stable ") && tv_vhdl_is(text, clock - 1, " not ") &&
        !tv_vhdl_is(text, clock + 3, " ( ")) {
        tv_vhdl_replace(text, clock - 1, "");
        tv_vhdl_replace(text, clock + 2, "event");
    } else if (!tv_vhdl_is(text, clock + 2, " event ")) {
        return;
    }
    if (tv_vhdl_is(text, clock - 1, " . "))
        return;
    if (tv_vhdl_is(text, clock - 1, " ( ") && tv_vhdl_is(text, clock + 3, " ) ") &&
        tv_vhdl_is(text, clock + 4, " and ") && tv_vhdl_is(text, clock + 5, " ( ") &&
        is_same(text, clock, clock + 6) && text->items[clock + 5].close == clock + 9 &&
        clock + 9 < text->count)
        enclose(text, clock - 1, clock + 9, ")");
    else if (tv_vhdl_is(text, clock + 3, " and ") && is_same(text, clock, clock + 4) &&
             tv_vhdl_is(text, clock + 5, " = ") && tv_vhdl_is(text, clock + 6, " '0' '1' "))
        enclose(text, clock, clock + 6, ")");
    else if (tv_vhdl_is(text, clock - 1, " and ") && is_same(text, clock, clock - 4) &&
             tv_vhdl_is(text, clock - 3, " = ") && tv_vhdl_is(text, clock - 2, " '0' '1' "))
        enclose(text, clock - 4, clock + 2, ")");
}

/* `wait until clk = '1'` waits for an edge, but GHDL makes latches of it. */
static void spell_out_edge(tv_vhdl_text *text, size_t until) {
    const size_t brackets = tv_vhdl_is(text, until + 1, " ( ");
    const size_t clock = until + 1 + brackets;
    if (!tv_vhdl_is(text, clock + 1, " = ") || !tv_vhdl_is(text, clock + 2, " '0' '1' ") ||
        !tv_vhdl_is(text, clock + 3 + brackets, " ; "))
        return;
    tv_vhdl_token *token = &text->items[clock];
    token->instead = tv_format("%s'event and %s", token->word, token->word);
}

/* The choices of one `case` or `select`. */
typedef struct {
    size_t count, width, last_when;
    bool has_other_kind; // of choice than a string of bits
} choices;

static void read_choices(const tv_vhdl_text *text, size_t when, choices *choices) {
    size_t at = when;
    do {
        const char *word = tv_vhdl_word(text, at + 1);
        choices->width = *word == '"' || *word == '\'' ? strspn(word + 1, "01") : 0;
        choices->has_other_kind |= !choices->width || strlen(word) != choices->width + 2;
        choices->count++;
        at += 2;
    } while (tv_vhdl_is(text, at, " | "));
    choices->has_other_kind |= !tv_vhdl_is(text, at, " => , ; ");
    choices->last_when = when;
}

/* Choices that name every pattern of 0 and 1 lack only values that no FPGA has. */
static void complete(tv_vhdl_text *text, const choices *choices) {
    if (choices->has_other_kind || choices->width > 20 || !choices->count ||
        choices->count != (size_t)1 << choices->width)
        return;
    for (size_t i = choices->last_when + 1; !tv_vhdl_is(text, i, " => , ; "); i++)
        tv_vhdl_replace(text, i, i == choices->last_when + 1 ? " others" : "");
}

static void complete_choices(tv_vhdl_text *text) {
    choices *open = NULL;
    size_t depth = 0;
    size_t capacity = 0;
    bool in_select = false;
    for (size_t i = 0; i < text->count; i++) {
        const bool is_case = tv_vhdl_is(text, i, " case ");
        const bool ends =
            in_select ? tv_vhdl_is(text, i, " ; ") : is_case && tv_vhdl_is(text, i - 1, " end ");
        if (ends && depth) {
            complete(text, &open[--depth]);
            in_select = false;
        } else if (is_case || tv_vhdl_is(text, i, " select ")) {
            open = tv_grow(open, &capacity, depth + 1, sizeof *open);
            open[depth++] = (choices){0};
            in_select = !is_case;
        } else if (depth && tv_vhdl_is(text, i, " when ") &&
                   (in_select || tv_vhdl_is(text, i - 1, " is ; => "))) {
            read_choices(text, i, &open[depth - 1]);
        }
    }
    free(open);
}

/* If the type named at `name` is an array of one dimension, declared above: its element's type. */
static size_t element_type(const tv_vhdl_text *text, size_t name) {
    for (size_t i = name; i-- > 0;) {
        if (!tv_vhdl_is(text, i - 1, " type subtype ") || !is_same(text, i, name))
            continue;
        const size_t close = tv_vhdl_seek(text, i + 4, " , ) ");
        return tv_vhdl_is(text, i + 2, " array ") && tv_vhdl_is(text, close, " ) ") ? close + 2 : 0;
    }
    return 0;
}

/* Synplify takes `: rows := (others => 0)` for an array of arrays. */
static void nest_others(tv_vhdl_text *text, size_t others) {
    if (!tv_vhdl_is(text, others - 4, " : ") || !tv_vhdl_is(text, others - 2, " := ") ||
        !tv_vhdl_is(text, others + 3, " ) ") ||
        !strchr("0123456789'", *text->items[others + 2].word))
        return;
    const size_t row = element_type(text, others - 3);
    if (row && row < others && element_type(text, row)) {
        text->items[others + 2].before = "(others => ";
        text->items[others + 2].after = ")";
    }
}

void tv_vhdl_reword(tv_vhdl_job *job) {
    tv_index variables = {0};
    for (size_t i = 0; i < job->count; i++)
        list_variables(&job->sources[i].text, &variables);
    for (size_t i = 0; i < job->count; i++) {
        tv_vhdl_text *text = &job->sources[i].text;
        for (size_t at = 1; at < text->count; at++)
            if (tv_vhdl_is(text, at, " ( "))
                widen_slice(text, at, &variables);
            else if (tv_vhdl_is(text, at, " ' "))
                bracket_edge(text, at - 1);
            else if (tv_vhdl_is(text, at, " until "))
                spell_out_edge(text, at);
            else if (tv_vhdl_is(text, at, " others "))
                nest_others(text, at);
        complete_choices(text);
    }
    tv_index_free(&variables);
}
