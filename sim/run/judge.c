// SPDX-License-Identifier: MIT
// Turns what the rig's checks saw into faults, with their likely causes.
#include "base/memory.h"
#include "base/random.h"
#include "diagnosis/diagnose.h"
#include "diagnosis/probe.h"
#include "diagnosis/scanout.h"
#include "run/rig_parts.h"

#include <stdlib.h>
#include <string.h>

enum { PROBE_SEED = 1 }; // the same for every scene, so that all name the same cause

static tv_exhibit exhibit_of(const tv_rig *rig) {
    const tv_comparison *comparison = tv_comparer_state(rig->comparer);
    return (tv_exhibit){comparison->frames ? &comparison->last : NULL, rig->written, rig->read};
}

static void keep_frame(const tv_rig *probe, tv_album *album) {
    const tv_golden *golden = probe->core->golden;
    const tv_comparison *comparison = tv_comparer_state(probe->comparer);
    tv_picture *picture = &album->pictures[album->count];
    *picture = tv_picture_copy(&comparison->last);
    const size_t size = tv_golden_state_size(golden, &probe->screen);
    uint8_t *read = tv_duplicate(probe->written, size); // for what no read can tell
    for (uint32_t address = 0; address < golden->size(&probe->screen); address++)
        if (!golden->is_volatile || !golden->is_volatile(address))
            read[address] = probe->read[address];
    album->exhibits[album->count++] =
        (tv_exhibit){comparison->frames ? picture : NULL, tv_duplicate(probe->written, size), read};
}

/* A stream can set neither palette nor font, so its probe is one frame of random text. */
static bool send_probe(tv_rig *probe) {
    tv_random random = {PROBE_SEED};
    tv_buffer bytes = {0};
    tv_buffer_printf(&bytes, "\033[?25l");
    for (uint32_t cell = 0; cell < tv_screen_cells(&probe->screen); cell++) {
        const uint32_t ink = tv_random_below(&random, 16);
        const uint32_t paper = (ink + 1 + tv_random_below(&random, 15)) % 16;
        const uint32_t code = '!' + tv_random_below(&random, '~' - ' ');
        tv_buffer_printf(&bytes, "\033[38;5;%u;48;5;%um%c", ink, paper, (char)code);
    }
    tv_rig_perform(probe, &(tv_action){TV_DO_STREAM, .bytes = &bytes});
    tv_rig_perform(probe, &(tv_action){TV_DO_SHOW, .count = 1});
    tv_buffer_free(&bytes);
    if (probe->read)
        memcpy(probe->read, probe->written, probe->bus.size);
    return !tv_engine_has_stopped(probe->engine);
}

bool tv_rig_play_probe(tv_rig *probe, size_t turn) {
    if (probe->core->bus->stream)
        return turn == 0 && send_probe(probe);
    const tv_golden *golden = probe->core->golden;
    tv_error error = {0};
    tv_scene scene = {0};
    const bool played = (turn == 0 ? tv_probe_scene_for(golden, &probe->screen, &scene, &error)
                                   : tv_swatch_scene(golden, &scene, &error)) &&
                        tv_rig_play(probe, &scene, PROBE_SEED + (uint32_t)turn, &error) &&
                        !tv_engine_has_stopped(probe->engine);
    tv_scene_free(&scene);
    return played;
}

tv_rig *tv_rig_copy(const tv_rig *rig) {
    tv_rig_setup unwatched = rig->setup;
    unwatched.on_frame = NULL;
    return tv_rig_create(&unwatched, &(tv_error){0});
}

/* Plays the probe on a fresh copy of the design, for as far as it gets. */
static tv_album run_probe(const tv_rig *rig) {
    tv_rig *probe = tv_rig_copy(rig);
    if (!probe)
        return (tv_album){0};
    const size_t turns = 1 + tv_swatch_count(rig->core->golden);
    tv_album album = {tv_alloc(turns, sizeof(tv_exhibit)), tv_alloc(turns, sizeof(tv_picture)),
                      .count = 0};
    probe->read = tv_golden_create(rig->core->golden, &rig->screen);
    while (album.count < turns && tv_rig_play_probe(probe, album.count))
        keep_frame(probe, &album);
    album.is_right = album.count > 0 && tv_comparer_state(probe->comparer)->mismatch.count == 0;
    tv_rig_free(probe);
    return album;
}

void tv_album_free(const tv_album *album) {
    for (size_t i = 0; i < album->count; i++) {
        free(album->pictures[i].pixels);
        free((void *)album->exhibits[i].written);
        free((void *)album->exhibits[i].read);
    }
    free(album->exhibits);
    free(album->pictures);
}

/* Unless the probe finds a fault in the display, the wrong things were put in the cells. */
static int diagnose_stream(const tv_findings *findings, const tv_album *probe, tv_faults *faults) {
    tv_faults cells = {0};
    const bool is_legible = findings->mismatch->count > 0 &&
                            tv_explain_cells(findings->screen, findings->mismatch, &cells);
    const bool is_plain = is_legible && probe->is_right;
    const int late = is_plain ? 0 : tv_diagnose(findings, faults);
    if (is_plain || (is_legible && tv_fault_has(faults, TV_FAULT_PIXELS))) {
        tv_fault_drop(faults, TV_FAULT_PIXELS);
        tv_fault_drop(faults, cells.items[0].kind);
        tv_fault_keep(faults, &cells.items[0]);
    }
    return late;
}

/* Wrong pixels that the cells do not explain may follow from the order of reading them out. */
static void add_scanout(const tv_mismatch *mismatch, tv_faults *faults) {
    tv_faults found = {0};
    for (tv_fault *fault = faults->items; fault < faults->items + faults->count; fault++)
        if (fault->kind == TV_FAULT_PIXELS && mismatch->actual.pixels && !found.count &&
            tv_explain_scanout(&mismatch->expected, &mismatch->actual, NULL, &found))
            tv_append(fault->message, sizeof fault->message, "; %s", found.items[0].message);
}

static void diagnose(tv_rig *rig, tv_reset_watch *watch, tv_result *result) {
    const tv_mismatch *mismatch = &tv_comparer_state(rig->comparer)->mismatch;
    tv_findings findings = {rig->core->golden, &rig->screen,   &result->timing,
                            mismatch,          &rig->readback, .last = exhibit_of(rig)};
    if (rig->setup.stop_when_wrong) {
        tv_diagnose_briefly(&findings, &result->faults);
        return;
    }
    const tv_album *probe = &rig->probe;
    if (!probe->exhibits && (mismatch->count > 0 || rig->readback.wrong > 0) &&
        !rig->setup.waveform)
        rig->probe = run_probe(rig);
    if (probe->exhibits && probe->count > 0) {
        findings.probe = probe->exhibits[0];
        findings.swatches = probe->exhibits;
        findings.swatch_count = probe->count;
    }
    const int late = rig->core->bus->stream ? diagnose_stream(&findings, probe, &result->faults)
                                            : tv_diagnose(&findings, &result->faults);
    add_scanout(mismatch, &result->faults);
    if (mismatch->count > 0 && result->faults.count > 0)
        tv_rig_quote_text(rig, mismatch, &result->faults.items[result->faults.count - 1]);
    // If the picture starts on time and pixel_en does not, the shift between them says it all.
    if (late != 0 && (int64_t)watch->wrong_latency + late == watch->latency)
        watch->wrong_latency = 0;
}

/* With no fault to show, a waveform has the first rows of text, after a stream's last burst. */
static void count(const tv_rig *rig, tv_result *result) {
    const tv_comparison *comparison = tv_comparer_state(rig->comparer);
    const tv_mode *mode = &rig->screen.mode;
    const uint64_t burst = rig->stream.suspect.clock;
    const uint64_t blank = burst ? tv_axis_total(&mode->v) - mode->v.active : 0;
    const uint64_t end = burst + rig->line_clocks * (blank + 3ULL * rig->screen.font->height);
    const uint64_t lit = rig->first_lit < end ? rig->first_lit : 0;
    result->excerpt = (tv_excerpt){burst, end, .marker = burst ? burst : lit};
    result->burst_clock = burst;
    result->frames = comparison->frames;
    result->pixels = comparison->pixels;
    result->bus_clocks = rig->bus.busy_clocks;
    result->reads = rig->readback.reads;
    tv_result_set_mode(result, mode);
}

void tv_rig_judge(void *context, tv_result *result) {
    tv_rig *rig = context;
    const tv_comparison *comparison = tv_comparer_state(rig->comparer);
    tv_faults *faults = &result->faults;
    count(rig, result);
    tv_monitor_judge(rig->monitor, &result->timing, faults);
    tv_comparer_peek(rig->comparer);
    if (comparison->mismatch.count > 0)
        rig->engine->mismatch = &comparison->mismatch;
    if (rig->bus.broken.count > 0 || tv_dut_halted(rig->timeline->dut)) {
        *faults = rig->bus.broken; // the run ended there, so the other checks are incomplete
        return;
    }
    tv_reset_watch watch = rig->reset_watch;
    diagnose(rig, &watch, result);
    if (faults->count > 0 && comparison->mismatch.count > 0)
        tv_rig_blame_lines(&faults->items[faults->count - 1], rig->stream.suspect.first_line,
                           rig->stream.suspect.last_line);
    if (rig->stream.wrong.count > 0)
        tv_fault_keep(faults, &rig->stream.wrong.items[0]);
    tv_reset_watch_finish(&watch, &rig->screen.mode, &result->timing, faults);
    if (faults->count > 0 && !rig->setup.stop_when_wrong && !rig->setup.waveform)
        tv_rig_find_root_cause(rig, faults);
    tv_readback_doubt(&rig->readback, &result->doubts);
    if (rig->unmet.count > 0 && comparison->mismatch.count == 0 && rig->stream.wrong.count == 0 &&
        faults->count == tv_fault_has(faults, TV_FAULT_READ_BACK))
        faults->items[faults->count++] = rig->unmet.items[0];
    if (faults->count == 0 && comparison->frames == 0)
        tv_fault_add(faults, TV_FAULT_V_TIMING, 0, "no whole frame came, so nothing was checked");
}
