// SPDX-License-Identifier: MIT
// TMDS as DVI 1.0 defines it: the symbols of three channels in, pin samples and faults out.
#ifndef TV_MONITOR_TMDS_H
#define TV_MONITOR_TMDS_H

#include "base/fault.h"
#include "monitor/sample.h"

enum { TV_TMDS_CHANNELS = 3, TV_TMDS_BITS = 10 }; // blue, green, red; bit 0 goes first
enum { TV_TMDS_GUARD = 0x133 };                   // on channel 1, in each of HDMI's guard bands

/* The standard's symbol for a byte. *disparity is the ones minus the zeros sent since blanking. */
uint16_t tv_tmds_encode(uint8_t byte, int *disparity);

/* The control bits {C1, C0} that a symbol stands for, or -1 if it is no control symbol. */
int tv_tmds_control(uint16_t symbol);

/* The byte that a data symbol stands for. */
uint8_t tv_tmds_byte(uint16_t symbol);

/* Zero-initialise, and start in blanking. */
typedef struct {
    int disparity[TV_TMDS_CHANNELS];
    tv_sample syncs;  // as last sent: they hold through active video
    unsigned x;       // pixels since blanking
    tv_faults faults; // the first breach of the standard, as the rest may only follow from it
} tv_tmds_decoder;

/* Decodes the symbols of pixel clock number `clock`. The sample never has TV_PIN_DATA. It is a
 * fault if the channels do not blank together, if any but channel 0 carries control bits, or if a
 * data symbol is not the very one that the standard gives, even one that decodes to that byte. */
tv_sample tv_tmds_decode(tv_tmds_decoder *decoder, uint64_t clock,
                         const uint16_t symbols[TV_TMDS_CHANNELS]);

#endif
