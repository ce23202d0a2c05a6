// SPDX-License-Identifier: MIT
// Checks what the bus reads, and sums up the wrong answers.
#ifndef TV_VERDICT_READBACK_H
#define TV_VERDICT_READBACK_H

#include "base/fault.h"

typedef struct {
    uint64_t clock;
    uint32_t address;
    uint8_t expected, actual;
} tv_wrong_read;

/* Zero-initialise. */
typedef struct {
    uint64_t reads; // counted by the bus driver, which checks each more than once
    uint64_t wrong;
    tv_wrong_read first, last;
    uint32_t lowest, highest; // of the wrong addresses
    uint8_t *answers;         // NULL, or where to note each wrong answer, by its address

    // Of the wrong answers in the clock of a write
    tv_wrong_read first_in_write;
    uint64_t in_writes, old_in_writes; // all; and those where a registered read gave the old byte
    bool is_wrong_otherwise;
} tv_readback;

void tv_readback_check(tv_readback *readback, uint64_t clock, uint32_t address, uint8_t expected,
                       uint8_t actual);

/* Takes a wrong answer in the clock of a write. Unless `is_demanded`, it is only a doubt. */
void tv_readback_note_write(tv_readback *readback, tv_wrong_read read, bool is_demanded,
                            bool is_old);

/* Adds a doubt if those were the only wrong answers, and none was demanded. */
void tv_readback_doubt(const tv_readback *readback, tv_faults *doubts);

/* Adds a fault if any read was wrong. `size` is the number of addresses that hold data. */
void tv_readback_finish(const tv_readback *readback, uint32_t size, tv_faults *faults);

#endif
