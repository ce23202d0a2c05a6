// SPDX-License-Identifier: MIT
#include "build.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/process.h"
#include "core/waves.h"
#include "dut/design.h"
#include "engine/stages.h"
#include "run/power_on.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static bool read_parameters(const char *folder, tv_list *parameters, tv_error *error) {
    char *path = tv_format("%s/board.parameters", folder);
    tv_buffer lines = {0};
    const bool read = tv_file_read(path, 1, &lines, error);
    for (char *rest = lines.data, *line; (line = strsep(&rest, "\n"));)
        if (*line)
            tv_list_add(parameters, "%s", line);
    tv_buffer_free(&lines);
    free(path);
    return read;
}

static bool prepare_contents(const tv_list *contents, const char *folder, tv_list *parameters,
                             tv_error *error) {
    char *tvram = tv_build_path("tvram");
    tv_list command = {0};
    tv_list_add(&command, "%s", tvram);
    tv_list_add(&command, "contents");
    tv_list_add(&command, "-o%s/board", folder);
    tv_list_extend(&command, contents);
    const bool written = tv_process_run(command.items, NULL, error);
    tv_list_free(&command);
    free(tvram);
    return written && read_parameters(folder, parameters, error);
}

static bool prepare_blank(const tv_plan *plan, const char *folder, tv_list *parameters,
                          tv_error *error) {
    tv_screen screen = plan->screen;
    screen.read_latency = 1;
    plan->core->parameters(&screen, plan->has_font_file ? TV_FONT_FILE : NULL, false, parameters);
    char *path = tv_format("%s/%s", folder, TV_FONT_FILE);
    tv_buffer words = {0};
    tv_font_write_memh(screen.font, &words);
    const bool written = tv_file_write(path, words.data, words.size, error);
    tv_buffer_free(&words);
    free(path);
    return written;
}

/* Each NAME=VALUE becomes .NAME(VALUE) in the instance of the top. */
static void add_parameters(const tv_list *parameters, tv_design *design) {
    tv_buffer macro = {0};
    for (size_t i = 0; i < parameters->count; i++) {
        const char *setting = parameters->items[i];
        const int length = (int)strcspn(setting, "=");
        tv_buffer_printf(&macro, "%s.%.*s(%s)", i ? "," : "", length, setting,
                         setting + length + (setting[length] == '='));
    }
    tv_list_add(&design->flags, "-DBOARD_PARAMETERS=%s", macro.data);
    tv_buffer_free(&macro);
}

bool tv_board_list_sources(const char *rtl, bool is_terminal, tv_list *sources, tv_error *error) {
    char *bench = tv_home_path("tb/board");
    char *models = tv_home_path("rtl/primitives");
    const char *const folders[][2] = {
        {bench, ""},       {models, "/common"}, {models, "/gowin"},     {rtl, ""},
        {rtl, "/dvi"},     {rtl, "/uart"},      {rtl, "/tang_nano_9k"}, {rtl, "/common"},
        {rtl, "/console"}, {rtl, "/terminal"}};
    enum { TERMINAL_ONLY = 3 };
    const size_t count = TV_COUNT(folders) - (is_terminal ? 0 : TERMINAL_ONLY);
    bool listed = true;
    for (size_t i = 0; i < count && listed; i++) {
        char *folder = tv_format("%s%s", folders[i][0], folders[i][1]);
        listed = tv_folder_list(folder, ".v", sources, error);
        free(folder);
    }
    free(models);
    free(bench);
    return listed;
}

// clang-format off
static const tv_wave_group wave_groups[] = {
    {"Clocks", false, {BIT("clk_27m")}},
    {"Pins", false, {BIT("uart_rx"), BIT("uart_tx"), BIT("led_n"), BIT("tmds_p"), BIT("tmds_n")}},
    {0},
};
// clang-format on

static tv_engine *power_on(const tv_engine_setup *setup, const char *folder, bool is_trial,
                           tv_error *error) {
    tv_engine *engine = tv_engine_open(setup, error);
    if (engine && is_trial)
        tv_dut_mute(engine->timeline.dut);
    if (engine && tv_dut_power_on(engine->timeline.dut, folder, error))
        return engine;
    tv_engine_close(engine);
    return NULL;
}

static bool find_pll(tv_engine_setup setup, const char *folder, tv_board_pll *pll,
                     tv_error *error) {
    setup.trace = NULL;
    tv_engine *engine = power_on(&setup, folder, true, error);
    const bool found = engine && tv_board_find_pll(engine->timeline.dut, pll, error);
    tv_engine_close(engine);
    return found;
}

static tv_engine *open_design(const char *cache, const char *rtl, const char *folder,
                              const tv_list *parameters, const tv_plan *plan, const tv_trace *trace,
                              tv_board_pll *pll, tv_error *error) {
    tv_design design = {"simulated_board",
                        "clk_27m",
                        {.green = "tmds_n", .blue = "tmds_p"},
                        .trace = trace != NULL};
    // A reset that is low from power-on has no edge, but holds real flip-flops all the same.
    tv_list_add(&design.flags, "--x-initial-edge");
    const bool is_terminal = plan->core == &tv_core_terminal;
    if (is_terminal)
        tv_list_add(&design.flags, "-DBOARD_TOP=tang_nano_9k_terminal");
    add_parameters(parameters, &design);
    char *library = NULL;
    const bool built = tv_board_list_sources(rtl, is_terminal, &design.sources, error) &&
                       tv_design_build(&design, cache, &library, error);
    // The board sets the clock's rate, once the PLL has given its ratio.
    const tv_engine_setup setup = {library, plan->seed, design.clock, plan->screen.mode.mhz,
                                   .trace = trace};
    tv_engine *engine = built && find_pll(setup, folder, pll, error)
                            ? power_on(&setup, folder, false, error)
                            : NULL;
    if (engine) {
        engine->view = (tv_wave_view){.top = design.top, .groups = wave_groups};
        tv_stages_take_design(engine, &design);
    } else {
        tv_design_free(&design);
    }
    free(library);
    return engine;
}

tv_engine *tv_board_build(const char *rtl, const tv_plan *plan, const tv_list *contents,
                          uint32_t baud, const tv_trace *trace, tv_board_pll *pll,
                          tv_error *error) {
    char *cache = tv_cache_path();
    char *folder = tv_format("%s/board-XXXXXX", cache);
    tv_list parameters = {0};
    tv_list_add(&parameters, "BAUD=%u", baud);
    const bool prepared =
        tv_folder_make(cache, error) &&
        (mkdtemp(folder) || tv_fail(error, "%s: cannot write: %s", cache, strerror(errno))) &&
        (contents->count > 0 ? prepare_contents(contents, folder, &parameters, error)
                             : prepare_blank(plan, folder, &parameters, error));
    tv_engine *engine =
        prepared ? open_design(cache, rtl, folder, &parameters, plan, trace, pll, error) : NULL;
    tv_folder_remove(folder);
    tv_list_free(&parameters);
    free(folder);
    free(cache);
    return engine;
}
