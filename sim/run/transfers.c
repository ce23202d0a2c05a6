// SPDX-License-Identifier: MIT
// The rig's side of the bus: gives transfers to the driver, and tells the comparer when they land.
#include "base/memory.h"
#include "run/rig_parts.h"
#include "verdict/latch.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { CROSSING_CLOCKS = 12 }; // of each side: one handshake to finish, and then another
enum { PATIENCE_CLOCKS = 1 << 20 };

static void note_change(tv_rig *rig, uint64_t shown_from) {
    rig->steady_from = TV_MAX(rig->steady_from, shown_from);
    rig->shown = false;
}

static void note_landed(tv_rig *rig, uint32_t address, uint8_t value) {
    const tv_golden *golden = rig->core->golden;
    golden->write(&rig->screen, rig->written, address, value);
    if (rig->read && address < golden->size(&rig->screen))
        rig->read[address] = golden->read(&rig->screen, rig->written, address);
    note_change(rig, rig->timeline->clock + rig->core->latency + 1);
}

void tv_rig_on_write_issued(void *context, const tv_word *word) {
    const tv_rig *rig = context;
    if (word->effect == TV_IGNORED)
        return;
    if (rig->core->golden->takes_words) {
        tv_comparer_begin_word(rig->comparer, rig->timeline->clock, word);
        return;
    }
    for (unsigned lane = 0; lane < TV_LANES; lane++)
        if (tv_has_lane(word->lanes, lane))
            tv_comparer_begin_write(rig->comparer, rig->timeline->clock, word->address + lane,
                                    tv_lane(word->data, lane));
}

static void end_word(tv_rig *rig, const tv_word *word) {
    uint64_t clock = rig->timeline->clock;
    if (word->effect == TV_STARTS_COMMAND)
        rig->command_start = clock;
    if (tv_golden_latches(rig->core->golden, word->address)) {
        clock += CROSSING_CLOCKS + CROSSING_CLOCKS * rig->bus.period_ps / rig->timeline->period_ps;
        rig->crossed_by = clock;
        note_change(rig, clock + TV_LATCH_WINDOW);
    }
    tv_comparer_end_word(rig->comparer, clock, word);
}

void tv_rig_on_write_answered(void *context, const tv_word *word) {
    tv_rig *rig = context;
    const bool is_whole = rig->core->golden->takes_words;
    if (word->effect == TV_IGNORED)
        return;
    if (is_whole)
        end_word(rig, word);
    for (unsigned lane = 0; lane < TV_LANES; lane++) {
        if (!tv_has_lane(word->lanes, lane))
            continue;
        if (!is_whole)
            tv_comparer_end_write(rig->comparer, rig->timeline->clock);
        note_landed(rig, word->address + lane, tv_lane(word->data, lane));
    }
}

void tv_rig_send(void *context, const tv_word *word) {
    tv_rig *rig = context;
    if (tv_engine_has_stopped(rig->engine))
        return;
    rig->readback.answers = rig->read;
    rig->core->bus->send(&rig->bus, word);
}

void tv_rig_transfer(tv_rig *rig, const tv_transfer *transfer) {
    rig->readback.answers = transfer->write ? NULL : rig->read;
    rig->core->bus->transfer(&rig->bus, transfer);
    if (transfer->write) {
        tv_comparer_write(rig->comparer, rig->timeline->clock, transfer->address, transfer->value);
        note_landed(rig, transfer->address, transfer->value);
    }
}

bool tv_rig_sweep(void *context, uint32_t address, uint8_t stored) {
    tv_rig *rig = context;
    if (tv_engine_has_stopped(rig->engine))
        return true;
    // In reset there is no picture, so the comparer need not hear of writes that cancel out.
    if (!rig->in_reset || !rig->core->bus->sweep || address >= rig->bus.size)
        return false;
    rig->core->bus->sweep(&rig->bus, address, stored);
    return true;
}

void tv_rig_rest_bus(tv_rig *rig) {
    const tv_bus_driver *driver = rig->core->bus;
    if (driver->stream) {
        tv_rig_end_burst(rig);
        return;
    }
    driver->rest(&rig->bus);
    if (driver->idle && rig->timeline->clock < rig->crossed_by)
        driver->idle(&rig->bus, rig->crossed_by * rig->timeline->period_ps);
}

void tv_rig_write_changes(tv_rig *rig, const uint8_t *before, const uint8_t *after,
                          tv_word_performer *perform) {
    for (uint32_t address = 0; address < rig->bus.size; address += TV_LANES)
        if (memcmp(before + address, after + address, TV_LANES) != 0)
            perform(rig,
                    &(tv_word){true, address, TV_ALL_LANES, .data = tv_word_at(after + address)});
}

void tv_rig_reset_bus(tv_rig *rig) {
    const tv_golden *golden = rig->core->golden;
    const size_t size = tv_golden_state_size(golden, &rig->screen);
    uint8_t *before = tv_duplicate(rig->written, size);
    uint8_t *after = tv_duplicate(rig->written, size);
    if (golden->reset)
        golden->reset(&rig->screen, after);
    tv_rig_write_changes(rig, before, after, tv_rig_on_write_issued);
    rig->core->bus->reset(&rig->bus);
    tv_rig_write_changes(rig, before, after, tv_rig_on_write_answered);
    free(before);
    free(after);
}

void tv_rig_await(tv_rig *rig, const tv_action *action) {
    const tv_background_work *command = &rig->core->golden->command;
    const uint64_t patience_ends = rig->timeline->clock + PATIENCE_CLOCKS + action->count;
    bool is_busy = true;
    while (is_busy && rig->timeline->clock < patience_ends && !tv_engine_has_stopped(rig->engine))
        is_busy = rig->core->bus->fetch(&rig->bus, command->status_address) & command->busy_mask;
    if (tv_engine_has_stopped(rig->engine))
        return;

    const uint64_t now = rig->timeline->clock;
    const uint64_t taken = now - rig->command_start;
    tv_comparer_end_command(rig->comparer, now);
    note_change(rig, now + rig->core->latency + 1);
    if (is_busy)
        tv_fault_add(&rig->bus.broken, TV_FAULT_PROTOCOL, rig->command_start,
                     "a command must end, but BUSY is still set after %" PRIu64 " pixel clocks",
                     taken);
    else if (action->count > 0 && taken > action->count)
        tv_fault_add(&rig->bus.broken, TV_FAULT_PROTOCOL, now,
                     "a command took %" PRIu64 " pixel clocks, where line %u of the scene allows "
                     "%" PRIu64,
                     taken, action->line, action->count);
}
