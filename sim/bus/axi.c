// SPDX-License-Identifier: MIT
// An AXI4-Lite master. Its five channels each keep their own time.
#include "base/memory.h"
#include "bus/master.h"

// clang-format off
enum {
    AWADDR, AWVALID, AWREADY,
    WDATA, WSTRB, WVALID, WREADY,
    BRESP, BVALID, BREADY,
    ARADDR, ARVALID, ARREADY,
    RDATA, RRESP, RVALID, RREADY,
};
// clang-format on
enum { WRITES, READS };
enum { OKAY = 0, SLVERR = 2 };
enum { MAX_SKEW = 8 };

typedef struct {
    uint64_t sent;
    uint64_t due[TV_MAX_IN_FLIGHT]; // the clock from which each write is offered here
} write_channel;

typedef struct {
    bool held; // offered and not yet taken
    uint32_t code, data;
} response_channel;

typedef struct {
    write_channel address, data;
    response_channel responses[2];
} axi;

static axi *axi_of(tv_master *master) {
    return (axi *)master->state;
}

/* AXI keeps no order between reads and writes, so a master that needs one must wait. */
static bool is_in_flight(const tv_requests *queue, uint32_t address) {
    for (uint64_t number = queue->answered; number < queue->issued; number++)
        if (tv_queued(queue, number)->address == address)
            return true;
    return false;
}

static void issue_write(tv_master *master) {
    axi *axi = axi_of(master);
    tv_requests *writes = &master->queues[WRITES];
    const uint64_t number = writes->issued;
    if (TV_MAX(axi->address.sent, axi->data.sent) < number || !tv_master_issue(master, writes))
        return;
    const unsigned skew = tv_master_stalls(master) ? 1 + tv_master_noise(master) % MAX_SKEW : 0;
    const bool data_first = tv_master_noise(master) % 2;
    axi->address.due[number % TV_MAX_IN_FLIGHT] = master->clocks + (data_first ? skew : 0);
    axi->data.due[number % TV_MAX_IN_FLIGHT] = master->clocks + (data_first ? 0 : skew);
}

static void issue(tv_master *master) {
    const tv_word *word = master->waiting;
    tv_requests *reads = &master->queues[READS];
    if (!word || tv_master_stalls(master) ||
        is_in_flight(&master->queues[word->write ? READS : WRITES], word->address))
        return;
    if (word->write)
        issue_write(master);
    else if (reads->accepted == reads->issued)
        tv_master_issue(master, reads);
}

static const tv_word *offered_on(const tv_master *master, const write_channel *channel) {
    const tv_requests *writes = &master->queues[WRITES];
    const bool is_due = channel->sent < writes->issued &&
                        channel->due[channel->sent % TV_MAX_IN_FLIGHT] <= master->clocks;
    return is_due ? tv_queued(writes, channel->sent) : NULL;
}

/* Under the most pressure READY waits for VALID, which hangs a slave whose VALID waits for it. */
static bool is_ready(tv_master *master, const response_channel *channel) {
    return !tv_master_stalls(master) && (channel->held || master->pressure < 4);
}

static void drive(tv_master *master) {
    const axi *axi = axi_of(master);
    const tv_requests *reads = &master->queues[READS];
    issue(master);
    const tv_word *address = offered_on(master, &axi->address);
    const tv_word *data = offered_on(master, &axi->data);
    const tv_word *read =
        reads->accepted < reads->issued ? tv_queued(reads, reads->accepted) : NULL;
    tv_master_set(master, AWVALID, address != NULL);
    tv_master_set(master, AWADDR, address ? address->address : tv_master_noise(master));
    tv_master_set(master, WVALID, data != NULL);
    tv_master_set(master, WDATA, data ? data->data : tv_master_noise(master));
    tv_master_set(master, WSTRB, data ? data->lanes : tv_master_noise(master));
    tv_master_set(master, ARVALID, read != NULL);
    tv_master_set(master, ARADDR, read ? read->address : tv_master_noise(master));
    tv_master_set(master, BREADY, is_ready(master, &axi->responses[WRITES]));
    tv_master_set(master, RREADY, is_ready(master, &axi->responses[READS]));
}

/* A response counts from when it is first offered. */
static void sample_response(tv_master *master, unsigned queue, unsigned valid_pin,
                            unsigned ready_pin, response_channel now) {
    response_channel *before = &axi_of(master)->responses[queue];
    const bool valid = tv_master_get(master, valid_pin);
    if (before->held) {
        tv_master_require(master, valid && now.code == before->code && now.data == before->data,
                          queue == WRITES ? "BVALID and BRESP must hold until BREADY"
                                          : "RVALID, RRESP and RDATA must hold until RREADY");
    } else if (valid) {
        tv_master_require(master, now.code == OKAY || now.code >= SLVERR,
                          "AXI4-Lite has no EXOKAY response");
        tv_master_answer(master, &master->queues[queue], now.code != OKAY, now.data);
    }
    now.held = valid && !tv_master_get(master, ready_pin);
    *before = now;
}

/* Responses come first: one may not share a clock with the handshake of its own request. */
static void sample(tv_master *master) {
    axi *axi = axi_of(master);
    sample_response(master, WRITES, BVALID, BREADY,
                    (response_channel){.code = tv_master_get(master, BRESP)});
    sample_response(master, READS, RVALID, RREADY,
                    (response_channel){.code = tv_master_get(master, RRESP),
                                       .data = tv_master_get(master, RDATA)});
    master->untaken = axi->responses[WRITES].held || axi->responses[READS].held;

    axi->address.sent += tv_master_get(master, AWVALID) & tv_master_get(master, AWREADY);
    axi->data.sent += tv_master_get(master, WVALID) & tv_master_get(master, WREADY);
    master->queues[WRITES].accepted = TV_MIN(axi->address.sent, axi->data.sent);
    master->queues[READS].accepted +=
        tv_master_get(master, ARVALID) & tv_master_get(master, ARREADY);
}

static const tv_protocol protocol = {
    .clock = "aclk",
    .reset = "aresetn",
    .pins = {[AWADDR] = {"s_axi_awaddr", TV_ADDRESS_WIDTH},
             [AWVALID] = {"s_axi_awvalid", 1},
             [AWREADY] = {"s_axi_awready", 1},
             [WDATA] = {"s_axi_wdata", 32},
             [WSTRB] = {"s_axi_wstrb", 4},
             [WVALID] = {"s_axi_wvalid", 1},
             [WREADY] = {"s_axi_wready", 1},
             [BRESP] = {"s_axi_bresp", 2},
             [BVALID] = {"s_axi_bvalid", 1},
             [BREADY] = {"s_axi_bready", 1},
             [ARADDR] = {"s_axi_araddr", TV_ADDRESS_WIDTH},
             [ARVALID] = {"s_axi_arvalid", 1},
             [ARREADY] = {"s_axi_arready", 1},
             [RDATA] = {"s_axi_rdata", 32},
             [RRESP] = {"s_axi_rresp", 2},
             [RVALID] = {"s_axi_rvalid", 1},
             [RREADY] = {"s_axi_rready", 1}},
    .state_size = sizeof(axi),
    .drive = drive,
    .sample = sample,
};

const tv_bus_driver tv_axi = TV_MASTER_DRIVER("axi", tv_master_send, protocol);
