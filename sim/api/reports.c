// SPDX-License-Identifier: MIT
// The verdict, and the files that show it.
#include "api/sim.h"

#include "base/file.h"
#include "engine/reel.h"
#include "engine/spot.h"
#include "report/html.h"
#include "verdict/report.h"
#include "view/picture_files.h"
#include "view/png.h"

#include <stdlib.h>

/* Returns whether there is a verdict, and not an error. */
static bool judge(tvram_sim *sim) {
    if (!sim)
        return false;
    const locale_t locale = tv_api_use_c_locale();
    if (tv_api_is_ready(sim))
        tv_api_run_out(sim);
    if (tv_api_is_ready(sim))
        tv_engine_judge(sim->run.engine, &sim->result);
    if (sim->model && sim->run.is_model_due && sim->result.status == TV_PASSED) {
        tv_fault_add(&sim->result.faults, TV_FAULT_PIXELS, tvram_clocks(sim),
                     "no whole frame came to compare with the golden model");
        sim->result.status = TV_FAILED;
    }
    uselocale(locale);
    if (sim->is_refused)
        sim->result.status = TV_REFUSED;
    return !sim->is_refused;
}

bool tvram_passed(tvram_sim *sim) {
    return judge(sim) && sim->result.status == TV_PASSED;
}

const char *tvram_verdict(tvram_sim *sim) {
    if (!judge(sim))
        return tvram_error_message(sim);
    sim->text.size = 0;
    tv_report_text(&sim->result, 0, false, &sim->text);
    return sim->text.data;
}

size_t tvram_fault_count(tvram_sim *sim) {
    return judge(sim) ? sim->result.faults.count : 0;
}

const char *tvram_fault_kind(tvram_sim *sim, size_t index) {
    return index < tvram_fault_count(sim) ? tv_fault_name(sim->result.faults.items[index].kind)
                                          : NULL;
}

const char *tvram_fault_message(tvram_sim *sim, size_t index) {
    return index < tvram_fault_count(sim) ? sim->result.faults.items[index].message : NULL;
}

const char *tvram_warnings(tvram_sim *sim) {
    judge(sim);
    return sim ? sim->result.warnings.lines : "";
}

static bool may_write(tvram_sim *sim, const char *call, const char *path) {
    if (!path || !*path)
        return tv_api_refuse(sim, call, "name where to write");
    const char *input = tv_file_among(path, &sim->inputs);
    return !input || tv_api_refuse(sim, call, "%s: that would replace the input %s", path, input);
}

static bool save_report(tvram_sim *sim, const char *call, const char *path,
                        void (*report)(const tv_result *, size_t, tv_buffer *)) {
    if (!sim || !may_write(sim, call, path))
        return false;
    judge(sim);
    tv_buffer text = {0};
    tv_error error;
    const locale_t locale = tv_api_use_c_locale();
    report(&sim->result, 1, &text);
    uselocale(locale);
    const bool saved = tv_file_write(path, text.data, text.size, &error);
    tv_buffer_free(&text);
    return saved || tv_api_refuse(sim, call, "%s", error.message);
}

bool tvram_save_json(tvram_sim *sim, const char *path) {
    return save_report(sim, __func__, path, tv_report_json);
}

bool tvram_save_junit(tvram_sim *sim, const char *path) {
    return save_report(sim, __func__, path, tv_report_junit);
}

static void draw_gallery(const void *context, const tv_result *result, tv_gallery *gallery) {
    (void)result;
    const tv_engine *engine = context;
    const tv_mismatch *mismatch = engine->mismatch;
    tv_png_encode(mismatch ? &mismatch->actual : &engine->picture,
                  &gallery->png[TV_PICTURE_ACTUAL]);
    if (!mismatch)
        return;
    const tv_picture difference = tv_picture_difference(&mismatch->expected, &mismatch->actual);
    tv_png_encode(&mismatch->expected, &gallery->png[TV_PICTURE_EXPECTED]);
    tv_png_encode(&difference, &gallery->png[TV_PICTURE_DIFFERENCE]);
    free(difference.pixels);
}

bool tvram_save_html(tvram_sim *sim, const char *path) {
    if (!sim || !may_write(sim, __func__, path))
        return false;
    judge(sim);
    tv_error error;
    const locale_t locale = tv_api_use_c_locale();
    const bool saved = tv_html_write(path, &sim->result, 1, draw_gallery, sim->run.engine, &error);
    uselocale(locale);
    return saved || tv_api_refuse(sim, __func__, "%s", error.message);
}

/* With no picture there is a fault, which an error would hide. */
bool tvram_save_png(tvram_sim *sim, const char *path) {
    tv_error error;
    return judge(sim) && may_write(sim, __func__, path) && sim->result.has_picture &&
           (tv_png_write(path, &sim->run.engine->picture, &error) ||
            tv_api_refuse(sim, __func__, "%s", error.message));
}

bool tvram_save_pictures(tvram_sim *sim, const char *folder) {
    if (!judge(sim) || !may_write(sim, __func__, folder) || !sim->result.has_picture)
        return false;
    tv_list paths = tv_picture_files_name(folder, sim->result.name);
    bool spared = true;
    for (size_t i = 0; i < paths.count; i++)
        spared = spared && may_write(sim, __func__, paths.items[i]);
    tv_list_free(&paths);
    tv_error error;
    return spared && (tv_engine_save_pictures(sim->run.engine, folder, sim->result.name, &error) ||
                      tv_api_refuse(sim, __func__, "%s", error.message));
}

typedef struct {
    const tvram_sim *sim;
    tv_api_run run;
} replay;

static tv_engine *start_again(void *context, const tv_trace *trace, tv_error *error) {
    replay *again = context;
    tv_api_start(again->sim, &again->run, trace, error);
    return again->run.engine;
}

static bool play_again(void *context, tv_engine *engine, tv_error *error) {
    replay *again = context;
    const tvram_sim *sim = again->sim;
    for (size_t i = 0; i < sim->step_count && !tv_engine_has_stopped(engine); i++) {
        tv_api_step step = sim->steps[i];
        if (!step.play(sim->kind, &again->run, &step, error))
            return false;
    }
    return true;
}

bool tvram_save_gif(tvram_sim *sim, const char *path) {
    if (!judge(sim) || !may_write(sim, __func__, path) || !sim->result.has_picture)
        return false;
    tv_error error;
    const tv_job job = {&(replay){.sim = sim}, start_again, play_again};
    tv_reel *reel = tv_reel_open(&error);
    const bool saved = reel && tv_reel_replay(reel, &job, &error) &&
                       tv_reel_save_gif(reel, &sim->result, path, &error);
    tv_reel_close(reel);
    return saved || tv_api_refuse(sim, __func__, "%s", error.message);
}

static bool save_wave(tvram_sim *sim, const char *call, const char *path, tv_spot *spot) {
    if (!judge(sim) || !may_write(sim, call, path))
        return false;
    sim->result.excerpt = tv_excerpt_of_frame(sim->run.last_frame_clock, sim->run.line_clocks);
    const tv_timeline *timeline = &sim->run.engine->timeline;
    if (timeline->clock_count > 0) // the clocks must keep the ratios that they had
        sim->result.clock_mhz = 1e6 / (double)tv_engine_period_ps(sim->run.engine);
    char *save_file = tv_gtkwave_save_file(path);
    tv_error error;
    const tv_job job = {&(replay){.sim = sim}, start_again, play_again};
    const bool saved = tv_job_record_at(&job, &sim->result, spot, path, save_file, NULL, &error);
    free(save_file);
    return saved || tv_api_refuse(sim, call, "%s", error.message);
}

bool tvram_save_wave(tvram_sim *sim, const char *path) {
    return save_wave(sim, __func__, path, NULL);
}

bool tvram_save_wave_at(tvram_sim *sim, const char *path, unsigned x, unsigned y, int frame) {
    if (sim && frame > TV_LAST_SPOT_FRAME)
        return tv_api_refuse(sim, __func__, "the frame may be at most %d", TV_LAST_SPOT_FRAME);
    return save_wave(sim, __func__, path, &(tv_spot){x, y, (unsigned)frame, frame >= 0});
}
