// SPDX-License-Identifier: MIT
#include "cli/check_options.h"

#include "base/home.h"
#include "cli/cli.h"

#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "tvram check FILE.v... [OPTION...]\n\n"
    "Simulates a video design and checks the signal on its pins. It finds the top module and the\n"
    "ports by itself, and prints what it chose. EXPR is a port, a slice or a concatenation:\n"
    "rgb[11:8], {out[0],out[4]}.";

static double parse_mhz(const char *text) {
    char *end = NULL;
    const double mhz = strtod(text, &end);
    if (*end || text[strspn(text, "0123456789.")] || mhz < 0.001 || mhz > 10000)
        tv_cli_refuse("tvram check: --clock-mhz takes a number from 0.001 to 10000, such as "
                      "25.175, not '%s'",
                      text);
    return mhz;
}

void tv_check_options_parse(int argc, char **argv, tv_check_options *options) {
    tv_subject_request *request = &options->request;
    tv_probe *probe = &request->probe;
    tv_check_setup *setup = &options->setup;
    const char *mode = NULL;
    const char *mhz = NULL;
    const tv_option table[] = {
        {"--top", "NAME", "the top module", .text = &request->top},
        {"--clock", "PORT", "the clock", .text = &request->clock},
        {"--clock-mhz", "F", "its rate", .text = &mhz},
        {"--reset", "PORT", "the reset; PORT=0 or PORT=1 gives its sense; or none",
         .text = &request->reset},
        {"--hsync", "EXPR", "the horizontal sync", .text = &probe->hsync},
        {"--vsync", "EXPR", "the vertical sync", .text = &probe->vsync},
        {"--de", "EXPR", "the data enable, or none", .text = &probe->enable},
        {"--de-blanks", NULL, "the display ignores colour while the enable is low",
         .flag = &setup->enable_blanks},
        {"--red", "EXPR", "red, top bit first", .text = &probe->red},
        {"--green", "EXPR", "green", .text = &probe->green},
        {"--blue", "EXPR", "blue", .text = &probe->blue},
        {"--tie", "PORT=VALUE", "hold an input at this value (0)", .list = &request->ties},
        {"-I", "DIR", "look here for includes", .list = &request->include_folders},
        {"-D", "NAME=V", "define a macro", .list = &request->defines},
        {"-G", "NAME=V", "set a parameter of the top module", .list = &request->parameters},
        {"--mode", "MODE", "demand a mode: 800x600@60, or an X11 modeline", .text = &mode},
        {"--expect", "PNG", "demand this picture", .text = &setup->expected_name},
        {"--frames", "N", "check at least N frames; --expect is then of the last",
         .number = &setup->frames, 1, 10000000},
        {"--still", NULL, "even with --frames, the expected picture must stay once it shows",
         .flag = &setup->still},
        {"--seed", "N", "for power-on values", .number = &request->seed, 0, UINT32_MAX},
        TV_OUTPUT_OPTIONS(&options->outputs, "check"),
        {0},
    };
    tv_cli_parse(argc, argv, usage, table, &request->files);
    if (request->files.count == 0)
        tv_cli_refuse("tvram check: give the design's Verilog files; see tvram check --help");
    if (setup->still && !setup->expected_name)
        tv_cli_refuse("tvram check: --still needs a picture: give --expect PNG");

    tv_error error;
    if (mode && !tv_mode_parse(mode, &options->mode, &error))
        tv_cli_refuse("tvram check: --mode: %s", error.message);
    setup->mode = mode ? &options->mode : NULL;
    setup->clock_mhz = mhz ? parse_mhz(mhz) : 0;
    setup->still = setup->still || setup->frames == 0;
    if (!options->outputs.folder)
        options->outputs.folder = tv_build_path("check");
}
