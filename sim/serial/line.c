// SPDX-License-Identifier: MIT
#include "serial/line.h"

#include "base/clock.h"
#include "base/memory.h"
#include "serial/baud.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

/* Takes the time spent from *seconds. An error or a hang-up also counts as ready. */
static bool becomes_ready(const tv_serial_port *port, short event, double *seconds) {
    const double deadline = tv_seconds_now() + *seconds;
    struct pollfd watch = {port->descriptor, event, 0};
    int ready = 0;
    while (ready <= 0 && *seconds > 0) {
        ready = poll(&watch, 1, (int)ceil(*seconds * 1000));
        *seconds = deadline - tv_seconds_now();
    }
    return ready > 0;
}

static bool fail_unplugged(const tv_serial_line *line, tv_error *error) {
    return tv_fail(error, "%s: the port has gone away: plug the board back in, and send again",
                   line->name);
}

static bool would_block(ssize_t result) {
    return result < 0 && (errno == EAGAIN || errno == EINTR);
}

static bool send_bytes(tv_serial_line *line, const void *bytes, size_t size, tv_error *error) {
    const tv_serial_port *port = (tv_serial_port *)line;
    double seconds = line->timeout;
    for (size_t sent = 0; sent < size;) {
        if (!becomes_ready(port, POLLOUT, &seconds))
            return tv_fail(error,
                           "%s: the port has accepted no data for %g s: unplug the board, and plug "
                           "it in again",
                           line->name, line->timeout);
        const ssize_t count = write(port->descriptor, (const char *)bytes + sent, size - sent);
        if (count > 0)
            sent += (size_t)count;
        else if (!would_block(count))
            return fail_unplugged(line, error);
    }
    return true;
}

static bool receive_byte(tv_serial_line *line, double *seconds, int *byte, tv_error *error) {
    tv_serial_port *port = (tv_serial_port *)line;
    while (port->taken == port->size && becomes_ready(port, POLLIN, seconds)) {
        const ssize_t count = read(port->descriptor, port->received, sizeof port->received);
        if (count <= 0 && !would_block(count))
            return fail_unplugged(line, error);
        port->taken = 0;
        port->size = (size_t)TV_MAX(count, 0);
    }
    *byte = port->taken < port->size ? port->received[port->taken++] : -1;
    return true;
}

static void pause_for(tv_serial_line *line, double seconds) {
    (void)line;
    struct timespec left = {(time_t)seconds, (long)(fmod(seconds, 1) * 1e9)};
    while (nanosleep(&left, &left) != 0 && errno == EINTR)
        continue;
}

static bool fail_to_open(const char *path, int cause, tv_error *error) {
    switch (cause) {
    case ENOENT:
    case ENODEV:
        return tv_fail(error, "%s: no such port: plug the board in, and look in /dev/serial/by-id",
                       path);
    case EACCES:
        return tv_fail(error,
                       "%s: permission denied: join the dialout group (sudo usermod -aG dialout "
                       "$USER), and log in again",
                       path);
    case EBUSY:
    case EWOULDBLOCK:
        return tv_fail(error, "%s: the port is busy: close the program that is using it", path);
    case EISDIR:
    case ENOTTY:
        return tv_fail(error, "%s: not a serial port: give --port a device such as /dev/ttyUSB1",
                       path);
    default: return tv_fail(error, "%s: cannot open: %s", path, strerror(cause));
    }
}

static bool configure(const tv_serial_port *port, speed_t speed, tv_error *error) {
    const int descriptor = port->descriptor;
    const char *path = port->line.name;
    struct termios settings;
    int is_taken = 0; // TIOCEXCL does not stop root from opening
    if (tcgetattr(descriptor, &settings) != 0 || flock(descriptor, LOCK_EX | LOCK_NB) != 0)
        return fail_to_open(path, errno, error);
    if (ioctl(descriptor, TIOCGEXCL, &is_taken) == 0 && is_taken)
        return fail_to_open(path, EBUSY, error);

    cfmakeraw(&settings);
    settings.c_iflag &= ~(tcflag_t)(IXOFF | INPCK);
    settings.c_cflag &= ~(tcflag_t)(CSTOPB | CRTSCTS);
    settings.c_cflag |= CLOCAL | CREAD;
    if (cfsetspeed(&settings, speed) != 0 || tcsetattr(descriptor, TCSANOW, &settings) != 0 ||
        tcgetattr(descriptor, &settings) != 0 || cfgetospeed(&settings) != speed)
        return tv_fail(error, "%s: the port cannot run at %u baud: give another --baud", path,
                       port->line.baud);
    return (tcflush(descriptor, TCIOFLUSH) == 0 && ioctl(descriptor, TIOCEXCL) == 0) ||
           fail_to_open(path, errno, error);
}

bool tv_serial_port_open(tv_serial_port *port, const char *path, unsigned baud, double timeout,
                         tv_error *error) {
    *port = (tv_serial_port){.line = {path, baud, timeout, send_bytes, receive_byte, pause_for}};
    speed_t speed = 0;
    if (!tv_baud_speed(baud, &speed, error))
        return false;
    port->descriptor = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (port->descriptor < 0)
        return fail_to_open(path, errno, error);
    if (configure(port, speed, error))
        return true;
    close(port->descriptor);
    return false;
}

void tv_serial_port_close(tv_serial_port *port) {
    tcflush(port->descriptor, TCOFLUSH); // or close would wait for a stuck port
    ioctl(port->descriptor, TIOCNXCL);   // a pseudo-terminal would keep it
    close(port->descriptor);
}
