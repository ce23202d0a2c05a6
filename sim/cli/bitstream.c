// SPDX-License-Identifier: MIT
// tvram bitstream: any Tang Nano 9K project to a .fs file.
#include "fpga/bitstream.h"
#include "base/cache.h"
#include "base/file.h"
#include "base/hash.h"
#include "base/home.h"
#include "base/tree.h"
#include "cli/cli.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "tvram bitstream PATH... [OPTION...]\n\n"
    "Synthesises, places, routes and packs a design for the Tang Nano 9K.\n"
    "PATH is a source file, a .cst or .sdc file, a folder or a project file, as for tvram check.\n"
    "The exit status is 1 if a clock misses timing, a port has no pin, or the design does not fit.";

static void announce(const char *step, const char *path) {
    printf("  %-5s %s\n", step, path);
    fflush(stdout);
}

static bool parse_clock(const char *text, void *to, tv_error *error) {
    const char *rate = strchr(text, '=');
    tv_list_add(to, "%s", text);
    return (rate && tv_parse_mhz(rate + 1, &(double){0})) ||
           tv_fail(error, "give a port or a net and its rate in MHz, as in clk=27");
}

static bool parse_memory(const char *text, void *to, tv_error *error) {
    tv_list_add(to, "%s", text);
    return strchr(text, '=') || tv_fail(error, "give a memory and its file, as in font=font.hex");
}

/* In the working directory, and named after the first path. */
static char *default_output(const char *path) {
    char *full = realpath(path, NULL);
    const char *name = tv_path_name(full ? full : path);
    const char *end = tv_is_folder(path) ? name + strlen(name) : tv_path_extension(name);
    char *output = tv_format("%.*s.fs", (int)(end - name), name);
    free(full);
    return output;
}

/* In the cache, with one for each project. */
static char *default_folder(const tv_bitstream_request *request) {
    tv_hash key = TV_HASH_START;
    tv_hash_text(&key, request->top);
    for (size_t i = 0; i < request->paths.count; i++) {
        char *full = realpath(request->paths.items[i], NULL);
        tv_hash_text(&key, full);
        free(full);
    }
    char *cache = tv_cache_path();
    char *folder = tv_format("%s/bitstream-%016" PRIx64, cache, key);
    tv_folder_make(cache, &(tv_error){0});
    tv_cache_use(folder);
    tv_cache_trim(cache, &(tv_error){0});
    free(cache);
    return folder;
}

static void print_result(const tv_bitstream_result *result) {
    tv_cli_warn(&result->warnings);
    for (size_t i = 0; i < result->summary.count; i++)
        puts(result->summary.items[i]);
    fflush(stdout);
    for (size_t i = 0; i < result->faults.count; i++)
        fprintf(stderr, "FAIL  %s\n", result->faults.items[i]);
}

int tv_cli_bitstream(int argc, char **argv) {
    static tv_bitstream_request request = {.seed = 1, .announce = announce};
    static tv_bitstream_result result;
    bool rechecks = false;
    const tv_option options[] = {
        {"-o", "FILE", "the file to write (default: ./NAME.fs, named after the first PATH)",
         .text = &request.output},
        {"--top", "NAME", "the top module", .text = &request.top},
        {"-I", "DIR", "search this folder for includes, modules and data files",
         .list = &request.include_folders},
        {"-D", "NAME=VALUE", "define a macro", .list = &request.defines},
        {"-G", "NAME=VALUE", "set a parameter of the top module", .list = &request.parameters},
        {"--clock", "NAME=MHZ",
         "the rate of a clock port or net (pin 52 is 27 MHz); may be repeated",
         .parse = parse_clock, .to = &request.clocks},
        {"--seed", "N", "the seed for placement (default: 1)", .number = &request.seed, 0,
         INT32_MAX},
        {"--out", "DIR", "keep the netlist, report and logs here (default: in the cache)",
         .text = &request.folder},
        {"--strict", NULL, "fail on any constraint that matches nothing",
         .flag = &request.is_strict},
        {"--no-wide-luts", NULL,
         "use only LUTs of up to four inputs, which is often smaller but slower",
         .flag = &request.avoids_wide_luts},
        {"--memory", "NAME=FILE", "check that this block RAM kept the contents of a hex file",
         .parse = parse_memory, .to = &request.memories},
        {"--recheck", NULL,
         "build nothing: judge the build in --out by the .cst files among the PATHs",
         .flag = &rechecks},
        {0},
    };
    tv_cli_parse(argc, argv, usage, options, &request.paths);
    if (!request.paths.count)
        tv_cli_refuse("tvram bitstream: give the design's files, its folder or its project file");
    if (!request.output)
        request.output = default_output(request.paths.items[0]);
    if (!request.folder)
        request.folder = default_folder(&request);

    tv_error error = {0};
    const bool ran =
        (rechecks ? tv_bitstream_recheck : tv_bitstream_build)(&request, &result, &error);
    print_result(&result);
    if (!ran)
        tv_cli_refuse("%s", error.message);
    return result.faults.count ? TV_EXIT_DESIGN_WRONG : TV_EXIT_PASSED;
}
