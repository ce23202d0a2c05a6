// SPDX-License-Identifier: MIT
#include "dut/remarks.h"

#include "base/file.h"
#include "base/letters.h"
#include "base/memory.h"
#include "dut/line_directive.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { SOURCE_LIMIT_MIB = 256 };
enum {
    FLAW = 'F',
    INPUT = 'I',
    MACRO = 'M',
    PRAGMA = 'P'
}; // what each line of the file starts with

static const struct {
    const char *words, *remedy;
} wording[TV_FLAW_KINDS] = {
    [TV_FLAW_LATCH] = {"is a latch", "give it a value on every path through its block"},
    [TV_FLAW_TWO_DRIVERS] = {"has two drivers", "set it in one place"},
    [TV_FLAW_DECODED_SYNC] = {"is a sync decoded by logic", "it can glitch, so register it"},
    [TV_FLAW_MADE_CLOCK] = {"is a clock made by logic", "use a clock enable or a PLL"},
    [TV_FLAW_CROSSING] = {"crosses clocks",
                          "pass it from a register through a synchroniser, a handshake or a "
                          "dual-port memory"},
    [TV_FLAW_DECODED_RESET] = {"has an asynchronous reset decoded",
                               "it can glitch, so register it or reset on the clock"},
};

static const char *last_part(const char *signal) {
    const char *dot = strrchr(signal, '.');
    return dot ? dot + 1 : signal;
}

void tv_flaw_add(tv_list *flaws, tv_flaw flaw, const char *place, const char *signal,
                 const char *detail) {
    tv_buffer line = {0};
    tv_buffer_printf(&line, "%d %s %.*s\t", flaw, last_part(signal), (int)strcspn(place, ":"),
                     place);
    tv_buffer_printf(&line, "%s%s%s %s%s; %s", place, *place ? ": " : "", signal,
                     wording[flaw].words, detail, wording[flaw].remedy);
    tv_line_path_restore(&line);
    tv_list_add(flaws, "%s", line.data);
    tv_buffer_free(&line);
}

/* The end of the next use of a whole word, or NULL. */
static const char *after_word(const char *text, const char *word) {
    for (const char *at = strstr(text, word); at && *word; at = strstr(at + 1, word))
        if ((at == text || !tv_is_in_name(at[-1])) && !tv_is_in_name(at[strlen(word)]))
            return at + strlen(word);
    return NULL;
}

/* Verilator also warns when two clocks write a memory, or different bits of a vector. */
static bool is_driven_in_parts(const char *quoted, const char *name) {
    unsigned selections = 0;
    while ((quoted = after_word(quoted, name)))
        selections += quoted[strspn(quoted, " ")] == '[';
    return selections >= 2;
}

/* After its heading: "rtl/a.v:4:2: Latch inferred for signal 'x' ...", and lines that quote. */
static void add_warning(tv_flaw flaw, char *warning, tv_list *flaws) {
    char *words = strsep(&warning, "\n");
    char *end = strstr(words, ": ");
    if (!end)
        return;
    *end = '\0';
    char *column = strrchr(words, ':');
    char *rest = strchr(end + 1, '\'');
    if (!column || !rest++)
        return;
    *column = '\0';
    const bool is_of_clocks = strstr(end + 1, "different clocking") != NULL;
    const char *signal = strsep(&rest, "'");
    if (!is_of_clocks || !warning || !is_driven_in_parts(warning, last_part(signal)))
        tv_flaw_add(flaws, flaw, words, signal, "");
}

static void find_flaws(const char *output, tv_list *flaws) {
    static const char *const headings[] = {
        [TV_FLAW_LATCH] = "%Warning-LATCH: ", [TV_FLAW_TWO_DRIVERS] = "%Warning-MULTIDRIVEN: "};
    for (const char *at = output; *at;) {
        const char *next = strstr(at, "\n%");
        const size_t length = next ? (size_t)(next + 1 - at) : strlen(at);
        char *warning = tv_format("%.*s", (int)length, at);
        for (tv_flaw flaw = 0; flaw < TV_COUNT(headings); flaw++)
            if (strncmp(at, headings[flaw], strlen(headings[flaw])) == 0)
                add_warning(flaw, warning + strlen(headings[flaw]), flaws);
        free(warning);
        at += length;
    }
}

static bool note_input(const char *path, tv_buffer *draft, tv_error *error) {
    tv_buffer text = {0};
    const bool read = tv_file_read(path, SOURCE_LIMIT_MIB, &text, error);
    tv_buffer_printf(draft, "%c%s\n", INPUT, path);
    if (read && after_word(text.data, "SYNTHESIS"))
        tv_buffer_printf(draft, "%c\n", MACRO);
    if (read && (strcasestr(text.data, "translate_off") || strcasestr(text.data, "synthesis_off")))
        tv_buffer_printf(draft, "%c\n", PRAGMA);
    tv_buffer_free(&text);
    return read;
}

bool tv_remarks_draft(const tv_scratch *scratch, const char *output, const tv_list *inputs,
                      tv_error *error) {
    tv_buffer restored = {0};
    tv_buffer draft = {0};
    tv_list flaws = {0};
    tv_scratch_restore(scratch, output, &restored);
    find_flaws(restored.data, &flaws);
    tv_buffer_append(&draft, "", 0);
    for (size_t i = 0; i < flaws.count; i++)
        tv_buffer_printf(&draft, "%c%s\n", FLAW, flaws.items[i]);
    bool drafted = true;
    for (size_t i = 0; drafted && i < inputs->count; i++)
        drafted = note_input(inputs->items[i], &draft, error);
    char *path = tv_format("%s/remarks", scratch->folder);
    drafted = drafted && tv_file_write(path, draft.data, draft.size, error);
    free(path);
    tv_list_free(&flaws);
    tv_buffer_free(&draft);
    tv_buffer_free(&restored);
    return drafted;
}

bool tv_remarks_keep(const tv_scratch *scratch, const char *library, tv_error *error) {
    tv_buffer draft = {0};
    char *path = tv_format("%s.remarks", library);
    const bool kept = tv_scratch_read(scratch, "remarks", &draft, error) &&
                      tv_file_write(path, draft.data, draft.size, error);
    free(path);
    tv_buffer_free(&draft);
    return kept;
}

bool tv_remarks_read(const char *library, tv_remarks *remarks, tv_error *error) {
    tv_list lines = {0};
    char *path = tv_format("%s.remarks", library);
    const bool read = tv_read_lines(path, &lines, error);
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = lines.items[i];
        if (*line == FLAW || *line == INPUT)
            tv_list_add(*line == FLAW ? &remarks->flaws : &remarks->inputs, "%s", line + 1);
        remarks->mentions_macro |= *line == MACRO;
        remarks->mentions_pragma |= *line == PRAGMA;
    }
    free(path);
    tv_list_free(&lines);
    return read;
}

void tv_remarks_free(tv_remarks *remarks) {
    tv_list_free(&remarks->flaws);
    tv_list_free(&remarks->inputs);
}
