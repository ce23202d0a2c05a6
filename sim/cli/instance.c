// SPDX-License-Identifier: MIT
// Prints a core's instance for users to copy.
#include "cli/run_options.h"

#include "base/file.h"
#include "cli/cli.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LINE_WIDTH = 92 };

/* Named after the font, in characters that need no escape in any tool's Verilog. */
static char *rom_name(const tv_plan *plan) {
    const char *font = plan->font_path ? tv_path_name(plan->font_path) : "font";
    char *name = tv_format("%.*s-rom.memh", (int)strcspn(font, "."), font);
    for (char *at = name; *at; at++)
        if (!isalnum((unsigned char)*at) && *at != '.' && *at != '-')
            *at = '_';
    return name;
}

static void write_rom(const tv_plan *plan, const char *folder, const char *name) {
    char *path = tv_format("%s/%s", folder, name);
    tv_buffer words = {0};
    tv_error error;
    tv_core_write_font(plan->core, &plan->font, &words);
    if (!tv_file_write(path, words.data, words.size, &error))
        tv_cli_refuse("%s", error.message);
    printf("and add %s to its sources.\n", tv_path_shown(path));
    tv_buffer_free(&words);
    free(path);
}

void tv_cli_print_instance(const tv_plan *plan, const char *folder) {
    tv_screen screen = plan->screen;
    screen.read_latency = 1; // as block RAM needs
    char *rom = plan->has_font_file ? rom_name(plan) : NULL;
    tv_list parameters = {0};
    plan->core->parameters(&screen, rom, true, &parameters);

    printf("For this screen in your own design, give it a pixel clock of %g MHz and\n    %s #(",
           screen.mode.mhz, plan->core->top);
    size_t column = LINE_WIDTH;
    for (size_t i = 0; i < parameters.count; i++) {
        const char *parameter = parameters.items[i];
        const int name_length = (int)strcspn(parameter, "=");
        if (column + strlen(parameter) > LINE_WIDTH)
            column = (size_t)printf("\n       ");
        column += (size_t)printf(" .%.*s(%s)%s", name_length, parameter,
                                 parameter + name_length + 1, i + 1 < parameters.count ? "," : "");
    }
    printf("\n    )\n");
    if (rom)
        write_rom(plan, folder, rom);
    tv_list_free(&parameters);
    free(rom);
}
