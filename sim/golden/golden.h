// SPDX-License-Identifier: MIT
// A golden model: what a core's specification says its memory holds and its screen shows.
#ifndef TV_GOLDEN_GOLDEN_H
#define TV_GOLDEN_GOLDEN_H

#include "golden/screen.h"
#include "monitor/sample.h"
#include "text/action.h"
#include "text/text.h"

typedef struct {
    uint32_t first, count;
} tv_span;

typedef struct {
    unsigned x, y;
} tv_point;

/* Work that a write starts and the core ends in its own time. The model does it all at that write;
 * until `busy_mask` reads as clear, the picture may show either state and writes are ignored. */
typedef struct {
    bool (*starts)(uint32_t address, uint8_t value);
    uint32_t status_address, busy_mask; // a word, and its bits
} tv_background_work;

/* The whole state is `memory`: size() bytes at bus addresses from 0, then any hidden ones. */
typedef struct {
    uint32_t (*size)(const tv_screen *screen);
    void (*power_on)(const tv_screen *screen, uint8_t *memory);
    void (*write)(const tv_screen *screen, uint8_t *memory, uint32_t address, uint8_t value);
    uint8_t (*read)(const tv_screen *screen, const uint8_t *memory, uint32_t address);
    tv_cell (*cell)(const tv_screen *screen, const uint8_t *memory, unsigned column, unsigned row);
    /* Sets line[x] for each x from `from` up to but not including `to`. */
    void (*render)(const tv_screen *screen, const uint8_t *memory, unsigned y, unsigned from,
                   unsigned to, tv_sample *line);

    // The rest may be zero.
    uint32_t (*hidden_size)(const tv_screen *screen);
    bool takes_words; // the bytes of one bus write land together
    /* Registers that cross to the pixel clock, which takes them all at once as a frame starts. */
    tv_span latched;
    /* For diagnosis, where glyphs have a background: the two colours' words, or a palette's. */
    tv_span colours;
    /* Called before each frame. `frame` counts from the last reset of the video. */
    void (*begin_frame)(const tv_screen *screen, uint8_t *memory, unsigned frame);
    unsigned blink_frames; // after which that repeats. All that blinks is lit in the first
    /* What a reset of the bus does. It may change only what a write can change back. */
    void (*reset)(const tv_screen *screen, uint8_t *memory);
    /* Whether an address reads by the time, not by what was written. Only a scene that gives the
     * value checks it. */
    bool (*is_volatile)(uint32_t address);
    tv_background_work command;
    /* For a core that shows one glyph anywhere, and no grid: its top left. */
    tv_point (*lone_glyph)(const uint8_t *memory);
} tv_golden;

extern const tv_golden tv_golden_text_vram, tv_golden_console, tv_golden_bitmap, tv_golden_overlay;

static inline bool tv_golden_latches(const tv_golden *golden, uint32_t address) {
    return address - golden->latched.first < golden->latched.count;
}

/* Of `memory`, hidden bytes and all. */
uint32_t tv_golden_state_size(const tv_golden *golden, const tv_screen *screen);

/* Writes the enabled bytes of a word, lowest first. */
void tv_golden_write_word(const tv_golden *golden, const tv_screen *screen, uint8_t *memory,
                          const tv_word *word);

/* The little-endian word at `bytes`. */
static inline uint32_t tv_word_at(const uint8_t *bytes) {
    return (uint32_t)bytes[3] << 24 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[1] << 8 | bytes[0];
}

/* A memory as it is at power-on. Release with free(). */
uint8_t *tv_golden_create(const tv_golden *golden, const tv_screen *screen);

#endif
