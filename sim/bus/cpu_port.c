// SPDX-License-Identifier: MIT
// The main core's CPU port. Inputs settle as cpu_clk falls; cpu_rdata is checked after each edge.
#include "base/memory.h"
#include "base/random.h"
#include "bus/bus.h"

typedef struct {
    const tv_port *write_enable, *address, *write_data, *read_data;
    tv_random noise;
    bool resting;
    bool holding; // a registered read's data is due on cpu_rdata
    tv_transfer held;
} cpu_port;

static bool attach(tv_bus *bus, tv_error *error) {
    cpu_port *port = bus->state = tv_alloc(1, sizeof *port);
    port->resting = true;
    return tv_bus_find_pin(bus, "cpu_clk", 1, &bus->clock, error) &&
           tv_bus_find_pin(bus, "cpu_we", 1, &port->write_enable, error) &&
           tv_bus_find_pin(bus, "cpu_addr", bus->screen->address_bits, &port->address, error) &&
           tv_bus_find_pin(bus, "cpu_wdata", 8, &port->write_data, error) &&
           tv_bus_find_pin(bus, "cpu_rdata", 8, &port->read_data, error);
}

/* Expects what the transfer's address holds before its edge, or after it. */
static void check(tv_bus *bus, const tv_transfer *transfer, uint8_t expected) {
    const cpu_port *port = bus->state;
    const uint8_t actual = (uint8_t)tv_port_get(port->read_data);
    if (actual == expected)
        return;
    const tv_wrong_read read = {bus->timeline->clock, transfer->address, expected, actual};
    if (transfer->write)
        tv_readback_note_write(bus->readback, read, bus->ours,
                               bus->screen->read_latency > 0 && actual == transfer->before);
    else
        tv_readback_check(bus->readback, read.clock, read.address, expected, actual);
}

static void set_inputs(tv_bus *bus, bool write, uint32_t address, uint8_t data) {
    const cpu_port *port = bus->state;
    tv_port_set(port->write_enable, write);
    tv_port_set(port->address, address);
    tv_port_set(port->write_data, data);
    tv_timeline_settle(bus->timeline);
}

/* Sets the inputs at the next falling edge, and returns when the clock is to rise. */
static uint64_t present(tv_bus *bus, bool write, uint32_t address, uint8_t data) {
    const cpu_port *port = bus->state;
    const uint64_t rise = tv_bus_fall(bus, bus->clock);
    // A real bus glitches before it settles, which shows up a latch or the wrong clock edge.
    // Our own cores show the same by what they read during a write.
    if (!bus->ours)
        set_inputs(bus, !write, address ^ 1, data);
    set_inputs(bus, write, address, data);
    if (port->holding) // a CPU takes the data at the next edge, when the address has moved on
        check(bus, &port->held, port->held.after);
    return rise;
}

static void transfer(tv_bus *bus, const tv_transfer *transfer) {
    cpu_port *port = bus->state;
    const bool combinational = bus->screen->read_latency == 0;
    // A read offers data that would show if it were written.
    const uint8_t unwanted = (uint8_t)(transfer->before ^ (1 + tv_random_below(&port->noise, 255)));
    const uint64_t rise = present(bus, transfer->write, transfer->address,
                                  transfer->write ? transfer->value : unwanted);
    if (combinational)
        check(bus, transfer, transfer->before);

    tv_bus_rise(bus, bus->clock, rise);
    port->resting = false;
    bus->readback->reads += !transfer->write;

    check(bus, transfer, transfer->after);
    bus->last_byte = (uint8_t)tv_port_get(port->read_data);
    port->holding = !combinational;
    port->held = *transfer;
    // A real master's outputs move just after the edge. That gives a gated clock an edge too many.
    if (!bus->is_calm)
        set_inputs(bus, !transfer->write, transfer->address ^ 1, unwanted);
}

static void give_edge(tv_bus *bus, bool write, uint32_t address, uint8_t data) {
    const uint64_t rise = tv_bus_fall(bus, bus->clock);
    set_inputs(bus, write, address, data);
    tv_bus_rise(bus, bus->clock, rise);
}

/* There are millions of these, so they have no glitches, and a combinational read has no clock. */
static void sweep(tv_bus *bus, uint32_t address, uint8_t last) {
    cpu_port *port = bus->state;
    for (unsigned step = 1; step <= 256; step++) {
        const uint8_t value = (uint8_t)(last + step);
        give_edge(bus, true, address, value);
        if (bus->screen->read_latency == 0)
            set_inputs(bus, false, address, value);
        else
            give_edge(bus, false, address, (uint8_t)~value);
        check(bus, &(tv_transfer){.address = address}, value);
    }
    bus->readback->reads += 256;
    port->resting = port->holding = false;
}

static void rest(tv_bus *bus) {
    cpu_port *port = bus->state;
    if (!port->resting)
        present(bus, false, 0, 0);
    port->resting = true;
}

const tv_bus_driver tv_cpu_port = {
    .name = "cpu",
    .attach = attach,
    .transfer = transfer,
    .rest = rest,
    .sweep = sweep,
};
