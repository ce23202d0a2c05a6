// SPDX-License-Identifier: MIT
#include "engine/job.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "engine/spot.h"
#include "engine/stages.h"

#include <stdlib.h>
#include <unistd.h>

enum { LINES_AROUND_FAULT = 2, USUAL_LINE = 4096, WAVEFORM_LIMIT_MIB = 1024 };

bool tv_job_play(const tv_job *job, tv_engine *engine, tv_error *error) {
    if (job->play)
        return job->play(job->context, engine, error);
    tv_engine_run_out(engine);
    return true;
}

tv_engine *tv_job_run(const tv_job *job, tv_result *result) {
    tv_engine *engine = job->start(job->context, NULL, &result->error);
    if (!engine || !tv_job_play(job, engine, &result->error)) {
        result->status = TV_REFUSED;
        tv_engine_close(engine);
        return NULL;
    }
    tv_engine_finish(engine);
    tv_engine_judge(engine, result);
    return engine;
}

/* It goes no further than the run did, and the clock at which that halted: more may hang. */
static tv_excerpt choose_excerpt(const tv_result *result) {
    tv_excerpt excerpt = result->excerpt;
    const uint64_t margin =
        LINES_AROUND_FAULT * (result->line_clocks ? result->line_clocks : USUAL_LINE);
    for (size_t i = 0; i < result->faults.count; i++) {
        const uint64_t clock = result->faults.items[i].clock;
        if (i == 0 || clock < excerpt.marker)
            excerpt = (tv_excerpt){clock - TV_MIN(clock, margin), clock + margin, .marker = clock};
    }
    excerpt.bursts_from = result->burst_clock;
    excerpt.to =
        TV_MIN(excerpt.to, result->clocks + tv_fault_has(&result->faults, TV_FAULT_HALTED));
    return excerpt;
}

typedef struct {
    tv_engine *engine;
    int64_t early_ps; // how long before its clock a sample begins on the pins
} recording;

/* A decoder gives a pixel some time after the pins began to carry it. */
static void measure_decoder(void *context, uint64_t clock, const tv_sample *samples, size_t count) {
    (void)samples;
    recording *self = context;
    const tv_decoder *decoder = &self->engine->decoder;
    const tv_timeline *timeline = &self->engine->timeline;
    const uint64_t last_edge = 2 * timeline->clock - 1 - tv_port_get(timeline->clock_pin);
    const uint64_t due =
        2 * (self->engine->origin + (clock + count - 1) * decoder->clocks_per_sample);
    self->early_ps = (int64_t)(due - last_edge + decoder->edges_since(decoder->context)) *
                     (int64_t)(timeline->period_ps / 2);
}

static bool save_waveform(const recording *self, const char *save_file, tv_warnings *notes,
                          tv_error *error) {
    tv_engine *engine = self->engine;
    tv_timeline *timeline = &engine->timeline;
    const uint64_t held_since = timeline->held_ps - timeline->held_before_marker_ps;
    const uint64_t rise_ps = tv_timeline_rise_ps(timeline, timeline->marker) - held_since;
    engine->view.marker_ps = (uint64_t)TV_MAX((int64_t)rise_ps - self->early_ps, 0);
    engine->view.clock_period_ps = tv_engine_period_ps(engine);
    tv_dut_close(timeline->dut); // which ends the file
    timeline->dut = NULL;

    tv_buffer bytes = {0};
    const bool saved = tv_file_read(engine->trace.path, WAVEFORM_LIMIT_MIB, &bytes, error) &&
                       tv_file_write(engine->view.waveform, bytes.data, bytes.size, error);
    tv_buffer_free(&bytes);
    tv_error lack;
    if (saved && !tv_stages_add(engine, &lack))
        tv_warn(notes, "%s lists only the ports, and not the registers behind them: %s", save_file,
                lack.message);
    return saved && tv_gtkwave_write(save_file, &engine->view, error);
}

static bool record(const tv_job *job, const tv_trace *trace, const char *waveform,
                   const char *save_file, tv_warnings *notes, tv_error *error) {
    tv_engine *engine = job->start(job->context, trace, error);
    recording self = {engine, 0};
    if (engine && engine->decoder.edges_since)
        tv_engine_add_checker(engine, (tv_checker){&self, .on_samples = measure_decoder});
    bool saved = engine && tv_job_play(job, engine, error);
    if (saved) {
        tv_engine_run_to(engine, trace->excerpt.to); // it may lie beyond the job's own end
        engine->view.waveform = waveform;
        saved = save_waveform(&self, save_file, notes, error);
    }
    tv_engine_close(engine);
    return saved;
}

bool tv_job_record_at(const tv_job *job, const tv_result *result, tv_spot *spot,
                      const char *waveform, const char *save_file, tv_warnings *notes,
                      tv_error *error) {
    char *cache = tv_cache_path();
    char *draft = tv_format("%s/wave-%d.fst", cache, (int)gettid()); // Verilator writes as it goes
    tv_trace trace = {draft, choose_excerpt(result), result->clock_mhz};
    const bool saved = (!spot || tv_spot_find(job, result, draft, spot, &trace.excerpt, error)) &&
                       record(job, &trace, waveform, save_file, notes, error);
    unlink(draft);
    free(draft);
    free(cache);
    return saved;
}
