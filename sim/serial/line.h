// SPDX-License-Identifier: MIT
// A serial line: bytes out, bytes in, and time passing. A terminal device is one.
#ifndef TV_SERIAL_LINE_H
#define TV_SERIAL_LINE_H

#include "base/error.h"

#include <stddef.h>
#include <stdint.h>

typedef struct tv_serial_line tv_serial_line;
struct tv_serial_line {
    const char *name;
    unsigned baud;
    double timeout; // the longest silence to put up with, in seconds

    bool (*send)(tv_serial_line *line, const void *bytes, size_t size, tv_error *error);

    /* Waits up to *seconds for a byte, and takes the time spent from *seconds. Sets *byte to -1 if
     * none came. */
    bool (*receive)(tv_serial_line *line, double *seconds, int *byte, tv_error *error);

    void (*pause)(tv_serial_line *line, double seconds);
};

/* Its released name, which a program that includes this header never meant for a scanline. */
#undef tv_line
#define tv_line tv_serial_line

typedef struct {
    tv_serial_line line;
    int descriptor;
    uint8_t received[512];
    size_t taken, size;
} tv_serial_port;

/* Opens a terminal device for this process alone: raw, 8N1, no flow control, nothing left over
 * from before. Close it unless this fails. */
bool tv_serial_port_open(tv_serial_port *port, const char *path, unsigned baud, double timeout,
                         tv_error *error);
void tv_serial_port_close(tv_serial_port *port);

#endif
