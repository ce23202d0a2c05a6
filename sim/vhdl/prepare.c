// SPDX-License-Identifier: MIT
// Writes the text that GHDL is given: one library, no comments, and every line in its place.
#include "vhdl/job.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

/* A vendor's package of components, which parts.c stands in for. */
static bool is_absent(const tv_vhdl_job *job, const char *package) {
    const char *spelling;
    return !tv_project_any_case_definer(job->project, package, &spelling);
}

/* Synplify takes `use NAME.all` for a package of work. One in the same file may be a local one. */
static void supply_library(const tv_vhdl_job *job, tv_vhdl_text *text, size_t name) {
    if (!tv_vhdl_is(text, name - 1, " use ") || !tv_vhdl_is(text, name + 1, " . ") ||
        !tv_vhdl_is(text, name + 3, " ; , ") || tv_vhdl_is(text, name, " ieee std work "))
        return;
    const char *spelling;
    const tv_source_file *file =
        tv_project_any_case_definer(job->project, text->items[name].word, &spelling);
    for (size_t i = 0; file && i < job->count; i++)
        if (job->sources[i].file == file && &job->sources[i].text != text)
            text->items[name].before = "work.";
}

static void merge_libraries(const tv_vhdl_job *job, tv_vhdl_text *text) {
    tv_index libraries = {0};
    bool in_clause = false;
    for (size_t i = 0; i < text->count; i++) {
        const char *word = tv_vhdl_word(text, i);
        in_clause = tv_vhdl_is(text, i - 1, " library ") || (in_clause && *word != ';');
        if (in_clause && !tv_vhdl_is(text, i, " , ieee std work ")) {
            tv_index_add(&libraries, word, NULL);
            tv_vhdl_replace(text, i, "work");
        }
        if (!tv_index_find(&libraries, word).count)
            supply_library(job, text, i);
        if (!tv_vhdl_is(text, i + 1, " . ") || tv_vhdl_is(text, i - 1, " . ") ||
            i + 2 >= text->count || !tv_index_find(&libraries, word).count)
            continue;
        tv_vhdl_replace(text, i, "work");
        if (tv_vhdl_is(text, i - 1, " use , ") && tv_vhdl_is(text, i + 3, " . ") &&
            tv_vhdl_is(text, i + 5, " ; , ") && is_absent(job, tv_vhdl_word(text, i + 2))) {
            tv_vhdl_replace(text, i + 2, "tvram_parts");
            tv_vhdl_replace(text, i + 4, "all");
        }
    }
    tv_index_free(&libraries);
}

/* Whether it is a string of bits, written in the same base as the token at `first`. */
static bool is_bits_like(const tv_vhdl_text *text, size_t index, size_t first) {
    const char *word = tv_vhdl_word(text, index);
    if (*word != *tv_vhdl_word(text, first) || text->items[first].instead)
        return false;
    return strncmp(word, "x\"", 2) == 0 || (*word == '"' && word[1] && !word[strspn(word, "\"01")]);
}

/* To GHDL, "01" & "10" in an aggregate of VHDL-2008 could be one element or a row of two. */
static void join_literals(tv_vhdl_text *text) {
    for (size_t first = 1; first < text->count; first++) {
        if (!tv_vhdl_is(text, first - 1, " ( , => ") || !is_bits_like(text, first, first))
            continue;
        size_t last = first;
        while (tv_vhdl_is(text, last + 1, " & ") && is_bits_like(text, last + 2, first))
            last += 2;
        if (last == first || !tv_vhdl_is(text, last + 1, " , ) ") ||
            (tv_vhdl_is(text, first - 1, " ( ") && tv_vhdl_is(text, last + 1, " ) ")))
            continue;
        tv_buffer joined = {0};
        for (size_t i = first; i <= last; i++) {
            const char *word = text->items[i].word;
            const char *digits = i == first ? word : strchr(word, '"');
            if (digits)
                tv_buffer_printf(&joined, "%s", digits + (i > first));
            if (digits && i < last)
                joined.data[--joined.size] = '\0';
            tv_vhdl_replace(text, i, "");
        }
        tv_vhdl_replace(text, first, joined.data);
        tv_buffer_free(&joined);
    }
}

static void use_our_operators(tv_vhdl_text *text) {
    for (size_t i = 0; i < text->count; i++)
        if (tv_vhdl_is(text, i, " ieee ") && tv_vhdl_is(text, i + 1, " . ") &&
            tv_vhdl_is(text, i + 2, " std_logic_unsigned std_logic_signed "))
            tv_vhdl_replace(text, i, "work");
        else if (tv_vhdl_is(text, i, " entity ") && tv_vhdl_is(text, i + 2, " is "))
            tv_vhdl_replace(text, i, "use work.tvram_integers.all; entity");
        else if (tv_vhdl_is(text, i, " package ") && tv_vhdl_is(text, i + 3, " is ") &&
                 tv_vhdl_is(text, i + 1, " body "))
            tv_vhdl_replace(text, i, "use work.tvram_integers.all; package");
}

static bool is_declared(const tv_vhdl_job *job, const char *name) {
    for (const tv_vhdl_source *source = job->sources; source < job->sources + job->count; source++)
        for (size_t i = 0; i < source->text.count; i++)
            if (strcmp(source->text.items[i].word, name) == 0 &&
                (tv_vhdl_is(&source->text, i - 1, " function procedure alias type subtype ") ||
                 tv_vhdl_is(&source->text, i + 1, " : , ")))
                return true;
    return false;
}

static void use_our_function(const tv_vhdl_job *job, tv_vhdl_text *text, const char *name) {
    const bool is_ours = !is_declared(job, name);
    for (size_t i = 0; is_ours && i < text->count; i++)
        if (strcmp(text->items[i].word, name) == 0 && tv_vhdl_is(text, i + 1, " ( ") &&
            !tv_vhdl_is(text, i - 1, " . ")) {
            free(text->items[i].instead);
            text->items[i].instead = tv_format("work.tvram_reals.%s", name);
        }
}

static void use_our_functions(const tv_vhdl_job *job, tv_vhdl_text *text) {
    static const char *const names[] = {"sqrt", "exp", "log", "log10", "trunc"};
    for (size_t i = 0; i < TV_COUNT(names); i++)
        use_our_function(job, text, names[i]);
}

static void note_generics(tv_vhdl_job *job, const tv_vhdl_text *text, size_t name) {
    const size_t open = name + 2 + tv_vhdl_is(text, name + 1, " is ");
    if (!tv_vhdl_is(text, open - 1, " generic ") || open >= text->count)
        return;
    for (size_t at = open + 1; at < text->items[open].close;) {
        const size_t colon = tv_vhdl_seek(text, at, " : ) ");
        const char *type = tv_vhdl_word(text, colon + 1 + tv_vhdl_is(text, colon + 1, " in "));
        for (; at < colon; at++)
            tv_vhdl_note_type(job, tv_vhdl_word(text, name), tv_vhdl_word(text, at), type);
        at = tv_vhdl_seek(text, colon, " ; ) ") + 1;
    }
}

/* Adds those of a package to `shared`, and the others to `own`. */
static void list_components(tv_vhdl_job *job, const tv_vhdl_text *text, tv_index *shared,
                            tv_index *own) {
    bool in_package = false;
    for (size_t i = 0; i < text->count; i++) {
        if (tv_vhdl_is(text, i, " package architecture "))
            in_package = tv_vhdl_is(text, i, " package ");
        if (tv_vhdl_is(text, i, " component ") && !tv_vhdl_is(text, i - 1, " : end ")) {
            tv_index_add(in_package ? shared : own, tv_vhdl_word(text, i + 1), NULL);
            note_generics(job, text, i + 1);
        }
    }
}

/* GHDL calls an instance's output LABEL_PORT, even if a signal has that name. */
static void keep_labels_apart(tv_vhdl_text *text) {
    tv_index prefixes = {0};
    tv_index renamed = {0};
    for (size_t i = 0; i < text->count; i++) {
        char *word = text->items[i].word;
        for (char *bar = word; tv_vhdl_is(text, i + 1, " : , ") && (bar = strchr(bar, '_'));) {
            *bar = '\0';
            tv_index_add(&prefixes, word, NULL);
            *bar++ = '_';
        }
    }
    for (size_t i = 0; i < text->count; i++)
        if (tv_vhdl_instance(text, i) && tv_index_find(&prefixes, text->items[i].word).count)
            tv_index_add(&renamed, text->items[i].word, NULL);
    for (size_t i = 0; i < text->count; i++) {
        tv_vhdl_token *token = &text->items[i];
        const bool is_label = tv_vhdl_instance(text, i) || tv_vhdl_is(text, i + 2, " label ") ||
                              (tv_vhdl_is(text, i - 1, " for ") && tv_vhdl_is(text, i + 1, " : "));
        if (is_label && !token->instead && tv_index_find(&renamed, token->word).count)
            token->instead = tv_format("%s_instance", token->word);
    }
    tv_index_free(&prefixes);
    tv_index_free(&renamed);
}

/* Without these names, VHDL has no way to say any mode but read_mode. */
static bool forbid_writing(tv_vhdl_source *source, tv_error *error) {
    tv_vhdl_text *text = &source->text;
    for (size_t i = 0; i < text->count; i++)
        if (tv_vhdl_is(text, i, " file_open_kind ") ||
            (tv_vhdl_is(text, i, " write_mode append_mode ") &&
             tv_vhdl_is(text, i - 1, " open , => ")) ||
            (tv_vhdl_is(text, i, " read_mode ") && tv_vhdl_is(text, i + 1, " ' ")) ||
            (tv_vhdl_is(text, i, " out ") && tv_vhdl_is(text, i - 1, " is ")))
            return tv_fail(error,
                           "%s:%u: may open a file for writing, which --contain forbids; put "
                           "that between translate_off and translate_on",
                           source->file->path, text->items[i].line);
        else if (tv_vhdl_is(text, i, " write_mode append_mode "))
            tv_vhdl_replace(text, i, "contained_mode"); // a signal of this name still works
    return true;
}

static void add_text(const tv_vhdl_text *text, tv_list *texts) {
    tv_buffer out = {0};
    unsigned line = 1;
    for (size_t i = 0; i < text->count; i++) {
        const tv_vhdl_token *token = &text->items[i];
        if (i && token[-1].at + token[-1].length != token->at)
            tv_buffer_append(&out, " ", 1);
        for (; line < token->line; line++)
            tv_buffer_append(&out, "\n", 1);
        tv_buffer_printf(&out, "%s", token->before ? token->before : "");
        const size_t start = out.size;
        tv_buffer_append(&out, token->instead ? token->instead : token->at,
                         token->instead ? strlen(token->instead) : (size_t)token->length);
        for (size_t j = start; j < out.size; j++) // UTF-8 has bytes that Latin-1 forbids
            if ((unsigned char)out.data[j] >= 0x7F && (unsigned char)out.data[j] < 0xA0)
                out.data[j] = '?';
        tv_buffer_printf(&out, "%s", token->after ? token->after : "");
    }
    tv_list_add(texts, "%s\n", out.data ? out.data : "");
    tv_buffer_free(&out);
}

static void declare_parts(tv_vhdl_job *job, tv_vhdl_text *text, const tv_index *shared,
                          const tv_index *own, tv_buffer *package) {
    for (size_t i = 0; i < text->count; i++) {
        const size_t name = tv_vhdl_instance(text, i);
        const char *unit = tv_vhdl_word(text, name);
        job->opens_files |= tv_vhdl_is(text, i, " file ");
        if (name && (tv_vhdl_is(text, name - 1, " . ") ||
                     (!tv_index_find(shared, unit).count && !tv_index_find(own, unit).count)))
            tv_vhdl_declare_part(job, text, i, package);
    }
}

bool tv_vhdl_prepare(tv_vhdl_job *job, tv_error *error) {
    for (size_t i = 0; job->contain && i < job->count; i++)
        if (!forbid_writing(&job->sources[i], error))
            return false;
    tv_list_free(&job->texts);
    tv_index shared = {0};
    tv_buffer package = {0};
    tv_buffer_printf(&package, "library ieee; use ieee.std_logic_1164.all;\n"
                               "package tvram_parts is\n");
    for (size_t pass = 0; pass < 2; pass++) // the first finds the packages' components
        for (size_t i = 0; i < job->count; i++) {
            tv_vhdl_text *text = &job->sources[i].text;
            tv_index own = {0};
            list_components(job, text, &shared, &own);
            if (pass) {
                merge_libraries(job, text);
                keep_labels_apart(text);
                join_literals(text);
                if (job->lacks_operator) {
                    use_our_operators(text);
                    use_our_functions(job, text);
                }
                declare_parts(job, text, &shared, &own, &package);
                add_text(text, &job->texts);
            }
            tv_index_free(&own);
        }
    tv_buffer_printf(&package, "end package;\n");
    if (job->lacks_operator)
        tv_vhdl_add_operators(&package);
    tv_list_add(&job->texts, "%s", package.data);
    tv_buffer_free(&package);
    tv_index_free(&shared);
    return true;
}
