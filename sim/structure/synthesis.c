// SPDX-License-Identifier: MIT
#include "structure/synthesis.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "dut/line_directive.h"
#include "dut/remarks.h"
#include "hdl/copies.h"
#include "hdl/outline.h"
#include "project/files.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { SOURCE_LIMIT_MIB = 256 };

/* Such as "// synopsys translate_off". A comment that only speaks of one is none. */
static bool is_pragma(const char *token, const char *state) {
    static const char *const tools[] = {"synthesis", "synopsys", "pragma",   "xilinx",
                                        "altera",    "cadence",  "exemplar", "ambit"};
    static const char *const verbs[] = {"translate_", "synthesis_"};
    if (token[0] != '/' || (token[1] != '/' && token[1] != '*'))
        return false;
    const char *tool = token + 2 + strspn(token + 2, token[1] == '/' ? "/ \t" : " \t\r\n");
    for (size_t i = 0; i < TV_COUNT(tools); i++) {
        if (strncasecmp(tool, tools[i], strlen(tools[i])) != 0)
            continue;
        const char *verb = tool + strlen(tools[i]);
        verb += strspn(verb, " \t");
        for (size_t j = 0; j < TV_COUNT(verbs); j++)
            if (strncasecmp(verb, verbs[j], strlen(verbs[j])) == 0)
                return strncasecmp(verb + strlen(verbs[j]), state, strlen(state)) == 0;
    }
    return false;
}

void tv_drop_untranslated(char *text) {
    bool is_off = false;
    for (char *at = text; *at;) {
        const char *end = at + tv_token_length(at);
        const bool drops = is_off || is_pragma(at, "off");
        is_off = drops && !is_pragma(at, "on");
        for (; at < end; at++)
            if (drops && *at != '\n')
                *at = ' ';
    }
}

static tv_design copy_design(const tv_design *design) {
    tv_design copy = *design;
    copy.sources = copy.parameters = copy.flags = copy.data_files = copy.signals = (tv_list){0};
    copy.other_clocks = (tv_list){0};
    tv_list_extend(&copy.other_clocks, &design->other_clocks);
    tv_list_extend(&copy.signals, &design->signals);
    tv_list_extend(&copy.sources, &design->sources);
    tv_list_extend(&copy.parameters, &design->parameters);
    tv_list_extend(&copy.flags, &design->flags);
    return copy;
}

/* Where a file or folder lies in a copy of the whole tree. Release with free(). */
static char *mirrored(const char *mirror, const char *path) {
    char *full = realpath(path, NULL);
    char *copy = tv_format("%s%s", mirror, full ? full : path);
    free(full);
    return copy;
}

/* The text must go before macros are expanded, since it may define some. Returns the folder. */
static char *write_mirror(const tv_list *inputs, tv_error *error) {
    tv_copy *copies = tv_alloc(inputs->count + 1, sizeof *copies);
    bool read = true;
    for (size_t i = 0; read && i < inputs->count; i++) {
        const char *path = inputs->items[i];
        tv_buffer *text = &copies[i].contents;
        copies[i].name = mirrored(".", path);
        tv_line_directive(1, path, text);
        read = tv_file_read(path, SOURCE_LIMIT_MIB, text, error);
        tv_drop_untranslated(text->data);
    }
    char *mirror = read ? tv_copies_write(copies, inputs->count, error) : NULL;
    for (size_t i = 0; i < inputs->count; i++) {
        free(copies[i].name);
        tv_buffer_free(&copies[i].contents);
    }
    free(copies);
    return mirror;
}

/* The true folders come last, for a header that only a synthesiser includes. */
static void move_to_mirror(const char *mirror, tv_design *design) {
    tv_list folders = {0};
    tv_list flags = {0};
    for (size_t i = 0; i < design->flags.count; i++)
        if (strncmp(design->flags.items[i], "-I", 2) == 0)
            tv_list_add(&folders, "%s", design->flags.items[i] + 2);
    const size_t named = folders.count;
    for (size_t i = 0; i < design->sources.count; i++) {
        char *path = design->sources.items[i];
        tv_add_folder_of(path, &folders);
        design->sources.items[i] = mirrored(mirror, path);
        free(path);
    }
    for (size_t i = 0; i < folders.count; i++) {
        char *folder = mirrored(mirror, folders.items[i]);
        if (tv_file_exists(folder))
            tv_list_add(&flags, "-I%s", folder);
        free(folder);
    }
    tv_list_extend(&flags, &design->flags);
    for (size_t i = named; i < folders.count; i++)
        tv_list_add(&flags, "-I%s", folders.items[i]);
    tv_list_free(&design->flags);
    design->flags = flags;
    tv_list_free(&folders);
}

bool tv_synthesis_design(const tv_design *design, const char *library, tv_design *read,
                         tv_error *error) {
    *read = copy_design(design);
    tv_list_add(&read->flags, "-DSYNTHESIS");
    tv_remarks remarks = {0};
    bool made = tv_remarks_read(library, &remarks, error);
    if (made && remarks.mentions_pragma) {
        char *mirror = write_mirror(&remarks.inputs, error);
        made = mirror != NULL;
        if (made)
            move_to_mirror(mirror, read);
        free(mirror);
    }
    tv_remarks_free(&remarks);
    return made;
}

bool tv_synthesis_may_differ(const char *library) {
    tv_remarks remarks = {0};
    tv_remarks_read(library, &remarks, &(tv_error){0});
    tv_remarks_free(&remarks);
    return remarks.mentions_macro || remarks.mentions_pragma;
}

/* Only a missing module is remembered: other failures may be the machine's, and pass. */
static char *build(const tv_design *design, const char *library, tv_error *error) {
    char *record = tv_format("%s.lacks", library);
    char *cache = tv_cache_path();
    char *built = NULL;
    tv_list lacking = {0};
    tv_design read = {0};
    if (!tv_read_lines(record, &lacking, error) &&
        !(tv_synthesis_design(design, library, &read, error) &&
          tv_design_build(&read, cache, &built, error)) &&
        error->cause == TV_ERROR_NO_MODULE) {
        tv_list_add(&lacking, "%s", error->subject);
        tv_file_write(record, error->subject, strlen(error->subject), &(tv_error){0});
    }
    if (lacking.count)
        tv_fail(error, "it then needs module %s", lacking.items[0]);
    tv_design_free(&read);
    tv_list_free(&lacking);
    free(cache);
    free(record);
    return built;
}

static bool outline_design(const tv_design *design, tv_outline *outline) {
    tv_scratch scratch = {0};
    tv_buffer text = {0};
    tv_error error = {0};
    if (!tv_scratch_open(&scratch, &error))
        return false;
    const bool expanded = tv_preprocess(design, &scratch, &text, &error) && text.data;
    if (expanded)
        tv_outline_scan(text.data, outline);
    tv_buffer_free(&text);
    tv_scratch_close(&scratch);
    return expanded;
}

/* The names of the vendors' primitives among the files that a library was built from. */
static void list_primitives(const char *library, tv_list *names) {
    tv_remarks remarks = {0};
    tv_remarks_read(library, &remarks, &(tv_error){0});
    for (size_t i = 0; remarks.mentions_macro && i < remarks.inputs.count; i++) {
        const char *name = tv_path_name(remarks.inputs.items[i]);
        if (strstr(remarks.inputs.items[i], "rtl/primitives/") && strncmp(name, "tvram_", 6) != 0)
            tv_list_add(names, "%.*s", (int)strcspn(name, "."), name);
    }
    tv_remarks_free(&remarks);
}

/* Only some synthesisers define SYNTHESIS, so a primitive that it alone brings in may be meant for
 * another vendor's chip. Fails if there is one. `built` is the library of the synthesiser's
 * reading. */
static bool suits_any_tool(const tv_design *design, const char *library, const char *built,
                           tv_error *error) {
    tv_list primitives = {0};
    tv_design read = {0};
    tv_outline with = {0};
    tv_outline without = {0};
    list_primitives(built, &primitives);
    bool outlined = primitives.count && tv_synthesis_design(design, library, &read, error) &&
                    outline_design(&read, &with);
    if (outlined && !tv_list_has(&design->flags, "-DSYNTHESIS"))
        tv_list_add(&read.flags, "-USYNTHESIS");
    outlined = outlined && outline_design(&read, &without);
    bool suits = true;
    for (size_t i = 0; outlined && suits && i < primitives.count; i++) {
        const char *name = primitives.items[i];
        if (tv_list_has(&with.uses, name) && !tv_list_has(&without.uses, name))
            suits = tv_fail(error, "it then uses %s, and not every tool defines that macro", name);
    }
    tv_outline_free(&without);
    tv_outline_free(&with);
    tv_design_free(&read);
    tv_list_free(&primitives);
    return suits;
}

char *tv_synthesis_build(const tv_design *design, const char *library, tv_warnings *notes) {
    tv_error error = {0};
    char *built = build(design, library, &error);
    if (built && suits_any_tool(design, library, built, &error))
        return built;
    free(built);
    char *rest = error.message;
    const char *first = strsep(&rest, "\n");
    tv_warn(notes, "%s: not run " TV_AS_SYNTHESISED ": %s%s%s", design->top, first, rest ? " " : "",
            rest ? strsep(&rest, "\n") : "");
    return NULL;
}
