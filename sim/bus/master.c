// SPDX-License-Identifier: MIT
#include "bus/master.h"

#include "base/buffer.h"
#include "base/memory.h"

#include <inttypes.h>

enum { RESET_CLOCKS = 2, QUIET_CLOCKS = 8, PATIENCE_CLOCKS = 256, CLOCKS_PER_PRESSURE = 64 };

bool tv_master_attach(tv_bus *bus, tv_error *error) {
    const tv_protocol *protocol = bus->driver->protocol;
    tv_master *master = bus->state = tv_alloc(1, sizeof *master + protocol->state_size);
    master->bus = bus;
    master->random.state = ~(uint64_t)bus->seed; // not the scene's own sequence
    master->resting = true;
    if (!tv_bus_find_pin(bus, protocol->clock, 1, &master->clock, error) ||
        !tv_bus_find_pin(bus, protocol->reset, 1, &master->reset, error))
        return false;
    bus->clock = master->clock;
    tv_port_set(master->reset, protocol->reset_level);
    const unsigned address_bits = bus->base ? 32 : bus->screen->address_bits;
    for (size_t i = 0; i < TV_MAX_PINS && protocol->pins[i].name; i++) {
        const tv_pin *pin = &protocol->pins[i];
        const unsigned width = pin->width == TV_ADDRESS_WIDTH ? address_bits : pin->width;
        if (protocol->optional >> i & 1 &&
            (bus->base || (bus->follows_clock && !tv_dut_port(bus->timeline->dut, pin->name))))
            continue;
        if (!tv_bus_find_pin(bus, pin->name, width, &master->pins[i], error))
            return false;
        tv_bus_let_glitch(bus, master->pins[i]);
    }
    return true;
}

void tv_master_set(tv_master *master, unsigned pin, uint32_t value) {
    tv_port_set(master->pins[pin], value & ((1ULL << tv_port_width(master->pins[pin])) - 1));
}

static const tv_word *oldest_request(const tv_master *master) {
    for (size_t i = 0; i < TV_COUNT(master->queues); i++)
        if (master->queues[i].answered < master->queues[i].issued)
            return tv_queued(&master->queues[i], master->queues[i].answered);
    return NULL;
}

static void report(tv_master *master, const char *rule, const tv_word *word) {
    tv_bus *bus = master->bus;
    if (bus->broken.count > 0)
        return;
    tv_fault *fault = tv_fault_add(&bus->broken, TV_FAULT_PROTOCOL, bus->timeline->clock, "%s: %s",
                                   bus->driver->name, rule);
    tv_append(fault->place, sizeof fault->place, "at bus clock %" PRIu64, master->clocks);
    if (word)
        tv_append(fault->place, sizeof fault->place, ", with a %s of 0x%04X (mask 0x%X) under way",
                  word->write ? "write" : "read", word->address, word->lanes);
}

bool tv_master_require(tv_master *master, bool holds, const char *rule) {
    if (!holds)
        report(master, rule, oldest_request(master));
    return holds;
}

static void tick(tv_master *master, bool in_reset) {
    tv_bus *bus = master->bus;
    const tv_protocol *protocol = bus->driver->protocol;
    const uint64_t rise = tv_bus_fall(bus, master->clock);
    tv_port_set(master->reset, in_reset == protocol->reset_level);
    protocol->drive(master);
    tv_timeline_settle(bus->timeline);
    tv_timeline_run_until(bus->timeline, rise);
    if (master->clocks > 0) // a synchronous reset needs one edge
        protocol->sample(master);
    tv_bus_rise(bus, master->clock, rise);
    master->clocks++;
}

/* Spells with no stalls fill the design's pipeline, and spells with many drain or block it. */
static void busy_tick(tv_master *master) {
    static const unsigned pressures[] = {0, 1, 3, 5};
    tv_bus *bus = master->bus;
    if (bus->stalls && (master->resting || bus->busy_clocks % CLOCKS_PER_PRESSURE == 0))
        master->pressure = pressures[tv_random_below(&master->random, TV_COUNT(pressures))];
    if (master->resting)
        master->progress_clock = master->clocks;
    master->resting = false;
    tick(master, false);
    bus->busy_clocks++;
    tv_master_require(master, master->clocks - master->progress_clock < PATIENCE_CLOCKS,
                      "every request must get a response, but none came in 256 clocks");
}

void tv_master_reset(tv_bus *bus) {
    for (unsigned i = 0; i <= RESET_CLOCKS; i++)
        tick(bus->state, i < RESET_CLOCKS);
}

void tv_master_send(tv_bus *bus, const tv_word *word) {
    tv_master *master = bus->state;
    master->waiting = word;
    while (master->waiting && bus->broken.count == 0)
        busy_tick(master);
    master->waiting = NULL;
}

static void drain(tv_master *master) {
    while ((oldest_request(master) || master->untaken) && master->bus->broken.count == 0)
        busy_tick(master);
}

uint32_t tv_master_fetch(tv_bus *bus, uint32_t address) {
    tv_master *master = bus->state;
    drain(master);
    tv_master_send(bus, &(tv_word){false, address, TV_ALL_LANES, .unknown = TV_ALL_LANES});
    drain(master);
    return master->last_read;
}

void tv_master_idle(tv_bus *bus, uint64_t picoseconds) {
    while (bus->timeline->now_ps + 3 * bus->period_ps / 2 <= picoseconds &&
           bus->broken.count == 0 && !bus->timeline->has_stopped)
        tick(bus->state, false);
}

void tv_master_rest(tv_bus *bus) {
    tv_master *master = bus->state;
    if (master->resting)
        return;
    drain(master);
    master->pressure = 0;
    master->resting = true;
    for (unsigned i = 0; i < QUIET_CLOCKS; i++) // for a response too many to show itself
        tick(master, false);
}

bool tv_master_issue(tv_master *master, tv_requests *queue) {
    if (!master->waiting || queue->issued - queue->answered == TV_MAX_IN_FLIGHT)
        return false;
    tv_word *word = &queue->items[queue->issued++ % TV_MAX_IN_FLIGHT];
    *word = *master->waiting;
    master->waiting = NULL;
    if (!word->write)
        return true;
    for (unsigned lane = 0; lane < TV_LANES; lane++)
        if (!tv_has_lane(word->lanes, lane))
            word->data ^= (tv_master_noise(master) & 0xFF) << 8 * lane;
    master->bus->on_write_issued(master->bus->context, word);
    return true;
}

static void check_read(tv_bus *bus, const tv_word *word, uint32_t data) {
    bus->readback->reads++;
    for (unsigned lane = 0; lane < TV_LANES; lane++)
        if (!tv_has_lane(word->unknown, lane))
            tv_readback_check(bus->readback, bus->timeline->clock, word->address + lane,
                              tv_lane(word->data, lane), tv_lane(data, lane));
}

void tv_master_answer(tv_master *master, tv_requests *queue, bool is_error, uint32_t data) {
    tv_bus *bus = master->bus;
    if (!tv_master_require(master, queue->answered < queue->accepted,
                           "each request gets one response, after its handshake, but one came with "
                           "no request waiting"))
        return;
    const tv_word *word = tv_queued(queue, queue->answered++);
    master->progress_clock = master->clocks;
    if (is_error != (word->address >= bus->size && !bus->base))
        report(master,
               is_error ? "an address in memory must not get the error response"
                        : "an address past the end must get the error response",
               word);
    master->last_read = data;
    if (word->write)
        bus->on_write_answered(bus->context, word);
    else
        check_read(bus, word, is_error ? 0 : data); // the golden model reads 0 past the end
}
