// SPDX-License-Identifier: MIT
// Turns what the rig's checks saw into faults, with their likely causes.
#include "base/memory.h"
#include "base/pool.h"
#include "base/random.h"
#include "diagnosis/cells.h"
#include "diagnosis/diagnose.h"
#include "diagnosis/probe.h"
#include "run/rig_parts.h"

#include <stdlib.h>
#include <string.h>

enum { PROBE_SEED = 1 }; // the same for every scene, so that all name the same cause

/* The probe's frames, with memory as it was for each. */
typedef struct {
    tv_exhibit *exhibits;
    tv_picture *pictures;
    size_t count;
    bool is_right; // there are frames, and each was
} album;

static tv_exhibit exhibit_of(const tv_rig *rig) {
    const tv_comparison *comparison = tv_comparer_state(rig->comparer);
    return (tv_exhibit){comparison->frames ? &comparison->last : NULL, rig->written, rig->read};
}

static void *copy_of(const void *bytes, size_t size) {
    return memcpy(tv_alloc(size, 1), bytes, size);
}

static void keep_frame(const tv_rig *probe, album *album) {
    const tv_golden *golden = probe->core->golden;
    const tv_comparison *comparison = tv_comparer_state(probe->comparer);
    tv_picture *picture = &album->pictures[album->count];
    *picture = comparison->last;
    picture->pixels =
        copy_of(picture->pixels, sizeof(tv_sample) * picture->width * picture->height);

    const size_t size = tv_golden_state_size(golden, &probe->screen);
    uint8_t *read = copy_of(probe->written, size); // for what no read can tell
    for (uint32_t address = 0; address < golden->size(&probe->screen); address++)
        if (!golden->is_volatile || !golden->is_volatile(address))
            read[address] = probe->read[address];
    album->exhibits[album->count++] =
        (tv_exhibit){comparison->frames ? picture : NULL, copy_of(probe->written, size), read};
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
    memcpy(probe->read, probe->written, probe->bus.size);
    return !tv_rig_has_stopped(probe);
}

static bool play_probe(tv_rig *probe, size_t turn) {
    if (probe->core->bus->stream)
        return turn == 0 && send_probe(probe);
    const tv_golden *golden = probe->core->golden;
    tv_error error = {0};
    tv_scene scene = {0};
    const bool played = (turn == 0 ? tv_probe_scene_for(golden, &probe->screen, &scene, &error)
                                   : tv_swatch_scene(golden, &scene, &error)) &&
                        tv_rig_play(probe, &scene, PROBE_SEED + (uint32_t)turn, &error) &&
                        !tv_rig_has_stopped(probe);
    tv_scene_free(&scene);
    return played;
}

/* Plays the probe on a fresh copy of the design, for as far as it gets. */
static album run_probe(const tv_rig *rig) {
    tv_rig_setup unwatched = rig->setup;
    unwatched.on_frame = NULL;
    tv_rig *probe = tv_rig_create(&unwatched, &(tv_error){0});
    if (!probe)
        return (album){0};
    const size_t turns = 1 + tv_swatch_count(rig->core->golden);
    album album = {tv_alloc(turns, sizeof(tv_exhibit)), tv_alloc(turns, sizeof(tv_picture)),
                   .count = 0};
    probe->read = tv_golden_create(rig->core->golden, &rig->screen);
    while (album.count < turns && play_probe(probe, album.count))
        keep_frame(probe, &album);
    album.is_right = album.count > 0 && tv_comparer_state(probe->comparer)->mismatch.count == 0;
    tv_rig_free(probe);
    return album;
}

static void free_album(const album *album) {
    for (size_t i = 0; i < album->count; i++) {
        free(album->pictures[i].pixels);
        free((void *)album->exhibits[i].written);
        free((void *)album->exhibits[i].read);
    }
    free(album->exhibits);
    free(album->pictures);
}

/* Unless the probe finds a fault in the display, the wrong things were put in the cells. */
static int diagnose_stream(const tv_findings *findings, const album *probe, tv_faults *faults) {
    tv_faults cells = {0};
    const bool is_legible = findings->mismatch->count > 0 &&
                            tv_explain_cells(findings->screen, findings->mismatch, &cells);
    const bool is_plain = is_legible && probe->is_right;
    const int late = is_plain ? 0 : tv_diagnose(findings, faults);
    if (is_plain || (is_legible && tv_fault_has(faults, TV_FAULT_PIXELS))) {
        tv_fault_drop(faults, TV_FAULT_PIXELS);
        tv_fault_drop(faults, cells.items[0].kind);
        *tv_fault_add(faults, cells.items[0].kind, 0, " ") = cells.items[0];
    }
    return late;
}

static void diagnose(tv_rig *rig, tv_result *result) {
    const tv_mismatch *mismatch = &tv_comparer_state(rig->comparer)->mismatch;
    tv_findings findings = {rig->core->golden, &rig->screen,   &result->timing,
                            mismatch,          &rig->readback, .last = exhibit_of(rig)};
    if (rig->setup.stop_when_wrong || rig->setup.waveform) {
        tv_diagnose_briefly(&findings, &result->faults);
        return;
    }
    const album probe =
        mismatch->count > 0 || rig->readback.wrong > 0 ? run_probe(rig) : (album){0};
    if (probe.count > 0) {
        findings.probe = probe.exhibits[0];
        findings.swatches = probe.exhibits;
        findings.swatch_count = probe.count;
    }
    const int late = rig->core->bus->stream ? diagnose_stream(&findings, &probe, &result->faults)
                                            : tv_diagnose(&findings, &result->faults);
    free_album(&probe);

    // If the picture starts on time and pixel_en does not, the shift between them says it all.
    tv_reset_watch *watch = &rig->reset_watch;
    if (late != 0 && (int64_t)watch->wrong_latency + late == watch->latency)
        watch->wrong_latency = 0;
}

void tv_rig_judge(tv_rig *rig, tv_result *result) {
    const tv_comparison *comparison = tv_comparer_state(rig->comparer);
    tv_faults *faults = &result->faults;
    tv_monitor_finish(rig->monitor, &result->timing, faults);
    tv_comparer_end_frame(rig->comparer, false);
    const char *halted = tv_dut_halted(rig->timeline.dut);
    if (halted) {
        faults->count = 0; // the pins froze, so every check has a complaint
        tv_fault_add(faults, TV_FAULT_HALTED, rig->timeline.clock, "%s", halted);
        return;
    }
    if (rig->bus.broken.count > 0) {
        *faults = rig->bus.broken; // the run ended there, so the other checks are incomplete
        return;
    }

    diagnose(rig, result);
    if (faults->count > 0 && comparison->mismatch.count > 0)
        tv_rig_blame_lines(&faults->items[faults->count - 1], rig->stream.suspect.first_line,
                           rig->stream.suspect.last_line);
    if (rig->stream.wrong.count > 0)
        *tv_fault_add(faults, TV_FAULT_READ_BACK, 0, " ") = rig->stream.wrong.items[0];
    tv_reset_watch_finish(&rig->reset_watch, &rig->screen.mode, &result->timing, faults);
    if (rig->unmet.count > 0 && comparison->mismatch.count == 0 && rig->stream.wrong.count == 0 &&
        faults->count == tv_fault_has(faults, TV_FAULT_READ_BACK))
        faults->items[faults->count++] = rig->unmet.items[0];
    if (faults->count == 0 && comparison->frames == 0)
        tv_fault_add(faults, TV_FAULT_V_TIMING, 0, "no whole frame came, so nothing was checked");
}

typedef struct {
    tv_rig *rig;
    tv_result result;
} hearing;

static void judge_copy(void *context, size_t job) {
    (void)job;
    hearing *hearing = context;
    tv_pool_heartbeat();
    tv_rig_judge(hearing->rig, &hearing->result);
}

static bool note_death(void *context, size_t job, const char *death) {
    (void)job;
    hearing *hearing = context;
    if (death)
        tv_fault_add(&hearing->result.faults, TV_FAULT_HALTED, 0, "the simulation %s", death);
    return true;
}

/* Judging ends the checks, so it is done to a copy of this process. */
void tv_rig_judge_so_far(tv_rig *rig, tv_result *result) {
    hearing *hearing = tv_pool_share(1, sizeof *hearing);
    hearing->rig = rig;
    tv_pool_run(&(tv_pool){1, 1, judge_copy, note_death, .context = hearing});
    result->timing = hearing->result.timing;
    result->faults = hearing->result.faults;
    tv_pool_unshare(hearing, 1, sizeof *hearing);
}
