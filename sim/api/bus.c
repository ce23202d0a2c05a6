// SPDX-License-Identifier: MIT
// One of our bus masters on someone's design. Its clock may feed other logic too, so it never
// rests.
#include "api/sim.h"

#include "base/memory.h"
#include "bus/master.h"

#include <stdlib.h>

static const double usual_mhz = 27;

typedef struct {
    tv_bus bus;
    tv_screen screen;     // with no address bits, so that any number will do
    tv_readback readback; // unused: only the test knows what a read should give
} attachment;

static void ignore_word(void *context, const tv_word *word) {
    (void)context, (void)word;
}

static bool is_broken(const void *context) {
    return ((const tv_bus *)context)->broken.count > 0;
}

static void judge(void *context, tv_result *result) {
    const tv_bus *bus = context;
    result->bus_clocks = bus->busy_clocks;
    if (is_broken(bus))
        result->faults = bus->broken; // the run ended there, so the other checks are incomplete
}

static void release(void *context) {
    free(((tv_bus *)context)->state);
    free(context);
}

/* The master acts just ahead of each rise, so that it sees the pins as the design's registers do.
 */
static void follow_clock(tv_bus *bus, const tv_port *clock, double mhz) {
    const uint64_t running = tv_api_period_of(bus->timeline, clock);
    bus->period_ps = running ? running : tv_even_period(1e6 / mhz);
    if (clock != bus->timeline->clock_pin) // a bus counts in whole periods
        tv_timeline_add_clock(bus->timeline, clock, bus->period_ps, 0);
    bus->phase_ps = bus->period_ps - 1;
}

tv_bus *tv_api_attach_bus(tv_engine *engine, const char *name, double mhz, tv_error *error) {
    attachment *parts = tv_alloc(1, sizeof *parts);
    tv_bus *bus = &parts->bus;
    tv_dut *dut = engine->timeline.dut;
    *bus = (tv_bus){&engine->timeline,
                    &parts->readback,
                    &parts->screen,
                    .size = UINT32_MAX,
                    .seed = engine->seed,
                    .stalls = true,
                    .follows_clock = true,
                    .on_write_issued = ignore_word,
                    .on_write_answered = ignore_word};
    tv_engine_add_checker(
        engine, (tv_checker){bus, .has_stopped = is_broken, .judge = judge, .release = release});
    if (!tv_bus_find(name, &bus->driver, error))
        return NULL;
    const tv_port *data = tv_dut_port(dut, "cpu_wdata");
    if (bus->driver == &tv_cpu_port && data && tv_port_width(data) == 32)
        bus->driver = &tv_word_port;
    if (!bus->driver->attach(bus, error)) {
        tv_fail_within(error, "--bus %s: ", name);
        return NULL;
    }
    const tv_protocol *protocol = bus->driver->protocol;
    follow_clock(bus, tv_dut_port(dut, protocol ? protocol->clock : "cpu_clk"),
                 mhz > 0 ? mhz : usual_mhz);
    if (bus->driver->reset)
        bus->driver->reset(bus);
    return bus;
}

static unsigned address_bits(const tv_bus *bus) {
    const tv_protocol *protocol = bus->driver->protocol;
    const tv_port *own = tv_dut_port(bus->timeline->dut, "cpu_addr");
    for (size_t i = 0; protocol && i < TV_MAX_PINS && protocol->pins[i].name; i++)
        if (protocol->pins[i].width == TV_ADDRESS_WIDTH)
            return tv_port_width(((const tv_master *)bus->state)->pins[i]);
    return tv_port_width(own) + (protocol ? 2 : 0); // that port counts in words
}

bool tv_api_address_fits(const tv_word *word, unsigned bits, tv_error *error) {
    unsigned last = TV_LANES - 1;
    while (last > 0 && !tv_has_lane(word->lanes, last))
        last--;
    return bits >= 32 || (word->address + last) >> bits == 0 ||
           tv_fail(error, "address 0x%X does not fit the bus's %u bits", word->address + last,
                   bits);
}

bool tv_api_transfer(tv_bus *bus, tv_word word, uint32_t *data, tv_error *error) {
    const tv_bus_driver *driver = bus->driver;
    if (!tv_api_address_fits(&word, address_bits(bus), error))
        return false;
    if (driver->send && word.write)
        driver->send(bus, &word);
    else if (driver->send)
        *data = driver->fetch(bus, word.address);
    for (unsigned lane = 0; !driver->send && lane < TV_LANES; lane++) {
        if (!tv_has_lane(word.lanes, lane))
            continue;
        driver->transfer(bus, &(tv_transfer){word.write, word.address + lane,
                                             .value = tv_lane(word.data, lane)});
        *data |= (uint32_t)bus->last_byte << 8 * lane;
    }
    driver->rest(bus);
    return true;
}
