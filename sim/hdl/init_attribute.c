// SPDX-License-Identifier: MIT
#include "hdl/init_attribute.h"

#include "base/letters.h"
#include "hdl/outline.h"

#include <ctype.h>
#include <string.h>

static const char attribute[] = "ram_init_file";

typedef struct {
    const char *file, *array; // in the text
    tv_buffer bounds[2];
    unsigned depth, side, dimensions;
    bool in_attribute;
} declaration;

static bool is_word(const char *at, const char *word) {
    return tv_token_length(at) == strlen(word) && tv_starts_with(at, word);
}

static const char *file_after(const char *word) {
    const char *at = word + strlen(attribute);
    at += strspn(at, " \t\r\n=");
    return *at == '"' && tv_token_length(at) > 2 ? at : NULL;
}

static void forget(declaration *seen) {
    tv_buffer_free(&seen->bounds[0]);
    tv_buffer_free(&seen->bounds[1]);
    *seen = (declaration){0};
}

/* The array is the last name outside brackets, and its bounds are those that follow. */
static void take_token(declaration *seen, const char *at, size_t length) {
    if (*at == ']' && seen->depth)
        seen->depth--;
    if (seen->depth == 1 && *at == ':' && at[1] != ':' && at[-1] != ':')
        seen->side = 1;
    else if (seen->depth)
        tv_buffer_append(&seen->bounds[seen->side], isspace((unsigned char)*at) ? " " : at, length);
    else if (isalpha((unsigned char)*at) || *at == '_') {
        const declaration kept = *seen;
        forget(seen);
        seen->file = kept.file;
        seen->array = at;
    }
    if (*at == '[')
        seen->dimensions += !seen->depth++;
}

/* All on the declaration's line, so that messages keep their line numbers. */
static void write_loader(const declaration *seen, tv_buffer *out) {
    const int length = (int)tv_token_length(seen->array);
    if (seen->dimensions > 1) {
        tv_buffer_printf(out,
                         " if (1) begin : %.*s_ram_init_file tvram_require #(0, \"it is read only "
                         "for an array of one dimension\") rule (); end",
                         length, seen->array);
        return;
    }
    const char *one = seen->side ? seen->bounds[1].data : "1";
    const char *other = seen->bounds[0].data;
    tv_buffer_printf(out, " initial begin : tvram_load_%.*s integer tvram_i;", length, seen->array);
    for (unsigned turn = 0; turn < 2; turn++)
        tv_buffer_printf(out,
                         " for (tvram_i = %s; tvram_i <= (%s); tvram_i = tvram_i + 1)"
                         " %.*s[tvram_i - %d] = 0;",
                         turn ? one : other, turn ? other : one, length, seen->array, !seen->side);
    tv_buffer_printf(out, " $readmemh(\"./%.*s, %.*s); end", (int)tv_token_length(seen->file) - 1,
                     seen->file + 1, length, seen->array);
}

/* Designs often carry a $readmem as well, for simulators, and perhaps only its file. */
static bool is_loaded(const char *text, const char *array) {
    const size_t length = tv_token_length(array);
    bool is_reading = false;
    for (const char *at = text; *at; at += tv_token_length(at)) {
        is_reading = (is_reading && *at != ';') || tv_starts_with(at, "$readmem");
        if (is_reading && tv_token_length(at) == length && strncmp(at, array, length) == 0)
            return true;
    }
    return false;
}

bool tv_init_attributes_expand(const char *text, tv_buffer *out) {
    if (!strstr(text, attribute))
        return false;
    declaration seen = {0};
    const char *copied = text;
    for (const char *at = text; *at; at += tv_token_length(at)) {
        const size_t length = tv_token_length(at);
        if (*at == '/' && length > 1) {
            const char *word = memmem(at, length, attribute, strlen(attribute));
            const char *start = at + 2 + strspn(at + 2, " \t");
            if (word && tv_starts_with(start, "synthesis"))
                seen.file = file_after(word);
        } else if (strncmp(at, "(*", 2) == 0 || strncmp(at, "*)", 2) == 0) {
            seen.in_attribute = *at == '(';
        } else if (seen.in_attribute) {
            seen.file = is_word(at, attribute) ? file_after(at) : seen.file;
        } else if (*at != ';') {
            take_token(&seen, at, length);
        } else {
            if (seen.file && seen.array && seen.dimensions && seen.bounds[0].size &&
                seen.bounds[seen.side].size && !is_loaded(text, seen.array)) {
                tv_buffer_append(out, copied, (size_t)(at + 1 - copied));
                copied = at + 1;
                write_loader(&seen, out);
            }
            forget(&seen);
        }
    }
    forget(&seen);
    if (copied != text)
        tv_buffer_printf(out, "%s", copied);
    return copied != text;
}
