// SPDX-License-Identifier: MIT
// An AHB-Lite master, with the multiplexer and the other slaves of its bus.
#include "bus/master.h"

enum { HSEL, HADDR, HTRANS, HWRITE, HSIZE, HWDATA, HREADY, HREADYOUT, HRESP, HRDATA };
enum { IDLE, BUSY, NONSEQ, SEQ };
enum { BYTE, HALFWORD, WORD };
enum { BURST_BOUNDARY = 1024, MAX_OTHER_WAITS = 3 };

typedef struct {
    uint32_t address, size;
    bool write;
} beat;

typedef struct {
    bool address_is_held; // HREADY was low at the last edge
    bool error_has_begun;
    unsigned other_waits; // that another slave has yet to add to its data phase
    bool in_burst;
    beat next; // of that burst, which is incrementing and of no set length
} ahb;

static ahb *ahb_of(tv_master *master) {
    return (ahb *)master->state;
}

/* The lanes of the widest aligned transfer that starts the mask. */
static unsigned first_piece(unsigned lanes) {
    const unsigned lowest = lanes & -lanes;
    const bool is_pair = (lowest == 1 || lowest == 4) && (lanes & lowest << 1);
    return lanes == TV_ALL_LANES ? lanes : is_pair ? 3 * lowest : lowest;
}

/* AHB-Lite has no strobes: a write takes as many transfers as its mask needs. */
static void send(tv_bus *bus, const tv_word *word) {
    tv_word piece = *word;
    if (!word->write && (word->lanes == 0 || first_piece(word->lanes) != word->lanes))
        piece.lanes = TV_ALL_LANES;
    for (unsigned left = piece.lanes; left != 0; left &= ~piece.lanes) {
        piece.lanes = first_piece(left);
        tv_master_send(bus, &piece);
    }
}

static beat beat_of(const tv_word *word) {
    unsigned lane = 0;
    while (!tv_has_lane(word->lanes, lane))
        lane++;
    const unsigned from_first = word->lanes >> lane;
    const uint32_t size = from_first == 1 ? BYTE : from_first == 3 ? HALFWORD : WORD;
    return (beat){word->address + lane, size, word->write};
}

static void put_address(tv_master *master, bool selected, uint32_t kind, beat beat) {
    tv_master_set(master, HSEL, selected);
    tv_master_set(master, HTRANS, kind);
    tv_master_set(master, HADDR, beat.address);
    tv_master_set(master, HSIZE, beat.size);
    tv_master_set(master, HWRITE, beat.write);
}

static void start_transfer(tv_master *master, beat beat) {
    ahb *ahb = ahb_of(master);
    const bool follows = ahb->in_burst && beat.address == ahb->next.address &&
                         beat.size == ahb->next.size && beat.write == ahb->next.write;
    put_address(master, true, follows ? SEQ : NONSEQ, beat);
    ahb->next = beat;
    ahb->next.address += 1U << beat.size;
    ahb->in_burst = ahb->next.address % BURST_BOUNDARY != 0;
}

/* A pause in the burst, a transfer for another slave, or nothing. */
static void start_gap(tv_master *master) {
    ahb *ahb = ahb_of(master);
    ahb->in_burst = ahb->in_burst && tv_master_stalls(master);
    if (ahb->in_burst) {
        put_address(master, true, BUSY, ahb->next);
        return;
    }
    const bool for_another = tv_master_stalls(master);
    const uint32_t noise = tv_master_noise(master);
    put_address(master, !for_another && (noise & 2), for_another ? NONSEQ : IDLE,
                (beat){noise & ~3U, WORD, noise & 1});
}

static const tv_word *in_data_phase(const tv_requests *queue) {
    return queue->answered < queue->accepted ? tv_queued(queue, queue->answered) : NULL;
}

static void drive(tv_master *master) {
    const ahb *ahb = ahb_of(master);
    tv_requests *queue = &master->queues[0];
    if (!ahb->address_is_held) {
        if (!tv_master_stalls(master) && tv_master_issue(master, queue))
            start_transfer(master, beat_of(tv_queued(queue, queue->accepted)));
        else
            start_gap(master);
    }
    const tv_word *word = in_data_phase(queue);
    tv_master_set(master, HWDATA, word && word->write ? word->data : tv_master_noise(master));
    tv_timeline_settle(master->bus->timeline);
    tv_master_set(master, HREADY, word ? tv_master_get(master, HREADYOUT) : ahb->other_waits == 0);
}

static void sample_response(tv_master *master) {
    ahb *ahb = ahb_of(master);
    tv_requests *queue = &master->queues[0];
    const bool ready = tv_master_get(master, HREADYOUT);
    const bool error = tv_master_get(master, HRESP);
    if (!in_data_phase(queue)) {
        tv_master_require(master, ready && !error,
                          "with no transfer, HREADYOUT must be high and HRESP must be OKAY");
        return;
    }
    tv_master_require(master, ready == tv_master_get(master, HREADY),
                      "HREADYOUT must not depend on HREADY");
    tv_master_require(master, ahb->error_has_begun == (error && ready),
                      "an ERROR must last two clocks, with HREADYOUT low and then high");
    ahb->error_has_begun = error && !ready;
    if (ready)
        tv_master_answer(master, queue, error, tv_master_get(master, HRDATA));
}

static void sample(tv_master *master) {
    ahb *ahb = ahb_of(master);
    sample_response(master);
    ahb->address_is_held = !tv_master_get(master, HREADY);
    if (ahb->other_waits > 0)
        ahb->other_waits--;
    if (ahb->address_is_held || tv_master_get(master, HTRANS) < NONSEQ)
        return;
    if (tv_master_get(master, HSEL))
        master->queues[0].accepted++;
    else
        ahb->other_waits = tv_master_noise(master) % (MAX_OTHER_WAITS + 1);
}

static const tv_protocol protocol = {
    .clock = "hclk",
    .reset = "hresetn",
    .pins = {[HSEL] = {"hsel", 1},
             [HADDR] = {"haddr", TV_ADDRESS_WIDTH},
             [HTRANS] = {"htrans", 2},
             [HWRITE] = {"hwrite", 1},
             [HSIZE] = {"hsize", 3},
             [HWDATA] = {"hwdata", 32},
             [HREADY] = {"hready", 1},
             [HREADYOUT] = {"hreadyout", 1},
             [HRESP] = {"hresp", 1},
             [HRDATA] = {"hrdata", 32}},
    .state_size = sizeof(ahb),
    .drive = drive,
    .sample = sample,
};

const tv_bus_driver tv_ahb = TV_MASTER_DRIVER("ahb", send, protocol);
