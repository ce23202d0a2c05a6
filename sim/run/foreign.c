// SPDX-License-Identifier: MIT
#include "run/foreign.h"

#include "base/home.h"
#include "base/memory.h"
#include "base/pool.h"
#include "mend/survey.h"
#include "project/data_files.h"

#include <stdlib.h>
#include <string.h>

static bool build(const tv_foreign *foreign, tv_design *design, char **library, tv_error *error) {
    char *cache = tv_cache_path();
    tv_list_extend(&design->sources, &foreign->sources.files);
    tv_list_extend(&design->flags, &foreign->flags);
    const bool built = tv_design_build(design, cache, library, error);
    free(cache);
    tv_design_free(design);
    return built;
}

/* Offered every parameter and one that nobody has, Verilator stops early and lists those that the
 * design lacks. So we need no parser of our own. */
static bool ask_what_it_lacks(tv_foreign *foreign, const tv_core *core, tv_project *project,
                              tv_error *error) {
    tv_design design = {0};
    tv_ports ports = {0};
    tv_list_add(&design.parameters, "TVRAM_SURVEY=1");
    for (const char *const *name = core->parameter_names; *name; name++)
        tv_list_add(&design.parameters, "%s=1", *name);
    if (tv_project_survey(project, &design, &ports, error))
        tv_fail(error, "%s: cannot tell which parameters %s has", foreign->folder, core->top);
    const bool told = error->cause == TV_ERROR_NO_PARAMETERS;
    for (char *names = error->subject; told && names;)
        tv_list_add(&foreign->lacking, "%s", strsep(&names, " "));
    tv_list_free(&design.parameters);
    if (told) // to the end, for the flags that it needs; a scene's build reports any error
        tv_project_survey(project, &design, &ports, error);
    tv_list_extend(&foreign->flags, &design.flags);
    tv_design_free(&design);
    free(ports.items);
    return told;
}

bool tv_foreign_survey(const char *folder, const tv_core *core, tv_foreign *foreign,
                       tv_warnings *warnings, tv_error *error) {
    *foreign = (tv_foreign){.folder = folder};
    tv_project project = {0};
    const tv_list folders = {(char *[]){(char *)folder, NULL}, 1, 0};
    bool surveyed = tv_project_open_folder(&project, folder, core->top, warnings, error) &&
                    ask_what_it_lacks(foreign, core, &project, error);
    tv_sources_list(&project, &foreign->sources, warnings);
    surveyed = surveyed && tv_data_files_gather(&folders, &project.strings, &foreign->data_folder,
                                                &foreign->data_files, warnings, error);
    tv_list_extend(&foreign->inputs, &project.inputs);
    tv_list_extend(&foreign->inputs, &foreign->data_files);
    tv_project_free(&project);
    return surveyed;
}

bool tv_foreign_power_on(const tv_foreign *foreign, tv_dut *dut, tv_error *error) {
    if (tv_dut_power_on(dut, foreign->data_folder, error))
        return true;
    tv_data_file_blame(&foreign->inputs, error);
    return false;
}

typedef struct {
    const tv_foreign *foreign;
    const char *library;
    tv_font font;
    bool read;
    tv_error error;
} font_reading;

static bool read_rows(font_reading *reading, tv_dut *dut, tv_font *font) {
    const tv_port *code = tv_dut_port(dut, "char_code");
    const tv_port *row = tv_dut_port(dut, "row");
    const tv_port *data = tv_dut_port(dut, "font_data");
    if (!code || !row || !data)
        return tv_fail(&reading->error, "font_rom lacks char_code, row or font_data");
    tv_pool_heartbeat();
    if (!tv_foreign_power_on(reading->foreign, dut, &reading->error))
        return false;

    for (unsigned i = 0; i < font->glyph_count * font->height; i++) {
        tv_sample unused[3]; // a slow ROM is for the scenes to find, with the right glyphs in hand
        tv_port_set(code, i / font->height);
        tv_port_set(row, i % font->height);
        tv_dut_run(dut, unused, TV_COUNT(unused));
        font->rows[i / font->height][i % font->height] = (uint32_t)tv_port_get(data);
    }
    return true;
}

static bool read_glyphs(font_reading *reading, uint32_t seed, tv_font *font) {
    tv_dut *dut = tv_dut_open(reading->library, seed, &reading->error);
    if (!dut)
        return false;
    tv_dut_mute(dut);
    const bool read = read_rows(reading, dut, font);
    tv_dut_close(dut);
    return read;
}

/* A word that nothing sets powers on at random, so a second reading shows it up. */
static void read_twice(void *state) {
    font_reading *reading = state;
    const tv_font *font = &reading->font;
    tv_font again = *font;
    bool read = read_glyphs(reading, 1, &reading->font) && read_glyphs(reading, 2, &again);
    for (unsigned code = 0; read && code < font->glyph_count; code++)
        if (memcmp(font->rows[code], again.rows[code], sizeof again.rows[code]) != 0)
            read = tv_fail(&reading->error,
                           "nothing sets the glyph of code 0x%02X; fill the whole ROM, with 0 for "
                           "the codes that are blank",
                           code);
    reading->read = read;
}

static bool is_blank(const tv_font *font) {
    static const tv_font blank;
    return memcmp(font->rows, blank.rows, sizeof blank.rows) == 0;
}

/* The screen cannot show that one character took the place of another that looks the same. */
static void warn_of_lookalikes(const tv_foreign *foreign, tv_warnings *warnings) {
    const tv_font *font = &foreign->font;
    unsigned count = 0;
    for (unsigned code = '!'; code <= '~'; code++) {
        bool is_repeat = false;
        for (unsigned earlier = ' '; earlier < code && !is_repeat; earlier++)
            is_repeat = memcmp(font->rows[code], font->rows[earlier], sizeof font->rows[0]) == 0;
        count += is_repeat;
    }
    if (count > 0)
        tv_warn(warnings,
                "%s: font_rom has no glyph of its own for %u of the 95 printable characters, so a "
                "fault in a cell that holds one may not show",
                foreign->folder, count);
}

bool tv_foreign_read_font(tv_foreign *foreign, const tv_core *core, tv_warnings *warnings,
                          tv_error *error) {
    if (!tv_list_has(&foreign->sources.modules, "font_rom"))
        return tv_fail(error,
                       "%s: has no module font_rom to read its glyphs from; put its file in this "
                       "folder, or give them with --font",
                       foreign->folder);
    tv_design design = {.top = "font_rom", .clock = "clk", .contain = foreign->contain};
    char *library = NULL;
    font_reading reading = {0};
    if (tv_core_font(core, NULL, &foreign->font, &reading.error) &&
        build(foreign, &design, &library, &reading.error)) {
        reading = (font_reading){foreign, library, .font = foreign->font};
        const tv_death death = tv_pool_isolate(read_twice, &reading, sizeof reading);
        if (death.is_shortage)
            reading.read = tv_death_explain(&death, &reading.error);
        else if (*death.how) // a ROM that hangs will hang the scenes too, and they report it
            reading.read = true;
    }

    if (!reading.read) {
        tv_fail(error, "%s: cannot read the glyphs through font_rom: %s", foreign->folder,
                reading.error.message);
    } else if (is_blank(&reading.font)) { // a black screen must not pass
        tv_warn(warnings, "%s: every glyph in font_rom is blank, so ours are expected",
                foreign->folder);
    } else {
        foreign->font = reading.font;
        tv_warn(warnings,
                "%s: the glyphs were read through its font_rom, so the font itself was not "
                "checked; --font checks it against a file",
                foreign->folder);
        warn_of_lookalikes(foreign, warnings);
    }
    free(library);
    return reading.read;
}

const char *tv_foreign_lacks(const tv_foreign *foreign, const tv_list *parameters) {
    for (size_t i = 0; i < parameters->count; i++) {
        const size_t length = strcspn(parameters->items[i], "=");
        for (size_t j = 0; j < foreign->lacking.count; j++) {
            const char *name = foreign->lacking.items[j];
            if (strlen(name) == length && strncmp(name, parameters->items[i], length) == 0)
                return name;
        }
    }
    return NULL;
}
