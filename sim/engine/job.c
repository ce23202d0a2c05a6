// SPDX-License-Identifier: MIT
#include "engine/job.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"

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

static bool save_waveform(tv_engine *engine, const char *save_file, tv_error *error) {
    tv_timeline *timeline = &engine->timeline;
    const uint64_t held_since = timeline->held_ps - timeline->held_before_marker_ps;
    engine->view.marker_ps = tv_timeline_rise_ps(timeline, timeline->marker) - held_since;
    engine->view.clock_period_ps = tv_engine_period_ps(engine);
    tv_dut_close(timeline->dut); // which ends the file
    timeline->dut = NULL;

    tv_buffer bytes = {0};
    const bool saved = tv_file_read(engine->trace.path, WAVEFORM_LIMIT_MIB, &bytes, error) &&
                       tv_file_write(engine->view.waveform, bytes.data, bytes.size, error) &&
                       tv_gtkwave_write(save_file, &engine->view, error);
    tv_buffer_free(&bytes);
    return saved;
}

bool tv_job_record(const tv_job *job, const tv_result *result, const char *waveform,
                   const char *save_file, tv_error *error) {
    char *cache = tv_cache_path();
    char *draft = tv_format("%s/wave-%d.fst", cache, (int)gettid()); // Verilator writes as it goes
    const tv_trace trace = {draft, choose_excerpt(result), result->clock_mhz};
    tv_engine *engine = job->start(job->context, &trace, error);
    bool saved = engine && tv_job_play(job, engine, error);
    if (saved) {
        tv_engine_run_to(engine, trace.excerpt.to); // a window may have watched it for longer
        engine->view.waveform = waveform;
        saved = save_waveform(engine, save_file, error);
    }
    tv_engine_close(engine);
    unlink(draft);
    free(draft);
    free(cache);
    return saved;
}
