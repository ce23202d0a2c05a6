// SPDX-License-Identifier: MIT
// Someone's video design, and how to wire it up: from their flags, its names and its behaviour.
#ifndef TV_CHECK_SUBJECT_H
#define TV_CHECK_SUBJECT_H

#include "base/fault.h"
#include "dut/design.h"
#include "dut/dut.h"
#include "verdict/policy.h"

typedef struct tv_subject tv_subject;

/* From the command line. NULL or empty where not given. */
typedef struct {
    tv_list files;
    tv_list include_folders, defines, parameters; // -I DIR, -D NAME=V, -G NAME=V
    tv_list ties;                                 // PORT=VALUE
    const char *top, *clock;
    const char *reset; // PORT, whose sense is then found; PORT=0 or PORT=1 in reset; or "none"
    tv_probe probe;    // an enable of "none" says that there is none
    uint32_t seed;     // for the power-on values
    bool in_process;   // trials do not fork, so a design that hangs takes the caller with it
    bool is_muted;     // not even the real run shows what the design prints
    tv_policy policy;
    tv_list clocks;   // PORT or PORT=MHZ, after any `clock`
    double clock_mhz; // of the input that the pixel clock is or follows; 0 if not given
    const char *tmds, *tmds_clock; // probe expressions, or "none"
    tv_list lines;  // PORT or PORT[BIT]: inputs and inouts, high from power-on whatever their names
    bool is_driven; // by steps, which need to know how long a frame and a second are
    tv_list signals; // that they set or read; those that are no ports are looked for below the top
    tv_list driven_signals; // those of them that they set
    /* May be NULL. Can refuse the design once its ports are known, before any trial. */
    bool (*vet)(void *context, const tv_subject *subject, tv_error *error);
    void *context;
    const tv_mode *mode; // what the user demands, or NULL
    bool enable_blanks;  // the display ignores colour while the enable is low
} tv_subject_request;

/* Returns NULL on error: Verilator's words, or the ports and the flag that settles a doubt. Either
 * way adds each file that the design reads, as far as known, to `inputs`. A design that hangs or
 * crashes while it is tried does not take the caller with it. The request must outlive it. */
tv_subject *tv_subject_discover(const tv_subject_request *request, tv_list *inputs,
                                tv_warnings *warnings, tv_error *error);
void tv_subject_free(tv_subject *subject);

/* With its top, clock and probe filled in. */
const tv_design *tv_subject_design(const tv_subject *subject);

/* The reset's port, or NULL. */
const char *tv_subject_reset(const tv_subject *subject);

/* The rate of the clock that samples the pins, as stated or as a name suggests; or 0. */
double tv_subject_clock_mhz(const tv_subject *subject);

/* Appends what was chosen, as whole lines. */
void tv_subject_describe(const tv_subject *subject, tv_buffer *text);

/* Adds the faults that showed while it was wired up. */
void tv_subject_judge(const tv_subject *subject, tv_faults *faults);

/* Warns that the picture is all black, with the likely remedy, unless the design has no colour. */
void tv_subject_warn_of_black(const tv_subject *subject, tv_warnings *warnings);

/* Warns if no trial made it run, with what it may be waiting for. */
void tv_subject_warn_of_stillness(const tv_subject *subject, tv_warnings *warnings);

/* Builds it, powers it on with its inputs tied, and takes it through reset, so that the next
 * tv_dut_run gives the first clock after it. The same each time, traced or not. NULL on error. */
tv_dut *tv_subject_start(const tv_subject *subject, bool trace, tv_error *error);

#endif
