// SPDX-License-Identifier: MIT
#include "board.h"

#include "base/memory.h"
#include "engine/link.h"
#include "monitor/tmds.h"

#include <math.h>
#include <stdlib.h>

enum { PAIRS = TV_TMDS_CHANNELS + 1 };
enum { BITS_UNTIL_LOCK = 64, EDGES_TO_LOCK = 3, LEDS_DARK = 0x3F };

static bool is_locked(const tv_board *board) {
    return board->timer_edges == EDGES_TO_LOCK;
}

static const char *restless_pins(const tv_board *board) {
    if (tv_port_get(board->tmds_p) != board->first_tmds)
        return "a TMDS pair moves";
    if (!tv_port_get(board->uart_tx))
        return "uart_tx is low";
    return tv_port_get(board->led_n) != LEDS_DARK ? "an LED is lit" : NULL;
}

/* The noise is a break in every 16 bit times, which a bridge that runs complains of. */
static void make_noise(tv_board *board) {
    const uint64_t bit = board->crystal_clocks * board->baud / TV_CRYSTAL_HZ;
    const char *restless = board->timer_edges ? NULL : restless_pins(board);
    if (restless && board->faults.count == 0)
        tv_fault_add(&board->faults, TV_FAULT_RESET, tv_engine_now(board->engine),
                     "%s before the PLL has locked: reset must last until then", restless);
    tv_port_set(board->uart_rx, bit % 16 < 2 || bit % 16 >= 14);
    if (bit >= BITS_UNTIL_LOCK && board->faults.count == 0)
        tv_port_set(board->lock_timer, ++board->timer_edges % 2);
}

/* After each fall of the crystal. */
static uint64_t drive_serial_line(void *context, tv_timeline *timeline) {
    tv_board *board = context;
    if (!is_locked(board)) {
        make_noise(board);
    } else {
        if (board->crystal_clocks % TV_BOARD_RUN_CLOCKS == 0)
            tv_cable_poll(&board->cable);
        tv_port_set(board->uart_rx, tv_cable_tick(&board->cable));
    }
    board->crystal_clocks++;
    return timeline->now_ps + board->crystal_ps;
}

/* Both periods are multiples of one unit, so that their ratio is exact. */
static void start_clocks(tv_board *board, const tv_board_pll *pll) {
    const uint64_t multiply = pll->multiply;
    const uint64_t divide = pll->divide;
    tv_timeline *timeline = &board->engine->timeline;
    const uint64_t unit_ps = tv_even_period(1e12 / TV_CRYSTAL_HZ / (double)multiply);
    board->crystal_ps = unit_ps * multiply;
    board->pixel_mhz = TV_CRYSTAL_HZ / 1e6 * 2 * (double)multiply / (double)divide / TV_TMDS_BITS;
    timeline->clock_pin = tv_dut_port(timeline->dut, pll->clock);
    timeline->by_edges = true;
    timeline->period_ps = unit_ps * divide;
    tv_timeline_add_clock(timeline, tv_dut_port(timeline->dut, "clk_27m"), board->crystal_ps,
                          board->crystal_ps / 2);
    tv_timeline_add_stimulus(timeline, (tv_stimulus){drive_serial_line, board, board->crystal_ps});
}

static bool has_stopped(const void *context) {
    return ((const tv_board *)context)->faults.count > 0;
}

static void judge(void *context, tv_result *result) {
    const tv_board *board = context;
    result->faults = board->faults;
    result->clock_mhz = board->pixel_mhz;
}

static void release(void *context) {
    tv_cable_close(&((tv_board *)context)->cable);
    free(context);
}

tv_board *tv_board_add(tv_engine *engine, const tv_board_pll *pll, const tv_cable *cable,
                       uint32_t baud) {
    tv_dut *dut = engine->timeline.dut;
    tv_board *board = tv_alloc(1, sizeof *board);
    *board = (tv_board){.engine = engine,
                        .lock_timer = tv_dut_port(dut, pll->timer),
                        .uart_rx = tv_dut_port(dut, "uart_rx"),
                        .uart_tx = tv_dut_port(dut, "uart_tx"),
                        .led_n = tv_dut_port(dut, "led_n"),
                        .tmds_p = tv_dut_port(dut, "tmds_p"),
                        .baud = baud,
                        .cable = *cable};
    board->first_tmds = tv_port_get(board->tmds_p);
    tv_port_set(board->uart_rx, 1);
    board->cable.receiver.pin = (tv_pins){board->uart_tx, .width = 1};
    tv_cable_set_baud(&board->cable, baud);
    if (!pll->multiply || !board->lock_timer)
        tv_fault_add(&board->faults, TV_FAULT_NO_SYNC, 0, "the design has no rPLL");
    else
        start_clocks(board, pll);
    tv_engine_add_checker(engine, (tv_checker){board, .has_stopped = has_stopped, .judge = judge,
                                               .release = release});
    tv_link_add(engine,
                &(tv_receiver_setup){PAIRS, PAIRS, .samples_per_bit = 1, .is_exacting = true});
    tv_link_add_judge(engine);
    tv_engine_begin(engine);
    return board;
}

void tv_board_await_lock(tv_board *board) {
    while (!is_locked(board) && !tv_engine_has_stopped(board->engine))
        tv_engine_run_to(board->engine, tv_engine_now(board->engine) + 16);
    tv_uart_listen(&board->cable.receiver, &board->engine->timeline);
}

bool tv_board_run(tv_board *board) {
    const double clocks = ceil(board->pixel_mhz * 1e6 * TV_BOARD_RUN_CLOCKS / TV_CRYSTAL_HZ);
    tv_engine_run_to(board->engine, tv_engine_now(board->engine) + (uint64_t)clocks);
    return !tv_engine_has_stopped(board->engine);
}
