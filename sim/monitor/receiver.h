// SPDX-License-Identifier: MIT
// A DVI and HDMI receiver: the levels of the lanes in, a pin sample out for every ten bits.
#ifndef TV_MONITOR_RECEIVER_H
#define TV_MONITOR_RECEIVER_H

#include "base/buffer.h"
#include "base/fault.h"
#include "monitor/sample.h"

/* The sample until the receiver has locked. TMDS has no pixel_data. */
#define TV_NO_SIGNAL TV_PIN_DATA

/* The receiver takes samples of a probe whose blue is the positive pins, lane 0 lowest, and whose
 * green is the negative ones. Its enable and red are the clock's pair, unless that is lane 3. */
typedef struct {
    unsigned lanes, negative_lanes; // 3 or 4; the second may be 0
    bool has_clock;                 // beside three lanes
    unsigned samples_per_bit;
    /* Holds the link to DVI 1.0 to the letter, with no skew, and stops at the first breach, which
     * is of the kind `protocol`. Otherwise it takes what a monitor would. */
    bool is_exacting;
} tv_receiver_setup;

typedef struct tv_receiver tv_receiver;

/* Release with free(). */
tv_receiver *tv_receiver_create(const tv_receiver_setup *setup);

/* Works in place, and returns how many samples there now are: one for ten bits, locked or not. */
size_t tv_receiver_decode(tv_receiver *receiver, tv_sample *samples, size_t count);

/* How many samples it has taken since the first bit, on lane 0, of the last pixel that it gave. */
unsigned tv_receiver_delay(const tv_receiver *receiver);

/* Whether it has found the symbols, and hsync among them. What came before is not judged. */
bool tv_receiver_is_locked(const tv_receiver *receiver);

/* Makes the next sample number 0. */
void tv_receiver_begin(tv_receiver *receiver);

/* As the sender's reset begins or ends: keeps its findings, and looks for the symbols anew. */
void tv_receiver_restart(tv_receiver *receiver, bool is_held);

/* After a breach if it is exacting, and otherwise when a sync is long overdue. */
bool tv_receiver_has_given_up(const tv_receiver *receiver);

/* Adds its findings. If no monitor could find a picture, they replace the other faults. */
void tv_receiver_judge(const tv_receiver *receiver, tv_faults *faults, tv_faults *doubts);

/* Appends what it has made of the link, as bytes that recur if the link does and nothing drifts. */
void tv_receiver_describe(const tv_receiver *receiver, tv_buffer *bytes);

#endif
