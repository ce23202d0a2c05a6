// SPDX-License-Identifier: MIT
// Reads steps line by line, once for each pass, and reports the expectations that failed.
#include "base/memory.h"
#include "script/settings.h"
#include "script/step.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Each is the function tv_script_do_NAME or tv_script_expect_NAME, and NAME is its keyword. */
// clang-format off
#define ACTIONS(X) \
    X(set) X(press) X(release) X(reset) X(wait) X(show) \
    X(uart) X(listen) X(keyboard) X(key) X(type) X(gamepad)
#define EXPECTATIONS(X) X(pin) X(pixel) X(picture) X(shows) X(not) X(uart)
// clang-format on

#define DECLARE_ACTION(name) tv_script_step tv_script_do_##name;
#define DECLARE_EXPECTATION(name) tv_script_step tv_script_expect_##name;
ACTIONS(DECLARE_ACTION)
EXPECTATIONS(DECLARE_EXPECTATION)

typedef struct {
    const char *keyword;
    tv_script_step *read;
} step;

#define ACTION(name) {#name, tv_script_do_##name},
#define EXPECTATION(name) {#name, tv_script_expect_##name},
static const step actions[] = {ACTIONS(ACTION){"expect", NULL}, {0}};
static const step expectations[] = {EXPECTATIONS(EXPECTATION){0}};

/* NULL and an error that lists the table, if none of its keywords is next. */
static const step *take_step(tv_words *words, const step *table) {
    for (const step *row = table; row->keyword; row++)
        if (tv_words_take(words, row->keyword))
            return row;
    tv_list keywords = {0};
    char all[512] = "";
    for (const step *row = table; row->keyword; row++) {
        tv_list_add(&keywords, "%s", row->keyword);
        tv_append(all, sizeof all, "%s%s",
                  row == table     ? ""
                  : row[1].keyword ? ", "
                                   : " or ",
                  row->keyword);
    }
    if (table == actions)
        tv_list_design_settings(&keywords);
    tv_words_expected_among(words, all, &keywords);
    tv_list_free(&keywords);
    return NULL;
}

static bool read_line(tv_script *script, tv_words *words) {
    if (tv_words_done(words))
        return true;
    if (tv_is_design_setting(*words))
        return tv_fail(words->error, "settings go before the first step: move this line up");
    const step *action = take_step(words, actions);
    if (!action)
        return false;
    const step *taken = action->read ? action : take_step(words, expectations);
    if (!taken || !taken->read(script, words) || !tv_words_end(words))
        return tv_fail_within(words->error, "%s: ", action->keyword);
    script->has_acted = script->has_acted || (script->pass == TV_PLAYING && action->read);
    return true;
}

static bool is_over(tv_script *script) {
    if (script->pass != TV_PLAYING || script->has_failed)
        return script->pass == TV_PLAYING;
    if (script->line && tv_engine_has_stopped(script->engine))
        tv_warn(&script->warnings, "%s:%u: the run ended before this step", script->steps->path,
                script->line);
    return tv_engine_has_stopped(script->engine);
}

static bool read_steps(tv_script *script, tv_pass pass, const tv_steps *steps, tv_error *error) {
    script->pass = pass;
    script->steps = steps;
    const char *cursor = steps->text ? steps->text : "";
    const char *end = cursor + strlen(cursor);
    tv_words words = {.error = error};
    for (unsigned i = 0; tv_words_next_line(&words, &cursor, end); i++) {
        script->line = steps->first_line ? steps->first_line + i : 0;
        if (!tv_words_done(&words) && is_over(script))
            break;
        if (!read_line(script, &words))
            return script->line && tv_fail_within(error, "%s:%u: ", steps->path, script->line);
    }
    return true;
}

void *tv_script_state(tv_script *script, const void *key, size_t size, void (*release)(void *)) {
    for (size_t i = 0; i < script->part_count; i++)
        if (script->parts[i].key == key)
            return script->parts[i].state;
    script->parts = tv_grow(script->parts, &script->part_capacity, script->part_count + 1,
                            sizeof *script->parts);
    script->parts[script->part_count] = (tv_script_part){key, tv_alloc(1, size), release};
    return script->parts[script->part_count++].state;
}

static void free_parts(tv_script *script) {
    for (size_t i = 0; i < script->part_count; i++) {
        if (script->parts[i].release)
            script->parts[i].release(script->parts[i].state);
        free(script->parts[i].state);
    }
    free(script->parts);
}

static bool rehearse(tv_script script, tv_pass pass, const tv_steps *steps, tv_error *error) {
    const bool is_right = read_steps(&script, pass, steps, error);
    free_parts(&script);
    return is_right;
}

bool tv_steps_list(const tv_steps *steps, tv_needs *needs, tv_error *error) {
    return rehearse((tv_script){.needs = needs}, TV_LISTING, steps, error);
}

void tv_needs_free(tv_needs *needs) {
    tv_list_free(&needs->signals);
    tv_list_free(&needs->driven_signals);
    tv_list_free(&needs->pictures);
    tv_list_free(&needs->lines);
}

bool tv_steps_check(const tv_steps *steps, const tv_subject *subject, bool updates,
                    tv_error *error) {
    return rehearse((tv_script){.subject = subject, .updates = updates}, TV_CHECKING, steps, error);
}

bool tv_script_play(tv_script *script, const tv_steps *steps, tv_error *error) {
    return read_steps(script, TV_PREPARING, steps, error) &&
           read_steps(script, TV_PLAYING, steps, error);
}

tv_fault *tv_script_fail(tv_script *script, tv_fault_kind kind, const char *format, ...) {
    const tv_frame *frame = tv_script_frame_in_hand(script);
    tv_fault *fault = tv_fault_add(&script->faults, kind,
                                   frame ? frame->clock : tv_engine_now(script->engine), " ");
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fault->message, sizeof fault->message, format, arguments);
    va_end(arguments);
    if (script->line)
        tv_append(fault->place, sizeof fault->place, "%s:%u", script->steps->path, script->line);
    // What --allow lets pass must not spare the design the steps after it.
    script->has_failed = !(script->engine->policy.allowed >> kind & 1);
    if (script->has_failed && frame && !script->seen.pixels)
        script->seen = tv_picture_copy(&frame->picture);
    return fault;
}

bool tv_script_has_failed(const tv_script *script) {
    return script->has_failed;
}

void tv_script_update(tv_script *script, const tv_list *pictures,
                      void (*on_update)(const char *path, bool is_new)) {
    script->updates = true;
    script->on_update = on_update;
    tv_list_extend(&script->updatable, pictures);
}

static void judge(void *context, tv_result *result) {
    tv_script *script = context;
    tv_engine *engine = script->engine;
    for (size_t i = 0; i < script->faults.count; i++)
        tv_fault_keep(&result->faults, &script->faults.items[i]);
    if (script->mismatch.count)
        engine->mismatch = &script->mismatch;
    if (script->seen.pixels && !engine->on_progress) // a window goes on showing
        engine->picture = script->seen;
    tv_warn_again(&result->warnings, &script->warnings);
}

static void release(void *context) {
    tv_script *script = context;
    free_parts(script);
    tv_list_free(&script->updatable);
    tv_mismatch_free(&script->mismatch);
    free(script->seen.pixels);
    free(script);
}

tv_script *tv_script_attach(const tv_check_setup *setup, tv_engine *engine) {
    tv_script *script = tv_alloc(1, sizeof *script);
    script->subject = setup->subject;
    script->setup = setup;
    script->engine = engine;
    tv_engine_add_checker(engine, (tv_checker){script, .judge = judge, .release = release});
    tv_script_keep_frames(script);
    tv_timeline_settle(&engine->timeline);
    return script;
}
