// SPDX-License-Identifier: MIT
// The terminal's port: bytes in and replies out, each with valid and ready.
#include "base/memory.h"
#include "base/random.h"
#include "bus/bus.h"

enum {
    CLOCK,
    RESET,
    IN_DATA,
    IN_VALID,
    IN_READY,
    REPLY_DATA,
    REPLY_VALID,
    REPLY_READY,
    IDLE,
    PINS
};
enum { PATIENCE_CLOCKS = 10000 }; // four times what the slowest byte takes
enum { CLOCKS_PER_MOOD = 256 };

typedef struct {
    const tv_port *pins[PINS];
    tv_random random;
    unsigned pressure; // the chance of a gap or a stall, in eighths
    uint64_t clocks;
    const uint8_t *next, *end;
    tv_buffer *replies;
    bool in_reset, is_offering, was_idle, reply_waits;
    uint64_t waiting_reply;
} port;

static bool attach(tv_bus *bus, tv_error *error) {
    static const char *const names[PINS] = {"clk",         "rst_n",       "in_data",
                                            "in_valid",    "in_ready",    "reply_data",
                                            "reply_valid", "reply_ready", "idle"};
    port *port = bus->state = tv_alloc(1, sizeof *port);
    port->random.state = bus->seed;
    for (unsigned pin = 0; pin < PINS; pin++)
        if (!tv_bus_find_pin(bus, names[pin], pin == IN_DATA || pin == REPLY_DATA ? 8 : 1,
                             &port->pins[pin], error))
            return false;
    return true;
}

static uint64_t get(const port *port, unsigned pin) {
    return tv_port_get(port->pins[pin]);
}

static bool has_stopped(const tv_bus *bus) {
    return bus->broken.count > 0 || tv_dut_halted(bus->timeline->dut);
}

static void require(tv_bus *bus, bool holds, const char *rule) {
    if (!holds && bus->broken.count == 0)
        tv_fault_add(&bus->broken, TV_FAULT_PROTOCOL, bus->timeline->clock, "%s", rule);
}

static void drive(const tv_bus *bus, port *port) {
    if (bus->stalls && port->clocks++ % CLOCKS_PER_MOOD == 0)
        port->pressure = tv_random_below(&port->random, 2) * tv_random_below(&port->random, 8);
    const uint32_t noise = tv_random_next(&port->random);
    port->is_offering |= port->next != port->end && (noise >> 8 & 7) >= port->pressure;
    tv_port_set(port->pins[RESET], !port->in_reset);
    tv_port_set(port->pins[IN_VALID], port->in_reset ? noise >> 24 & 1 : port->is_offering);
    tv_port_set(port->pins[IN_DATA], port->is_offering ? *port->next : noise & 0xFF);
    tv_port_set(port->pins[REPLY_READY], (noise >> 16 & 7) >= port->pressure);
}

static void sample(tv_bus *bus, port *port) {
    const bool is_idle = get(port, IDLE);
    const bool is_ready = get(port, IN_READY);
    const bool replies = get(port, REPLY_VALID);
    const uint8_t reply = (uint8_t)get(port, REPLY_DATA);
    require(bus, !port->reply_waits || (replies && reply == port->waiting_reply),
            "reply_valid and reply_data must hold until reply_ready");
    require(bus, !is_idle || (is_ready && !replies),
            "with idle high, in_ready must be high and reply_valid low");
    require(bus, !port->was_idle || is_idle, "idle must stay high until a byte is taken");

    const bool takes = port->is_offering && is_ready;
    port->next += takes;
    port->is_offering &= !takes;
    port->was_idle = is_idle && !takes;
    port->reply_waits = replies && !get(port, REPLY_READY);
    port->waiting_reply = reply;
    require(bus, !replies || port->replies, "there must be no reply after a reset");
    if (replies && !port->reply_waits && port->replies)
        tv_buffer_append(port->replies, &reply, 1);
}

static void tick(tv_bus *bus) {
    port *port = bus->state;
    const uint64_t rise = tv_bus_fall(bus, port->pins[CLOCK]);
    drive(bus, port);
    tv_timeline_settle(bus->timeline);
    if (port->in_reset)
        require(bus, !get(port, IN_READY), "in_ready must be low in reset, or a byte is lost");
    else
        sample(bus, port);
    tv_bus_rise(bus, port->pins[CLOCK], rise);
}

static void run_until_idle(tv_bus *bus) {
    port *port = bus->state;
    for (unsigned waited = 0; (port->next != port->end || !port->was_idle) && !has_stopped(bus);) {
        const uint8_t *before = port->next;
        tick(bus);
        bus->busy_clocks++;
        waited = port->next == before ? waited + 1 : 0;
        if (waited == PATIENCE_CLOCKS)
            tv_fault_add(&bus->broken, TV_FAULT_HALTED, bus->timeline->clock,
                         "the terminal has neither taken a byte nor become idle for %d clocks",
                         PATIENCE_CLOCKS);
    }
}

static void offer(port *port, const uint8_t *bytes, size_t size, tv_buffer *replies) {
    port->next = bytes;
    port->end = size > 0 ? bytes + size : bytes;
    port->replies = replies;
    port->is_offering = false;
}

static void stream(tv_bus *bus, const uint8_t *bytes, size_t size, tv_buffer *replies) {
    offer(bus->state, bytes, size, replies);
    run_until_idle(bus);
    offer(bus->state, NULL, 0, NULL);
}

static void start_stream(tv_bus *bus, const uint8_t *bytes, size_t size, uint64_t clocks) {
    tv_buffer replies = {0};
    offer(bus->state, bytes, size, &replies);
    for (uint64_t clock = 0; clock < clocks && !has_stopped(bus); clock++)
        tick(bus);
    offer(bus->state, NULL, 0, NULL);
    tv_buffer_free(&replies);
}

static void reset(tv_bus *bus) {
    port *port = bus->state;
    port->in_reset = true;
    tick(bus);
    port->in_reset = port->was_idle = port->reply_waits = false;
    run_until_idle(bus);
}

static void idle(tv_bus *bus, uint64_t picoseconds) {
    while (bus->timeline->now_ps + 2 * bus->period_ps <= picoseconds && !has_stopped(bus) &&
           !bus->timeline->has_stopped)
        tick(bus);
}

/* The cursor and the scroll cross to the pixel clock by handshakes, so each clock gets a few edges
 * in turn, even if the pixel clock has been held. */
static void rest(tv_bus *bus) {
    enum { TURNS = 6, EDGES = 5 };
    tv_timeline *timeline = bus->timeline;
    for (unsigned turn = 0; turn < TURNS; turn++) {
        timeline->held_at = timeline->clock + EDGES;
        for (unsigned edge = 0; edge < EDGES; edge++)
            tick(bus);
        timeline->held_at = timeline->clock + EDGES;
        while (timeline->clock < timeline->held_at)
            tick(bus);
    }
    timeline->held_at = 0;
}

const tv_bus_driver tv_byte_stream = {.name = "stream",
                                      .attach = attach,
                                      .rest = rest,
                                      .reset = reset,
                                      .idle = idle,
                                      .stream = stream,
                                      .start_stream = start_stream};
