// SPDX-License-Identifier: MIT
#include "verdict/readback.h"

#include "base/buffer.h"
#include "base/memory.h"

static void count(tv_readback *readback, tv_wrong_read read) {
    const uint32_t address = read.address;
    const bool is_first = readback->wrong == 0;
    readback->wrong += is_first || address != readback->last.address;
    readback->last = read;
    if (is_first)
        readback->first = readback->last;
    readback->lowest = is_first ? address : TV_MIN(readback->lowest, address);
    readback->highest = TV_MAX(readback->highest, address);
}

void tv_readback_check(tv_readback *readback, uint64_t clock, uint32_t address, uint8_t expected,
                       uint8_t actual) {
    if (actual == expected)
        return;
    readback->is_wrong_otherwise = true;
    count(readback, (tv_wrong_read){clock, address, expected, actual});
    if (readback->answers)
        readback->answers[address] = actual;
}

void tv_readback_note_write(tv_readback *readback, tv_wrong_read read, bool is_demanded,
                            bool is_old) {
    if (readback->in_writes++ == 0)
        readback->first_in_write = read;
    readback->old_in_writes += is_old;
    if (is_demanded)
        count(readback, read);
}

static tv_fault *add(tv_faults *faults, const tv_wrong_read *first, const char *message) {
    tv_fault *fault = tv_fault_add(faults, TV_FAULT_READ_BACK, first->clock, "%s", message);
    tv_append(fault->place, sizeof fault->place,
              "first at address 0x%04X: expected 0x%02X, got 0x%02X", first->address,
              first->expected, first->actual);
    return fault;
}

static const char old_byte[] = "after an edge that writes, cpu_rdata gives the old byte, expected "
                               "the new one: the memory reads first, where it should write through";

static bool gives_old_byte(const tv_readback *readback) {
    return !readback->is_wrong_otherwise && readback->old_in_writes > 0 &&
           readback->old_in_writes == readback->in_writes;
}

void tv_readback_doubt(const tv_readback *readback, tv_faults *doubts) {
    if (readback->wrong == 0 && readback->in_writes > 0)
        add(doubts, &readback->first_in_write,
            gives_old_byte(readback)
                ? old_byte
                : "in the clock of a write, cpu_rdata is not the byte at cpu_addr");
}

void tv_readback_finish(const tv_readback *readback, uint32_t size, tv_faults *faults) {
    if (readback->wrong == 0)
        return;
    if (gives_old_byte(readback)) {
        add(faults, &readback->first, old_byte);
        return;
    }
    tv_fault *fault = add(faults, &readback->first, "wrong data at ");
    char *message = fault->message;
    if (readback->lowest == readback->highest)
        tv_append(message, sizeof fault->message, "address 0x%04X alone", readback->lowest);
    else
        tv_append(message, sizeof fault->message, "addresses from 0x%04X to 0x%04X",
                  readback->lowest, readback->highest);
    if (readback->lowest >= size)
        tv_append(message, sizeof fault->message, ": past the last page a read must give 0x00");
}
