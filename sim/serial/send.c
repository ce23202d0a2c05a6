// SPDX-License-Identifier: MIT
#include "serial/send.h"

#include "base/memory.h"
#include "serial/link.h"

#include <stdlib.h>

enum { MAX_REWRITES = 2 };

/* Writes or reads that are put off, to go in runs by order of address. */
typedef struct {
    uint8_t *values;
    bool *is_due;
    uint32_t from, to; // nothing outside is due
} batch;

typedef struct {
    const tv_plan *plan;
    tv_link link;
    tv_delivery *delivery;
    tv_error *error;
    bool failed;

    uint32_t size;       // of the memory
    batch writes, reads; // writes.values is also what the memory should hold
    unsigned reads_line;
    uint8_t *answers;
} sender;

static bool has_stopped(const sender *sender) {
    return sender->failed || sender->delivery->wrong > 0;
}

static void put_off(batch *batch, uint32_t address, uint8_t value) {
    batch->values[address] = value;
    batch->is_due[address] = true;
    batch->from = batch->from < batch->to ? TV_MIN(batch->from, address) : address;
    batch->to = TV_MAX(batch->to, address + 1);
}

/* Takes the lowest run out of the batch. Returns its length, or 0 if there is none. */
static uint32_t take_run(batch *batch, uint32_t *address) {
    while (batch->from < batch->to && !batch->is_due[batch->from])
        batch->from++;
    *address = batch->from;
    while (batch->from < batch->to && batch->is_due[batch->from])
        batch->is_due[batch->from++] = false;
    const uint32_t count = batch->from - *address;
    if (batch->from == batch->to)
        batch->from = batch->to = 0;
    return count;
}

static void flush_writes(sender *sender) {
    uint32_t address = 0;
    for (uint32_t count = 0; !sender->failed && (count = take_run(&sender->writes, &address));) {
        sender->failed = !tv_link_write(&sender->link, address, sender->writes.values + address,
                                        count, sender->error);
        sender->delivery->written += count;
    }
}

static void check_run(sender *sender, uint32_t address, uint32_t count, const uint8_t *expected) {
    tv_delivery *delivery = sender->delivery;
    sender->failed =
        !tv_link_read(&sender->link, address, sender->answers + address, count, sender->error);
    delivery->checked += count;
    for (uint32_t at = address; !sender->failed && at < address + count; at++)
        if (sender->answers[at] != expected[at] && delivery->wrong++ == 0) {
            delivery->line = sender->reads_line;
            delivery->address = at;
            delivery->expected = expected[at];
            delivery->actual = sender->answers[at];
        }
}

static void flush_reads(sender *sender) {
    uint32_t address = 0;
    for (uint32_t count = 0; !sender->failed && (count = take_run(&sender->reads, &address));)
        check_run(sender, address, count, sender->reads.values);
}

/* Only one of the batches holds anything at a time, so reads and writes keep their order. */
static void transfer(sender *sender, const tv_transfer *transfer, unsigned line) {
    if (transfer->write || line != sender->reads_line || sender->reads.is_due[transfer->address])
        flush_reads(sender);
    if (has_stopped(sender))
        return;
    if (transfer->write) {
        put_off(&sender->writes, transfer->address, transfer->value);
        return;
    }
    flush_writes(sender);
    put_off(&sender->reads, transfer->address, transfer->before);
    sender->reads_line = line;
}

static void flush(sender *sender) {
    flush_writes(sender);
    flush_reads(sender);
}

static void pause_for(sender *sender, double clocks) {
    flush(sender);
    if (!has_stopped(sender))
        sender->link.line->pause(sender->link.line, clocks / (sender->plan->screen.mode.mhz * 1e6));
}

static void perform(void *context, const tv_action *action) {
    sender *sender = context;
    const tv_mode *mode = &sender->plan->screen.mode;
    const double frame = (double)tv_axis_total(&mode->h) * tv_axis_total(&mode->v);
    if (has_stopped(sender))
        return;
    switch (action->kind) {
    case TV_DO_TRANSFER: transfer(sender, &action->transfer, action->line); break;
    case TV_DO_WAIT: pause_for(sender, (double)action->count); break;
    case TV_DO_SHOW: pause_for(sender, (double)action->count * frame); break;
    case TV_DO_WAIT_PIXEL:
    case TV_DO_SET_CLOCK:
    case TV_DO_ENTER_RESET:
    case TV_DO_LEAVE_RESET:
    case TV_DO_RESET_BUS:
    case TV_DO_IDLE_CLOCK:
    case TV_DO_AWAIT:
    case TV_DO_STREAM:
    case TV_DO_EXPECT_REPLY:
    case TV_DO_EXPECT_TEXT:
    case TV_DO_EXPECT_CURSOR:
    case TV_DO_EXPECT_PIN:
    case TV_DO_EXPECT:
        if (!sender->delivery->warnings.lines[0])
            tv_warn(&sender->delivery->warnings,
                    "%s:%u: clock, reset, expect and wait pixel need a simulation, and are skipped",
                    sender->plan->scene->path, action->line);
    }
}

/* Reads all of the memory, since a stray write could be anywhere. */
static void verify(sender *sender) {
    tv_delivery *delivery = sender->delivery;
    const uint8_t *memory = sender->writes.values;
    sender->reads_line = 0;
    check_run(sender, 0, sender->size, memory);
    for (int round = 0; round < MAX_REWRITES && delivery->wrong > 0 && !sender->failed; round++) {
        const size_t wrong = delivery->wrong;
        delivery->wrong = 0;
        for (uint32_t address = 0; address < sender->size; address++)
            if (sender->answers[address] != memory[address])
                put_off(&sender->writes, address, memory[address]);
        flush_writes(sender);
        if (!sender->failed)
            check_run(sender, 0, sender->size, memory);
        if (!has_stopped(sender))
            tv_warn(&delivery->warnings,
                    "%s: %zu of the bytes, first at 0x%04X, read back right only when rewritten",
                    sender->link.line->name, wrong, delivery->address);
    }
}

static void play(sender *sender) {
    const tv_plan *plan = sender->plan;
    uint8_t *power_on = tv_golden_create(plan->core->golden, &plan->screen);
    for (uint32_t address = 0; address < sender->size; address++)
        put_off(&sender->writes, address, power_on[address]);
    free(power_on);

    const tv_stage stage = {plan->core, &plan->screen, plan->seed, perform, .context = sender};
    if (!tv_scene_play(plan->scene, &stage, sender->error))
        sender->failed = true;
    flush(sender);
    if (!has_stopped(sender))
        verify(sender);
}

static bool has_grid(const tv_link *link, const tv_plan *plan, tv_error *error) {
    const tv_screen *screen = &plan->screen;
    return (link->columns == screen->columns && link->rows == screen->rows) ||
           tv_fail(error,
                   "%s: the board has %ux%u cells, but %s is laid out for %ux%u: give the --font "
                   "and --mode that the board was built with",
                   link->line->name, link->columns, link->rows, plan->scene->path, screen->columns,
                   screen->rows);
}

bool tv_send(const tv_plan *plan, tv_serial_line *line, tv_delivery *delivery, tv_error *error) {
    *delivery = (tv_delivery){0};
    sender sender = {plan, .delivery = delivery, error,
                     .size = plan->core->golden->size(&plan->screen)};
    if (!tv_link_open(&sender.link, line, error) || !has_grid(&sender.link, plan, error))
        return false;

    const size_t addresses = (size_t)1 << plan->screen.address_bits;
    sender.writes = (batch){tv_alloc(addresses, 1), .is_due = tv_alloc(addresses, sizeof(bool))};
    sender.reads = (batch){tv_alloc(addresses, 1), .is_due = tv_alloc(addresses, sizeof(bool))};
    sender.answers = tv_alloc(addresses, 1);
    play(&sender);
    delivery->repeats = sender.link.repeats;
    free(sender.writes.values);
    free(sender.writes.is_due);
    free(sender.reads.values);
    free(sender.reads.is_due);
    free(sender.answers);
    return !sender.failed;
}
