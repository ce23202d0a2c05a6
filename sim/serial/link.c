// SPDX-License-Identifier: MIT
#include "serial/link.h"

#include "base/memory.h"

enum {
    MAX_ATTEMPTS = 10,
    SHORTEST_RUN = 8,
    MAX_HEARD = 16 * TV_PACKET_MAX_RUN, // far more than the replies that can be on their way
    BITS_PER_BYTE = 10,
};

typedef enum { ANSWERED, DAMAGED, UNANSWERED, LINE_FAILED } outcome;

/* One request, and the wait for its answer. */
typedef struct {
    tv_request request;
    uint8_t *answer;
    unsigned copies;    // to send at most, spread over the timeout
    unsigned tolerance; // damaged replies to put up with
    size_t heard;       // bytes
} exchange;

/* Waits `seconds`, or `renewed` from the last sign of a reply. Chatter cannot keep us waiting. */
static outcome await_answer(tv_link *link, exchange *exchange, double seconds, double renewed,
                            tv_error *error) {
    while (exchange->heard < MAX_HEARD) {
        int byte = -1;
        if (!link->line->receive(link->line, &seconds, &byte, error))
            return LINE_FAILED;
        if (byte < 0)
            break;
        exchange->heard++;
        switch (tv_reply_take(&link->reader, &exchange->request, (uint8_t)byte, exchange->answer)) {
        case TV_HEARD_NOISE: break;
        case TV_HEARD_PART: seconds = link->reader.size > 1 ? renewed : seconds; break;
        case TV_HEARD_ANSWER: return ANSWERED;
        case TV_HEARD_DAMAGE:
            if (exchange->tolerance-- == 0)
                return DAMAGED;
        }
    }
    return UNANSWERED;
}

/* A request may be lost whole, and is harmless twice. A later copy cuts short the reply to an
 * earlier one, so each excuses one damaged reply. */
static outcome converse(tv_link *link, exchange *exchange, tv_error *error) {
    tv_serial_line *line = link->line;
    tv_buffer bytes = {0};
    exchange->request.tag = ++link->tag;
    tv_request_encode(&exchange->request, &bytes);
    const double patience =
        line->timeout / exchange->copies + (double)bytes.size * BITS_PER_BYTE / line->baud;
    outcome result = UNANSWERED;
    for (unsigned copy = 0; copy < exchange->copies && result == UNANSWERED; copy++) {
        exchange->tolerance += copy > 0;
        link->repeats += copy > 0;
        result = line->send(line, bytes.data, bytes.size, error)
                     ? await_answer(link, exchange, patience, (copy + 1) * patience, error)
                     : LINE_FAILED;
    }
    tv_buffer_free(&bytes);
    return result;
}

static const char *advice(const tv_link *link) {
    return link->columns ? "check its cable and power"
                         : "check that this is the board's port, that it has the bitstream and "
                           "that --baud is the BAUD it was built with";
}

static bool fail_silent(const tv_link *link, tv_error *error) {
    return tv_fail(error, "%s: %s for %g s: %s, or else give a longer --timeout", link->line->name,
                   link->columns ? "the board has stopped answering" : "no answer",
                   link->line->timeout, advice(link));
}

/* Replies come in order, so once the grid is here nothing else is on its way. */
static bool ask_grid(tv_link *link, uint8_t *grid, tv_error *error) {
    exchange exchange = {
        {TV_ASK_GRID, .count = TV_PACKET_GRID_SIZE}, .copies = 4, .tolerance = MAX_HEARD};
    exchange.answer = grid;
    const outcome result = converse(link, &exchange, error);
    if (result == ANSWERED || result == LINE_FAILED)
        return result == ANSWERED;
    if (exchange.heard == 0)
        return fail_silent(link, error);
    return tv_fail(error, "%s: the answer makes no sense at %u baud: %s", link->line->name,
                   link->line->baud, advice(link));
}

bool tv_link_open(tv_link *link, tv_serial_line *line, tv_error *error) {
    *link = (tv_link){.line = line, .longest_run = TV_PACKET_MAX_RUN};
    uint8_t grid[TV_PACKET_GRID_SIZE] = {0};
    if (!ask_grid(link, grid, error))
        return false;
    link->columns = (unsigned)(grid[0] << 8 | grid[1]);
    link->rows = (unsigned)(grid[2] << 8 | grid[3]);
    return true;
}

/* Packets shrink while the line damages them, and grow back when it stops. */
static bool transfer(tv_link *link, uint32_t address, const uint8_t *out, uint8_t *in, size_t count,
                     tv_error *error) {
    unsigned failures = 0;
    for (size_t done = 0; done < count;) {
        const size_t run = TV_MIN(count - done, link->longest_run);
        exchange exchange = {{out ? TV_ASK_WRITE : TV_ASK_READ, .address = address + (uint32_t)done,
                              .count = run, .data = out ? out + done : NULL},
                             .copies = 2};
        exchange.answer = in ? in + done : NULL;
        const outcome result = converse(link, &exchange, error);
        if (result == ANSWERED) {
            done += run;
            failures = 0;
            link->longest_run = TV_MIN(link->longest_run + SHORTEST_RUN, TV_PACKET_MAX_RUN);
            continue;
        }
        if (result == LINE_FAILED)
            return false;
        if (exchange.heard <= 1) // at most the flag that closed the reply before
            return fail_silent(link, error);
        if (++failures == MAX_ATTEMPTS)
            return tv_fail(error,
                           "%s: %d packets in a row were damaged: check the cable, or build the "
                           "board with a lower BAUD",
                           link->line->name, MAX_ATTEMPTS);
        link->repeats++;
        link->longest_run = TV_MAX(link->longest_run / 2, SHORTEST_RUN);
        if (!ask_grid(link, (uint8_t[TV_PACKET_GRID_SIZE]){0}, error))
            return false;
    }
    return true;
}

bool tv_link_write(tv_link *link, uint32_t address, const uint8_t *data, size_t count,
                   tv_error *error) {
    return transfer(link, address, data, NULL, count, error);
}

bool tv_link_read(tv_link *link, uint32_t address, uint8_t *data, size_t count, tv_error *error) {
    return transfer(link, address, NULL, data, count, error);
}
