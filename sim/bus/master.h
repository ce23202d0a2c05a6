// SPDX-License-Identifier: MIT
// Inside bus/: what the masters of all 32-bit buses share. A protocol adds its pins and its rules.
#ifndef TV_BUS_MASTER_H
#define TV_BUS_MASTER_H

#include "base/random.h"
#include "bus/bus.h"

enum { TV_MAX_PINS = 20, TV_MAX_IN_FLIGHT = 16 };
enum { TV_ADDRESS_WIDTH = 0 }; // stands for the design's own

typedef struct {
    const char *name;
    unsigned width;
} tv_pin;

/* Requests that are answered in order. Number n is items[n % TV_MAX_IN_FLIGHT]. */
typedef struct {
    tv_word items[TV_MAX_IN_FLIGHT];
    uint64_t issued, accepted, answered; // the protocol counts `accepted`
} tv_requests;

typedef struct {
    tv_bus *bus;
    const tv_port *clock, *reset, *pins[TV_MAX_PINS];
    tv_random random;
    uint64_t clocks, progress_clock;
    unsigned pressure; // the chance of a stall, in eighths
    bool resting;
    const tv_word *waiting; // to be issued, or NULL
    tv_requests queues[2];  // the second is for a bus whose reads and writes go separately
    bool untaken;           // a response has been judged, but the master has yet to take it
    uint32_t last_read;
    uint64_t state[]; // the protocol's own, zeroed
} tv_master;

typedef struct tv_protocol {
    const char *clock, *reset;
    bool reset_level;
    tv_pin pins[TV_MAX_PINS]; // up to the first without a name
    unsigned optional;        // a bit for each output that a design may lack
    size_t state_size;
    void (*drive)(tv_master *master);  // sets the inputs as the clock falls
    void (*sample)(tv_master *master); // judges the outputs just before it rises
} tv_protocol;

// A driver's operations

bool tv_master_attach(tv_bus *bus, tv_error *error);
void tv_master_reset(tv_bus *bus);
void tv_master_send(tv_bus *bus, const tv_word *word);
void tv_master_rest(tv_bus *bus);
uint32_t tv_master_fetch(tv_bus *bus, uint32_t address);
void tv_master_idle(tv_bus *bus, uint64_t picoseconds);

#define TV_MASTER_DRIVER(driver_name, sender, its_protocol)                                        \
    {                                                                                              \
        .name = (driver_name), .attach = tv_master_attach, .rest = tv_master_rest,                 \
        .send = (sender), .reset = tv_master_reset, .fetch = tv_master_fetch,                      \
        .idle = tv_master_idle, .protocol = &(its_protocol)                                        \
    }

// For the protocols

static inline uint32_t tv_master_get(const tv_master *master, unsigned pin) {
    return master->pins[pin] ? (uint32_t)tv_port_get(master->pins[pin]) : 0;
}

/* Keeps as many low bits as the pin has. */
void tv_master_set(tv_master *master, unsigned pin, uint32_t value);

static inline uint32_t tv_master_noise(tv_master *master) {
    return tv_random_next(&master->random);
}

/* Whether to hold something back for now. Never true with stalls off. */
static inline bool tv_master_stalls(tv_master *master) {
    return tv_random_below(&master->random, 8) < master->pressure;
}

static inline const tv_word *tv_queued(const tv_requests *queue, uint64_t number) {
    return &queue->items[number % TV_MAX_IN_FLIGHT];
}

/* Moves the waiting word, if any, to a queue that has room. Its unused lanes get noise. */
bool tv_master_issue(tv_master *master, tv_requests *queue);

/* Judges a response to the queue's oldest request. */
void tv_master_answer(tv_master *master, tv_requests *queue, bool is_error, uint32_t data);

/* Reports `rule` as broken unless it `holds`, and returns that. */
bool tv_master_require(tv_master *master, bool holds, const char *rule);

#endif
