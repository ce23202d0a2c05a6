// SPDX-License-Identifier: MIT
// A DVI receiver: the levels of the four pairs in, a pin sample out for every ten bits.
#ifndef TV_BOARD_RECEIVER_H
#define TV_BOARD_RECEIVER_H

#include "engine/engine.h"

/* The pins that a receiver takes: channel n of the pairs in bit n, and the clock in bit 3. */
#define TV_RECEIVER_PROBE                                                                          \
    { .blue = "{tmds_n,tmds_p}" }

/* The sample until the receiver has found the symbols. DVI has no pixel_data. */
#define TV_NO_SIGNAL TV_PIN_DATA

/* Becomes the engine's decoder, with a bit for each edge of its clock. As in the standard, the
 * clock pair gives the rate and control symbols the phase. A breach stops the run, and is reported
 * unless an earlier checker has a fault. */
void tv_receiver_add(tv_engine *engine);

#endif
