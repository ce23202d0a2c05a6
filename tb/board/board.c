// SPDX-License-Identifier: MIT
#include "board.h"

enum { BITS_UNTIL_LOCK = 64, LEDS_DARK = 0x3F };

static void take_bit(tv_board *board) {
    tv_sample sample;
    if (tv_receiver_bit(&board->receiver, (unsigned)tv_port_get(board->tmds_p),
                        (unsigned)tv_port_get(board->tmds_n), &sample) &&
        board->viewer)
        tv_viewer_feed(board->viewer, tv_receiver_clock(&board->receiver), sample);
}

/* Gives every edge of the PLL's clock up to the crystal's next, and then that one. */
static void run_to_crystal_edge(tv_board *board, bool level) {
    for (; board->next_pll_edge <= board->next_crystal_edge;
         board->next_pll_edge += board->pll_half) {
        tv_port_set(board->pll_clock, !tv_port_get(board->pll_clock));
        tv_dut_settle(board->dut);
        take_bit(board);
    }
    tv_port_set(board->crystal, level);
    tv_dut_settle(board->dut);
    board->next_crystal_edge += board->crystal_half;
}

static void run_clock(tv_board *board, bool uart_rx) {
    run_to_crystal_edge(board, false);
    tv_port_set(board->uart_rx, uart_rx);
    run_to_crystal_edge(board, true);
}

static const char *restless_pins(const tv_board *board, uint64_t first_tmds) {
    if (tv_port_get(board->tmds_p) != first_tmds)
        return "a TMDS pair moves";
    if (!tv_port_get(board->uart_tx))
        return "uart_tx is low";
    return tv_port_get(board->led_n) != LEDS_DARK ? "an LED is lit" : NULL;
}

/* The noise is a break in every 16 bit times, which a bridge that runs complains of. */
static void wait_for_lock(tv_board *board, uint32_t baud) {
    const uint64_t first_tmds = tv_port_get(board->tmds_p);
    for (uint64_t clock = 0, bit = 0; bit < BITS_UNTIL_LOCK; bit = ++clock * baud / TV_CRYSTAL_HZ) {
        run_clock(board, bit % 16 < 2 || bit % 16 >= 14);
        const char *restless = restless_pins(board, first_tmds);
        if (restless) {
            tv_fault_add(&board->faults, TV_FAULT_RESET, tv_receiver_clock(&board->receiver),
                         "%s before the PLL has locked: reset must last until then", restless);
            return;
        }
    }
    tv_port_set(board->pll_locked, 1);
}

void tv_board_start(tv_board *board, tv_dut *dut, tv_cable *cable, uint32_t baud) {
    *board = (tv_board){.dut = dut,
                        .crystal = tv_dut_port(dut, "clk_27m"),
                        .pll_clock = tv_dut_port(dut, "pll_clock"),
                        .pll_locked = tv_dut_port(dut, "pll_locked"),
                        .uart_rx = tv_dut_port(dut, "uart_rx"),
                        .uart_tx = tv_dut_port(dut, "uart_tx"),
                        .led_n = tv_dut_port(dut, "led_n"),
                        .tmds_p = tv_dut_port(dut, "tmds_p"),
                        .tmds_n = tv_dut_port(dut, "tmds_n"),
                        .crystal_half = tv_port_get(tv_dut_port(dut, "pll_multiply")),
                        .pll_half = tv_port_get(tv_dut_port(dut, "pll_divide")),
                        .cable = cable};
    if (tv_dut_halted(dut))
        tv_fault_add(&board->faults, TV_FAULT_HALTED, 0, "%s", tv_dut_halted(dut));
    else if (board->crystal_half == 0 || board->pll_half == 0)
        tv_fault_add(&board->faults, TV_FAULT_NO_SYNC, 0, "the design has no rPLL");
    else
        wait_for_lock(board, baud);
}

bool tv_board_run(tv_board *board) {
    if (board->faults.count > 0)
        return false;
    tv_cable_poll(board->cable);
    for (unsigned i = 0; i < TV_BOARD_RUN_CLOCKS; i++)
        run_clock(board, tv_cable_tick(board->cable, tv_port_get(board->uart_tx)));

    const char *halted = tv_dut_halted(board->dut);
    if (halted)
        tv_fault_add(&board->faults, TV_FAULT_HALTED, tv_receiver_clock(&board->receiver), "%s",
                     halted);
    else if (board->receiver.decoder.faults.count > 0)
        board->faults = board->receiver.decoder.faults;
    return board->faults.count == 0;
}

double tv_board_pixel_mhz(const tv_board *board) {
    const double bits_per_clock = 2.0 * (double)board->crystal_half / (double)board->pll_half;
    return TV_CRYSTAL_HZ / 1e6 * bits_per_clock / TV_TMDS_BITS;
}
