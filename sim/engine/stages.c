// SPDX-License-Identifier: MIT
#include "engine/stages.h"

#include "base/memory.h"
#include "dut/feeders.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_STAGES = 12 };

typedef struct {
    tv_list dumped, titles;
    tv_wave_group *groups;
} listing;

static void release_design(void *design) {
    tv_design_free(design);
    free(design);
}

void tv_stages_take_design(tv_engine *engine, const tv_design *design) {
    engine->design = tv_engine_own(engine, tv_duplicate(design, sizeof *design), release_design);
}

static void release(void *thing) {
    listing *list = thing;
    tv_list_free(&list->dumped);
    tv_list_free(&list->titles);
    free(list->groups);
    free(list);
}

/* Verilator leaves out large memories and whatever it is told to. A waveform of one moment shows
 * what remains. */
static bool list_dumped(const tv_engine *engine, tv_list *names, tv_error *error) {
    tv_dut *dut = tv_dut_open(engine->library, engine->seed, error);
    const bool is_open = dut && tv_dut_trace_open(dut, engine->trace.path, error);
    if (is_open)
        tv_dut_trace_dump(dut, 0);
    tv_dut_close(dut);
    return is_open && tv_gtkwave_list_signals(engine->trace.path, names, error);
}

/* The pins are ports, slices and concatenations; a word that is no port finds nothing. */
static tv_list words_of_colour(const tv_probe *probe) {
    const char *const pins[] = {probe->red, probe->green, probe->blue, probe->data};
    tv_list words = {0};
    for (size_t i = 0; i < TV_COUNT(pins); i++) {
        char *pin = tv_format("%s", pins[i] ? pins[i] : "");
        for (char *rest = pin; rest;)
            tv_list_add_once(&words, strsep(&rest, "{}[]:,~ "));
        free(pin);
    }
    return words;
}

/* Whole registers come first, so that the words of a memory cannot crowd them out. Returns how many
 * there are, which may be more than fit. */
static size_t fill_group(const tv_list *dumped, const tv_list *registers, tv_wave_group *group) {
    size_t count = 0;
    for (int parts = 0; parts <= 1; parts++)
        for (size_t i = 0; i < registers->count; i++) {
            const size_t length = strlen(registers->items[i]);
            for (size_t j = 0; j < dumped->count; j++) {
                const char *name = dumped->items[j];
                if (strncmp(name, registers->items[i], length) != 0 ||
                    (parts ? name[length] != '[' && name[length] != '.' : name[length] != '\0'))
                    continue;
                if (count < TV_COUNT(group->signals))
                    group->signals[count] = (tv_wave_signal){name, TV_WAVE_HEX};
                count++;
            }
        }
    return count;
}

static void add_groups(listing *list, const tv_list *stages, tv_wave_group *next) {
    for (size_t i = 0; i < MOST_STAGES; i++) {
        const size_t count = fill_group(&list->dumped, &stages[i], next);
        if (count > TV_COUNT(next->signals))
            tv_list_add(&list->titles, "Colour, stage -%zu (%zu of %zu)", i + 1,
                        TV_COUNT(next->signals), count);
        else
            tv_list_add(&list->titles, "Colour, stage -%zu", i + 1);
        if (count > 0)
            next++->title = list->titles.items[i];
    }
}

bool tv_stages_add(tv_engine *engine, tv_error *error) {
    tv_wave_view *view = &engine->view;
    size_t count = 0;
    for (; view->groups[count].title; count++)
        if (view->groups[count].internal && !view->ports_only)
            return true;
    if (!engine->design)
        return true;
    listing *list = tv_engine_own(engine, tv_alloc(1, sizeof *list), release);
    tv_list ports = words_of_colour(&engine->design->probe);
    tv_list stages[MOST_STAGES] = {0};
    const bool found = list_dumped(engine, &list->dumped, error) &&
                       tv_feeders_find(engine->design, &ports, stages, MOST_STAGES, error);
    if (found) {
        list->groups = tv_alloc(count + MOST_STAGES + 1, sizeof *list->groups);
        view->groups = memcpy(list->groups, view->groups, count * sizeof *list->groups);
        add_groups(list, stages, list->groups + count);
    }
    for (size_t i = 0; i < MOST_STAGES; i++)
        tv_list_free(&stages[i]);
    tv_list_free(&ports);
    return found;
}
