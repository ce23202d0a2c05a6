// SPDX-License-Identifier: MIT
#include "engine/link.h"

#include "monitor/tmds.h"

#include <stdlib.h>

enum { STEP = 16 };

static size_t decode(void *receiver, tv_sample *samples, size_t count) {
    return tv_receiver_decode(receiver, samples, count);
}

static unsigned edges_since(const void *receiver) {
    return tv_receiver_delay(receiver);
}

static void describe(const void *receiver, tv_buffer *bytes) {
    tv_receiver_describe(receiver, bytes);
}

static bool may_skip(void *receiver, uint64_t period) {
    (void)period;
    tv_faults faults = {0};
    tv_faults doubts = {0};
    tv_receiver_judge(receiver, &faults, &doubts);
    return !faults.count;
}

static bool has_stopped(const void *receiver) {
    return tv_receiver_has_given_up(receiver);
}

static void on_reset(void *receiver, bool is_held) {
    tv_receiver_restart(receiver, is_held);
}

tv_receiver *tv_link_add(tv_engine *engine, const tv_receiver_setup *setup) {
    tv_receiver *receiver = tv_receiver_create(setup);
    engine->timeline.both_edges = true;
    engine->decoder = (tv_decoder){decode, receiver, setup->samples_per_bit * TV_TMDS_BITS / 2,
                                   edges_since, describe};
    tv_engine_add_checker(engine,
                          (tv_checker){receiver, .has_stopped = has_stopped, .release = free,
                                       .on_reset = on_reset, .may_skip = may_skip});
    return receiver;
}

tv_receiver *tv_link_receiver(const tv_engine *engine) {
    return engine->decoder.decode == decode ? engine->decoder.context : NULL;
}

void tv_link_await_lock(tv_engine *engine, uint64_t patience) {
    tv_receiver *receiver = tv_link_receiver(engine);
    const uint64_t end = tv_engine_now(engine) + patience;
    while (!tv_receiver_is_locked(receiver) && tv_engine_now(engine) < end &&
           !tv_engine_has_stopped(engine)) {
        tv_engine_run_to(engine, tv_engine_now(engine) + STEP);
        tv_receiver_begin(receiver);
    }
}

static void judge(void *receiver, tv_result *result) {
    tv_receiver_judge(receiver, &result->faults, &result->doubts);
}

void tv_link_add_judge(tv_engine *engine) {
    tv_engine_add_checker(engine, (tv_checker){tv_link_receiver(engine), .judge = judge});
}
