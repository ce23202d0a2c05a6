// SPDX-License-Identifier: MIT
#include "host.h"

#include "base/memory.h"
#include "terminal/draw.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_ERROR_LED = 2, MOST_CLOCKS_PER_BYTE = 2400, SPARE_RUNS = 10 };

static void on_action(void *context, const tv_action *action) {
    tv_buffer *bytes = context;
    if (action->kind == TV_DO_RESET_BUS)
        bytes->size = 0;
    else if (action->kind == TV_DO_STREAM && action->bytes->size > 0)
        tv_buffer_append(bytes, action->bytes->data, action->bytes->size);
}

static bool run(tv_board *board) {
    static const char *const errors[] = {"a framing error", "an overrun", "a lost reply"};
    if (!tv_board_run(board))
        return false;
    for (unsigned i = 0; i < TV_COUNT(errors); i++)
        if (!(tv_port_get(board->led_n) >> (FIRST_ERROR_LED + i) & 1))
            tv_fault_add(&board->faults, TV_FAULT_PROTOCOL, tv_engine_now(board->engine),
                         "LED %u is lit: %s", FIRST_ERROR_LED + i, errors[i]);
    return board->faults.count == 0;
}

static void await_replies(tv_board *board, const tv_buffer *expected) {
    const tv_cable *cable = &board->cable;
    const tv_buffer *replies = &cable->receiver.bytes;
    const uint64_t clocks = MOST_CLOCKS_PER_BYTE * cable->to_board.size +
                            expected->size * TV_CABLE_FRAME_BITS * TV_CRYSTAL_HZ / cable->baud;
    for (uint64_t runs = SPARE_RUNS + clocks / TV_BOARD_RUN_CLOCKS;
         run(board) && runs > 0 && replies->size < expected->size;)
        runs -= !tv_cable_busy(cable);
    if (!tv_engine_has_stopped(board->engine) &&
        (replies->size != expected->size ||
         memcmp(replies->data, expected->data, expected->size) != 0))
        tv_fault_add(&board->faults, TV_FAULT_READ_BACK, tv_engine_now(board->engine),
                     "the replies on uart_tx differ from the reference's");
}

void tv_host_play(tv_board *board, const tv_plan *plan, uint32_t baud, tv_viewer *viewer) {
    static const char last_question[] = "\033[5n"; // its answer shows that all else is done
    tv_buffer *bytes = &board->cable.to_board;
    const tv_stage stage = {plan->core, &plan->screen, plan->seed, on_action, .context = bytes};
    tv_error ignored; // the plan has rehearsed the scene
    tv_scene_play(plan->scene, &stage, &ignored);
    tv_buffer_append(bytes, last_question, strlen(last_question));

    tv_buffer replies = {0};
    tv_reference *reference = tv_reference_create(false);
    tv_reference_write(reference, bytes->data, bytes->size, &replies);
    uint8_t *memory = tv_reference_draw(reference, &plan->screen);
    tv_viewer_expect(viewer, memory);
    free(memory);
    tv_reference_free(reference);

    tv_cable_set_baud(&board->cable, baud);
    await_replies(board, &replies);
    tv_buffer_free(&replies);
}
