// SPDX-License-Identifier: MIT
// The verdict on one scene. Plain data, so it can cross a fork.
#ifndef TV_VERDICT_RESULT_H
#define TV_VERDICT_RESULT_H

#include "base/fault.h"
#include "monitor/monitor.h"

typedef enum {
    TV_PASSED,
    TV_FAILED,  // there are faults
    TV_SKIPPED, // the scene needs what the design lacks; `error` says what
    TV_REFUSED, // bad input or a missing tool; `error` says which
} tv_status;

/* The part of a run that a waveform shows, in its clocks. */
typedef struct {
    uint64_t from, to, marker;
    uint64_t bursts_from; // see tv_timeline
} tv_excerpt;

// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): released fields keep their order
typedef struct tv_result {
    char name[256];
    tv_status status;
    char mode[32]; // empty if unknown
    unsigned clocks_per_pixel;
    unsigned frames; // whole frames checked
    uint32_t seed;
    uint64_t clocks, pixels, reads; // pixel clocks simulated; pixels and bus reads checked
    uint64_t bus_clocks;            // for which a standard bus was busy
    uint64_t burst_clock;           // where a stream's last burst before any fault began, or 0
    double seconds, model_seconds;  // in all; and in the design itself, if known
    tv_timing timing;
    tv_faults faults;
    char advice[4096]; // after a failure: "see ....diff.png, or: make wave SCENE=..."
    tv_warnings warnings;
    tv_error error;
    char summary[2048]; // what a checker has to say beside its faults, as whole lines
    double clock_mhz, frame_rate;
    uint64_t line_clocks; // 0 if unknown
    tv_excerpt excerpt;   // to show if there is no fault
    bool has_picture, has_difference;
    bool died;                    // it hung or crashed, and would again
    tv_faults doubts;             // findings that do not fail the run: the report's "warnings"
    unsigned pixels_per_clock;    // above 1 if a slow clock draws wide pixels; 0 means 1
    bool is_for_monitor;          // so each fault says whether one would show the picture
    double pixel_mhz, refresh_hz; // 0 unless the clock's rate is known
    tv_mode wanted;               // the timing of `mode`; all 0 if unknown
    bool has_text;                // the screen was read
    char text[1 << 15];           // what it said, as whole lines
    bool is_steady;       // proven to show one picture for ever, so `frames` and `pixels` count on
    unsigned steady_from; // the first frame that the proof covers
} tv_result;

/* Sets the mode, and the line and the frame rate that it has at one clock a pixel. */
void tv_result_set_mode(tv_result *result, const tv_mode *mode);

/* The first lines of a frame, with the marker on its first pixel. */
tv_excerpt tv_excerpt_of_frame(uint64_t first_pixel, uint64_t line_clocks);

/* Adds the counts and times of another run of the same scene. */
void tv_result_add_counts(tv_result *result, const tv_result *other);

/* Makes the result that of a job that came to an untimely end. */
void tv_result_note_death(tv_result *result, const char *death);

#endif
