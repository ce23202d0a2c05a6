// SPDX-License-Identifier: MIT
// Inside the rig: what playing a scene and judging it share.
#ifndef TV_RUN_RIG_PARTS_H
#define TV_RUN_RIG_PARTS_H

#include "diagnosis/diagnose.h"
#include "run/rig.h"
#include "terminal/reference.h"
#include "verdict/reset.h"

typedef struct {
    uint64_t clock;
    unsigned first_line, last_line; // of the scene; 0 for none
} tv_burst;

/* For a core that takes a stream of bytes. */
typedef struct {
    tv_reference *reference;
    tv_buffer replies;  // the design's, since they were last taken
    tv_faults wrong;    // the first reply that was not the reference's
    bool in_burst;      // the golden model has yet to get the reference's screen
    tv_burst suspect;   // the last before anything went wrong
    bool is_under_beam; // this burst is
    unsigned top;       // the row of the golden model's memory that holds the reference's first
    size_t unsettled;   // the writes that the byte in flight may or may not have made
} tv_stream_side;

/* The probe's frames, with memory as it was for each. */
typedef struct {
    tv_exhibit *exhibits;
    tv_picture *pictures;
    size_t count;
    bool is_right; // there are frames, and each was
} tv_album;

struct tv_rig {
    tv_rig_setup setup;
    const tv_core *core;
    tv_screen screen;
    uint64_t line_clocks, frame_clocks;

    tv_engine *engine;
    tv_timeline *timeline; // the engine's
    tv_bus bus;
    const tv_port *reset_pin;
    bool in_reset;
    bool is_unwanted;       // on_frame said so
    uint64_t origin;        // the clock of pixel (0, 0) since the last reset
    uint64_t steady_from;   // the clock from which the pins show every write
    bool shown;             // the last whole frame is of the screen as it is now
    bool bus_clock_idles;   // it runs between transfers too
    uint64_t crossed_by;    // the clock by which every latched register has crossed
    uint64_t command_start; // the clock of the last command's response
    uint64_t first_pixel;   // of the frame under way
    uint64_t first_lit;     // if that was early enough for a waveform

    tv_stream_side stream;
    tv_monitor *monitor;
    tv_comparer *comparer;
    tv_readback readback;
    tv_reset_watch reset_watch;
    tv_faults unmet;  // the first `expect` that failed
    tv_error refusal; // a mistake in the scene that only the design could show
    uint8_t *written; // the golden model's memory after the last write
    uint8_t *read;    // in a probe, what each address gave back
    tv_album probe;   // once a fault has called for it
    bool has_experimented;
    tv_faults root_cause; // what the experiments found, if anything
};

/* Takes a newly connected design through its first reset. */
void tv_rig_begin(tv_rig *rig);

/* `ratio` is of its rate to the pixel clock's, and `phase` a part of its own period. */
void tv_rig_set_bus_clock(tv_rig *rig, double ratio, double phase);

bool tv_rig_play(tv_rig *rig, const tv_scene *scene, uint32_t seed, tv_error *error);

/* As tv_engine_run_to, with the bus clock running if the scene says so. */
void tv_rig_run_to(tv_rig *rig, uint64_t clock);

/* The first clock from `clock` on that is due to show this place in a frame. The design's own syncs
 * have no say, so a broken design cannot make a scene run for ever. */
uint64_t tv_rig_next_time_at(const tv_rig *rig, uint64_t place, uint64_t clock);

/* Runs to the vertical blank, unless it is there. Returns the clock at which its last line starts.
 */
uint64_t tv_rig_run_to_blank(tv_rig *rig);

// The bus's side

void tv_rig_transfer(tv_rig *rig, const tv_transfer *transfer);
bool tv_rig_sweep(void *context, uint32_t address, uint8_t stored); // as a stage's
tv_word_performer tv_rig_send, tv_rig_on_write_issued, tv_rig_on_write_answered;

/* Ends a run of transfers, and keeps the bus clock going until they have all crossed. */
void tv_rig_rest_bus(tv_rig *rig);
void tv_rig_reset_bus(tv_rig *rig);
void tv_rig_await(tv_rig *rig, const tv_action *action);

/* Gives `perform` the writes that would turn one memory into the other. */
void tv_rig_write_changes(tv_rig *rig, const uint8_t *before, const uint8_t *after,
                          tv_word_performer *perform);

// A stream's side. Bytes go in bursts, between one picture and the next or under the beam.

void tv_rig_stream(tv_rig *rig, const tv_action *action);
void tv_rig_reset_stream(tv_rig *rig, const tv_action *action);
void tv_rig_end_burst(tv_rig *rig);
void tv_rig_expect_reply(tv_rig *rig, const tv_action *action);

/* Names the lines of the scene, unless they are 0, that sent the last bytes before the fault. */
void tv_rig_blame_lines(tv_fault *fault, unsigned first, unsigned last);

// A scene's other expectations. All but the first need the screen to have been shown.

void tv_rig_expect_pin(tv_rig *rig, const tv_action *action);
void tv_rig_expect_pixel(tv_rig *rig, const tv_action *action);
void tv_rig_expect_text(tv_rig *rig, const tv_action *action);
void tv_rig_expect_cursor(tv_rig *rig, const tv_action *action);
void tv_rig_expect_shows(tv_rig *rig, const tv_action *action);

/* Adds to a fault the word that should be at the first wrong pixel, and the one that is. */
void tv_rig_quote_text(const tv_rig *rig, const tv_mismatch *mismatch, tv_fault *fault);

/* As a checker's. */
void tv_rig_judge(void *context, tv_result *result);

/* A fresh copy of the design, that nobody watches. NULL on error. */
tv_rig *tv_rig_copy(const tv_rig *rig);

/* Plays one frame of the probe. Returns false if it has no such turn, or the design stopped. */
bool tv_rig_play_probe(tv_rig *probe, size_t turn);

/* Looks for a cause that no picture shows, by playing the probe in other conditions. If one is
 * found, it takes the place of the faults that follow from it. */
void tv_rig_find_root_cause(tv_rig *rig, tv_faults *faults);

void tv_album_free(const tv_album *album);

// soundness.c

/* Adds the checkers of the kinds `structure` and `synthesis`. */
void tv_rig_check_soundness(const tv_rig *rig);

#endif
