// SPDX-License-Identifier: MIT
// How to drive a design's inputs and read its outputs, as far as flags and names tell.
#ifndef TV_CHECK_PINOUT_H
#define TV_CHECK_PINOUT_H

#include "check/clock_tree.h"
#include "check/names.h"
#include "check/subject.h"
#include "dut/ports.h"

enum { TV_MAX_CLOCKS = 8, TV_MAX_CONTROLS = 64, TV_MAX_TIES = 256, TV_EXPRESSION_SIZE = 1024 };

/* One bit of an input, on which running may depend. */
typedef struct {
    const tv_port_info *port;
    unsigned bit; // from 0, whatever the port's range
    tv_role role; // a TV_ROLE_RESET starts at the other level
    bool level;   // while the design runs
    bool fixed;   // by a flag or a pinout: not to be tried otherwise
    bool rest;    // with nothing connected, or its button released
} tv_control;

typedef struct {
    const tv_port_info *port;
    uint64_t value;
} tv_tie;

/* A TMDS output. The pins are probe expressions, lane 0 last; empty for none. */
typedef struct {
    char positive[TV_EXPRESSION_SIZE], negative[TV_EXPRESSION_SIZE];
    char clock[TV_EXPRESSION_SIZE], negative_clock[TV_EXPRESSION_SIZE];
    const tv_port_info *serial_clock; // NULL until the lanes have moved
    unsigned edges_per_bit;           // of that clock
    uint32_t patience;                // the samples that the receiver may take to lock
    bool is_confirmed;                // it has locked
} tv_lanes;

/* In clocks of the video. */
typedef struct {
    double mhz; // as stated, or else as the mode implies
    uint64_t line, frame;
    uint64_t start;         // from reset to the first whole frame
    unsigned width, height; // of the picture; 0 if none came
} tv_video_pace;

/* Plain data beside pointers into the ports, so it can cross a fork. */
typedef struct {
    const tv_ports *ports;
    const tv_port_info *clocks[TV_MAX_CLOCKS]; // to try as `tree.main`, the likeliest first
    size_t clock_count;
    tv_control controls[TV_MAX_CONTROLS]; // resets first
    size_t control_count;
    tv_tie ties[TV_MAX_TIES];
    size_t tie_count;

    // Probe expressions; empty for none.
    char hsync[TV_EXPRESSION_SIZE], vsync[TV_EXPRESSION_SIZE], enable[TV_EXPRESSION_SIZE];
    char colour[3][TV_EXPRESSION_SIZE];
    tv_role enable_role;     // what the name claims; TV_ROLE_DE is never dropped
    bool enable_is_inverted; // against its name or flag, which is a fault; `enable` undoes it
    bool runs;               // some trial made its video pins move
    bool needs_every_clock;  // never: they all run
    char remarks[1024];      // whole lines, on where behaviour overruled a name
    char unset[400];    // what depends on which register's power-on value; empty if nothing does
    tv_clock_tree tree; // the clocks that run
    bool enable_blanks; // the display ignores colour while the enable is low
    bool has_no_syncs;  // it goes by the enable alone
    tv_lanes lanes;
    bool comes_in_halves; // `colour` is as engine/halves.h takes it
    tv_video_pace pace;   // all 0 unless steps drive the design
} tv_pinout;

/* Fails on a bad flag, or with no clock. A pin that it cannot name stays empty. */
bool tv_pinout_guess(const tv_ports *ports, const tv_subject_request *request, tv_pinout *pinout,
                     tv_error *error);

/* The halves of that. */
bool tv_pinout_guess_inputs(const tv_subject_request *request, tv_pinout *pinout, tv_error *error);
void tv_pinout_guess_outputs(const tv_probe *given, tv_pinout *pinout);

/* Fails, listing the ports and naming the flag, unless the syncs and the colour are known. A bare
 * timing generator needs no colour. */
bool tv_pinout_is_complete(const tv_pinout *pinout, tv_error *error);

/* Fails with "cannot tell `what`", the flag and the ports. */
bool tv_pinout_doubt(const tv_pinout *pinout, const char *what, const char *flag, tv_error *error);

/* Whether a probe expression reads this port. */
bool tv_pinout_reads(const tv_pinout *pinout, const tv_port_info *port);

bool tv_pinout_has_colour(const tv_pinout *pinout);
bool tv_pinout_is_tiny_tapeout(const tv_ports *ports);

/* Points into the pinout. */
tv_probe tv_pinout_probe(const tv_pinout *pinout);

/* Appends the inputs that nothing drives, each after a space. */
void tv_pinout_list_tied_low(const tv_pinout *pinout, tv_buffer *text);

/* Appends whole lines. */
void tv_pinout_describe(const tv_pinout *pinout, tv_buffer *text);

#endif
