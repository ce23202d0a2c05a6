// SPDX-License-Identifier: MIT
// A Wishbone B4 master, classic or pipelined.
#include "bus/master.h"

enum { ADR, DAT_I, SEL, WE, CYC, STB, DAT_O, ACK, ERR, STALL };

static bool is_pipelined(const tv_master *master) {
    return master->bus->driver == &tv_wishbone_pipelined;
}

/* Between requests, anything goes but CYC and STB together; CYC stays up for what is unanswered. */
static void drive_idle(tv_master *master, const tv_requests *queue) {
    const bool cycle = queue->answered < queue->issued || tv_master_stalls(master);
    tv_master_set(master, CYC, cycle);
    tv_master_set(master, STB, !cycle && tv_master_stalls(master));
    for (unsigned pin = ADR; pin <= WE; pin++)
        tv_master_set(master, pin, tv_master_noise(master));
}

static void drive(tv_master *master) {
    tv_requests *queue = &master->queues[0];
    if (queue->accepted < queue->issued)
        return; // a request holds until it is accepted
    if (tv_master_stalls(master) || !tv_master_issue(master, queue)) {
        drive_idle(master, queue);
        return;
    }
    const tv_word *word = tv_queued(queue, queue->accepted);
    tv_master_set(master, CYC, 1);
    tv_master_set(master, STB, 1);
    tv_master_set(master, WE, word->write);
    tv_master_set(master, ADR,
                  (master->bus->base + word->address) | tv_master_noise(master) % TV_LANES);
    tv_master_set(master, SEL, word->lanes);
    tv_master_set(master, DAT_I, word->write ? word->data : tv_master_noise(master));
}

static void sample(tv_master *master) {
    tv_requests *queue = &master->queues[0];
    const bool ack = tv_master_get(master, ACK);
    const bool err = tv_master_get(master, ERR);
    tv_master_require(master, !(ack && err), "ACK and ERR must not be high together");
    if (queue->accepted < queue->issued)
        queue->accepted += is_pipelined(master) ? !tv_master_get(master, STALL) : ack || err;
    if (ack || err)
        tv_master_answer(master, queue, err, tv_master_get(master, DAT_O));
}

static const tv_protocol protocol = {
    .clock = "wb_clk_i",
    .reset = "wb_rst_i",
    .reset_level = true,
    .pins = {[ADR] = {"wb_adr_i", TV_ADDRESS_WIDTH},
             [DAT_I] = {"wb_dat_i", 32},
             [SEL] = {"wb_sel_i", 4},
             [WE] = {"wb_we_i", 1},
             [CYC] = {"wb_cyc_i", 1},
             [STB] = {"wb_stb_i", 1},
             [DAT_O] = {"wb_dat_o", 32},
             [ACK] = {"wb_ack_o", 1},
             [ERR] = {"wb_err_o", 1},
             [STALL] = {"wb_stall_o", 1}},
    .optional = 1 << ERR | 1 << STALL,
    .drive = drive,
    .sample = sample,
};

const tv_bus_driver tv_wishbone = TV_MASTER_DRIVER("wishbone", tv_master_send, protocol);

const tv_bus_driver tv_wishbone_pipelined =
    TV_MASTER_DRIVER("wishbone-pipelined", tv_master_send, protocol);
