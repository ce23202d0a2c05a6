// SPDX-License-Identifier: MIT
#include "check/behaviour.h"

#include "base/memory.h"
#include "check/check_pins.h"
#include "check/lanes.h"
#include "monitor/mode.h"

#include <stdlib.h>

enum {
    FEW_LINES = 1 << 16,  // clocks: three lines of any known mode at 8 clocks a pixel
    SLOW_START = 1 << 22, // clocks: outlasts a power-on counter, or a frame with no hsync
    MOST_LINES = 3500,    // three frames of any known mode
    MAX_RESETS = 3,       // whose senses are tried in every combination
};

typedef struct {
    const tv_bench *bench;
    tv_recording *recording;
    uint32_t patience; // clocks for each try
    bool (*runs)(const tv_recording *);
    bool failed;
    tv_error *error;
} search;

static bool has_lines(const tv_recording *recording) {
    for (size_t i = TV_TRACK_SPARE; i < recording->count; i++)
        if (recording->tracks[i].count >= 6) {
            const tv_rhythm rhythm = tv_rhythm_of(&recording->tracks[i]);
            if (rhythm.pulse > 1 && rhythm.pulse <= rhythm.period / 4) // not a divided clock
                return true;
        }
    return recording->tracks[TV_TRACK_HSYNC].count >= 5 ||
           (recording->may_lack_syncs && recording->tracks[TV_TRACK_ENABLE].count >= 8);
}

static bool has_frame(const tv_recording *recording) {
    return recording->tracks[TV_TRACK_VSYNC].count >= 3;
}

static bool shows_life(const tv_recording *recording) {
    return has_lines(recording) || recording->moved;
}

static bool runs(search *job, tv_pinout *pinout) {
    bool moves = true;
    job->failed =
        job->failed || !tv_lanes_tune(job->bench, pinout, job->patience, &moves, job->error);
    if (!moves)
        return false;
    job->failed = job->failed || !tv_bench_record(job->bench, pinout, job->patience, job->runs,
                                                  job->recording, job->error);
    pinout->lanes.is_confirmed |= !job->failed && job->recording->clocks > 0;
    return !job->failed && job->runs(job->recording);
}

static bool is_open(const tv_control *control, tv_role role) {
    return control->role == role && !control->fixed;
}

static size_t count_role(const tv_pinout *pinout, tv_role role) {
    size_t count = 0;
    for (size_t i = 0; i < pinout->control_count; i++)
        count += pinout->controls[i].role == role;
    return count;
}

/* Each try_ function leaves the pinout as it was, unless it finds one that runs. */
static bool try_senses(search *job, tv_pinout *pinout) {
    size_t resets = 0;
    while (resets < MAX_RESETS && resets < pinout->control_count &&
           is_open(&pinout->controls[resets], TV_ROLE_RESET))
        resets++;
    // A Gray code: one sense changes at each step, and the last step restores the first.
    for (unsigned step = 1; !runs(job, pinout); step++) {
        if (resets)
            pinout->controls[TV_MIN((size_t)__builtin_ctz(step), resets - 1)].level ^= true;
        if (step == 1U << resets)
            return false;
    }
    return true;
}

/* An input that must leave its rest is the reset, if there is no other. */
static void adopt_as_reset(const tv_pinout *pinout, tv_control *control) {
    if (control->level != control->rest && control->role != TV_ROLE_GO &&
        !count_role(pinout, TV_ROLE_RESET))
        control->role = TV_ROLE_RESET;
}

static bool try_each_flipped(search *job, tv_pinout *pinout) {
    for (size_t i = 0; i < pinout->control_count; i++) {
        tv_control *control = &pinout->controls[i];
        const tv_control before = *control;
        if (control->role == TV_ROLE_RESET || control->level != control->rest ||
            control->port == pinout->tree.main)
            continue;
        control->level = !control->rest;
        if (try_senses(job, pinout)) {
            adopt_as_reset(pinout, control);
            return true;
        }
        *control = before;
    }
    return false;
}

static void set_levels(tv_pinout *pinout, tv_role role, bool is_flipped) {
    for (size_t i = 0; i < pinout->control_count; i++)
        if (is_open(&pinout->controls[i], role))
            pinout->controls[i].level = pinout->controls[i].rest != is_flipped;
}

/* Flips all the inputs of a role, then lets go of those that it runs without. */
static bool try_all_flipped(search *job, tv_pinout *pinout, tv_role role, bool thorough) {
    if (!count_role(pinout, role))
        return false;
    set_levels(pinout, role, true);
    if (!try_senses(job, pinout) && !(thorough && try_each_flipped(job, pinout))) {
        set_levels(pinout, role, false);
        return false;
    }
    for (size_t i = 0; i < pinout->control_count; i++) {
        tv_control *control = &pinout->controls[i];
        if (is_open(control, role)) {
            control->level = control->rest;
            control->level ^= !runs(job, pinout);
            adopt_as_reset(pinout, control);
        }
    }
    return true;
}

/* Many boards' buttons are high until pressed. */
static bool try_levels(search *job, tv_pinout *pinout, bool thorough) {
    return try_senses(job, pinout) || (thorough && try_each_flipped(job, pinout)) ||
           try_all_flipped(job, pinout, TV_ROLE_GO, thorough) ||
           try_all_flipped(job, pinout, TV_ROLE_BUTTON, false);
}

/* Those of the tree all run at once, so one try does for them. */
static bool try_clocks(search *job, tv_pinout *pinout, bool thorough) {
    const tv_port_info *likeliest = pinout->tree.main;
    for (size_t i = 0; i < pinout->clock_count; i++) {
        if (i && tv_clock_find(&pinout->tree, pinout->clocks[i]))
            continue;
        pinout->tree.main = i ? pinout->clocks[i] : likeliest;
        if (try_levels(job, pinout, thorough))
            return true;
    }
    pinout->tree.main = likeliest;
    return false;
}

/* For a design that shows no lines at first. */
static bool try_harder(search *job, tv_pinout *pinout) {
    job->patience = SLOW_START;
    if (try_clocks(job, pinout, false))
        return true;
    if (*pinout->lanes.positive)
        return false;
    job->runs = shows_life; // hsync is dead, which is for the monitor to report
    if (try_clocks(job, pinout, false))
        return true;
    job->patience = FEW_LINES;
    return try_each_flipped(job, pinout);
}

/* A design that runs untouched may still need the button that stops it pressed once. */
static void find_reset_button(search *job, tv_pinout *pinout) {
    for (size_t i = 0; i < pinout->control_count && !count_role(pinout, TV_ROLE_RESET); i++) {
        tv_control *control = &pinout->controls[i];
        if (control->role == TV_ROLE_GO || control->port == pinout->tree.main ||
            (control->role == TV_ROLE_UNKNOWN && control->bit > 0))
            continue;
        control->level ^= true;
        const bool stops = !runs(job, pinout);
        control->level ^= true;
        const tv_role role = control->role;
        control->role = TV_ROLE_RESET;
        if (!stops || !runs(job, pinout))
            control->role = role;
    }
}

/* Clocks enough for three frames, given a recording of some lines. */
static uint32_t frames_limit(const tv_recording *recording) {
    uint32_t line = tv_rhythm_of(&recording->tracks[TV_TRACK_HSYNC]).period;
    const tv_track *found = line ? NULL : tv_rhythm_find_hsync(recording);
    if (found)
        line = tv_rhythm_of(found).period;
    return recording->clocks + (line ? TV_MIN(line, FEW_LINES) * MOST_LINES : SLOW_START);
}

/* Where the reset does not reach the line counter, only the frames show its sense. */
static void confirm_sense(search *job, tv_pinout *pinout) {
    tv_control *reset = &pinout->controls[0];
    if (!*pinout->vsync || !pinout->control_count || !is_open(reset, TV_ROLE_RESET))
        return;
    reset->level ^= true;
    const bool either_runs = runs(job, pinout);
    reset->level ^= true;
    if (!either_runs)
        return;
    job->patience = frames_limit(job->recording);
    job->runs = has_frame;
    try_senses(job, pinout);
}

/* Two frames of the slowest pin that has begun to beat, so that vsync is among those measured. */
static bool has_spare_frames(const tv_recording *recording) {
    if (recording->tracks[TV_TRACK_VSYNC].count >= 5)
        return true;
    for (size_t i = TV_TRACK_SPARE; i < recording->count; i++) {
        const tv_track *track = &recording->tracks[i];
        if (track->count < 6 || track->count > 7)
            continue;
        const tv_rhythm rhythm = tv_rhythm_of(track);
        if (rhythm.period > FEW_LINES && rhythm.pulse < rhythm.period / 4)
            return true;
    }
    return false;
}

static void spell(const tv_track *track, char *expression) {
    char *name = tv_pin_name(track->port, track->bit);
    tv_append(expression, TV_EXPRESSION_SIZE, "%s", name);
    free(name);
}

/* A panel goes by its enable alone if it has no syncs, or they are tied off. */
static void do_without_syncs(search *job, tv_pinout *pinout) {
    const tv_recording *seen = job->recording;
    job->patience = SLOW_START;
    job->runs = has_lines;
    if (!seen->may_lack_syncs || (runs(job, pinout) && seen->tracks[TV_TRACK_HSYNC].count > 1) ||
        (*pinout->hsync && !has_lines(seen)) || tv_rhythm_find_hsync(seen) ||
        !*pinout->hsync != !*pinout->vsync)
        return;
    if (*pinout->hsync)
        tv_append(pinout->remarks, sizeof pinout->remarks,
                  "note     %s never pulses, so the panel is taken to go by its enable alone\n",
                  pinout->hsync);
    *pinout->hsync = *pinout->vsync = '\0';
    pinout->has_no_syncs = true;
}

static void find_syncs(search *job, tv_pinout *pinout) {
    job->patience = SLOW_START;
    job->runs = has_lines;
    if (!runs(job, pinout))
        return;
    job->patience = frames_limit(job->recording);
    job->runs = has_spare_frames;
    runs(job, pinout);
    const tv_recording *recording = job->recording;
    const tv_track *hsync =
        *pinout->hsync ? &recording->tracks[TV_TRACK_HSYNC] : tv_rhythm_find_hsync(recording);
    const uint32_t line = hsync ? tv_rhythm_of(hsync).period : 0;
    const tv_track *vsync = line ? tv_rhythm_find_vsync(recording, line) : NULL;
    if (hsync && !*pinout->hsync)
        spell(hsync, pinout->hsync);
    if (vsync && !*pinout->vsync)
        spell(vsync, pinout->vsync);
}

bool tv_behaviour_make_run(const tv_bench *bench, tv_pinout *pinout, tv_error *error) {
    if (!tv_behaviour_find_clocks(bench, pinout, error))
        return false;
    search job = {bench, tv_alloc(1, sizeof(tv_recording)), FEW_LINES, has_lines, .error = error};
    const bool runs_at_once = try_clocks(&job, pinout, true);
    pinout->runs = runs_at_once || try_harder(&job, pinout);
    job.failed = job.failed || (pinout->runs && !tv_behaviour_choose_clock(bench, pinout, error));
    if (runs_at_once || (pinout->runs && count_role(pinout, TV_ROLE_BUTTON)))
        find_reset_button(&job, pinout);
    if (runs_at_once)
        confirm_sense(&job, pinout);
    do_without_syncs(&job, pinout);
    if (!pinout->has_no_syncs && (!*pinout->hsync || !*pinout->vsync)) {
        find_syncs(&job, pinout);
        job.failed = job.failed || !tv_behaviour_find_pmod(bench, pinout, error);
    }
    pinout->enable_blanks |= pinout->has_no_syncs;
    tv_lanes_settle(pinout, runs_at_once ? 4 * FEW_LINES : pinout->runs ? SLOW_START : 0);
    free(job.recording);
    return !job.failed;
}

/* From one vsync pulse to the next, wherever in a frame the design starts. */
static bool has_second_frame(const tv_recording *recording) {
    const tv_track *vsync = &recording->tracks[TV_TRACK_VSYNC];
    const tv_track *hsync = &recording->tracks[TV_TRACK_HSYNC];
    return vsync->count >= 4 || hsync->count >= 2 * (size_t)MOST_LINES ||
           (hsync->count < 5 && recording->clocks > SLOW_START);
}

/* An enable that is low at an edge of hsync is not inverted, and that shows within a few lines. */
static bool shows_enables_sense(const tv_recording *recording) {
    const tv_track *hsync = &recording->tracks[TV_TRACK_HSYNC];
    const tv_track *enable = &recording->tracks[TV_TRACK_ENABLE];
    if (hsync->count < 6)
        return has_second_frame(recording);
    size_t edges = enable->count;
    while (edges && enable->edges[edges - 1] > hsync->edges[hsync->count - 1])
        edges--;
    return enable->first_level == edges % 2 || has_second_frame(recording);
}

static void drop_enable(tv_pinout *pinout, const char *why) {
    tv_append(pinout->remarks, sizeof pinout->remarks,
              "note     %s is not taken as the enable: it %s; --de overrules this\n",
              pinout->enable + (*pinout->enable == '~'), why);
    *pinout->enable = '\0';
}

static void invert_enable(tv_pinout *pinout) {
    char *inverse = *pinout->enable == '~' ? tv_format("%s", pinout->enable + 1)
                                           : tv_format("~%s", pinout->enable);
    *pinout->enable = '\0';
    tv_append(pinout->enable, sizeof pinout->enable, "%s", inverse);
    free(inverse);
}

/* What shows that a port which is named like an enable is none; NULL if nothing does. */
static const char *other_meaning(const tv_pinout *pinout, const tv_recording *recording,
                                 tv_enable_fit fit) {
    const tv_track *track = &recording->tracks[TV_TRACK_ENABLE];
    const bool blanks = pinout->enable_role == TV_ROLE_BLANK;
    const bool is_lit = recording->last_lit[0] || recording->last_lit[1];
    switch (fit) {
    case TV_ENABLE_TIED: // a DAC whose BLANK_N stays low shows nothing
        return blanks && *pinout->enable != '~' && track->first_level == track->count % 2
                   ? NULL
                   : "does not frame the picture, but is tied off";
    case TV_ENABLE_STROBE: return "does not frame the picture, but pulses many times in a line";
    case TV_ENABLE_SLOW: return "does not frame the picture, but holds still for many lines";
    case TV_ENABLE_SYNC: return "does not frame the picture, but follows the syncs";
    case TV_ENABLE_LINES_ONLY:
        return is_lit ? "does not frame the picture, but marks every line of the frame" : NULL;
    case TV_ENABLE_WINDOW: return "does not frame the picture, but marks under half of a line";
    case TV_ENABLE_PATCH:
        return blanks ? NULL : "does not frame the picture, but marks a part of it";
    case TV_ENABLE_EARLY: return blanks ? NULL : "comes before the colour";
    default: return NULL;
    }
}

bool tv_behaviour_try_enable(const tv_bench *bench, tv_pinout *pinout, tv_error *error) {
    if (!*pinout->enable || pinout->has_no_syncs || *pinout->lanes.positive)
        return true;
    const bool is_trusted = pinout->enable_role == TV_ROLE_DE;
    tv_recording *recording = tv_alloc(1, sizeof *recording);
    const bool recorded =
        tv_bench_record(bench, pinout, 8U * TV_MODE_MAX_TOTAL * MOST_LINES,
                        is_trusted ? shows_enables_sense : has_second_frame, recording, error);
    const tv_enable_fit fit = recorded && (!is_trusted || has_second_frame(recording))
                                  ? tv_rhythm_judge_enable(recording)
                                  : TV_ENABLE_FITS;
    const char *meaning = is_trusted ? NULL : other_meaning(pinout, recording, fit);
    free(recording);
    pinout->enable_is_inverted = is_trusted && fit == TV_ENABLE_INVERTED;
    if (fit == TV_ENABLE_INVERTED && !is_trusted)
        tv_append(pinout->remarks, sizeof pinout->remarks,
                  "note     %s is %s during the picture, against its name, and is taken so; --de "
                  "overrules this\n",
                  pinout->enable + (*pinout->enable == '~'),
                  *pinout->enable == '~' ? "high" : "low");
    if (fit == TV_ENABLE_INVERTED)
        invert_enable(pinout);
    else if (meaning)
        drop_enable(pinout, meaning);
    return recorded;
}
