// SPDX-License-Identifier: MIT
// Starts a design as a pinout says, and records when its pins change.
#ifndef TV_CHECK_BENCH_H
#define TV_CHECK_BENCH_H

#include "check/pinout.h"
#include "engine/engine.h"

typedef struct {
    tv_engine_setup engine; // its clock is the one that the library was built to run
    bool is_quiet;          // a real run that does not print
    const char *data_folder;
    bool is_muted;                 // a trial
    size_t filled_from, filled_to; // unless both are 0, the other variables power on at 0
    const tv_mode *mode;           // for the trial of the pace; or NULL
} tv_bench;

enum { TV_RESET_CLOCKS = 256 }; // for which a design is held in reset

/* Powers the design on. NULL on error. */
tv_engine *tv_bench_power_on(const tv_bench *bench, const tv_pinout *pinout, bool in_reset,
                             tv_error *error);

/* Does that, and takes it through reset. */
tv_engine *tv_bench_start(const tv_bench *bench, const tv_pinout *pinout, tv_error *error);

/* Builds the subject and starts it. `mhz` matters only to a `trace`. */
tv_engine *tv_subject_engine(const tv_subject *subject, double mhz, const tv_trace *trace,
                             tv_error *error);

/* While the subject is being vetted, it has the ports alone. */
const tv_pinout *tv_subject_pinout(const tv_subject *subject);

/* A trial: fills in `pace`. */
bool tv_find_pace(const tv_bench *bench, tv_pinout *pinout, tv_error *error);

/* The rate of the clock that samples the pins, as stated or as a name suggests; or 0. */
double tv_pinout_clock_mhz(const tv_pinout *pinout);

/* A trial: whether the picture depends on a register that nothing sets. Fills in `unset`. */
bool tv_find_unset(const tv_bench *bench, tv_pinout *pinout, tv_error *error);

/* The same for any build of it, muted and powered on at 0. */
tv_engine *tv_subject_twin(const tv_subject *subject, const char *library, tv_error *error);

enum { TV_MAX_EDGES = 16384, TV_MAX_TRACKS = 64 };

/* The history of one pin. */
typedef struct {
    const tv_port_info *port; // NULL for a pin of the probe
    unsigned bit;             // from 0
    bool first_level;
    uint32_t edges[TV_MAX_EDGES]; // the first clock at each new level
    size_t count;
} tv_track;

/* The probe's pins come first, then the bits of outputs that may be syncs. */
enum { TV_TRACK_HSYNC, TV_TRACK_VSYNC, TV_TRACK_ENABLE, TV_TRACK_SPARE };

typedef struct {
    tv_track tracks[TV_MAX_TRACKS];
    size_t count;
    uint32_t clocks;
    bool may_lack_syncs; // so that the enable's lines count
    bool moved;          // a track or the colour changed more than a reset's release explains
    // For each level of the probe's enable, counting clocks since it took that level, from 1:
    uint32_t first_lit[2], last_lit[2]; // 0 if colour is never lit
} tv_recording;

/* Starts the design and runs it for `limit` clocks, or until it halts or has shown `enough`. */
bool tv_bench_record(const tv_bench *bench, const tv_pinout *pinout, uint32_t limit,
                     bool (*enough)(const tv_recording *), tv_recording *recording,
                     tv_error *error);

#endif
