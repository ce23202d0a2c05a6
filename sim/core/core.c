// SPDX-License-Identifier: MIT
#include "core/core.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "font/writer.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const tv_core *const cores[] = {&tv_core_text_vram, &tv_core_console, &tv_core_bitmap,
                                       &tv_core_overlay, &tv_core_terminal};

const tv_core *tv_core_at(size_t index) {
    return index < TV_COUNT(cores) ? cores[index] : NULL;
}

bool tv_core_find(const char *name, const tv_core **core, tv_error *error) {
    char known[256] = "";
    for (size_t i = 0; i < TV_COUNT(cores); i++) {
        if (strcasecmp(name, cores[i]->name) == 0) {
            *core = cores[i];
            return true;
        }
        tv_append(known, sizeof known, "%s%s", i > 0 ? ", " : "", cores[i]->name);
    }
    return tv_fail(error, "unknown core '%s'; the cores are: %s", name, known);
}

bool tv_core_put_on_bus(const tv_core **core, const tv_bus_driver *bus, tv_error *error) {
    for (const tv_core *other = (*core)->other_buses; other && other->name; other++)
        if (other->bus == bus)
            *core = other;
    return strcmp((*core)->bus->name, bus->name) == 0 || // each core has a port of its own, "cpu"

           tv_fail(error, "core %s has no adapter for bus %s", (*core)->name, bus->name);
}

bool tv_core_font(const tv_core *core, const tv_font_options *options, tv_font *font,
                  tv_error *error) {
    // Every scene asks, and before any can start. Most ask for what the last did.
    static struct {
        const char *name;
        unsigned width, height, glyph_count;
        tv_font font;
    } memos[2], *memo;
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    const tv_font_options *asked = options ? options : &(tv_font_options){0};
    const bool is_plain = !asked->charset && !asked->crop;
    pthread_mutex_lock(&lock);
    memo = &memos[options != NULL];
    bool loaded = true;
    if (!is_plain || memo->name != core->font || memo->width != asked->width ||
        memo->height != asked->height || memo->glyph_count != asked->glyph_count) {
        char *path = tv_home_path(core->font);
        loaded = tv_font_load(path, options, &memo->font, NULL, error);
        free(path);
        memo->name = loaded && is_plain ? core->font : NULL;
        memo->width = asked->width;
        memo->height = asked->height;
        memo->glyph_count = asked->glyph_count;
    }
    *font = memo->font;
    pthread_mutex_unlock(&lock);
    return loaded;
}

static bool add_sources(const char *name, tv_list *sources, tv_error *error) {
    char *path = tv_home_path(name);
    const bool is_file = strchr(name, '.') != NULL;
    if (is_file)
        tv_list_add(sources, "%s", path);
    const bool listed = is_file || tv_folder_list(path, ".v", sources, error);
    free(path);
    return listed;
}

bool tv_core_sources(const tv_core *core, tv_list *sources, tv_error *error) {
    for (const char *const *name = core->shared; name && *name; name++)
        if (!add_sources(*name, sources, error))
            return false;
    return add_sources(core->folder, sources, error) &&
           (!core->adapter_folder || add_sources(core->adapter_folder, sources, error));
}

void tv_core_write_font(const tv_core *core, const tv_font *font, tv_buffer *output) {
    tv_font_memh_writer.write(&(tv_font_export){font, .layout = core->font_layout}, output);
}

static void list_numbers(const tv_parameter *numbers, size_t count, bool all, tv_list *list) {
    for (size_t i = 0; i < count; i++)
        if (all || numbers[i].value != numbers[i].usual)
            tv_list_add(list, "%s=%u", numbers[i].name, numbers[i].value);
}

void tv_core_list_parameters(const tv_mode *mode, const tv_parameter *own, size_t count,
                             const char *font_file, bool all, tv_list *list) {
    const tv_parameter timing[] = {
        {"H_ACTIVE", mode->h.active, 640},   {"H_FRONT_PORCH", mode->h.front_porch, 16},
        {"H_SYNC_PULSE", mode->h.sync, 96},  {"H_BACK_PORCH", mode->h.back_porch, 48},
        {"V_ACTIVE", mode->v.active, 480},   {"V_FRONT_PORCH", mode->v.front_porch, 10},
        {"V_SYNC_PULSE", mode->v.sync, 2},   {"V_BACK_PORCH", mode->v.back_porch, 33},
        {"H_SYNC_POL", mode->h.positive, 0}, {"V_SYNC_POL", mode->v.positive, 0},
    };
    list_numbers(timing, TV_COUNT(timing), all, list);
    list_numbers(own, count, all, list);
    if (font_file)
        tv_list_add(list, "FONT_FILE=\"%s\"", font_file);
}

unsigned tv_address_bits(uint32_t size) {
    unsigned bits = 0;
    while (1ULL << bits < size)
        bits++;
    return bits;
}
