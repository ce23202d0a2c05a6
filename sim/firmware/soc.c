// SPDX-License-Identifier: MIT
// The system as a design, and its CPU's clock.
#include "firmware/soc.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { CLOCK_PS = 1000000000 / TV_SOC_CLOCKS_PER_MS };
enum { RESET_CLOCKS = 8, CROSSING_CLOCKS = 64 };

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

static bool add_cpu(tv_list *sources, tv_error *error) {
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
        tv_list_add(&design->flags, "-DDISPLAY_PARAMETERS=#(%s)", list.data);
    tv_list_free(&design->parameters);
    design->parameters = (tv_list){0};
    tv_buffer_free(&list);
}

bool tv_soc_build(const tv_plan *plan, const tv_soc_display *display, char **library,
                  tv_error *error) {
    tv_design design;
    char *folder = tv_home_path("tb/soc");
    char *cache = tv_cache_path();
    bool built = tv_plan_design(plan, 0, &design, error) && add_cpu(&design.sources, error) &&
                 tv_folder_list(folder, ".v", &design.sources, error);
    design.top = "soc";
    pass_parameters_down(&design);
    tv_list_add(&design.parameters, "CORE=\"%s\"", display->core);
    tv_list_add(&design.parameters, "BASE=32'h%08X", display->base);
    tv_list_add(&design.parameters, "ADDRESS_BITS=%u", plan->screen.address_bits);
    tv_list_add(&design.parameters, "RGB_BITS=%u", plan->screen.colour_bits);
    built = built && tv_design_build(&design, cache, library, error);
    tv_design_free(&design);
    free(cache);
    free(folder);
    return built;
}

static void pulse(tv_dut *dut, const tv_port *clock) {
    tv_port_set(clock, 0);
    tv_dut_settle(dut);
    tv_port_set(clock, 1);
    tv_dut_settle(dut);
}

/* Takes no simulated time. The rest of RAM keeps its random power-on contents. */
static void load(tv_dut *dut, const tv_port *clock, const tv_buffer *image) {
    const size_t words = image->size / TV_LANES;
    tv_port_set(tv_dut_port(dut, "load"), 1);
    for (size_t i = 0; i < words + RESET_CLOCKS; i++) {
        const size_t word = i % words;
        tv_port_set(tv_dut_port(dut, "load_address"), word);
        tv_port_set(tv_dut_port(dut, "load_data"),
                    tv_word_at((const uint8_t *)image->data + TV_LANES * word));
        pulse(dut, clock);
    }
    tv_port_set(tv_dut_port(dut, "load"), 0);
}

static void run_clock(tv_timeline *timeline, const tv_port *clock) {
    tv_timeline_run_until(timeline, timeline->now_ps + CLOCK_PS);
    pulse(timeline->dut, clock);
}

tv_soc_stop tv_soc_run(tv_timeline *timeline, const tv_image *image, uint64_t most_clocks) {
    tv_dut *dut = timeline->dut;
    const tv_port *clock = tv_dut_port(dut, "cpu_clk");
    const tv_port *parked = tv_dut_port(dut, "parked");
    const tv_port *trap = tv_dut_port(dut, "trap");
    const tv_port *bus_error = tv_dut_port(dut, "bus_error");
    const tv_port *address = tv_dut_port(dut, "address");
    const tv_port *write = tv_dut_port(dut, "write");
    load(dut, clock, &image->bytes);

    tv_soc_stop stop = {.cause = TV_SOC_OUT_OF_TIME};
    for (; stop.cause == TV_SOC_OUT_OF_TIME && stop.clocks < most_clocks; stop.clocks++) {
        run_clock(timeline, clock);
        if (tv_port_get(trap))
            stop.cause = TV_SOC_TRAPPED;
        else if (tv_port_get(bus_error))
            stop.cause = TV_SOC_BUS_ERROR;
        else if (tv_port_get(write) && tv_port_get(address) + TV_LANES <= image->read_only)
            stop.cause = TV_SOC_OVERWROTE;
        else if (tv_port_get(parked))
            stop.cause = TV_SOC_PARKED;
    }
    stop.pc = (uint32_t)tv_port_get(tv_dut_port(dut, "pc"));
    stop.address = (uint32_t)tv_port_get(address);
    stop.write = tv_port_get(write);

    // The last write needs clocks of both sides to cross.
    const uint64_t crossed = timeline->clock + CROSSING_CLOCKS;
    for (unsigned i = 0; i < CROSSING_CLOCKS || timeline->clock < crossed; i++)
        run_clock(timeline, clock);
    return stop;
}
