// SPDX-License-Identifier: MIT
#include "cable.h"

#include <asm/termbits.h> // termios2 gives the speed as a number
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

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
    tv_buffer_free(&cable->receiver.bytes);
}

void tv_cable_set_baud(tv_cable *cable, uint32_t baud) {
    cable->baud = baud;
    cable->receiver.format = (tv_uart_format){1e12 / baud, 8, 1, 'N'};
}

void tv_cable_poll(tv_cable *cable) {
    char bytes[4096];
    struct termios2 settings;
    if (cable->terminal < 0)
        return;
    for (ssize_t count; (count = read(cable->terminal, bytes, sizeof bytes)) > 0;) {
        tv_buffer_append(&cable->to_board, bytes, (size_t)count);
        if (ioctl(cable->terminal, TCGETS2, &settings) == 0 && settings.c_ospeed > 0)
            tv_cable_set_baud(cable, settings.c_ospeed);
    }
    // As with a real adapter, what nobody has room for is lost.
    if (cable->receiver.bytes.size > 0 &&
        write(cable->terminal, cable->receiver.bytes.data, cable->receiver.bytes.size) != 0)
        cable->receiver.bytes.size = 0;
}

bool tv_cable_tick(tv_cable *cable) {
    cable->progress += cable->bits_left > 0 ? cable->baud : 0;
    if (cable->progress >= TV_CRYSTAL_HZ) {
        cable->progress -= TV_CRYSTAL_HZ;
        cable->bits_left--;
        cable->bits >>= 1;
    }
    if (cable->bits_left == 0 && cable->taken < cable->to_board.size) {
        const uint8_t byte = (uint8_t)cable->to_board.data[cable->taken++];
        cable->bits = tv_uart_frame(&cable->receiver.format, byte);
        cable->bits_left = cable->taken == cable->losing ? 0 : TV_CABLE_FRAME_BITS;
    }
    return cable->bits_left == 0 || (cable->bits & 1);
}

bool tv_cable_busy(const tv_cable *cable) {
    return cable->bits_left > 0 || cable->taken < cable->to_board.size;
}
