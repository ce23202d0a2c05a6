// SPDX-License-Identifier: MIT
// The few plain actions that every scene comes down to.
#ifndef TV_TEXT_ACTION_H
#define TV_TEXT_ACTION_H

#include "base/buffer.h"
#include "monitor/sample.h"
#include "text/text.h"

#include <stdbool.h>

typedef struct {
    bool write;
    uint32_t address;
    uint8_t value;         // to write
    uint8_t before, after; // what the address should read as, either side of the transfer
} tv_transfer;

enum { TV_LANES = 4, TV_ALL_LANES = 0xF };

/* A 32-bit transfer. Lane n is bits 8n and up, and the byte at address + n. */
typedef struct {
    bool write;
    uint32_t address; // a multiple of 4
    unsigned lanes;   // a bit for each; a read gives the whole word all the same
    uint32_t data;    // to write, or to expect
    unsigned unknown; // the lanes of a read that `data` says nothing of
    enum {
        TV_LANDS,          // a write, by the time of its response
        TV_STARTS_COMMAND, // by the next TV_DO_AWAIT
        TV_IGNORED,        // never, as a command is running
    } effect;
} tv_word;

static inline bool tv_has_lane(unsigned lanes, unsigned lane) {
    return lanes >> lane & 1;
}

static inline uint8_t tv_lane(uint32_t data, unsigned lane) {
    return (uint8_t)(data >> 8 * lane);
}

typedef enum {
    TV_DO_TRANSFER,
    TV_DO_SET_CLOCK,
    TV_DO_WAIT,       // `count` pixel clocks
    TV_DO_WAIT_PIXEL, // until (x, y) is next on the pins
    TV_DO_SHOW,       // `count` whole frames of the screen as it is now
    TV_DO_ENTER_RESET,
    TV_DO_LEAVE_RESET,
    // That (x, y) has `value` in the bits of `mask`; or that the text in `bytes`, if not NULL,
    // shows anywhere (`count` 1) or nowhere (0).
    TV_DO_EXPECT,
    TV_DO_EXPECT_PIN,    // that output `pin` has `value`
    TV_DO_RESET_BUS,     // after offering `bytes`, if not NULL, for `count` of its clocks
    TV_DO_AWAIT,         // the end of a command, which must come in `count` pixel clocks
    TV_DO_IDLE_CLOCK,    // `count` says whether the bus clock runs between transfers
    TV_DO_STREAM,        // `bytes`; under the beam if `value` is not 0
    TV_DO_EXPECT_REPLY,  // that the replies since the last of these were `bytes`
    TV_DO_EXPECT_TEXT,   // that column x of row y holds `cell`, in its colours if `mask` is not 0
    TV_DO_EXPECT_CURSOR, // that it shows at column x of row y, or with `value` 0, nowhere
} tv_action_kind;

typedef struct {
    tv_action_kind kind;
    unsigned line; // of the scene
    tv_transfer transfer;
    double clock_ratio, clock_phase; // bus clocks per pixel clock; a fraction of a bus clock
    uint64_t count;
    unsigned x, y;
    tv_sample value, mask;
    const char *pin;
    const tv_buffer *bytes;
    tv_cell cell;
} tv_action;

typedef void tv_performer(void *context, const tv_action *action);
typedef void tv_word_performer(void *context, const tv_word *word);

#endif
