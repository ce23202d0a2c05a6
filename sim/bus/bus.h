// SPDX-License-Identifier: MIT
// A bus driver turns transfers into pin wiggles, on a clock of its own.
#ifndef TV_BUS_BUS_H
#define TV_BUS_BUS_H

#include "base/buffer.h"
#include "base/random.h"
#include "engine/timeline.h"
#include "golden/screen.h"
#include "text/action.h"
#include "verdict/readback.h"

enum { TV_MAX_BUS_INPUTS = 20 };

typedef struct tv_bus_driver tv_bus_driver;

typedef struct {
    tv_timeline *timeline;
    tv_readback *readback;
    const tv_screen *screen;
    const tv_bus_driver *driver;
    bool ours;                    // a wrong cpu_rdata during a write is a fault, not a doubt
    uint64_t period_ps, phase_ps; // the clock rises at phase + n periods
    void *state;                  // the driver's; release with free()

    // The rest is for the buses that carry words.
    uint32_t size; // from this address on, the response must be an error
    uint32_t base; // if not 0, the address has 32 bits and there is no error response
    uint32_t seed;
    bool stalls;
    tv_word_performer *on_write_issued, *on_write_answered; // each in the order of the scene
    void *context;
    tv_faults broken;     // the first rule that the design broke; the bus then stops
    uint64_t busy_clocks; // with a transfer waiting or under way
    bool follows_clock;   // the timeline gives its clock, which rises 1 ps after `phase_ps`

    // These are for any bus.
    const tv_port *clock;                     // NULL unless the timeline could give it
    const tv_port *inputs[TV_MAX_BUS_INPUTS]; // that glitch after each rise
    size_t input_count;
    tv_random glitches;
    bool is_calm;      // no input moves while the clock is high
    uint8_t last_byte; // on the main core's port, as the last transfer's edge left it
} tv_bus;

/* Has `transfer` if it carries bytes to addresses, `send` if it carries words, and `stream` if it
 * has no addresses. Any that follow `rest` may be NULL. */
struct tv_bus_driver {
    const char *name;
    bool (*attach)(tv_bus *bus, tv_error *error);
    /* Returns at the moment when a write lands. The next transfer follows with no gap. */
    void (*transfer)(tv_bus *bus, const tv_transfer *transfer);
    /* Ends a run of transfers. The bus clock then stands still until the next. */
    void (*rest)(tv_bus *bus);

    /* Returns once the request is going out, so that the next can follow before its response. */
    void (*send)(tv_bus *bus, const tv_word *word);
    void (*reset)(tv_bus *bus);
    /* Reads a word, unchecked, once all that was sent has been answered. */
    uint32_t (*fetch)(tv_bus *bus, uint32_t address);
    /* After a rest, gives the bus clock's cycles up to about this moment, with no transfer. */
    void (*idle)(tv_bus *bus, uint64_t picoseconds);
    const struct tv_protocol *protocol;

    /* Returns once the bytes have had their effect. Appends what comes back to `replies`. */
    void (*stream)(tv_bus *bus, const uint8_t *bytes, size_t size, tv_buffer *replies);
    /* Offers the bytes for so many clocks and no longer, for a reset to follow. */
    void (*start_stream)(tv_bus *bus, const uint8_t *bytes, size_t size, uint64_t clocks);

    /* Writes and reads back all 256 values at an address that holds data, ending with `last`. */
    void (*sweep)(tv_bus *bus, uint32_t address, uint8_t last);
};

extern const tv_bus_driver tv_cpu_port, tv_wishbone, tv_wishbone_pipelined, tv_axi, tv_ahb;
extern const tv_bus_driver tv_word_port; // the console's "cpu"

extern const tv_bus_driver tv_overlay_inputs, tv_byte_stream;

bool tv_bus_find(const char *name, const tv_bus_driver **driver, tv_error *error);

// For the drivers

/* A `width` of 0 takes any. */
bool tv_bus_find_pin(const tv_bus *bus, const char *name, unsigned width, const tv_port **pin,
                     tv_error *error);

/* If the pin is an input, it is to take a random value for a moment after each rise. */
void tv_bus_let_glitch(tv_bus *bus, const tv_port *pin);

/* Runs to the clock's next falling edge and lowers it, for the caller to set inputs and settle.
 * Returns when it is to rise. */
uint64_t tv_bus_fall(tv_bus *bus, const tv_port *clock);
void tv_bus_rise(tv_bus *bus, const tv_port *clock, uint64_t picoseconds);

#endif
