// SPDX-License-Identifier: MIT
// The receiver's verdict on a link.
#include "monitor/receiver_parts.h"

#include <stdlib.h>

static void judge_silence(const tv_receiver *receiver, tv_faults *faults) {
    unsigned lost = 0;
    while (lost < TV_TMDS_CHANNELS && receiver->lanes[lost].is_aligned)
        lost++;
    faults->count = 0;
    if (lost == TV_TMDS_CHANNELS)
        tv_fault_add(faults, TV_FAULT_NO_SYNC, 0, "no TMDS lane carries an hsync that moves");
    else if (receiver->lanes[lost].history + 1 > 1)
        tv_fault_add(faults, TV_FAULT_TMDS, 0,
                     "lane %u moves, but never sends control symbols, so a monitor cannot lock: "
                     "are they wrong, or is the serial clock not 5 or 10 times the pixel clock?",
                     lost);
    else if (receiver->lanes[0].is_aligned + receiver->lanes[1].is_aligned +
             receiver->lanes[2].is_aligned)
        tv_fault_add(faults, TV_FAULT_TMDS, 0, "lane %u stands still, though another runs", lost);
    else
        tv_fault_add(faults, TV_FAULT_NO_SYNC, 0, "the TMDS lanes stand still");
}

static void judge_pairs(const tv_receiver *receiver, tv_faults *faults) {
    static const char *const names[] = {"lane 0", "lane 1", "lane 2", "the clock lane"};
    const unsigned wrong = receiver->not_inverse & receiver->negative_moved &
                           (tv_receiver_has_clock(receiver) ? TV_ALL_PAIRS : TV_ALL_PAIRS >> 1);
    if (wrong)
        tv_fault_add(faults, TV_FAULT_TMDS, 0,
                     "the negative pin of %s is driven, but is not the inverse of the positive",
                     names[__builtin_ctz(wrong)]);
    const int64_t symbols = (int64_t)(receiver->bits_seen / TV_TMDS_BITS);
    if (!tv_receiver_has_clock(receiver) || llabs((int64_t)receiver->clock_rises - symbols) <= 2)
        return;
    if (receiver->clock_rises)
        tv_fault_add(faults, TV_FAULT_TMDS, 0,
                     "the clock lane rises once in %.4g bits, but must rise once in 10",
                     (double)receiver->bits_seen / (double)receiver->clock_rises);
    else
        tv_fault_add(faults, TV_FAULT_TMDS, 0,
                     "the clock lane stands still, or moves with every bit; it must rise once in "
                     "10 bits");
}

void tv_receiver_judge(const tv_receiver *receiver, tv_faults *faults, tv_faults *doubts) {
    tv_fault_merge(faults, &receiver->faults);
    tv_fault_merge(doubts, &receiver->doubts);
    if (receiver->is_held || receiver->faults.count)
        return;
    if (receiver->setup.is_exacting) {
        if (faults->count == 0)
            *faults = receiver->standard.faults;
    } else if (!receiver->is_locked) {
        if (tv_receiver_has_given_up(receiver))
            judge_silence(receiver, faults);
    } else if (receiver->reader.sync_lane) {
        faults->count = 0;
        tv_fault_add(faults, TV_FAULT_TMDS, 0,
                     "lane 0 has no syncs, but lane %u has: are the lanes swapped? Blue and the "
                     "syncs go on lane 0, green on 1 and red on 2",
                     receiver->reader.sync_lane);
    } else if (*receiver->slip.message) {
        faults->count = 0;
        tv_fault_keep(faults, &receiver->slip);
    } else {
        tv_symbols_judge(&receiver->reader, faults, doubts);
        judge_pairs(receiver, faults);
    }
}
