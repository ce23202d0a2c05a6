// SPDX-License-Identifier: MIT
// Mends for numbers.
#include "base/memory.h"
#include "mend/mends.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    char base;          // b, o, d or h
    tv_token *last;     // the token that holds the digits
    const char *digits; // within it
    size_t count;
} number;

/* Takes the apostrophe. */
static bool read_number(tv_token *at, number *read) {
    if (!tv_token_is(at, "'") || !at[1].length)
        return false;
    const char *base = at[1].at + (tolower((unsigned char)*at[1].at) == 's');
    if (!*base || !strchr("bodhBODH", *base))
        return false;
    const bool is_apart = base + 1 == at[1].at + at[1].length;
    *read = (number){(char)tolower((unsigned char)*base), at + 1 + is_apart,
                     .digits = is_apart ? at[2].at : base + 1};
    read->count = (size_t)(read->last->at + read->last->length - read->digits);
    return read->count > 0;
}

bool tv_mend_spaced_numbers(const tv_mending *job) {
    bool found = false;
    number read;
    for (tv_token *at = tv_draft_line(job->draft, job->said->line); at->line == job->said->line;
         at++)
        found |= read_number(at, &read) && at[1].at != at->at + 1 && !at->instead;
    for (tv_token *at = job->draft->first; found && at < job->draft->end; at++)
        if (read_number(at, &read) && at[1].at != at->at + 1) {
            char *joined = tv_format("'%.*s", (int)at[1].length, at[1].at);
            tv_draft_replace(job->draft, at, joined);
            tv_draft_replace(job->draft, at + 1, "");
            free(joined);
        }
    return found;
}

/* Appends its bits, the lowest first. False if a digit is none. */
static bool list_bits(const number *read, tv_buffer *bits) {
    static const char digits[] = "0123456789abcdef";
    const unsigned radix = read->base == 'b'   ? 2
                           : read->base == 'o' ? 8
                           : read->base == 'd' ? 10
                                               : 16;
    for (size_t i = 0; i < read->count; i++) {
        const char *digit = memchr(digits, tolower((unsigned char)read->digits[i]), radix);
        if (read->digits[i] == '_')
            continue;
        if (!digit)
            return false;
        unsigned carry = (unsigned)(digit - digits);
        for (size_t bit = 0; bit < bits->size || carry; bit++, carry /= 2) {
            if (bit == bits->size)
                tv_buffer_append(bits, "0", 1);
            carry += (bits->data[bit] == '1') * radix;
            bits->data[bit] = digits[carry % 2];
        }
    }
    return true;
}

/* Takes the apostrophe. Surplus digits that are 0, x or z trouble Verilator too. */
static bool cut_number(tv_draft *draft, tv_token *at) {
    enum { MOST_DIGITS = 4096 };
    number read;
    if (!isdigit((unsigned char)*at[-1].at) || !read_number(at, &read) || at[1].instead ||
        read.count > MOST_DIGITS)
        return false;
    const size_t width = strtoul(at[-1].at, NULL, 10);
    tv_buffer bits = {0};
    for (size_t i = read.count; read.base == 'b' && i-- > 0;)
        tv_buffer_append(&bits, read.digits + i, read.digits[i] != '_');
    const bool is_long =
        (read.base == 'b' || list_bits(&read, &bits)) && width && bits.size > width;
    if (is_long) {
        tv_buffer text = {0};
        tv_buffer_printf(&text, "%sb", tolower((unsigned char)*at[1].at) == 's' ? "s" : "");
        for (size_t bit = width; bit-- > 0;)
            tv_buffer_append(&text, bits.data + bit, 1);
        tv_draft_replace(draft, at + 1, text.data);
        tv_draft_remove(draft, at + 2, read.last + 1);
        tv_buffer_free(&text);
    }
    tv_buffer_free(&bits);
    return is_long;
}

static bool cut_numbers(const tv_mending *job) {
    bool found = false;
    if (tv_mender_is_first(job, "numbers", ""))
        for (tv_token *at = job->draft->first; at < job->draft->end; at++)
            found |= cut_number(job->draft, at);
    return found;
}

/* The number may be in another file's macro. */
bool tv_mend_long_numbers(const tv_mending *job) {
    bool found = cut_numbers(job);
    const tv_pointers *files = &job->mender->project->files.all;
    for (size_t i = 0; i < files->count; i++) {
        tv_source_file *file = files->items[i];
        if (file->visited && !file->is_ours && file->outline.has_macro)
            found |= cut_numbers(
                &(tv_mending){job->mender, job->said, file, tv_mender_draft(job->mender, file)});
    }
    return found;
}

/* Only the word of an array, which cannot drive a pin. */
bool tv_mend_stored_z(const tv_mending *job) {
    tv_token *at = tv_draft_line(job->draft, job->said->line);
    while (at->line == job->said->line && !(tv_token_is(at, "]") && tv_token_is(at + 1, "< =")))
        at++;
    const tv_token *end = at->line == job->said->line ? tv_token_seek(at + 1, ";") : at;
    bool found = false;
    for (number read; at < end; at++)
        found |= read_number(at, &read) && tv_draft_replace_z(job->draft, read.last, 'x');
    return found;
}

/* Verilator cannot fold a cast among reals. Passing an argument converts in the same way. */
bool tv_mend_casts(const tv_mending *job) {
    bool found = false;
    bool is_constant = false;
    for (tv_token *at = job->draft->first; at < job->draft->end; at++) {
        if (tv_token_is(at, "; parameter localparam"))
            is_constant = !tv_token_is(at, ";");
        if ((!is_constant && at->line != job->said->line) ||
            !tv_token_is(at, "int integer longint real") || !tv_token_is(at + 1, "'") ||
            !tv_token_is(at + 2, "(") || at->instead)
            continue;
        found = true;
        tv_draft_replace(job->draft, at + 1, "");
        if (tv_token_is(at, "real")) { // it cannot fold a function that returns one either
            tv_draft_replace(job->draft, at, "(1.0 * ");
            tv_draft_append(job->draft, tv_token_skip(at + 2) - 1, ")");
            continue;
        }
        char *type = tv_token_text(at, at + 1);
        char *name = tv_format("cast_%u_%u", at->line, at->column);
        char *function =
            tv_format(" function automatic %s %s(input %s value); return value; endfunction", type,
                      name, type);
        tv_draft_append(job->draft, tv_token_seek(tv_token_module(at), ";"), function);
        tv_draft_replace(job->draft, at, name);
        free(function);
        free(name);
        free(type);
    }
    return found;
}

/* Verilator wants the very width on a port that is tri0 or tri1, as those of Quartus's wizards are.
 */
bool tv_mend_bare_numbers(const tv_mending *job) {
    const tv_complaint *said = job->said;
    tv_token *at = tv_draft_line(job->draft, said->line);
    while (at < job->draft->end && at->line == said->line && at->column < said->column)
        at++;
    at += tv_token_is_name(at) && tv_token_is(at + 1, "(") ? 2 : 0;
    if (at >= job->draft->end || !tv_token_is(at + 1, ", )") || at->length > 9 ||
        strspn(at->at, "0123456789") != at->length)
        return false;
    const unsigned long width = strtoul(said->subject, NULL, 10);
    const unsigned long value = strtoul(at->at, NULL, 10);
    char *sized = tv_format("%lu'd%lu", width, width < 32 ? value & ((1UL << width) - 1) : value);
    tv_draft_replace(job->draft, at, sized);
    free(sized);
    return true;
}
