// SPDX-License-Identifier: MIT
#include "run/plan.h"

#include "base/home.h"
#include "base/memory.h"
#include "run/power_on.h"
#include "terminal/reference.h"

#include <stdlib.h>
#include <string.h>

enum { REGISTER_WINDOW_BITS = 8 }; // what a core with a base address decodes
enum { USUAL_ADDRESS_BITS = 15 };

static unsigned setting_or(tv_setting setting, unsigned otherwise) {
    return setting.given ? setting.value : otherwise;
}

bool tv_plan_keeps_own_font(const tv_scene *scene, const tv_choices *choices) {
    return choices->scenes_prevail && (scene->font || scene->cell_width);
}

static tv_font_options font_options(const tv_scene *scene, const tv_choices *choices) {
    const tv_font_options *chosen = &choices->font_options;
    tv_font_options options = {.width = scene->cell_width,
                               .height = scene->cell_height,
                               .glyph_count = scene->glyphs.value,
                               .charset = scene->charset};
    if (tv_plan_keeps_own_font(scene, choices))
        return options;
    if (choices->font && (scene->font || scene->cell_width)) // those were for the scene's own font
        return *chosen;
    tv_font_options merged = *chosen;
    merged.width = chosen->width ? chosen->width : options.width;
    merged.height = chosen->width ? chosen->height : options.height;
    merged.glyph_count = chosen->glyph_count ? chosen->glyph_count : options.glyph_count;
    merged.charset = chosen->charset ? chosen->charset : options.charset;
    return merged;
}

static bool load_built_in_font(tv_plan *plan, const tv_font_options *options, tv_error *error) {
    tv_font *font = &plan->font;
    if (!tv_core_font(plan->core, NULL, font, error))
        return false;
    plan->has_font_file = plan->scene->contents_line || options->charset ||
                          (options->width && options->width != font->width) ||
                          (options->height && options->height != font->height);
    if (!tv_core_font(plan->core, options, font, error))
        return false;

    const tv_foreign *foreign = plan->choices->foreign;
    if (foreign && !plan->has_font_file) {
        if (plan->scene->font && memcmp(font->rows, foreign->font.rows, sizeof font->rows) != 0)
            plan->lacking = "our built-in glyphs";
        memcpy(font->rows, foreign->font.rows, sizeof font->rows);
    }
    return true;
}

/* Unless told, a font that has any glyph for slots 128 to 255 gets a ROM of 256. */
static bool load_font_file(const char *path, tv_font_options options, tv_font *font,
                           tv_warnings *warnings, tv_error *error) {
    tv_font_options large = options;
    large.glyph_count = TV_FONT_MAX_GLYPHS;
    if (options.glyph_count == 0 && tv_font_load(path, &large, font, NULL, error))
        for (unsigned slot = TV_FONT_MAX_GLYPHS / 2; slot < TV_FONT_MAX_GLYPHS; slot++)
            options = font->drawn[slot] ? large : options;
    return tv_font_load(path, &options, font, warnings, error);
}

/* A core whose cell cannot change has any font fitted to it. */
static bool fit_to_core(tv_plan *plan, tv_font_options *options, tv_error *error) {
    const tv_core *core = plan->core;
    const tv_font *own = &plan->font;
    if (!tv_core_font(core, NULL, &plan->font, error))
        return false;
    if ((options->width && (options->width != own->width || options->height != own->height)) ||
        (options->glyph_count && options->glyph_count != core->glyphs))
        return tv_fail(error, "%s: core %s always has %u glyphs of %ux%u pixels", plan->scene->path,
                       core->name, core->glyphs, own->width, own->height);
    options->width = own->width;
    options->height = own->height;
    options->glyph_count = core->glyphs;
    return true;
}

static bool load_font(tv_plan *plan, tv_warnings *warnings, tv_error *error) {
    const tv_choices *choices = plan->choices;
    const bool is_chosen = choices->font && !tv_plan_keeps_own_font(plan->scene, choices);
    const char *path = is_chosen ? choices->font : plan->scene->font;
    tv_font_options options = font_options(plan->scene, choices);
    if (plan->core->glyphs && !fit_to_core(plan, &options, error))
        return false;
    plan->has_font_file = path && *path;
    plan->font_path = plan->has_font_file ? path : NULL;
    if (!plan->has_font_file)
        return load_built_in_font(plan, &options, error);
    if (load_font_file(path, options, &plan->font, warnings, error))
        return true;
    if (!is_chosen)
        tv_fail_within(error, "%s:%u: font: ", plan->scene->path, plan->scene->font_line);
    return false;
}

static void list_parameters(const tv_plan *plan, unsigned variant, tv_list *parameters) {
    const tv_screen screen = tv_plan_screen(plan, variant);
    plan->core->parameters(&screen, plan->has_font_file ? TV_FONT_FILE : NULL, false, parameters);
}

/* Drops the variants that a foreign design cannot be built as. */
static void fit_to_foreign(tv_plan *plan) {
    const unsigned wanted = plan->variants;
    // Without the parameter, cpu_addr may well have the width that suits 640x480.
    if (plan->choices->scenes_prevail && plan->scene->mode.mhz > 0 && !plan->has_font_file &&
        plan->screen.address_bits != USUAL_ADDRESS_BITS &&
        tv_list_has(&plan->choices->foreign->lacking, "ADDR_WIDTH"))
        plan->lacking = "ADDR_WIDTH";
    for (plan->variants = 0; plan->variants < wanted && !plan->lacking;) {
        tv_list parameters = {0};
        list_parameters(plan, plan->variants, &parameters);
        plan->lacking = tv_foreign_lacks(plan->choices->foreign, &parameters);
        plan->variants += !plan->lacking;
        tv_list_free(&parameters);
    }
}

static bool lay_out(tv_plan *plan, tv_error *error) {
    const tv_scene *scene = plan->scene;
    tv_screen *screen = &plan->screen;
    screen->top = 0;
    screen->colour_bits = setting_or(scene->colour_bits, plan->core->lay_out ? 0 : 24);
    if (!plan->core->lay_out)
        return !scene->colour_bits.given ||
               tv_fail(error, "%s: param: core %s has no RGB_BITS", scene->path, plan->core->name);
    if (scene->read_latency.given || scene->address_bits.given)
        return tv_fail(error, "%s: param: core %s has no %s", scene->path, plan->core->name,
                       scene->read_latency.given ? "CPU_READ_LATENCY" : "ADDR_WIDTH");
    screen->columns = setting_or(scene->columns, 0);
    screen->rows = setting_or(scene->rows, 0);
    return plan->core->lay_out(screen, error) || tv_fail_within(error, "%s: ", scene->path);
}

static bool size_screen(tv_plan *plan, tv_error *error) {
    const tv_scene *scene = plan->scene;
    const tv_font *font = &plan->font;
    tv_screen *screen = &plan->screen;
    const unsigned most_columns = screen->mode.h.active / font->width;
    const unsigned most_rows = screen->mode.v.active / font->height;
    screen->font = font;
    screen->columns = setting_or(scene->columns, most_columns);
    screen->rows = setting_or(scene->rows, most_rows);
    if (screen->columns > most_columns || screen->rows > most_rows)
        return tv_fail(error, "%s:%u: param: %s has room for only %ux%u cells of %ux%u pixels",
                       scene->path,
                       screen->columns > most_columns ? scene->columns_line : scene->rows_line,
                       screen->mode.name, most_columns, most_rows, font->width, font->height);
    if (most_columns > 0 && most_rows > 0 && !lay_out(plan, error))
        return false;
    if (tv_screen_cells(screen) == 0)
        return tv_fail(error, "%s: %s has room for %ux%u cells of %ux%u pixels, which is too few",
                       scene->path, screen->mode.name, most_columns, most_rows, font->width,
                       font->height);

    const unsigned fewest_bits = tv_address_bits(plan->core->golden->size(screen));
    screen->address_bits = plan->core->base_address ? REGISTER_WINDOW_BITS
                                                    : setting_or(scene->address_bits, fewest_bits);
    screen->read_latency = plan->core->bus->send ? 1 : setting_or(scene->read_latency, 0);
    return screen->address_bits >= fewest_bits ||
           tv_fail(error, "%s:%u: param: ADDR_WIDTH must be at least %u", scene->path,
                   scene->address_line, fewest_bits);
}

static bool choose_contents(tv_plan *plan, tv_error *error) {
    const tv_scene *scene = plan->scene;
    plan->screen.has_contents = scene->contents_line > 0;
    return !scene->contents_line ||
           (plan->core->golden == &tv_golden_text_vram && !plan->choices->main_core_only) ||
           tv_fail(error, "%s:%u: param: CONTENTS is only for a simulation of core text-vram",
                   scene->path, scene->contents_line);
}

static bool choose_bus(tv_plan *plan, tv_error *error) {
    const tv_bus_driver *bus = plan->choices->bus ? plan->choices->bus : plan->scene->bus;
    if (bus && !tv_core_put_on_bus(&plan->core, bus, error))
        return tv_fail_within(error, "%s: ", plan->scene->path);
    if (plan->scene->verbatim_line && !plan->core->bus->stream)
        return tv_fail(error, "%s:%u: reference: core %s is not checked against libvterm",
                       plan->scene->path, plan->scene->verbatim_line, plan->core->name);
    if (plan->core->bus->stream && !tv_reference_exists) {
        plan->variants = 0;
        plan->lacking = "libvterm";
        return plan->choices->scenes_prevail ||
               tv_fail(error, "core terminal needs libvterm, and tvram was built without it: run "
                              "scripts/setup in its sources, then build it again");
    }
    if (!plan->core->bus->transfer) {
        plan->variants = 1;
        plan->lacking = plan->choices->foreign ? "our bus adapters" : NULL;
    }
    return true;
}

/* For a foreign design that cannot be built for a mode which the scene only prefers. */
static bool fall_back(tv_plan *plan, unsigned variants, tv_error *error) {
    plan->screen.mode = tv_modes[0];
    plan->variants = variants;
    plan->lacking = NULL;
    if (!size_screen(plan, error))
        return false;
    fit_to_foreign(plan);
    return true;
}

bool tv_plan_make(const tv_scene *scene, const tv_choices *choices, tv_plan *plan,
                  tv_warnings *warnings, tv_error *error) {
    const bool has_mode = scene->mode.mhz > 0;
    const bool mode_is_chosen = choices->mode && !(has_mode && choices->scenes_prevail);
    const tv_core *core = choices->core ? choices->core : scene->core;
    if (choices->main_core_only && scene->core && scene->core->bus->stream)
        return tv_fail(error,
                       "%s: the scene is for core %s, and only text-vram can be used here; a "
                       "terminal's board shows whatever is written to its serial port",
                       scene->path, scene->core->name);
    if ((choices->main_core_only || choices->foreign) && scene->core &&
        scene->core != &tv_core_text_vram)
        return tv_fail(error, "%s: the scene is for core %s, and only text-vram can be used here",
                       scene->path, scene->core->name);
    plan->scene = scene;
    plan->lacking = NULL;
    plan->choices = choices;
    plan->core = core ? core : &tv_core_text_vram;
    plan->screen.mode = mode_is_chosen ? *choices->mode : has_mode ? scene->mode : tv_modes[0];
    plan->seed = setting_or(choices->seed, setting_or(scene->seed, 1));
    plan->variants = scene->is_text || scene->read_latency.given ? 1 : 2;
    if (!choose_bus(plan, error) || !choose_contents(plan, error))
        return false;

    const tv_stage rehearsal = {plan->core, &plan->screen, plan->seed, .warnings = warnings};
    if (!load_font(plan, warnings, error) || !size_screen(plan, error))
        return false;
    const unsigned wanted = plan->variants;
    const bool may_fall_back = scene->mode_is_optional && !mode_is_chosen && !plan->lacking;
    if (choices->foreign)
        fit_to_foreign(plan);
    if (choices->foreign && plan->variants == 0 && may_fall_back && !fall_back(plan, wanted, error))
        return false;
    return tv_scene_play(scene, &rehearsal, error);
}

tv_screen tv_plan_screen(const tv_plan *plan, unsigned variant) {
    tv_screen screen = plan->screen;
    screen.read_latency += variant;
    return screen;
}

/* Another's design may give these as plain numbers that suit 640x480 alone. */
static void spell_out_grid(const tv_foreign *foreign, const tv_screen *screen,
                           tv_list *parameters) {
    const struct {
        const char *name;
        unsigned value, usual;
    } grid[] = {{"COLS", screen->columns, 80},
                {"ROWS", screen->rows, 60},
                {"ADDR_WIDTH", screen->address_bits, USUAL_ADDRESS_BITS}};
    for (size_t i = 0; i < TV_COUNT(grid); i++) {
        char setting[32] = "";
        tv_append(setting, sizeof setting, "%s=%u", grid[i].name, grid[i].value);
        if (grid[i].value != grid[i].usual && !tv_list_has(&foreign->lacking, grid[i].name) &&
            !tv_list_has(parameters, setting))
            tv_list_add(parameters, "%s", setting);
    }
}

bool tv_plan_design(const tv_plan *plan, unsigned variant, tv_design *design, tv_error *error) {
    const tv_core *core = plan->core;
    const tv_foreign *foreign = plan->choices->foreign;
    *design = (tv_design){.top = core->top, .clock = core->clock, .probe = core->probe};
    list_parameters(plan, variant, &design->parameters);
    if (foreign) {
        spell_out_grid(foreign, &plan->screen, &design->parameters);
        tv_list_extend(&design->sources, &foreign->sources.files);
        tv_list_extend(&design->flags, &foreign->flags);
        return true;
    }
    if (core->shared) // so that no crossing can count on a synchroniser's exact delay
        tv_list_add(&design->flags, "-DTV_RANDOM_SYNC_DELAY");
    return tv_core_sources(core, &design->sources, error);
}

bool tv_plan_build(const tv_plan *plan, unsigned variant, bool trace, char **library,
                   tv_error *error) {
    tv_design design = {0};
    char *cache = tv_cache_path();
    bool built = tv_plan_design(plan, variant, &design, error);
    design.trace = trace;
    design.contain = plan->choices->foreign && plan->choices->policy.contain;
    built = built && tv_design_build(&design, cache, library, error);
    free(cache);
    tv_design_free(&design);
    return built;
}

bool tv_plan_power_on(const tv_plan *plan, tv_dut *dut, tv_error *error) {
    const tv_foreign *foreign = plan->choices->foreign;
    if (plan->has_font_file)
        return tv_power_on_screen(dut, plan->core, &plan->screen, error);
    return foreign ? tv_foreign_power_on(foreign, dut, error) : tv_dut_power_on(dut, ".", error);
}
