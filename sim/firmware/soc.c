// SPDX-License-Identifier: MIT
// The system as a design, and as a job.
#include "firmware/soc.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "core/waves.h"
#include "engine/glitch.h"
#include "engine/stages.h"

#include <stdlib.h>
#include <string.h>

const tv_soc_system tv_soc_simulated = {"RAM", TV_SOC_RAM_BYTES, TV_SOC_CLOCKS_PER_MS * 1000,
                                        false};

/* Each has its own base, so that firmware meant for another gets a bus error. */
static const tv_soc_display displays[] = {
    {"bitmap", 0x80001500, "tv_display_bitmap", "hello"},
    {"console", 0x90000000, "tv_display_console", "scroll"},
    {"text-vram", 0xA0000000, "tv_display_text_vram", "hello"},
};

const tv_soc_display *tv_soc_display_for(const tv_core *core, tv_error *error) {
    for (size_t i = 0; i < TV_COUNT(displays); i++)
        if (strcmp(displays[i].core, core->name) == 0)
            return &displays[i];
    tv_fail(error, "core %s has no Wishbone port for the CPU: use bitmap, console or text-vram",
            core->name);
    return NULL;
}

bool tv_soc_find_cpu(tv_list *sources, tv_error *error) {
    const char *chosen = getenv("PICORV32");
    const bool is_chosen = chosen && *chosen;
    const char *usual = tv_is_installed() ? "third-party/picorv32.v" : ".venv/picorv32.v";
    char *path = is_chosen ? tv_format("%s", chosen) : tv_home_path(usual);
    const bool found = tv_file_exists(path);
    if (found)
        tv_list_add(sources, "%s", path);
    else if (is_chosen)
        tv_fail(error, "%s: no such file, though PICORV32 names it", path);
    else if (tv_is_installed())
        tv_fail(error, "PicoRV32 is missing: set PICORV32 to a picorv32.v; see man tvram");
    else
        tv_fail(error, "PicoRV32 is missing: run scripts/setup --all");
    free(path);
    return found;
}

/* Verilator sets only the top's parameters, so the display's go by a macro. */
static void pass_parameters_down(tv_design *design) {
    tv_buffer list = {0};
    for (size_t i = 0; i < design->parameters.count; i++) {
        const char *setting = design->parameters.items[i];
        const int length = (int)strcspn(setting, "=");
        tv_buffer_printf(&list, "%s.%.*s(%s)", i ? "," : "", length, setting, setting + length + 1);
    }
    if (list.size > 0)
        tv_list_add(&design->flags, "-DDISPLAY_PARAMETERS=%s", list.data);
    tv_list_free(&design->parameters);
    design->parameters = (tv_list){0};
    tv_buffer_free(&list);
}

static bool build(const tv_plan *plan, const tv_soc_display *display, bool trace, tv_design *design,
                  char **library, tv_error *error) {
    char *folder = tv_home_path("tb/soc");
    char *cache = tv_cache_path();
    bool built = tv_plan_design(plan, 0, design, error) &&
                 tv_soc_find_cpu(&design->sources, error) &&
                 tv_folder_list(folder, ".v", &design->sources, error);
    design->top = "soc";
    design->trace = trace;
    pass_parameters_down(design);
    tv_list_add(&design->parameters, "CORE=\"%s\"", display->core);
    tv_list_add(&design->parameters, "BASE=32'h%08X", display->base);
    tv_list_add(&design->parameters, "ADDRESS_BITS=%u", plan->screen.address_bits);
    tv_list_add(&design->parameters, "RGB_BITS=%u", plan->screen.colour_bits);
    built = built && tv_design_build(design, cache, library, error);
    free(cache);
    free(folder);
    return built;
}

// clang-format off
static const tv_wave_group wave_groups[] = {
    {"CPU", false, {BIT("cpu_clk"), HEX("pc"), HEX("address"), BIT("write"), BIT("trap"),
                    BIT("bus_error"), BIT("parked")}},
    {"Pins", false, {BIT("pixel_clk"), BIT("hsync"), BIT("vsync"), BIT("pixel_en"), HEX("pixel_r"),
                     HEX("pixel_g"), HEX("pixel_b")}},
    {0},
};
// clang-format on

static tv_engine *start(void *context, const tv_trace *trace, tv_error *error) {
    tv_firmware *firmware = context;
    char *library = NULL;
    tv_design design = {0};
    tv_engine *engine =
        build(firmware->plan, firmware->display, trace != NULL, &design, &library, error)
            ? tv_start_video(firmware->plan, library, trace, error)
            : NULL;
    free(library);
    if (!engine) {
        tv_design_free(&design);
        return NULL;
    }
    tv_stages_take_design(engine, &design);
    engine->view = (tv_wave_view){.top = "soc", .groups = wave_groups};
    tv_cpu_add(firmware, engine);
    firmware->scoreboard = tv_scoreboard_add(engine, firmware->plan, &firmware->screens);
    tv_glitch_add(engine, true);
    return engine;
}

static bool play(void *context, tv_engine *engine, tv_error *error) {
    (void)error;
    tv_engine_run_out(engine);
    if (!tv_engine_has_stopped(engine))
        tv_scoreboard_play_out(((const tv_firmware *)context)->scoreboard);
    return true;
}

tv_job tv_firmware_job(tv_firmware *firmware) {
    return (tv_job){firmware, start, play};
}
