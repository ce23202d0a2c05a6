// SPDX-License-Identifier: MIT
// The calls that move a design: its ports, its clocks and its bus.
#include "api/sim.h"

#include "base/memory.h"

#include <inttypes.h>
#include <string.h>

#define STEP(name)                                                                                 \
    static bool name(__attribute__((unused)) const tv_api_kind *kind, tv_api_run *run,             \
                     __attribute__((unused)) tv_api_step *step,                                    \
                     __attribute__((unused)) tv_error *error)

enum { LONGEST_LINE = 1 << 20 };
static const uint64_t longest_run = 1ULL << 40; // time is kept in 64 bits of picoseconds

// Ports

static const tv_port *find_port(const tv_api_run *run, const char *name, tv_error *error) {
    const tv_port *port = name ? tv_dut_port(run->engine->timeline.dut, name) : NULL;
    if (!port)
        tv_fail(error, "the top module has no port '%s' of up to 64 bits", name ? name : "");
    return port;
}

static const tv_port *find_input(const tv_api_run *run, const char *name, tv_error *error) {
    const tv_port *port = find_port(run, name, error);
    if (port && !tv_port_is_input(port))
        tv_fail(error, "%s is not an input", name);
    else if (port && tv_api_period_of(&run->engine->timeline, port))
        tv_fail(error, "%s is a clock that is running", name);
    else
        return port;
    return NULL;
}

/* The caller's string may be gone when the step is played again. */
static const char *keep_name(tvram_sim *sim, const char *name) {
    if (!sim || !name)
        return NULL;
    size_t i = 0;
    tv_list_add_once(&sim->ports, name);
    while (strcmp(sim->ports.items[i], name) != 0)
        i++;
    return sim->ports.items[i];
}

unsigned tvram_port_width(tvram_sim *sim, const char *port) {
    tv_error absent;
    const tv_port *found = tv_api_is_ready(sim) ? find_port(&sim->run, port, &absent) : NULL;
    return found ? tv_port_width(found) : 0;
}

STEP(set) {
    const tv_port *port = find_input(run, step->port, error);
    if (!port)
        return false;
    if (step->value > UINT64_MAX >> (64 - tv_port_width(port)))
        return tv_fail(error, "%" PRIu64 " does not fit %s, which has %u bits", step->value,
                       step->port, tv_port_width(port));
    if (step->value != tv_port_get(port)) {
        kind->set(run, port, step->value);
        tv_api_note_change(run);
    }
    return true;
}

bool tvram_set(tvram_sim *sim, const char *port, uint64_t value) {
    return tv_api_take_step(sim, __func__,
                            &(tv_api_step){set, keep_name(sim, port), .value = value});
}

uint64_t tvram_get(tvram_sim *sim, const char *port) {
    if (!tv_api_is_ready(sim))
        return 0;
    tv_error error;
    const tv_port *found = find_port(&sim->run, port, &error);
    return found ? tv_port_get(found) : tv_api_refuse(sim, __func__, "%s", error.message);
}

// Time

uint64_t tv_api_period_of(const tv_timeline *timeline, const tv_port *port) {
    for (size_t i = 0; i < timeline->clock_count; i++)
        if (timeline->clocks[i].pin == port)
            return timeline->clocks[i].period_ps;
    return port == timeline->clock_pin ? timeline->period_ps : 0;
}

STEP(add_clock) {
    const tv_timeline *timeline = &run->engine->timeline;
    const tv_port *port = tv_dut_port(timeline->dut, step->port);
    if (!port || port == timeline->clock_pin || !tv_api_period_of(timeline, port))
        port = find_input(run, step->port, error);
    if (!port)
        return false;
    if (tv_port_width(port) != 1)
        return tv_fail(error, "%s has %u bits, and a clock has one", step->port,
                       tv_port_width(port));
    tv_timeline_add_clock(&run->engine->timeline, port, step->value, 0);
    tv_api_note_change(run);
    return true;
}

bool tvram_add_clock(tvram_sim *sim, const char *port, double mhz) {
    if (!(mhz >= TV_LEAST_MHZ && mhz <= TV_MOST_MHZ))
        return sim && tv_api_refuse(sim, __func__, "the rate must be from 0.001 to 10000 MHz");
    return tv_api_take_step(
        sim, __func__,
        &(tv_api_step){add_clock, keep_name(sim, port), .value = tv_even_period(1e6 / mhz)});
}

STEP(run_clocks) {
    if (step->value > longest_run)
        return tv_fail(error, "%" PRIu64 " clocks are too many: the most is %" PRIu64, step->value,
                       longest_run);
    kind->wait(run, step->value);
    return true;
}

bool tvram_run_clocks(tvram_sim *sim, uint64_t count) {
    return tv_api_take_step(sim, __func__, &(tv_api_step){run_clocks, .value = count});
}

STEP(run_lines) {
    tv_dut *dut = run->engine->timeline.dut;
    uint64_t waited = 0;
    for (uint64_t lines = 0; lines < step->value && !tv_engine_has_stopped(run->engine);) {
        const tv_sample before = tv_dut_sample(dut);
        kind->wait(run, 1);
        const bool has_risen = ~before & tv_dut_sample(dut) & TV_PIN_HSYNC;
        lines += has_risen;
        waited = has_risen ? 0 : waited + 1;
        if (waited == LONGEST_LINE)
            return tv_fail(error, "hsync has not risen in %d clocks", LONGEST_LINE);
    }
    return true;
}

bool tvram_run_lines(tvram_sim *sim, unsigned count) {
    return tv_api_take_step(sim, __func__, &(tv_api_step){run_lines, .value = count});
}

STEP(run_frames) {
    run->count_from = TV_MAX(run->model.from_clock, tv_engine_now(run->engine));
    run->frames_counted = 0;
    if (step->value > 0)
        kind->show(run, (unsigned)step->value);
    return true;
}

bool tvram_run_frames(tvram_sim *sim, unsigned count) {
    return tv_api_take_step(sim, __func__, &(tv_api_step){run_frames, .value = count}) &&
           sim->run.frames_counted >= count;
}

STEP(run_out) {
    kind->run_out(run);
    return true;
}

void tv_api_run_out(tvram_sim *sim) {
    if (sim->is_run_out)
        return;
    if (sim->model && sim->run.is_model_due)
        tvram_run_frames(sim, 1);
    tv_api_take_step(sim, "tvram_passed", &(tv_api_step){.play = run_out});
    sim->is_run_out = true;
}

uint64_t tvram_clocks(tvram_sim *sim) {
    return sim ? tv_engine_now(sim->run.engine) : 0;
}

// The bus

STEP(transfer) {
    const tv_word *word = &step->word;
    if (!run->driver)
        return tv_fail(error, "the design has no bus: open it with --bus");
    if (run->driver->stream)
        return tv_fail(error, "this core takes only a stream of bytes: use tvram_send");
    if (word->address % TV_LANES)
        return tv_fail(error, "0x%X is not a multiple of 4", word->address);
    if (word->lanes > TV_ALL_LANES)
        return tv_fail(error, "the mask 0x%X has more than 4 bits", word->lanes);
    uint32_t data = 0;
    if (!kind->transfer(run, *word, &data, error))
        return false;
    step->value = data;
    if (word->write)
        tv_api_note_change(run);
    return true;
}

static bool write_lanes(tvram_sim *sim, const char *call, uint32_t address, uint32_t value,
                        unsigned lanes) {
    return tv_api_take_step(
        sim, call, &(tv_api_step){transfer, .word = {true, address, lanes, .data = value}});
}

static uint32_t read_lanes(tvram_sim *sim, const char *call, uint32_t address, unsigned lanes) {
    tv_api_step step = {transfer, .word = {.address = address, .lanes = lanes}};
    return tv_api_take_step(sim, call, &step) ? (uint32_t)step.value : 0;
}

bool tvram_write8(tvram_sim *sim, uint32_t address, uint8_t value) {
    const unsigned lane = address % TV_LANES;
    return write_lanes(sim, __func__, address - lane, (uint32_t)value << 8 * lane, 1U << lane);
}

uint8_t tvram_read8(tvram_sim *sim, uint32_t address) {
    const unsigned lane = address % TV_LANES;
    return tv_lane(read_lanes(sim, __func__, address - lane, 1U << lane), lane);
}

bool tvram_write32(tvram_sim *sim, uint32_t address, uint32_t value) {
    return write_lanes(sim, __func__, address, value, TV_ALL_LANES);
}

uint32_t tvram_read32(tvram_sim *sim, uint32_t address) {
    return read_lanes(sim, __func__, address, TV_ALL_LANES);
}

bool tvram_write_masked(tvram_sim *sim, uint32_t address, uint32_t value, unsigned mask) {
    return write_lanes(sim, __func__, address, value, mask);
}

static bool has_stream(tvram_sim *sim, const char *call, const void *bytes, size_t size) {
    if (!tv_api_is_ready(sim))
        return false;
    if (!sim->run.driver || !sim->run.driver->stream)
        return tv_api_refuse(sim, call, "only the terminal takes a stream of bytes");
    return bytes || size == 0 || tv_api_refuse(sim, call, "the bytes are NULL");
}

STEP(send) {
    kind->send(run, &step->bytes);
    tv_api_note_change(run);
    return true;
}

bool tvram_send(tvram_sim *sim, const void *bytes, size_t size) {
    if (!has_stream(sim, __func__, bytes, size))
        return false;
    tv_api_step step = {.play = send};
    tv_buffer_append(&step.bytes, size ? bytes : "", size);
    return tv_api_take_step(sim, __func__, &step);
}

size_t tvram_receive(tvram_sim *sim, void *bytes, size_t size) {
    if (!has_stream(sim, __func__, bytes, size))
        return 0;
    tv_buffer *replies = &sim->replies;
    sim->kind->receive(&sim->run, replies);
    size = TV_MIN(size, replies->size);
    if (size > 0) {
        memcpy(bytes, replies->data, size);
        replies->size -= size;
        memmove(replies->data, replies->data + size, replies->size);
    }
    return size;
}
