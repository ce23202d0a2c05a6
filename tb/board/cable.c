// SPDX-License-Identifier: MIT
#include "cable.h"

#include <asm/termbits.h> // termios2 gives the speed as a number
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { FRAME_BITS = 10, STOP_BIT = 1 << 9 };

bool tv_cable_open(tv_cable *cable, uint32_t losing, tv_error *error) {
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    *cable = (tv_cable){.terminal = terminal, .losing = losing};
    return (terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0 &&
            ptsname_r(terminal, cable->device, sizeof cable->device) == 0) ||
           tv_fail(error, "cannot open a pseudo-terminal: %s", strerror(errno));
}

void tv_cable_open_bare(tv_cable *cable, uint32_t losing) {
    *cable = (tv_cable){.terminal = -1, .losing = losing};
}

void tv_cable_close(tv_cable *cable) {
    if (cable->terminal >= 0)
        close(cable->terminal);
    tv_buffer_free(&cable->to_board);
    tv_buffer_free(&cable->to_host);
}

void tv_cable_poll(tv_cable *cable) {
    char bytes[4096];
    struct termios2 settings;
    if (cable->terminal < 0)
        return;
    for (ssize_t count; (count = read(cable->terminal, bytes, sizeof bytes)) > 0;) {
        tv_buffer_append(&cable->to_board, bytes, (size_t)count);
        if (ioctl(cable->terminal, TCGETS2, &settings) == 0)
            cable->baud = settings.c_ospeed;
    }
    // As with a real adapter, what nobody has room for is lost.
    if (cable->to_host.size > 0 &&
        write(cable->terminal, cable->to_host.data, cable->to_host.size) != 0)
        cable->to_host.size = 0;
}

static bool bit_ends(tv_shifter *shifter, uint32_t baud) {
    shifter->progress += baud;
    if (shifter->progress < TV_CRYSTAL_HZ)
        return false;
    shifter->progress -= TV_CRYSTAL_HZ;
    shifter->bits_left--;
    return true;
}

static bool transmit(tv_cable *cable) {
    tv_shifter *out = &cable->out;
    if (out->bits_left > 0 && bit_ends(out, cable->baud))
        out->bits >>= 1;
    if (out->bits_left == 0 && cable->taken < cable->to_board.size) {
        const unsigned byte = (uint8_t)cable->to_board.data[cable->taken++];
        out->bits = STOP_BIT | byte << 1;
        out->bits_left = cable->taken == cable->losing ? 0 : FRAME_BITS;
    }
    return out->bits_left == 0 || (out->bits & 1);
}

/* Starts half a bit in, so as to sample the middle of each. A badly framed byte is dropped. */
static void receive(tv_cable *cable, bool level) {
    tv_shifter *in = &cable->in;
    if (in->bits_left == 0) {
        if (!level)
            *in = (tv_shifter){.bits_left = FRAME_BITS, .progress = TV_CRYSTAL_HZ / 2};
    } else if (bit_ends(in, cable->baud)) {
        in->bits = in->bits >> 1 | (level ? STOP_BIT : 0);
        if (in->bits_left == 0 && (in->bits & (STOP_BIT | 1)) == STOP_BIT)
            tv_buffer_append(&cable->to_host, &(uint8_t){(uint8_t)(in->bits >> 1)}, 1);
    }
}

bool tv_cable_tick(tv_cable *cable, bool from_board) {
    receive(cable, from_board);
    return transmit(cable);
}

bool tv_cable_busy(const tv_cable *cable) {
    return cable->out.bits_left > 0 || cable->taken < cable->to_board.size;
}
