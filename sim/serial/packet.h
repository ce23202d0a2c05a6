// SPDX-License-Identifier: MIT
// The serial bridge's packets, as bytes on the line. See docs/board/serial.md.
#ifndef TV_SERIAL_PACKET_H
#define TV_SERIAL_PACKET_H

#include "base/buffer.h"

#include <stdint.h>

enum { TV_PACKET_MAX_RUN = 256, TV_PACKET_GRID_SIZE = 4 };

typedef enum { TV_ASK_GRID = 'I', TV_ASK_READ = 'R', TV_ASK_WRITE = 'W' } tv_command;

typedef struct {
    tv_command command;
    uint8_t tag; // comes back in the reply
    uint32_t address;
    size_t count;        // 1 to TV_PACKET_MAX_RUN; TV_PACKET_GRID_SIZE for the grid
    const uint8_t *data; // to write
} tv_request;

/* Appends the request's bytes. */
void tv_request_encode(const tv_request *request, tv_buffer *line);

/* Gathers replies from the line. Zero-initialise. */
typedef struct {
    uint8_t bytes[2 + TV_PACKET_MAX_RUN + 2]; // kind, tag, data, CRC
    size_t size;
    bool escaped, discarding;
} tv_reply_reader;

typedef enum {
    TV_HEARD_NOISE,  // nothing that a bridge would say
    TV_HEARD_PART,   // of a reply, to this request or to an earlier one
    TV_HEARD_DAMAGE, // to the request or to its reply
    TV_HEARD_ANSWER, // whole and sound
} tv_heard;

/* Takes a byte from the line. With TV_HEARD_ANSWER to a read or to the grid, fills `data` with
 * request->count bytes. */
tv_heard tv_reply_take(tv_reply_reader *reader, const tv_request *request, uint8_t byte,
                       uint8_t *data);

#endif
