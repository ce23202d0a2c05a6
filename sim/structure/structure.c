// SPDX-License-Identifier: MIT
#include "structure/structure.h"

#include "base/file.h"
#include "base/hash.h"
#include "base/memory.h"
#include "base/process.h"
#include "structure/rules.h"
#include "structure/synthesis.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { MOST_SHOWN = 6 }; // a result has room for few, and other kinds need some

typedef struct {
    tv_list flaws;
    tv_warnings notes;
} checker;

/* The findings depend on our rules and on Yosys, of which the library's name knows nothing. */
static char *record_path(const char *library) {
    tv_hash key = TV_HASH_START;
    tv_hash_text(&key, TV_RULES_VERSION);
    char *yosys = tv_program_find("yosys", &(tv_error){0});
    struct stat status;
    if (yosys && stat(yosys, &status) == 0)
        tv_hash_bytes(&key, &status.st_mtime, sizeof status.st_mtime);
    free(yosys);
    return tv_format("%s.structure-%016" PRIx64, library, key);
}

static bool review(const tv_design *design, const char *library, tv_list *flaws, tv_error *error) {
    tv_design read = {0};
    tv_flat_design flat = {0};
    bool flattened = tv_synthesis_design(design, library, &read, error);
    tv_list_add(&read.flags, "-DTVRAM_STRUCTURE");
    tv_list_add(&read.flags, "-UTV_RANDOM_SYNC_DELAY"); // our synchroniser's model of chance
    flattened = flattened && tv_yosys_flatten(&read, &flat, error);
    if (flattened) {
        tv_netlist raw = {0};
        tv_netlist tidy = {0};
        tv_netlist_read(flat.raw.data, &raw);
        tv_netlist_read(flat.tidy.data, &tidy);
        tv_review_netlist(&(tv_review){&tidy, &raw, &flat, &design->probe, flaws});
        tv_netlist_free(&tidy);
        tv_netlist_free(&raw);
    }
    tv_flat_design_free(&flat);
    tv_design_free(&read);
    return flattened;
}

/* Keeps the first line with each key. */
static void drop_repeats(tv_list *lines) {
    tv_index seen = {0};
    tv_list kept = {0};
    for (size_t i = 0; i < lines->count; i++) {
        char *key = tv_format("%.*s", (int)strcspn(lines->items[i], "\t"), lines->items[i]);
        if (tv_index_add(&seen, key, NULL))
            tv_list_add(&kept, "%s", lines->items[i]);
        free(key);
    }
    tv_index_free(&seen);
    tv_list_free(lines);
    *lines = kept;
}

static void keep(const char *record, const tv_list *lines) {
    tv_buffer text = {0};
    tv_buffer_append(&text, "", 0);
    for (size_t i = 0; i < lines->count; i++)
        tv_buffer_printf(&text, "%s\n", lines->items[i]);
    tv_file_write(record, text.data, text.size, &(tv_error){0}); // it only saves work
    tv_buffer_free(&text);
}

/* A line with no key says why Yosys could not look. The synthesiser's reading may have files of its
 * own, so the record goes with that build if there is one. */
static void ask_yosys(const tv_design *design, const char *library, checker *self) {
    char *synthesised =
        tv_synthesis_may_differ(library) ? tv_synthesis_build(design, library, NULL) : NULL;
    char *record = record_path(synthesised ? synthesised : library);
    tv_list lines = {0};
    tv_error error = {0};
    if (!tv_read_lines(record, &lines, &error)) {
        const bool reviewed = review(design, library, &lines, &error);
        if (!reviewed)
            tv_list_add(&lines, "\t%.*s", (int)strcspn(error.message, "\n"), error.message);
        drop_repeats(&lines);
        if (reviewed || error.cause == TV_ERROR_SYNTAX)
            keep(record, &lines);
    }
    if (lines.count && lines.items[0][0] == '\t')
        tv_warn(&self->notes, "%s: its clocks and syncs were not checked for structure: %s",
                design->top, lines.items[0] + 1);
    else
        tv_list_extend(&self->flaws, &lines);
    tv_list_free(&lines);
    free(record);
    free(synthesised);
}

static void judge(void *context, tv_result *result) {
    const checker *self = context;
    const size_t count = self->flaws.count;
    for (size_t i = 0; i < TV_MIN(count, MOST_SHOWN); i++) {
        const char *tab = strchr(self->flaws.items[i], '\t');
        tv_fault *doubt = tv_fault_add(&result->doubts, TV_FAULT_STRUCTURE, 0, "%s",
                                       tv_path_shown(tab ? tab + 1 : self->flaws.items[i]));
        if (i + 1 == MOST_SHOWN && count > MOST_SHOWN)
            tv_append(doubt->message, sizeof doubt->message, " (and %zu more)", count - MOST_SHOWN);
    }
    const char *note = self->notes.lines;
    if (*note)
        tv_warn(&result->warnings, "%.*s", (int)strcspn(note, "\n"), note);
}

static void release(void *context) {
    tv_list_free(&((checker *)context)->flaws);
    free(context);
}

void tv_structure_plug_in(const tv_design *design, const char *library, tv_engine *engine) {
    checker *self = tv_alloc(1, sizeof *self);
    tv_remarks remarks = {0};
    tv_error error = {0};
    if (!tv_remarks_read(library, &remarks, &error))
        tv_warn(&self->notes, "%s: not checked for structure: %s", design->top, error.message);
    tv_list_extend(&self->flaws, &remarks.flaws);
    tv_remarks_free(&remarks);
    if (engine->policy.strict && !engine->trace.path)
        ask_yosys(design, library, self);
    drop_repeats(&self->flaws);
    tv_engine_add_checker(engine, (tv_checker){self, .judge = judge, .release = release});
}
