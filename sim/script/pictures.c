// SPDX-License-Identifier: MIT
// expect pixel and expect picture.
#include "base/file.h"
#include "base/memory.h"
#include "check/picture.h"
#include "script/step.h"
#include "view/png.h"

#include <stdlib.h>

typedef struct {
    unsigned x, y;
    uint32_t colour;
} pixel;

static bool is_inside(const pixel *due, const tv_picture *picture) {
    return due->x < picture->width && due->y < picture->height;
}

static uint32_t colour_at(const pixel *due, const tv_picture *picture) {
    return tv_picture_line(picture, due->y)[due->x] & TV_PIN_RGB;
}

static bool has_pixel(void *context, const tv_frame *frame) {
    const pixel *due = context;
    return is_inside(due, &frame->picture) && colour_at(due, &frame->picture) == due->colour;
}

bool tv_script_expect_pixel(tv_script *script, tv_words *words) {
    pixel due = {0};
    uint64_t within = 0;
    if (!tv_script_take_place(script, words, &due.x, &due.y) ||
        !tv_words_colour(words, &due.colour) || !tv_script_take_limit(script, words, &within))
        return false;
    if (script->pass != TV_PLAYING)
        return true;
    const uint32_t written = due.colour;
    const tv_expect_setup pins = tv_picture_checker_for(script->setup, script->engine).setup;
    due.colour = tv_expect_colour(&pins, written);
    const tv_frame *frame = tv_script_await(script, within, has_pixel, &due);
    if (!frame)
        return true;
    tv_fault *fault =
        tv_script_fail(script, TV_FAULT_EXPECT, "expected %06X at x=%u y=%u %s frame %u, but ",
                       written, due.x, due.y, within ? "by" : "in", frame->number);
    if (is_inside(&due, &frame->picture)) {
        tv_append(fault->message, sizeof fault->message, "the pixel is %06X",
                  colour_at(&due, &frame->picture));
        fault->clock = tv_frame_clock_of(frame, due.x, due.y);
    } else {
        tv_append(fault->message, sizeof fault->message, "the picture is %ux%u",
                  frame->picture.width, frame->picture.height);
    }
    return true;
}

static bool has_picture(void *context, const tv_frame *frame) {
    tv_expect_frame(context, frame);
    return tv_expect_is_met(context);
}

/* The fault's kind says that a scene's expectation failed; its words give the likely cause. */
static void report(tv_script *script, tv_expectation *expectation, const tv_frame *frame) {
    tv_result *found = tv_alloc(1, sizeof *found);
    tv_expect_judge(expectation, found);
    tv_fault *fault = tv_script_fail(script, TV_FAULT_EXPECT, "in frame %u", frame->number);
    for (size_t i = 0; i < found->faults.count; i++)
        tv_append(fault->message, sizeof fault->message, "%s%s", i ? "; " : ", ",
                  found->faults.items[i].message);
    const tv_mismatch *difference = tv_expect_difference(expectation);
    if (difference)
        tv_append(fault->place, sizeof fault->place, "%s%s", *fault->place ? ": " : "",
                  found->faults.items[found->faults.count - 1].place);
    if (difference && !script->mismatch.count) {
        script->mismatch = *difference;
        script->mismatch.expected = tv_picture_copy(&difference->expected);
        script->mismatch.actual = tv_picture_copy(&difference->actual);
        fault->clock = tv_frame_clock_of(frame, difference->x, difference->y);
    }
    free(found);
}

static bool look(tv_script *script, const char *path, const tv_picture *picture, uint64_t within,
                 tv_error *error) {
    // Only once: if a later step could write it again, a change between the two would be hidden.
    const bool may_write = tv_file_strike(path, &script->updatable);
    tv_expect_setup setup = tv_picture_checker_for(script->setup, script->engine).setup;
    setup.picture = picture;
    setup.name = path;
    setup.still = false;
    tv_expectation *expectation = tv_expect_create(&setup);
    const tv_frame *frame = tv_script_await(script, within, has_picture, expectation);
    const bool is_done = !frame || !may_write || tv_png_write(path, &frame->picture, error);
    if (frame && may_write && is_done)
        script->on_update(path, !picture->pixels);
    else if (frame && !picture->pixels)
        tv_script_fail(script, TV_FAULT_EXPECT, "%s is missing: an earlier scene was to write it",
                       path);
    else if (frame)
        report(script, expectation, frame);
    tv_expect_free(expectation);
    return is_done;
}

static bool read_picture(const tv_script *script, const char *path, tv_picture *picture,
                         tv_error *error) {
    if (tv_file_exists(path))
        return tv_png_read(path, picture, error);
    return script->updates ? tv_file_can_write(path, error)
                           : tv_fail(error, "%s is missing; tvram run --update writes it", path);
}

bool tv_script_expect_picture(tv_script *script, tv_words *words) {
    tv_buffer name = {0};
    tv_picture picture = {0};
    uint64_t within = 0;
    const bool is_named = tv_words_name(words, "a PNG file", &name);
    char *path = tv_path_beside(script->steps->path, is_named ? name.data : "");
    bool is_right = is_named && tv_script_take_limit(script, words, &within);
    if (is_right && script->pass == TV_LISTING)
        tv_list_add(&script->needs->pictures, "%s", path);
    else if (is_right)
        is_right =
            read_picture(script, path, &picture, words->error) &&
            (script->pass != TV_PLAYING || look(script, path, &picture, within, words->error));
    free(picture.pixels);
    free(path);
    tv_buffer_free(&name);
    return is_right;
}
