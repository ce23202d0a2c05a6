// SPDX-License-Identifier: MIT
// tvram flash: loads a bitstream into a Tang Nano 9K.
#include "cli/cli.h"
#include "fpga/bitstream.h"

#include <stdio.h>

static const char usage[] = "tvram flash FILE [OPTION...]\n\n"
                            "Loads a .fs bitstream into a Tang Nano 9K, with openFPGALoader.";

int tv_cli_flash(int argc, char **argv) {
    tv_flash_request request = {0};
    const tv_option options[] = {
        {"--keep", NULL, "store it in the board's flash memory, so that it survives power-off",
         .flag = &request.keeps},
        {"--force", NULL, "load the file even if it is not a whole bitstream for this chip",
         .flag = &request.is_forced},
        {0},
    };
    static tv_list files;
    tv_cli_parse(argc, argv, usage, options, &files);
    if (files.count != 1)
        tv_cli_refuse("tvram flash: give one bitstream, as made by tvram bitstream");
    request.path = files.items[0];

    tv_buffer said = {0};
    tv_warnings warnings = {0};
    tv_error error = {0};
    const bool loaded = tv_flash(&request, &said, &warnings, &error);
    fputs(said.data ? said.data : "", stdout);
    fflush(stdout);
    tv_buffer_free(&said);
    tv_cli_warn(&warnings);
    if (!loaded)
        tv_cli_refuse("%s", error.message);
    return TV_EXIT_PASSED;
}
