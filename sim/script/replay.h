// SPDX-License-Identifier: MIT
// The inputs of a run in the window, as the steps that play them again to the clock.
#ifndef TV_SCRIPT_REPLAY_H
#define TV_SCRIPT_REPLAY_H

#include "base/file.h"
#include "monitor/mode.h"
#include "monitor/sample.h"

/* A frame that was shown, and that a scene can expect: no step was under way during it. */
typedef struct {
    size_t size;     // of the text before it
    uint64_t clocks; // from the last step until just before it
    unsigned width, height;
    tv_sample pixels[TV_MODE_MAX_TOTAL * TV_MODE_MAX_TOTAL];
} tv_still;

/* Plain data for shared memory. Whenever its writer is killed, what it leaves makes a scene. */
typedef struct tv_replay {
    uint64_t steps_end;             // a clock; TV_NEVER while steps are under way
    _Atomic size_t head_size, size; // of the text, without the inputs and with them
    _Atomic unsigned still_count;   // the last is at this count's parity
    bool is_full;
    tv_still stills[2];
    char text[4 * TV_MIB];
} tv_replay;

/* Forgets all. `head` is the scene that the inputs follow, whose steps are then under way. */
void tv_replay_begin(tv_replay *replay, const tv_buffer *head);

/* Call it before playing the steps, and set `steps_end` after. */
void tv_replay_add(tv_replay *replay, uint64_t now, const tv_buffer *steps);

/* Makes this the frame to end on, if a scene can expect it. */
void tv_replay_keep(tv_replay *replay, const tv_frame *frame);

/* Appends the inputs up to that frame, and gives its picture, which has no pixels if there is none.
 */
tv_picture tv_replay_until_still(tv_replay *replay, tv_buffer *steps);

/* Appends every input, and a wait until at least `clock`. */
void tv_replay_until(const tv_replay *replay, uint64_t clock, tv_buffer *steps);

#endif
