// SPDX-License-Identifier: MIT
// Quartus's .qpf, which names a revision; that revision's .qsf; and an IP block's .qip.
#include "project/manifest.h"
#include "project/statements.h"

#include "base/file.h"

#include <string.h>

static void assign(const tv_list *words, tv_manifest *manifest) {
    const char *name = tv_word_after(words, "-name");
    const char *value = tv_word_after(words, name);
    if (strcmp(value, "file") == 0) // [file join $::quartus(qip_path) "pll.v"]
        value = tv_word_after(words, tv_word_after(words, "join"));
    if (!*value || *value == '<')
        return;
    if (tv_name_fits(name, "TOP_LEVEL_ENTITY"))
        tv_list_add(&manifest->tops, "%s", value + (*value == '|'));
    else if (tv_name_fits(name, "VERILOG_MACRO"))
        tv_list_add(&manifest->defines, "%.*s", (int)strcspn(value, "<"), value); // X=<None>
    else if (tv_name_fits(name, "SEARCH_PATH USER_LIBRARIES"))
        tv_list_add(&manifest->folders, "%s", value);
    else if (tv_name_fits(name, "VERILOG_FILE SYSTEMVERILOG_FILE VERILOG_INCLUDE_FILE VHDL_FILE "
                                "QIP_FILE SDC_FILE MIF_FILE HEX_FILE SOURCE_FILE"))
        tv_list_add(&manifest->files, "%s", value);
}

bool tv_read_qsf(const char *path, const char *text, tv_manifest *manifest, tv_error *error) {
    (void)path, (void)error;
    tv_list words = {0};
    while (tv_statement_next(&text, TV_SYNTAX_TCL, &words))
        if (strcmp(words.items[0], "set_global_assignment") == 0)
            assign(&words, manifest);
    tv_list_free(&words);
    return true;
}

/* The first revision is the current one. */
bool tv_read_qpf(const char *path, const char *text, tv_manifest *manifest, tv_error *error) {
    (void)error;
    tv_list words = {0};
    while (!manifest->files.count && tv_statement_next(&text, TV_SYNTAX_TCL, &words))
        if (strcmp(words.items[0], "PROJECT_REVISION") == 0)
            tv_list_add(&manifest->files, "%s.qsf", tv_word_after(&words, "="));
    tv_list_free(&words);
    const char *name = tv_path_name(path);
    if (!manifest->files.count)
        tv_list_add(&manifest->files, "%.*s.qsf", (int)strcspn(name, "."), name);
    return true;
}
