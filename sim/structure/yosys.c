// SPDX-License-Identifier: MIT
#include "structure/yosys.h"

#include "base/file.h"
#include "base/letters.h"
#include "base/path.h"
#include "base/process.h"
#include "dut/remarks.h"

#include <stdlib.h>
#include <string.h>

#define TIME_LIMIT "300"

/* Instances lose their place, which flattening would mix with that of each cell inside. */
static const char flattening[] =
    "hierarchy -top tvram_wrapper; delete tvram_wrapper; hierarchy -auto-top; "
    "setattr -unset src t:* t:$* %d t:$paramod* %u; setattr -unset keep_hierarchy; "
    "setattr -mod -unset keep_hierarchy; proc -noopt; flatten; tribuf; opt_clean; memory_collect";

/* Constants go, and registers gain their enables and resets. */
static const char tidying[] = "opt_expr; opt_clean; opt_dff; opt_expr; opt_clean";
static const char writing[] = "write_blif -icells -conn -attr -impltf";

/* Any other word after a backtick is a macro that is not defined, which must stay an error. */
static bool is_directive(const char *text) {
    char *word = tv_format("%.*s", (int)strcspn(text, " \t\r/"), text);
    const bool is_one =
        tv_name_fits(word, "`timescale `default_* `resetall `*celldefine `pragma "
                           "`*_keywords `*unconnected_drive `*protect* `delay_mode_* "
                           "`*able_portfaults `*suppress_faults `undefineall `verilog");
    free(word);
    return is_one;
}

void tv_take_directives(char *text, tv_buffer *source, tv_list *places) {
    const char *file = "";
    unsigned long number = 1;
    while (text) {
        char *line = strsep(&text, "\n");
        char *start = line + strspn(line, " \t");
        tv_list_add(places, "%s:%lu", file, number++);
        if (tv_starts_with(start, "`line ")) {
            number = strtoul(start + strlen("`line "), &start, 10);
            strsep(&start, "\"");
            file = start ? strsep(&start, "\"") : "";
        } else if (*start != '`' || !is_directive(start)) {
            tv_buffer_printf(source, "%s", line);
        }
        tv_buffer_printf(source, "\n");
    }
}

/* A wrapper names the top and its parameters, so that no text of the user's is in a command. */
static void wrap(const tv_design *design, tv_buffer *source) {
    tv_buffer_printf(source, "module tvram_wrapper; \\%s ", design->top);
    for (size_t i = 0; i < design->parameters.count; i++) {
        const char *setting = design->parameters.items[i];
        const size_t length = strcspn(setting, "=");
        tv_buffer_printf(source, "%s.%.*s(%s)", i ? ", " : "#(", (int)length, setting,
                         setting[length] ? setting + length + 1 : "");
    }
    tv_buffer_printf(source, "%s top (); endmodule\n", design->parameters.count ? ")" : "");
}

static bool write_source(const tv_design *design, tv_scratch *scratch, const char *path,
                         tv_list *places, tv_error *error) {
    tv_buffer text = {0};
    tv_buffer source = {0};
    bool written = tv_preprocess(design, scratch, &text, error);
    if (written) {
        tv_take_directives(text.data, &source, places);
        tv_drop_simulation(source.data);
        wrap(design, &source);
        written = tv_file_write(path, source.data, source.size, error);
    }
    tv_buffer_free(&source);
    tv_buffer_free(&text);
    return written;
}

static void quote_error(const char *output, const char *path, const tv_flat_design *flat,
                        tv_error *error) {
    const char *words = output ? strstr(output, "ERROR: ") : NULL;
    if (!words) {
        tv_fail(error, "Yosys crashed, or took over " TIME_LIMIT " s");
        return;
    }
    const char *line = words;
    while (line > output && line[-1] != '\n')
        line--;
    const bool has_place = tv_starts_with(line, path);
    const char *place =
        tv_flat_place(flat, has_place ? strtoul(line + strlen(path) + 1, NULL, 10) : 0);
    words += strlen("ERROR: ");
    tv_fail(error, "Yosys cannot read it: %s%s%.*s", place, *place ? ": " : "",
            (int)strcspn(words, "\n"), words);
    tv_fail_because(error, TV_ERROR_SYNTAX, NULL);
}

static bool run(const tv_scratch *scratch, const char *path, const char *language,
                const tv_flat_design *flat, tv_error *error) {
    char *script =
        tv_format("read_verilog %s -defer %s; %s; %s %s/raw.blif; %s; %s %s/tidy.blif", language,
                  path, flattening, writing, scratch->folder, tidying, writing, scratch->folder);
    char *const arguments[] = {"timeout", "--foreground", TIME_LIMIT, "yosys",
                               "-q",      "-p",           script,     NULL};
    tv_buffer output = {0};
    const bool ran = tv_process_run(arguments, &output, error);
    if (!ran && output.data)
        quote_error(output.data, path, flat, error);
    tv_buffer_free(&output);
    free(script);
    return ran;
}

bool tv_yosys_flatten(const tv_design *design, tv_flat_design *flat, tv_error *error) {
    char *program = tv_program_find("yosys", error);
    const bool is_installed = program != NULL;
    free(program);
    tv_scratch scratch;
    if (!is_installed || !tv_scratch_open(&scratch, error))
        return false;
    char *path = tv_format("%s/design.v", scratch.folder);
    // Older Verilog may use SystemVerilog's keywords as names.
    const bool flattened =
        write_source(design, &scratch, path, &flat->places, error) &&
        (run(&scratch, path, "-sv", flat, error) ||
         (error->cause == TV_ERROR_SYNTAX && run(&scratch, path, "", flat, &(tv_error){0}))) &&
        tv_scratch_read(&scratch, "raw.blif", &flat->raw, error) &&
        tv_scratch_read(&scratch, "tidy.blif", &flat->tidy, error);
    free(path);
    tv_scratch_close(&scratch);
    return flattened;
}

const char *tv_flat_place(const tv_flat_design *flat, unsigned long line) {
    return line >= 1 && line <= flat->places.count ? flat->places.items[line - 1] : "";
}

void tv_flat_design_free(tv_flat_design *flat) {
    tv_buffer_free(&flat->raw);
    tv_buffer_free(&flat->tidy);
    tv_list_free(&flat->places);
}
