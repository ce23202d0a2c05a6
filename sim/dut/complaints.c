// SPDX-License-Identifier: MIT
#include "dut/complaints.h"

#include "base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* The words of Verilator 5.006 and 5.052. The first match counts. A subject follows them, or else
 * is in quotes. */
static const struct {
    const char *words;
    tv_complaint_kind kind;
    bool subject_follows;
} kinds[] = {
    {"'" TV_LACKING, TV_SAID_MODULE_NEEDED, true},
    {"Cannot find include file: '", TV_SAID_NO_INCLUDE, true},
    {"Cannot find include file: ", TV_SAID_NO_INCLUDE, true},
    {"syntax error", TV_SAID_SYNTAX, false},
    {"keyword misused as an identifier", TV_SAID_SYNTAX, false},
    {"reserved word not implemented", TV_SAID_SYNTAX, false},
    {"Illegal base character", TV_SAID_SYNTAX, false},
    {"Default value on module input", TV_SAID_SYNTAX, false},
    {"Instance of module must be named", TV_SAID_SYNTAX, false},
    {"-NULLPORT:", TV_SAID_NULL_PORT, false},
    {"Pin not found: '__pinNumber", TV_SAID_BAD_PIN, false},
    {"Parameter pin not found: '__paramNumber", TV_SAID_BAD_PIN, false},
    {"-PINNOTFOUND:", TV_SAID_NO_PIN, false},
    {"Duplicate pin connection", TV_SAID_BAD_PIN, false},
    {"Mixing positional and", TV_SAID_BAD_PIN, false},
    {"-PROCASSWIRE:", TV_SAID_WIRE_IN_ALWAYS, false},
    {"-BLKANDNBLK:", TV_SAID_MIXED_ASSIGNMENTS, false},
    {"Duplicate declaration of signal", TV_SAID_DECLARED_TWICE, false},
    {" same name as ", TV_SAID_NAME_TAKEN, false},
    {"Duplicate declaration of instance", TV_SAID_NAME_TAKEN, false},
    {"Duplicate declaration of block", TV_SAID_NAME_TAKEN, false},
    {"Define or directive not defined", TV_SAID_NO_MACRO, false},
    {"Cannot find file containing module", TV_SAID_NO_MODULE, false},
    {"that refers to missing module", TV_SAID_NO_MODULE, false},
    {"-MODDUP:", TV_SAID_MODULE_TWICE, false},
    {"defparam with more than one dot", TV_SAID_DEEP_DEFPARAM, false},
    {"Unknown verilator ", TV_SAID_BAD_COMMENT, false},
    {"Too many digits for", TV_SAID_LONG_NUMBER, false},
    {"type does not have a bit range", TV_SAID_SCALAR_SELECT, false},
    {"-SELRANGE:", TV_SAID_OUT_OF_RANGE, false},
    {"-WIDTHCONCAT:", TV_SAID_UNSIZED, false},
    {"Unsupported tristate construct: ASSIGN", TV_SAID_STORED_Z, false},
    {"Unsupported LHS tristate construct: ARRAYSEL", TV_SAID_STORED_Z, false},
    {"to inout signal requires ", TV_SAID_PULLED_PORT, true},
    {"initial value is circular", TV_SAID_CIRCULAR_VALUE, false},
    {"Loop unrolling took too long", TV_SAID_LONG_LOOP, false},
    {"set '--unroll-limit'", TV_SAID_UNROLL_LIMIT, false},
    {"find definition of variable: '", TV_SAID_UNKNOWN_NAME, true},
    {"convert a CAST to constant", TV_SAID_CONSTANT_CAST, false},
    {"find definition of scope", TV_SAID_DOTTED_NAME, false},
    {"in dotted ", TV_SAID_DOTTED_NAME, false},
    {"dotted references", TV_SAID_DOTTED_NAME, false},
    {"-HIERPARAM:", TV_SAID_DOTTED_NAME, false},
};

/* Finds ":LINE:COLUMN: ", and returns where it starts; or NULL. */
static const char *read_place(const char *text, tv_complaint *complaint) {
    for (const char *at = strchr(text, ':'); at; at = strchr(at + 1, ':')) {
        char *end = NULL;
        if (!isdigit((unsigned char)at[1]))
            continue;
        complaint->line = (unsigned)strtoul(at + 1, &end, 10);
        if (*end == ':' && isdigit((unsigned char)end[1]))
            complaint->column = (unsigned)strtoul(end + 1, &end, 10);
        if (end[0] == ':' && end[1] == ' ')
            return at;
    }
    return NULL;
}

static bool read_line(const char *line, tv_complaint *complaint) {
    *complaint = (tv_complaint){.is_error = strncmp(line, "%Error", 6) == 0};
    const char *path = strstr(line, ": ");
    const char *place = path && *line == '%' ? read_place(path + 2, complaint) : NULL;
    if (!place)
        return false;
    const char *quote = strchr(place, '\'');
    const char *subject = quote ? quote + 1 : "";
    for (size_t i = 0; i < TV_COUNT(kinds) && !complaint->kind; i++) {
        const char *words = strstr(*kinds[i].words == '-' ? line : place, kinds[i].words);
        if (words)
            complaint->kind = kinds[i].kind;
        if (words && kinds[i].subject_follows)
            subject = words + strlen(kinds[i].words);
    }
    complaint->path = tv_format("%.*s", (int)(place - path - 2), path + 2);
    complaint->subject = tv_format("%.*s", (int)strcspn(subject, "'"), subject);
    return true;
}

void tv_complaints_parse(const char *output, tv_complaints *complaints) {
    tv_complaints_free(complaints);
    size_t most = 1;
    for (const char *at = output; (at = strstr(at, "\n%")); at++)
        most++;
    complaints->items = tv_alloc(most + 1, sizeof(tv_complaint));
    char *text = tv_format("%s", output);
    char *rest = text;
    for (const char *line = NULL; (line = strsep(&rest, "\n"));)
        complaints->count += read_line(line, &complaints->items[complaints->count]);
    free(text);
}

void tv_complaints_free(tv_complaints *complaints) {
    for (size_t i = 0; i < complaints->count; i++) {
        free(complaints->items[i].path);
        free(complaints->items[i].subject);
    }
    free(complaints->items);
    *complaints = (tv_complaints){0};
}
