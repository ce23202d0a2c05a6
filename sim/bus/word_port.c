// SPDX-License-Identifier: MIT
// The console's own CPU port: a word every clock, and its read data one clock later.
#include "bus/master.h"

enum { WE, ADDR, WDATA, RDATA };

static void drive(tv_master *master) {
    tv_requests *queue = &master->queues[0];
    const bool is_issued = !tv_master_stalls(master) && tv_master_issue(master, queue);
    const tv_word *word = tv_queued(queue, queue->accepted);
    const bool writes = is_issued && word->write;
    tv_master_set(master, WE, writes ? word->lanes : 0);
    tv_master_set(master, ADDR, is_issued ? word->address / TV_LANES : tv_master_noise(master));
    tv_master_set(master, WDATA, writes ? word->data : tv_master_noise(master));
}

static void sample(tv_master *master) {
    tv_requests *queue = &master->queues[0];
    if (queue->answered < queue->accepted) {
        const tv_word *word = tv_queued(queue, queue->answered);
        const uint32_t data = tv_master_get(master, RDATA);
        const bool is_beyond = word->address >= master->bus->size;
        // This port has no error response: it reads 0 where a bus would give one.
        tv_master_require(master, !is_beyond || word->write || data == 0,
                          "an address past the end must read 0");
        tv_master_answer(master, queue, is_beyond, data);
    }
    queue->accepted = queue->issued;
}

static const tv_protocol protocol = {
    .clock = "cpu_clk",
    .reset = "cpu_rst_n",
    .pins = {[WE] = {"cpu_we", 4},
             [ADDR] = {"cpu_addr", 12},
             [WDATA] = {"cpu_wdata", 32},
             [RDATA] = {"cpu_rdata", 32}},
    .drive = drive,
    .sample = sample,
};

const tv_bus_driver tv_word_port = TV_MASTER_DRIVER("cpu", tv_master_send, protocol);
