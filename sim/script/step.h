// SPDX-License-Identifier: MIT
// Inside script/: what a step may use. A step is a function and a row of the table in script.c.
#ifndef TV_SCRIPT_STEP_H
#define TV_SCRIPT_STEP_H

#include "scene/words.h"
#include "script/script.h"

/* Every step is read once for each of these. It reads all its words each time, and acts in the last
 * alone. So a mistake anywhere is found before anything is simulated. */
typedef enum {
    TV_LISTING,   // nothing is known of the design
    TV_CHECKING,  // its ports are
    TV_PREPARING, // it runs, and no step has been played: a listener starts now
    TV_PLAYING,
} tv_pass;

typedef struct {
    const void *key;
    void *state;
    void (*release)(void *state);
} tv_script_part;

struct tv_script {
    tv_pass pass;
    const tv_steps *steps;
    unsigned line;
    tv_needs *needs;             // while listing
    const tv_subject *subject;   // from checking on
    const tv_check_setup *setup; // these two from preparing on
    tv_engine *engine;

    bool updates;
    tv_list updatable;
    void (*on_update)(const char *path, bool is_new);

    tv_faults faults;
    bool has_failed;
    bool has_acted;       // since an expectation last took a frame
    tv_mismatch mismatch; // of the first picture that was not as expected
    tv_picture seen;      // the frame that the failed expectation looked at, if any
    tv_warnings warnings;
    tv_script_part *parts;
    size_t part_count, part_capacity;
};

typedef bool tv_script_step(tv_script *script, tv_words *words);

/* What a family of steps remembers: `size` zeroed bytes at first, found again by `key`. It lasts
 * from preparing to the end of the run. `release` frees what is inside, and may be NULL. */
void *tv_script_state(tv_script *script, const void *key, size_t size, void (*release)(void *));

// pins.c

/* Takes `btn`, `sw[3]`, `sw[7:4]` or `u_core.count`. `pins` has its name and, from checking on, its
 * width; from preparing on it can be set and read. */
bool tv_script_take_pins(tv_script *script, tv_words *words, bool is_driven, tv_pins *pins);

/* The same for one bit. */
bool tv_script_take_pin(tv_script *script, tv_words *words, bool is_driven, tv_pins *pin);

// time.c

/* Takes `3 frames`, `2 lines`, `100 clocks`, `1.5 ms` or `20 us`. The clocks are right from
 * preparing on. */
bool tv_script_take_time(tv_script *script, tv_words *words, uint64_t *clocks);

/* Takes `within TIME` if it is next, and otherwise leaves *clocks as it is. */
bool tv_script_take_limit(tv_script *script, tv_words *words, uint64_t *clocks);

/* Takes the x and y of a pixel of the picture. */
bool tv_script_take_place(const tv_script *script, tv_words *words, unsigned *x, unsigned *y);

uint64_t tv_script_frame_clocks(const tv_script *script);
void tv_script_wait(tv_script *script, uint64_t clocks);

// script.c

/* Fails the scene at this step, which is then its last. The message follows the kind's name. */
tv_fault *tv_script_fail(tv_script *script, tv_fault_kind kind, const char *format, ...)
    TV_PRINTF(3);

// uart.c

/* Drops what has come on that pin; or, for NULL, on all as a reset ends. */
void tv_script_forget_uarts(tv_script *script, const tv_pins *pin);

// frames.c

/* The first whole frame that began after the last step that was no expectation; so expectations in
 * a row look at one frame. NULL if the design gives none, which has then failed the scene. */
const tv_frame *tv_script_frame(tv_script *script);

/* Makes that the frame after it. */
const tv_frame *tv_script_next_frame(tv_script *script);

/* Tries that frame, and those that begin within so many clocks from now, until `is_met`. Returns
 * the last one if none was, and NULL if there is nothing to report. */
const tv_frame *tv_script_await(tv_script *script, uint64_t within,
                                bool (*is_met)(void *context, const tv_frame *frame),
                                void *context);

/* Starts the checker that keeps frames for these. */
void tv_script_keep_frames(tv_script *script);

/* The frame that the present step has looked at, or NULL. */
const tv_frame *tv_script_frame_in_hand(tv_script *script);

#endif
