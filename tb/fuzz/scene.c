// SPDX-License-Identifier: MIT
// Reads a scene and plays it with no design, checking each action.
#include "fuzz.h"

#include "base/memory.h"
#include "scene/scene.h"
#include "scene/words.h"

enum { MOST_COLUMNS = 12, MOST_ROWS = 5, MOST_TRAFFIC = 1000, TRAFFIC_LIMIT = 10000000 };

static void check_action(void *context, const tv_action *action) {
    const tv_screen *screen = context;
    const tv_mode *mode = &screen->mode;
    REQUIRE(action->line >= 1);
    if (action->kind == TV_DO_TRANSFER)
        REQUIRE(action->transfer.address >> screen->address_bits == 0);
    else if (action->kind == TV_DO_SET_CLOCK)
        REQUIRE(action->clock_ratio >= 0.001 && action->clock_ratio <= 100 &&
                action->clock_phase >= 0 && action->clock_phase <= 1);
    else if (action->kind == TV_DO_WAIT_PIXEL)
        REQUIRE(action->x < tv_axis_total(&mode->h) && action->y < tv_axis_total(&mode->v));
    else if (action->kind == TV_DO_EXPECT)
        REQUIRE(action->x < mode->h.active && action->y < mode->v.active &&
                (action->value & ~action->mask) == 0);
    else if (action->kind == TV_DO_EXPECT_TEXT || action->kind == TV_DO_EXPECT_CURSOR)
        REQUIRE(action->x < screen->columns && action->y < screen->rows);
    else
        REQUIRE(action->count <= 1000000000000);
}

static void check_axis(const tv_axis *axis) {
    REQUIRE(axis->active && axis->front_porch && axis->sync && axis->back_porch);
    REQUIRE((uint64_t)axis->active + axis->front_porch + axis->sync + axis->back_porch <=
            TV_MODE_MAX_TOTAL);
}

/* The one step whose work a small screen does not bound. A count that will be refused is quick. */
static bool has_long_traffic(const tv_buffer *source) {
    tv_error ignored;
    tv_words words = {.error = &ignored};
    uint32_t count = 0;
    for (const char *at = source->data;
         tv_words_next_line(&words, &at, source->data + source->size);)
        if (tv_words_take(&words, "traffic") &&
            tv_words_number(&words, "", MOST_TRAFFIC + 1, TRAFFIC_LIMIT, &count))
            return true;
    return false;
}

static void play(const tv_scene *scene) {
    const tv_core *core = scene->core ? scene->core : &tv_core_text_vram;
    const tv_font *font = fuzz_full_font(scene->cell_width ? scene->cell_width : 8,
                                         scene->cell_height ? scene->cell_height : 8,
                                         scene->glyphs.given ? scene->glyphs.value : 128);
    tv_screen screen = {.mode = scene->mode.mhz > 0 ? scene->mode : tv_modes[0], .font = font};
    check_axis(&screen.mode.h);
    check_axis(&screen.mode.v);
    screen.columns = TV_MIN(screen.mode.h.active / font->width, MOST_COLUMNS);
    screen.rows = TV_MIN(screen.mode.v.active / font->height, MOST_ROWS);
    if (tv_screen_cells(&screen) == 0 || has_long_traffic(&scene->source))
        return;
    screen.address_bits = tv_address_bits(core->golden->size(&screen)) + scene->address_bits.given;

    tv_warnings warnings = {""};
    tv_error error = {0};
    const tv_stage stage = {.core = core,
                            .screen = &screen,
                            .seed = scene->seed.value,
                            .perform = check_action,
                            .context = &screen,
                            .warnings = &warnings};
    if (tv_scene_play(scene, &stage, &error))
        fuzz_accepted++;
    else
        fuzz_check_refusal(&error);
}

void fuzz_scene(unsigned choices, fuzz_bytes file) {
    (void)choices;
    tv_scene scene;
    tv_error error = {0};
    fuzz_serve(file); // so a `file` step can show the scene itself
    if (tv_scene_load(FUZZ_FILE, NULL, &scene, &error))
        play(&scene);
    else
        fuzz_check_refusal(&error);
    tv_scene_free(&scene);
}
