// SPDX-License-Identifier: MIT
// Inside the receiver: what receiver.c finds on the lanes, for receiver_verdict.c to judge.
#ifndef TV_MONITOR_RECEIVER_PARTS_H
#define TV_MONITOR_RECEIVER_PARTS_H

#include "monitor/pairs.h"
#include "monitor/receiver.h"
#include "monitor/symbols.h"

enum { TV_CONTROLS_TO_ALIGN = 6 }; // in a row: more than data can imitate

typedef struct {
    uint64_t history; // the last bits, the oldest lowest
    bool is_aligned;
    unsigned place; // of the symbol that is read
    int control;    // the last
    unsigned hsync_edges;
} tv_link_lane;

struct tv_receiver {
    tv_receiver_setup setup;
    tv_link_lane lanes[TV_TMDS_CHANNELS];
    /* For each length of run, from 1: the ways to cut the bits that have just given so many control
     * symbols in a row. Each lane has 20 bits, and each way a bit. */
    uint64_t runs[TV_CONTROLS_TO_ALIGN];
    unsigned skipped, bits; // towards the next bit, and the next symbol
    uint64_t clock;
    bool is_locked, is_deskewed;

    // A bit for each pair, since lock.
    unsigned positive, negative, negative_moved, not_inverse;
    uint64_t bits_seen, clock_rises, since_rise;

    tv_sample last;
    uint64_t silence, hsync_edges; // since hsync moved; since vsync did
    tv_fault slip;
    tv_symbol_reader reader;
    tv_tmds_decoder standard; // if exacting; its faults include the receiver's

    bool is_held;             // the sender is in reset
    tv_faults faults, doubts; // from before that
};

static inline bool tv_receiver_has_clock(const tv_receiver *receiver) {
    return receiver->setup.lanes == TV_PAIRS || receiver->setup.has_clock;
}

#endif
