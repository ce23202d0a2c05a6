// SPDX-License-Identifier: MIT
// GHDL 2.0 crashes when a procedure assigns to an integer signal whose width is not its
// parameter's. Both become plain integers.
#include "vhdl/job.h"

#include <stdlib.h>

/* Replaces the subtype that starts at `at`, and returns the index after it. */
static size_t make_integer(tv_vhdl_text *text, size_t at) {
    const size_t end = tv_vhdl_seek(text, at, " := ; ) ");
    for (size_t i = at; i < end; i++) {
        tv_vhdl_replace(text, i, i == at ? "integer" : "");
        text->items[i].before = text->items[i].after = NULL;
    }
    return end;
}

static bool has(const tv_index *index, const char *procedure, const char *parameter) {
    char *key = tv_format("%s %s", procedure, parameter);
    const bool is_there = tv_index_find(index, key).count;
    free(key);
    return is_there;
}

static void add(tv_index *index, const char *procedure, const char *parameter) {
    char *key = tv_format("%s %s", procedure, parameter);
    tv_index_add(index, key, NULL);
    free(key);
}

/* Notes each under "PROCEDURE NAME" and "PROCEDURE POSITION". */
static void widen_parameters(tv_vhdl_text *text, size_t open, tv_index *driven) {
    const char *procedure = tv_vhdl_word(text, open - 1);
    for (size_t at = open + 1, position = 0; at < text->items[open].close;) {
        const size_t colon = tv_vhdl_seek(text, at, " : ) ");
        const bool is_driven = tv_vhdl_is(text, at, " signal ") &&
                               tv_vhdl_is(text, colon + 1, " out inout ") &&
                               tv_vhdl_is(text, colon + 2, " integer natural positive ");
        for (at += tv_vhdl_is(text, at, " signal variable constant file "); at < colon; at += 2) {
            char *number = tv_format("%zu", position++);
            if (is_driven) {
                add(driven, procedure, number);
                add(driven, procedure, tv_vhdl_word(text, at));
            }
            free(number);
        }
        if (is_driven)
            make_integer(text, colon + 2);
        at = tv_vhdl_seek(text, colon, " ; ) ") + 1;
    }
}

static void list_arguments(const tv_vhdl_text *text, size_t open, const tv_index *driven,
                           tv_index *signals) {
    for (size_t at = open + 1, position = 0; at < text->items[open].close; position++) {
        const bool is_named = tv_vhdl_is(text, at + 1, " => ");
        const size_t end = tv_vhdl_seek(text, at, " , ) ");
        char *formal =
            is_named ? tv_format("%s", tv_vhdl_word(text, at)) : tv_format("%zu", position);
        if (end == at + (is_named ? 3 : 1) && has(driven, tv_vhdl_word(text, open - 1), formal))
            tv_index_add(signals, tv_vhdl_word(text, end - 1), NULL);
        free(formal);
        at = end + 1;
    }
}

static void spell(const tv_vhdl_text *text, size_t at, size_t end, tv_buffer *out) {
    for (; at < end; at++)
        tv_buffer_printf(out, " %.*s", text->items[at].length, text->items[at].at);
}

/* Splits the declaration, so that the other signals in it keep their range. */
static void widen_signals(tv_vhdl_text *text, size_t first, const tv_index *signals) {
    const size_t colon = tv_vhdl_seek(text, first, " : ; ");
    const size_t value = tv_vhdl_seek(text, colon, " := ; ) ");
    const size_t end = tv_vhdl_seek(text, value, " ; ) ");
    bool has_any = false;
    for (size_t name = first; name < colon; name += 2)
        has_any |= tv_index_find(signals, tv_vhdl_word(text, name)).count > 0;
    if (!has_any || !tv_vhdl_is(text, colon, " : ") || !tv_vhdl_is(text, end, " ; ") ||
        tv_vhdl_is(text, colon + 1, " in out inout "))
        return;
    for (size_t name = first; name < colon; name += 2) {
        const bool is_widened = tv_index_find(signals, tv_vhdl_word(text, name)).count;
        if (name + 1 < colon) {
            tv_buffer rest = {0};
            tv_buffer_printf(&rest, "%s", is_widened ? " : integer" : "");
            spell(text, is_widened ? value : colon, end, &rest);
            tv_buffer_printf(&rest, "; signal ");
            free(text->items[name + 1].instead);
            text->items[name + 1].instead = rest.data;
        } else if (is_widened) {
            make_integer(text, colon + 1);
        }
    }
}

void tv_vhdl_widen_driven_signals(tv_vhdl_job *job) {
    tv_index driven = {0};
    for (tv_vhdl_source *source = job->sources; source < job->sources + job->count; source++)
        for (size_t i = 2; i < source->text.count; i++)
            if (tv_vhdl_is(&source->text, i - 2, " procedure ") &&
                tv_vhdl_is(&source->text, i, " ( "))
                widen_parameters(&source->text, i, &driven);
    for (tv_vhdl_source *source = job->sources; source < job->sources + job->count; source++) {
        tv_vhdl_text *text = &source->text;
        tv_index signals = {0};
        for (size_t i = 1; i < text->count; i++)
            if (tv_vhdl_is(text, i, " ( ") && tv_vhdl_is(text, text->items[i].close + 1, " ; "))
                list_arguments(text, i, &driven, &signals);
        for (size_t i = 0; i < text->count; i++)
            if (tv_vhdl_is(text, i, " signal "))
                widen_signals(text, i + 1, &signals);
        tv_index_free(&signals);
    }
    tv_index_free(&driven);
}
