// SPDX-License-Identifier: MIT
// Loads a bitstream with openFPGALoader.
#include "fpga/bitstream.h"

#include "base/file.h"
#include "base/process.h"

#include <stdlib.h>
#include <string.h>

#define LOADER "openFPGALoader"
enum { FIRST_WITH_TRUE_CRC = 12, LIMIT_MIB = 64 };

static bool check_file(const char *path, tv_error *error) {
    tv_buffer text = {0};
    const bool is_ours = tv_file_read(path, LIMIT_MIB, &text, error) &&
                         tv_bitstream_is_ours(path, text.size ? text.data : "", error);
    tv_buffer_free(&text);
    return is_ours;
}

/* It prints such as "openFPGALoader v0.10.0". */
static void check_version(tv_warnings *warnings) {
    tv_buffer said = {0};
    tv_process_run((char *[]){LOADER, "-V", NULL}, &said, &(tv_error){0});
    const char *version = said.data ? strpbrk(said.data, "0123456789") : NULL;
    if (version && strncmp(version, "0.", 2) == 0 &&
        strtoul(version + 2, NULL, 10) < FIRST_WITH_TRUE_CRC)
        tv_warn(warnings,
                LOADER " %.*s reports a false CRC failure on a bitstream from the open tools, "
                       "though it loads it. Version 0.%d or later does not",
                (int)strspn(version, "0123456789."), version, FIRST_WITH_TRUE_CRC);
    tv_buffer_free(&said);
}

static bool load(const tv_flash_request *request, tv_buffer *said, tv_error *error) {
    const char *suffix = strrchr(request->path, '.');
    tv_list command = {0};
    tv_list_add_words(&command, LOADER " -b tangnano9k");
    if (request->keeps)
        tv_list_add(&command, "--write-flash");
    if (!suffix || strcmp(suffix, ".fs") != 0) // it goes by the name
        tv_list_add_words(&command, "--file-type fs");
    tv_list_add(&command, "%s%s", *request->path == '-' ? "./" : "", request->path);
    const bool loaded = tv_process_run(command.items, said, error);
    tv_list_free(&command);
    return loaded || tv_fail(error, LOADER " failed: check the cable, and see \"Flashing\" in "
                                           "docs/board/tang-nano-9k.md");
}

bool tv_flash(const tv_flash_request *request, tv_buffer *said, tv_warnings *warnings,
              tv_error *error) {
    if (!request->is_forced && !check_file(request->path, error))
        return false;
    char *program = tv_program_find(LOADER, error);
    const bool is_installed = program != NULL;
    free(program);
    if (!is_installed)
        return tv_fail(error,
                       LOADER " is missing: install it (Debian's package is openfpgaloader)");
    const bool loaded = load(request, said, error);
    if (!request->is_forced || (said->data && strstr(said->data, "CRC")))
        check_version(warnings);
    return loaded;
}
